"""What reaches a window under a rule's measuring point: as surveyed, or at either end of the survey's tolerances."""

from itertools import product
from typing import Literal

import numpy as np
import shapely

from sunchart.core.arrays import Bools, Floats
from sunchart.core.geometry.directions import Directions, surface_normal, unit_vectors
from sunchart.core.geometry.pane import pane_axes
from sunchart.core.geometry.scene import TOUCHING_M, Scene
from sunchart.core.geometry.viewpoint import Viewpoint, behind_opening, pane_viewpoints, viewpoint_of
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.project import Part, Surface, Tree
from sunchart.core.project.rights import Rights, Rule
from sunchart.core.site.shapes import outline_of

_LEAST_ABOVE_FLOOR_M, _LEAST_ABOVE_SILL_M = 1.2, 0.3  # EN 17037's reference point


def measuring_points(surface: Surface, floor: int, rule: Rule) -> list[Viewpoint]:
    """A surface with no size is measured at its centre, whatever the rule."""
    if rule.measuring_point == "lit-share":
        return pane_viewpoints(surface, floor)
    if rule.measuring_point == "centre" or surface.size_m is None:
        return [viewpoint_of(surface, floor)]
    on_wall_m = surface.point_m(floor) + _above_centre_m(surface) * pane_axes(surface)[1]
    return [behind_opening(surface, on_wall_m, _reveal_m(surface))]


def middle_point(surface: Surface, floor: int, rule: Rule) -> Viewpoint:
    """The rule's one point, or the middle of its many."""
    points = measuring_points(surface, floor, rule)
    return points[0] if len(points) == 1 else viewpoint_of(surface, floor)


def _reveal_m(surface: Surface) -> float:
    return max(surface.reveal_m, surface.recess_m)


def _above_centre_m(surface: Surface) -> float:
    assert surface.size_m
    height_m = surface.size_m[1]
    return min(max(_LEAST_ABOVE_FLOOR_M - surface.sill_m, _LEAST_ABOVE_SILL_M), height_m) - height_m / 2


class Sight:
    """One scene and one set of directions under one rule."""

    def __init__(self, scene: Scene, directions: Directions, rule: Rule) -> None:
        self.view, self.rule = Visibility(scene, directions), rule
        geometry = scene.geometry
        self.parts: Bools = np.ones(len(geometry.is_crown), bool)
        if not rule.trees_count:
            self.parts = np.array([not isinstance(each, Tree) for each in geometry.obstacles], bool)[
                geometry.part_obstacle
            ]
        self._facing: tuple[Surface, Bools] | None = None

    def lit(self, surface: Surface, floor: int) -> Bools:
        points = measuring_points(surface, floor, self.rule)
        if len(points) == 1:
            return self.facing(surface) & ~self.hidden(points[0])
        reached = sum((~self.hidden(point)).view(np.uint8) for point in points)
        return self.facing(surface) & (reached >= len(points) * self.rule.lit_share_pct / 100 - 1e-9)

    def hidden(self, point: Viewpoint) -> Bools:
        return self.view.hidden(point, self.parts)

    def facing(self, surface: Surface) -> Bools:
        """In front of the surface and, behind a reveal, through its opening."""
        if self._facing is None or self._facing[0] is not surface:
            vectors = self.view.directions.vectors
            outward = vectors @ surface_normal(surface.azimuth_deg, surface.tilt_deg)
            facing = outward >= 0
            if self.rule.measuring_point == "behind-reveal" and surface.size_m and _reveal_m(surface):
                (along, up), (width_m, height_m) = pane_axes(surface), surface.size_m
                facing &= np.abs(vectors @ along) * _reveal_m(surface) <= width_m / 2 * outward
                facing &= vectors @ up * _reveal_m(surface) <= (height_m / 2 - _above_centre_m(surface)) * outward
            self._facing = surface, facing
        return self._facing[1]


class ExtremeSight(Sight):
    """Moving the point is moving everything else, except the building that it is on.

    At worst a direction is hidden if any error within the tolerances would hide it; at best, only if all would.
    """

    def __init__(
        self, scene: Scene, directions: Directions, rule: Rule, rights: Rights, end: Literal["worst", "best"]
    ) -> None:
        super().__init__(scene, directions, rule)
        self._combine = np.logical_or if end == "worst" else np.logical_and
        self._reach_m = rights.position_tolerance_m + TOUCHING_M
        aside_m = unit_vectors(np.arange(0.0, 360, 45), 0.0) * rights.position_tolerance_m
        lifts_m = -rights.height_tolerance_m, rights.height_tolerance_m
        self._shifts_m = np.unique([(0, 0, 0), *((x, y, z) for (x, y, _), z in product(aside_m, lifts_m))], axis=0)

    def hidden(self, point: Viewpoint) -> Bools:
        own = self._own_parts(np.array(point.point_m), self._reach_m + TOUCHING_M + point.depth_m)
        shifted = [self.view.behind(self.parts & ~own, point.point_m + shift_m) for shift_m in self._shifts_m]
        return self._combine.reduce(shifted) | self.view.hidden(point, self.parts & own)

    def _own_parts(self, point_m: Floats, reach_m: float) -> Bools:
        geometry = self.view.geometry
        own = np.abs(np.clip(point_m, geometry.faces.low_m, geometry.faces.high_m) - point_m).max(axis=1) <= reach_m
        for part in np.flatnonzero(own):
            if isinstance(obstacle := geometry.obstacles[geometry.part_obstacle[part]], Part):
                own[part] = outline_of(obstacle).distance(shapely.Point(point_m[:2])) <= reach_m
        return own
