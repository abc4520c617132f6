"""The visibility kernel: ray casting's answer without casting rays.

Seen from a point, a triangle is three planes through that point. The directions are sorted by azimuth bin and then by
elevation, so those that can meet the triangle are one contiguous run, tested sixteen at a time. Each open direction is
one bit. The scene is visited near to far, and a box is skipped if its top is below every open direction in its bins.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sunchart.core.arrays import Floats, Ints
from sunchart.core.compiled import compiled_no_alloc
from sunchart.core.geometry.directions import LANES, SortedDirections
from sunchart.core.geometry.hierarchy import Hierarchy
from sunchart.core.geometry.lanes import add_open, in_front, lowest_set_bit
from sunchart.core.geometry.scene import TOUCHING_M, Faces

Bits = NDArray[np.uint16]
Singles = NDArray[np.float32]
Roles = NDArray[np.uint8]
Vector = tuple[float, float, float]
IGNORED, OPAQUE, NOTED = 0, 1, 2  # a part's role in a sweep
_MARGIN = 1e-5  # more than single precision can move a direction by


class Sweep(NamedTuple):
    """One thread's working memory."""

    open: Bits
    clear: Bits  # of one part alone; all ones between uses
    first_open: Ints  # in each bin
    least_slope2: Floats  # the squared slope of that direction, or ∞
    stack: Ints
    noted: Ints
    weights: Singles
    sums: Singles
    touching_m: float = TOUCHING_M  # faces of the point's own building within this distance do not hide


def new_sweep(rays: SortedDirections, parts: int) -> Sweep:
    blocks, bins = len(rays.blocks), len(rays.bin_start) - 1
    return Sweep(
        np.empty(blocks, np.uint16),
        np.full(blocks, 0xFFFF, np.uint16),
        np.empty(bins, np.int64),
        np.empty(bins),
        np.empty(128, np.int64),
        np.empty(parts, np.int64),
        np.empty(blocks * LANES, np.float32),
        np.empty(LANES, np.float32),
    )


@compiled_no_alloc
def _turn(east: float, north: float) -> float:
    """Rises with azimuth from 0 to 4, by 2 for each half turn, without trigonometry. See `directions.turns`."""
    side = east / (abs(east) + abs(north))
    return 2 - side if north < 0 else 4 + side if east < 0 else side


@compiled_no_alloc
def _bins(from_turn: float, to_turn: float, count: int) -> tuple[int, int]:
    """The first and last bin of a clockwise span. The first is the greater if the span crosses north."""
    first, last = int((from_turn - _MARGIN + 4) * count * 0.25), int((to_turn + _MARGIN) * count * 0.25)
    return first - count if first >= count else first, last - count if last >= count else last


