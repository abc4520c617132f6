"""A generated town and hills, so that benchmarks need no outside file."""

import numpy as np

from sunchart import Block, Ground, Mesh, Project, load_example
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.geometry.scene import scene_of
from sunchart.core.project import Terrain

PLOT_M = 32.0


def town(count: int, seed: int = 0) -> list[Block]:
    """Turned rectangles and L-shapes on a grid of plots around a street crossing. One in thirty is a tower."""
    rng = np.random.default_rng(seed)
    side = int(np.ceil(np.sqrt(count)))
    shapes = [(-1, -1), (1, -1), (1, 1), (-1, 1)], [(-1, -1), (1, -1), (1, 0), (0, 0), (0, 1), (-1, 1)]
    blocks = []
    for index in range(count):
        centre_m = (np.array(divmod(index, side)) - side // 2 + 0.5) * PLOT_M
        turn = rng.uniform(-0.3, 0.3)
        corners_m = np.array(shapes[rng.random() < 0.3]) * rng.uniform(5, 11, 2)
        corners_m = corners_m @ [(np.cos(turn), np.sin(turn)), (-np.sin(turn), np.cos(turn))] + centre_m
        top_m = 3.0 * (rng.integers(12, 35) if rng.random() < 1 / 30 else rng.integers(1, 8))
        blocks.append(Block(name=f"Block {index}", footprint_m=corners_m.round(2).tolist(), top_m=top_m))
    return blocks


def district(triangle_count: int, seed: int = 0) -> Mesh:
    """A town as one mesh. Beyond 100,000 triangles the town stays the same, and its faces get finer."""
    project = Project(site=load_example().site, obstacles=town(min(triangle_count, 100_000) // 14, seed))
    triangles_m = scene_of(project).geometry.triangles_m
    while (lacking := triangle_count - len(triangles_m)) >= 3:
        a, b, c = triangles_m[: lacking // 3].transpose(1, 0, 2)
        ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
        quarters_m = [np.stack(corners, axis=1) for corners in ((a, ab, ca), (ab, b, bc), (ca, bc, c), (ab, bc, ca))]
        triangles_m = np.concatenate([triangles_m[lacking // 3 :], *quarters_m])
    corners = np.ascontiguousarray(triangles_m.reshape(-1, 3).round(4))
    _, first, vertex = np.unique(corners.view("V24").ravel(), return_index=True, return_inverse=True)
    return Mesh(name="District", mesh_data=encode_mesh(corners[first], vertex.reshape(-1, 3)))


def hills(side: int = 300, reach_m: float = 2000) -> Ground:
    """Rolling ground of about 2 × side² triangles."""
    x, y = np.meshgrid(*[np.linspace(-reach_m, reach_m, side)] * 2)
    z = 12 * np.sin(x / 230) * np.cos(y / 170) + 0.01 * y
    corner = (side * np.arange(side - 1)[:, None] + np.arange(side - 1)).reshape(-1, 1)
    triangles = np.concatenate([corner + np.array([0, 1, side + 1]), corner + np.array([0, side + 1, side])])
    return Ground(
        terrain=Terrain(source="hills", mesh_data=encode_mesh(np.c_[x.ravel(), y.ravel(), z.ravel()], triangles))
    )
