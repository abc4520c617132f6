"""The short tables: who is affected, the amenity areas and the design options."""

from collections.abc import Sequence

from sunchart.charts.rights.affected import Subject
from sunchart.charts.rights.buildings import buildings_of
from sunchart.charts.rights.measures import measures_of
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, part_of
from sunchart.core.rights.verdicts import RightsStudy, for_option
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.pdf.rights.buildings import paged_count
from sunchart.reports.rights import tables
from sunchart.reports.table import Cell, Column, Table


def write_overview(flow: Flow, study: RightsStudy, affected: Sequence[Subject], progress: Progress) -> None:
    if affected:
        flow.keep_whole(lambda flow: _affected(flow, study, affected))
    flow.table(tables.amenity_table(study))
    if len(names := study.project.options) > 1:
        studies = {
            name: study
            if name == study.project.option_in_force
            else for_option(study, name, part_of(progress, done, len(names)))
            for done, name in enumerate(names)
        }
        table = tables.options_table(studies)
        kept = len(table.columns) if study.rule.sun_tests else 3  # the rest are minutes of sun
        flow.table(Table(table.title, table.columns[:kept], [row[:kept] for row in table.rows]))


def _affected(flow: Flow, study: RightsStudy, affected: Sequence[Subject]) -> None:
    changed, measures, paged = study.project.has_proposal, measures_of(study), paged_count(affected)
    flow.heading(tr("Affected buildings") if changed else tr("Buildings with windows that fail"))
    words = [tr("Numbered as on the plan. The last columns are for the worst window.")]
    if changed:
        words = [tr("Numbered as on the plan. The last columns are for the worst window, before and after.")]
    if paged < len(affected):
        more = tr("The first {shown} of these {count} have a page each; the rest are in this table only.")
        words.append(more.format(shown=paged, count=len(affected)))
    flow.paragraph(" ".join(words))
    counts = [tr("Newly failing"), tr("Much worse")] if changed else [tr("Failing")]
    columns = [Column(tr("No."), 0), Column(tr("Building")), *(Column(each, 0) for each in counts)]
    columns += [Column(tr("Windows judged"), 0), *(Column(each.title, each.digits) for each in measures)]
    rows: list[list[Cell]] = []
    for number, subject in enumerate(affected, 1):
        own = subject.building
        figures = [own.newly_failing, own.much_worse] if changed else [own.failing]
        worst = [each.text(own.windows[0], changed) for each in measures]
        rows.append([number, subject.title, *figures, len(own.windows), *worst])
    flow.table(Table("", columns, rows), [each.building.newly_failing > 0 for each in affected])
    others = sum(not each.is_proposed for each in buildings_of(study)) - len(affected)
    if changed and others:
        more = tr("Other buildings judged, where no window newly fails or is much worse off: {count:,}.")
        flow.paragraph(more.format(count=others))
