"""The keyboard's pointer: the arrow keys move a cross, and Enter clicks there."""

from dataclasses import replace

from PySide6.QtCore import QPointF, Qt

from sunchart.charts.canvas import Canvas
from sunchart.core.site.motion import Point
from sunchart.gui.plan.tool import Tool

_ARM_PX = 12


class Cross:
    def __init__(self) -> None:
        self._at_m: Point | None = None
        self._moved = False

    def step(self, tool: Tool, page_deg: float, cells: float) -> None:
        board = tool.board
        (x, y), (east_m, north_m) = self._start_m(tool), board.page_step_m(page_deg, cells)
        self._at_m = tool.pointer_m = x + east_m, y + north_m
        self._moved, board.snap_suspended = True, cells < 1
        if not board.frame.rect.contains(QPointF(*board.frame.to_page(self._at_m))):
            board.frame = replace(board.frame, centre_m=self._at_m)

    def enter(self, tool: Tool) -> None:
        """A second Enter on the same spot is the tool's own, and closes a polygon."""
        moved, self._moved = self._moved, False
        if moved or not tool.key(Qt.Key.Key_Return):
            at_m = self._at_m = tool.pointer_m = self._start_m(tool)
            tool.press(at_m)
            tool.release(at_m, False)

    def paint(self, canvas: Canvas, tool: Tool) -> None:
        if self._at_m is not None and self._at_m == tool.pointer_m:  # until the mouse takes over
            x, y = tool.board.frame.to_page(self._at_m)
            canvas.line([(x - _ARM_PX, y), (x + _ARM_PX, y)], canvas.theme.ink, 1.5)
            canvas.line([(x, y - _ARM_PX), (x, y + _ARM_PX)], canvas.theme.ink, 1.5)

    def _start_m(self, tool: Tool) -> Point:
        return tool.pointer_m or tool.board.on_grid_m(tool.board.frame.centre_m)
