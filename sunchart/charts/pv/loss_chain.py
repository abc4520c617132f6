"""Each step from the open sky to the meter."""

from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.axes import Axis
from sunchart.charts.bars import Rows
from sunchart.charts.canvas import Canvas
from sunchart.charts.chart import Chart, Key
from sunchart.charts.pv.wording import Step, kwh_text, loss_steps, system_subtitle
from sunchart.charts.theme import Theme
from sunchart.core.i18n import tr
from sunchart.core.pv.system import SystemYear


class LossChainChart(Chart):
    _rows: Rows

    def __init__(self, system: SystemYear) -> None:
        super().__init__(tr("From open sky to meter"), system_subtitle(system))
        self.hint = tr("The kWh add up. Each percentage is of what the step before left.")
        self.steps = loss_steps(system)

    def legend(self, theme: Theme) -> list[Key]:
        return [
            Key(tr("Remaining"), theme.sunlit),
            Key(tr("Gained"), theme.sky),
            Key(tr("Lost"), theme.sun_path, "hatch"),
        ]

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        theme, most_kwh = canvas.theme, max(step.left_kwh for step in self.steps)
        axis = Axis(tr("Electricity in the year ({unit})").format(unit="kWh"), 0, 1.03 * most_kwh or 1)
        labels = [(step.name, _figure(step)) for step in self.steps]
        rows = self._rows = Rows(canvas, rect, axis, labels, tr("Change from the step before"))
        for row, step in enumerate(self.steps):
            before_kwh = step.left_kwh - (step.change_kwh or 0)
            canvas.box(rows.bar(row, 0, min(before_kwh, step.left_kwh)), theme.sunlit)
            if before_kwh < step.left_kwh:
                canvas.box(rows.bar(row, before_kwh, step.left_kwh), theme.sky)
            else:
                canvas.hatched_box(rows.bar(row, step.left_kwh, before_kwh), theme.sun_path)
        rows.axes.paint_frame(canvas)

    def describe(self, at: QPointF) -> list[str]:
        if (row := self._rows.row_at(at)) is None:
            return []
        step = self.steps[row]
        return [
            step.name,
            *[_figure(step)] * (step.change_kwh is not None),
            f"{tr('Remaining')}: {kwh_text(step.left_kwh)}",
        ]


def _figure(step: Step) -> str:
    if step.change_kwh is None:
        return kwh_text(step.left_kwh)
    if not step.change_kwh:
        return kwh_text(0)
    share = "" if step.change_pct is None else f" ({step.change_pct:+.1f} %)"
    return f"{step.change_kwh:+,} kWh{share}".replace("-", "−")
