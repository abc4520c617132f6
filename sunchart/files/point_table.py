"""A user's table of points: in the site's coordinates, or by longitude, latitude and altitude."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.core.project.value import MAX_COORDINATE_M
from sunchart.files.reading.columns import WORD_END, Layout, Quantity, find_layout, headed_layout
from sunchart.files.reading.location import line_error, naming_file
from sunchart.files.reading.tables import read_table

_LIMIT_MB = 200
_FURTHEST_M = 200_000  # as for buildings: the site's plane is flat
_COLUMNS = [Quantity(f"{axis}_m", rf"{axis}(?![^\W_])") for axis in "xyz"]
_ON_EARTH = [
    Quantity("longitude_deg", rf"(?:longitude|long|lon|lng|경도){WORD_END}", is_angle=True),
    Quantity("latitude_deg", rf"(?:latitude|lat|위도){WORD_END}", is_angle=True),
    Quantity("altitude_m", rf"(?:altitude|alt|elevation|표고|해발){WORD_END}"),
]


class Points(NamedTuple):
    site_m: Floats
    as_given: dict[str, Floats]  # the file's own columns, if they were not the site's coordinates


def read_points(path: str | Path, site: Site) -> Points:
    table = read_table(path, _LIMIT_MB)
    with naming_file(path):
        if not headed_layout(table, _COLUMNS) and (layout := headed_layout(table, _ON_EARTH)):
            return _from_earth(layout, site)
        layout = find_layout(table, _COLUMNS)
        points_m = np.array(layout.values()).T
        if len(far := np.flatnonzero((np.abs(points_m) > MAX_COORDINATE_M).any(axis=1))):
            reason = tr("this point is over {limit:g} km away; give metres east and north of the site")
            raise line_error(layout.body.lines[far[0]], reason.format(limit=MAX_COORDINATE_M / 1000))
    return Points(points_m, {})


def _from_earth(layout: Layout, site: Site) -> Points:
    from sunchart.files.georeference import WGS84, Georeference, parse_crs

    longitude_deg, latitude_deg, altitude_m = columns = np.array(layout.values())
    frame = Georeference(parse_crs(WGS84), site.latitude_deg, site.longitude_deg)
    points_m = np.column_stack([*frame.to_local_m(longitude_deg, latitude_deg), altitude_m - site.elevation_m])
    if len(far := np.flatnonzero(~(np.abs(points_m) <= _FURTHEST_M).all(axis=1))):
        reason = tr("this point is over {limit:g} km from the site; are longitude and latitude the right way round?")
        raise line_error(layout.body.lines[far[0]], reason.format(limit=_FURTHEST_M / 1000))
    return Points(points_m.round(4), {each.name: column for each, column in zip(_ON_EARTH, columns, strict=True)})
