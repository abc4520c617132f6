"""Yield and rows' shade against NREL's SAM, through PySAM: `python benchmarks/pvwatts.py WEATHER_FILE...`

Each file must be one that SAM reads: TMY3, EPW or NSRDB. With none, pvlib's two TMY3 years are used.
"""

import json
import sys
from itertools import product
from pathlib import Path
from typing import Any

import pvlib
from PySAM import Pvsamv1, Pvwattsv8

from sunchart import Block, Climate, ModuleArray, Project, PvSystem, Site, Surface, study_system, study_year, yield_of
from sunchart.core.project import Floor
from sunchart.core.studies.sun_calendar import SunCalendar
from sunchart.files.writing.sam import inputs_bytes

TILT_DEG, ALBEDO = 25.0, 0.2
MODULE = {"module_size_m": (1.0, 1.7), "module_wp": 330.0}


def pvwatts(weather: Path, kind: int, azimuth_deg: float, coverage: float = 0.01, **shading: Any) -> Any:
    model = Pvwattsv8.default("PVWattsNone")
    model.SolarResource.assign({"solar_resource_file": str(weather), "use_wf_albedo": 0, "albedo": [ALBEDO] * 12})
    design = {"system_capacity": 1000, "array_type": kind, "tilt": TILT_DEG * (kind < 2), "azimuth": azimuth_deg}
    model.SystemDesign.assign(
        design | {"losses": PvSystem().losses_pct, "dc_ac_ratio": 1.2, "gcr": coverage, "inv_eff": 96}
    )
    model.Shading.assign(shading)
    model.execute()
    return model


def project_of(weather: Path, **fields: Any) -> Project:
    model = pvwatts(weather, 0, 180)
    at = model.Outputs
    site = Site(latitude_deg=at.lat, longitude_deg=at.lon, elevation_m=at.elev, timezone=f"Etc/GMT{-round(at.tz):+d}")
    return Project(site=site, climate=Climate(weather_file=str(weather), albedo=ALBEDO), **fields)


def surface(azimuth_deg: float, **array: Any) -> Surface:
    modules = ModuleArray(**MODULE | {"columns": 10, "rows": 1} | array)
    return Surface(name="Array", position_m=(0, 0, 1.5), azimuth_deg=azimuth_deg, tilt_deg=TILT_DEG, array=modules)


def rows_light_loss_pct(weather: Path, azimuth_deg: float, coverage: float, sky: str) -> float:
    """SAM's detailed model, with its linear self-shading, for ten racks of 60 modules."""
    model = Pvsamv1.default("FlatPlatePVNone")
    model.SolarResource.assign({"solar_resource_file": str(weather), "use_wf_albedo": 0, "albedo": [ALBEDO] * 12})
    model.SystemDesign.assign(
        {
            "subarray1_track_mode": 0,
            "subarray1_tilt": TILT_DEG,
            "subarray1_azimuth": azimuth_deg,
            "subarray1_gcr": coverage,
        }
        | {"subarray1_modules_per_string": 20, "subarray1_nstrings": 30, "inverter_count": 1}
    )
    model.SolarResource.sky_model = {"isotropic": 0, "perez": 2}[sky]
    model.Layout.assign({"subarray1_nmodx": 60, "subarray1_nmody": 1, "subarray1_mod_orient": 0})
    model.Shading.subarray1_shade_mode = 2
    model.execute()
    return model.Outputs.annual_poa_shading_loss_percent


def compare(weather: Path) -> None:
    open_site = project_of(weather)
    noon_deg = open_site.site.noon_azimuth_deg
    print(weather.name)
    for kind, mounting in enumerate(("open-rack", "roof")):
        for azimuth_deg in (noon_deg, 90.0, 270.0):
            system = study_system(open_site.with_parts(surfaces=[surface(azimuth_deg, mounting=mounting)]))
            model = pvwatts(weather, kind, azimuth_deg)
            ours, theirs = system.ac_kwh / system.capacity_kwp, model.Outputs.ac_annual / 1000
            print(f"  {mounting}, to {azimuth_deg:g}°: {ours:.0f} kWh/kWp; SAM {theirs:.0f}; {ours / theirs - 1:+.1%}")
    for coverage, sky in product((0.4, 0.625), ("isotropic", "perez")):
        racks = surface(noon_deg, columns=60, racks=10, rack_pitch_m=1.7 / coverage, gap_m=0.0, longest_string=20)
        climate = open_site.climate_in_force.edited(sky_model=sky)
        (year,) = study_year(open_site.edited(surfaces=[racks], climate=climate)).surfaces
        ours, theirs = 100 - year.solar_access_pct, rows_light_loss_pct(weather, noon_deg, coverage, sky)
        print(f"  rows' light loss at coverage {coverage:g}, {sky} sky: {ours:.2f} %; SAM {theirs:.2f} %")
        if (coverage, sky) == (0.4, "perez"):
            tracked, model = yield_of(year, "one-axis"), pvwatts(weather, 3, 180, coverage)
            ours, theirs = tracked.shaded_kwh / tracked.capacity_kwp, model.Outputs.ac_annual / 1000
            print(f"  rows of trackers: {ours:.0f} kWh/kWp; SAM {theirs:.0f}; {ours / theirs - 1:+.1%}")

    tower = Block(name="Tower", footprint_m=[(7, -9), (14, -9), (14, 9), (7, 9)], top_m=14)
    shaded = open_site.with_parts(surfaces=[surface(noon_deg)], obstacles=[tower])
    (year,) = study_year(shaded).surfaces
    inputs = json.loads(inputs_bytes(SunCalendar(shaded, Floor(0, 1)).hourly_beam_loss_pct(), year.diffuse_loss_pct))
    models = pvwatts(weather, 1, noon_deg, **inputs), pvwatts(weather, 1, noon_deg)
    theirs = 100 * sum(models[0].Outputs.poa) / sum(models[1].Outputs.poa)
    print(f"  solar access beside a tower: {year.solar_access_pct:.1f} %; SAM, given the export, {theirs:.1f} %")


if __name__ == "__main__":
    own = [Path(pvlib.__file__).parent / "data" / name for name in ("723170TYA.CSV", "703165TY.csv")]
    for path in [Path(each) for each in sys.argv[1:]] or own:
        compare(path)
