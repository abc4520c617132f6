"""What can be done to the selection from the keyboard or a menu."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from sunchart.core.editing.buildings import joined
from sunchart.core.editing.selection import Parts, moved, parts_of, removed
from sunchart.core.i18n import tr
from sunchart.core.site.links import Selection
from sunchart.core.site.motion import Motion
from sunchart.gui.plan.board import Board

_COPY_OFFSET_CELLS = 2


class Commands:
    def __init__(self, board: Board, owner: QWidget) -> None:
        self._board, self._copied = board, Parts()
        self.actions: list[QAction] = []
        for text, keys, do in (
            (tr("Cu&t"), "Ctrl+X", self.cut),
            (tr("&Copy"), "Ctrl+C", self.copy),
            (tr("&Paste"), "Ctrl+V", self.paste),
            (tr("D&uplicate"), "Ctrl+D", self.duplicate),
            (tr("&Delete"), "Del", self.delete),
            (tr("Select &all"), "Ctrl+A", self.select_all),
            (tr("&Join into one building"), "Ctrl+J", self.join),
        ):
            action = QAction(text, owner, shortcut=QKeySequence(keys))
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(lambda _=False, do=do: None if board.document.dragging else do())
            owner.addAction(action)
            self.actions.append(action)

    def cut(self) -> None:
        self.copy()
        self.delete()

    def copy(self) -> None:
        if self._board.selection.size:
            self._copied = parts_of(self._board.project, self._board.selection)

    def paste(self) -> None:
        if any(self._copied) and self._add_beside(self._copied, tr("Paste")):
            self.copy()  # so that the next lands beside this one

    def duplicate(self) -> None:
        if self._board.selection.size:
            self._add_beside(parts_of(self._board.project, self._board.selection), tr("Duplicate"))

    def delete(self) -> None:
        self._board.edit(lambda project: removed(project, self._board.selection), tr("Delete"))
        self._board.select(Selection())

    def select_all(self) -> None:
        project = self._board.project
        self._board.select(Selection(frozenset(range(len(project.obstacles))), frozenset(range(len(project.surfaces)))))

    def join(self) -> None:
        self._board.edit(lambda project: joined(project, self._board.selection.obstacles), tr("Join"))

    def nudge(self, page_deg: float, cells: float) -> None:
        motion = Motion(self._board.page_step_m(page_deg, cells))
        self._board.edit(lambda project: moved(project, self._board.selection, motion), tr("Move"), "plan nudge")

    def _add_beside(self, parts: Parts, description: str) -> bool:
        motion = Motion(self._board.page_step_m(135, _COPY_OFFSET_CELLS * 2**0.5))
        return self._board.add(lambda: parts, description, by=motion)
