"""The sheet for a planning office: chosen hours on several days, all to one scale."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.canvas import SMALL, Canvas
from sunchart.charts.chart import Chart, Key
from sunchart.charts.labels import Labels
from sunchart.charts.plan_frame import PlanFrame
from sunchart.charts.site import shadow_parts as parts
from sunchart.charts.site.picture import ScenePicture
from sunchart.charts.site.plan import paint_surveyed_walls, view_from_above
from sunchart.charts.site.site_chart import floor_points_m
from sunchart.charts.theme import Theme
from sunchart.charts.wording import day_text
from sunchart.core.geometry.scene import Scene
from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.core.studies.shadows import Moment

_GAP, _HEADING, _NORTH_ROOM, _SCALE_ROOM, _MARGIN = 6, 17, 62, 24, 4

Day = tuple[str, Sequence[Moment]]  # its name, and the same hours as every other day


class ShadowSheet(Chart):
    def __init__(
        self, title: str, subtitle: str, project: Project, scene: Scene, days: Sequence[Day], only: int | None
    ) -> None:
        super().__init__(title, subtitle)
        self.hint = tr("Drag to pan and scroll to zoom all the panels together. Double-click to reset.")
        self.project, self.scene, self.days, self.only = project, scene, days, only
        self.panels: list[tuple[PlanFrame, Moment]] = []
        self._picture = ScenePicture(scene)
        suns = [moment.sun for _, moments in days for moment in moments if moment.light == "sun"]
        self._focus_m = parts.with_shadows_m(scene.geometry, floor_points_m(project), suns, only)

    def legend(self, theme: Theme) -> list[Key]:
        geometry = self.scene.geometry
        return parts.ground_keys(theme) + parts.panel_keys(geometry, theme) + parts.status_keys(geometry, theme)

    def describe(self, at: QPointF) -> list[str]:
        return [parts.moment_subtitle(self.project, moment) for frame, moment in self.panels if frame.rect.contains(at)]

    def drag(self, by: QPointF) -> bool:
        if self.panels:
            frame = self.panels[0][0]
            east_m, north_m = np.subtract(frame.to_site_m(frame.rect.center() - by), frame.centre_m)
            self.camera.shift_m = self.camera.shift_m[0] + east_m, self.camera.shift_m[1] + north_m, 0.0
        return True

    def zoom(self, factor: float, at: QPointF) -> bool:
        self.camera.zoom = min(max(self.camera.zoom * factor, 0.05), 200)
        return True

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        grid = rect.adjusted(0, -4, -_NORTH_ROOM, -_SCALE_ROOM)
        places, first = max(((places, self._first_frame(grid, places)) for places in self._arrangements()), key=_merit)
        east_m, north_m = np.add(first.centre_m, self.camera.shift_m[:2])
        first = replace(first, centre_m=(east_m, north_m), units_per_m=first.units_per_m * self.camera.zoom)
        steps = first.rect.width() + _GAP, first.rect.height() + _HEADING + _GAP
        self.panels, headings = [], []
        for (name, moments), day_places in zip(self.days, places, strict=True):
            for moment, place in zip(moments, day_places, strict=True):
                frame = replace(first, rect=first.rect.translated(*(place * steps)))
                self.panels.append((frame, moment))
                self._paint_panel(canvas, frame, moment)
                headings.append(_headings(name, moment))
        width = first.rect.width()
        fullest = max(sum(canvas.text_width(form, SMALL, True) > width for form in forms[:-1]) for forms in headings)
        for (frame, _), forms in zip(self.panels, headings, strict=True):
            heading = canvas.elided(forms[fullest], width, SMALL, True)
            canvas.text(frame.rect.left(), frame.rect.top() - _HEADING / 2, heading, size=SMALL, bold=True)
        whole = replace(first, rect=rect.adjusted(-7, 0, 4, 6), length_unit=self.project.study.length_unit)
        whole.paint_north_and_scale(canvas)

    def _arrangements(self) -> list[np.ndarray]:
        """The column and row of each day's each hour: a row for a day, two or three rows, or a column."""
        day, hour = np.indices((len(self.days), len(self.days[0][1])))
        hours = hour.shape[1]
        widths = [ceil(hours / rows) for rows in (1, 2, 3) if rows == 1 or hours > 2 * rows]
        wrapped = [np.dstack([hour % width, day * ceil(hours / width) + hour // width]) for width in widths]
        return [*wrapped, np.dstack([day, hour])]

    def _first_frame(self, grid: QRectF, places: np.ndarray) -> PlanFrame:
        columns, rows = places.max(axis=(0, 1)) + 1
        width, height = (grid.width() + _GAP) / columns - _GAP, (grid.height() + _GAP) / rows - _GAP - _HEADING
        panel = QRectF(grid.left(), grid.top() + _HEADING, max(width, 4), max(height, 4))
        return PlanFrame.around(panel, self._focus_m, self.project.plan.north_deg, _MARGIN)

    def _paint_panel(self, canvas: Canvas, frame: PlanFrame, moment: Moment) -> None:
        theme, rect, geometry = canvas.theme, frame.rect, self.scene.geometry
        casters = slice(None) if self.only is None else geometry.triangles_of(self.only)
        with canvas.clipped(rect):
            canvas.box(rect, theme.site_ground)
            colours = parts.caster_colours(geometry, self.only, theme)
            self._picture.paint(canvas, rect, view_from_above(frame), moment.sun, colours, casters=casters)
            paint_surveyed_walls(canvas, frame, geometry)
            parts.paint_darkness(canvas, Labels(canvas, rect), moment)
        canvas.box(rect, None, theme.faint_ink)


def _headings(name: str, moment: Moment) -> list[str]:
    """From the fullest to the shortest. Every panel takes the same form."""
    when = f"{day_text(moment.clock.date)}, {moment.time_text}"
    sun = "" if moment.light == "night" else " · " + tr("sun {altitude:.0f}°").format(altitude=moment.elevation_deg)
    return [f"{name} · {when}{sun}", f"{name} · {when}", when]


def _merit(layout: tuple[np.ndarray, PlanFrame]) -> float:
    """The scale, with a leaning towards a row for each day, which is how such sheets are read."""
    places, frame = layout
    return frame.units_per_m * (1.15 if (places[:, :, 1] == places[:, :1, 1]).all() else 1)
