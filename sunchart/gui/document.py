"""The open project, its undo history and what is selected in it."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from sunchart.core.i18n import tr
from sunchart.core.project import Obstacle, Project, Surface
from sunchart.core.site.attaching import attached

_DRAG_NOTICE_MS = 70


class Document(QObject):
    """Views read `project` and the selection, and change them only through the methods here.

    Everything in `project` has an id, and every surface a host.
    """

    changed = Signal()
    selection_changed = Signal()
    replaced = Signal()  # undo, redo or another project: half-typed input no longer applies. Precedes `changed`.
    opened = Signal()  # another project, after `changed`
    drag_ended = Signal()
    pointed_out = Signal(object)  # a Selection that the plan should select and show

    def __init__(self, project: Project, path: Path | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.path = path
        self.undo_stack = QUndoStack(self)
        self._project = attached(project)
        self._selection = _clamped(project, (0, 1, None))
        self._gesture = 0
        self.dragging = False  # edits come at frame rate, so slow views wait for `drag_ended`
        self._notice = QTimer(self, singleShot=True, interval=_DRAG_NOTICE_MS)
        self._notice.timeout.connect(self.changed)

    @property
    def project(self) -> Project:
        return self._project

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        return self.path.parent if self.path else Path.home()

    @property
    def stem(self) -> str:
        """What files saved from the project are named after."""
        return self.path.stem if self.path else tr("Untitled")

    def edit(self, project: Project, description: str, merge_key: str | None = None) -> None:
        """Make `project` current. Consecutive edits with one `merge_key` are one undo step until `end_gesture`."""
        project = attached(project)
        if project == self._project:
            return
        gesture = None if merge_key is None else (merge_key, self._gesture)
        stack = self.undo_stack
        last = None if stack.isClean() or stack.canRedo() else stack.command(stack.index() - 1)
        # Not Qt's own merging: PySide keeps every merged command, and so a project a keystroke, for good.
        if gesture and isinstance(last, _Edit) and last.gesture == gesture:
            last.extend(project)
        else:
            stack.push(_Edit(self, project, description, gesture))

    def end_gesture(self) -> None:
        self._gesture += 1

    def set_dragging(self, dragging: bool) -> None:
        """During a drag `project` is always current, but `changed` is sent only some 14 times a second."""
        was, self.dragging = self.dragging, dragging
        if was and not dragging:
            if self._notice.isActive():
                self._notice.stop()
                self.changed.emit()
            self.drag_ended.emit()

    def reset(self, project: Project, path: Path | None) -> None:
        """Start afresh with another project, forgetting the history."""
        self.path = path
        self.undo_stack.clear()
        self._show(attached(project), (0, 1, None), replaced=True)
        self.opened.emit()

    @property
    def surface_index(self) -> int | None:
        return self._selection[0]

    @property
    def floor(self) -> int:
        return self._selection[1]

    @property
    def obstacle_index(self) -> int | None:
        return self._selection[2]

    @property
    def surface(self) -> Surface | None:
        return None if self.surface_index is None else self._project.surfaces[self.surface_index]

    @property
    def obstacle(self) -> Obstacle | None:
        return None if self.obstacle_index is None else self._project.obstacles[self.obstacle_index]

    def select_surface(self, index: int | None, floor: int = 1) -> None:
        self._select((index, floor, self.obstacle_index))

    def select_obstacle(self, index: int | None) -> None:
        self._select((self.surface_index, self.floor, index))

    def _select(self, selection: "_Selection") -> None:
        selection = _clamped(self._project, selection)
        if selection != self._selection:
            self._selection = selection
            self.end_gesture()
            self.selection_changed.emit()

    def _show(self, project: Project, selection: "_Selection", replaced: bool) -> None:
        # Both are set before any signal, so no view sees a selection outside the project.
        before = self._selection
        self._project, self._selection = project, _clamped(project, selection)
        if replaced:
            self.end_gesture()
            self.replaced.emit()
        if replaced or not self.dragging:
            self.changed.emit()
        elif not self._notice.isActive():
            self._notice.start()
        if self._selection != before:
            self.selection_changed.emit()


_Selection = tuple[int | None, int, int | None]  # surface, floor, obstacle


def _clamped(project: Project, selection: _Selection) -> _Selection:
    surface, floor, obstacle = selection
    surface = _within(surface or 0, len(project.surfaces))
    floors = 1 if surface is None else project.surfaces[surface].floors
    return surface, min(max(floor, 1), floors), _within(obstacle, len(project.obstacles))


def _within(index: int | None, count: int) -> int | None:
    return None if index is None or count == 0 else min(max(index, 0), count - 1)


class _Edit(QUndoCommand):
    def __init__(self, document: Document, after: Project, description: str, gesture: tuple[str, int] | None) -> None:
        super().__init__(description)
        self._document = document
        self._before = document.project
        self._after = after
        self.gesture = gesture
        self._undone = False

    def extend(self, after: Project) -> None:
        self._after = after
        if after == self._before:
            self.setObsolete(True)
            self._document.undo_stack.undo()  # only drops an obsolete command
        self._document._show(after, self._document._selection, replaced=False)

    def redo(self) -> None:
        self._document._show(self._after, self._document._selection, replaced=self._undone)

    def undo(self) -> None:
        self._undone = True
        self._document._show(self._before, self._document._selection, replaced=True)
