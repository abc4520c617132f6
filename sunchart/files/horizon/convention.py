"""Where a file's azimuths start and which way they run."""

import re
from typing import Literal, NamedTuple, get_args

from sunchart.core.i18n import tr
from sunchart.files.reading.numbers import plain_text

Cardinal = Literal["north", "east", "south", "west"]
CARDINALS: tuple[Cardinal, ...] = get_args(Cardinal)

_POINT = r"north|east|south|west|[nesw]"
_ZERO = re.compile(
    rf"(?<![\d.])0 ?(?:°|deg)? ?(?:=|:|is|at) ?({_POINT})\b|\b({_POINT}) ?(?:=|:|is) ?0(?![\d.])"
    r"|(?:from|azimuth)[ _](north|south)(?![a-z])|clockwise from (east|west)\b"
    r"|from (east|west),? \(?(?:anti|counter|c?cw)"
    r"|\((?:0°? ?(north|south)|(north|south) ?0°?)[,;)]|(north|south) ?기준"
)
_OTHER_WORDS = {
    "north": r"[정진]?북(?:쪽|향)?|[正真]?北|\bnord(?:en)?\b|\bnorte\b",
    "east": r"정?동(?:쪽|향)?(?= ?=)|(?<==)동|[東东]|\bost(?:en)?\b|\beste?\b",
    "south": r"정?남(?:쪽|향)?|[正真]?南|\bs(?:ü|ue?)d(?:en)?\b|\bsu[rl]\b",
    "west": r"정?서(?:쪽|향)?(?= ?=)|(?<==)서|西|\bwesten\b|\bo(?:uest|este|vest)\b",
    "anticlockwise": r"반시계|gegen den uhrzeigersinn",
}
_QUARTER = re.compile(rf"(-?)(?<!\d)90 ?(?:°|deg)? ?= ?({_POINT})\b|\b({_POINT}) ?= ?\+?(-?)90(?!\d)")


class Convention(NamedTuple):
    zero: Cardinal
    clockwise: bool = True

    @property
    def zero_deg(self) -> float:
        return 90.0 * CARDINALS.index(self.zero)

    @property
    def words(self) -> str:
        names = (tr("north"), tr("east"), tr("south"), tr("west"))
        zero = CARDINALS.index(self.zero)
        if self.clockwise:
            return tr("0° is {zero}, 90° is {next} (clockwise)").format(zero=names[zero], next=names[(zero + 1) % 4])
        return tr("0° is {zero}, 90° is {next} (anticlockwise)").format(zero=names[zero], next=names[zero - 1])


FROM_NORTH, FROM_SOUTH = Convention("north"), Convention("south")
CONVENTIONS = tuple(Convention(CARDINALS[zero], clockwise) for clockwise in (True, False) for zero in (0, 2, 1, 3))


def stated_convention(text: str) -> Convention | None:
    """What words such as "0 = S, 90 = W" or "from north" say, if they say one thing."""
    text = " ".join(plain_text(text).casefold().split())
    for word, others in _OTHER_WORDS.items():
        text = re.sub(others, word, text)
    zeros = {"nesw".index("".join(match)[0]) for match in _ZERO.findall(text)}
    if len(zeros) != 1:
        return None
    zero = zeros.pop()
    clockwise = not re.search(r"(?:counter|anti)[- ]?clockwise|\bccw\b", text)
    if side := re.search(r"\b(east|west)(?: is|ward)? (positive|negative)", text):
        is_next = CARDINALS.index(side[1]) == (zero + 1) % 4
        clockwise = is_next == (side[2] == "positive")
    if quarter := _QUARTER.search(text):
        is_next = "nesw".index((quarter[2] or quarter[3])[0]) == (zero + 1) % 4
        clockwise = is_next != bool(quarter[1] or quarter[4])
    return Convention(CARDINALS[zero], clockwise)
