"""Small maps for the fuzzing test."""

import io
import json
import zipfile
from pathlib import Path

from sunchart.files.buildings import read_buildings

MAPS = Path(__file__).parent / "maps"
CORNERS = [(47.07, 15.44), (47.07, 15.4403), (47.0701, 15.4403), (47.0701, 15.44)]
HOUSE = {"building": "house", "height": "9.5", "roof:shape": "gabled", "roof:height": "3", "roof:direction": "S"}


def _osm():
    nodes = "".join(f'<node id="{n}" lat="{lat}" lon="{lon}"/>\n' for n, (lat, lon) in enumerate(CORNERS, 1))
    tags = "".join(f'<tag k="{key}" v="{value}"/>' for key, value in HOUSE.items())
    return (
        f'<osm version="0.6">\n{nodes}<node id="5" lat="47.0702" lon="15.44"><tag k="natural" v="tree"/></node>\n'
        '<way id="6"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>\n'
        '<way id="7"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>\n'
        '<relation id="8"><member type="way" ref="6" role="outer"/><member type="way" ref="7" role="outer"/>'
        f'<tag k="type" v="multipolygon"/>{tags}</relation>\n</osm>\n'
    )


def _overpass():
    line = [{"lat": lat, "lon": lon} for lat, lon in (*CORNERS, CORNERS[0])]
    ways = [(line, HOUSE), (line, {"building:part": "yes", "height": "5"}), (line[:2], {"natural": "tree_row"})]
    elements = [{"type": "way", "id": n, "geometry": shape, "tags": tags} for n, (shape, tags) in enumerate(ways)]
    return json.dumps({"osm3s": {}, "elements": elements})


def _shapefile():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for path in sorted(MAPS.glob("gbk.*")):
            archive.writestr(zipfile.ZipInfo(path.name), path.read_bytes())
    return buffer.getvalue()


SAMPLES = {
    "map.osm": (_osm, read_buildings),
    "overpass.json": (_overpass, read_buildings),
    "parts.geojson": ((MAPS / "osm_parts.geojson").read_bytes, read_buildings),
    "shapefile.zip": (_shapefile, read_buildings),
}
