"""Imported ground in plan, under the project's buildings, so that a wrong place or unit shows."""

from dataclasses import dataclass, replace

import numpy as np
import shapely
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from sunchart.charts.canvas import Canvas, area, translucent
from sunchart.charts.labels import Labels
from sunchart.charts.plan_frame import PlanFrame
from sunchart.charts.site.contour_lines import label_contours, paint_contours
from sunchart.charts.site.plan import reserve_north_and_scale
from sunchart.core.arrays import Floats
from sunchart.core.geometry.ground import surface_of
from sunchart.core.geometry.ground_contours import contours_within
from sunchart.core.i18n import tr
from sunchart.core.project import Project, Tree
from sunchart.core.site.shapes import outline_of
from sunchart.core.terrain.near_ground import Extent
from sunchart.core.units import LengthUnit
from sunchart.gui.theme import chart_theme

_MOST_OUTLINES = 5000


@dataclass(frozen=True, eq=False)
class GroundSketch:
    """Made off the window's thread."""

    corners_m: Floats
    contours: list[tuple[float, Floats]]
    outlines_m: list[list[Floats]]
    unit: LengthUnit
    crowns_m: list[Floats]

    @classmethod
    def of(cls, project: Project, is_close: bool = False) -> "GroundSketch":
        """A close one is just wide enough for the obstacles, and shows their courtyards."""
        extent, unit = Extent.of(project), project.study.length_unit
        corners_m = extent.centre_m + extent.site_m * np.array([(-1.0, -1), (1, 1)])
        shown = project.obstacles[:_MOST_OUTLINES]
        outlines, is_tree = (
            np.array(list(map(outline_of, shown)), object),
            np.array([type(each) is Tree for each in shown], bool),
        )
        if is_close and shown:
            corners_m = shapely.total_bounds(outlines).reshape(2, 2)
        west_m, south_m, east_m, north_m = (
            (extent.centre_m + 2.5 * (corners_m - extent.centre_m) * (1, 0.6 if is_close else 0.4)).ravel().tolist()
        )
        contours = contours_within(
            surface_of(project.ground), (west_m, south_m, east_m, north_m), project.site.elevation_m, unit
        )
        built = outlines[~is_tree]
        shapes = shapely.get_parts(built) if is_close else shapely.convex_hull(built)
        rings_m = [
            list(map(shapely.get_coordinates, shapely.get_rings(each) if each.area else [each])) for each in shapes
        ]
        return cls(corners_m, contours.lines, rings_m, unit, list(map(shapely.get_coordinates, outlines[is_tree])))


class GroundPreview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.sketch: GroundSketch | None = None
        self.setMinimumHeight(200)
        self.setAccessibleName(tr("The ground's contours, with the buildings"))

    def show_sketch(self, sketch: GroundSketch | None) -> None:
        self.sketch = sketch
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        rect, sketch = QRectF(self.rect()), self.sketch
        with QPainter(self) as painter:
            canvas = Canvas(painter, chart_theme(self.palette()))
            canvas.box(rect.adjusted(0.5, 0.5, -0.5, -0.5), canvas.theme.paper, canvas.theme.grid, 3)
            if sketch is None:
                return
            frame, labels = (
                replace(PlanFrame.around(rect, sketch.corners_m, 0, 4), length_unit=sketch.unit),
                Labels(canvas, rect),
            )
            lines = [(altitude_m, frame.to_page(line_m)) for altitude_m, line_m in sketch.contours]
            paint_contours(canvas, lines)
            for rings_m in sketch.outlines_m:
                canvas.shape(area(map(frame.to_page, rings_m)), canvas.theme.obstacle_edge)
            for crown_m in sketch.crowns_m:
                canvas.shape(area([frame.to_page(crown_m)]), translucent(canvas.theme.leaves, 0.6))
            x, y = frame.to_page((0, 0))
            canvas.dot(x, y, 4, canvas.theme.sun_path, canvas.theme.paper)
            labels.place(tr("Site’s origin"), [(x, y - 14)], bold=True)
            reserve_north_and_scale(frame, labels)
            label_contours(canvas, labels, lines, sketch.unit)
            frame.paint_north_and_scale(canvas)
