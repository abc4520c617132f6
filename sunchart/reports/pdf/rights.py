"""The report on sunlight rights."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import replace
from itertools import count, groupby

from sunchart.charts.rights.buildings import badness, buildings_of
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, part_of
from sunchart.core.project import Floor, Project
from sunchart.core.rights.causes import causes_of_failures
from sunchart.core.rights.height import HeightLimit, height_limit
from sunchart.core.rights.verdicts import RightsStudy, Verdict
from sunchart.core.site.judged import has_windows_to_judge
from sunchart.files.rules import rule_of
from sunchart.reports.about import program_fact
from sunchart.reports.page import Page, Request
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.pdf.inputs import obstacles_table, surfaces_table
from sunchart.reports.pdf.opening import titled_flow
from sunchart.reports.pdf.problems import list_problems
from sunchart.reports.rights import heights, tables
from sunchart.reports.rights.buildings import buildings_table
from sunchart.reports.rights.memory import remembered
from sunchart.reports.views import all_views

_WORST = 3
_MOST_EXPLAINED = 40
_MOST_NAMED = 12
_STEPS = 10 + _WORST


def rights_report(project: Project, date: dt.date, issued: dt.date, progress: Progress) -> Flow:
    if not has_windows_to_judge(project):
        raise InputError(tr("The project has no window that sunlight rules are held to."))
    settings = project.study.edited(state="after", date=date, time_basis=rule_of(project).time_basis)
    project = project.model_copy(update={"study": settings})
    views, steps = {view.key: view for view in all_views()}, (part_of(progress, n, _STEPS) for n in count())
    step = next(steps)
    memory = remembered(Request(project, date, Floor(0, 1), step), step)  # the charts share it
    study = memory.study
    limit = None
    if project.proposed_parts and not study.unjudged:
        limit = memory.once("height", lambda: height_limit(study, progress=next(steps)))
    failing = sorted((verdict for verdict in study.windows if not verdict.passes), key=badness)
    flow = titled_flow(project, tr("Sunlight rights report"), issued)

    if not study.windows:
        _summary(flow, study, None)
        _inputs(flow, study)
        return flow

    def chart(key: str, of: Verdict = study.windows[0], height_px: float = 540) -> Page:
        day = of.after.sun.date if of.after.sun else date
        page = views[key].build(Request(project, day, of.at, next(steps)))
        flow.chart(page.chart, height_px)
        return page

    _summary(flow, study, limit)
    flow.heading(tr("Plan"))
    chart("rights-plan", height_px=590)
    _who_loses(flow, study)
    _inputs(flow, study)
    flow.heading(tr("Results"))
    chart("verdicts")
    chart("rights-3d")
    flow.table(
        replace(tables.verdicts_table(study), title=tr("Each window")),
        [verdict.newly_fails for verdict in tables.listed_windows(study)],
    )
    if len(study.dwellings) < len(study.windows):
        flow.table(tables.dwellings_table(study), [d.passed_before and not d.passes for d in study.dwellings])
    flow.table(tables.amenity_table(study))
    if failing:
        flow.heading(tr("Causes"))
        chart("why")
        if len(failing) > _MOST_EXPLAINED:
            words = tr("These are the worst {shown} of the {count} windows that fail.")
            flow.paragraph(words.format(shown=_MOST_EXPLAINED, count=len(failing)))
        worst = RightsStudy(study.judge, tuple(sorted(failing[:_MOST_EXPLAINED], key=lambda v: v.at)), ())
        causes = tables.causes_table(study, causes_of_failures(worst, next(steps)))
        flow.table(replace(causes, title=tr("What each obstacle takes")))
        flow.heading(tr("The worst windows"))
        for verdict in _one_a_surface(failing)[:_WORST]:
            chart("window", verdict, 520)
    if limit or len(project.options) > 1:
        flow.heading(tr("What could be built"))
    if len(project.options) > 1 and (options := chart("options", height_px=930).table):
        flow.table(replace(options, title=tr("In figures")))
    if limit:
        chart("height")
    _method(flow, study)
    return flow


def _one_a_surface(verdicts: list[Verdict]) -> list[Verdict]:
    """The floors of one surface look much alike."""
    firsts: dict[int, Verdict] = {}
    for verdict in verdicts:
        firsts.setdefault(verdict.at.surface_index, verdict)
    return list(firsts.values())


def _summary(flow: Flow, study: RightsStudy, limit: HeightLimit | None) -> None:
    newly = [verdict for verdict in study.windows if verdict.newly_fails]
    already = [verdict for verdict in study.windows if not (verdict.passes or verdict.passed_before)]
    list_problems(flow, study.drawn)
    flow.heading(tr("Summary"))
    words = tr("The rule is met: {rule}") if study.passes else tr("The rule is not met: {rule}")
    if not study.is_conclusive:
        words = tr("There is no verdict under the rule: {rule}")
    flow.paragraph(words.format(rule=study.rule.name), bold=True)
    flow.bullets([*tables.summary_lines(study), *(heights.height_lines(limit, study.project) if limit else [])])
    by_building = buildings_table(study)
    if by_building.rows and len({verdict.at.surface_index for verdict in newly + already}) > _MOST_NAMED:
        newly, already = [], []  # too many to name: the table by building speaks for them
    flow.facts(
        [
            (tr("Design option"), study.project.option_in_force),
            (tr("Newly failing"), _windows_text(newly)),
            (tr("Failing already") if study.project.has_proposal else tr("Failing"), _windows_text(already)),
        ]
    )
    for note in study.rule_notes:
        flow.paragraph(note, warning=True)
    flow.paragraph(tables.design_aid_note())


def _who_loses(flow: Flow, study: RightsStudy) -> None:
    """The buildings that the proposal harms or, if it harms none, those that fail."""
    table, buildings = buildings_table(study), buildings_of(study)
    shown = sum(each.newly_failing > 0 for each in buildings) or sum(each.failing > 0 for each in buildings)
    flow.table(replace(table, rows=table.rows[:shown]))
    if 0 < shown < len(table.rows) and buildings[0].newly_failing:
        flow.paragraph(
            tr("Other buildings, where no window newly fails: {count}.").format(count=len(buildings) - shown)
        )


def _windows_text(verdicts: list[Verdict]) -> str:
    parts = []
    for _, group in groupby(verdicts, lambda verdict: verdict.at.surface_index):
        first, *rest = group
        words = tr("{name}, floors {floors}") if rest else tr("{name}, floor {floors}")
        text = words.format(name=first.name, floors=_runs_text(verdict.floor for verdict in (first, *rest)))
        parts.append(text if first.surface.floors > 1 else first.name)
    if len(parts) > _MOST_NAMED:
        parts[_MOST_NAMED:] = [tr("and {count} more in the table of windows").format(count=len(parts) - _MOST_NAMED)]
    return "; ".join(parts)


def _runs_text(numbers: Iterable[int]) -> str:
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _inputs(flow: Flow, study: RightsStudy) -> None:
    project, rule = study.project, study.rule
    needs = tr("one window") if rule.dwelling_needs == "one-window" else tr("every window")
    words = tr(
        "a dwelling passes if {needs} does; at least {share:g} % must pass, and at most {dark:g} % may have no sun"
    )
    if rule.dwellings_sunless_pct == 100:
        words = tr("a dwelling passes if {needs} does; {share:g} % must pass")
    dwellings = words.format(needs=needs, share=rule.dwellings_passing_pct, dark=rule.dwellings_sunless_pct)
    about = [item for item in tables.about_rights(study) if item[0] not in (tr("Program"), tr("Limit"))]
    flow.heading(tr("Inputs"))
    flow.facts([*about, (tr("Dwellings"), dwellings)])
    flow.table(surfaces_table(project, [surface for surface in project.surfaces if surface.assessed]))
    flow.table(obstacles_table(project))


def _method(flow: Flow, study: RightsStudy) -> None:
    project, rule = study.project, study.rule
    sun = tr(
        "The sun is placed for every second of the rule's hours. A second counts if the sun is in front of the "
        "window and nothing hides it from the measuring point. The margin is the minutes to spare in the test that "
        "the window does best in; it is negative if the window fails them all."
    )
    sky = tr(
        "The sky component is the light that reaches the window straight from a CIE overcast sky, as a share of "
        "that on open level ground."
    )
    states = tr(
        "“Before” has what exists and what is to be demolished. “After” has what exists and what is proposed. "
        "A window newly fails if it passes before and fails after; its row is tinted in the tables. The height limit "
        "is the highest top, rounded down, at which no window newly fails because of that block."
    )
    flips = tr("A verdict could flip if an error within the stated tolerances could turn it.")
    flow.heading(tr("Method"))
    for text, applies in (
        (sun, bool(rule.sun_tests)),
        (sky, rule.sky_component_pct is not None),
        (states, project.has_proposal),
        (flips, project.rights.has_tolerances),
    ):
        if applies:
            flow.paragraph(text)
    flow.heading(tr("Assumptions"))
    flow.bullets(
        [
            tr("The sun is a point at its refracted centre. Hours of sun are possible hours, as if without cloud."),
            tr("Only the ground and the obstacles listed cast shade, and they reflect no light."),
            tr("A tree's crown counts as solid.") if rule.trees_count else tr("Trees are left out."),
            tables.design_aid_note(),
        ]
    )
    flow.facts([program_fact()])
