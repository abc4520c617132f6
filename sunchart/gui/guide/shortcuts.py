"""Help's list of keys."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QWidget

from sunchart.core.i18n import tr


def _keys() -> dict[str, str]:
    return {
        "Ctrl+Shift+N": tr("Start a task"),
        "F2": tr("The task’s next step"),
        "Alt+1 … Alt+8": tr("The forms on the left"),
        "Ctrl+1 … Ctrl+5": tr("The groups of views: Day, Year, Site, Rights, PV"),
        "Ctrl+PgUp, Ctrl+PgDown": tr("The views of a group"),
        "Tab, Shift+Tab, Space": tr("Move between fields and buttons, and press one"),
        "↑ ↓, Esc": tr("In a field: step the number, or take the typing back"),
        "R, P, T, W, C, V": tr("In the plan: rectangle, polygon, tree, window, collector, select"),
        "G, M, S": tr("In the plan: fill a roof, remove or restore modules, wire strings"),
        "← ↑ → ↓, Enter": tr("In the plan: move the tool’s cross and click, or move the selection"),
        "+, −, F": tr("In the plan: zoom in, zoom out, show everything"),
        "Ctrl+T": tr("Show the figures behind the chart"),
        "Ctrl+E, Ctrl+P": tr("Export the picture, or the PDF report"),
        "Ctrl+Z, Ctrl+Y": tr("Undo and redo"),
    }


class ShortcutsDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keyboard shortcuts"))
        rows, bold = QFormLayout(self), self.font()
        rows.setHorizontalSpacing(18)
        bold.setBold(True)
        for keys, meaning in _keys().items():
            label = QLabel(keys)
            label.setFont(bold)
            rows.addRow(label, QLabel(meaning))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        rows.addRow(buttons)


def show_shortcuts(parent: QWidget) -> None:
    dialog = ShortcutsDialog(parent)
    dialog.finished.connect(dialog.deleteLater)
    dialog.show()
