"""The page of the plot's rules."""

from math import ceil

from sunchart.charts.site.setbacks import SetbackChart
from sunchart.charts.wording import site_text
from sunchart.core.errors import NoResult
from sunchart.core.i18n import tr
from sunchart.core.lengths import length_text
from sunchart.core.setbacks.facets import Facet, facets_of
from sunchart.core.setbacks.study import SetbackStudy, study_setbacks
from sunchart.core.setbacks.volume import boundary_limits, window_azimuths_deg
from sunchart.core.words import compass_point, ground_text
from sunchart.reports.about import credit_facts, program_fact
from sunchart.reports.page import Page, Request
from sunchart.reports.setbacks import sources
from sunchart.reports.setbacks.tables import amount_text, breaches_table, setback_lines, source_lines, sources_table

_LEAST_CAP_M, _CAP_STEP_M, _HEADROOM = 30.0, 10.0, 1.1


def setbacks(request: Request) -> Page:
    project = request.project
    if project.plot is None:
        raise NoResult(tr("There is no plot yet. Draw, type or import its boundary on the Plot tab."))
    if (study := study_setbacks(project, request.date.year, request.progress)) is None:
        raise NoResult(tr("The plot has no rule switched on. Tick those that apply on the Plot tab."))
    chart = setback_chart(study)
    chart.notes = [*chart.notes, tr("What is unverified is listed under Table, and in the caption of an export.")]
    option = [(tr("Design option"), project.option_in_force)] if project.option_in_force else []
    about = [(tr("Site"), site_text(project)), *option, (tr("Ground"), ground_text(project))]
    about += [(tr("Result"), " ".join(setback_lines(study))), *((tr("Rule"), line) for line in source_lines(study))]
    about += credit_facts(project)
    return Page(chart, breaches_table(study), [*about, program_fact()], more_tables=(sources_table(study),))


def setback_chart(study: SetbackStudy) -> SetbackChart:
    (facets, volume_notes), (lead, *notes), project = _volume(study), setback_lines(study), study.project
    captions = [
        f"{number} · {sources.rule_name(breach.rule)}\n{amount_text(breach, project.study.length_unit)}"
        for number, breach in enumerate(study.breaches, 1)
    ]
    cited = [f"{sources.rule_name(key)}: {text}" for key, text in sources.articles(study.plot).items()]
    chart = SetbackChart(study, facets, " · ".join(filter(None, [project.option_in_force, *cited])), lead, captions)
    chart.notes = [*notes, *volume_notes]
    return chart


def _volume(study: SetbackStudy) -> tuple[list[Facet], list[str]]:
    """The volume that the boundary leaves, and what to know about it."""
    boundary, blocks, notes = study.boundary, list(study.blocks), []
    tallest_m = max((block.top_m - boundary.level_m for block in blocks), default=0)
    cap_m = max(ceil(_HEADROOM * tallest_m / _CAP_STEP_M) * _CAP_STEP_M, _LEAST_CAP_M)
    limits = boundary_limits(boundary, blocks)
    facets = facets_of(boundary, limits, boundary.level_m + cap_m) if limits else []
    if any(facet.plane.tolist() == [0, 0, boundary.level_m + cap_m] for facet in facets):
        cap = length_text(cap_m, study.project.study.length_unit, 0)
        notes.append(tr("The volume is drawn up to {height} only.").format(height=cap))
    if study.plot.daylight.enabled:
        points = ", ".join(dict.fromkeys(map(compass_point, window_azimuths_deg(boundary, blocks))))
        notes.append(tr("The volume is for window walls that face {points}.").format(points=points))
    if study.plot.spacing.enabled and facets:
        notes.append(tr("The spacing of blocks is checked, but is no part of the volume."))
    return facets, notes
