"""Lidar points, gathered cell by cell as they are read, so that memory does not grow with their number."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from sunchart.core.arrays import Bools, Floats
from sunchart.core.compiled import compiled
from sunchart.core.scans.grid import Cells, Surfaces, nearest_known, share_around

GROUND, BUILDING, LEAVES, OTHER, DROPPED = range(5)
_TALL_M = 2.0
_LEAST_COMPANY = 0.27  # of the 5 × 5 cells around: a wire has a fifth of them, and a roof's corner a third
_NARROW_COMPANY = 0.4  # enough for a wire that goes on from there
_LEAST_PIERCED = 0.5
_BRIDGED_CELLS = 3


class Returns:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._top_m: NDArray[Any] = np.full((DROPPED, *cells.shape), np.nan, np.float32)
        self._low_m = self._top_m.copy()
        self._top_place: NDArray[Any] = np.zeros((DROPPED, *cells.shape, 2), np.float32)
        self._is_pierced = np.zeros(cells.shape, bool)
        self.stray_cells = self.guessed_leaf_cells = 0

    def add(self, columns: Floats, rows: Floats, z_m: Floats, kinds: NDArray[np.uint8], has_later: Bools) -> None:
        """`has_later` is for an echo that its pulse went on past. Points beyond the grid are passed over."""
        _gather(columns, rows, z_m, kinds, has_later, self._top_m, self._low_m, self._top_place, self._is_pierced)

    def has(self, kind: int) -> bool:
        return not np.isnan(self._top_m[kind]).all()

    def lowest_m(self) -> Floats:
        return np.fmin.reduce(self._low_m).astype(float)

    def ground_m(self) -> Floats:
        return (self._top_m[GROUND].astype(float) + self._low_m[GROUND]) / 2

    def surfaces(self, ground_m: Floats) -> Surfaces:
        """`ground_m` has no gaps."""
        top_m, highest_m = self._top_m.copy(), np.fmax.reduce(self._top_m)
        for kind in (LEAVES, OTHER):
            is_alone, is_thin = _alone_and_thin(
                np.where(top_m[kind] > ground_m + _TALL_M, top_m[kind], np.nan), highest_m
            )
            top_m[kind][is_alone] = np.nan
            self.stray_cells += int(is_alone.sum())
        is_leaf = self._unclassified_leaves(top_m, ground_m)
        leaves_top_m = np.fmax(top_m[LEAVES], np.where(is_leaf, top_m[OTHER], np.nan))
        leaves_base_m = np.fmin(self._low_m[LEAVES], np.where(is_leaf, self._low_m[OTHER], np.nan))
        thin_m = np.where(is_thin & ~is_leaf, top_m[OTHER], np.nan)
        top_m[LEAVES], top_m[OTHER][is_leaf | is_thin] = np.nan, np.nan

        kind = np.nan_to_num(top_m, nan=-np.inf).argmax(axis=0)
        solid_m, places = np.fmax.reduce(top_m), np.take_along_axis(self._top_place, kind[None, ..., None], 0)[0]
        distance, nearest = nearest_known(~np.isnan(solid_m))
        solid_m = np.where(distance <= _BRIDGED_CELLS, solid_m[nearest], np.nan)
        is_building = ~np.isnan(top_m[BUILDING][nearest]) if self.has(BUILDING) else None
        distance, beside = nearest_known(~np.isnan(highest_m))
        leaves_top_m = np.where(distance <= _BRIDGED_CELLS, leaves_top_m[beside], np.nan)
        return Surfaces(
            self.cells,
            solid_m,
            places[nearest].astype(float),
            is_building,
            leaves_top_m,
            leaves_base_m[beside],
            np.where(distance < 1.5, thin_m[beside], np.nan),
        )

    def _unclassified_leaves(self, top_m: Floats, ground_m: Floats) -> Bools:
        """Points without a class that lie among leaves, or that the pulses went through."""
        is_tall, is_known = top_m[OTHER] > ground_m + _TALL_M, ~np.isnan(np.fmax.reduce(top_m))
        if self.has(LEAVES):
            among = ndimage.binary_dilation(top_m[LEAVES] > ground_m + _TALL_M, np.ones((3, 3)))
            return is_tall & among
        pierced = share_around(is_tall & self._is_pierced, 5) > _LEAST_PIERCED * share_around(is_known, 5) + 1e-4
        crowns = ndimage.binary_opening(ndimage.binary_closing(pierced, np.ones((3, 3))), np.ones((2, 2)))
        is_leaf = is_tall & ndimage.binary_propagation(crowns, mask=crowns | (is_tall & self._is_pierced))
        is_leaf |= is_tall & ndimage.binary_dilation(crowns, np.ones((3, 3)), 2)
        self.guessed_leaf_cells = int(is_leaf.sum())
        return is_leaf


def _alone_and_thin(heights_m: Floats, highest_m: Floats) -> tuple[Bools, Bools]:
    """No cell around a bird reaches nearly as high, and few of those around a wire or a mast do."""
    rows, columns = np.nonzero(~np.isnan(heights_m))
    padded_m, own_m = np.pad(highest_m, 2, constant_values=np.nan), heights_m[rows, columns]
    company, known = np.zeros((2, len(rows)))
    for down, across in np.ndindex(5, 5):
        other_m = padded_m[rows + down, columns + across]
        company += other_m > own_m - 1.5 * _TALL_M
        known += ~np.isnan(other_m)
    is_alone, is_thin, is_narrow = np.zeros((3, *heights_m.shape), bool)
    is_narrow[rows, columns] = company < _NARROW_COMPANY * known
    is_alone[rows, columns], is_thin[rows, columns] = company == 1, company < _LEAST_COMPANY * known
    return is_alone, ndimage.binary_propagation(is_thin, np.ones((3, 3)), is_narrow)


@compiled
def _gather(
    columns: Floats,
    rows: Floats,
    z_m: Floats,
    kinds: NDArray[np.uint8],
    has_later: Bools,
    top_m: Floats,
    low_m: Floats,
    top_place: Floats,
    is_pierced: Bools,
) -> None:
    for n in range(len(z_m)):
        kind = kinds[n]
        if kind == DROPPED or not (0 <= rows[n] < top_m.shape[1] and 0 <= columns[n] < top_m.shape[2]):
            continue
        row, column = int(rows[n]), int(columns[n])
        if not top_m[kind, row, column] >= z_m[n]:
            top_m[kind, row, column] = z_m[n]
            top_place[kind, row, column, 0], top_place[kind, row, column, 1] = columns[n], rows[n]
            if kind == OTHER:
                is_pierced[row, column] = has_later[n]
        if not low_m[kind, row, column] <= z_m[n]:
            low_m[kind, row, column] = z_m[n]
