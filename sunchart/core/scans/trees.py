"""A canopy as single trees, each with the outline that was measured at several heights."""

import numpy as np
from scipy.spatial import KDTree

from sunchart.core.arrays import Bools, Floats, Ints
from sunchart.core.compiled import compiled
from sunchart.core.i18n import tr
from sunchart.core.project import Tree
from sunchart.core.project.obstacles import Scan
from sunchart.core.scans.grid import Surfaces

LOWEST_TREE_M = 1.0
BARE_STEM_SHARE = 0.25  # of the height, where nothing tells where the crown begins
MOST_TREES = 10_000
_RINGS, _SIDES = 5, 8
_LEAST_REACH_M, _REACH_PER_HEIGHT = 1.5, 0.3
_LEAST_CROWN_M2, _TALLEST_M = 1.0, 150.0


def trees_of(surfaces: Surfaces, ground_m: Floats, scan: Scan, months_in_leaf: tuple[int, ...]) -> list[Tree]:
    """Nearest first. Heights are the site's."""
    if surfaces.leaves_top_m is None:
        return []
    cells, rise_m = surfaces.cells, surfaces.leaves_top_m - ground_m
    leafy = (rise_m > LOWEST_TREE_M) & (rise_m < _TALLEST_M) & ~(surfaces.solid_m >= surfaces.leaves_top_m)
    if not leafy.any():
        return []
    places, top_m, rise_m = np.argwhere(leafy), surfaces.leaves_top_m[leafy].astype(float), rise_m[leafy]
    reach = np.maximum((_LEAST_REACH_M + _REACH_PER_HEIGHT * rise_m) / cells.size_m, 1.5)
    while (is_top := _tops(places, np.argsort(-rise_m, kind="stable"), reach, *cells.shape)).sum() > MOST_TREES:
        reach *= 1.3
    tree = KDTree(places[is_top]).query(places)[1]
    counts, plan_m = np.bincount(tree), cells.to_site_m(places[:, ::-1].astype(float) + 0.5)
    middles_m = np.c_[np.bincount(tree, plan_m[:, 0]), np.bincount(tree, plan_m[:, 1])] / counts[:, None]
    feet_m, tops_m, bases_m = np.bincount(tree, ground_m[leafy]) / counts, *np.full((2, len(counts)), -np.inf)
    np.maximum.at(tops_m, tree, top_m)
    if surfaces.leaves_base_m is None:
        bases_m = feet_m + BARE_STEM_SHARE * (tops_m - feet_m)
    else:
        np.maximum.at(bases_m, tree, -surfaces.leaves_base_m[leafy])
        # From above, the lowest branches are seldom hit.
        bases_m = np.clip(-bases_m, feet_m, feet_m + BARE_STEM_SHARE * (tops_m - feet_m))

    step_m = ((tops_m - bases_m) / (_RINGS - 1))[tree]
    east_m, north_m = (plan_m - middles_m[tree]).T
    turn = np.arctan2(east_m, north_m) / (2 * np.pi) * _SIDES % _SIDES
    side, beyond = turn.astype(np.int64), turn % 1
    roof_m = np.nan_to_num(surfaces.solid_m[leafy], nan=-np.inf)
    radii_m = np.empty((len(counts), _RINGS, _SIDES))
    for ring in range(_RINGS):
        level_m = bases_m[tree] + ring * step_m
        inside = np.clip((top_m - level_m) / step_m + 0.5, 0, 1) * (roof_m < level_m + step_m / 2)
        areas = np.bincount(tree * _SIDES + side % _SIDES, inside * (1 - beyond), len(counts) * _SIDES)
        areas += np.bincount(tree * _SIDES + (side + 1) % _SIDES, inside * beyond, len(areas))
        # Each sector keeps the area of its cells.
        radii_m[:, ring] = cells.size_m * np.sqrt(2 * areas / np.sin(2 * np.pi / _SIDES)).reshape(-1, _SIDES)
    widest_m = radii_m.max(axis=(1, 2))
    kept = np.flatnonzero((counts * cells.size_m**2 >= _LEAST_CROWN_M2) & (widest_m > 0.1) & (tops_m - feet_m > 0.5))
    return [
        Tree.checked(
            name=tr("Tree {number}").format(number=number),
            position_m=np.r_[middles_m[n], feet_m[n]].round(2).tolist(),
            height_m=round(float(tops_m[n] - feet_m[n]), 2),
            crown_base_m=round(float(bases_m[n] - feet_m[n]), 2),
            crown_diameter_m=min(round(2 * float(widest_m[n]), 2), 200.0),
            crown_rings=(radii_m[n] / widest_m[n]).round(2).tolist(),
            trunk_diameter_m=0.0,
            months_in_leaf=months_in_leaf,
            scan=scan,
        )
        for number, n in enumerate(kept[np.argsort(np.hypot(*middles_m[kept].T), kind="stable")].tolist(), 1)
    ]


@compiled
def _tops(places: Ints, tallest_first: Ints, reach: Floats, rows: int, columns: int) -> Bools:
    """A cell is a tree's top unless a taller top has it within reach."""
    is_top, taken = np.zeros(len(places), np.bool_), np.zeros((rows, columns), np.bool_)
    for n in tallest_first:
        row, column, span = places[n, 0], places[n, 1], int(reach[n])
        if not taken[row, column]:
            is_top[n] = True
            for i in range(max(row - span, 0), min(row + span + 1, rows)):
                for j in range(max(column - span, 0), min(column + span + 1, columns)):
                    taken[i, j] |= (i - row) ** 2 + (j - column) ** 2 <= reach[n] ** 2
    return is_top
