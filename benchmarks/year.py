"""A shaded year for one surface among 2,000 buildings, beside pvlib's unshaded hourly year on the same weather."""

from itertools import count
from pathlib import Path

import pvlib
from timing import medians_s
from towns import town

from sunchart import Climate, Project, Site, Surface, study_year
from sunchart.core.geometry import scene
from sunchart.core.radiation.sources import year_light

TMY3 = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
DATA, _ = pvlib.iotools.read_tmy3(TMY3)
ROOF = Surface(name="roof", position_m=(0, 0, 8), azimuth_deg=180, tilt_deg=30)
SITE = Site(latitude_deg=36.1, longitude_deg=-79.95, timezone="America/New_York")
PROJECT = Project(site=SITE, climate=Climate(weather_file=str(TMY3)), surfaces=[ROOF], obstacles=town(2000))
_steps = count()


def moved() -> object:
    return study_year(PROJECT.edited(surfaces=[ROOF.edited(position_m=(0.01 * next(_steps), 0, 8))])).surfaces[0]


def new_weather() -> object:
    year_light.cache.clear()
    return moved()


def new_town() -> object:
    scene._geometries.clear()
    return moved()


def peer() -> object:
    sun = pvlib.solarposition.get_solarposition(DATA.index, 36.1, -79.95)
    light = DATA.dni, DATA.ghi, DATA.dhi, pvlib.irradiance.get_extra_radiation(DATA.index)
    return pvlib.irradiance.get_total_irradiance(30, 180, sun.apparent_zenith, sun.azimuth, *light, model="perez")


moved()
rivals = {
    "pvlib, hourly, no shade": peer,
    "after an edit": moved,
    "with the sun and sky made anew": new_weather,
    "with all 2,000 buildings made anew": new_town,
    "the year and its orientation picture": lambda: moved().orientation_map().best(),
}
times_s = medians_s(rivals, rounds=9)
for name, time_s in times_s.items():
    print(f"{name:38} {1000 * time_s:6.0f} ms  {time_s / times_s['pvlib, hourly, no shade']:5.2f}×")
