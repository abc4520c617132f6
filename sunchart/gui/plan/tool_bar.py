"""The strip of a tool's own settings, which lies over the plan's top left corner."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QLayout, QWidget


class ToolBar(QFrame):
    def __init__(self, view: QWidget) -> None:
        super().__init__(view, frameShape=QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(6, 3, 6, 3)
        self.row.setSpacing(5)
        self.row.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.move(6, 6)

    def add_labelled(self, text: str, tip: str, widget: QWidget) -> QLabel:
        label = QLabel(text)
        label.setBuddy(widget)
        widget.setToolTip(tip)
        widget.setAccessibleName(text)
        self.row.addWidget(label)
        self.row.addWidget(widget)
        return label
