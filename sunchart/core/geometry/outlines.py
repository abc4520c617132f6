"""The true outlines of obstacles in the sky, for drawing. Whether the sun is hidden is the kernel's question alone.

Each obstacle is cut by upright half-planes through the point. A cut is a range of elevations, and neighbouring cuts
join into strips, so straight edges come out as the curves they are and overhangs need no special case.
"""

from dataclasses import dataclass

import numpy as np

from sunchart.core.arrays import Bools, Floats, Ints
from sunchart.core.geometry.ground_skyline import ground_skyline_deg
from sunchart.core.geometry.scene import PIERCED_COSINE, TOUCHING_M, Geometry, Scene
from sunchart.core.geometry.solids import triangle_normals
from sunchart.core.geometry.viewpoint import Point, Viewpoint, as_viewpoint

_STEP_DEG = 1.0
_BESIDE_CORNER_DEG = 1e-4
_KEY_SPAN = 1024.0  # cuts are ordered by obstacle × this + azimuth
_EXACT_CORNERS_UP_TO = 200  # triangles; a finer mesh is cut at even steps only
_MESH_STEP_DEG, _GROUND_STEP_DEG = 0.125, 0.25
_AT_ONCE = 50_000  # triangles


@dataclass(frozen=True, eq=False)
class Strip:
    """The sky between two elevations, along rising azimuths within 0–360°."""

    azimuth_deg: Floats
    low_deg: Floats
    high_deg: Floats


def obstacle_strips(scene: Scene, point: Point) -> dict[int, list[Strip]]:
    """The strips of each obstacle that rises above the point. A large scene is cut piece by piece, to save memory."""
    geometry, at = scene.geometry, as_viewpoint(point)
    pieces = [_facing_triangles(geometry, at, first) for first in range(0, geometry.first_triangle[-1], _AT_ONCE)]
    triangle_counts = np.zeros(len(geometry.obstacles), np.int64)
    for _, obstacle in pieces:
        triangle_counts += np.bincount(obstacle, minlength=len(triangle_counts))
    ranges = [(np.empty(0), np.empty(0), np.empty(0))]
    for triangles_m, obstacle in pieces:
        triangle, cut, keys = _cuts(triangles_m, obstacle, triangle_counts[obstacle] > _EXACT_CORNERS_UP_TO)
        for first in range(0, len(cut), 4 * _AT_ONCE):
            some = slice(first, first + 4 * _AT_ONCE)
            low_deg, high_deg = _elevation_ranges_deg(triangles_m, triangle[some], cut[some], keys % _KEY_SPAN)
            if (seen := high_deg > 0).any():
                own, low_deg, high_deg = _merged(cut[some][seen], np.maximum(low_deg[seen], 0), high_deg[seen])
                ranges.append((keys[own], low_deg, high_deg))
        ranges.append((keys, np.full(len(keys), np.nan), np.full(len(keys), np.nan)))  # an empty cut parts two strips
    key, low_deg, high_deg = map(np.concatenate, zip(*ranges, strict=True))
    keys, cut = np.unique(key, return_inverse=True)
    seen = high_deg > 0
    return _joined(*_merged(cut[seen], low_deg[seen], high_deg[seen]), keys) if seen.any() else {}


def terrain_strips(scene: Scene, point: Point) -> list[Strip]:
    """The higher of the far horizon and the ground, if either hides anything."""
    azimuth_deg, ground = np.arange(0, 360.1, _STEP_DEG), scene.ground.model
    if ground:
        azimuth_deg = np.arange(0, 360.1, _GROUND_STEP_DEG)
        near_deg = ground_skyline_deg(ground, as_viewpoint(point).point_m, len(azimuth_deg) - 1)
    if scene.horizon_deg is None:
        return [Strip(azimuth_deg, np.zeros_like(near_deg), near_deg)] if ground and near_deg.any() else []
    corners_deg = scene.horizon_deg[:, 0]
    all_deg = np.unique(np.r_[azimuth_deg, corners_deg, corners_deg - _BESIDE_CORNER_DEG].clip(0, 360))
    high_deg = np.maximum(
        scene.horizon_elevation_deg(all_deg), np.interp(all_deg, azimuth_deg, near_deg) if ground else 0
    )
    return [Strip(all_deg, np.zeros_like(all_deg), high_deg)]


