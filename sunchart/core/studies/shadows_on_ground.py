"""Shadows on level ground as exact polygons: the scene's triangles, projected along the sun and joined."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely

from sunchart.core.arrays import Bools, Floats
from sunchart.core.cache import Cache, cached
from sunchart.core.geometry.roofs import footprint_of
from sunchart.core.geometry.scene import TOUCHING_M, Geometry
from sunchart.core.geometry.solids import triangle_normals
from sunchart.core.progress import Progress, part_of, unwatched
from sunchart.core.project import Block, Tree
from sunchart.core.studies.shadows import Moment

LOWEST_SUN_DEG = 1.0  # shadows are then 57 heights long, and no ground is level that far
_SLIVER_M2 = 1e-6
_POLYGONS_PER_STEP = 1500  # between looks at Cancel


@dataclass(frozen=True, eq=False)
class GroundShadow:
    moment: Moment
    shape: shapely.MultiPolygon | None  # None if the sun is down, behind the terrain or too low
    open_ground_m2: float | None  # the part of it that no block stands on


_shadows: Cache[GroundShadow] = Cache(25)  # a town takes seconds, and most edits leave its shadows as they were


def ground_shadows(
    geometry: Geometry, moments: Sequence[Moment], only: int | None = None, progress: Progress = unwatched
) -> list[GroundShadow]:
    """`only` is the index of the one obstacle that casts. A tree's crown counts as solid."""

    def cast(done: int, moment: Moment) -> GroundShadow:
        progress(done / len(moments))
        if moment.light != "sun" or moment.elevation_deg < LOWEST_SUN_DEG:
            return GroundShadow(moment, None, None)
        shape = _projection(geometry, _convex_parts(geometry), moment.sun, only, part_of(progress, done, len(moments)))
        built_on = _built_on(geometry)
        covered = built_on if only is None else shape.intersection(built_on)  # a block stands in its own shadow
        return GroundShadow(moment, shape, max(shape.area - covered.area, 0))

    return [_shadows.get((geometry, only, each), partial(cast, done, each)) for done, each in enumerate(moments)]


def seen_from_above(geometry: Geometry, obstacle: int) -> shapely.MultiPolygon:
    return _joined(shapely.polygons(_with_area(geometry.faces.triangles_m[geometry.triangles_of(obstacle), :, :2])))


def rings_m(shape: shapely.Geometry) -> list[Floats]:
    """Closed rings: outer ones run anticlockwise, and holes clockwise."""
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape)))
    corners_m, ring = shapely.get_coordinates(rings, return_index=True)
    return np.split(corners_m, np.flatnonzero(np.diff(ring)) + 1) if len(ring) else []


def _projection(
    geometry: Geometry, convex: Bools, sun: Floats, only: int | None, progress: Progress
) -> shapely.MultiPolygon:
    chosen = slice(None) if only is None else geometry.triangles_of(only)
    triangles_m, part = geometry.faces.triangles_m[chosen] - (0, 0, geometry.ground_m), geometry.triangle_part[chosen]
    # Every ray leaves a closed part through a face that looks at the sun, so the others add nothing.
    needed = ~geometry.faces.closed[part] | (triangle_normals(triangles_m) @ sun > 0)
    triangles_m, part = triangles_m[needed], part[needed]

    def cast_m(points_m: Floats) -> Floats:
        return points_m[..., :2] - points_m[..., 2:] * (sun[:2] / sun[2])

    # A convex part's shadow is the hull of its corners', which spares most of the joining.
    whole, sunk = convex[part], triangles_m[..., 2].min(axis=1) < 0
    hull = np.unique(part[whole], return_inverse=True)[1].repeat(3)
    hulls = (
        shapely.convex_hull(shapely.linestrings(cast_m(triangles_m[whole]).reshape(-1, 2), indices=hull))
        if len(hull)
        else []
    )
    rest_m = np.concatenate([triangles_m[~whole & ~sunk], *map(_above_ground_m, triangles_m[~whole & sunk])])
    return _joined(np.concatenate([hulls, shapely.polygons(_with_area(cast_m(rest_m)))]), progress)


def _above_ground_m(triangle_m: Floats) -> Floats:
    """What is left of a triangle above height 0: none, one or two triangles."""
    corners_m = []
    for here, following in zip(triangle_m, np.roll(triangle_m, -1, axis=0), strict=True):
        if here[2] >= 0:
            corners_m.append(here)
        if (here[2] < 0) != (following[2] < 0):
            corners_m.append((here * following[2] - following * here[2]) / (following[2] - here[2]))
    return np.array([(corners_m[0], *corners_m[k : k + 2]) for k in range(1, len(corners_m) - 1)]).reshape(-1, 3, 3)


def _with_area(triangles_m: Floats) -> Floats:
    (ax, ay), (bx, by) = (triangles_m[:, 1] - triangles_m[:, 0]).T, (triangles_m[:, 2] - triangles_m[:, 0]).T
    return triangles_m[np.abs(ax * by - ay * bx) > 1e-9]


def _joined(polygons: np.ndarray, progress: Progress = unwatched) -> shapely.MultiPolygon:
    polygons = polygons[np.argsort(shapely.bounds(polygons)[:, 0])]  # so that each step joins neighbours
    pieces = []
    for first in range(0, len(polygons), _POLYGONS_PER_STEP):
        progress(first / len(polygons))
        pieces.append(shapely.union_all(polygons[first : first + _POLYGONS_PER_STEP]))
    parts = shapely.get_parts(shapely.union_all(pieces))
    parts = parts[shapely.area(parts) > _SLIVER_M2]
    for index in np.flatnonzero(shapely.get_num_interior_rings(parts)):  # rounding leaves hairline holes
        holes = [ring for ring in parts[index].interiors if shapely.Polygon(ring).area > _SLIVER_M2]
        parts[index] = shapely.Polygon(parts[index].exterior, holes)
    return shapely.multipolygons(parts) if len(parts) else shapely.MultiPolygon()


@cached(1)
def _convex_parts(geometry: Geometry) -> Bools:
    """Those known to be convex and wholly above the ground. No roof makes a convex footprint's block concave."""
    outlines = [footprint_of(obstacle) if isinstance(obstacle, Block) else None for obstacle in geometry.obstacles]
    convex = shapely.area(shapely.convex_hull(outlines)) - shapely.area(outlines) < _SLIVER_M2
    convex |= np.array([isinstance(obstacle, Tree) for obstacle in geometry.obstacles], bool)
    return convex[geometry.part_obstacle] & (geometry.faces.low_m[:, 2] >= geometry.ground_m)


@cached(1)
def _built_on(geometry: Geometry) -> shapely.Geometry:
    level_m = geometry.ground_m + TOUCHING_M
    blocks = [obstacle for obstacle in geometry.obstacles if isinstance(obstacle, Block)]
    return shapely.union_all(
        [footprint_of(block) for block in blocks if block.base_m <= level_m < block.top_m] or [shapely.Polygon()]
    )
