"""A 60 m tower in a town: its neighbours found and judged after an edit, and its height limit, beside Embree.

    python benchmarks/neighbours.py [BUILDINGS-FILE]

Without a file the town is generated. Embree only traces the judged windows' rays, before and after.
"""

import sys
from itertools import count

import numpy as np
from rays import Embree
from timing import medians_s
from towns import town

from sunchart import Block, Project, Site, height_limit, study_rights
from sunchart.core.editing.buildings import with_height, with_proposed
from sunchart.core.geometry.scene import scene_of
from sunchart.files.buildings import read_buildings

TOWER = Block(name="Tower", footprint_m=[(-15, -12), (15, -12), (15, 12), (-15, 12)], top_m=60)
SEOUL = Site(latitude_deg=37.55, longitude_deg=126.97, timezone="Asia/Seoul")

found = read_buildings(sys.argv[1]) if sys.argv[1:] else None
blocks, site = (found.obstacles, found.site) if found else (town(1000), SEOUL)
project, edits = with_proposed(Project(site=site, obstacles=[*blocks, TOWER]), [len(blocks)])[0], count(1)

for rule in ("korea", "bre"):
    study = study_rights(project, rule)
    times_s = medians_s(
        {
            "after an edit": lambda rule=rule: study_rights(
                with_height(project, len(blocks), 60 + next(edits) / 100), rule
            ),
            "height limit": lambda study=study: height_limit(study),
        },
        rounds=3,
    )
    points_m = np.array([each.surface.point_m(each.floor) for each in study.windows])
    embree_s = 2 * Embree(scene_of(project)).time_s(points_m, study.judge.direction_sets[0])
    print(f"{rule}: {len(points_m)} windows, {sum(each.newly_fails for each in study.windows)} newly failing")
    print(f"  Embree        {embree_s:5.2f} s")
    for name, time_s in times_s.items():
        print(f"  {name:13} {time_s:5.2f} s  {time_s / embree_s:4.2f}×")