def self_shade_strips(azimuth_deg: float, tilt_deg: float) -> list[Strip]:
    """The sky behind a surface: where the angle of incidence is over 90°."""
    if tilt_deg == 0:
        return []
    sides_deg = np.add.outer([azimuth_deg - 90, azimuth_deg + 90], [-_BESIDE_CORNER_DEG, _BESIDE_CORNER_DEG]) % 360
    around_deg = np.unique(np.r_[0.01 : 360 : _STEP_DEG / 2, 359.99, sides_deg.ravel()])
    tilt = np.radians(tilt_deg)
    facing = np.sin(tilt) * np.cos(np.radians(around_deg - azimuth_deg))
    if tilt_deg <= 90:
        low_deg, high_deg = np.zeros_like(facing), np.degrees(np.arctan2(np.maximum(-facing, 0), np.cos(tilt)))
    else:
        low_deg, high_deg = np.degrees(np.arctan2(np.maximum(facing, 0), -np.cos(tilt))), np.full_like(facing, 90)
    shaded = high_deg - low_deg > 1e-9
    runs = np.split(np.arange(len(shaded)), np.flatnonzero(np.diff(shaded)) + 1)
    return [Strip(around_deg[run], low_deg[run], high_deg[run]) for run in runs if shaded[run[0]]]


def _facing_triangles(geometry: Geometry, at: Viewpoint, first: int) -> tuple[Floats, Ints]:
    """The triangles that the kernel would test, relative to the point, in one piece of the scene."""
    faces, some = geometry.faces, slice(first, min(first + _AT_ONCE, geometry.first_triangle[-1]))
    if geometry.first_triangle[-1] > _AT_ONCE:  # an obstacle with exact corners is never divided
        some = slice(*(_piece_edge(geometry, edge) for edge in (some.start, some.stop)))
    triangles_m, part = geometry.triangles_m[some] - at.point_m, geometry.triangle_part[some]
    normal = triangle_normals(triangles_m)
    volume, size = np.einsum("ij,ij->i", normal, triangles_m[:, 0]), np.linalg.norm(normal, axis=1)
    away_m = np.abs(np.clip(at.point_m, faces.low_m, faces.high_m) - at.point_m).max(axis=1)
    is_pierced = np.abs(normal @ at.normal) > PIERCED_COSINE * size
    apart = np.abs(volume) > (TOUCHING_M + at.depth_m * is_pierced) * size
    beside = (away_m <= TOUCHING_M + at.depth_m)[part]
    keep = np.where(beside, apart, (volume < 0) | (~faces.closed[part] & (volume > 0)))
    keep &= triangles_m[:, :, 2].max(axis=1) > 0
    return triangles_m[keep], geometry.triangle_obstacle[some][keep]


