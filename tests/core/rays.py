"""Plain ray casting, which shares no code with the kernel."""

import numpy as np


def hits_boxes(boxes, point, vectors):
    """The slab method, on the boxes' own figures."""
    hit = np.zeros(len(vectors), bool)
    for box in boxes:
        low, high = [*box.footprint_m[0], box.base_m], [*box.footprint_m[2], box.top_m]
        with np.errstate(divide="ignore"):
            ends = (np.array([low, high]) - point)[:, None] / vectors
        enters, leaves = ends.min(axis=0).max(axis=1), ends.max(axis=0).min(axis=1)
        hit |= leaves >= np.maximum(enters, 0)
    return hit


def hits_triangles(triangles, point, vectors):
    """Möller and Trumbore's test, from both sides."""
    edge_1, edge_2, to_point = (
        triangles[:, 1] - triangles[:, 0],
        triangles[:, 2] - triangles[:, 0],
        point - triangles[:, 0],
    )
    across = np.cross(to_point, edge_1)
    with np.errstate(divide="ignore", invalid="ignore"):
        scale = 1 / (vectors @ np.cross(edge_2, edge_1).T)
        u, v = vectors @ np.cross(edge_2, to_point).T * scale, vectors @ across.T * scale
        return ((u >= 0) & (v >= 0) & (u + v <= 1) & ((edge_2 * across).sum(axis=1) * scale > 0)).any(axis=1)
