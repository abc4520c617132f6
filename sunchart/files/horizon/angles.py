"""A horizon's columns in degrees, whatever their headings measure them in."""

import math
import re
from collections.abc import Sequence

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.measures import Unit, UnknownUnit, unit_in, unit_named
from sunchart.files.horizon.convention import stated_convention
from sunchart.files.reading.columns import Layout, Quantity, heading_text
from sunchart.files.reading.location import excerpt

_SKYLINE = re.compile(r"elevation(?: ?\(.*?\))? *(.*)", re.IGNORECASE)
_TURN_GON = 400


def degrees_of(layout: Layout) -> tuple[list[list[float]], list[str]]:
    """The columns as azimuths and elevations, and a note on each that was converted."""
    columns = Layout(layout.body, (), layout.indices).values()
    notes: list[str] = []
    if not layout.header:
        return columns, notes
    headings = [layout.heading(quantity) for quantity in layout.indices]
    for number, heading in enumerate(headings):
        unit = _unit(heading, is_azimuth=number == 0, in_gon=360 < max(columns[0]) <= _TURN_GON)
        if unit and unit.symbol != "deg":
            columns[number] = [round(unit.to_base(value), 4) for value in columns[number]]
            words = tr("The column “{heading}” is in {unit}, and was converted to degrees.")
            notes.append(words.format(heading=excerpt(heading), unit=unit.symbol))
    if re.search("zenit|천정", headings[1]):
        columns[1] = [round(90 - value, 9) for value in columns[1]]
        notes.append(tr("The heights are zenith angles, counted down from overhead."))
    return columns, notes


def looks_like_radians(heights: Sequence[float]) -> bool:
    """Nobody measures so low a horizon to the thousandth of a degree."""
    return 0 < max(heights) <= math.pi / 2 and any(round(height, 2) != height for height in heights)


def suneye_skylines(layout: Layout) -> dict[str, list[float]]:
    """The heights of each single skyline, by its name."""
    found = {}
    for index, cell in enumerate(layout.header):
        if named := _SKYLINE.match(str(cell)):
            name = named[1][:40] if named[1] and named[1][:40] not in found else f"{named[1][:30]} {index + 1}".strip()
            found[name] = Layout(layout.body, (), {Quantity(heading_text(cell), "", True): index}).values()[0]
    return found


def _unit(heading: str, *, is_azimuth: bool, in_gon: bool) -> Unit | None:
    if re.search(r"[(\[_ ]grad\b", heading):  # a degree in German, and a gon in English
        is_german = re.search(r"azimut\b|höhe|hoehe|winkel|horizont\b", heading)
        if not (is_german or in_gon):
            reason = tr("“grad” in “{heading}” may mean degrees or gon; write “deg” or “gon”")
            raise InputError(reason.format(heading=excerpt(heading)))
        return unit_named("gon" if in_gon else "deg", "angle")
    try:
        unit = unit_in(heading, "angle")
    except UnknownUnit as error:
        if is_azimuth and stated_convention(heading):
            return None  # the words in brackets are about directions
        reason = tr("in the column “{heading}”, {reason}")
        raise InputError(reason.format(heading=excerpt(heading), reason=error)) from None
    is_bare_slope = not unit and re.match("slope|gradient|경사", heading)
    if is_bare_slope or (is_azimuth and unit and unit.symbol == "%"):
        reason = tr("the heading “{heading}” must state its unit, such as “(deg)”")
        raise InputError(reason.format(heading=excerpt(heading)))
    return unit
