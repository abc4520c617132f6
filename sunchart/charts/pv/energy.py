"""The system's electricity, month by month and hour by hour."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.axes import HOUR_STEPS, Axes, Axis, month_axis, round_step
from sunchart.charts.canvas import SMALL, Canvas
from sunchart.charts.chart import Chart, Key
from sunchart.charts.facts import Fact, paint_facts
from sunchart.charts.money import money_text
from sunchart.charts.pv.wording import kwh_text, offer_of, system_subtitle, why_no_money, years_text
from sunchart.charts.scale import Scale
from sunchart.charts.theme import Theme
from sunchart.charts.wording import percent_text
from sunchart.core.i18n import tr
from sunchart.core.pv.system import SystemYear
from sunchart.core.words import month_name, short_month_name

_BOTH_NEED = 330  # layout units of height; with less, the hours give way to the months


class EnergyChart(Chart):
    _months: Axes
    _days: Axes | None = None

    def __init__(self, system: SystemYear, with_facts: bool = True) -> None:
        super().__init__(tr("Electricity at the meter"), system_subtitle(system))
        self.hint = tr("The PV tab sets the inverter, the costs and the tariff.")
        self._ac_kwh, self._open_kwh = system.monthly_ac_kwh, system.light.monthly_kwh(system.open_output.total_w)
        self._access_pct = [
            100 * float(shaded / whole) if whole > 0 else None
            for shaded, whole in zip(system.monthly_shaded_kwh_m2, system.monthly_open_kwh_m2, strict=True)
        ]
        self._hours, self._facts = system.hours(system.output.total_w), _facts(system) if with_facts else []
        most_kwh = float(self._hours.kwh.max()) or 1
        self._scale = Scale.covering(tr("AC energy in the hour (kWh)"), 0, most_kwh, round_step(most_kwh / 12))

    def legend(self, theme: Theme) -> list[Key]:
        return [
            Key(tr("Generated"), theme.sunlit),
            Key(tr("Lost to shade"), theme.faint_ink, "hatch"),
            Key(tr("Above each bar: solar access"), theme.ink, "none"),
        ]

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        rect, self._days = paint_facts(canvas, rect, self._facts) if self._facts else rect, None
        if rect.height() >= _BOTH_NEED:
            rect = self._scale.paint_key(canvas, rect)
            self._paint_hours(canvas, rect.adjusted(0, 0.55 * rect.height() - 8, 0, 14))
            rect = rect.adjusted(0, 0, 0, 8 - 0.45 * rect.height())
        up = Axis(tr("AC energy (kWh)"), 0, 1.15 * max(self._open_kwh.max(), self._ac_kwh.max()) or 1)
        axes = self._months = Axes(canvas, rect, month_axis(), up)
        axes.paint_grid(canvas, upright=False)
        for month, (ac_kwh, open_kwh) in enumerate(zip(self._ac_kwh, self._open_kwh, strict=True), 1):
            canvas.box(axes.box(month - 0.38, month + 0.38, 0, ac_kwh), canvas.theme.sunlit)
            lost = axes.box(month - 0.38, month + 0.38, ac_kwh, max(open_kwh, ac_kwh))
            canvas.hatched_box(lost, canvas.theme.faint_ink)
            if (access_pct := self._access_pct[month - 1]) is not None:
                canvas.text(lost.center().x(), lost.top() - 9, f"{access_pct:.0f}%", align=0.5, size=SMALL)
        axes.paint_frame(canvas)

    def describe(self, at: QPointF) -> list[str]:
        if self._days and self._days.rect.contains(at):
            day, hour = np.minimum(self._days.values(at), np.array(self._hours.kwh.shape) - 1).astype(int)
            month, of_month = self._hours.days[day]
            date = tr("{day} {month}").format(day=of_month, month=short_month_name(month))
            return [f"{date}, {hour:02}:00–{hour + 1:02}:00", f"{self._hours.kwh[day, hour]:,.2f} kWh"]
        if not self._months.rect.contains(at):
            return []
        index = min(max(round(self._months.values(at)[0]), 1), 12) - 1
        return [
            month_name(index + 1),
            f"{tr('Generated')}: {kwh_text(self._ac_kwh[index])}",
            f"{tr('Without shade')}: {kwh_text(self._open_kwh[index])}",
            f"{tr('Solar access')}: {percent_text(self._access_pct[index])}",
        ]

    def _paint_hours(self, canvas: Canvas, rect: QRectF) -> None:
        days, kwh = self._hours
        lit = np.flatnonzero(kwh.any(axis=0))
        first, end = (int(lit[0]), int(lit[-1]) + 1) if len(lit) else (0, 24)
        firsts = [index for index, (_, day) in enumerate(days) if day == 1]
        across = Axis("", 0, len(days), lambda day: short_month_name(days[int(day)][0]), marks=firsts)
        axes = self._days = Axes(canvas, rect, across, Axis(tr("Standard time (h)"), first, end, steps=HOUR_STEPS))
        shown = kwh[:, first:end].T[::-1]
        palette = np.array([colour.rgba() for colour in self._scale.colours], np.uint32)
        canvas.picture(axes.rect, palette[self._scale.band(shown)].repeat(24, axis=0).repeat(4, axis=1))
        axes.paint_frame(canvas)


def _facts(system: SystemYear) -> list[list[Fact]]:
    offer, currency = offer_of(system), system.pv.currency
    money = [
        Fact(tr("Income a year"), money_text(offer.income, currency)),
        Fact(tr("Cost"), money_text(offer.cost, currency)),
        Fact(tr("Simple payback"), years_text(offer.payback_years), bold=True),
    ]
    if offer.payback_years is None:
        money[2] = Fact(
            tr("Enter a tariff to see money") if offer.income is None else tr("Enter a cost to see payback")
        )
    inverter = [
        Fact(tr("Inverter"), f"{system.inverter_kw:,.2f} kW"),
        Fact(tr("DC/AC ratio"), f"{system.dc_ac_ratio:.2f}"),
        Fact(tr("Clipped"), kwh_text(system.clipped_kwh)),
    ]
    return [
        [
            Fact(tr("Generated"), kwh_text(system.ac_kwh), bold=True),
            Fact(tr("Without shade"), kwh_text(system.open_kwh)),
            Fact(tr("Lost to shade"), kwh_text(system.lost_kwh)),
            Fact(tr("Per kWp"), kwh_text(system.ac_kwh / system.capacity_kwp)),
        ],
        [] if why_no_money(system) else money,
        inverter if system.pv.model == "pvwatts" else [],
        [
            Fact(tr("Solar access"), percent_text(system.solar_access_pct)),
            Fact(tr("TSRF"), percent_text(system.tsrf_pct)),
        ],
    ]
