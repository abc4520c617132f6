"""Samples of lidar, surface models and the terrain readers."""

import io
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import shapely

from sunchart.files.terrain import open_terrain
from sunchart.files.terrain.outlook import terrain_horizon
from sunchart.files.terrain.source import TerrainOptions
from tests import scans
from tests import weather_files as weather
from tests.builders import project

ARCINFO = "Projection UTM\nZone 31\nDatum WGS84\nUnits METERS\nZunits FEET\nParameters\n"
GRID = "ncols 3\nnrows 3\nxllcorner 499985\nyllcorner 4999985\ncellsize 10\n10 12 14\n11 12 13\n30 31 32\n"


def _cloud(**how):
    return lambda: scans.las(scans.points(per_m2=1, half_m=9), **how)


def _scan(path):
    return scans.imported(path, size_m=50).project


def _terrain(path):
    terrain = open_terrain(path)
    options = terrain and TerrainOptions(position=terrain.bounds.centre)
    return terrain and terrain_horizon(terrain, project(at=weather.SITE), options, "").horizon


def _prj(path):
    grid = path.with_suffix(".asc")
    grid.write_text(GRID)
    return _terrain(grid)


def _contours(name):
    """A Shapefile's several files come in a zip."""
    from pyogrio.raw import write

    rings = shapely.to_wkb([shapely.Point(scans.CENTRE).buffer(radius_m, 2).exterior for radius_m in (50, 100)])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        write(path, rings, [np.array([10, 30.5])], ["elev"], geometry_type="LineString", crs=scans.UTM)
        if name.endswith(".gpkg"):
            return path.read_bytes()
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
            for each in sorted(Path(folder).iterdir()):
                archive.writestr(zipfile.ZipInfo(each.name), each.read_bytes())
    return buffer.getvalue()


SAMPLES = {
    "cloud.las": (_cloud(), _scan),
    "cloud.laz": (_cloud(compress=True), _scan),
    "layered.laz": (_cloud(version="1.4", form=6, compress=True), _scan),
    "surface.tif": (lambda: scans.geotiff(lambda x, y: 100 + scans.tops_m(x, y), 10, 1.0), _scan),
    "N37E126.hgt": (lambda: (np.arange(121) ** 2 % 900).astype(">i2").tobytes(), _terrain),
    "arcinfo.prj": (lambda: ARCINFO, _prj),
    "contours.gpkg": (lambda: _contours("a.gpkg"), _terrain),
    "contours.zip": (lambda: _contours("a.shp"), _terrain),
}
