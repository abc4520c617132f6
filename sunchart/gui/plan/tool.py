"""What every tool of the plan answers to."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from sunchart.charts.canvas import Canvas
from sunchart.core.site.motion import Point
from sunchart.gui.plan.board import Board


class Tool:
    """Made afresh each time it is chosen or cancelled. Setting `done` hands back to the Select tool."""

    def __init__(self, board: Board) -> None:
        self.board = board
        self.done = False
        self.shift = self.alt = False
        self.pointer_m: Point | None = None

    @property
    def busy(self) -> bool:
        """Whether Esc has something to cancel."""
        return False

    def hint(self) -> str:
        return ""

    def bar(self, view: QWidget) -> QWidget | None:
        """Its own settings, shown over the plan while it is in hand."""
        return None

    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.CrossCursor

    def press(self, at_m: Point) -> None:
        pass

    def drag(self, at_m: Point) -> None:
        pass

    def release(self, at_m: Point, dragged: bool) -> None:
        pass

    def double_click(self, at_m: Point) -> None:
        pass

    def key(self, key: int) -> bool:
        return False

    def paint(self, canvas: Canvas) -> None:
        pass
