"""The plot's boundary in the plan, and the tool that draws and reshapes it."""

from math import dist

import numpy as np

from sunchart.charts.canvas import Canvas, area, translucent
from sunchart.charts.plan_frame import PlanFrame
from sunchart.charts.site.plot_outline import edge_normals, paint_boundary, ring_m
from sunchart.core.editing.plot import with_boundary
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Plot
from sunchart.core.site.motion import Point
from sunchart.gui.plan.board import Board
from sunchart.gui.plan.drawing import PolygonTool
from sunchart.gui.plan.painting import paint_lengths, paint_tag

_LEAST_NUMBERED_PX = 30


def paint_plot(canvas: Canvas, frame: PlanFrame, plot: Plot) -> None:
    """With each edge's number, and the road or park beyond it."""
    edges = list(edge_normals(plot))
    for number, ends_m, out in edges:
        if width_m := plot.edge(number).open_width_m:
            band = area([frame.to_page(np.r_[ends_m, ends_m[::-1] + width_m * out])])
            canvas.shape(band, translucent(canvas.theme.ink, 0.1))
    paint_boundary(canvas, frame.to_page(ring_m(plot)))
    for number, ends_m, out in edges:
        if dist(*ends_m) * frame.units_per_m >= _LEAST_NUMBERED_PX:
            paint_tag(canvas, frame.to_page((0.7, 0.3) @ ends_m - out * 13 / frame.units_per_m), str(number))


class BoundaryTool(PolygonTool):
    """A press on a handle of the plot reshapes it. Anywhere else it begins a new boundary."""

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self._held: tuple[list[Point], int] | None = None  # the corners, and which of them follows the pointer

    @property
    def busy(self) -> bool:
        return super().busy or self._held is not None

    def hint(self) -> str:
        if self.points_m or self.board.project.plot is None:
            return super().hint()
        return tr("Drag a corner, or an edge's middle to add one. Double-click removes one. Click elsewhere to redraw.")

    def press(self, at_m: Point) -> None:
        self._held = None if self.points_m else self._handle_at(at_m)
        if self._held is None:
            super().press(at_m)

    def drag(self, at_m: Point) -> None:
        if self._held:
            corners_m, index = self._held
            moved_m = [*corners_m[:index], self.snapped_m(at_m), *corners_m[index + 1 :]]
            self.board.drag(lambda project: with_boundary(project, moved_m), tr("Reshape the plot"))

    def release(self, at_m: Point, dragged: bool) -> None:
        self._held = None
        self.board.end_drag()

    def double_click(self, at_m: Point) -> None:
        if self.points_m:
            super().double_click(at_m)
        elif handle := self._handle_at(at_m):
            corners_m, index = handle
            kept_m = corners_m[:index] + corners_m[index + 1 :]
            self.board.edit(lambda project: with_boundary(project, kept_m), tr("Reshape the plot"))

    def finish(self, points_m: list[Point]) -> None:
        try:
            project = with_boundary(self.board.project, points_m)
        except InputError:
            self.board.told.emit(tr("That outline crosses itself or has no area."))
        else:
            self.board.document.edit(project, tr("Draw the plot"))
            self.board.form_wanted.emit("plot")
            self.done = True

    def paint(self, canvas: Canvas) -> None:
        frame, theme = self.board.frame, canvas.theme
        if self.points_m:
            line_m = [*self.points_m, *([self.snapped_m(self.pointer_m)] if self.pointer_m else [])]
            paint_boundary(canvas, frame.to_page(line_m))
            paint_lengths(canvas, frame, line_m)
            for x, y in frame.to_page(line_m):
                canvas.dot(x, y, 3.5, theme.sky, theme.ink)
        elif plot := self.board.project.plot:
            corners = frame.to_page(ring_m(plot))
            for x, y in (corners[1:] + corners[:-1]) / 2:
                canvas.dot(x, y, 3, theme.paper, theme.ink)
            for x, y in corners[1:]:
                canvas.dot(x, y, 4.5, theme.sky, theme.ink)
        else:
            super().paint(canvas)

    def _handle_at(self, at_m: Point) -> tuple[list[Point], int] | None:
        """An edge's middle is a corner that is not there yet."""
        if (plot := self.board.project.plot) is None:
            return None
        corners_m, closed_m = list(plot.boundary_m), ring_m(plot)
        away_m = np.hypot(*(closed_m[:-1] - at_m).T)
        if away_m.min() <= self.board.reach_m:
            return corners_m, int(away_m.argmin())
        away_m = np.hypot(*((closed_m[:-1] + closed_m[1:]) / 2 - at_m).T)
        index = int(away_m.argmin()) + 1
        return ([*corners_m[:index], at_m, *corners_m[index:]], index) if away_m.min() <= self.board.reach_m else None
