"""The area that triangles cover in a plane, in time that grows with its outline and not with every triangle."""

from typing import Any

import numpy as np
import pyclipper
import shapely

from sunchart.core.arrays import Floats, Ints

_PER_M = 100_000_000  # Clipper works in whole numbers
_SLIVER_M2 = 1e-6


def union_of(triangles_m: Floats) -> Any:
    """A shapely MultiPolygon. An edge that two triangles share from opposite sides cancels before any is cut."""
    corners = np.rint(triangles_m * _PER_M)
    (ax, ay), (bx, by) = (corners[:, 1] - corners[:, 0]).T, (corners[:, 2] - corners[:, 0]).T
    turn = ax * by - ay * bx
    corners = np.where(turn[:, None, None] < 0, corners[:, ::-1], corners)[turn != 0]
    places, vertex = np.unique(np.ascontiguousarray(corners).view(complex).ravel(), return_inverse=True)
    start, end = _uncancelled_edges(vertex.reshape(-1, 3), len(places))
    clipper = pyclipper.Pyclipper()
    try:
        clipper.AddPaths(_rings(places.view(float).reshape(-1, 2).astype(np.int64), start, end), pyclipper.PT_SUBJECT)
    except pyclipper.ClipperException:  # no ring has any area
        return shapely.MultiPolygon()
    return _polygons(clipper.Execute(pyclipper.CT_UNION, pyclipper.PFT_NONZERO, pyclipper.PFT_NONZERO))


def _uncancelled_edges(triangles: Ints, vertex_count: int) -> tuple[Ints, Ints]:
    start, end = triangles.ravel(), triangles[:, [1, 2, 0]].ravel()
    keys, edge = np.unique(np.minimum(start, end) * vertex_count + np.maximum(start, end), return_inverse=True)
    net = np.bincount(edge, np.sign(end - start), len(keys)).astype(np.int64)
    low, high = np.divmod(np.repeat(keys, np.abs(net)), max(vertex_count, 1))
    rising = np.repeat(net > 0, np.abs(net))
    return np.where(rising, low, high), np.where(rising, high, low)


def _rings(places: Ints, start: Ints, end: Ints) -> list[list[list[int]]]:
    """As many edges leave each corner as reach it, so pairing them in any way closes every ring."""
    successor = np.empty(len(start), np.int64)
    successor[np.argsort(end, kind="stable")] = np.argsort(start, kind="stable")
    following, corners, rings = successor.tolist(), places[start].tolist(), []
    for edge in range(len(following)):
        ring = []
        while following[edge] >= 0:
            ring.append(corners[edge])
            following[edge], edge = -1, following[edge]
        if ring:
            rings.append(ring)
    return rings


def _polygons(paths: list[list[list[int]]]) -> Any:
    """Clipper's outer rings run anticlockwise, and its holes clockwise."""
    areas_m2 = np.array([pyclipper.Area(path) for path in paths]) / _PER_M**2
    kept = np.flatnonzero(np.abs(areas_m2) > _SLIVER_M2)
    kept = kept[np.argsort(-areas_m2[kept])]
    if not len(kept):
        return shapely.MultiPolygon()
    corners_m = np.array([corner for index in kept.tolist() for corner in paths[index]]) / _PER_M
    rings = shapely.linearrings(corners_m, indices=np.repeat(np.arange(len(kept)), [len(paths[n]) for n in kept]))
    is_hole, owner = areas_m2[kept] < 0, np.arange(len(kept))
    if is_hole.any():
        inside = shapely.STRtree(shapely.point_on_surface(shapely.polygons(rings[is_hole])))
        shell, hole = inside.query(shapely.polygons(rings[~is_hole]), "contains")
        around = areas_m2[kept][shell] > -areas_m2[kept][is_hole][hole]  # not an island in the hole
        smallest = np.zeros(is_hole.sum(), np.int64)
        np.maximum.at(smallest, hole[around], shell[around])
        owner[is_hole] = smallest
    order = np.argsort(owner, kind="stable")
    shape = shapely.multipolygons(shapely.polygons(rings[order], indices=owner[order]))
    if not shape.is_valid:  # rings may touch themselves or each other
        shape = shapely.multipolygons(
            shapely.get_parts(shapely.make_valid(shape, method="structure", keep_collapsed=False))
        )
    return shape
