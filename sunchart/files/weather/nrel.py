"""NREL's formats: TMY3, and the CSV of the NSRDB and SAM."""

from sunchart.core.i18n import tr
from sunchart.core.project.climate import StampPlace
from sunchart.core.units import DAY_S
from sunchart.files.reading.location import line_error
from sunchart.files.reading.numbers import is_number
from sunchart.files.reading.tables import Table
from sunchart.files.series.cells import columns_like, data_rows, measurements, row_with, stated_number, text_of
from sunchart.files.series.stamps import read_stamps
from sunchart.files.series.zones import fixed_zone
from sunchart.files.weather.reading import Reading, Station
from sunchart.files.weather.series import assemble
from sunchart.files.weather.units import UNIT_AFTER, heading_units, named_unit

_TMY3_TIME = {"date": r"date ?\(mm/dd/yyyy\)", "time": r"time ?\(hh:mm\)"}
_TMY3_VALUES = {
    **{key: rf"{key} ?\(w/m\^?2\)" for key in ("ghi", "dni", "dhi")},
    "temperature": r"dry[- ]?bulb ?\(c\)",
    "wind": r"wspd ?\(m/s\)",
}
_SAM_PLACE = {"latitude": "lat(itude)?", "longitude": "lon(g|gitude)?|lng", "zone": "tz|time ?zone"}
_SAM_DETAILS = {"elevation": "el(ev|evation)?|altitude|site elevation", "city": "city", "source": "source"}
_SAM_TIME = {"year": "year|yr", "month": "month|mo", "day": "day", "hour": "hour|hr", "minute": "min(ute)?"}
_SAM_NAMES = {
    "ghi": r"ghi?|global( horizontal( irradiance)?)?",
    "dni": r"dni?|beam|direct( \(beam\))? normal( irradiance)?",
    "dhi": r"dhi|df|diffuse( horizontal( irradiance)?)?",
    "temperature": r"tdry|tamb|temp air|(air )?temp(erature)?|dry bulb( temp(erature)?)?|ambient( temp(erature)?)?",
    "wind": r"wspd|ws|wind ?speed|windvel",
}
_SAM_VALUES = {key: f"({names}){UNIT_AFTER}" for key, names in _SAM_NAMES.items()}
_SAM_UNITS = {key: f"({names}) units" for key, names in _SAM_NAMES.items()}


def read_tmy3(table: Table) -> Reading | None:
    top = row_with(table, *_TMY3_TIME.values())
    above = [n for n, row in enumerate(table.rows[: top or 0]) if is_number(row[0]) and any(map(is_number, row[3:7]))]
    if top is None or not above:  # without the station's line, it is a table like any other
        return None
    names = tr("time zone"), tr("latitude"), tr("longitude"), tr("elevation")
    zone_h, *position = (stated_number(table, above[-1], 3 + n, name) for n, name in enumerate(names))
    station = Station(position[0], position[1], position[2], text_of(table.rows[above[-1]][1])[:100])
    header = table.rows[top]
    time = list(columns_like(header, _TMY3_TIME).values())
    body = data_rows(table.below(top), header, time[0])
    values = measurements(body, columns_like(header, _TMY3_VALUES))
    return assemble(
        "TMY3", read_stamps(body, time, "mdy"), values, zone=fixed_zone(zone_h), place="end", station=station
    )


def read_sam(table: Table) -> Reading | None:
    names = row_with(table, *_SAM_PLACE.values())
    top = row_with(table, *list(_SAM_TIME.values())[:4])
    if names is None or top is None or top < names + 2:
        return None
    about = columns_like(table.rows[names], _SAM_PLACE | _SAM_DETAILS)
    stated = [*map(text_of, table.rows[names + 1]), *[""] * len(table.rows[names])]
    latitude, longitude, zone_h = (
        stated_number(table, names + 1, about[key], text_of(table.rows[names][about[key]])) for key in _SAM_PLACE
    )
    elevation, city, source = (stated[about[key]].strip("-") if key in about else "" for key in _SAM_DETAILS)
    elevation_m = stated_number(table, names + 1, about["elevation"], tr("elevation")) if elevation else None

    header = table.rows[top]
    time, columns = columns_like(header, _SAM_TIME), columns_like(header, _SAM_VALUES)
    if "ghi" not in columns and not {"dni", "dhi"} <= columns.keys():
        raise line_error(table.lines[top], tr("a column of GHI is needed, or else both DNI and DHI"))
    body = data_rows(table.below(top), header, time["year"])
    stamps = read_stamps(body, list(time.values()))
    # SAM takes the sun at the stamp if there are minutes, and half an hour into the hour if not.
    place: StampPlace = "middle" if "minute" in time else "start"
    if "minute" not in time and stamps.clock_s[0] % DAY_S == 3600 and max(body.numbers(time["hour"])[0]) == 24:
        place = "end"
    labels = {key: stated[index] for key, index in columns_like(table.rows[names], _SAM_UNITS).items()}
    units = {key: named_unit(key, label) for key, label in labels.items() if key in columns and label.strip("-")}
    return assemble(
        "NSRDB CSV" if "nsrdb" in source.lower() else "SAM CSV",
        stamps,
        measurements(body, columns),
        zone=fixed_zone(zone_h),
        place=place,
        units=units | heading_units(header, columns),
        station=Station(latitude, longitude, elevation_m, city[:100]),
    )
