"""A slope as roofers write it: in degrees, in per cent, or as a rise over a run."""

import re
import unicodedata
from math import atan2, degrees, radians, tan

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr

_LONGEST = 40  # characters
_NUMBER = r"(\d+(?:[.,]\d*)?|[.,]\d+)"
_DEGREES = re.compile(rf"{_NUMBER} ?(°|deg|degrees?|도)?")
_PER_CENT = re.compile(rf"{_NUMBER} ?%")
_RATIO = re.compile(rf"{_NUMBER}(?:[ -](\d+)/([1-9]\d*))? ?(?:/|:|in|-in-) ?{_NUMBER}")


def parse_pitch_deg(text: str) -> float:
    """26.6, 26.6°, 50%, 6/12, 6:12, 6 in 12 or 6½:12. A ratio has the rise first. The result is 0 to 90."""
    spelling = _spelling(text)
    if found := _PER_CENT.fullmatch(spelling):
        return degrees(atan2(_number(found[1]), 100))
    if (found := _RATIO.fullmatch(spelling)) and _number(found[4]):
        return degrees(atan2(_number(found[1]) + int(found[2] or 0) / int(found[3] or 1), _number(found[4])))
    if (found := _DEGREES.fullmatch(spelling)) and _number(found[1]) <= 90:
        return _number(found[1])
    raise InputError(tr("enter a pitch from 0° to 90°, such as 26.6°, 50% or 6/12"))


def is_marked_as_pitch(text: str) -> bool:
    """Whether it is a pitch even where a length is expected."""
    spelling = _spelling(text)
    in_degrees = _DEGREES.fullmatch(spelling)
    return bool(_PER_CENT.fullmatch(spelling) or _RATIO.fullmatch(spelling) or (in_degrees and in_degrees[2]))


def slope_of(pitch_deg: float) -> float:
    """The rise for each unit of run."""
    return tan(radians(pitch_deg))


def _spelling(text: str) -> str:
    if len(text) > _LONGEST or any(each.isdigit() and not each.isdecimal() for each in text):
        return ""  # made plain, "3²" would be 32
    spaced = re.sub("(?=[¼-¾⅐-⅞])", " ", text.replace("º", "°").replace("˚", "°"))
    return " ".join(unicodedata.normalize("NFKC", spaced).replace("⁄", "/").lower().split())


def _number(text: str) -> float:
    return float(text.replace(",", "."))
