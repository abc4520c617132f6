"""Copies the reference cases of `inputs`, with their sun hours counted from sunrise: corrected_inputs.py FROM TO

They count the sun only while its refracted centre is above the horizon. SunChart and the references of `days` count it
from −0.8333°. pvlib gives the minutes between the two, which are added for each end of the day at which the sun is not
hidden. The tolerances stay as they are, and a case whose figure is no longer the one below is left alone.
"""

import json
import shutil
import sys
import tomllib
from pathlib import Path

import pandas as pd
from pvlib.solarposition import get_solarposition

KEY = "days.0.surfaces.0.sunlit_min"
CASES = {  # the reference's minutes, and how many of sunrise and sunset its point sees
    "osm_underground": (506.3, 2),
    "osm_roof": (440.0, 2),
    "osm_roof_levels": (167.0, 2),
    "osm_landuse": (440.0, 1),
    "nyc_heightroof": (552.3, 2),
    "osm_in_feet_crs": (214.0, 2),
    "cea_void_deck": (451.0, 2),
    "dxf_invisible": (516.7, 2),
    "dxf_frozen_layer": (549.3, 2),
    "dxf_stretched_block": (553.3, 2),
    "dxf_gdal_hatch": (116.7, 1),
    "gltf_instances": (122.0, 1),
    "ply_binary_mixed": (464.7, 2),
    "kml_extruded": (253.7, 2),
    "osm_xml": (251.7, 2),
    "swapped_axes": (253.7, 2),
}


def minutes_at_each_end(project: Path, date: str) -> float:
    site = tomllib.loads(project.read_text(encoding="utf-8"))["site"]
    times = pd.date_range(date, periods=8640, freq="10s", tz=site["timezone"])
    sun = get_solarposition(times, site["latitude_deg"], site["longitude_deg"])
    return ((sun.elevation > -0.8333) & (sun.apparent_elevation <= 0)).sum() / 6 / 2


def main(source: Path, target: Path) -> None:
    folder = shutil.copytree(source / "inputs", target / "inputs", copy_function=shutil.copyfile)
    cases = json.loads((folder / "cases.json").read_text(encoding="utf-8"))
    for case in cases:
        stated_min, ends = CASES.get(case["name"], (0, 0))
        if ends and abs(sum(case["expect"][KEY]) / 2 - stated_min) < 0.01:
            more_min = ends * minutes_at_each_end(folder / f"{case['name']}.sunchart", case["run"][-1].split()[-1])
            case["expect"][KEY] = [each + more_min for each in case["expect"][KEY]]
    (folder / "cases.json").write_text(json.dumps(cases), encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
