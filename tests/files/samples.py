"""A small good file of every kind, and the way the product reads each."""

import io
import json
import zipfile
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sunchart.files import coordinates
from sunchart.files.buildings import read_buildings
from sunchart.files.horizon import read_horizon
from sunchart.files.monthly_table import parse_monthly
from sunchart.files.obstacle_file import load_obstacles
from sunchart.files.point_table import read_points
from sunchart.files.project_file import load_project
from sunchart.files.reading.dates import parse_date
from sunchart.files.reading.numbers import parse_number
from sunchart.files.reading.text import read_text
from sunchart.files.resources import resource_path
from sunchart.files.rules import load_rule
from sunchart.files.terrain import open_terrain
from sunchart.files.terrain.outlook import terrain_horizon
from sunchart.files.terrain.source import TerrainOptions
from sunchart.files.weather.formats import reading_from_file
from tests import weather_files as weather
from tests.builders import SEOUL, project

FORMATS = Path(__file__).parent / "formats"
CUBE = "o Shed\n" + "".join(f"v {x} {y} {z}\n" for z in (0, 4.5) for x, y in ((0, 0), (9.5, 0), (9.5, 8), (0, 8)))
CUBE += "f 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\nf 5/1 6/1 7/1 -1/1\n"
GRID = "ncols 4\nnrows 3\nxllcorner 126.968\nyllcorner 37.5685\ncellsize 0.001\nNODATA_value -9999\n"
GRID += "10.5 12 14 -9999\n11 12.5 13 40\n30 31 32.25 33\n"


class Sample(NamedTuple):
    make: Callable[[], str | bytes]
    read: Callable[[Path], Any]

    def data(self) -> bytes:
        content = self.make()
        return content.encode() if isinstance(content, str) else content


def features(kind: str, *shapes: tuple[Any, dict[str, Any]]) -> str:
    listed = [{"type": "Feature", "properties": p, "geometry": {"type": kind, "coordinates": c}} for c, p in shapes]
    return json.dumps({"type": "FeatureCollection", "features": listed}, ensure_ascii=False)


def ring(side_deg: float, x: float = 126.97, y: float = 37.57) -> list[list[float]]:
    turns = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    return [[round(x + side_deg * east, 6), round(y + side_deg * north, 6)] for east, north in turns]


def zipped(name: str, content: str | bytes, method: int = zipfile.ZIP_DEFLATED) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def dxf(entities: str, blocks: str = "") -> str:
    """From codes and values that are parted by spaces."""
    head = "0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $INSUNITS 70 6 0 ENDSEC"
    text = f"{head} 0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    return "\n".join(text.split()) + "\n"


def _drawing() -> str:
    outline = "0 LWPOLYLINE 100 AcDbEntity 8 Häuser 100 AcDbPolyline 90 4 70 1 39 9.5 "
    outline += "10 0 20 0 10 12.5 20 0 42 0.3 10 12.5 20 8 10 0 20 8"
    face = "0 3DFACE 8 Wall 10 0 20 20 30 0 11 9 21 20 31 0 12 9 22 20 32 6 13 0 23 20 33 6"
    return dxf(f"{face} 0 INSERT 2 A 10 30 20 0 41 1.5 50 20 70 2 44 40", f"0 BLOCK 2 A 70 0 {outline} 0 ENDBLK")


def _town() -> str:
    court = [ring(0.0002), ring(0.0001)], {"name": "Café", "height": "12.5 m"}
    return features("Polygon", court, ([ring(0.0001, 126.971)], {"building:levels": 4}))


def _model(kind: str) -> bytes:
    import trimesh

    return trimesh.creation.box((8, 9, 10)).export(file_type=kind)


def _geotiff() -> bytes:
    import rasterio

    transform = rasterio.Affine(0.001, 0, 126.968, 0, -0.001, 37.572)
    with rasterio.MemoryFile() as memory:
        with memory.open("GTiff", 4, 4, 1, "EPSG:4326", transform, "float32") as file:
            file.write(np.arange(16, dtype="float32").reshape(4, 4), 1)
        return memory.read()


