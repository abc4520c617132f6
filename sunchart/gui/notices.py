"""The bar that tells what a reader or a save did on its own, and the menu of text encodings."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QMenu, QPushButton, QWidget

from sunchart.core.i18n import tr
from sunchart.files.notices import listen
from sunchart.files.reading.encodings import encoding_names, hints, preview
from sunchart.gui.document import Document

_MOST_SHOWN = 3


class EncodingMenu(QMenu):
    """Each entry shows words of the last file as that encoding would read them."""

    chosen = Signal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Text encoding"), parent)
        group = QActionGroup(self)
        self.choices = {key: group.addAction(self.addAction("")) for key in ("", *encoding_names())}
        for key, action in self.choices.items():
            action.setCheckable(True)
            action.triggered.connect(partial(self._choose, key))
        self.aboutToShow.connect(self._show_previews)
        self._show_previews()

    def _show_previews(self) -> None:
        for key, name in {"": tr("Automatic"), **encoding_names()}.items():
            words = preview(hints.sample, key).replace("&", "&&") if key else ""
            self.choices[key].setText(f"{name}\t{words}" if words else name)
            self.choices[key].setChecked(key == hints.encoding)

    def _choose(self, key: str, _checked: bool = True) -> None:
        hints.encoding = key
        self.chosen.emit(encoding_names().get(key, tr("Automatic")))


class NoticeBar(QFrame):
    """It stays until it is closed, since a message in the status bar is soon replaced."""

    _heard = Signal(str)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self._document = document
        self._texts: list[str] = []
        self.label = QLabel()
        self.label.setTextFormat(Qt.TextFormat.PlainText)
        self.label.setWordWrap(True)
        self.encodings = EncodingMenu(parent)
        self.encodings.chosen.connect(self._tell_of_choice)
        self.encoding_button, self.close_button = QPushButton(tr("Text encoding")), QPushButton(tr("Close"))
        self.encoding_button.setToolTip(tr("How to read files that are not in Unicode"))
        self.encoding_button.setMenu(self.encodings)
        self.close_button.setToolTip(tr("Hide this notice"))
        self.close_button.clicked.connect(self._clear)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 4, 8, 4)
        row.addWidget(self.label, 1)
        row.addWidget(self.encoding_button)
        row.addWidget(self.close_button)
        self._heard.connect(self._add)  # a signal, because files are read off the window's thread
        stop = listen(self._hear)
        self.destroyed.connect(lambda: stop())
        document.changed.connect(self._hint_site)
        self._hint_site()
        self._clear()

    def _hear(self, text: str) -> None:
        self._heard.emit(text)

    def _hint_site(self) -> None:
        hints.timezone = self._document.project.site.timezone

    def _add(self, text: str) -> None:
        self._texts = [*(each for each in self._texts if each != text), text][-_MOST_SHOWN:]
        self.label.setText("\n".join(self._texts))
        if any(name in text for name in encoding_names().values()):
            self.encoding_button.show()
        self.show()

    def _tell_of_choice(self, name: str) -> None:
        self._texts = []
        words = tr("Text encoding from now on: {name}. Undo the import, and load the file again.")
        self._add(words.format(name=name))

    def _clear(self) -> None:
        self._texts = []
        self.encoding_button.hide()
        self.hide()
