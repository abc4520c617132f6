"""The controls above the pictures of the modules."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from sunchart.core.i18n import tr
from sunchart.gui.shadows.time_bar import TimeBar

if TYPE_CHECKING:
    from sunchart.gui.results.panel import ResultsPanel


class MeasureBox(QComboBox):
    def __init__(self, panel: "ResultsPanel") -> None:
        super().__init__()
        self._panel = panel
        self.addItem(tr("Colour by solar access"), "access")
        self.addItem(tr("Colour by TSRF"), "tsrf")
        self.addItem(tr("Show module numbers"), "number")
        self.setToolTip(tr("Solar access counts shade alone. TSRF counts tilt and orientation too."))
        self.setAccessibleName(self.toolTip())
        self.activated.connect(lambda: panel.set(module_measure=self.currentData()))

    def showEvent(self, event: QShowEvent) -> None:
        self.setCurrentIndex(self.findData(self._panel.settings.get("module_measure", "access")))


class MeasureBar(QWidget):
    def __init__(self, panel: "ResultsPanel") -> None:
        super().__init__()
        self.measure, row = MeasureBox(panel), QHBoxLayout(self)
        row.setContentsMargins(6, 4, 0, 4)
        row.addWidget(self.measure)
        row.addStretch(1)


class MeasureAndTimeBar(QWidget):
    def __init__(self, panel: "ResultsPanel") -> None:
        super().__init__()
        self.measure, self.time, row = MeasureBox(panel), TimeBar(panel), QHBoxLayout(self)
        row.setContentsMargins(6, 0, 0, 0)
        row.addWidget(self.measure)
        row.addWidget(self.time, 1)
