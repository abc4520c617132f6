"""NASA POWER's hourly CSV and JSON. A row starts at its hour."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from sunchart.core.arrays import Floats
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.reading.tables import Table
from sunchart.files.series.cells import columns_like, data_rows, folded, measurements, row_with
from sunchart.files.series.stamps import Stamps, read_stamps
from sunchart.files.series.zones import fixed_zone
from sunchart.files.weather.documents import at, json_number, number_after, preamble, required_number, table_of_lists
from sunchart.files.weather.reading import Reading, Station
from sunchart.files.weather.series import assemble, is_enough_light
from sunchart.files.weather.units import named_unit

_PARAMETERS = {  # of two for one quantity, the later is preferred
    "ALLSKY_SFC_SW_DWN": "ghi",
    "ALLSKY_SFC_SW_DNI": "dni",
    "ALLSKY_SFC_SW_DIFF": "dhi",
    "T2M": "temperature",
    "WS2M": "wind",
    "WS10M": "wind",
}
_TIME = {"year": "year", "month": "mo", "day": "dy", "hour": "hr"}
_SPELLINGS = {"mj/hr": "MJ/m2/h", "kw-hr/m^2": "kWh/m2"}
_FILL = -999


def read_nasa_power_csv(table: Table) -> Reading | None:
    if "nasa/power" not in preamble(table, 5):
        return None
    if (top := row_with(table, *_TIME.values())) is None:
        raise _not_hourly()
    text, header = preamble(table, top), table.rows[top]
    position = (required_number(rf"{word}:? ", text, name) for word, name in _place_words())
    station = Station(next(position), next(position), number_after(r"elevation.*= ", text))
    found = columns_like(header, {name: folded(name) for name in _PARAMETERS})
    labels = {name: re.search(rf"^{name.lower()} .*\((.*)\)$", text, re.MULTILINE) for name in found}
    time = list(columns_like(header, _TIME).values())
    body = data_rows(table.below(top), header, time[0])
    standard = re.search(r"^dates.* in (\w+)", text, re.MULTILINE)
    stamps, units = read_stamps(body, time), {name: label[1] if label else "" for name, label in labels.items()}
    return _reading(
        "NASA POWER CSV", stamps, measurements(body, found), units, station, standard[1] if standard else ""
    )


def read_nasa_power_json(document: Any) -> Reading | None:
    series = at(document, "properties", "parameter")
    if not isinstance(series, dict) or "POWER" not in str(at(document, "header", "title")):
        return None
    position = at(document, "geometry", "coordinates")
    if not isinstance(position, list) or len(position) not in (2, 3):
        raise InputError(tr("“{name}” must be a number").format(name="coordinates"))
    longitude, latitude, *elevation = (json_number(each, "coordinates") for each in position)
    found = {name: series[name] for name in _PARAMETERS if isinstance(series.get(name), dict)}
    hours = sorted({hour for values in found.values() for hour in values})
    if not hours or len(hours[0]) != len("YYYYMMDDHH"):
        raise _not_hourly()
    body = table_of_lists({"time": hours} | {name: list(map(each.get, hours)) for name, each in found.items()})
    values = measurements(body, {name: index for index, name in enumerate(found, 1)})
    units = {name: str(at(document, "parameters", name, "units") or "") for name in found}
    station = Station(latitude, longitude, elevation[0] if elevation else None)
    standard = str(at(document, "header", "time_standard"))
    return _reading("NASA POWER JSON", read_stamps(body, [0]), values, units, station, standard)


def _place_words() -> list[tuple[str, str]]:
    return [("latitude", tr("latitude")), ("longitude", tr("longitude"))]


def _not_hourly() -> InputError:
    return InputError(tr("NASA POWER’s hourly ALLSKY_SFC_SW_DWN for one point is needed; download that"))


def _reading(
    name: str, stamps: Stamps, found: Mapping[str, Floats], labels: Mapping[str, str], station: Station, standard: str
) -> Reading:
    chosen = {key: parameter for parameter, key in _PARAMETERS.items() if parameter in found}
    if not is_enough_light(chosen):
        raise _not_hourly()
    if standard.upper() not in ("LST", "UTC"):
        raise InputError(tr("the header must say whether the times are in LST or UTC"))
    if unstated := [parameter for parameter in chosen.values() if not labels[parameter]]:
        raise InputError(tr("the header does not give the unit of {name}").format(name=unstated[0]))
    is_local = standard.upper() == "LST"
    units = {key: named_unit(key, _SPELLINGS.get(labels[each].lower(), labels[each])) for key, each in chosen.items()}
    values = {key: np.where(found[each] == _FILL, np.nan, found[each]) for key, each in chosen.items()}
    zone = fixed_zone(round(station.longitude_deg / 15) if is_local else 0)
    reading = assemble(name, stamps, values, zone=zone, place="start", units=units, station=station)
    if is_local:
        reading.assumptions.append(tr("LST is the whole-hour zone of the longitude, not the civil time."))
    if chosen.get("wind") == "WS2M":
        reading.assumptions.append(tr("The wind is from 2 m above the ground, and is used as it is."))
    return reading
