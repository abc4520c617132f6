"""A page for each affected building, and for the proposal's own dwellings."""

from collections.abc import Sequence
from functools import partial

from sunchart.charts.chart import Key
from sunchart.charts.rights import parts
from sunchart.charts.rights.affected import Subject, is_harmed
from sunchart.charts.rights.badges import tint
from sunchart.charts.rights.buildings import badness, buildings_of
from sunchart.charts.rights.elevations import Elevation, Elevations
from sunchart.charts.rights.locator import Locator
from sunchart.charts.rights.measures import measures_of
from sunchart.charts.rights.wording import outcome_word
from sunchart.charts.theme import LIGHT
from sunchart.core.geometry.scene import scene_of
from sunchart.core.i18n import tr
from sunchart.core.rights.cures import Cure
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.site.attaching import attached
from sunchart.core.site.links import links_of
from sunchart.core.site.uses import use_text
from sunchart.reports.about import caption
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.rights.answers import own_lines
from sunchart.reports.rights.tables import rule_text
from sunchart.reports.table import Cell, Column, Table

_MOST_PAGES = 30
_LOCATOR_PX = 230
_MOST_ROWS = 30


def paged_count(affected: Sequence[Subject]) -> int:
    """Those that newly fail come first."""
    return min(_MOST_PAGES, len(affected))


def write_buildings(flow: Flow, study: RightsStudy, affected: Sequence[Subject]) -> None:
    for number, subject in enumerate(affected[: paged_count(affected)], 1):
        own = subject.building
        words = tr("Windows that fail: {failing:,} of {count:,}.")
        if study.project.has_proposal:
            words = tr("Of {count:,} windows judged, newly failing: {newly:,}; much worse off: {worse:,}.")
        flow.new_page()
        flow.heading(f"{number}. {subject.title}")
        counts = {"failing": own.failing, "newly": own.newly_failing, "worse": own.much_worse}
        flow.paragraph(words.format(count=len(own.windows), **counts), bold=True)
        _building(flow, study, subject)


def write_own_dwellings(flow: Flow, study: RightsStudy, cure: Cure | None) -> None:
    own = [each for each in buildings_of(study) if each.is_proposed]
    for index, building in enumerate(own):
        flow.new_page()
        if not index:
            headline, *rest = own_lines(study, cure)
            flow.heading(tr("The proposal's own dwellings"))
            flow.paragraph(headline, bold=True)
            flow.bullets(rest)
        flow.heading(building.name, 2)
        words = tr("Windows that fail: {failing:,} of {count:,}.")
        flow.paragraph(words.format(failing=building.failing, count=len(building.windows)))
        _building(flow, study, Subject.of(study, building))


def _building(flow: Flow, study: RightsStudy, subject: Subject) -> None:
    windows = subject.building.windows
    elevations = Elevations(study, windows)
    if facts := _facts(study, subject):
        flow.note(facts)
    if any(each.surface.place_assumed for each in windows):
        words = tr("These windows are at assumed places. Survey them before relying on the results.")
        flow.paragraph(words, warning=True)
    keys = [Key(tr("Proposed"), LIGHT.proposed)] * bool(study.project.proposed_parts)
    if subject.parts and not subject.building.is_proposed:
        keys.append(Key(tr("This building"), tint(parts.outcome_of(windows[0]), LIGHT)))
    keys.append(Key(tr("Windows, with the letter of their wall"), LIGHT.ink, "dot"))
    flow.figure(Locator(study, scene_of(study.project), subject, elevations.walls).paint_body, _LOCATOR_PX, keys)
    _walls(flow, study, subject, elevations)
    _worst_windows(flow, study, elevations)


def _facts(study: RightsStudy, subject: Subject) -> str:
    if (first := study.building_of(subject.building.windows[0])) is None:
        return ""
    own = links_of(attached(study.project)).building_of(first)
    facts = [
        (tr("Name in the project"), own.name * (own.name not in subject.title)),
        (tr("Use"), use_text(own)),
        (tr("Floors"), str(own.floors or "")),
        (tr("Taken from"), ", ".join(filter(None, [own.source_file, own.source_id]))),
    ]
    return caption([(name, value) for name, value in facts if value])


def _walls(flow: Flow, study: RightsStudy, subject: Subject, elevations: Elevations) -> None:
    windows = subject.building.windows
    words = tr("Floors are numbered at the left. Each window shows, rounded down: {figures}.")
    if study.project.has_proposal and not subject.building.is_proposed:
        words = tr("Floors are numbered at the left. Each window shows before → after, rounded down: {figures}.")
    figures = "; ".join(each.title for each in measures_of(study))
    colours = {parts.outcome_colour(parts.outcome_of(each), LIGHT) for each in windows}
    keys = [key for key in parts.outcome_keys(study.project, LIGHT) if key.colour in colours]
    keys += [Key(tr("Could flip"), LIGHT.ink, "dashes")] * any(each.could_flip for each in windows)
    rows = elevations.rows(flow.width_px)

    def write(flow: Flow, row: list[Elevation]) -> None:
        if row is rows[0]:
            flow.heading(tr("The walls, seen from outside"), 2)
            flow.note(f"{words.format(figures=figures)} {tr('Rule')}: {rule_text(study.rule)}.")
        flow.figure(partial(elevations.paint, row), elevations.height(row), keys if row is rows[-1] else ())

    for row in rows:
        if row is not rows[0] and flow.room_after_px(partial(write, row=row)) < 0:
            flow.new_page()
            flow.heading(tr("{title} (continued)").format(title=subject.title), 2)
        flow.keep_whole(partial(write, row=row))
    names = [
        (reference, ", ".join(drawn))
        for wall in elevations.walls
        for reference, column in wall.references()
        if (drawn := dict.fromkeys(each.name for each in column if not each.surface.place_assumed))
    ]
    if names:
        flow.note(caption(names))


def _worst_windows(flow: Flow, study: RightsStudy, elevations: Elevations) -> None:
    """As many as the page has room for: the walls above have them all."""
    references = {v: name for wall in elevations.walls for name, column in wall.references() for v in column}
    harmed, measures = sorted((v for v in references if is_harmed(study, v)), key=badness), measures_of(study)
    columns = [Column(tr("Window")), Column(tr("Floor"), 0), Column(tr("Verdict"))]
    columns += [Column(each.title, each.digits) for each in measures]
    rows: list[list[Cell]] = [
        [references[v], v.storey, outcome_word(v), *(each.text(v, study.project.has_proposal) for each in measures)]
        for v in harmed[:_MOST_ROWS]
    ]
    for count in range(len(rows), min(len(rows), 3) - 1, -1):
        words = tr("Worst first") if count == len(harmed) else tr("The worst {shown} of {count}")
        table = Table(words.format(shown=count, count=len(harmed)), columns, rows[:count])
        write = partial(Flow.table, table=table, marked=[each.newly_fails for each in harmed])
        if flow.room_after_px(write) >= 0:
            write(flow)
            return
