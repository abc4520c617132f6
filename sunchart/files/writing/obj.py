"""Blocks as a Wavefront OBJ file."""

from collections.abc import Sequence

import numpy as np

from sunchart.core.geometry.ground import GroundSurface
from sunchart.core.geometry.solids import solids_of
from sunchart.core.project import Block


def obj_bytes(blocks: Sequence[Block]) -> bytes:
    as_they_are = [block.model_copy(update={"grounded": False}) for block in blocks]
    corners_m = np.concatenate(
        [np.empty((0, 3, 3)), *(solid.triangles_m for solid in solids_of(as_they_are, GroundSurface(0.0)))]
    )
    vertices_m, corners = np.unique(corners_m.reshape(-1, 3).round(4), axis=0, return_inverse=True)
    lines = ["# Metres from the site: x east, y north, z up", "o envelope"]
    lines += [f"v {x} {y} {z}" for x, y, z in vertices_m.tolist()]
    lines += [f"f {a} {b} {c}" for a, b, c in (corners.reshape(-1, 3) + 1).tolist()]
    return "\n".join([*lines, ""]).encode()
