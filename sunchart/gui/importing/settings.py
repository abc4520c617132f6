"""The import's options. Each shows what was worked out until the user says otherwise."""

from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from sunchart.core.i18n import tr
from sunchart.core.lengths import heading_in
from sunchart.core.units import LengthUnit
from sunchart.files.buildings import ImportOptions
from sunchart.files.buildings.fields import numeric_fields
from sunchart.files.buildings.options import LOCAL
from sunchart.files.buildings.result import Buildings
from sunchart.files.buildings.source import Source
from sunchart.gui.fields.choice import ComboBox
from sunchart.gui.fields.number import number_in, number_text
from sunchart.gui.fields.spelling import read_length_m, typed_length_text
from sunchart.gui.importing.layers import LayerTable


def unit_names() -> dict[str, str]:
    return {tr("Metres"): "m", tr("Millimetres"): "mm", tr("Centimetres"): "cm", tr("Feet"): "ft", tr("Inches"): "in"}


class ImportSettings(QWidget):
    changed = Signal()

    def __init__(self, source: Source, take_site: bool, length_unit: LengthUnit = "m") -> None:
        super().__init__()
        self._source, usual = source, ImportOptions()
        self._length_unit = length_unit
        self._usual_m: dict[tuple[QLineEdit, str], float] = {}
        self._form = QFormLayout()
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.crs = self._box(tr("Coordinate system"), None, tr("An EPSG code, WKT or a PROJ string, or “local”"))
        unsaid = tr("The model’s own place") if source.origin else tr("None: a local drawing")
        self.crs.setPlaceholderText(tr("For example EPSG:5186") if source.is_map else unsaid)
        self.take_site = QCheckBox(tr("Take the site from the data"))
        self.take_site.setToolTip(tr("The site’s latitude, longitude and time zone become those of the data’s centre"))
        self.take_site.setChecked(take_site)
        self.take_site.toggled.connect(self.changed)
        self._form.addRow(self.take_site)
        units = unit_names()
        self.unit = self._choice(tr("Unit"), units | {tr("US survey feet"): "us-ft", tr("Yards"): "yd"})
        self.scale = self._box(tr("Scale"), usual.scale, tr("For a model that is not full size: 500 for 1:500"))
        self.up_axis = self._choice(tr("Up axis"), {"Z": "z", "Y": "y"})
        self.north = self._box(tr("North (°)"), None, tr("Clockwise from the top of the drawing"))
        self.north.setPlaceholderText("0")
        self.centre = self._choice(tr("Position"), {tr("As drawn"): False, tr("Centred, on the ground"): True})
        self.centre.setItemText(0, tr("Centred if far away"))
        self.glazing = QCheckBox(tr("Include glazed doors and curtain walls"))
        self.glazing.setToolTip(tr("Each glazed door and each pane of a curtain wall becomes a window too"))
        self.glazing.toggled.connect(self.changed)
        self._form.addRow(self.glazing)
        fields = {tr("None"): ""} | {name: name for name in numeric_fields(source.outlines)}
        self.height_field = self._choice(tr("Height field"), fields)
        self.height_unit = self._choice(tr("Heights in"), units)
        self.floors_field = self._choice(tr("Floors field"), fields)
        for choice, tip in {
            self.unit: tr("The unit that the file is drawn in"),
            self.up_axis: tr("Which of the model’s axes points to the sky"),
            self.centre: tr("Keep the file’s coordinates, or move its middle to the site’s origin"),
            self.height_field: tr("The attribute that holds each building’s height"),
            self.height_unit: tr("The unit of the file’s heights"),
            self.floors_field: tr("The attribute that holds the number of floors, used where there is no height"),
        }.items():
            choice.setToolTip(tip)
        self.floor_height = self._length_box(
            tr("Floor height (m)"), usual.floor_height_m, tr("Where only floors are known")
        )
        self.default_height = self._length_box(
            tr("Default height (m)"), usual.default_height_m, tr("Where nothing is known")
        )
        self.layers = LayerTable(source, length_unit)
        self.layers.itemChanged.connect(self.changed)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(self._form)
        column.addWidget(self.layers, 1)
        if source.format != "DXF" and len(source.layers) < 2:
            self.layers.hide()
            column.addStretch(1)
        self._has_fields = len(fields) > 1
        self.changed.connect(self._show_what_applies)
        self._show_what_applies()

    def options(self) -> ImportOptions:
        return ImportOptions(
            crs=self.crs.text().strip(),
            height_field=self.height_field.currentData(),
            floors_field=self.floors_field.currentData(),
            height_unit=self.height_unit.currentData() or "",
            floor_height_m=self._length_m(self.floor_height),
            default_height_m=self._length_m(self.default_height),
            unit=self.unit.currentData() or "",
            scale=number_in(self.scale),
            up_axis=self.up_axis.currentData() or "",
            north_deg=number_in(self.north) if self.north.text().strip() else None,
            centre=self.centre.currentData(),
            glazing=self.glazing.isChecked(),
            layers=self.layers.chosen(),
            layer_heights_m=self.layers.heights_m(),
        )

    @property
    def on_map(self) -> bool:
        crs = self.crs.text().strip()
        return crs != LOCAL and (self._source.is_map or bool(crs))

    @property
    def states_place(self) -> bool:
        """Whether the model's own word on where it is counts."""
        return self._source.origin is not None and not self._source.is_map and not self.crs.text().strip()

    def show_used(self, found: Buildings) -> None:
        if not self.north.text().strip():
            north_text = number_text(round(found.options.north_deg or 0.0, 2) + 0)
            self.north.setPlaceholderText(tr("{choice} (automatic)").format(choice=north_text))
        for name in ("unit", "up_axis", "height_field", "height_unit", "floors_field"):
            choice: ComboBox = getattr(self, name)
            if choice.currentIndex() == 0:
                used = choice.itemText(choice.findData(getattr(found.options, name))) or getattr(found.options, name)
                choice.setItemText(0, tr("{choice} (automatic)").format(choice=used))
        if found.crs_name and not self.crs.text():
            self.crs.setPlaceholderText(found.crs_name)

    def _show_what_applies(self) -> None:
        source, on_map = self._source, self.on_map
        designs = [each.design for each in source.faces if each.design]
        groups: list[tuple[list[QWidget], bool]] = [
            ([self.take_site], on_map or self.states_place),
            ([self.unit, self.scale], not (source.is_map and on_map)),
            ([self.north, self.centre], not on_map),
            ([self.up_axis], bool(source.faces) and not designs),
            ([self.glazing], any(window.is_glazing for each in designs for window in each.windows)),
            ([self.height_field, self.height_unit, self.floors_field], self._has_fields),
            ([self.floor_height, self.default_height], bool(source.outlines)),
        ]
        for widgets, applies in groups:
            for widget in widgets:
                self._form.setRowVisible(widget, applies)

    def _box(self, label: str, number: float | None, tip: str) -> QLineEdit:
        box = QLineEdit("" if number is None else number_text(number))
        box.setAccessibleName(label)
        box.setToolTip(tip)
        box.textChanged.connect(self.changed)
        self._form.addRow(label, box)
        return box

    def _length_box(self, label: str, usual_m: float, tip: str) -> QLineEdit:
        box = self._box(heading_in(label, self._length_unit), None, tip)
        with QSignalBlocker(box):
            box.setText(typed_length_text(usual_m, self._length_unit))
        self._usual_m[box, box.text()] = usual_m  # left alone, it imports the same in feet as in metres
        return box

    def _length_m(self, box: QLineEdit) -> float:
        return self._usual_m.get((box, box.text())) or number_in(box, partial(read_length_m, unit=self._length_unit))

    def _choice(self, label: str, choices: dict[str, Any]) -> ComboBox:
        choice = ComboBox()
        choice.setAccessibleName(label)
        choice.addItem(tr("Automatic"))
        for words, value in choices.items():
            choice.addItem(words, value)
        choice.currentIndexChanged.connect(self.changed)
        self._form.addRow(label, choice)
        return choice
