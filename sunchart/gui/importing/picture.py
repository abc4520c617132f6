"""What an import would add, in plan and from the south."""

from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from sunchart.charts.canvas import SMALL, Canvas, area, polygon
from sunchart.charts.plan_frame import PlanFrame
from sunchart.charts.theme import Theme
from sunchart.core.arrays import Floats
from sunchart.core.geometry.solids import mesh_triangles_m, triangle_normals
from sunchart.core.i18n import tr
from sunchart.core.lengths import length_text
from sunchart.core.project import Mesh
from sunchart.core.units import LengthUnit
from sunchart.files.buildings.result import Buildings
from sunchart.gui.theme import chart_theme

_MOST_SHAPES = 20_000
_SIDE_SHARE = 0.24


@dataclass(frozen=True, eq=False)
class Sketch:
    """Shapes ready to paint, made off the window's thread. Of a very big import only the largest are kept."""

    footprints_m: list[tuple[list[Floats], float, float, bool]]  # rings, base, top, whether the height is assumed
    roofs_m: Floats
    walls_m: Floats
    corners_m: Floats  # of the box around everything
    north_deg: float
    windows_m: Floats

    @classmethod
    def of(cls, found: Buildings) -> "Sketch":
        footprints_m = [
            (
                [np.array(ring) for ring in (each.footprint_m, *each.holes_m)],
                each.base_m,
                each.top_m,
                each.height_assumed,
            )
            for each in sorted(found.blocks, key=lambda block: block.top_m)[-_MOST_SHAPES:]
        ]
        meshes_m = [mesh_triangles_m(each) for each in found.obstacles if isinstance(each, Mesh)]
        triangles_m = np.concatenate([np.empty((0, 3, 3)), *meshes_m])
        outlines_m = [np.c_[rings[0], np.full(len(rings[0]), top_m)] for rings, _, top_m, _ in footprints_m]
        points_m = np.concatenate([triangles_m.reshape(-1, 3), *outlines_m])
        low_m, high_m = points_m.min(axis=0), points_m.max(axis=0)
        corners_m = np.array([low_m, (low_m[0], high_m[1], 0), (high_m[0], low_m[1], 0), high_m])
        north_deg = 0.0 if found.crs_name else found.options.north_deg or 0.0
        windows_m = np.reshape([each.position_m[:2] for _, each in found.windows], (-1, 2))
        return cls(
            footprints_m, _facing(triangles_m, 2, 1), _facing(triangles_m, 1, -1), corners_m, north_deg, windows_m
        )


def _facing(triangles_m: Floats, axis: int, sense: int) -> Floats:
    """Those that show along an axis, far ones first."""
    areas = np.abs(triangle_normals(triangles_m)[:, axis])
    largest = np.argsort(areas)[-_MOST_SHAPES:]
    shown_m = triangles_m[largest[areas[largest] > 1e-6]]
    return shown_m[np.argsort(sense * shown_m[..., axis].mean(axis=1))]


class ImportPicture(QWidget):
    def __init__(self, unit: LengthUnit = "m") -> None:
        super().__init__()
        self._unit = unit
        self.sketch: Sketch | None = None
        self._painted: tuple[tuple[Sketch | None, QSize, Theme], QImage] | None = None
        self.setMinimumSize(380, 240)
        self.setAccessibleName(tr("The buildings in plan and from the south"))

    def show_sketch(self, sketch: Sketch | None) -> None:
        self.sketch = sketch
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio, theme = self.devicePixelRatioF(), chart_theme(self.palette())
        key = self.sketch, self.size() * ratio, theme
        if self._painted is None or self._painted[0] != key:
            image = QImage(key[1], QImage.Format.Format_ARGB32_Premultiplied)
            image.setDevicePixelRatio(ratio)
            image.fill(0)
            with QPainter(image) as painter:
                paint_sketch(Canvas(painter, theme), QRectF(self.rect()), self.sketch, self._unit)
            self._painted = key, image
        with QPainter(self) as painter:
            painter.drawImage(0, 0, self._painted[1])


