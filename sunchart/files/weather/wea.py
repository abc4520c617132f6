"""The .wea of Daysim and Radiance. Longitude and the zone's meridian are positive to the west."""

import re
from dataclasses import replace

import numpy as np

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.reading.tables import Table
from sunchart.files.series.cells import data_rows, measurements, text_of
from sunchart.files.series.stamps import read_yearless_stamps, refuse
from sunchart.files.series.zones import fixed_zone
from sunchart.files.weather.documents import number_after, preamble, required_number
from sunchart.files.weather.reading import Reading, Station
from sunchart.files.weather.series import assemble

_HEADER_ROWS = 12
_WIDTH = 5
_QUARTER_HOUR_DEG = 3.75


def read_wea(table: Table) -> Reading | None:
    lines = preamble(table, _HEADER_ROWS).split("\n")
    last = next((number for number, line in enumerate(lines) if "weather_data_file_units" in line), None)
    if last is None:
        return None
    text = preamble(table, last + 1)
    names = {"latitude": tr("latitude"), "longitude": tr("longitude"), "time_zone": tr("time zone")}
    latitude, west_deg, meridian_deg = (required_number(f"(?m)^{key} ", text, name) for key, name in names.items())
    if abs(meridian_deg - _QUARTER_HOUR_DEG * round(meridian_deg / _QUARTER_HOUR_DEG)) > 0.6:
        reason = tr("time_zone must be a meridian in degrees west, such as 75 or -15, not {value:g}")
        raise InputError(reason.format(value=meridian_deg))
    direct = {1.0: "dni", 2.0: "beam"}.get(number_after("weather_data_file_units ", text) or 0)
    if direct is None:
        raise InputError(tr("weather_data_file_units must be 1 or 2, for irradiance; illuminance cannot be used"))
    place = re.fullmatch(r"place (.*)", " ".join(map(text_of, table.rows[0])))
    station = Station(latitude, -west_deg, number_after("site_elevation ", text), place[1][:100] if place else "")

    body = data_rows(table.below(last), (), 0, _WIDTH)
    refuse(np.array([len(row) < _WIDTH for row in body.rows]), body.lines, tr("the row is cut short"))
    # Daysim's short steps run on past hour 24.
    hours = np.array(body.numbers(2)[0])
    over_h = (hours > 24) & (hours <= 25)
    times = [(*row[:2], float(hour)) for row, hour in zip(body.rows, hours - over_h, strict=True)]
    stamps = read_yearless_stamps(Table(times, body.lines), [0, 1, 2])
    stamps, values = replace(stamps, clock_s=stamps.clock_s + 3600 * over_h), measurements(body, {direct: 3, "dhi": 4})
    zone = fixed_zone(-round(meridian_deg / _QUARTER_HOUR_DEG) / 4)
    return assemble("Daysim WEA", stamps, values, zone=zone, place="middle", station=station)
