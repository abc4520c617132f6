"""TMY2, through pvlib: hour-ending rows of fixed width, in standard time."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.reading.location import line_error
from sunchart.files.reading.text import unified_newlines
from sunchart.files.series.stamps import Stamps, midnight_s, refuse
from sunchart.files.series.zones import fixed_zone
from sunchart.files.weather.reading import Reading, Station
from sunchart.files.weather.series import assemble

_HEADER = re.compile(
    r"\s*\d{5} (?P<name>.{0,40}?) (?P<place>[-+]?\d\d? +[NS] +\d\d? +\d\d? +[EW] +\d{1,3} +\d\d? +-?\d{1,4}) *[\r\n]",
    re.ASCII,
)
_FLAGGED_WIDTHS = (*[4] * 7, 2, 2, 4, 4, 3, 4, 3, 3, 4, 5)  # each value is followed by its source and uncertainty
_MOST_ROWS = 8784


def _number(width: int) -> str:
    """A pattern for a whole number that is set to the right of its field."""
    ways = (rf" {{{blanks}}}[-\d]\d{{{width - blanks - 1}}}" for blanks in range(width - 1))
    return rf"(?:{'|'.join(ways)}| {{{width - 1}}}\d)"


_ROW = re.compile(
    _number(2) * 4
    + _number(4) * 2
    + "".join(rf"{_number(width)}[ -~]\d" for width in _FLAGGED_WIDTHS)
    + r"\d{10}"
    + "".join(rf"{_number(width)}[ -~]\d" for width in (3, 3, 3, 2)),
    re.ASCII,
)


def is_tmy2(text: str) -> bool:
    return bool(_HEADER.match(text[:200]))


def read_tmy2(text: str) -> Reading:
    from pvlib import iotools

    header = _HEADER.match(text[:200])
    assert header
    zone = fixed_zone(float(header["place"].split()[0]))
    filled = [(n, line.rstrip()) for n, line in enumerate(unified_newlines(text).split("\n"), 1) if line.strip()][1:]
    if not 2 <= len(filled) <= _MOST_ROWS:
        raise InputError(tr("a TMY2 file needs 2 to {most:,} rows").format(most=_MOST_ROWS))
    lines, rows = [n for n, _ in filled], [row.lstrip().rjust(141) for _, row in filled]
    for line, row in zip(lines, rows, strict=True):
        if not _ROW.fullmatch(row):
            raise line_error(line, tr("the row does not have the 142 characters and the fields of TMY2"))
    year, month, day, hour = np.array([[row[n : n + 2] for n in (0, 2, 4, 6)] for row in rows], float).T
    refuse((hour < 1) | (hour > 24), lines, tr("the hour must be from 1 to 24"))
    stamps = Stamps(midnight_s(year, month, day, lines) + hour * 3600, lines)
    # pvlib reads only from a path, trips over a town's name of two words, and gives every row the first one's year.
    plain = [f"00000 TOWN XX {header['place']}", *(f" 88010101{row[8:]}" for row in rows)]
    with TemporaryDirectory() as folder:
        (path := Path(folder, "weather.tm2")).write_text("\n".join(plain), "ascii")
        frame, about = iotools.read_tmy2(path)
    values = {key: frame[key.upper()].to_numpy(float) for key in ("ghi", "dni", "dhi")}
    for key, name, missing in (("temperature", "DryBulb", 9999), ("wind", "Wspd", 999)):
        tenths = frame[name].to_numpy(float)
        values[key] = np.where(tenths == missing, np.nan, tenths / 10)
    station = Station(about["latitude"], about["longitude"], about["altitude"], " ".join(header["name"].split()))
    return assemble("TMY2", stamps, values, zone=zone, place="end", station=station)
