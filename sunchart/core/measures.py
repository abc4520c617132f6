"""The one table of units that users' files may state, and finding a unit in a heading or a label.

`unit_in` gives None when no unit is stated, and raises `UnknownUnit` when one is stated that is not in the table.
"""

import math
import re
import unicodedata
from typing import Any, Literal, NamedTuple

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr

FOOT_M, INCH_M, SURVEY_FOOT_M = 0.3048, 0.0254, 1200 / 3937
Kind = Literal["length", "angle", "light", "temperature", "speed", "voltage"]


class Unit(NamedTuple):
    """`size` is in metres, degrees, °C, m/s or mV. For light it is in W/m², or in Wh/m² if `is_energy`."""

    symbol: str
    size: float
    zero: float = 0.0
    is_energy: bool = False
    period: str = ""  # "day", "month" or "year", if an energy is stated for one

    def to_base(self, values: Any) -> Any:
        """A number or an array in the unit of `size`. A slope in per cent must be a single number."""
        if self.symbol == "%":
            return math.degrees(math.atan(values / 100))
        return values * self.size + self.zero


class UnknownUnit(InputError):
    def __init__(self, text: str, kind: Kind) -> None:
        self.text = text[:40]
        reason = tr("the unit “{unit}” is not known here; use {known}")
        super().__init__(reason.format(unit=self.text, known=_USUAL[kind]))


