"""The strip over the plan's top left corner: the tools for arrays, and the settings of the one in hand."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QLayout, QWidget

from sunchart.core.i18n import tr
from sunchart.gui.fields.buttons import button
from sunchart.gui.plan.board import Board


class ToolBar(QFrame):
    def __init__(self, view: QWidget, board: Board, in_hand: str = "") -> None:
        super().__init__(view, frameShape=QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(6, 3, 6, 3)
        self.row.setSpacing(5)
        self.row.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.move(6, 6)
        tools = {
            "fill": (tr("Fill roof"), tr("Fill a roof face or an area of ground with PV modules") + " (G)"),
            "modules": (tr("Modules"), tr("A click removes a module or restores it") + " (M)"),
            "wire": (tr("Wire"), tr("Click modules into strings") + " (S)"),
        }
        self.tools = {key: button(*words, partial(board.tool_wanted.emit, key)) for key, words in tools.items()}
        for key, each in self.tools.items():
            each.setCheckable(True)
            each.setChecked(key == in_hand)
            self.row.addWidget(each)

    def add_labelled(self, text: str, tip: str, widget: QWidget) -> None:
        label = QLabel(text)
        label.setBuddy(widget)
        widget.setToolTip(tip)
        widget.setAccessibleName(text)
        self.row.addWidget(label)
        self.row.addWidget(widget)
