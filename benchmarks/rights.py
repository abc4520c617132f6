"""1,000 windows among 3,000 buildings, before and after a tower, beside Embree tracing the same seconds."""

import datetime as dt

import numpy as np
from rays import Embree
from timing import medians_s
from towns import town

from sunchart import Block, Project, Site, Surface, height_limit, study_rights
from sunchart.core.geometry import scene
from sunchart.core.sun.day import solar_day

SITE = Site(latitude_deg=37.55, longitude_deg=126.97, timezone="Asia/Seoul")
DATE = dt.date(2025, 12, 22)
BLOCKS = town(3000)
TOWER = Block(name="Tower", footprint_m=[(-30, -100), (30, -100), (30, -70), (-30, -70)], top_m=120, status="proposed")


def window_on(block: Block) -> Surface:
    first_m, second_m = np.array(block.footprint_m[:2])
    (x, y), (east, north) = (first_m + second_m) / 2, second_m - first_m
    azimuth_deg = float(np.degrees(np.arctan2(north, -east)) % 360)
    return Surface(
        name=block.name, position_m=(x, y, 1.5), azimuth_deg=azimuth_deg, tilt_deg=90, floors=4, floor_height_m=3
    )


nearest = sorted((b for b in BLOCKS if b.top_m >= 12), key=lambda block: np.hypot(*block.footprint_m[0]))[:250]
PROJECT = Project(site=SITE, obstacles=[*BLOCKS, TOWER], surfaces=[window_on(block) for block in nearest])


def from_nothing() -> object:
    scene._geometries.clear()
    solar_day.cache.clear()
    return study_rights(PROJECT, "korea", date=DATE)


study = study_rights(PROJECT, "korea", date=DATE)
times_s = medians_s({"verdicts": from_nothing, "height limit": lambda: height_limit(study)}, rounds=3)
points_m = np.array([PROJECT.surfaces[index].point_m(number) for index, number in PROJECT.floors])
embree_s = 2 * Embree(scene.scene_of(PROJECT)).time_s(points_m, study.judge.suns[0].directions)
print(f"{len(points_m)} windows, {sum(each.newly_fails for each in study.surfaces)} newly failing")
print(f"Embree, the rays alone, both states: {embree_s:.2f} s")
for name, time_s in times_s.items():
    print(f"{name:13} {time_s:5.2f} s  {time_s / embree_s:4.2f}×")
