"""Obstacles as seen from above."""

from typing import Any

import numpy as np
import shapely

from sunchart.core.cache import cached
from sunchart.core.editing.motion import Motion
from sunchart.core.geometry.mesh_data import decode_mesh
from sunchart.core.geometry.roofs import footprint_of
from sunchart.core.geometry.solids import node_points_m, triangle_normals
from sunchart.core.project import Block, Obstacle, Survey, Tree

_MOST_TRIANGLES = 4000


def outline_of(obstacle: Obstacle) -> Any:
    """A shapely geometry: a line for a survey, else an area."""
    if isinstance(obstacle, Block):
        return footprint_of(obstacle)
    if isinstance(obstacle, Survey):
        return shapely.linestrings(node_points_m(obstacle)[:, :2])
    if isinstance(obstacle, Tree):
        return shapely.Point(obstacle.position_m[:2]).buffer(obstacle.crown_diameter_m / 2)
    turn = Motion(turn_deg=obstacle.rotation_deg)
    basis = np.array([turn.point_m((1e6, 0)), turn.point_m((0, 1e6))]) / 1e6
    return shapely.transform(_mesh_outline(obstacle.mesh_data), lambda xy: xy @ basis + obstacle.position_m[:2])


def top_m(obstacle: Obstacle) -> float:
    if isinstance(obstacle, Block):
        return obstacle.top_m
    if isinstance(obstacle, Survey):
        return obstacle.origin_m[2] + max(node.rise_m for node in obstacle.nodes)
    own_m = obstacle.height_m if isinstance(obstacle, Tree) else decode_mesh(obstacle.mesh_data)[0][:, 2].max()
    return obstacle.position_m[2] + float(own_m)


@cached(4096)
def _mesh_outline(mesh_data: str) -> Any:
    """The union of the largest triangles, or the convex hull where those would leave much out."""
    vertices_m, triangles = decode_mesh(mesh_data)
    areas = np.abs(triangle_normals(vertices_m[triangles])[:, 2])
    largest = np.argsort(-areas)[: min(_MOST_TRIANGLES, np.count_nonzero(areas > 1e-6))]
    if areas[largest].sum() <= 0.7 * areas.sum():
        return shapely.linestrings(np.r_[vertices_m[:1], vertices_m][:, :2]).convex_hull.buffer(0.01, 1)
    return shapely.union_all(shapely.polygons(vertices_m[triangles[largest], :2]), grid_size=1e-4).simplify(0.01)
