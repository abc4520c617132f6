"""Finding a horizon's columns among a table's titles, comments and legends."""

import re
from collections import Counter
from collections.abc import Sequence

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.horizon.reading import NotAHorizon
from sunchart.files.reading.columns import Layout, Quantity, find_column, heading_text
from sunchart.files.reading.location import excerpt, line_error
from sunchart.files.reading.numbers import Cell, is_number, plain_text
from sunchart.files.reading.tables import Table, surplus_cells_text

_AZIMUTH = r"(?:horizon[ _]?)?(?:a$|az(?:$|[\W_]|im)|acimut|bearing|compass|direction|방위)"
_STAND_INS = r"|zenit|천정|slope|gradient|경사"
_ELEVATION = (
    r"h_hor|h$|el(?:$|[\W_]|ev)|élév|alt(?:$|[\W_]|itu|ura|ezza)|height|hauteur|höhe|average elev|(?:지형 ?)?고도|앙각"
    r"|horizon(?:t?(?:$| ?[(\[])|t?[ _]?(?:el|h|angle|deg))"
)
# Slips and blanks count as figures, so that their rows are refused and not skipped as remarks.
_FIGURE = re.compile(r"[+-]?[.,]?\d[\d.,]*(?:\D{0,3}|\w[\d.,]*)|nan|#?n/?a|#[a-z/0]+[!?]|-?inf|null", re.IGNORECASE)
_SLIP = re.compile(r"[^:=]*\d[^:=]*|[^:=]{1,3}|north|south", re.IGNORECASE)  # but not a label, such as "Albedo"
_PVGIS_COLUMNS = 6  # the horizon, then the sun at both solstices

Row = Sequence[Cell]


def horizon_layout(table: Table) -> Layout:
    """Azimuth and elevation in that order, or elevation alone."""
    azimuth, elevation = (
        Quantity(tr("azimuth"), _AZIMUTH, True),
        Quantity(tr("elevation"), _ELEVATION + _STAND_INS, True),
    )
    average = Quantity(tr("elevation"), "average elev", True)
    kept = [number for number, row in enumerate(table.rows) if _is_data(row) or not _is_comment(row)]
    data = [number for number in kept if _is_data(table.rows[number])]
    if not data:
        raise NotAHorizon(tr("there are no rows of numbers"))
    body = [number for number in kept if data[0] <= number <= data[-1]]
    rows, lines = [table.rows[number] for number in body], [table.lines[number] for number in body]
    for top in reversed(range(max(data[0] - 3, 0), data[0])):
        header = table.rows[top]
        if _names(header, azimuth) and _names(header, elevation) and (layout := _headed(header, rows, lines)):
            _check_slips(table, [*range(top + 1, data[0]), data[-1] + 1], len(_filled(rows[0])))
            # A slope or a zenith angle stands in only where there is no elevation.
            choices = (average, Quantity(elevation.name, _ELEVATION, True), elevation)
            elevation = next(each for each in choices if _names(header, each))
            indices = {quantity: find_column(layout.header, quantity) or 0 for quantity in (azimuth, elevation)}
            _check_headings(layout.header, indices[elevation])
            return Layout(layout.body, _with_units(layout.header, table.rows[top + 1 : data[0]]), indices)

    rows = [_filled(row) for row in rows]
    if len(rows) == 1 and len(rows[0]) > 2 and len(table.rows) < 10:
        rows, lines = [[cell] for cell in rows[0]], lines * len(rows[0])
    width = Counter(map(len, rows)).most_common(1)[0][0]
    is_pvgis = width == _PVGIS_COLUMNS and str(rows[0][0]).startswith("-180")
    if (width > 2 and not is_pvgis) or len(body) - len(data) > max(3, len(body) / 50):
        reason = tr("expected azimuth and elevation, or heights alone; a header row can say which column is which")
        raise NotAHorizon(str(line_error(lines[0], reason)))
    _check_widths(rows, lines, width)
    _check_slips(table, [data[0] - 1, data[-1] + 1], width)
    return Layout(Table(rows, lines), (), {azimuth: 0, elevation: 1} if width > 1 else {elevation: 0})


