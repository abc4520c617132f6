"""A module's cells: where they lie, and the current–voltage curve of one.

The curve is the two-diode model with Bishop's term for reverse breakdown (Bishop 1988, Solar Cells 25, 73–89,
doi:10.1016/0379-6787(88)90059-2), at 25 °C. Its figures are those of PVMismatch's default cell.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sunchart.core.arrays import Floats, Ints
from sunchart.core.cache import cached
from sunchart.core.project import ModuleArray

DIODES = 3  # each bypasses two of the six long columns
LIGHT_LEVELS = 256
CURRENTS = 48
_SHORT_CIRCUIT_A, _SERIES_OHM, _SHUNT_OHM = 6.3056, 0.004267, 10.01
_SATURATION_A, _THERMAL_V = (2.286e-11, 1.117e-6), 0.025693
_BREAKDOWN_V, _BREAKDOWN_SHARE, _BREAKDOWN_POWER = -5.527, 1.037e-4, 3.285


class CellCurves(NamedTuple):
    """Light runs from none to that of the unshaded plane, in `LIGHT_LEVELS` steps."""

    current: NDArray[np.float32]  # rising, as a share of the unshaded short-circuit current
    voltage_v: NDArray[np.float32]  # (light, current)
    best_power: NDArray[np.float32]  # at each light: the largest product of the two


@cached(1)
def cell_curves() -> CellCurves:
    current = np.linspace(0, 1, CURRENTS) ** 1.5 * 0.999  # closer together where a shaded cell works
    junction_v = np.r_[_BREAKDOWN_V + np.geomspace(1e-3, -_BREAKDOWN_V, 400), np.linspace(0.001, 0.8, 1600)]
    dark_a = sum(
        each_a * np.expm1(junction_v / (ideality * _THERMAL_V)) for ideality, each_a in enumerate(_SATURATION_A, 1)
    )
    avalanche = _BREAKDOWN_SHARE * (1 - junction_v / _BREAKDOWN_V) ** -_BREAKDOWN_POWER
    dark_a = dark_a + junction_v / _SHUNT_OHM * (1 + avalanche)
    spare_a = (np.linspace(0, 1, LIGHT_LEVELS)[:, None] - current) * _SHORT_CIRCUIT_A
    voltage_v = np.interp(spare_a, dark_a, junction_v) - current * _SHORT_CIRCUIT_A * _SERIES_OHM
    singles = current.astype(np.float32), voltage_v.astype(np.float32)
    return CellCurves(*singles, (singles[0] * singles[1]).max(axis=1))


class CellGrid(NamedTuple):
    """Cells are in order of diode, then half of the module, so that each run in series is together."""

    halves: int
    centres: Floats  # as shares of the module's width and height as it is laid, from −0.5 to 0.5
    size: Floats  # of one cell, in the same shares

    def nearest(self, shares: Floats) -> Ints:
        """For each cell, which of some points on the module is nearest."""
        return np.linalg.norm(self.centres[:, None] - shares, axis=2).argmin(axis=1)


def cell_grid(array: ModuleArray) -> CellGrid:
    """Six columns of square cells. A half-cut module has two halves in parallel, end to end, on the same diodes."""
    short_m, long_m = array.module_size_m
    halves, along = 1 + array.half_cut, min(round(6 * long_m / short_m), 16)
    diode, half, side, step = np.indices((DIODES, halves, 2, along)).reshape(4, -1)
    size = np.array([1 / 6, 1 / (along * halves)])
    centres = (np.c_[2 * diode + side, half * along + step] + 0.5) * size - 0.5
    turn = 1 if array.orientation == "portrait" else -1
    return CellGrid(halves, centres[:, ::turn], size[::turn])
