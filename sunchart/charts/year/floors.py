"""Every floor's year, side by side."""

from PySide6.QtCore import QRectF

from sunchart.charts.bars import ShadedBar, paint_shaded_bars
from sunchart.charts.canvas import Canvas
from sunchart.charts.chart import Chart, Key
from sunchart.charts.theme import Theme
from sunchart.charts.wording import floor_name, percent_text
from sunchart.charts.year.parts import received_and_lost_keys
from sunchart.core.i18n import tr
from sunchart.core.studies.year import YearStudy
from sunchart.core.units import units_per_kwh


class YearFloorsChart(Chart):
    def __init__(self, study: YearStudy) -> None:
        super().__init__(tr("A year on every floor"), study.light.description)
        self.notes = study.light.notes
        self._unit = study.project.study.energy_unit
        scale = units_per_kwh(self._unit)
        self._bars = [
            ShadedBar(
                floor_name(f.surface, f.floor),
                f.shaded_kwh_m2 * scale,
                f.open_kwh_m2 * scale,
                percent_text(f.solar_access_pct),
            )
            for f in sorted(study.surfaces, key=lambda floor: (floor.surface_index, -floor.floor))
        ]

    def legend(self, theme: Theme) -> list[Key]:
        return received_and_lost_keys(theme)

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        title = tr("Energy in the year ({unit}/m²)").format(unit=self._unit)
        paint_shaded_bars(canvas, rect, self._bars, title, tr("Solar access"))