def remarks(table: Table) -> list[str]:
    """The lines that are not data."""
    return [" ".join(str(cell) for cell in row if cell != "") for row in table.rows if not _is_data(row)]


def _headed(header: Row, rows: list[Row], lines: list[int]) -> Layout | None:
    """None if the words are a title, and do not match the columns."""
    header = header[1:] if header[0] == "#" and len(header) > len(rows[0]) else header
    if [cell != "" for cell in header[:2]] != [cell != "" for cell in rows[0][:2]] or "" in rows[0][1:2]:
        # Tabs repeated to line the columns up.
        header, rows = _filled(header), [_filled(row) for row in rows]
        if len(header) == len(rows[-1]):
            _check_widths(rows, lines, len(header))
    if len(header) > len(rows[0]):
        header = [cell for cell in header if not re.fullmatch(r"[(\[]\S*[)\]]", str(cell))] or header
    if len(_filled(header)) > max(map(len, rows)) + 1:
        return None
    for row, line in zip(rows, lines, strict=True):
        if _filled(row[len(header) :]):
            raise line_error(line, surplus_cells_text())
    return Layout(Table(rows, lines), header, {})


def _check_headings(header: Row, elevation_index: int) -> None:
    if any(re.match(r"dist|거리", str(cell), re.IGNORECASE) for cell in header) and re.match(
        r"height", str(header[elevation_index]), re.IGNORECASE
    ):
        raise NotAHorizon(tr("a table of distances and heights is a surveyed obstacle; load it as one"))
    if re.search(r"[(\[_ ](?:m|ft)[)\]]?$", str(header[elevation_index])):
        reason = tr("the column “{heading}” must be in {unit}")
        raise InputError(reason.format(heading=excerpt(header[elevation_index]), unit=tr("degrees")))


def _with_units(header: Row, below: Sequence[Row]) -> Row:
    """With the row of units that may stand under the headings."""
    if len(below) != 1 or len(below[0]) != len(header) or _is_comment(below[0]):
        return header
    return [f"{name} ({str(unit).strip('()[]')})" for name, unit in zip(header, below[0], strict=True)]


def _check_slips(table: Table, numbers: Sequence[int], width: int) -> None:
    """A mistyped row at either end of the data must not pass for a remark."""
    for number in numbers:
        if not 0 <= number < len(table.rows) or _is_comment(table.rows[number]):
            continue
        cells = _filled(table.rows[number])
        if len(cells) == width > 1 and any(map(is_number, cells[1:])) and _SLIP.fullmatch(str(cells[0])):
            reason = tr("“{text}” is not a number; correct the row, or start it with # if it is a remark")
            raise line_error(table.lines[number], reason.format(text=excerpt(cells[0])))


def _check_widths(rows: list[Row], lines: list[int], width: int) -> None:
    for row, line in zip(rows, lines, strict=True):
        if len(row) != width:
            reason = tr("“{text}” does not have the {width} numbers of the other rows")
            raise line_error(line, reason.format(text=excerpt(" ".join(map(str, row))), width=width))


def _names(header: Row, quantity: Quantity) -> bool:
    return any(re.match(quantity.heading, heading_text(cell)) for cell in header)


def _filled(row: Row) -> Row:
    """Without blanks, and without a comment at the end."""
    end = next((index for index, cell in enumerate(row) if index and re.match(r"#(?: |$)", str(cell))), len(row))
    return [cell for cell in row[:end] if cell != ""]


def _is_comment(row: Row) -> bool:
    return str(row[0]).startswith(("#", "//", "```"))


def _is_data(row: Row) -> bool:
    figures = [is_number(cell) or bool(_FIGURE.fullmatch(plain_text(str(cell)))) for cell in _filled(row)]
    if not figures or (_is_comment(row) and not figures[0]):
        return False
    # A row may start with a name, but "Latitude: 46.1" is not one.
    return 2 * sum(figures) >= len(figures) if figures[0] else len(figures) > 2 and all(figures[1:])
