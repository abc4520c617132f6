"""Fields for one number, or a few that belong together."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QWidget

from sunchart.core.errors import FieldError, InputError
from sunchart.core.i18n import tr
from sunchart.core.lengths import FOOT_M, INCH_M
from sunchart.core.units import LengthUnit
from sunchart.gui.fields.binding import Binding
from sunchart.gui.fields.field import Field, indices_of, reason_of
from sunchart.gui.fields.line_edit import LineEdit
from sunchart.gui.fields.spelling import number_text as number_text
from sunchart.gui.fields.spelling import read_length_m, typed_length_text
from sunchart.gui.fields.spelling import read_number as read_number
from sunchart.gui.fields.text import LineField


def _step_in(unit: LengthUnit, step: float) -> float:
    """In feet, a round step near the metric one."""
    if unit == "m":
        return step
    return INCH_M if step < 0.25 else FOOT_M if step < 5 else 10 * FOOT_M


def _show_unit(box: LineEdit, unit: LengthUnit, text: str) -> None:
    box.set_unit("" if unit == "ft" and text else unit)  # feet and inches carry their own marks


class NumberField(LineField[Any]):
    """With `blank`, the words shown in an empty box, the number is optional and empty means None.

    With the unit "m" it is a length, shown in the project's unit and typed in any.
    """

    def __init__(
        self,
        label: str,
        tip: str,
        binding: Binding[Any],
        *,
        unit: str = "",
        step: float = 1.0,
        decimals: int = 6,
        whole: bool = False,
        blank: str = "",
    ) -> None:
        super().__init__(label, tip, binding, blank=blank, steps=True)
        self._step, self._decimals, self._whole, self._optional = step, decimals, whole, bool(blank)
        self.holds_lengths = unit == "m"
        self._exact: dict[str, float | None] = {}
        self.box.set_unit(unit)
        self.box.stepped.connect(self._take_steps)

    def display(self, value: float | None) -> None:
        text = typed_length_text(value, self.length_unit, self._decimals)
        if self.holds_lengths:
            self._exact = {text: value}  # typing a character and deleting it must not round the value
            _show_unit(self.box, self.length_unit, text)
        self.box.show_text(text)

    def read(self) -> float | None:
        if self._optional and not self.box.text().strip():
            return None
        text = self.box.text()
        if self.holds_lengths:
            return self._exact[text] if text in self._exact else read_length_m(text, self.length_unit)
        value = read_number(text)
        return int(value) if self._whole and value.is_integer() else value

    def stepped(self, value: float, steps: int) -> float:
        return round(value + steps * _step_in(self.length_unit, self._step), 9)

    def _take_steps(self, steps: int) -> None:
        value = self.binding.get(self.document.project)
        if value is None:
            return
        for candidate in (self.stepped(value, steps), value):  # a step past a limit stays at the last good value
            self.display(candidate)
            self.apply()
            if not self.wrong:
                break


class NumbersField(Field[tuple[float, ...]]):
    """One captioned box for each entry of a tuple."""

    def __init__(
        self,
        label: str,
        tip: str,
        binding: Binding[tuple[float, ...]],
        captions: Sequence[str],
        *,
        unit: str = "",
        step: float = 1.0,
        decimals: int = 6,
        columns: int = 3,
    ) -> None:
        super().__init__(label, tip, binding)
        self._step, self._decimals = step, decimals
        self.holds_lengths = unit == "m"
        self._exact: dict[tuple[int, str], float] = {}
        self.boxes: list[LineEdit] = []
        editor = QWidget()
        grid = QGridLayout(editor)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(5)
        grid.setVerticalSpacing(1)
        for index, caption in enumerate(captions):
            box = self._new_box(index, caption, unit)
            row, column = divmod(index, columns)
            grid.addWidget(caption_label(caption, box), 2 * row, column)
            grid.addWidget(box, 2 * row + 1, column)
            grid.setColumnStretch(column, 1)
            self.boxes.append(box)
        self.label_drop_px = grid.itemAt(0).sizeHint().height() + 1  # type: ignore[union-attr]
        self.set_editor(editor, self.boxes[0])

    def display(self, value: tuple[float, ...]) -> None:
        texts = [typed_length_text(number, self.length_unit, self._decimals) for number in value]
        # Editing one box must not round the others to what they show.
        self._exact = dict(zip(enumerate(texts), value, strict=True))
        for box, text in zip(self.boxes, texts or [""] * len(self.boxes), strict=True):
            if self.holds_lengths:
                _show_unit(box, self.length_unit, text)
            box.show_text(text)

    def read(self) -> tuple[float, ...]:
        return tuple(self.read_box(index) for index in range(len(self.boxes)))

    def read_box(self, index: int) -> float:
        text = self.boxes[index].text()
        if (index, text) in self._exact:
            return self._exact[index, text]
        try:
            return read_length_m(text, self.length_unit) if self.holds_lengths else read_number(text)
        except InputError as error:
            raise FieldError((index,), reason_of(error)) from None

    def mark(self, error: InputError | None) -> None:
        super().mark(error)
        culprit = indices_of(error)[:1]
        for index, box in enumerate(self.boxes):
            box.set_wrong(error is not None and culprit in ([], [index]))

    def _new_box(self, index: int, caption: str, unit: str) -> LineEdit:
        box = LineEdit(steps=True)
        box.set_unit(unit)
        box.setAccessibleName(f"{self.title}: {caption}")
        box.textEdited.connect(self.apply)
        box.left.connect(self.finish)
        box.cancelled.connect(self.cancel)
        box.stepped.connect(partial(self._take_steps, index))
        return box

    def _take_steps(self, index: int, steps: int) -> None:
        try:
            value = self.read_box(index)
        except InputError:
            return
        was_wrong = self.wrong
        for candidate in (round(value + steps * _step_in(self.length_unit, self._step), 9), value):
            text = typed_length_text(candidate, self.length_unit, self._decimals)
            if self.holds_lengths:
                self._exact[index, text] = candidate
            self.boxes[index].show_text(text)
            self.apply()
            if was_wrong or not self.wrong:
                break


class PointField(NumbersField):
    def __init__(self, label: str, tip: str, binding: Binding[Any], decimals: int = 6) -> None:
        super().__init__(label, tip, binding, (tr("East"), tr("North"), tr("Height")), unit="m", decimals=decimals)


def caption_label(text: str, box: LineEdit | None = None) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * 0.9)
    label.setFont(font)
    if box:
        label.setBuddy(box)
    return label


def number_in(box: QLineEdit, read: Callable[[str], float] = read_number) -> float:
    """For a box outside a form. A refusal names the box by its accessible name."""
    try:
        return read(box.text())
    except InputError as error:
        raise InputError(f"{box.accessibleName()}: {error}") from None