_USUAL: dict[Kind, str] = {
    "length": "m, cm, mm, ft, in",
    "angle": "deg, rad, gon, mil",
    "light": "W/m², Wh/m², kWh/m², MJ/m²",
    "temperature": "°C, °F, K",
    "speed": "m/s, km/h, mph, kn",
    "voltage": "mV, µV, V",
}
_METRE = "metre metres meter meters metern metro metros metri"
_TABLE: dict[Kind, dict[Unit, str]] = {
    "length": {
        Unit("m", 1.0): f"{_METRE} mtr masl mamsl magl 미터 米 公尺 メートル м метр метры метров метрах",
        Unit("mm", 0.001): "밀리미터 밀리 毫米 ミリ ミリメートル мм " + re.sub(r"\b(?=m)", "milli", _METRE),
        Unit("cm", 0.01): "센티미터 센티 厘米 公分 センチ センチメートル см " + re.sub(r"\b(?=m)", "centi", _METRE),
        Unit("dm", 0.1): "дм " + re.sub(r"\b(?=m)", "deci", _METRE),
        Unit("km", 1000.0): "킬로미터 千米 公里 キロメートル км " + re.sub(r"\b(?=m)", "kilo", _METRE),
        Unit("ft", FOOT_M): "' foot feet ift intlft internationalfoot internationalfeet fuss pied pieds pie pies "
        "piede piedi pes voet 피트 英尺 フィート фут футы футов футах",
        Unit("us-ft", SURVEY_FOOT_M): "ftus sft usfoot usfeet footus feetus surveyft surveyfoot surveyfeet "
        "ussurveyft ussurveyfoot ussurveyfeet footussurvey",
        Unit("in", INCH_M): "\" '' ins inch inches zoll pouce pouces pulgada pulgadas pollice pollici polegada "
        "polegadas 인치 英寸 インチ дюйм дюймы дюймов дюймах",
        Unit("yd", 0.9144): "yds yard yards yarda yardas 야드 码 ヤード ярд ярды",
        Unit("mi", 1609.344): "mile miles 마일 英里",
        Unit("dam", 10.0): "decametre decameter",
        Unit("hm", 100.0): "hectometre hectometer",
        Unit("um", 1e-6): "μm micron microns",
        Unit("thou", INCH_M / 1000): "",
        Unit("us-in", SURVEY_FOOT_M / 12): "ussurveyinch",
        Unit("us-yd", SURVEY_FOOT_M * 3): "ussurveyyard",
        Unit("us-mi", SURVEY_FOOT_M * 5280): "ussurveymile",
    },
    # A bare "grad" is left out: it is a degree in German and a gon in English.
    "angle": {
        Unit("deg", 1.0): "° degs degree degrees decimaldegrees dd degre degres grado grados gradi grau graus graden "
        "도 度 град градус градусы градусах",
        Unit("rad", 180 / math.pi): "rads radian radians radiant radianes radianti 라디안 弧度 ラジアン рад",
        Unit("mrad", 0.18 / math.pi): "milliradian milliradians",
        Unit("gon", 0.9): "gons grads gradian gradians neugrad",
        Unit("mil", 360 / 6400): "mils 밀",
        Unit("%", math.nan): "percent pct prozent 퍼센트",
    },
    "temperature": {
        Unit("°C", 1.0): "c degc degreec degreesc celsius °celsius degreecelsius degreescelsius gradc 섭씨 도 °с",
        Unit("°F", 5 / 9, -160 / 9): "f degf degreef degreesf fahrenheit degreesfahrenheit 화씨",
        Unit("K", 1.0, -273.15): "°k degk kelvin",
    },
    "speed": {
        Unit("m/s", 1.0): "ms ms1 mps m/sec meterspersecond metrespersecond м/с 米/秒",
        Unit("km/h", 1 / 3.6): "kmh kmh1 kph kmph km/hr км/ч",
        Unit("mph", 0.44704): "mi/h mp/h milesperhour",
        Unit("kn", 1852 / 3600): "kt kts knot knots knoten 노트",
        Unit("ft/s", FOOT_M): "fps",
    },
    "voltage": {
        Unit("mV", 1.0): "millivolt millivolts",
        Unit("uV", 0.001): "μv microvolt microvolts",
        Unit("V", 1000.0): "volt volts",
    },
}
_WATTS = {"W": 1.0, "kW": 1000.0, "mW": 0.001}
_WATT_HOURS = {"Wh": 1.0, "kWh": 1000.0, "J": 1 / 3600, "kJ": 1 / 3.6, "MJ": 1000 / 3.6}
_WATT_HOURS |= {"cal": 4.1868 / 3600, "kcal": 4.1868 / 3.6, "Btu": 1055.05585262 / 3600}
_AREAS_M2 = {"m": 1.0, "cm": 1e-4, "ft": FOOT_M**2}
_PERIODS = {"d": "day", "day": "day", "일": "day", "日": "day", "tag": "day", "mo": "month", "month": "month"}
_PERIODS |= {"월": "month", "a": "year", "y": "year", "yr": "year", "year": "year", "년": "year"}
_PER_HOUR = {"s": 3600.0, "min": 60.0, "h": 1.0, "hr": 1.0, "hour": 1.0}
_LIGHT = re.compile(r"([km]?w|k?wh|[km]?j|k?cal|btu)(?:/|per)?(?:(c?m|ft)2|sq(m|ft))(?:(?:/|per)?([^\W\d]+)1?)?")
# Words that say how something is measured, and so are no unit.
_REMARKS = re.compile(
    r"[adhlnesrwxyzα-ω]|d[hxyz]|[a-z]{3,}\d+|from|to|of|the|at|in|en|true|grid|north|south|east|west|up|down|(?:east|north)ing|(?:anti|counter)?"
    r"clockwise|c?cw|positive|negative|above|below|over|ground|sea|level|eye|site|local|agl|a?m?sl|horizontal|vertical|"
    r"slope|relative|absolute|diff|difference|angle|approx|measured|optional|avg|average|mean|min|max|total|sum|"
    r"hourly|daily|monthly|instant|global|direct|diffuse|normal|ghi|dni|dhi|air|dry|bulb|wgs|utm|"
    r"coord(?:inate)?s?|pos|position|offset|error|miss|value|top|base|roof|eaves|ridge|building|obstacle|node|point|"
    r"centre|center|pivot|target|sun|solar|apparent|zenith|height|distance|azimuth|elevation|altitude|smp|raw|"
    r"heading|bearing|compass|"
    r"(?:[진정]?[동서남북](?:쪽|향)?|기준|에서|부터|시계|방향|수평|지상|해발|평균|합계|차이?|각|좌표|값|높이|거리|방위|고도)+"
)
_BRACKETS = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_TOKEN = re.compile(r"(?:[a-z°μ%'\"]|(?<=[a-z])[\d/^*·.-]+)+|[^\W\d_a-z]+(?:/[^\W\d_a-z]+)?")
_LEVEL = re.compile(r"(?<![a-z\d^*-])\d+(?:\.\d+)? ?c?m(?![a-z/\d])")  # the height of a sensor, as in "wind 10 m"
_REFERENCE = re.compile(r"(?<![a-z])(?:to|of|from|above|over|at)[ _](?:the[ _])?[a-z]+")  # as in "distance to school"


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).casefold()
    return text.translate(str.maketrans("′’”−⁄∕èéêí", "''\"-//eeei"))


def _key(text: str) -> str:
    return re.sub(r"[\s_.·⋅*^()-]", "", _plain(text))


_BY_KEY = {
    kind: {_key(word): unit for unit, words in units.items() for word in (unit.symbol, *words.split())}
    for kind, units in _TABLE.items()
}
METRES_PER = {unit.symbol: unit.size for unit in _TABLE["length"]}


