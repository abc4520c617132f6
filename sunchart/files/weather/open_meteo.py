"""Open-Meteo's CSV and JSON. Light is the mean of the step before its stamp, unless its name ends in `_instant`."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project.climate import StampPlace
from sunchart.files.reading.numbers import Cell, is_number
from sunchart.files.reading.tables import Table
from sunchart.files.series.cells import columns_like, data_rows, folded, measurements, row_with, stated_number
from sunchart.files.series.stamps import Stamps, read_stamps, refuse
from sunchart.files.series.zones import fixed_zone
from sunchart.files.weather.documents import at, json_number, table_of_lists
from sunchart.files.weather.reading import Reading, Station
from sunchart.files.weather.series import assemble, is_enough_light
from sunchart.files.weather.units import UNIT_AFTER, heading_units, named_unit

_PLACE = ("latitude", "longitude", "utc offset seconds")
_LIGHT = {
    "ghi": "shortwave radiation",
    "dni": "direct normal irradiance",
    "dhi": "diffuse radiation",
    "beam": "direct radiation",
}
_AIR = {"temperature": "temperature 2m" + UNIT_AFTER, "wind": "wind ?speed 10m" + UNIT_AFTER}
_LATEST_UNIX_S = 4.1e9


def read_open_meteo_csv(table: Table) -> Reading | None:
    top = row_with(table, *_PLACE)
    if top is None or top + 1 == len(table.rows):
        return None
    if folded(table.rows[top][0]) == "location id":
        raise several_places()
    about = columns_like(table.rows[top], {key: key for key in (*_PLACE, "elevation")})
    latitude, longitude, offset_s = (stated_number(table, top + 1, about[key], key) for key in _PLACE)
    has_height = "elevation" in about and any(map(is_number, table.rows[top + 1][about["elevation"] :][:1]))
    elevation_m = stated_number(table, top + 1, about["elevation"], tr("elevation")) if has_height else None
    # Current, 15-minute, hourly and daily values follow each other, each under its own headings.
    tops = [n for n, row in enumerate(table.rows) if str(row[0])[:4].lower() == "time" and n > top]
    blocks = [
        (table.rows[first], Table(table.rows[first + 1 : end], table.lines[first + 1 : end]))
        for first, end in zip(tops, [*tops[1:], len(table.rows)], strict=False)
    ]
    return _reading("Open-Meteo CSV", blocks, Station(latitude, longitude, elevation_m), offset_s)


def read_open_meteo_json(document: Any) -> Reading | None:
    if isinstance(document, list) and document and at(document[0], "utc_offset_seconds") is not None:
        if len(document) > 1:
            raise several_places()
        document = document[0]
    if at(document, "utc_offset_seconds") is None:
        return None
    keys = "latitude", "longitude", "utc_offset_seconds"
    latitude, longitude, offset_s = (json_number(document.get(key), key) for key in keys)
    elevation_m = json_number(document["elevation"], "elevation") if document.get("elevation") is not None else None
    blocks: list[tuple[Sequence[Cell], Table]] = []
    for name in ("minutely_15", "hourly"):
        if at(document, name, "time") is not None:
            lists = {"time": None} | document[name]
            header = [f"{key} ({at(document, f'{name}_units', key) or ''})".removesuffix(" ()") for key in lists]
            blocks.append((header, table_of_lists(lists)))
    return _reading("Open-Meteo JSON", blocks, Station(latitude, longitude, elevation_m), offset_s)


def several_places() -> InputError:
    return InputError(tr("the file holds several places; download one place by itself"))


def _light_columns(header: Sequence[Cell]) -> tuple[dict[str, int], StampPlace] | None:
    kinds: dict[str, StampPlace] = {"": "end", " instant": "middle"}
    for ending, place in kinds.items():
        columns = columns_like(header, {key: name + ending + UNIT_AFTER for key, name in _LIGHT.items()})
        if is_enough_light(columns):
            return columns, place
    return None


def _reading(name: str, blocks: list[tuple[Sequence[Cell], Table]], station: Station, offset_s: float) -> Reading:
    usable = [
        (header, body, found) for header, body in blocks if len(body.rows) > 1 and (found := _light_columns(header))
    ]
    if not usable:
        reason = tr("there is no hourly or 15-minute “{name}”; download the data again with it, from one model")
        raise InputError(reason.format(name="shortwave_radiation"))
    header, body, (columns, place) = usable[-1]  # the hourly values, which often reach further
    columns |= columns_like(header, _AIR)
    body = data_rows(body, header, 0)
    zone = fixed_zone(offset_s / 3600)
    if str(body.rows[0][0]).isdecimal():
        unix_s = np.array(body.numbers(0)[0])
        refuse((unix_s < 0) | (unix_s > _LATEST_UNIX_S), body.lines, tr("this is not a Unix time"))
        stamps = Stamps(unix_s + offset_s, body.lines)
    else:
        stamps = read_stamps(body, [0])
    units = {"wind": named_unit("wind", "km/h")} | heading_units(header, columns)
    reading = assemble(name, stamps, measurements(body, columns), zone=zone, place=place, units=units, station=station)
    if len(usable) > 1:
        reading.assumptions.append(tr("The file has both hourly and 15-minute light; the hourly values are used."))
    return reading
