"""Every floor's day as a bar, one above the other."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.bars import Rows
from sunchart.charts.canvas import Canvas
from sunchart.charts.chart import Chart, Key
from sunchart.charts.day.bar import DayBar
from sunchart.charts.day.parts import daylight_axis, spell_text, state_keys
from sunchart.charts.proposal import change_text
from sunchart.charts.theme import Theme
from sunchart.charts.wording import basis_text, date_text, floor_name
from sunchart.core.i18n import tr
from sunchart.core.studies.change import DayChange, state_text
from sunchart.core.studies.day import DayStudy, FloorDay
from sunchart.core.words import duration_text

_MOST_PAIRS = 12


class FloorsChart(Chart):
    _rows: Rows

    def __init__(self, study: DayStudy, changes: Sequence[DayChange | None] = ()) -> None:
        self._changes = dict(zip(study.surfaces, changes, strict=False))
        self._study, self._merged = study, len(changes) > _MOST_PAIRS
        self._clock = study.sun.clock(study.project.study.time_basis)
        super().__init__(tr("Sunlight on every floor"), f"{date_text(study.date)} · {basis_text(self._clock)}")
        if changes:
            self.subtitle += f" · {state_text(study.project, both=True)}"
        self.hint = tr("Point at a bar for exact times.")
        self._floors = sorted(study.surfaces, key=lambda floor: (floor.surface_index, -floor.floor))  # top floor on top

    def legend(self, theme: Theme) -> list[Key]:
        keys = state_keys(theme)
        if self._merged:
            return [*keys, Key(tr("Lost to the proposal"), theme.proposed), Key(tr("Gained"), theme.passes)]
        return keys + [Key(tr("Upper bar before, lower bar after"), theme.ink, "none")] * bool(self._changes)

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        axis = daylight_axis(self._study.sun, self._clock)
        labels = [(self._name(floor), self._figure(floor)) for floor in self._floors]
        rows = self._rows = Rows(canvas, rect, axis, labels, tr("Change") if self._changes else tr("Sunlit"))
        for row, floor in enumerate(self._floors):
            bar, change = DayBar(rows.bar(row, axis.low, axis.high), axis, self._clock), self._changes.get(floor)
            if change and self._merged:
                bar.paint_merged(canvas, change)
            else:
                bar.paint(canvas, floor, change)
        rows.axes.paint_frame(canvas)

    def describe(self, at: QPointF) -> list[str]:
        if (row := self._rows.row_at(at)) is None:
            return []
        floor = self._floors[row]
        lines = [self._name(floor)]
        if change := self._changes.get(floor):
            is_before = not self._merged and at.y() < self._rows.bar(row, 0, 0).center().y()
            floor = change.before if is_before else change.after
            lines += [change_text(change), tr("Before") if is_before else tr("After")]
        spell = floor.spell_at(self._clock.instant_s(self._rows.axes.values(at)[0]))
        return [*lines, *([spell_text(spell, self._clock)] if spell else [])]

    def _figure(self, floor: FloorDay) -> str:
        return change_text(change) if (change := self._changes.get(floor)) else duration_text(floor.sunlit_min)

    def _name(self, floor: FloorDay) -> str:
        return floor_name(self._study.project.surfaces[floor.surface_index], floor.floor)
