"""Electricity and money: what shade costs, fixed and tracking, and how the loss grows with the horizon."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.axes import Axes, Axis, angle_axis
from sunchart.charts.bars import ShadedBar, paint_shaded_bars
from sunchart.charts.canvas import Canvas
from sunchart.charts.chart import Key
from sunchart.charts.facts import Fact, paint_facts
from sunchart.charts.labels import Labels
from sunchart.charts.money import money_text
from sunchart.charts.theme import Theme
from sunchart.charts.wording import mount_name, percent_text
from sunchart.charts.year.parts import YearChart, received_and_lost_keys
from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.studies.pv_yield import HORIZON_ELEVATIONS_DEG, Mount, Yield
from sunchart.core.studies.year import FloorYear


class YieldChart(YearChart):
    def __init__(self, floor: FloorYear, yields: dict[Mount, Yield]) -> None:
        super().__init__(tr("Yield and money"), floor)
        self.hint = tr("The PV tab sets the system and the tariff.")
        self._yields = yields

    def legend(self, theme: Theme) -> list[Key]:
        return [Key(tr("Generated"), theme.sunlit), received_and_lost_keys(theme)[1]]

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        divisor, unit = (1000, "MWh") if max(each.open_kwh for each in self._yields.values()) > 100_000 else (1, "kWh")

        def energy(kwh: float) -> str:
            return f"{kwh / divisor:,.{int(divisor > 1)}f} {unit}"

        fixed = self._yields["fixed"]
        pv = fixed.pv
        money = [Fact(tr("Enter a tariff to see money") if fixed.whole_year else tr("Money needs a whole year"))]
        if fixed.whole_year and pv.tariff_per_kwh is not None:
            money = [
                Fact(tr("Income a year"), money_text(fixed.shaded_kwh * pv.tariff_per_kwh, pv.currency)),
                Fact(tr("Lost a year"), money_text(fixed.money_lost_per_year, pv.currency)),
                Fact(
                    tr("Lost in {years} y").format(years=pv.years), money_text(fixed.money_lost, pv.currency), bold=True
                ),
            ]
        facts = [
            [
                Fact(tr("Fixed, {capacity:,g} kWp").format(capacity=round(fixed.capacity_kwp, 2))),
                Fact(tr("Generated"), energy(fixed.shaded_kwh), bold=True),
                Fact(tr("Without shade"), energy(fixed.open_kwh)),
                Fact(tr("Lost to shade"), energy(fixed.lost_kwh)),
                Fact(tr("Per kWp"), f"{fixed.shaded_kwh / fixed.capacity_kwp:,.0f} kWh"),
            ],
            money,
            [Fact(mount_name(mount), energy(each.shaded_kwh)) for mount, each in self._yields.items()][1:],
        ]
        bars = [
            ShadedBar(
                mount_name(mount), each.shaded_kwh / divisor, each.open_kwh / divisor, percent_text(each.lost_pct)
            )
            for mount, each in self._yields.items()
        ]
        title = tr("Electricity in the year ({unit})").format(unit=unit)
        paint_shaded_bars(canvas, paint_facts(canvas, rect, facts), bars, title, tr("Lost"))


class HorizonLossChart(YearChart):
    _axes: Axes

    def __init__(self, floor: FloorYear, loss_pct: dict[Mount, Floats], lost_min: Floats) -> None:
        super().__init__(tr("Loss against horizon elevation"), floor)
        self.hint = tr("What a level horizon all round would take from an otherwise open site.")
        self._loss_pct, self._lost_min = loss_pct, lost_min
        if floor.surface.array and len(loss_pct) > 1:
            alone = tr("This is light alone, without mismatch. A tracker here stands alone and does not backtrack.")
            self.notes = [*self.notes, alone]

    def legend(self, theme: Theme) -> list[Key]:
        colours = theme.sun_path, theme.sky, theme.ink
        return [
            Key(mount_name(mount), colour, "dashes" if mount == "one-axis" else "line")
            for mount, colour in zip(self._loss_pct, colours, strict=False)
        ]

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        across = angle_axis(tr("Elevation of a level horizon"), 0, 30)
        up = Axis(tr("Yearly energy lost (%)"), 0, 1.05 * max(curve.max() for curve in self._loss_pct.values()) or 1)
        axes = self._axes = Axes(canvas, rect, across, up)
        axes.paint_grid(canvas)
        curves = [axes.points(HORIZON_ELEVATIONS_DEG, curve) for curve in self._loss_pct.values()]
        labels = Labels(canvas, axes.rect)
        for key, points in zip(self.legend(canvas.theme), curves, strict=True):
            canvas.line(points, key.colour, 2, dashed=key.mark == "dashes")
        for elevation_deg in (5, 10, 15, 20):
            x, y = curves[0][elevation_deg]
            canvas.dot(x, y, 3.5, canvas.theme.sun_path, canvas.theme.ink)
            text = f"{self._loss_pct['fixed'][elevation_deg]:.2f} %"
            labels.place(text, [(x + 28, min(y + 12, axes.rect.bottom() - 8))], colour=canvas.theme.sun_path)
        axes.paint_frame(canvas)

    def describe(self, at: QPointF) -> list[str]:
        if not self._axes.rect.contains(at):
            return []
        index = int(np.abs(HORIZON_ELEVATIONS_DEG - self._axes.values(at)[0]).argmin())
        lost = tr("Horizon at {elevation}°: {minutes:.0f} min of sun lost a day")
        return [
            lost.format(elevation=index, minutes=self._lost_min[index]),
            *(f"{mount_name(mount)}: {percent_text(curve[index])}" for mount, curve in self._loss_pct.items()),
        ]
