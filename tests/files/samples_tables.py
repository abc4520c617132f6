"""Samples of drawings, meshes and small tables for the fuzzing test."""

import base64
import json
import struct
import tempfile
import zipfile
from io import BytesIO
from pathlib import Path

import numpy as np

from sunchart.files.buildings import read_buildings
from sunchart.files.heliostat_tables import read_field, read_spots
from sunchart.files.logger.columns import LoggerColumns, guess_roles, guess_times, guess_unit
from sunchart.files.logger.table import logger_grid_from_file, read_readings
from sunchart.files.obstacle_file import load_obstacles
from sunchart.files.windows.sheet import sheet_of
from tests.builders import SEOUL
from tests.weather_files import SITE

INPUTS = Path(__file__).parent / "inputs" / "tables"
WALL = [(0, 0, 0), (20, 0, 0), (20, 10, 0), (0, 10, 0)]
ELL = [(20, 10, 5), (10, 10, 5), (10, 20, 5), (0, 20, 5), (0, 0, 5), (20, 0, 5)]  # a fan from its first corner folds
HATCH = (
    "0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 0 ENDSEC 0 SECTION 2 ENTITIES 0 HATCH 100 AcDbEntity 8 A 100 AcDbHatch "
    "70 1 91 1 92 2 72 0 73 1 93 3 10 0 20 0 10 12.5 20 0 10 0 20 9 97 0 75 0 "
    "0 LINE 8 A 39 3 10 20 20 0 11 30 21 0 0 ENDSEC 0 EOF "
)


def gltf(arrays=(WALL,), **keys):
    """A wall as a fan, unless `keys` say otherwise. Each array is a view and an accessor of floats."""
    data = [np.array(array, "<f4").tobytes() for array in arrays]
    uris = [f"data:application/octet-stream;base64,{base64.b64encode(each).decode()}" for each in data]
    document = {
        "asset": {"version": "2.0"},
        "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 6}]}],
        "buffers": [{"uri": uri} for uri in uris],
        "bufferViews": [{"buffer": n, "byteLength": len(each)} for n, each in enumerate(data)],
        "accessors": [
            {"bufferView": n, "componentType": 5126, "count": len(array), "type": f"VEC{len(array[0])}"}
            for n, array in enumerate(arrays)
        ],
    }
    return json.dumps(document | keys)


def ply(form, faces=((0, 1, 2, 3, 4, 5), (0, 1, 2))):
    head = f"ply\nformat {form} 1.0\nelement vertex 6\nproperty uchar red\n"
    head += "".join(f"property double {axis}\n" for axis in "xyz")
    head += f"element face {len(faces)}\nproperty list uchar int vertex_indices\nproperty float quality\nend_header\n"
    rows = [("Bddd", (7, *corner)) for corner in ELL] + [(f"B{len(f)}if", (len(f), *f, 0.5)) for f in faces]
    if form == "ascii":
        return (head + "".join(" ".join(map(str, row)) + "\n" for _, row in rows)).encode()
    return head.encode() + b"".join(struct.pack("<>"["big" in form] + codes, *row) for codes, row in rows)


def stl():
    corners = "".join(f"vertex {x} {y} {z}\n" for x, y, z in ELL)
    return f"solid roof\nfacet normal 0 0 1\nouter loop\n{corners}endloop\nendfacet\nendsolid roof\n"


def _layer(suffix):
    import pyogrio.raw
    import shapely

    shapes = shapely.to_wkb([shapely.box(126.97, 37.57, 126.9702, 37.5702)])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"town.{suffix}"
        pyogrio.raw.write(path, shapes, [np.array([12.5])], ["height"], geometry_type="Polygon", crs="EPSG:4326")
        if suffix == "gpkg":
            return path.read_bytes()
        with zipfile.ZipFile(buffer := BytesIO(), "w") as archive:
            for part in sorted(Path(folder).iterdir()):
                archive.writestr(zipfile.ZipInfo(part.name), part.read_bytes())
        return buffer.getvalue()


def _shapefile_part(suffix):
    """One file of a Shapefile is damaged, with the others sound beside it. In a zip the checksum would stop it."""

    def make():
        return zipfile.ZipFile(BytesIO(_layer("shp"))).read(f"town.{suffix}")

    def read(path):
        archive = zipfile.ZipFile(BytesIO(_layer("shp")))
        for name in archive.namelist():
            if not name.endswith(suffix):
                path.with_suffix(Path(name).suffix).write_bytes(archive.read(name))
        return _buildings(path.with_suffix(".shp"))

    return make, read


def _buildings(path):
    return read_buildings(path, SITE).obstacles


def _logger(path):
    grid = logger_grid_from_file(path)
    named = {role: names[0] for role, names in guess_roles(grid).items()}
    units = guess_unit(grid, named.get("test")), guess_unit(grid, named.get("reference"))
    return read_readings(grid, LoggerColumns(named, guess_times(grid), *units), "logger")


def _schedule(path):
    return [(row.text("building"), row.number("distance"), row.size_m()) for row in sheet_of(path.read_bytes()).rows]


SAMPLES = {
    "logger.csv": ((INPUTS / "logger_commas.csv").read_bytes, _logger),
    "field.csv": (lambda: "name,x,y,z (ft)\nA1,10.5,40,3\nA2,-10.5,40,3\n", read_field),
    "spots.csv": (
        lambda: "time,miss x (cm),miss z (cm)\n2026-06-21 10:00,12.5,-3\n2026-06-21 14:30,8,4\n",
        lambda path: read_spots(path, SEOUL),
    ),
    "schedule.csv": (lambda: "building,storey,side,distance (m),size (mm)\nA,2,south,3.5,1200x1500\n", _schedule),
    "gbk.csv": ((INPUTS / "nodes-gbk-3.csv").read_bytes, load_obstacles),
    "wall.gltf": (gltf, _buildings),
    "text.ply": (lambda: ply("ascii"), _buildings),
    "mixed.ply": (lambda: ply("binary_big_endian"), _buildings),
    "text.stl": (stl, _buildings),
    "hatch.dxf": (lambda: HATCH.replace(" ", "\n"), _buildings),
    "layer.gpkg": (lambda: _layer("gpkg"), _buildings),
    "shapes.shp": _shapefile_part("shp"),
    "fields.dbf": _shapefile_part("dbf"),
}
