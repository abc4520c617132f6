"""Who takes the light."""

from dataclasses import dataclass

import numpy as np

from sunchart.core.arrays import Floats, Ints
from sunchart.core.geometry.directions import sky_dome
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.viewpoint import Viewpoint
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.i18n import tr
from sunchart.core.studies.year import FloorYear


@dataclass(frozen=True)
class Loss:
    name: str
    is_terrain: bool
    share_kwh_m2: float  # light that several hide is split between them, so the shares add up to the whole loss
    alone_kwh_m2: float  # if nothing else stood there
    given_back_kwh_m2: float  # if it alone were removed


class _Crossings:
    """Every pair of an obstacle and a direction through it. Obstacles count from 1, after the terrain."""

    def __init__(self, view: Visibility, point: Viewpoint) -> None:
        geometry, self._count = view.geometry, len(view.directions)
        obstacle, self.direction = view.obstacles_crossed(point)
        self.taker, self._takers = obstacle + 1, len(geometry.obstacles) + 1
        # A tree passes what its crown does, except where its trunk is in the way.
        self._passes = np.r_[np.zeros((1, 12)), geometry.transmittance[geometry.first_part[:-1]]]
        trunk, behind = view.crossings(~geometry.is_crown & self._passes[geometry.part_obstacle + 1].any(axis=1), point)
        trunk_pairs = geometry.part_obstacle[trunk] * self._count + behind
        self._clear_of_trunk = ~np.isin(obstacle * self._count + self.direction, trunk_pairs)

    def split(self, energy: Floats, month: Ints | int) -> Floats:
        """Share, loss alone and light given back, for each taker, of each direction's energy."""
        direction, count = self.direction, self._count
        months = month if isinstance(month, int) else month[direction]
        passes = self._passes[self.taker, months - 1] * self._clear_of_trunk
        opaque = passes == 0
        opaque_count = np.bincount(direction, opaque, count)[direction]
        through_crowns = np.exp(np.bincount(direction, np.log(np.where(opaque, 1, passes)), count))[direction]
        through_all = through_crowns * (opaque_count == 0)
        through_others = through_crowns / np.where(opaque, 1, passes) * (opaque_count == opaque)
        share = (
            (1 - through_all) * (1 - passes) / np.maximum(np.bincount(direction, 1 - passes, count)[direction], 1e-12)
        )
        parts = (share, 1 - passes, through_others - through_all)
        return np.array([np.bincount(self.taker, part * energy[direction], self._takers) for part in parts], float)


def losses_of(floor: FloorYear) -> list[Loss]:
    """Largest first. Obstacles that take nothing are left out."""
    scene, light, plane = scene_of(floor.project), floor.light, floor.plane
    sun = _Crossings(Visibility(scene, light.shadow_directions), floor.viewpoint)
    totals = sun.split(plane.lost_with_sun.total_w_m2 * light.kwh_per_w, light.month)
    if floor.climate.obstacles_hide_sky:
        sky = _Crossings(Visibility(scene, sky_dome()), floor.viewpoint)
        dome_kwh_m2 = light.monthly_kwh(plane.dome_w_m2)
        for month in range(1, 13):
            totals += sky.split(dome_kwh_m2[month - 1] * plane.patch_shares, month)
    names = [tr("Terrain"), *(obstacle.name for obstacle in scene.geometry.obstacles)]
    takers = [taker for taker in np.argsort(-totals[0]).tolist() if totals[0, taker] > 1e-6]
    return [Loss(names[taker], taker == 0, *totals[:, taker].tolist()) for taker in takers]
