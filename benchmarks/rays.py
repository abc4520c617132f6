"""The kernel beside Embree and Radiance's rtrace, on the same triangles, points and suns, with equal threads.

    python benchmarks/rays.py [BUILDINGS-MESH-OR-SURFACE-MODEL ...]

The generated town always runs. A GeoTIFF becomes one mesh, with two triangles a cell.
 Times leave out building each program's index. Embree gets its rays ready-made; rtrace
is timed on a share of the points, less the time it takes to start.
"""

import argparse
import datetime as dt
import os
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import rasterio
from embreex import mesh_construction, rtcore_scene
from pyradiance import BINPATH
from timing import medians_s, seconds
from towns import town

from sunchart import Mesh, Project, Site
from sunchart.core.arrays import Floats
from sunchart.core.geometry.directions import Directions
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.geometry.scene import Scene, scene_of
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.sun.position import sun_positions
from sunchart.files.buildings import read_buildings

SITE = Site(latitude_deg=31.3, longitude_deg=120.6, timezone="Asia/Shanghai")
THREADS = os.cpu_count() or 1
RAYS_PER_BATCH = 250_000


def suns(first: str, days: int, step_min: int) -> Directions:
    start_s = dt.datetime.fromisoformat(f"{first}T00:00+08:00").timestamp()
    sun = sun_positions(SITE, start_s + 60 * np.arange(step_min / 2, days * 1440, step_min))
    return Directions(sun.azimuth_deg[sun.is_up], sun.shadow_elevation_deg[sun.is_up])


def street_points_m(scene: Scene, count: int) -> Floats:
    """Spread over the scene, 1.5 m up, under open sky and near a building: an empty field would flatter us."""
    rng, faces = np.random.default_rng(0), scene.geometry.faces
    centres_m = (faces.low_m + faces.high_m)[rng.integers(len(faces.low_m), size=6 * count)] / 2
    points_m = np.c_[centres_m[:, :2] + rng.uniform(-30, 30, (6 * count, 2)), np.full(6 * count, 1.5)]
    overhead = Visibility(scene, Directions(np.zeros(1), np.full(1, 89.9)))
    on_a_face = Visibility(scene, Directions(np.arange(0.0, 360, 45), np.full(8, 89.0)))
    return points_m[(overhead.open_totals(points_m) > 0) & (on_a_face.open_totals(points_m) == 8)][:count]


def surface_mesh(path: Path) -> tuple[Mesh, Floats]:
    """And places 1.5 m above its lower half, which is its streets and yards."""
    with rasterio.open(path) as raster:
        z_m, cell_m = raster.read(1).astype(float), raster.res[0]
    rows, columns = z_m.shape
    x_m, y_m = np.meshgrid(cell_m * (np.arange(columns) - columns / 2), cell_m * (rows / 2 - np.arange(rows)))
    vertices_m = np.c_[x_m.ravel(), y_m.ravel(), z_m.ravel() - z_m.min()]
    corner = (columns * np.arange(rows - 1)[:, None] + np.arange(columns - 1)).reshape(-1, 1)
    triangles = np.concatenate([corner + np.array(each) for each in ((0, columns, columns + 1), (0, columns + 1, 1))])
    centres_m = vertices_m[triangles].mean(axis=1)
    low_m = centres_m[centres_m[:, 2] <= np.median(centres_m[:, 2])]
    mesh = Mesh(name=path.stem, grounded=False, mesh_data=encode_mesh(vertices_m, triangles))
    return mesh, np.random.default_rng(0).permutation(low_m) + np.array([0, 0, 1.5])


def site_of(path: Path, count: int) -> tuple[Scene, Floats]:
    if path.suffix.lower() in (".tif", ".tiff"):
        mesh, points_m = surface_mesh(path)
        return scene_of(Project(site=SITE, obstacles=[mesh])), points_m[:count]
    scene = scene_of(Project(site=SITE, obstacles=read_buildings(path).obstacles))
    return scene, street_points_m(scene, count)


