"""The height limit and the envelope, as tables and in words. No Qt: the commands print them too."""

from sunchart.charts.wording import floor_name
from sunchart.core.i18n import tr
from sunchart.core.lengths import figure_text, length_text, volume_text
from sunchart.core.project import Project
from sunchart.core.rights.envelope import Envelope
from sunchart.core.rights.height import HIGHEST_M, HeightLimit
from sunchart.core.units import LengthUnit
from sunchart.reports.table import Cell, Column, Table


def height_table(limit: HeightLimit, unit: LengthUnit) -> Table:
    columns = [Column(tr("Block")), Column(tr("Top as drawn (m)"), 2), _highest_top_column()]
    set_by = floor_name(limit.set_by.surface, limit.set_by.floor) if limit.set_by else None
    return Table(
        tr("Greatest height"),
        [*columns, Column(tr("Set by")), _height_column()],
        [[limit.block.name, limit.raising.top_m, limit.top_m, set_by, limit.height_m]],
    ).with_lengths_in(unit)


def envelope_table(envelope: Envelope, unit: LengthUnit) -> Table:
    rows: list[list[Cell]] = []
    for column, height_m in zip(envelope.columns, envelope.heights_m, strict=True):
        x_m, y_m = (sum(values) / len(values) for values in zip(*column.footprint_m, strict=True))
        rows.append([x_m, y_m, column.top_m, height_m])
    columns = [Column(tr("East (m)"), 2), Column(tr("North (m)"), 2), _highest_top_column(), _height_column()]
    return Table(tr("Height envelope"), columns, rows).with_lengths_in(unit)


def height_lines(limit: HeightLimit, project: Project) -> list[str]:
    name, verdict, unit = limit.block.name, limit.set_by, project.study.length_unit
    if verdict is None or limit.top_m is None:
        most = length_text(HIGHEST_M, unit, 0, down=True)
        lines = [tr("No window limits the height of “{name}”, up to {most}.").format(name=name, most=most)]
        if limit.failing_at_any_height:
            lines = [tr("No height of “{name}” is enough to spare every window.").format(name=name)]
    else:
        words = tr("“{name}” may have its top at {top} (now {now}). The limit is set by {window}.")
        if limit.level_m:
            words = tr("“{name}” may be {top} high (now {now}). The limit is set by {window}.")
        if limit.top_m <= limit.raising.base_m:
            words = tr("“{name}” cannot be built at any height without failing {window}.")
        window = floor_name(verdict.surface, verdict.floor)
        top = length_text(round(limit.top_m - limit.level_m, 6), unit, 2, down=True)
        now = length_text(limit.raising.top_m - limit.level_m, unit, 2)
        lines = [words.format(name=name, top=top, now=now, window=window)]
        lines += [tr("That window is at an assumed place.")] * verdict.surface.place_assumed
        lines += _level_lines(limit.level_m, project)
    if limit.failing_at_any_height:
        words = tr("Windows that the rest of the proposal fails even without it: {count}.")
        lines.append(words.format(count=len(limit.failing_at_any_height)))
    return lines


def envelope_lines(envelope: Envelope, project: Project) -> list[str]:
    tops_m, unit = envelope.heights_m, project.study.length_unit
    lines = [tr("Nothing can be built on this plot without failing a window that passes today.")]
    if tops_m:
        words = tr("{volume} can be built, with tops from {low} to {high} (searched up to {cap}).")
        low, high = figure_text(min(tops_m), unit, 1, down=True), length_text(max(tops_m), unit, 1, down=True)
        volume = volume_text(envelope.volume_m3, unit)
        cap = length_text(round(envelope.cap_m - envelope.level_m, 2), unit)
        lines = [words.format(volume=volume, low=low, high=high, cap=cap), *_level_lines(envelope.level_m, project)]
    if envelope.failing_at_any_height:
        words = tr("Windows that the rest of the proposal fails even without it: {count}.")
        lines.append(words.format(count=len(envelope.failing_at_any_height)))
    return lines


def _highest_top_column() -> Column:
    return Column(tr("Highest top (m)"), 2, is_limit=True)


def _height_column() -> Column:
    return Column(tr("Greatest height (m)"), 2, is_limit=True)


def _level_lines(level_m: float, project: Project) -> list[str]:
    level = length_text(project.site.elevation_m + level_m, project.study.length_unit, 2)
    return [tr("Heights count from its level, {level} above sea level.").format(level=level)] if level_m else []