@compiled_no_alloc
def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@compiled_no_alloc
def _close_part(
    faces: Faces, part: int, point: Vector, touching_m: float, rays: SortedDirections, bits: Bits
) -> tuple[int, int]:
    """Clear the bits of the directions that meet a part. Returns a run of blocks that holds them all."""
    blocks, count = rays.blocks, len(rays.bin_start) - 1
    least, most = len(bits), 0
    beside = True
    for axis in range(3):
        beside &= faces.low_m[part, axis] - touching_m <= point[axis] <= faces.high_m[part, axis] + touching_m
    near_faces_only = faces.closed[part] and not beside
    t = faces.triangles_m
    for i in range(np.uint64(faces.start[part]), np.uint64(faces.start[part + 1])):
        a = (t[i, 0, 0] - point[0], t[i, 0, 1] - point[1], t[i, 0, 2] - point[2])
        b = (t[i, 1, 0] - point[0], t[i, 1, 1] - point[1], t[i, 1, 2] - point[2])
        c = (t[i, 2, 0] - point[0], t[i, 2, 1] - point[1], t[i, 2, 2] - point[2])
        p = _cross(a, b)
        volume = p[0] * c[0] + p[1] * c[1] + p[2] * c[2]  # negative when the face looks at the point
        if (volume == 0) | (near_faces_only & (volume > 0)) | (max(a[2], b[2], c[2]) <= 0):
            continue
        q, r = _cross(b, c), _cross(c, a)
        if beside:
            normal2 = (p[0] + q[0] + r[0]) ** 2 + (p[1] + q[1] + r[1]) ** 2 + (p[2] + q[2] + r[2]) ** 2
            if volume * volume <= touching_m**2 * normal2:
                continue
        if volume < 0:
            p, q, r = (-p[0], -p[1], -p[2]), (-q[0], -q[1], -q[2]), (-r[0], -r[1], -r[2])
        first_bin, last_bin = 0, count - 1
        if min(p[2], q[2], r[2]) < 0 < max(p[2], q[2], r[2]):  # else it covers the zenith or the nadir
            u, v, w = _turn(a[0], a[1]), _turn(b[0], b[1]), _turn(c[0], c[1])
            low, high = min(u, v, w), max(u, v, w)
            middle = u + v + w - low - high
            if high - low < 2 - _MARGIN:
                first_bin, last_bin = _bins(low, high, count)
            elif high - middle > 2 + _MARGIN:
                first_bin, last_bin = _bins(high, middle, count)
            elif middle - low > 2 + _MARGIN:
                first_bin, last_bin = _bins(middle, low, count)
        first, end = rays.bin_start[first_bin] // LANES, (rays.bin_start[last_bin + 1] + LANES - 1) // LANES
        if first_bin > last_bin:
            for k in range(np.uint64(first), np.uint64(len(bits))):
                bits[k] &= ~(in_front(blocks, k, p) & in_front(blocks, k, q) & in_front(blocks, k, r))
            first, most = 0, len(bits)
        for k in range(np.uint64(first), np.uint64(end)):
            bits[k] &= ~(in_front(blocks, k, p) & in_front(blocks, k, q) & in_front(blocks, k, r))
        least, most = min(least, first), max(most, end)
    return least, most


@compiled_no_alloc
def _find_lowest_open(rays: SortedDirections, work: Sweep, first_bin: int, end_bin: int) -> None:
    for b in range(np.uint64(first_bin), np.uint64(end_bin)):
        j, end = work.first_open[b], rays.bin_start[b + np.uint64(1)]
        while j < end:
            rest = np.int64(work.open[np.uint64(j >> 4)]) >> (j & 15)
            if rest:
                j += lowest_set_bit(rest)
                break
            j = (j | 15) + 1
        work.first_open[b] = j
        work.least_slope2[b] = rays.slope2[np.uint64(j)] if j < end else np.inf


@compiled_no_alloc
def _any_below(least_slope2: Floats, first_bin: int, end_bin: int, slope2: float) -> bool:
    for b in range(np.uint64(first_bin), np.uint64(end_bin)):  # noqa: SIM110
        if least_slope2[b] <= slope2:
            return True
    return False


@compiled_no_alloc
def _distance2(box_m: Floats, node: int, point: Vector) -> float:
    k = np.uint64(node)
    dx = max(box_m[k, 0] - point[0], point[0] - box_m[k, 2], 0.0)
    dy = max(box_m[k, 1] - point[1], point[1] - box_m[k, 3], 0.0)
    return dx * dx + dy * dy


