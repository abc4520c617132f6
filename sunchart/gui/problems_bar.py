"""The project's problems: the worst in one line, and all of them on request. A click goes to the cause."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QIcon, QResizeEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QStyle,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from sunchart.core.editing.import_warnings import without_import_warning
from sunchart.core.i18n import tr
from sunchart.core.problems.problem import Problem
from sunchart.core.progress import Progress
from sunchart.core.project import Project
from sunchart.gui.background import Worker
from sunchart.gui.document import Document

if TYPE_CHECKING:
    from sunchart.core.problems.problem import Severity

_REST_MS = 300  # after the last edit, so that the chart comes first
_LIST_LINES = 7
_Pixmap = QStyle.StandardPixmap
_ICONS: "dict[Severity, QStyle.StandardPixmap]" = {
    "error": _Pixmap.SP_MessageBoxCritical,
    "warning": _Pixmap.SP_MessageBoxWarning,
    "assumption": _Pixmap.SP_MessageBoxInformation,
}


class ProblemsBar(QWidget):
    chosen = Signal(object)  # a Problem

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.problems: Sequence[Problem] = ()
        self._listed_for: Project | None = None

        self.worst = QToolButton(autoRaise=True)
        self.worst.setIconSize(QSize(16, 16))
        self.worst.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.worst.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.worst.setAccessibleName(tr("The worst problem"))
        self.worst.setToolTip(tr("Go to the cause"))
        self.worst.clicked.connect(lambda: self._choose(0))
        self.all_button = QToolButton()
        self.all_button.setCheckable(True)
        self.all_button.setToolTip(tr("Show everything that is wrong or assumed in the project"))
        self.list = QListWidget()
        self.list.hide()
        self.list.setWordWrap(True)
        self.list.setIconSize(QSize(16, 16))
        self.list.setAccessibleName(tr("Problems and assumptions"))
        self.list.setToolTip(tr("Click one to go to its cause"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setFixedHeight(_LIST_LINES * self.fontMetrics().height() + 8)
        for signal in (self.list.itemClicked, self.list.itemActivated):
            signal.connect(lambda item: self._choose(self.list.row(item)))
        self.dismiss_button = QToolButton()
        self.dismiss_button.setText(tr("Dismiss"))
        self.dismiss_button.setToolTip(tr("Remove the chosen import warning, once you have checked it"))
        self.dismiss_button.hide()
        self.dismiss_button.clicked.connect(self._dismiss)
        self.list.currentRowChanged.connect(self._offer_dismissal)
        self.all_button.toggled.connect(self._offer_dismissal)
        self.all_button.toggled.connect(self.list.setVisible)
        self._lay_out()

        self._worker = Worker(self)
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._fail)
        self._soon = QTimer(self, singleShot=True, interval=_REST_MS)
        self._soon.timeout.connect(self._look)
        document.changed.connect(self._soon.start)
        document.drag_ended.connect(self._soon.start)
        self._soon.start()
        self._show_worst()

    @property
    def is_current(self) -> bool:
        return self._listed_for is self._document.project

    def shutdown(self) -> None:
        self._soon.stop()
        self._soon.blockSignals(True)
        self._worker.shutdown()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_worst()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._show_worst()

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        row.addWidget(self.worst, 1)
        row.addStretch()
        row.addWidget(self.dismiss_button)
        row.addWidget(self.all_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(2, 0, 6, 1)
        column.setSpacing(2)
        column.addWidget(self.list)
        column.addLayout(row)

    def _look(self) -> None:
        project = self._document.project

        def work(progress: Progress) -> tuple[Project, Sequence[Problem]]:
            from sunchart.api import problems_of

            return project, problems_of(project)

        if not self._document.dragging:
            self._worker.submit(work)

    def _show(self, found: tuple[Project, Sequence[Problem]]) -> None:
        self._listed_for, problems = found
        if problems != self.problems:
            self.problems = problems
            self.list.clear()
            for problem in problems:
                self.list.addItem(QListWidgetItem(self._icon(problem), problem.line))
        self._show_worst()

    def _chosen_text(self) -> str:
        row = self.list.currentRow()
        return self.problems[row].text if self.all_button.isChecked() and 0 <= row < len(self.problems) else ""

    def _offer_dismissal(self) -> None:
        lines = [each.line for each in self._document.project.import_warnings]
        self.dismiss_button.setVisible(self._chosen_text() in lines)

    def _dismiss(self) -> None:
        self._document.edit(without_import_warning(self._document.project, self._chosen_text()), tr("Dismiss"))
        self.dismiss_button.hide()

    def _fail(self, error: BaseException) -> None:
        raise error

    def _show_worst(self) -> None:
        worst = self.problems[0] if self.problems else None
        text = worst.line if worst else tr("No problems found") if self._listed_for else ""
        self.all_button.setText(tr("All problems ({count})").format(count=len(self.problems)))
        room_px = self.width() - self.all_button.sizeHint().width() - 60
        self.worst.setMaximumWidth(self.fontMetrics().horizontalAdvance(text) + 44)
        self.worst.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room_px).replace("&", "&&"))
        self.worst.setIcon(self._icon(worst) if worst else QIcon())
        self.worst.setEnabled(worst is not None)

    def _icon(self, problem: Problem) -> QIcon:
        return self.style().standardIcon(_ICONS[problem.severity])

    def _choose(self, row: int) -> None:
        if self.is_current and row < len(self.problems):  # an outdated one may speak of what is gone
            self.chosen.emit(self.problems[row])
