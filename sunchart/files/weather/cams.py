"""The CAMS radiation service and McClear: sums over periods that are written as start/end.

pvlib's reader is not used, because it takes true solar time for UTC.
"""

import datetime as dt
import re

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.reading.tables import Table
from sunchart.files.series.cells import columns_like, data_rows, measurements, row_with, text_of
from sunchart.files.series.stamps import read_stamps, refuse
from sunchart.files.weather.documents import number_after, preamble, required_number
from sunchart.files.weather.reading import Reading, Station
from sunchart.files.weather.series import assemble, is_enough_light
from sunchart.files.weather.solar_time import from_solar_time
from sunchart.files.weather.units import named_unit

_LIGHT = {"ghi": "ghi", "dni": "bni", "dhi": "dhi"}


def read_cams(table: Table) -> Reading | None:
    if (top := row_with(table, "# ?observation period")) is None:
        return None
    text, header = preamble(table, top), table.rows[top]
    latitude = required_number(r"# ?latitude[^:]*: ", text, tr("latitude"))
    longitude = required_number(r"# ?longitude[^:]*: ", text, tr("longitude"))
    station = Station(latitude, longitude, number_after(r"# ?altitude[^:]*: ", text))
    if not (clock := re.search(r"time reference: (universal|true solar)", text)):
        raise InputError(tr("the header’s time reference must be universal time or true solar time"))
    columns = columns_like(header, _LIGHT)
    if is_clear_sky := not is_enough_light(columns):
        columns = columns_like(header, {key: f"clear sky {name}" for key, name in _LIGHT.items()})

    body = data_rows(table.below(top), header, 0)
    periods = Table([text_of(cell).split("/") for cell in body.column(0)], body.lines)
    starts, ends = read_stamps(periods, [0]), read_stamps(periods, [1])
    label = re.search(r'uom: ?"?([^"\n\[]+)', text)
    units = dict.fromkeys(columns, named_unit("ghi", label[1] if label else "Wh/m2"))
    name, values = "CAMS McClear" if is_clear_sky else "CAMS", measurements(body, columns)
    reading = assemble(name, starts, values, zone=dt.UTC, place="start", units=units, station=station)
    wrong = ends.clock_s - starts.clock_s != reading.weather.step_s
    refuse(wrong, body.lines, tr("this period is not as long as the time between the rows"))
    if is_clear_sky:
        reading.warnings.append(
            tr("This weather has no clouds: it gives the most a year can bring, not a typical one.")
        )
    return from_solar_time(reading) if clock[1] == "true solar" else reading