def _piece_edge(geometry: Geometry, triangle: int) -> int:
    start = geometry.first_triangle[np.searchsorted(geometry.first_triangle, triangle, "right") - 1]
    return int(start if triangle - start < _AT_ONCE // 2 else triangle)


def _cuts(triangles_m: Floats, obstacle: Ints, fine: Bools) -> tuple[Ints, Ints, Floats]:
    """Every pair of a triangle and a cut that may cross it, and the cuts' sorted keys."""
    corner_deg = np.degrees(np.arctan2(triangles_m[..., 0], triangles_m[..., 1])) % 360
    turn_deg = (corner_deg - corner_deg[:, :1] + 180) % 360 - 180
    width_deg = np.ptp(turn_deg, axis=1)
    overhead = width_deg > 179
    from_deg = np.where(overhead, 0, (corner_deg[:, 0] + turn_deg.min(axis=1)) % 360)
    to_deg = np.where(overhead, 360, from_deg + width_deg)
    # A triangle across north becomes two spans.
    across = np.flatnonzero(to_deg > 360)
    span_triangle = np.r_[np.arange(len(obstacle)), across]
    from_deg, to_deg = np.r_[from_deg, np.zeros(len(across))], np.r_[np.minimum(to_deg, 360), to_deg[across] - 360]
    base = obstacle[span_triangle] * _KEY_SPAN

    step_deg = np.where(fine, _MESH_STEP_DEG, _STEP_DEG)[span_triangle]
    span, step = _ranges(np.ceil(from_deg / step_deg), np.floor(to_deg / step_deg) + 1)
    beside_deg = np.add.outer(corner_deg[~fine], [-_BESIDE_CORNER_DEG, _BESIDE_CORNER_DEG]) % 360
    corner_keys = obstacle[~fine, None, None] * _KEY_SPAN + beside_deg
    keys = np.unique(np.r_[base[span] + step * step_deg[span], corner_keys.ravel()])
    span, cut = _ranges(np.searchsorted(keys, base + from_deg), np.searchsorted(keys, base + to_deg, "right"))
    return span_triangle[span], cut, keys


def _ranges(first: Floats | Ints, end: Floats | Ints) -> tuple[Ints, Ints]:
    """All of the whole numbers in several ranges, each with the index of its range."""
    count = np.maximum(end - first, 0).astype(np.int64)
    which = np.repeat(np.arange(len(count)), count)
    return which, np.arange(len(which)) + (first.astype(np.int64) - np.cumsum(count) + count)[which]


def _elevation_ranges_deg(triangles_m: Floats, triangle: Ints, cut: Ints, cut_deg: Floats) -> tuple[Floats, Floats]:
    """Where each triangle meets its cut. A pair that does not meet gets a range below the horizon."""
    azimuth = np.radians(cut_deg + 1e-7)  # off the round angles on which corners tend to lie
    sin_az, cos_az = np.sin(azimuth)[cut], np.cos(azimuth)[cut]
    x, y, z = triangles_m.transpose(2, 1, 0)[:, :, triangle]
    aside, ahead = x * cos_az - y * sin_az, x * sin_az + y * cos_az
    following = [1, 2, 0]
    crosses = (aside > 0) != (aside[following] > 0)
    share = aside / np.where(crosses, aside - aside[following], 1)
    ahead, z = ahead + share * (ahead[following] - ahead), z + share * (z[following] - z)
    # Two of the three edges cross: the first is edge 0 or 1, the second edge 2 or 1.
    ahead_a, z_a = (np.where(crosses[0], value[0], value[1]) for value in (ahead, z))
    ahead_b, z_b = (np.where(crosses[2], value[2], value[1]) for value in (ahead, z))
    vertical_deg = 90 * np.sign((z_a * ahead_b - z_b * ahead_a) * (ahead_b - ahead_a))
    ends_deg = [
        np.where(r > 0, np.degrees(np.arctan2(h, r)), vertical_deg) for r, h in ((ahead_a, z_a), (ahead_b, z_b))
    ]
    meets = (crosses[0] | crosses[1]) & ((ahead_a > 0) | (ahead_b > 0))
    return np.minimum(*ends_deg), np.where(meets, np.maximum(*ends_deg), -90)


def _merged(cut: Ints, low_deg: Floats, high_deg: Floats) -> tuple[Ints, Floats, Floats]:
    """Unite the ranges that overlap in one cut."""
    order = np.argsort(cut * 128.0 + low_deg)
    cut, low_deg, high_deg = cut[order], low_deg[order], high_deg[order]
    reach = np.maximum.accumulate(cut * 128.0 + high_deg)
    starts = np.flatnonzero(np.r_[True, cut[1:] * 128.0 + low_deg[1:] > reach[:-1] + 1e-5])
    return cut[starts], low_deg[starts], np.maximum.reduceat(high_deg, starts)


def _joined(cut: Ints, low_deg: Floats, high_deg: Floats, cut_keys: Floats) -> dict[int, list[Strip]]:
    """Chain ranges into strips while neighbouring cuts have the same number of them."""
    rank = np.arange(len(cut)) - np.searchsorted(cut, cut)
    order = np.lexsort((cut, rank))
    cut, rank, low_deg, high_deg = cut[order], rank[order], low_deg[order], high_deg[order]
    obstacle, azimuth_deg = np.divmod(cut_keys[cut], _KEY_SPAN)
    count = np.bincount(cut)[cut]
    continues = (np.diff(cut) == 1) & (np.diff(rank) == 0) & (np.diff(count) == 0) & (np.diff(obstacle) == 0)
    continues &= np.diff(azimuth_deg) < 1.01 * _STEP_DEG
    breaks = (np.flatnonzero(~continues) + 1).tolist()
    strips: dict[int, list[Strip]] = {}
    for first, end in zip([0, *breaks], [*breaks, len(cut)], strict=True):
        if end - first > 1:
            strip = Strip(azimuth_deg[first:end], low_deg[first:end], high_deg[first:end])
            strips.setdefault(int(obstacle[first]), []).append(strip)
    return strips
