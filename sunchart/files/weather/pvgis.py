"""PVGIS's typical years and hourly series, as CSV or JSON."""

import datetime as dt
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.reading.numbers import Cell
from sunchart.files.reading.tables import Table
from sunchart.files.series.cells import column_like, columns_like, data_rows, folded, measurements, row_with
from sunchart.files.series.stamps import read_stamps
from sunchart.files.weather.documents import at
from sunchart.files.weather.reading import Reading, Station, TerrainShade
from sunchart.files.weather.series import assemble

_TIME = r"time( ?\(utc\))?"
_VALUES = {"ghi": r"g\([hi]\)", "dni": r"gb\(n\)", "dhi": r"gd\([hi]\)", "temperature": "t2m", "wind": "ws10m"}
_ON_PLANE = r"g[bd]?\(i\)"
_STATED = re.compile(r"(latitude|longitude|elevation|irradiance time offset|slope)[^:]*:[, ]*([-+]?\d+(?:[.,]\d+)?)")


def read_pvgis_csv(table: Table) -> Reading | None:
    top = row_with(table, _TIME, r"g[bd]?\([hin]\)")
    if top is None:
        return None
    lines = (",".join(map(folded, row)) for row in table.rows[:top])
    stated = {found[1]: float(found[2].replace(",", ".")) for line in lines if (found := _STATED.match(line))}
    if not {"latitude", "longitude"} <= stated.keys():
        return None
    return _reading("PVGIS CSV", table.rows[top], table.below(top), stated, "likely")


def read_pvgis_json(document: Any) -> Reading | None:
    rows = at(document, "outputs", "tmy_hourly") or at(document, "outputs", "hourly")
    if not rows:
        return None
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise InputError(tr("the hours under “outputs” must be a list of records"))
    inputs = document.get("inputs")
    found = {key: at(inputs, "location", key) for key in ("latitude", "longitude", "elevation")}
    found["irradiance time offset"] = at(inputs, "location", "irradiance_time_offset")
    found["slope"] = at(inputs, "mounting_system", "fixed", "slope", "value")
    stated = {
        key: float(value) for key, value in found.items() if re.fullmatch(r"-?\d{1,6}(\.\d+)?(e-\d+)?", str(value))
    }
    if not {"latitude", "longitude"} <= stated.keys():
        raise InputError(tr("“inputs” needs a latitude and a longitude, as numbers"))
    used = at(inputs, "meteo_data", "use_horizon")
    shade: TerrainShade = "likely" if used is None else "included" if used else "absent"
    header = list(rows[0])
    body = Table([tuple(str(row.get(key, "")) for key in header) for row in rows], range(1, len(rows) + 1))
    try:
        return _reading("PVGIS JSON", header, body, stated, shade)
    except InputError as error:
        raise InputError(tr("in the list of hours, {reason}").format(reason=error)) from None


def offset_note(offset_h: float | None) -> str:
    if offset_h is None:
        return tr("The file states no time offset, so its light may be up to half an hour early.")
    return tr("Each stamp is moved by the file’s own offset of {hours:+g} h.").format(hours=offset_h)


def _reading(
    name: str, header: Sequence[Cell], body: Table, stated: Mapping[str, float], shade: TerrainShade
) -> Reading:
    time = column_like(header, _TIME)
    if time is None:
        raise InputError(tr("the date is missing"))
    is_series = any(re.fullmatch(_ON_PLANE, folded(cell)) for cell in header)
    if is_series and stated.get("slope") != 0:
        raise InputError(tr("this is the light on a tilted plane; ask PVGIS for a typical year, or for a slope of 0"))
    offset_h = stated.get("irradiance time offset")
    if abs(offset_h or 0) > 1:
        raise InputError(tr("the irradiance time offset must be within an hour, not {hours:g}").format(hours=offset_h))
    body = data_rows(body, header, time)
    values = measurements(body, columns_like(header, _VALUES | {"beam": r"gb\(i\)"}))
    stamps = read_stamps(body, [time])
    stamps = replace(stamps, clock_s=stamps.clock_s + round((offset_h or 0) * 3600))
    station = Station(stated["latitude"], stated["longitude"], stated.get("elevation"))
    reading = assemble(name, stamps, values, zone=dt.UTC, place="middle", station=station)
    if offset_h is not None or not is_series:  # a series has the offset in its minutes
        reading.assumptions.append(offset_note(offset_h))
    return replace(reading, terrain_shade=shade)
