"""Yield against the pitch of an array's racks."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.axes import Axes
from sunchart.charts.canvas import Canvas
from sunchart.charts.chart import Chart, Edit, Key
from sunchart.charts.labels import Labels
from sunchart.charts.lines import fitted_axis
from sunchart.charts.pv.wording import kwh_text
from sunchart.charts.theme import Theme
from sunchart.core.editing.arrays import with_rack_pitch
from sunchart.core.i18n import tr
from sunchart.core.lengths import heading_in, length_text, unit_m
from sunchart.core.pv.spacing import SpacingCurve
from sunchart.core.pv.system import SystemYear


class SpacingChart(Chart):
    def __init__(self, system: SystemYear, surface_index: int, curve: SpacingCurve) -> None:
        name = system.project.surfaces[surface_index].name
        subtitle = tr("Laid out again at each pitch, with all its shade and mismatch")
        super().__init__(f"{tr('Row spacing')}: {name}", subtitle)
        self.hint = tr("Wider rows shade each other less, but fewer fit on the same ground. Click to apply a pitch.")
        self.curve, self._index, self._unit = curve, surface_index, system.project.study.length_unit
        self._pitches = curve.pitch_m / unit_m(self._unit)
        self.panels: list[Axes] = []

    def legend(self, theme: Theme) -> list[Key]:
        return [Key(tr("Pitch tried"), theme.sky, "dot"), Key(tr("As designed"), theme.sunlit, "diamond")]

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        curve, theme, half = self.curve, canvas.theme, rect.width() / 2
        across, self.panels = fitted_axis(heading_in(tr("Row pitch (m)"), self._unit), [self._pitches]), []
        series = {tr("Yield (kWh/kWp)"): curve.kwh_per_kwp, tr("Whole array (kWh)"): curve.total_kwh}
        for column, (title, values) in enumerate(series.items()):
            up = fitted_axis(title, [values], zero=bool(column))
            place = QRectF(rect.left() + column * (half + 5), rect.top(), half - 5, rect.height())
            axes = Axes(canvas, place, across, replace(up, high=up.high + 0.05 * (up.high - up.low)))
            axes.paint_grid(canvas)
            points = axes.points(self._pitches, values)
            canvas.line(points, theme.sky, 2)
            for x, y in points:
                canvas.dot(x, y, 3, theme.sky, theme.ink)
            x, y = points[curve.present]
            canvas.diamond(x, y, 7, theme.sunlit, theme.ink)
            text = f"{self._pitch_text(curve.present)}: {values[curve.present]:,.0f}"
            side = canvas.text_width(text) / 2 + 10
            places = [(x + side, y + 14), (x - side, y + 14), (x + side, y - 14), (x - side, y - 14)]
            Labels(canvas, axes.rect).place(text, places[2:] + places[:2] if column else places, bold=True)
            axes.paint_frame(canvas)
            self.panels.append(axes)

    def describe(self, at: QPointF) -> list[str]:
        if (index := self._index_at(at)) is None:
            return []
        curve, words = self.curve, tr("{racks:.0f} racks, covering {coverage:.0%} of the ground")
        return [
            self._pitch_text(index),
            words.format(racks=curve.racks[index], coverage=curve.coverage[index]),
            f"{tr('Per kWp')}: {kwh_text(curve.kwh_per_kwp[index])}",
            f"{tr('Generated')}: {kwh_text(curve.total_kwh[index])}",
        ]

    def click(self, at: QPointF | None) -> Edit | None:
        if at is None or (index := self._index_at(at)) is None or index == self.curve.present:
            return None
        pitch_m = float(self.curve.pitch_m[index])
        return Edit(tr("Change the row pitch"), lambda project: with_rack_pitch(project, self._index, pitch_m))

    def _pitch_text(self, index: int) -> str:
        return length_text(round(float(self.curve.pitch_m[index]), 2), self._unit)

    def _index_at(self, at: QPointF) -> int | None:
        axes = next((each for each in self.panels if each.rect.contains(at)), None)
        return None if axes is None else int(np.abs(self._pitches - axes.values(at)[0]).argmin())
