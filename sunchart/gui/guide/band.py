"""The band that offers the three tasks, recent projects and the examples, over the live project."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QMenu, QSizePolicy, QWidget

from sunchart.core.i18n import tr
from sunchart.gui.fields.buttons import button


def _offers() -> dict[str, tuple[str, str]]:
    return {
        "window": (tr("Sun at my window"), tr("How much sun does a window get in winter, with a building opposite?")),
        "roof": (tr("Modules on my roof"), tr("How many fit, which are worth it, and what do they yield?")),
        "tower": (tr("My tower and its neighbours"), tr("Who loses their sunlight right, and how low must it be?")),
    }


class StartBand(QWidget):
    chosen = Signal(str)
    dismissed = Signal()

    def __init__(self, recent: QMenu, examples: QMenu) -> None:
        super().__init__()
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 5, 8, 5)
        row.addWidget(QLabel(tr("Start your own:")))
        bold = self.font()
        bold.setBold(True)
        self.tasks = {key: button(*words, partial(self.chosen.emit, key)) for key, words in _offers().items()}
        for each in self.tasks.values():
            each.setFont(bold)
            each.setMinimumHeight(2 * self.fontMetrics().height())
            each.setMaximumWidth(each.sizeHint().width() + 60)
            each.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            row.addWidget(each, 10)
        row.addStretch(1)
        self.recent = button(tr("Recent"), tr("Open a project that you worked on"), recent)
        self.examples = button(tr("Examples"), tr("Open a worked example"), examples)
        self.close_button = button(tr("Close"), tr("Hide this band. File ▸ Start brings it back."), self.dismissed.emit)
        for each in (self.recent, self.examples, self.close_button):
            row.addWidget(each)