def _workbook() -> bytes:
    import openpyxl

    book = openpyxl.Workbook()
    for row in (("azimuth", "distance", "rise"), (120, 30.5, 12), (150, 28, 12)):
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _buildings(path: Path) -> Any:
    return read_buildings(path, weather.SITE).obstacles


def _terrain(path: Path) -> Any:
    terrain = open_terrain(path)
    return terrain and terrain_horizon(terrain, project(at=weather.SITE), TerrainOptions(crs="EPSG:4326"), "").horizon


def _typed(parse: Callable[[str], Any]) -> Callable[[Path], Any]:
    return lambda path: parse(read_text(path, 1))


def _weather(write: Callable[[Any], str]) -> Sample:
    return Sample(lambda: write(weather.rows(1)), reading_from_file)


SAMPLES = {
    "typed.sunchart": Sample((FORMATS / "format-1.sunchart").read_bytes, load_project),
    "whole.sunchart": Sample((FORMATS / "format-1-every-part.sunchart").read_bytes, load_project),
    "own.obstacles": Sample((FORMATS / "format-1.obstacles").read_bytes, load_obstacles),
    "own.rule": Sample(resource_path("rules", "bre.rule").read_bytes, load_rule),
    "nodes.csv": Sample(
        lambda: "obstacle,azimuth,distance,rise\nCafé,120.5,30,12\nCafé,150,1028.25,12\nB,200,9,-1.5\nB,220,9,4\n",
        load_obstacles,
    ),
    "corners.csv": Sample(lambda: "x,y,height\n0,-10.5,9\n12.25,-10.5,9\n12.25,-20,9\n0,-20,9\n", load_obstacles),
    "nodes.xlsx": Sample(_workbook, load_obstacles),
    "months.txt": Sample(lambda: "".join(f"{n}월\t{n},5\n" for n in range(1, 13)), _typed(parse_monthly)),
    "points.csv": Sample(lambda: "x,y,z\n1,2,3.5\n-4,5,6\n", lambda path: read_points(path, weather.SITE).site_m),
    "places.csv": Sample(
        lambda: "longitude_deg,latitude_deg,altitude_m\n126.971,37.552,33.5\n126.969,37.548,61\n",
        lambda path: read_points(path, SEOUL).site_m,
    ),
    "horizon.hor": Sample(lambda: "azimuth elevation\n0 5\n90 2.5\n180 0\n270 4\n", read_horizon),
    "number.txt": Sample(lambda: "-1 234,5e2", _typed(parse_number)),
    "date.txt": Sample(lambda: "2026-12-22", _typed(parse_date)),
    "place.txt": Sample(lambda: "37°34′12.5″N, 126°58′E", _typed(coordinates.parse_pair)),
    "latitude.txt": Sample(lambda: "37 34 12.5 S", _typed(coordinates.parse_latitude)),
    **{
        f"{name.lower().replace(' ', '-')}.{'json' if 'JSON' in name else 'csv'}": _weather(write)
        for name, write in weather.FORMATS.items()
    },
    "weather.zip": Sample(lambda: zipped("a.epw", weather.epw(weather.rows(1))), reading_from_file),
    "town.geojson": Sample(_town, _buildings),
    "town.zip": Sample(lambda: zipped("a.geojson", _town()), _buildings),
    "shed.obj": Sample(lambda: CUBE, _buildings),
    "plan.dxf": Sample(_drawing, _buildings),
    **{f"box.{kind}": Sample(lambda kind=kind: _model(kind), _buildings) for kind in ("stl", "ply", "glb")},
    "hill.asc": Sample(lambda: GRID, _terrain),
    "hill.tif": Sample(_geotiff, _terrain),
    "hill.geojson": Sample(
        lambda: features("LineString", (ring(0.001), {"ele": 10}), (ring(0.002), {"ele": 30.5})), _terrain
    ),
}
for _path in sorted(Path(__file__).parent.glob("samples_*.py")):  # each has the samples of one family of readers
    SAMPLES |= {name: Sample(*each) for name, each in import_module(f"tests.files.{_path.stem}").SAMPLES.items()}
