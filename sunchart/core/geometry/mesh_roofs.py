"""The flat or sloping face of a model that one of its triangles belongs to, in the model's own coordinates.

Faces are joined in plan and not through shared vertices, so split vertices, T-junctions and winding do not matter.
"""

from hashlib import blake2b
from typing import Any, NamedTuple

import numpy as np
import shapely

from sunchart.core.arrays import Floats, Ints
from sunchart.core.cache import Cache, cached
from sunchart.core.geometry.models import Model
from sunchart.core.geometry.union import union_of

_OFF_PLANE_M = 0.02  # files round their vertices, some to a centimetre
_OFF_PLANE_RAD = np.radians(2.0)
_ROUNDING_M = 0.01
_CRACK_M = 0.01  # half the widest gap that is closed
_FIRST_REACH_M, _REACH_GROWTH = 0.25, 3.0
_MOST_REFITS = 4
_MOST_FITTED = 20_000  # triangles


class _Triangles(NamedTuple):
    centres_m: Floats
    normals: Floats  # of unit length, pointing up
    plan_areas_m2: Floats
    least_cosines: Floats  # of the angle to a plane that it still lies in; rounding tips a narrow triangle far


_areas: Cache[Any] = Cache(64)


@cached(256)
def own_face(model: Model, triangle: int) -> tuple[Any, Floats]:
    """A polygon in plan, and its plane: the height at the origin, and the slopes east and north."""
    facts, seed = _triangles(model), np.array([triangle])
    plane = _plane_around(model, triangle)
    inside = shapely.Point(facts.centres_m[triangle, :2])
    outline, members = None, seed
    for _ in range(_MOST_REFITS):
        chosen = np.union1d(_in_plane(model, plane), seed)
        pieces = shapely.get_parts(_covered(model, chosen))
        if not len(pieces):
            break
        outline = pieces[shapely.distance(pieces, inside).argmin()]
        shapely.prepare(outline)
        joined = chosen[shapely.intersects_xy(outline, *facts.centres_m[chosen, :2].T)]
        if not len(joined) or np.array_equal(joined, members):
            break
        members, plane = joined, _fitted(model, joined)
    if outline is None:  # a lone sliver
        outline = shapely.polygons(model.vertices_m[model.triangles[triangle], :2])
    return outline, plane


def _plane_around(model: Model, triangle: int) -> Floats:
    """A small triangle's own plane is inexact, so it is fitted again to ever more of its surroundings."""
    centres_m, seed = _triangles(model).centres_m, np.array([triangle])
    away_m = np.hypot(*(centres_m[:, :2] - centres_m[triangle, :2]).T)
    plane, reach_m, count = _fitted(model, seed), _FIRST_REACH_M, 0
    while reach_m < away_m.max() and count < _MOST_FITTED:
        near = np.flatnonzero(away_m <= reach_m)
        members = np.union1d(_in_plane(model, plane, near), seed)
        plane, reach_m, count = _fitted(model, members), reach_m * _REACH_GROWTH, len(members)
    return plane


@cached(4)
def _triangles(model: Model) -> _Triangles:
    a, b, c = (model.vertices_m[model.triangles[:, corner]] for corner in range(3))
    normals = np.cross(b - a, c - a)
    sizes = np.maximum(np.linalg.norm(normals, axis=1), 1e-30)
    longest_m = np.sqrt(np.max([np.einsum("tj,tj->t", side, side) for side in (b - a, c - b, a - c)], axis=0))
    tipped_rad = _OFF_PLANE_RAD + np.arctan(_ROUNDING_M * longest_m / sizes)
    upwards = normals / np.copysign(sizes, normals[:, 2])[:, None]
    return _Triangles((a + b + c) / 3, upwards, np.abs(normals[:, 2]) / 2, np.cos(tipped_rad))


def _in_plane(model: Model, plane: Floats, among: Ints | None = None) -> Ints:
    facts, length = _triangles(model), np.hypot(1, np.hypot(*plane[1:]))
    normal = np.array([-plane[1], -plane[2], 1]) / length
    is_near = np.abs(model.vertices_m @ normal - plane[0] / length) <= _OFF_PLANE_M
    if among is None:
        near = np.flatnonzero(is_near[model.triangles].all(axis=1))
    else:
        near = among[is_near[model.triangles[among]].all(axis=1)]
    return near[(facts.normals[near] @ normal >= facts.least_cosines[near]) & (facts.plan_areas_m2[near] > 0)]


def _fitted(model: Model, members: Ints) -> Floats:
    """By least squares, each triangle counting by its area."""
    areas_m2 = _triangles(model).plan_areas_m2
    members = members[:: len(members) // _MOST_FITTED + 1]
    corners_m, weights = model.vertices_m[model.triangles[members]].reshape(-1, 3), np.repeat(areas_m2[members], 3)
    middle_m = np.average(corners_m, axis=0, weights=weights)
    scaled_m = (corners_m - middle_m) * np.sqrt(weights)[:, None]
    slopes = np.linalg.lstsq(scaled_m[:, :2], scaled_m[:, 2])[0]
    return np.array([middle_m[2] - slopes @ middle_m[:2], *slopes])


def _covered(model: Model, chosen: Ints) -> Any:
    """With its cracks closed. Every triangle of a face asks for the same area, so it is remembered."""

    def make() -> Any:
        area = union_of(model.vertices_m[:, :2][model.triangles[chosen]])
        closed = area.buffer(_CRACK_M, join_style="mitre").buffer(-_CRACK_M, join_style="mitre")
        return (area if closed.is_empty else closed).simplify(1e-3)

    return _areas.get((model, blake2b(chosen.tobytes()).digest()), make)
