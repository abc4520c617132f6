"""Short ways to write the projects that tests need."""

import numpy as np

from sunchart import Block, Mesh, Project, Site, Surface
from sunchart.core.geometry.mesh_data import encode_mesh

SEOUL = Site(name="Seoul", latitude_deg=37.55, longitude_deg=126.97, timezone="Asia/Seoul")
SEOUL_GHI = (1.51, 3.21, 4.00, 4.75, 5.03, 5.58, 5.03, 4.63, 4.36, 3.61, 2.46, 2.27)


def site(latitude, longitude, zone="UTC", **more):
    return Site(latitude_deg=latitude, longitude_deg=longitude, timezone=zone, **more)


def surface(azimuth=180, tilt=90, at=(0, 0, 1.5), name="window", **more):
    return Surface(name=name, position_m=at, azimuth_deg=azimuth, tilt_deg=tilt, **more)


def box(west, south, east, north, top, base=0, name="box", **more):
    corners = [(west, south), (east, south), (east, north), (west, north)]
    return Block(name=name, footprint_m=corners, base_m=base, top_m=top, **more)


def project(*obstacles, at=SEOUL, surfaces=None, **more):
    return Project(site=at, surfaces=[surface()] if surfaces is None else surfaces, obstacles=obstacles, **more)


def scattered_boxes(rng, count, reach=60):
    boxes = []
    for index in range(count):
        (x, y), (width, depth, height) = rng.uniform(-reach, reach, 2), rng.uniform(0.5, 20, 3)
        base = rng.uniform(3, 20) if rng.random() < 0.3 else 0
        boxes.append(box(x, y, x + width, y + depth, base + height, base, name=f"box {index}"))
    return boxes


def mesh_of(block, origin=(0, 0, 0), turn_deg=0):
    """A flat-roofed convex block as a model, drawn about its own origin and then placed."""
    turn, count = np.radians(turn_deg), len(block.footprint_m)
    plan = (np.array(block.footprint_m) - origin[:2]) @ [(np.cos(turn), np.sin(turn)), (-np.sin(turn), np.cos(turn))]
    vertices = np.array([(x, y, z - origin[2]) for z in (block.base_m, block.top_m) for x, y in plan])
    triangles = [(0, n + 1, n) for n in range(1, count - 1)] + [
        (count, count + n, count + n + 1) for n in range(1, count - 1)
    ]
    for a, b in zip(range(count), [*range(1, count), 0], strict=True):
        triangles += [(a, b, count + b), (a, count + b, count + a)]
    shared = {key: value for key, value in block if key in Mesh.model_fields}
    data = encode_mesh(vertices, np.array(triangles))
    return Mesh(**shared, position_m=origin, rotation_deg=turn_deg, mesh_data=data)