class Embree:
    def __init__(self, scene: Scene) -> None:
        self.scene = rtcore_scene.EmbreeScene()
        mesh_construction.TriangleMesh(self.scene, scene.geometry.triangles_m.astype(np.float32))
        self.hidden(np.zeros((1, 3), np.float32), np.ones((1, 3), np.float32))

    def hidden(self, origins_m: Floats, vectors: Floats) -> Floats:
        return self.scene.run(origins_m, vectors, query="OCCLUDED") != -1

    def time_s(self, points_m: Floats, directions: Directions) -> float:
        size, total_s = max(RAYS_PER_BATCH // len(directions), 1), 0.0
        vectors = np.tile(directions.vectors.astype(np.float32), (size, 1))
        with ThreadPoolExecutor(THREADS) as pool:
            for first in range(0, len(points_m), 4 * THREADS * size):
                part_m = points_m[first : first + 4 * THREADS * size].astype(np.float32)
                batches = [part_m[at : at + size].repeat(len(directions), axis=0) for at in range(0, len(part_m), size)]
                total_s += seconds(
                    lambda work=batches: list(pool.map(lambda o: self.hidden(o, vectors[: len(o)]), work))
                )
        return total_s


def rtrace_time_s(octree: Path, points_m: Floats, directions: Directions) -> float:
    some_m = points_m[: 1 + 400_000 // len(directions)]
    rays = np.c_[some_m.repeat(len(directions), axis=0), np.tile(directions.vectors, (len(some_m), 1))].astype(
        np.float32
    )
    command = [BINPATH / "rtrace", "-h", "-ff", "-oL", "-ab", "0", octree]

    def trace(rays: Floats) -> None:
        with ThreadPoolExecutor(THREADS) as pool:
            for part in np.array_split(rays, THREADS):
                pool.submit(subprocess.run, command, input=part.tobytes(), check=True, capture_output=True)

    start_s, whole_s = seconds(partial(trace, rays[:THREADS])), seconds(partial(trace, rays))
    return (whole_s - start_s) * len(points_m) / len(some_m)


def write_octree(scene: Scene, path: Path) -> None:
    faces = (f"m polygon f 0 0 9 {' '.join(map(str, t.ravel()))}\n" for t in scene.geometry.triangles_m)
    source = "void plastic m 0 0 5 0 0 0 0 0\n" + "".join(faces)
    path.write_bytes(
        subprocess.run([BINPATH / "oconv", "-f", "-"], input=source.encode(), capture_output=True, check=True).stdout
    )


def compare(name: str, scene: Scene, points_m: Floats) -> None:
    embree = Embree(scene)
    print(f"{name}: {len(scene.geometry.triangles_m):,} triangles, {len(points_m):,} points, {THREADS} threads")
    cases = {
        "year, hourly": suns("2025-01-01", 365, 60),
        "year, 10 min": suns("2025-01-01", 365, 10),
        "day, 1 min": suns("2025-12-21", 1, 1),
    }
    with tempfile.TemporaryDirectory() as folder:
        write_octree(scene, Path(folder, "scene.oct"))
        for case, directions in cases.items():
            view = Visibility(scene, directions)
            ours_s = medians_s({"ours": partial(view.open_totals, points_m, threads=THREADS)}, rounds=3)["ours"]
            ratios = embree.time_s(points_m, directions), rtrace_time_s(Path(folder, "scene.oct"), points_m, directions)
            vectors, checked_m = directions.vectors.astype(np.float32), points_m[: 10_000_000 // len(directions)]
            differing = sum(
                (
                    view.hidden(point_m)
                    != embree.hidden(np.tile(point_m.astype(np.float32), (len(vectors), 1)), vectors)
                ).sum()
                for point_m in checked_m
            )
            speed = f"{1000 * ours_s:5.0f} ms, Embree {ratios[0] / ours_s:4.1f}×, rtrace {ratios[1] / ours_s:3.0f}×"
            print(f"  {case:13} {speed}, {differing} of {len(checked_m) * len(vectors):,} rays differ")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--points", type=int, default=10_000)
    arguments = parser.parse_args()
    generated = scene_of(Project(site=SITE, obstacles=town(3000)))
    compare("generated town", generated, street_points_m(generated, arguments.points))
    for file in arguments.files:
        compare(file.name, *site_of(file, arguments.points))