@compiled_no_alloc
def _sweep(faces: Faces, tree: Hierarchy, roles: Roles, point: Vector, rays: SortedDirections, work: Sweep) -> int:
    """Close what the opaque parts hide. Returns how many parts that may meet an open direction are in `noted`."""
    box_m, leaves, count = tree.box_m, len(tree.leaf_part), len(work.first_open)
    for b in range(count):
        work.first_open[b] = rays.bin_start[b]
    _find_lowest_open(rays, work, 0, count)
    work.stack[0], depth, noted = 1, 1, 0
    while depth:
        depth -= 1
        node = work.stack[np.uint64(depth)]
        k = np.uint64(node)
        height = box_m[k, 4] - point[2]
        if height <= 0:
            continue
        first_bin, last_bin = 0, count - 1
        distance2 = _distance2(box_m, node, point)
        if distance2 > TOUCHING_M**2:
            west, south = box_m[k, 0] - point[0], box_m[k, 1] - point[1]
            east, north = box_m[k, 2] - point[0], box_m[k, 3] - point[1]
            near_x, near_y = west if west > 0 else east, south if south > 0 else north
            # The two corners at which the box begins and ends, clockwise.
            from_x = west if south > 0 else east if north < 0 else near_x
            to_x = east if south > 0 else west if north < 0 else near_x
            from_y = north if west > 0 else south if east < 0 else near_y
            to_y = south if west > 0 else north if east < 0 else near_y
            first_bin, last_bin = _bins(_turn(from_x, from_y), _turn(to_x, to_y), count)
            slope2 = height * height / distance2
            if first_bin <= last_bin:
                if not _any_below(work.least_slope2, first_bin, last_bin + 1, slope2):
                    continue
            elif not (
                _any_below(work.least_slope2, first_bin, count, slope2)
                or _any_below(work.least_slope2, 0, last_bin + 1, slope2)
            ):
                continue
        if node < leaves:
            nearer = 2 * node + (_distance2(box_m, 2 * node + 1, point) < _distance2(box_m, 2 * node, point))
            work.stack[np.uint64(depth)], work.stack[np.uint64(depth + 1)] = nearer ^ 1, nearer
            depth += 2
            continue
        part = tree.leaf_part[node - leaves]
        if roles[part] == NOTED:
            work.noted[noted] = part
            noted += 1
        elif roles[part] == OPAQUE:
            _close_part(faces, part, point, work.touching_m, rays, work.open)
            if first_bin > last_bin:
                _find_lowest_open(rays, work, first_bin, count)
                first_bin = 0
            _find_lowest_open(rays, work, first_bin, last_bin + 1)
    return noted


@compiled_no_alloc
def sweep_point(
    faces: Faces, tree: Hierarchy, roles: Roles, point: Vector, rays: SortedDirections, work: Sweep, pairs: Ints
) -> int:
    """Leaves the answer in `work.open`, and in `pairs` each noted part with each open direction that meets it.

    Returns the number of pairs, which may be more than there was room for.
    """
    for k in range(len(work.open)):
        work.open[k] = rays.present[k]
    found = 0
    for n in range(_sweep(faces, tree, roles, point, rays, work)):
        first, end = _close_part(faces, work.noted[n], point, work.touching_m, rays, work.clear)
        for k in range(first, end):
            met = np.int64(work.open[k] & ~work.clear[k])
            work.clear[k] = 0xFFFF
            while met:
                if found < len(pairs):
                    pairs[found, 0], pairs[found, 1] = (
                        work.noted[n],
                        rays.original_index[k * LANES + lowest_set_bit(met)],
                    )
                found += 1
                met &= met - 1
    return found


class Tally(NamedTuple):
    """What to add up over the open directions. Arrays are in the directions' sorted order."""

    start: Bits  # open before any obstacle
    weights: Singles
    by_cosine: bool
    transmittance: Floats  # (noted part, column)
    column: Ints  # of each direction


@compiled_no_alloc
def tally_points(
    faces: Faces,
    tree: Hierarchy,
    roles: Roles,
    points_m: Floats,
    normals: Floats,
    rays: SortedDirections,
    tally: Tally,
    work: Sweep,
    totals: Floats,
) -> None:
    """A zero normal faces every way."""
    for i in range(len(points_m)):
        point = (points_m[i, 0], points_m[i, 1], points_m[i, 2])
        normal = (normals[i, 0], normals[i, 1], normals[i, 2])
        for k in range(np.uint64(len(work.open))):
            work.open[k] = tally.start[k] & in_front(rays.blocks, k, normal)
        noted = _sweep(faces, tree, roles, point, rays, work)
        weights = work.weights if noted else tally.weights
        if noted:
            for j in range(len(weights)):
                weights[j] = tally.weights[j]
        for n in range(noted):
            first, end = _close_part(faces, work.noted[n], point, work.touching_m, rays, work.clear)
            for k in range(first, end):
                met = np.int64(work.open[k] & ~work.clear[k])
                work.clear[k] = 0xFFFF
                while met:
                    j = k * LANES + lowest_set_bit(met)
                    weights[j] *= tally.transmittance[work.noted[n], tally.column[j]]
                    met &= met - 1
        for lane in range(LANES):
            work.sums[lane] = 0
        for k in range(np.uint64(len(work.open))):
            add_open(work.sums, weights, work.open[k], rays.blocks, k, normal, tally.by_cosine)
        totals[i] = 0
        for lane in range(LANES):
            totals[i] += work.sums[lane]
