"""Terrain that was made from a surface model, and so has the buildings in it."""

from collections.abc import Iterator

import numpy as np

from sunchart.core.geometry.ground import surface_of
from sunchart.core.i18n import tr
from sunchart.core.problems.problem import Problem
from sunchart.core.project import Part, Project
from sunchart.core.site.shapes import shape_of

_MOST_LOOKED_AT = 200
_AROUND_M, _STOREY_M = 2.0, 2.5


def roofs_in_ground_problems(project: Project) -> Iterator[Problem]:
    """It shows as a mound under most buildings."""
    parts = [
        each for each in project.obstacles if isinstance(each, Part) and each.status != "proposed" and not each.host
    ]
    if not (project.ground.terrain and parts):
        return
    boxes_m = np.array([shape_of(each).bounds_m for each in parts[:: len(parts) // _MOST_LOOKED_AT + 1]])
    corners_m = (boxes_m + _AROUND_M * np.array([-1, -1, 1, 1]))[:, [(0, 1), (2, 1), (2, 3), (0, 3)]]
    ground = surface_of(project.ground)
    around_m = np.median(ground.heights_at_m(corners_m.reshape(-1, 2)).reshape(-1, 4), axis=1)
    on_mounds = (ground.heights_at_m(corners_m.mean(axis=1)) > around_m + _STOREY_M).sum()
    if on_mounds >= max(2, len(boxes_m) / 3):
        words = tr(
            "The ground rises under the buildings, so the terrain seems to be a surface model with their roofs in it. "
            "They may stand too high. Import bare ground, or import the surface model in place of the buildings."
        )
        yield Problem("warning", words, "ground")
