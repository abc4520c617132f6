"""Fields that take a slope in degrees, in per cent or as 6/12."""

from collections.abc import Callable
from typing import Any

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.pitch import is_marked_as_pitch, parse_pitch_deg, slope_of
from sunchart.gui.fields.binding import Binding
from sunchart.gui.fields.number import NumberField
from sunchart.gui.fields.spelling import number_text

_STEEPEST_RATIO_DEG = 80


class PitchField(NumberField):
    """Its value is in degrees. Beside it stands the same slope in twelfths, or in per cent in a metric project."""

    def __init__(self, label: str, tip: str, binding: Binding[Any]) -> None:
        super().__init__(label, tip, binding, unit="°", decimals=2)

    def display(self, value: float | None) -> None:
        super().display(value)
        self._exact = {self.box.text(): value}

    def read(self) -> float | None:
        text = self.box.text()
        return self._exact[text] if text in self._exact else parse_pitch_deg(text)

    def refresh(self) -> None:
        super().refresh()
        self._show_other_form()

    def mark(self, error: InputError | None) -> None:
        super().mark(error)
        self._show_other_form()

    def reload(self) -> None:
        super().reload()
        self._show_other_form()

    def _show_other_form(self) -> None:
        project = self.document.project
        pitch_deg = self.binding.get(project)
        if self.wrong or not pitch_deg or pitch_deg > _STEEPEST_RATIO_DEG:
            self.box.set_unit("°")
        elif is_marked_as_pitch(self.box.text()):
            self.box.set_unit(f"= {number_text(pitch_deg, 2)}°")
        elif project.study.length_unit == "ft":
            self.box.set_unit(f"° = {number_text(12 * slope_of(pitch_deg), 1)}/12")
        else:
            self.box.set_unit(f"° = {number_text(100 * slope_of(pitch_deg), 1)} %")


class RiseField(NumberField):
    """A length that may be typed as a pitch, since 6/12 here does not mean six inches."""

    def __init__(self, binding: Binding[Any], rise_at_pitch_m: Callable[[float], float]) -> None:
        super().__init__(tr("Rise"), tr("From the eaves to the highest ridge"), binding, unit="m", step=0.5, decimals=3)
        self._rise_at_pitch_m = rise_at_pitch_m

    def read(self) -> float | None:
        text = self.box.text()
        return self._rise_at_pitch_m(parse_pitch_deg(text)) if is_marked_as_pitch(text) else super().read()
