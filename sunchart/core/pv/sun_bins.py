"""A year's suns, gathered into patches of sky so that thousands of cells can each be asked about them."""

from dataclasses import dataclass

import numpy as np

from sunchart.core.arrays import Ints
from sunchart.core.cache import cached
from sunchart.core.geometry.directions import Directions
from sunchart.core.radiation.light import Light

_BIN_DEG = 1.5


@dataclass(frozen=True, eq=False)
class SunBins:
    directions: Directions
    month: Ints  # of each, as far as the trees' leaves go
    of_step: Ints


@cached(4)
def sun_bins(light: Light, leaf_months: tuple[int, ...]) -> SunBins:
    """Each is at the mean of its suns. `leaf_months` has, for each month, one whose trees look the same."""
    suns, month = light.shadow_directions, np.take(leaf_months, light.month - 1)
    # Rings are staggered in height, so that a level edge does not fall on the same side of a whole ring.
    column = suns.azimuth_deg * np.cos(np.radians(suns.elevation_deg // 10 * 10)) // _BIN_DEG
    ring = suns.elevation_deg / _BIN_DEG + column * 0.618 % 1
    key = ((suns.elevation_deg // 10 * 400 + column) * 100 + ring // 1) * 13 + month
    _, first, of_step = np.unique(key, return_index=True, return_inverse=True)
    weights = light.dni_w_m2 * light.kwh_per_w + 1e-6
    east, north, up = (np.bincount(of_step, axis * weights) for axis in suns.vectors.T)
    azimuth_deg, elevation_deg = np.degrees(
        [np.arctan2(east, north) % (2 * np.pi), np.arctan2(up, np.hypot(east, north))]
    )
    return SunBins(Directions(azimuth_deg, elevation_deg), month[first], of_step)
