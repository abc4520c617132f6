"""A canopy as single trees, each with the outline that was measured at several heights."""

import numpy as np
from scipy import ndimage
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
_SLENDER_M = 4.0  # a tree this tall is kept however narrow it is
_ROOF_ECHO_M = 1.0  # an echo this near the height of a roof beside it may be from that roof
_DIP_M, _MOST_REACHES = 0.5, 1.6
_LEAST_PIERCED, _HIGHEST_BASE_SHARE, _STRAY_SHARE = 0.2, 0.7, 0.02
_ROUND_CELLS, _SHAPED_CELLS = 12, 60  # fewer cells tell a crown's size, but not its shape
_RIM_CELLS = 0.2  # one echo makes a whole cell leafy, so a cloud's crowns come out this much too wide all round


def trees_of(
    surfaces: Surfaces, ground_m: Floats, scan: Scan, months_in_leaf: tuple[int, ...]
) -> tuple[list[Tree], int]:
    """Nearest first, and the number of specks too small to be trees. Heights are the site's."""
    if surfaces.leaves_top_m is None:
        return [], 0
    cells, rise_m = surfaces.cells, surfaces.leaves_top_m - ground_m
    leafy = (rise_m > LOWEST_TREE_M) & (rise_m < _TALLEST_M) & ~(surfaces.solid_m >= surfaces.leaves_top_m)
    if not leafy.any():
        return [], 0
    places, top_m, rise_m = np.argwhere(leafy), surfaces.leaves_top_m[leafy].astype(float), rise_m[leafy]
    reach = np.maximum((_LEAST_REACH_M + _REACH_PER_HEIGHT * rise_m) / cells.size_m, 1.5)
    while (is_top := _tops(places, np.argsort(-rise_m, kind="stable"), reach, *cells.shape)).sum() > MOST_TREES:
        reach *= 1.3
    canopy_m = np.zeros(cells.shape)
    canopy_m[leafy] = rise_m
    tree = _crowns(places[is_top], reach[is_top], canopy_m)[KDTree(places[is_top]).query(places)[1]]
    counts, plan_m = np.bincount(tree), cells.to_site_m(places[:, ::-1].astype(float) + 0.5)
    middles_m = np.c_[np.bincount(tree, plan_m[:, 0]), np.bincount(tree, plan_m[:, 1])] / counts[:, None]
    feet_m, tops_m = np.bincount(tree, ground_m[leafy]) / counts, np.full(len(counts), -np.inf)
    np.maximum.at(tops_m, tree, top_m)
    bases_m = feet_m + BARE_STEM_SHARE * (tops_m - feet_m)
    if surfaces.leaves_base_m is not None and surfaces.is_pierced is not None:
        low_m = surfaces.leaves_base_m[leafy]
        beside_m = ndimage.maximum_filter(np.nan_to_num(surfaces.solid_m, nan=-np.inf), 5)[leafy]
        is_roof = (np.abs(low_m - beside_m) < _ROOF_ECHO_M) & (beside_m > ground_m[leafy] + 2 * _ROOF_ECHO_M)
        low_m = np.where(is_roof, tops_m[tree], low_m)
        lowest_m = low_m[np.lexsort((low_m, tree))][counts.cumsum() - counts + (_STRAY_SHARE * counts).astype(int)]
        # Only pulses that go through a crown show where it ends below.
        is_seen = np.bincount(tree, surfaces.is_pierced[leafy]) > _LEAST_PIERCED * counts
        bases_m = np.clip(
            lowest_m, feet_m, np.where(is_seen, feet_m + _HIGHEST_BASE_SHARE * (tops_m - feet_m), bases_m)
        )

    step_m = ((tops_m - bases_m) / (_RINGS - 1))[tree]
    east_m, north_m = (plan_m - middles_m[tree]).T
    turn = np.arctan2(east_m, north_m) / (2 * np.pi) * _SIDES % _SIDES
    side, beyond = turn.astype(np.int64), turn % 1
    roof_m = np.nan_to_num(surfaces.solid_m[leafy], nan=-np.inf)
    radii_m = np.empty((len(counts), _RINGS, _SIDES))
    shaped = np.clip((counts - _ROUND_CELLS) / (_SHAPED_CELLS - _ROUND_CELLS), 0, 1)[:, None]
    for ring in range(_RINGS):
        level_m = bases_m[tree] + ring * step_m
        inside = np.clip((top_m - level_m) / step_m + 0.5, 0, 1) * (roof_m < level_m + step_m / 2)
        areas = np.bincount(tree * _SIDES + side % _SIDES, inside * (1 - beyond), len(counts) * _SIDES)
        areas += np.bincount(tree * _SIDES + (side + 1) % _SIDES, inside * beyond, len(areas))
        areas = areas.reshape(-1, _SIDES)
        areas = shaped * areas + (1 - shaped) * areas.mean(axis=1, keepdims=True)
        # Each sector keeps the area of its cells.
        radii_m[:, ring] = cells.size_m * np.sqrt(2 * areas / np.sin(2 * np.pi / _SIDES))
    if surfaces.is_pierced is not None:
        radii_m = np.maximum(radii_m - _RIM_CELLS * cells.size_m, 0)
    widest_m, heights_m = radii_m.max(axis=(1, 2)), tops_m - feet_m
    is_large = (counts * cells.size_m**2 >= _LEAST_CROWN_M2) | ((counts > 1) & (heights_m > _SLENDER_M))
    kept = np.flatnonzero(is_large & (widest_m > 0.1) & (heights_m > 0.5))
    trees = [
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
    return trees, len(counts) - len(kept)


def _crowns(tops: Ints, reach: Floats, canopy_m: Floats) -> Ints:
    """The number of each top's tree. A top on the flank of a taller one, with no dip between them, is none."""
    canopy_m = ndimage.uniform_filter(ndimage.grey_closing(canopy_m, 3), 3)
    heights_m, owner = canopy_m[tuple(tops.T)], np.arange(len(tops))
    apart, near = KDTree(tops).query(tops, list(range(1, min(len(tops), 7) + 1)))
    paths = tops[:, None, None] + (tops[near] - tops[:, None])[:, :, None] * np.linspace(0, 1, 24)[:, None]
    rows, columns = np.moveaxis(paths.round().astype(np.int64), -1, 0)
    along_m = canopy_m[rows, columns]
    has_dip = (np.minimum(np.maximum.accumulate(along_m, -1), along_m[..., -1:]) - along_m).max(axis=-1) > _DIP_M
    joins = ~has_dip & (along_m.min(axis=-1) > 0) & (heights_m[near] > heights_m[:, None])
    joins &= apart < _MOST_REACHES * reach[near]
    for n in np.argsort(-heights_m, kind="stable").tolist():
        owner[n] = next((other for other in near[n, joins[n]] if owner[other] == other), n)
    return np.unique(owner, return_inverse=True)[1]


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
