"""Page 1: the answer, the plan, and what they rest on."""

from functools import partial

from sunchart.charts.rights.on_site import VerdictPlan
from sunchart.charts.theme import LIGHT
from sunchart.core.i18n import tr
from sunchart.core.rights.height import HeightLimit
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.setbacks.study import SetbackStudy
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.pdf.problems import list_problems
from sunchart.reports.pdf.rights.assumptions import assumptions
from sunchart.reports.rights.answers import harm_lines, own_lines
from sunchart.reports.rights.heights import height_lines
from sunchart.reports.rights.tables import summary_lines
from sunchart.reports.setbacks.tables import setback_lines

_LEAST_PLAN_PX, _MOST_PLAN_PX = 170, 480


def write_first_page(
    flow: Flow, study: RightsStudy, limit: HeightLimit | None, plan: VerdictPlan, setbacks: SetbackStudy | None
) -> None:
    """The plan takes the room that the words leave. If that is too little, it gives way to them."""
    keys = plan.full_legend(LIGHT)

    def basis(flow: Flow) -> None:
        flow.heading(tr("What the answer rests on"), 2)
        for name, text in assumptions(study):
            flow.labelled(name, text)

    def problems(flow: Flow) -> None:
        list_problems(flow, study.drawn, study.rule_notes, 2)

    def rest(flow: Flow, plan_px: float = _LEAST_PLAN_PX) -> None:
        flow.figure(plan.paint_body, plan_px, keys)
        basis(flow)
        problems(flow)

    _answer(flow, study, limit)
    if setbacks:
        flow.paragraph(setback_lines(setbacks)[0], bold=True)
    if (spare_px := flow.room_after_px(rest)) >= 0:
        # A heading asks for more room under it than a short list takes.
        heights_px = range(int(min(_LEAST_PLAN_PX + spare_px, _MOST_PLAN_PX)), _LEAST_PLAN_PX, -10)
        fitting = (each for each in heights_px if flow.room_after_px(partial(rest, plan_px=each)) >= 0)
        rest(flow, next(fitting, _LEAST_PLAN_PX))
    else:
        problems(flow)
        basis(flow)
        flow.heading(tr("Plan"))
        flow.figure(plan.paint_body, _MOST_PLAN_PX, keys)


def _answer(flow: Flow, study: RightsStudy, limit: HeightLimit | None) -> None:
    harm, own = harm_lines(study), own_lines(study)
    others = [line for line in summary_lines(study) if line not in (*harm, *own)]
    if not study.project.has_proposal:
        words = tr("The rule is met: {rule}") if study.passes else tr("The rule is not met: {rule}")
        if not study.is_conclusive:
            words = tr("There is no verdict under the rule: {rule}")
        harm = [words.format(rule=study.rule.name)]
    flow.paragraph(harm[0], bold=True)
    heights = height_lines(limit, study.project) if limit else []
    if heights and own:  # the limit does not look after the proposal's own dwellings
        heights.insert(0, tr("For the neighbours alone:"))
    for lines in ([*harm[1:], *others], heights):
        if lines:
            flow.paragraph(" ".join(lines))
    if own:
        flow.paragraph(own[0], bold=True)
    if own[1:]:
        flow.paragraph(" ".join(own[1:]))
