"""A table of results: the same one goes to the window, the terminal and CSV."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from sunchart.charts.money import money_digits, money_text
from sunchart.core.lengths import heading_in, power_in, rounded_down, unit_m
from sunchart.core.units import ENERGY_DIGITS, EnergyUnit, LengthUnit
from sunchart.files.writing.csv_file import csv_bytes

if TYPE_CHECKING:
    from sunchart.charts.chart import Edit

Cell = str | float | None


@dataclass(frozen=True)
class Column:
    title: str
    digits: int | None = None  # None for text
    is_limit: bool = False  # rounded down, so that the figure shown is safe
    currency: str | None = None  # money is shown as its currency is written, and is a plain number in CSV

    def text(self, value: Cell) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        if self.currency is not None:
            return money_text(value, self.currency)
        return f"{self.rounded(value):.{self.digits or 0}f}"

    def rounded(self, value: Cell) -> Cell:
        if value is None or isinstance(value, str):
            return value
        if self.is_limit:
            value = rounded_down(value, self.digits or 0)
        return round(float(value), self.digits) + 0 if self.digits else round(value)


@dataclass(frozen=True)
class Table:
    title: str
    columns: list[Column]
    rows: list[list[Cell]]
    edits: Sequence["Edit"] = ()  # what a click on each row does

    def with_lengths_in(self, unit: LengthUnit) -> "Table":
        """Converts the columns headed (m), (m²) or (m³)."""
        if unit == "m":
            return self
        sizes = [unit_m(unit) ** power_in(column.title) for column in self.columns]
        rows = [
            [
                cell if cell is None or isinstance(cell, str) or size == 1 else cell / size
                for cell, size in zip(row, sizes, strict=True)
            ]
            for row in self.rows
        ]
        columns = [replace(column, title=heading_in(column.title, unit)) for column in self.columns]
        return replace(self, columns=columns, rows=rows)

    def texts(self) -> list[list[str]]:
        return [[column.text(cell) for column, cell in zip(self.columns, row, strict=True)] for row in self.rows]

    def csv(self, about: list[tuple[str, str]]) -> bytes:
        """The heading row comes first, so that programs can read the file; what it is about follows the data."""
        rows = [[column.rounded(cell) for column, cell in zip(self.columns, row, strict=True)] for row in self.rows]
        return csv_bytes([[column.title for column in self.columns], *rows, [], [self.title], *about])


def energy_columns(names: list[str], unit: EnergyUnit, extra_digits: int) -> list[Column]:
    return [Column(f"{name} ({unit}/m²)", max(ENERGY_DIGITS[unit] + extra_digits, 0)) for name in names]


def money_column(name: str, currency: str) -> Column:
    return Column(f"{name} ({currency})" if currency else name, money_digits(currency), currency=currency)


def percent_column(name: str, digits: int = 1) -> Column:
    return Column(f"{name} (%)", digits)
