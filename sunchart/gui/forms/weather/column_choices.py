"""The boxes of the column-and-unit dialog."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QWidget

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project.climate import WeatherColumns
from sunchart.gui.fields.columns import StampChoices, add_choice, column_choices

_NO_YEAR = 4  # the forms of a stamp go by their number of columns


class ColumnChoices(QWidget):
    changed = Signal()

    def __init__(self, names: Sequence[str], site_zone: str, first: Mapping[str, Any]) -> None:
        super().__init__()
        self._left, self._right = QFormLayout(), QFormLayout()
        sides = QHBoxLayout(self)
        sides.setContentsMargins(0, 0, 0, 0)
        sides.setSpacing(24)
        for side in (self._left, self._right):
            side.setSpacing(6)
            sides.addLayout(side, 1)
        columns = column_choices(names)

        time = list(first["time"])
        forms = {1: tr("One column"), 2: tr("A date and a time column"), 5: tr("Year, month, day, hour, minute")}
        forms[_NO_YEAR] = tr("Month, day, hour, minute (no year)")
        form = _NO_YEAR if not first.get("has_year", True) else 5 if len(time) > 2 else len(time)
        self.time_form = self._box(self._left, tr("&Stamps are in"), forms, form)
        self.time = [self._box(self._left, " ", columns, name) for name in [*time, *[None] * 5][:5]]
        stamps = StampChoices(self._left, site_zone, first.get("date_order"), first["timezone"], first["stamp"])
        self.date_order, self.zone, self.stamp = stamps.boxes
        for box in stamps.boxes:
            box.currentTextChanged.connect(self.changed)

        light = {
            "ghi": tr("&Global horizontal (GHI)"),
            "dni": tr("Direct &normal (DNI)"),
            "dhi": tr("&Diffuse horizontal (DHI)"),
        }
        self.quantities = {key: self._box(self._right, label, columns, first.get(key)) for key, label in light.items()}
        units = {unit: unit.replace("2", "²") for unit in ("W/m2", "kW/m2")}
        for unit in ("Wh/m2", "kWh/m2", "J/m2", "kJ/m2", "MJ/m2", "J/cm2", "kcal/m2", "cal/cm2"):
            units[unit] = tr("{unit} in each step").format(unit=unit.replace("2", "²"))
        self.unit = self._box(self._right, tr("Their &unit"), units, first["unit"])
        for key, label in {"temperature": tr("&Air temperature (°C)"), "wind": tr("&Wind speed (m/s)")}.items():
            self.quantities[key] = self._box(self._right, label, columns, first.get(key))
        self.time_form.currentIndexChanged.connect(self._show_time_rows)
        self._show_time_rows()
        self._explain()

    def roles(self) -> dict[str, str]:
        """What each chosen column is used as."""
        words = {"ghi": "GHI", "dni": "DNI", "dhi": "DHI", "temperature": tr("Temperature"), "wind": tr("Wind")}
        roles = {box.currentData(): label for box, label in zip(self.time, self._time_labels(), strict=False)}
        return roles | {box.currentData(): words[key] for key, box in self.quantities.items()}

    def columns(self) -> WeatherColumns:
        labels = self._time_labels()
        time = [box.currentData() for box in self.time[: len(labels)]]
        has_year = self.time_form.currentData() != _NO_YEAR
        if None in time[: 4 if has_year else 3]:
            raise InputError(tr("Choose the column for “{part}”.").format(part=labels[time.index(None)]))
        return WeatherColumns.checked(
            time=[name for name in time if name],
            has_year=has_year,
            unit=self.unit.currentData(),
            date_order=self.date_order.currentData() if len(labels) <= 2 else None,
            timezone=self.zone.currentText().strip(),
            stamp=self.stamp.currentData(),
            **{key: box.currentData() for key, box in self.quantities.items()},
        )

    def _box(self, form: QFormLayout, label: str, choices: Mapping[Any, str], chosen: object) -> QComboBox:
        box = add_choice(form, label, "", choices, chosen)
        box.currentTextChanged.connect(self.changed)
        return box

    def _explain(self) -> None:
        self.time_form.setToolTip(tr("Over how many columns the date and time are spread"))
        self.unit.setToolTip(tr("The unit of the three columns of sunlight"))
        for box in (*self.time, *self.quantities.values()):
            box.setToolTip(tr("The column of the file that holds this"))
        for key in ("temperature", "wind"):
            self.quantities[key].setToolTip(tr("If the column’s heading states another unit, that one is used"))

    def _time_labels(self) -> list[str]:
        return {
            1: [tr("Date and time")],
            2: [tr("Date"), tr("Time")],
            _NO_YEAR: [tr("Month"), tr("Day"), tr("Hour"), tr("Minute")],
            5: [tr("Year"), tr("Month"), tr("Day"), tr("Hour"), tr("Minute")],
        }[self.time_form.currentData()]

    def _show_time_rows(self) -> None:
        labels = self._time_labels()
        for index, box in enumerate(self.time):
            self._left.setRowVisible(box, index < len(labels))
        for box, label in zip(self.time, labels, strict=False):
            self._left.labelForField(box).setProperty("text", label)
        self._left.setRowVisible(self.date_order, len(labels) <= 2)
