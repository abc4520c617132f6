"""Lidar points, gathered cell by cell as they are read, so that memory does not grow with their number."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from sunchart.core.arrays import Bools, Floats
from sunchart.core.compiled import compiled
from sunchart.core.scans.grid import Cells, Surfaces, nearest_known
from sunchart.core.scans.leaves import crowns_and_roofs, roof_fittings, roofs_under

GROUND, BUILDING, LEAVES, OTHER, DROPPED = range(5)
_TALL_M = 2.0
_LEAST_COMPANY = 0.27  # of the 5 × 5 cells around: a wire has a fifth of them, and a roof's corner a third
_NARROW_COMPANY = 0.4  # enough for a wire that goes on from there
_BRIDGED_CELLS = 3


class Returns:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._top_m: NDArray[Any] = np.full((DROPPED, *cells.shape), np.nan, np.float32)
        self._low_m = self._top_m.copy()
        self._top_place: NDArray[Any] = np.zeros((DROPPED, *cells.shape, 2), np.float32)
        self._low_place: NDArray[Any] = np.zeros((*cells.shape, 2), np.float32)  # of the points without a class
        self._is_pierced = np.zeros((DROPPED, *cells.shape), bool)
        self.stray_cells = self.guessed_leaf_cells = self.fitting_cells = 0

    def add(self, columns: Floats, rows: Floats, z_m: Floats, kinds: NDArray[np.uint8], has_later: Bools) -> None:
        """`has_later` is for an echo that its pulse went on past. Points beyond the grid are passed over."""
        _gather(
            columns,
            rows,
            z_m,
            kinds,
            has_later,
            self._top_m,
            self._low_m,
            self._top_place,
            self._low_place,
            self._is_pierced,
        )

    def has(self, kind: int) -> bool:
        return not np.isnan(self._top_m[kind]).all()

    def lowest_m(self) -> Floats:
        return np.fmin.reduce(self._low_m).astype(float)

    def ground_m(self) -> Floats:
        return (self._top_m[GROUND].astype(float) + self._low_m[GROUND]) / 2

    def surfaces(self, ground_m: Floats) -> Surfaces:
        """`ground_m` has no gaps."""
        top_m, highest_m = self._top_m.copy(), np.fmax.reduce(self._top_m)
        top_place = self._top_place.copy()
        self._make_fittings_solid(top_m, top_place, ground_m)
        for kind in (LEAVES, OTHER):
            is_alone, is_thin = _alone_and_thin(
                np.where(top_m[kind] > ground_m + _TALL_M, top_m[kind], np.nan), highest_m
            )
            top_m[kind][is_alone] = np.nan
            self.stray_cells += int(is_alone.sum())
        is_leaf, is_over_roof = self._unclassified_leaves(top_m, ground_m)
        leaves_top_m = np.fmax(top_m[LEAVES], np.where(is_leaf, top_m[OTHER], np.nan))
        low_m = np.where(is_over_roof, top_m[OTHER], self._low_m[OTHER])
        leaves_base_m = np.fmin(self._low_m[LEAVES], np.where(is_leaf, low_m, np.nan))
        thin_m = np.where(is_thin & ~is_leaf, top_m[OTHER], np.nan)
        top_m[LEAVES], top_m[OTHER][is_leaf | is_thin] = np.nan, np.nan
        top_m[OTHER][is_over_roof] = self._low_m[OTHER][is_over_roof]
        top_place[OTHER][is_over_roof] = self._low_place[is_over_roof]

        kind = np.nan_to_num(top_m, nan=-np.inf).argmax(axis=0)
        solid_m, places = np.fmax.reduce(top_m), np.take_along_axis(top_place, kind[None, ..., None], 0)[0]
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
            (self._is_pierced[LEAVES] | (is_leaf & self._is_pierced[OTHER]))[beside],
        )

    def _make_fittings_solid(self, top_m: Floats, top_place: Floats, ground_m: Floats) -> None:
        if not self.has(LEAVES):
            return
        kind = BUILDING if self.has(BUILDING) else OTHER
        leaves_m, roof_m = (np.where(top_m[n] > ground_m + _TALL_M, top_m[n], np.nan) for n in (LEAVES, kind))
        is_fitting = roof_fittings(leaves_m, roof_m, ~np.isnan(np.fmax.reduce(top_m)), self.cells.size_m)
        is_top = is_fitting & ~(roof_m > leaves_m)
        top_m[kind][is_top], top_place[kind][is_top] = leaves_m[is_top], top_place[LEAVES][is_top]
        top_m[LEAVES][is_fitting] = np.nan
        self.fitting_cells = int(is_fitting.sum())

    def _unclassified_leaves(self, top_m: Floats, ground_m: Floats) -> tuple[Bools, Bools]:
        """Points without a class that lie among leaves or look like them, and those of them that hang over a roof."""
        is_tall, is_known = top_m[OTHER] > ground_m + _TALL_M, ~np.isnan(np.fmax.reduce(top_m))
        if self.has(LEAVES):
            among = ndimage.binary_dilation(top_m[LEAVES] > ground_m + _TALL_M, np.ones((3, 3)))
            return is_tall & among, np.zeros_like(is_tall)
        is_leaf, is_roof = crowns_and_roofs(
            top_m[OTHER], self._top_place[OTHER], is_tall, is_known, self._is_pierced[OTHER]
        )
        self.guessed_leaf_cells = int(is_leaf.sum())
        low_m = np.where(self._low_m[OTHER] > ground_m + _TALL_M, self._low_m[OTHER], np.nan)
        return is_leaf, roofs_under(is_leaf, is_roof, top_m[OTHER], low_m, self.cells.size_m)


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
    # The corner of a roof has little company too, but it is level with something broad right beside it.
    broad_m = ndimage.maximum_filter(np.where(is_narrow | np.isnan(heights_m), -np.inf, heights_m), 5)
    is_thin &= ~(np.abs(heights_m - broad_m) < _TALL_M)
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
    low_place: Floats,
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
            is_pierced[kind, row, column] = has_later[n]
        if not low_m[kind, row, column] <= z_m[n]:
            low_m[kind, row, column] = z_m[n]
            if kind == OTHER:
                low_place[row, column, 0], low_place[row, column, 1] = columns[n], rows[n]
