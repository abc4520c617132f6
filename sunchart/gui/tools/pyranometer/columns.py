"""The dialog that asks which columns of a logger's table hold what."""

from collections.abc import Sequence

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.files.logger.columns import LoggerColumns, guess_roles, guess_times, offered_unit, role_names
from sunchart.files.series.grid import Grid
from sunchart.gui.dialogs import ok_cancel
from sunchart.gui.fields import Note
from sunchart.gui.fields.columns import StampChoices, add_choice, column_choices, table_preview
from sunchart.gui.fields.field import reason_of, sentence

_TIME_PARTS = 5


class LoggerDialog(QDialog):
    """Opens on the `former` choices, and on guesses for the rest. `option` is a further question."""

    def __init__(
        self,
        parent: QWidget,
        name: str,
        grid: Grid,
        roles: Sequence[str],
        site: Site,
        former: LoggerColumns | None = None,
        option: QCheckBox | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Columns of {file}").format(file=name))
        self._grid, self.option_chosen = grid, bool(option and option.isChecked())
        self._names = column_choices(grid.names)
        self._left, self._right = QFormLayout(), QFormLayout()
        self._add_roles(roles, former)
        self._add_times(site, former or LoggerColumns(time=guess_times(grid), timezone=site.timezone))
        preview = table_preview(grid)
        preview.setHorizontalHeaderLabels(grid.names)
        preview.resizeColumnsToContents()
        self.problem = Note(warning=True)
        buttons = ok_cancel(self)
        sides = QHBoxLayout()
        sides.setSpacing(24)
        for side in (self._left, self._right):
            side.setSpacing(6)
            sides.addLayout(side, 1)
        column = QVBoxLayout(self)
        column.addWidget(preview, 1)
        column.addWidget(Note(tr("Check each choice, above all the units and the zone of the logger’s clock.")))
        column.addLayout(sides)
        if option:
            option.toggled.connect(self._choose_option)
            column.addWidget(option)
        column.addWidget(self.problem)
        column.addWidget(buttons)
        self.resize(860, 560)

    def columns(self) -> LoggerColumns:
        named = {role: name for role, box in self.roles.items() if (name := box.currentData())}
        if lacking := [role for role in self.roles if role not in named and role != "zenith"]:
            raise InputError(tr("Choose the column for “{part}”.").format(part=role_names()[lacking[0]]))
        return LoggerColumns(
            named,
            tuple(box.currentData() for box in self.time[: self._time_count()]),
            self.units["test"].currentData(),
            self.units["reference"].currentData() if "reference" in self.units else "mV",
            self.zone.currentText().strip(),
            self.stamp.currentData(),
            self.date_order.currentData(),
        )

    def show_problem(self, error: InputError) -> None:
        self.problem.set_text(sentence(reason_of(error)))

    def _choose_option(self, chosen: bool) -> None:
        self.option_chosen = chosen

    def _add_roles(self, roles: Sequence[str], former: LoggerColumns | None) -> None:
        named = {role: names[0] for role, names in guess_roles(self._grid).items()} | dict(
            former.named if former else {}
        )
        units = {"mV": "mV", "uV": "µV", "V": "V", "W/m2": "W/m²"}
        self.roles: dict[str, QComboBox] = {}
        self.units: dict[str, QComboBox] = {}
        for role in roles:
            tip = tr("Optional: without it, the zenith follows from the times and the project’s site")
            tip = tip if role == "zenith" else tr("The column that holds these readings")
            box = self.roles[role] = add_choice(self._left, role_names()[role], tip, self._names, named.get(role))
            if role in ("test", "reference"):
                unit = offered_unit(self._grid, named.get(role))
                if former and role in former.named:
                    unit = former.test_unit if role == "test" else former.reference_unit
                self.units[role] = add_choice(self._left, tr("Its unit"), tr("What the logger wrote"), units, unit)
                box.activated.connect(lambda _, role=role: self._guess_unit(role))

    def _guess_unit(self, role: str) -> None:
        unit = offered_unit(self._grid, self.roles[role].currentData())
        self.units[role].setCurrentIndex(self.units[role].findData(unit))

    def _add_times(self, site: Site, first: LoggerColumns) -> None:
        tip = tr("A column of stamps; a date and a time column; or year, month, day, hour and minute")
        self.time = [
            add_choice(self._right, tr("and in") if part else tr("Times are in"), tip, self._names, name)
            for part, name in enumerate([*first.time, *[None] * _TIME_PARTS][:_TIME_PARTS])
        ]
        stamps = StampChoices(self._right, site.timezone, first.date_order, first.timezone, first.stamp)
        self.date_order, self.zone, self.stamp = stamps.boxes
        self.stamp.setToolTip(tr("The sun is taken at mid-step"))
        for box in self.time:
            box.currentIndexChanged.connect(self._show_time_rows)
        self._show_time_rows()

    def _time_count(self) -> int:
        return next((part for part, box in enumerate(self.time) if not box.currentData()), _TIME_PARTS)

    def _show_time_rows(self) -> None:
        count = self._time_count()
        for part, box in enumerate(self.time):
            self._right.setRowVisible(box, part <= count)
        for box in (self.date_order, self.zone, self.stamp):
            self._right.setRowVisible(box, count > 0)
