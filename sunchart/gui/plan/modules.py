"""Arrays on the plan: how their modules and strings look, and which module is pointed at."""

from math import dist

import numpy as np
from PySide6.QtCore import QLineF, QRectF

from sunchart.charts.canvas import SMALL, Canvas, area, polygon, translucent
from sunchart.charts.plan_frame import PlanFrame
from sunchart.core.arrays import Floats, Ints
from sunchart.core.project import Surface
from sunchart.core.pv.layout import layout_of, panels_m
from sunchart.core.pv.wiring import strings_of
from sunchart.core.site.motion import Point

_MODULE, _FRAME = "#24406b", "#dfe7f2"  # as modules look, on light paper and on dark
_STRINGS = ("#ffcf40", "#7fd1c0", "#ffffff", "#f59ec9")
_LEAST_DIVIDED_PX, _LEAST_NUMBERED_PX = 5, 7
_JOINED_GAP_M = 0.1  # modules that are no further apart are painted as one strip


def extent_m(surface: Surface) -> list[Point]:
    """Points in plan that span it."""
    if not surface.array:
        return [surface.position_m[:2]]
    corners_m = panels_m(surface).reshape(-1, 3)[:, :2]
    reach_m = corners_m @ np.array([(1, 0), (0, 1), (1, 1), (1, -1)]).T
    return [(x, y) for x, y in corners_m[np.r_[reach_m.argmin(axis=0), reach_m.argmax(axis=0)]].tolist()]


def module_at(surface: Surface, point_m: Point, reach_m: float = 0.0, *, removed_too: bool = False) -> int | None:
    """The number of the module under a point, or failing that within reach of it."""
    if not surface.array:
        return None
    layout = layout_of(surface)
    numbers = np.r_[layout.numbers, _removed(surface)] if removed_too else layout.numbers
    offsets_m, half_sides_m = point_m - layout.centres_m(numbers)[:, :2], layout.offsets_m(np.eye(2) / 2)[:, :2]
    shares = (offsets_m @ np.linalg.pinv(half_sides_m, 1e-6)).clip(-1, 1)
    away_m = np.hypot(*(offsets_m - shares @ half_sides_m).T)
    return int(numbers[away_m.argmin()]) if away_m.min() <= reach_m + 1e-9 else None


def paint_array(canvas: Canvas, frame: PlanFrame, surface: Surface, selected: bool) -> None:
    """Neighbours in a row are one strip, divided only if it shows, so that thousands paint quickly."""
    layout, painter = layout_of(surface), canvas.painter
    numbers, corners = _in_view(frame, surface, layout.numbers)
    joins = (np.diff(numbers) == 1) & (numbers[:-1] % layout.array.columns != 0) & (layout.array.gap_m <= _JOINED_GAP_M)
    if len(numbers):
        first, last = np.flatnonzero(np.r_[True, ~joins]), np.flatnonzero(np.r_[~joins, True])
        strips = np.stack([corners[first, 0], corners[last, 1], corners[last, 2], corners[first, 3]], axis=1)
        is_divided = layout.array.laid_size_m[0] * frame.units_per_m >= _LEAST_DIVIDED_PX
        edge = canvas.theme.sunlit if selected else _FRAME if is_divided else canvas.theme.obstacle_edge
        canvas.shape(area(strips[:1]), _MODULE, edge, 1)  # which leaves the pen and the brush set
        for strip in strips[1:]:
            painter.drawConvexPolygon(polygon(strip))
        if is_divided:
            painter.drawLines([QLineF(*ends) for ends in corners[:-1][joins, 1:3].reshape(-1, 4).tolist()])
    for outline in _in_view(frame, surface, _removed(surface))[1]:
        canvas.line(outline[[0, 1, 2, 3, 0]], translucent(canvas.theme.ink, 0.4))


def paint_module(canvas: Canvas, frame: PlanFrame, surface: Surface, number: int) -> None:
    outlines = _in_view(frame, surface, np.array([number]))[1]
    canvas.shape(area(outlines), translucent(canvas.theme.sunlit, 0.45), canvas.theme.sun_path, 2)


def paint_strings(canvas: Canvas, frame: PlanFrame, surface: Surface, current: int | None) -> None:
    """Each is a line through its modules in order, with its number on the first."""
    layout = layout_of(surface)
    strings = strings_of(layout.array)
    centres = frame.to_page(layout.centres_m(np.concatenate([each.modules for each in strings]))[:, :2])
    lines = np.split(centres, np.cumsum([len(each.modules) for each in strings])[:-1])
    size = min(layout.array.laid_size_m) * frame.units_per_m
    for index, line in enumerate(lines):
        canvas.line(line, _STRINGS[index % len(_STRINGS)], 4 if index == current else 2 if size > 12 else 1)
    for index, line in enumerate(lines):
        (x, y), text = line[0].tolist(), str(index + 1)
        if size >= _LEAST_NUMBERED_PX or index == current:
            if dist(line[0], line[-1]):
                canvas.dot(line[-1, 0], line[-1, 1], 3, _STRINGS[index % len(_STRINGS)])
            width = canvas.text_width(text, SMALL) + 9
            canvas.box(QRectF(x - width / 2, y - 8, width, 16), _STRINGS[index % len(_STRINGS)], _MODULE, radius=7)
            canvas.text(x, y, text, align=0.5, size=SMALL, colour=_MODULE)


def _removed(surface: Surface) -> Ints:
    array = layout_of(surface).array
    return np.array(sorted(set(array.removed) - set(array.no_room)) if array.removed else [], np.int64)


def _in_view(frame: PlanFrame, surface: Surface, numbers: Ints) -> tuple[Ints, Floats]:
    """With their corners on the page."""
    if not len(numbers):
        return numbers, np.empty((0, 4, 2))
    corners = frame.to_page(layout_of(surface).corners_m(numbers).reshape(-1, 3)[:, :2]).reshape(-1, 4, 2)
    seen = ((corners.max(axis=1) >= 0) & (corners.min(axis=1) <= frame.rect.size().toTuple())).all(axis=1)
    return numbers[seen], corners[seen]
