"""Everything that casts shade: triangles, each knowing its obstacle, and a far horizon."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sunchart.core.arrays import Bools, Floats, Ints
from sunchart.core.cache import Cache, Same
from sunchart.core.geometry.hierarchy import Hierarchy, hierarchy_of
from sunchart.core.geometry.solids import CROWN, Solid, solids_of
from sunchart.core.project import Obstacle, Project, Tree
from sunchart.core.terrain.profile import elevation_at_deg, profile_deg

TOUCHING_M = 0.01  # a point this near a face lies on it: coordinates are typed to the centimetre


class Faces(NamedTuple):
    """An obstacle has one or more parts. Part `k` owns `triangles_m[start[k]:start[k + 1]]`."""

    triangles_m: Floats
    start: Ints
    low_m: Floats  # corners of each part's bounding box
    high_m: Floats
    closed: Bools


class Geometry:
    """The obstacles that are switched on, as arrays."""

    def __init__(self, obstacles: list[Obstacle], solids: list[Solid], ground_m: float) -> None:
        self.obstacles, self.solids, self.ground_m = obstacles, solids, ground_m
        triangles_m = np.concatenate([np.empty((0, 3, 3)), *(solid.triangles_m for solid in solids)])
        counts, kinds = np.concatenate([np.empty((0, 2), np.int64), *(solid.parts for solid in solids)]).T
        start = np.r_[0, counts.cumsum()]
        corners_m = triangles_m.reshape(-1, 3)
        low_m, high_m = np.minimum.reduceat(corners_m, 3 * start[:-1]), np.maximum.reduceat(corners_m, 3 * start[:-1])
        self.faces = Faces(triangles_m, start, low_m, high_m, kinds > 0)
        self.is_crown: Bools = kinds == CROWN
        self.first_part: Ints = np.cumsum([0, *(len(solid.parts) for solid in solids)], dtype=np.int64)
        self.part_obstacle: Ints = np.repeat(np.arange(len(obstacles)), np.diff(self.first_part))
        self.low_m: Floats = np.minimum.reduceat(low_m, self.first_part[:-1])  # each obstacle's bounding box
        self.high_m: Floats = np.maximum.reduceat(high_m, self.first_part[:-1])

    @cached_property
    def hierarchy(self) -> Hierarchy:
        return hierarchy_of(self.faces.low_m, self.faces.high_m)

    @cached_property
    def triangle_part(self) -> Ints:
        return np.repeat(np.arange(len(self.part_obstacle)), np.diff(self.faces.start))

    @cached_property
    def triangle_obstacle(self) -> Ints:
        return self.part_obstacle[self.triangle_part]

    @cached_property
    def transmittance(self) -> Floats:
        """Of each part in each month."""
        table = np.zeros((len(self.is_crown), 12))
        for part in np.flatnonzero(self.is_crown):
            tree = self.obstacles[self.part_obstacle[part]]
            assert isinstance(tree, Tree)
            table[part] = [tree.transmittance(month) for month in range(1, 13)]
        return table

    def triangles_of(self, obstacle: int) -> slice:
        first, end = self.faces.start[self.first_part[obstacle : obstacle + 2]]
        return slice(first, end)


@dataclass(frozen=True, eq=False)
class Scene:
    geometry: Geometry
    horizon_deg: Floats | None  # azimuth and elevation, by rising azimuth

    def horizon_elevation_deg(self, azimuth_deg: Floats) -> Floats:
        return (
            np.zeros_like(azimuth_deg) if self.horizon_deg is None else elevation_at_deg(self.horizon_deg, azimuth_deg)
        )


def scene_of(project: Project) -> Scene:
    """The ground is at height 0, or at the lowest surface if that is lower."""
    ground_m = min([0.0, *(surface.position_m[2] for surface in project.surfaces)])
    horizon = project.horizon_in_force
    horizon_deg = profile_deg(horizon, project.site.latitude_deg) if horizon else None
    return Scene(_geometry(project.standing_obstacles, ground_m), horizon_deg)


_geometries: Cache[Geometry] = Cache(4)


def _geometry(obstacles: list[Obstacle], ground_m: float) -> Geometry:
    def build() -> Geometry:
        known: dict[int, Solid] = {}
        for earlier in _geometries.values():
            if earlier.ground_m == ground_m:
                known.update(zip(map(id, earlier.obstacles), earlier.solids, strict=True))
        new = [obstacle for obstacle in obstacles if id(obstacle) not in known]
        known.update(zip(map(id, new), solids_of(new, ground_m), strict=True))
        return Geometry(obstacles, [known[id(obstacle)] for obstacle in obstacles], ground_m)

    return _geometries.get((Same(*obstacles), ground_m), build)
