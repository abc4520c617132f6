"""The visibility kernel: ray casting's answer without casting rays.

Seen from a point, a triangle is three planes through that point. The directions are sorted by azimuth bin and then by
elevation, so those that can meet the triangle are one contiguous run, tested sixteen at a time. Each open direction is
one bit. The scene is visited near to far, and a box is skipped if its top is below every open direction in its bins.
A mesh or the ground has a tree in its own coordinates: the point is taken there, and the corners are turned back.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sunchart.core.arrays import Floats, Ints
from sunchart.core.compiled import compiled_no_alloc, inlined
from sunchart.core.geometry.directions import LANES, SortedDirections
from sunchart.core.geometry.hierarchy import Hierarchy
from sunchart.core.geometry.lanes import in_front, lowest_set_bit
from sunchart.core.geometry.models import Models
from sunchart.core.geometry.scene import PIERCED_COSINE, TOUCHING_M, Faces

Bits = NDArray[np.uint16]
Singles = NDArray[np.float32]
Roles = NDArray[np.uint8]
Vector = tuple[float, float, float]
Opening = tuple[Vector, float]  # the normal of a wall that the point looks out through, and how far ahead it is

IGNORED, OPAQUE, NOTED = 0, 1, 2  # a part's role in a sweep
_MARGIN = 1e-5  # more than single precision can move a direction by


class Shapes(NamedTuple):
    """A scene, and what counts in it."""

    faces: Faces
    tree: Hierarchy
    models: Models
    roles: Roles  # of each part
    ground: int  # its number among the models, or −1 if it is level or left out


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
    model_stack: Ints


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
        np.empty(128, np.int64),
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


@inlined
def _close_triangle(
    a: Vector, b: Vector, c: Vector, near_only: bool, beside: bool, opening: Opening, rays: SortedDirections, bits: Bits
) -> tuple[int, int]:
    """Clear the bits of the directions that meet a triangle. Returns a run of blocks that holds them all."""
    blocks, count = rays.blocks, len(rays.bin_start) - 1
    p = _cross(a, b)
    volume = p[0] * c[0] + p[1] * c[1] + p[2] * c[2]  # negative when the face looks at the point
    if (volume == 0) | (near_only & (volume > 0)) | (max(a[2], b[2], c[2]) <= 0):
        return len(bits), 0
    q, r = _cross(b, c), _cross(c, a)
    if beside:  # the face that the point lies on, or looks out through, does not hide
        (east, north, up), depth_m = opening
        x, y, z = p[0] + q[0] + r[0], p[1] + q[1] + r[1], p[2] + q[2] + r[2]
        normal2 = x * x + y * y + z * z
        is_pierced = (x * east + y * north + z * up) ** 2 > PIERCED_COSINE**2 * normal2
        if volume * volume <= (TOUCHING_M + depth_m * is_pierced) ** 2 * normal2:
            return len(bits), 0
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
    reach = end
    if first_bin > last_bin:
        for k in range(np.uint64(first), np.uint64(len(bits))):
            bits[k] &= ~(in_front(blocks, k, p) & in_front(blocks, k, q) & in_front(blocks, k, r))
        first, reach = 0, len(bits)
    for k in range(np.uint64(first), np.uint64(end)):
        bits[k] &= ~(in_front(blocks, k, p) & in_front(blocks, k, q) & in_front(blocks, k, r))
    return first, reach


@compiled_no_alloc
def close_faces(
    faces: Faces, part: int, point: Vector, opening: Opening, rays: SortedDirections, bits: Bits
) -> tuple[int, int]:
    least, most, reach_m, beside = len(bits), 0, TOUCHING_M + opening[1], True
    for axis in range(3):
        beside &= faces.low_m[part, axis] - reach_m <= point[axis] <= faces.high_m[part, axis] + reach_m
    near_only, t = faces.closed[part] and not beside, faces.triangles_m
    for i in range(np.uint64(faces.start[part]), np.uint64(faces.start[part + 1])):
        a = (t[i, 0, 0] - point[0], t[i, 0, 1] - point[1], t[i, 0, 2] - point[2])
        b = (t[i, 1, 0] - point[0], t[i, 1, 1] - point[1], t[i, 1, 2] - point[2])
        c = (t[i, 2, 0] - point[0], t[i, 2, 1] - point[1], t[i, 2, 2] - point[2])
        first, end = _close_triangle(a, b, c, near_only, beside, opening, rays, bits)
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


@inlined
def _open_bins(
    box_m: Floats, node: int, point: Vector, height: float, cos: float, sin: float, least_slope2: Floats
) -> tuple[int, int]:
    """The first and last bin of a box, or −1 if it is below all that is open there. `cos` and `sin` turn it."""
    count, k = len(least_slope2), np.uint64(node)
    if height <= 0:
        return -1, -1
    distance2 = _distance2(box_m, node, point)
    if distance2 <= TOUCHING_M**2:
        return 0, count - 1
    west, south = box_m[k, 0] - point[0], box_m[k, 1] - point[1]
    east, north = box_m[k, 2] - point[0], box_m[k, 3] - point[1]
    near_x, near_y = west if west > 0 else east, south if south > 0 else north
    # The two corners at which the box begins and ends, clockwise.
    from_x = west if south > 0 else east if north < 0 else near_x
    to_x = east if south > 0 else west if north < 0 else near_x
    from_y = north if west > 0 else south if east < 0 else near_y
    to_y = south if west > 0 else north if east < 0 else near_y
    if cos != 1:
        from_x, from_y = from_x * cos + from_y * sin, from_y * cos - from_x * sin
        to_x, to_y = to_x * cos + to_y * sin, to_y * cos - to_x * sin
    first_bin, last_bin = _bins(_turn(from_x, from_y), _turn(to_x, to_y), count)
    slope2 = height * height / distance2
    if first_bin <= last_bin:
        shows = _any_below(least_slope2, first_bin, last_bin + 1, slope2)
    else:
        shows = _any_below(least_slope2, first_bin, count, slope2) or _any_below(least_slope2, 0, last_bin + 1, slope2)
    return (first_bin, last_bin) if shows else (-1, -1)


@inlined
def _note_closed(rays: SortedDirections, work: Sweep, first_bin: int, last_bin: int) -> None:
    if first_bin > last_bin:
        _find_lowest_open(rays, work, first_bin, len(work.first_open))
    _find_lowest_open(rays, work, first_bin if first_bin <= last_bin else 0, last_bin + 1)


@inlined
def _corner(vertices_m: Floats, vertex: int, own: Vector, cos: float, sin: float, stretch: float) -> Vector:
    k = np.uint64(vertex)
    x, y = vertices_m[k, 0] - own[0], vertices_m[k, 1] - own[1]
    return x * cos + y * sin, y * cos - x * sin, (vertices_m[k, 2] - own[2]) * stretch


@compiled_no_alloc
def _close_model(
    models: Models, model: int, point: Vector, opening: Opening, rays: SortedDirections, work: Sweep, alone: np.bool_
) -> tuple[int, int]:
    """Close what a model hides: in `work.open`, or if it is taken `alone` in `work.clear`."""
    layout, place, bits = models.layout[model], models.placement[model], work.clear if alone else work.open
    base, levels, first_triangle, count = layout[0], layout[1], layout[2], layout[3]
    cos, sin, stretch, east, north = place[0], place[1], place[2], point[0] - place[3], point[1] - place[4]
    own = (east * cos - north * sin, east * sin + north * cos, (point[2] - place[5]) / stretch)
    box_m, vertices_m, triangles, stack = models.box_m, models.vertices_m, models.triangles, work.model_stack
    least, most, leaves, stack[0], depth = len(bits), 0, 1 << levels, 1, 1
    while depth:
        depth -= 1
        node = stack[np.uint64(depth)]
        height = (box_m[np.uint64(base + node), 4] - own[2]) * stretch
        first_bin, last_bin = _open_bins(box_m, base + node, own, height, cos, sin, work.least_slope2)
        if first_bin < 0:
            continue
        if node < leaves:
            left = 2 * node
            nearer = left + (_distance2(box_m, base + left + 1, own) < _distance2(box_m, base + left, own))
            stack[np.uint64(depth)], stack[np.uint64(depth + 1)] = nearer ^ 1, nearer
            depth += 2
            continue
        beside = _distance2(box_m, base + node, own) <= (TOUCHING_M + opening[1]) ** 2
        start = first_triangle + ((node - leaves) * count >> levels)
        for i in range(np.uint64(start), np.uint64(first_triangle + ((node - leaves + 1) * count >> levels))):
            a = _corner(vertices_m, triangles[i, 0], own, cos, sin, stretch)
            b = _corner(vertices_m, triangles[i, 1], own, cos, sin, stretch)
            c = _corner(vertices_m, triangles[i, 2], own, cos, sin, stretch)
            first, end = _close_triangle(a, b, c, False, beside, opening, rays, bits)
            least, most = min(least, first), max(most, end)
        if not alone:
            _note_closed(rays, work, first_bin, last_bin)
    return least, most


@compiled_no_alloc
def sweep(shapes: Shapes, point: Vector, opening: Opening, rays: SortedDirections, work: Sweep) -> int:
    """Close what the opaque parts hide. Returns how many parts that may meet an open direction are in `noted`."""
    faces, box_m, leaves, count = shapes.faces, shapes.tree.box_m, len(shapes.tree.leaf_part), len(work.first_open)
    for b in range(count):
        work.first_open[b] = rays.bin_start[b]
    _find_lowest_open(rays, work, 0, count)
    work.stack[0], depth, noted = 1, 1, 0
    while depth:
        depth -= 1
        node = work.stack[np.uint64(depth)]
        height = box_m[np.uint64(node), 4] - point[2]
        first_bin, last_bin = _open_bins(box_m, node, point, height, 1.0, 0.0, work.least_slope2)
        if first_bin < 0:
            continue
        if node < leaves:
            nearer = 2 * node + (_distance2(box_m, 2 * node + 1, point) < _distance2(box_m, 2 * node, point))
            work.stack[np.uint64(depth)], work.stack[np.uint64(depth + 1)] = nearer ^ 1, nearer
            depth += 2
            continue
        part = shapes.tree.leaf_part[node - leaves]
        if shapes.roles[part] == NOTED:
            work.noted[noted] = part
            noted += 1
        elif shapes.roles[part] == OPAQUE and faces.model[part] >= 0:
            _close_model(shapes.models, faces.model[part], point, opening, rays, work, np.bool_(False))
        elif shapes.roles[part] == OPAQUE:
            close_faces(faces, part, point, opening, rays, work.open)
            _note_closed(rays, work, first_bin, last_bin)
    if shapes.ground >= 0:  # last, when buildings have closed most of the low directions
        _close_model(shapes.models, shapes.ground, point, ((0.0, 0.0, 0.0), 0.0), rays, work, np.bool_(False))
    return noted


@compiled_no_alloc
def sweep_point(
    shapes: Shapes, point: Vector, opening: Opening, rays: SortedDirections, work: Sweep, pairs: Ints
) -> int:
    """Leaves the answer in `work.open`, and in `pairs` each noted part with each open direction that meets it.

    Returns the number of pairs, which may be more than there was room for.
    """
    for k in range(len(work.open)):
        work.open[k] = rays.present[k]
    found = 0
    for n in range(sweep(shapes, point, opening, rays, work)):
        part = work.noted[n]
        if shapes.faces.model[part] >= 0:
            first, end = _close_model(
                shapes.models, shapes.faces.model[part], point, opening, rays, work, np.bool_(True)
            )
        else:
            first, end = close_faces(shapes.faces, part, point, opening, rays, work.clear)
        for k in range(first, end):
            met = np.int64(work.open[k] & ~work.clear[k])
            work.clear[k] = 0xFFFF
            while met:
                if found < len(pairs):
                    pairs[found, 0], pairs[found, 1] = part, rays.original_index[k * LANES + lowest_set_bit(met)]
                found += 1
                met &= met - 1
    return found