def paint_sketch(canvas: Canvas, rect: QRectF, sketch: Sketch | None, unit: LengthUnit = "m") -> None:
    canvas.box(rect.adjusted(0.5, 0.5, -0.5, -0.5), canvas.theme.paper, canvas.theme.grid, 3)
    if sketch:
        side = _SIDE_SHARE * rect.height()
        _paint_plan(canvas, rect.adjusted(0, 0, 0, -side), sketch, unit)
        _paint_side(canvas, rect.adjusted(0, rect.height() - side, 0, 0), sketch, unit)


def _paint_plan(canvas: Canvas, rect: QRectF, sketch: Sketch, unit: LengthUnit) -> None:
    theme, frame = canvas.theme, PlanFrame.around(rect, sketch.corners_m, sketch.north_deg, 24)
    for rings_m, _, _, assumed in sketch.footprints_m:
        fill, edge = (theme.sunlit, theme.sun_path) if assumed else (theme.obstacle, theme.obstacle_edge)
        canvas.shape(area(map(frame.to_page, rings_m)), fill, edge, 0.5)
    _paint_triangles(canvas, frame.to_page(sketch.roofs_m))
    for x, y in frame.to_page(sketch.windows_m):
        canvas.dot(x, y, 3, theme.sunlit, theme.ink)
    x, y = frame.to_page((0, 0))
    if rect.contains(x, y):
        canvas.dot(x, y, 4, theme.ink, theme.paper)
    entries = [tr("Site’s origin")] if rect.contains(x, y) else []
    if entries:
        canvas.dot(rect.left() + 15, rect.top() + 13, 4, theme.ink, theme.paper)
    if any(assumed for *_, assumed in sketch.footprints_m):
        canvas.box(QRectF(rect.left() + 10, rect.top() + 8 + 16 * len(entries), 10, 10), theme.sunlit, theme.sun_path)
        entries.append(tr("Height assumed"))
    if len(sketch.windows_m):
        canvas.dot(rect.left() + 15, rect.top() + 13 + 16 * len(entries), 3, theme.sunlit, theme.ink)
        entries.append(tr("Windows"))
    for row, text in enumerate(entries):
        canvas.text(rect.left() + 26, rect.top() + 13 + 16 * row, text, size=SMALL)
    replace(frame, length_unit=unit).paint_north_and_scale(canvas)


def _paint_side(canvas: Canvas, rect: QRectF, sketch: Sketch, unit: LengthUnit) -> None:
    theme, top_m = canvas.theme, sketch.corners_m[-1, 2]
    canvas.line([(rect.left(), rect.top()), (rect.right(), rect.top())], theme.grid)
    frame = PlanFrame.around(rect.adjusted(0, 16, 0, 0), sketch.corners_m[:, ::2], 0, 8)
    for rings_m, base_m, block_top_m, assumed in reversed(sketch.footprints_m):
        east_m = rings_m[0][:, 0]
        (left, top), (right, bottom) = frame.to_page([(east_m.min(), block_top_m), (east_m.max(), base_m)])
        canvas.box(QRectF(left, top, right - left, bottom - top), theme.sunlit if assumed else theme.obstacle_edge)
    _paint_triangles(canvas, frame.to_page(sketch.walls_m[..., ::2]))
    ground = frame.to_page((0, 0))[1]
    canvas.line([(rect.left() + 6, ground), (rect.right() - 6, ground)], theme.faint_ink)
    words = tr("From the south: the top is at {height}").format(height=length_text(top_m, unit, 1))
    canvas.text(rect.left() + 10, rect.top() + 12, words, size=SMALL, colour=theme.faint_ink)


def _paint_triangles(canvas: Canvas, triangles: Floats) -> None:
    canvas.shape(area([]), canvas.theme.obstacle, canvas.theme.obstacle_edge, 0.3)  # takes up the brush and the pen
    for triangle in triangles:
        canvas.painter.drawConvexPolygon(polygon(triangle))