def unit_named(label: str, kind: Kind) -> Unit | None:
    """The unit that the whole label spells, such as "US survey foot" or "W m**-2". None if it spells none."""
    key = _key(label[:80])
    return _light_unit(key) if kind == "light" else _BY_KEY[kind].get(key)


def unit_of(label: str, kind: Kind) -> Unit | None:
    """For a label that holds nothing but a unit. None if it is blank; `UnknownUnit` if it is not known."""
    label = label.strip().strip("[]- ")
    if label and not (unit := unit_named(label, kind)):
        raise UnknownUnit(label, kind)
    return unit if label else None


def unit_in(heading: str, kind: Kind, name: str | None = None) -> Unit | None:
    """The unit in a heading such as "Height (ft)", "dist_mm" or "GHI in W/m²". None if it states none.

    What stands in brackets, or after "in", must be a unit or a plain remark such as "from north". If `name`, a pattern
    for the words that name the quantity, is given and there are no brackets, that holds for all after the name.
    """
    text = _plain(heading[:300]).strip()
    if name and not _BRACKETS.search(text) and (named := re.match(rf"(?:{name})[a-z]*", text)):
        text, parts = "", [text[named.end() :]]
    else:
        parts = _BRACKETS.findall(text) + re.findall(r"[ _](?:in|en|в)[ _]([^(\[]+)$", text)
        text = _BRACKETS.sub(" ", text)
    found = {unit for part in parts for unit in _units_among(part, kind)}
    first = _TOKEN.search(text)
    # A first word is the quantity's name, and "in" within a name is no inch.
    found = found or set(_units_among(text[first.end() :] if first else "", kind))
    if len(found) > 1:
        raise UnknownUnit(", ".join(sorted(unit.symbol for unit in found)), kind)
    if found:
        return found.pop()
    for part in parts:
        words = _TOKEN.findall(_REFERENCE.sub(" ", _LEVEL.sub(" ", part)))
        if unknown := [word for word in words if not _is_remark(word)]:
            raise UnknownUnit(" ".join(unknown), kind)
    return unit_named(text, kind) if kind == "light" else None


def split_unit(cell: str, kind: Kind) -> tuple[str, Unit | None]:
    """A cell such as "12.5 ft" as its figure and its unit. Any other cell comes back whole."""
    found = re.fullmatch(r"([^a-zA-Z'\"′″]*\d\.?)\s*([^\d\s.,].{0,24})", cell[:80])
    unit = unit_named(found[2], kind) if found else None
    return (found[1], unit) if found and unit else (cell, None)


def _is_remark(word: str) -> bool:
    return bool(_REMARKS.fullmatch(word)) or all(map(_REMARKS.fullmatch, re.findall(r"[^\d.-]+", word)))


def _units_among(text: str, kind: Kind) -> list[Unit]:
    """The longest runs of words that spell a unit, so that "US survey feet" is not "feet"."""
    if whole := unit_named(text, kind):
        return [whole]
    words = _TOKEN.findall(_LEVEL.sub(" ", text))
    if kind in ("length", "angle"):
        words = [part for word in words for part in re.split(r"-|^/", word) if part]
    units, start = [], 0
    while start < len(words):
        for end in range(min(len(words), start + 5), start, -1):
            is_preposition = words[start:end] == ["in"] and end < len(words) and not _REMARKS.fullmatch(words[end])
            if not is_preposition and (unit := unit_named("".join(words[start:end]), kind)):
                units.append(unit)
                start = end - 1
                break
        start += 1
    return units


def _light_unit(key: str) -> Unit | None:
    key = re.sub(r"^(?:langleys?|ly)", "cal/cm2", key).replace("вт/м", "w/m")
    if not (found := _LIGHT.fullmatch(re.sub("^(k?)w(?:atts?)?(?:hours?|hr)", r"\1wh", key).replace("watts", "w"))):
        return None
    area, per = found[2] or found[3], found[4] or ""
    amount = next(each for each in _WATTS | _WATT_HOURS if each.lower() == found[1])
    symbol, size = f"{amount}/{area}2", (_WATTS | _WATT_HOURS)[amount] / _AREAS_M2[area]
    if amount in _WATTS:
        return None if per else Unit(symbol, size)
    if per in _PER_HOUR:
        return Unit(f"{symbol}/{per}", size * _PER_HOUR[per])
    return Unit(symbol, size, is_energy=True, period=_PERIODS.get(per, "")) if not per or per in _PERIODS else None
