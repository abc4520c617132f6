"""Contour lines of the ground, at round heights above the sea."""

from typing import NamedTuple

import numpy as np
import shapely

from sunchart.core.arrays import Floats
from sunchart.core.cache import cached
from sunchart.core.geometry.ground import GroundSurface, Relief
from sunchart.core.lengths import unit_m
from sunchart.core.units import LengthUnit

Bounds = tuple[float, float, float, float]  # west, south, east, north

_STEPS = (0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000)
_MOST_LEVELS = 16


class Contours(NamedTuple):
    interval_m: float
    lines: list[tuple[float, Floats]]  # a height above the sea, and points on the site


def contours_within(ground: GroundSurface, bounds_m: Bounds, elevation_m: float, unit: LengthUnit) -> Contours:
    """They reach a little beyond the bounds, so that a small pan needs no new ones."""
    if not isinstance(ground, Relief):
        return Contours(0.0, [])
    west_m, south_m, east_m, north_m = bounds_m
    grain_m = 2.0 ** np.ceil(np.log2(max(east_m - west_m, north_m - south_m, 1) / 8))
    rounded_m = np.r_[np.floor(np.array(bounds_m[:2]) / grain_m), np.ceil(np.array(bounds_m[2:]) / grain_m)] * grain_m
    return _contours(ground, tuple(rounded_m.tolist()), elevation_m, unit)


@cached(6)
def _contours(ground: Relief, bounds_m: Bounds, elevation_m: float, unit: LengthUnit) -> Contours:
    west_m, south_m, east_m, north_m = bounds_m
    samples_m = np.stack(np.meshgrid(np.linspace(west_m, east_m, 24), np.linspace(south_m, north_m, 24)), axis=-1)
    relief = np.ptp(ground.heights_at_m(samples_m)) / unit_m(unit)
    interval_m = next((step for step in _STEPS if relief / step <= _MOST_LEVELS), _STEPS[-1]) * unit_m(unit)

    x_m, y_m = (ground.vertices_m[:, axis][ground.triangles.T] for axis in (0, 1))
    near = (
        (x_m.max(axis=0) >= west_m)
        & (x_m.min(axis=0) <= east_m)
        & (y_m.max(axis=0) >= south_m)
        & (y_m.min(axis=0) <= north_m)
    )
    corners_m = ground.vertices_m[ground.triangles[near]]
    corners_m = np.take_along_axis(corners_m, np.argsort(corners_m[..., 2:], axis=1), axis=1)  # from low to high
    # A hair under each level, so that a plateau at that level has one edge and no corner lies on a line.
    steps = (corners_m[..., 2] + elevation_m + 1e-3) / interval_m
    first, counts = (
        np.ceil(steps[:, 0]).astype(np.int64),
        (np.ceil(steps[:, 2]) - np.ceil(steps[:, 0])).astype(np.int64),
    )
    triangle = np.repeat(np.arange(len(counts)), counts)
    level = first[triangle] + np.arange(len(triangle)) - (counts.cumsum() - counts)[triangle]

    def crossing_m(low: np.ndarray | int, high: np.ndarray | int) -> Floats:
        share = (level - steps[triangle, low]) / np.maximum(steps[triangle, high] - steps[triangle, low], 1e-12)
        return corners_m[triangle, low] + share[:, None] * (corners_m[triangle, high] - corners_m[triangle, low])

    is_upper = (level > steps[triangle, 1]).astype(np.int64)
    segments_m = np.stack([crossing_m(0, 2), crossing_m(is_upper, is_upper + 1)], axis=1)[..., :2].round(6)
    lines = []
    for each in np.unique(level).tolist():
        joined = shapely.line_merge(shapely.multilinestrings(segments_m[level == each]))
        for line in shapely.get_parts(shapely.clip_by_rect(joined, *bounds_m)):
            plan_m = shapely.get_coordinates(line)
            lines.append((each * interval_m, np.insert(plan_m, 2, each * interval_m - elevation_m, axis=1)))
    return Contours(interval_m, lines)
