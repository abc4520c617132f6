"""Which triangles of a mesh can be passed over when seen from behind.

From outside a closed surface, a ray that meets its back has met its front too. Rays only rise, so a surface is as good
as closed if it is open only below the point, as a building without a floor is, or only around the point, as terrain is.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sunchart.core.arrays import Floats, Ints
from sunchart.core.compiled import compiled, compiled_no_alloc
from sunchart.core.geometry.hierarchy import Indices

_FOOT_M = 0.5  # an open edge no higher than this over a piece's lowest point is its foot
_LEAST_SHARE = 0.5  # of terrain's width, that must be clear of its rim


class Sides(NamedTuple):
    side: NDArray[np.int8]  # of each triangle: 1 if it is wound anticlockwise from outside, −1 if clockwise, 0 if open
    from_m: Floats  # the point must be within these: west, south, east, north and lowest


def sides_of(vertices_m: Floats, triangles: Indices) -> Sides:
    return Sides(*_sides(vertices_m, triangles, np.sort(_edge_keys(triangles))))


@compiled
def _edge_keys(triangles: Indices) -> Ints:
    """The lower vertex, the higher, and a last bit for an edge that runs from the higher."""
    keys = np.empty(3 * len(triangles), np.int64)
    for i in range(len(triangles)):
        for n in range(3):
            a, b = np.int64(triangles[i, n]), np.int64(triangles[i, (n + 1) % 3])
            keys[3 * i + n] = min(a, b) << 32 | max(a, b) << 1 | (a > b)
    return keys


@compiled
def _pieces(triangles: Indices, vertex_count: int) -> Ints:
    """For each vertex, the first of those that it is connected to."""
    first = np.arange(vertex_count)
    for i in range(len(triangles)):
        for n in range(2):
            a, b = np.int64(triangles[i, n]), np.int64(triangles[i, n + 1])
            while first[a] != a:
                first[a] = first[first[a]]
                a = first[a]
            while first[b] != b:
                first[b] = first[first[b]]
                b = first[b]
            first[max(a, b)] = min(a, b)
    for vertex in range(vertex_count):
        first[vertex] = first[first[vertex]]
    return first


@compiled
def _sides(vertices_m: Floats, triangles: Indices, edge_keys: Ints) -> tuple[NDArray[np.int8], Floats]:
    count, piece = len(vertices_m), _pieces(triangles, len(vertices_m))
    lowest_m, volume, size = np.full(count, np.inf), np.zeros(count), np.zeros(count, np.int64)
    for vertex in range(count):
        lowest_m[piece[vertex]] = min(lowest_m[piece[vertex]], vertices_m[vertex, 2])
    for i in range(len(triangles)):
        a, b, c, own = (
            vertices_m[triangles[i, 0]],
            vertices_m[triangles[i, 1]],
            vertices_m[triangles[i, 2]],
            piece[triangles[i, 0]],
        )
        area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        volume[own] += area * (a[2] + b[2] + c[2] - 3 * lowest_m[own] + 1)
        size[own] += 1
    largest, west_m, south_m, east_m, north_m = size.argmax(), np.inf, np.inf, -np.inf, -np.inf
    for vertex in range(count):
        if piece[vertex] == largest:
            west_m, east_m = min(west_m, vertices_m[vertex, 0]), max(east_m, vertices_m[vertex, 0])
            south_m, north_m = min(south_m, vertices_m[vertex, 1]), max(north_m, vertices_m[vertex, 1])
    x_m, y_m, half_x_m, half_y_m = (
        (west_m + east_m) / 2,
        (south_m + north_m) / 2,
        (east_m - west_m) / 2,
        (north_m - south_m) / 2,
    )

    # Only the largest piece may be terrain. `share` of its box is on the inner side of all its open edges.
    is_open, foot_m, share, net = np.zeros(count, np.bool_), np.full(count, -np.inf), np.inf, 0
    for n in range(len(edge_keys)):
        net += 1 - 2 * (edge_keys[n] & 1)
        if n + 1 < len(edge_keys) and edge_keys[n + 1] >> 1 == edge_keys[n] >> 1:
            continue
        low, high = edge_keys[n] >> 32, (edge_keys[n] & 0xFFFFFFFF) >> 1
        if net and low != high:
            a, b, own = vertices_m[low], vertices_m[high], piece[low]
            way = np.sign(net) * (1 if volume[own] >= 0 else -1)
            out_x, out_y, top_m = way * (b[1] - a[1]), way * (a[0] - b[0]), max(a[2], b[2])
            if own == largest and (out_x or out_y):
                within = out_x * (a[0] - x_m) + out_y * (a[1] - y_m)
                share = min(share, within / (abs(out_x) * half_x_m + abs(out_y) * half_y_m + 1e-12))
            foot_m[own] = max(foot_m[own], top_m)
            is_open[own] |= top_m > lowest_m[own] + _FOOT_M
        net = 0
    from_m = np.array([-np.inf, -np.inf, np.inf, np.inf, -np.inf])
    if is_open[largest] and _LEAST_SHARE <= share < np.inf:
        is_open[largest], foot_m[largest] = False, -np.inf
        from_m[0], from_m[2] = x_m - share * half_x_m, x_m + share * half_x_m
        from_m[1], from_m[3] = y_m - share * half_y_m, y_m + share * half_y_m
    side = np.zeros(len(triangles), np.int8)
    for i in range(len(triangles)):
        own = piece[triangles[i, 0]]
        if not is_open[own]:
            side[i], from_m[4] = 1 if volume[own] >= 0 else -1, max(from_m[4], foot_m[own])
    return side, from_m


@compiled_no_alloc
def is_outside(
    vertices_m: Floats,
    triangles: Indices,
    side: NDArray[np.int8],
    box_m: Floats,
    levels: int,
    point: tuple[float, float, float],
    reach_m: float,
    stack: Ints,
) -> bool:
    """Whether a point is out of every closed piece, and further than `reach_m` from the plane of each face near it."""
    x, y, z = point[0] + 1.3e-7, point[1] + 0.7e-7, point[2]  # off the edges of a grid
    leaves, stack[0], depth, inside = 1 << levels, 1, 1, 0
    while depth:
        depth -= 1
        node = stack[depth]
        if (
            max(box_m[node, 0] - x, box_m[node, 1] - y, x - box_m[node, 2], y - box_m[node, 3], z - box_m[node, 4])
            > reach_m
        ):
            continue
        if node < leaves:
            stack[depth], stack[depth + 1] = 2 * node, 2 * node + 1
            depth += 2
            continue
        for i in range((node - leaves) * len(triangles) >> levels, (node - leaves + 1) * len(triangles) >> levels):
            a, b, c = vertices_m[triangles[i, 0]], vertices_m[triangles[i, 1]], vertices_m[triangles[i, 2]]
            ax, ay, az, bx, by, bz = a[0] - x, a[1] - y, a[2] - z, b[0] - x, b[1] - y, b[2] - z
            cx, cy, cz = c[0] - x, c[1] - y, c[2] - z
            p, q, r = ax * by - ay * bx, bx * cy - by * cx, cx * ay - cy * ax
            east, north = (by - ay) * (cz - az) - (bz - az) * (cy - ay), (bz - az) * (cx - ax) - (bx - ax) * (cz - az)
            volume, normal2 = p * cz + q * az + r * bz, east * east + north * north + (p + q + r) ** 2
            if normal2 and volume * volume <= reach_m * reach_m * normal2:
                return False
            inside += side[i] * (int(min(p, q, r, volume) > 0) - int(max(p, q, r, volume) < 0))
    return inside <= 0
