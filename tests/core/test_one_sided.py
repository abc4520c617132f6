"""Passing over the far faces of meshes changes no answer, whatever is wrong with them and wherever the point is."""

import numpy as np
import pytest
import trimesh

from sunchart import Mesh
from sunchart.core.geometry.directions import sky_dome
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.visibility import Visibility
from tests.builders import project
from tests.core.rays import hits_triangles

BALL = trimesh.creation.icosphere(2, radius=6).apply_translation((0, 0, 6))
BOX = trimesh.creation.box((9, 7, 8)).apply_translation((0, 0, 4)).subdivide()


def hills(kept=lambda x, y: x < 99):
    x, y = (each.ravel() for each in np.meshgrid(*[np.linspace(-10, 10, 15)] * 2))
    corner = (15 * np.arange(14)[:, None] + np.arange(14)).reshape(-1, 1)
    triangles = np.concatenate([corner + np.array(each) for each in ((0, 1, 16), (0, 16, 15))])
    vertices = np.c_[x, y, 5 + 3 * np.sin(x / 1.7) * np.cos(y / 2.3) + 0.2 * x]
    return vertices, triangles[kept(*vertices[triangles].mean(axis=1).T[:2])]


def without(shape, axis, sign):
    return shape.vertices, shape.faces[sign * shape.face_normals[:, axis] < 0.9]


def together(*shapes):
    firsts = np.cumsum([0, *(len(vertices) for vertices, _ in shapes)])
    return np.concatenate([each[0] for each in shapes]), np.concatenate(
        [t + n for (_, t), n in zip(shapes, firsts, strict=False)]
    )


SHAPES = {  # with whether any of its faces can be passed over
    "closed": ((BALL.vertices, BALL.faces), True),
    "inside out": ((BALL.vertices, BALL.faces[:, ::-1]), True),
    "one face turned": ((BALL.vertices, np.r_[BALL.faces[:1, ::-1], BALL.faces[1:]]), False),
    "no floor": (without(BOX, 2, -1), True),
    "no roof": (without(BOX, 2, 1), None),
    "a wall missing": (without(BOX, 0, 1), None),
    "a hollow within": (
        together((BALL.vertices, BALL.faces), (BOX.vertices / 2 + (0, 0, 4), BOX.faces[:, ::-1])),
        True,
    ),
    "closed and open": (
        together((BALL.vertices, BALL.faces), (BOX.vertices + np.array([5, 0, 0]), without(BOX, 2, 1)[1])),
        True,
    ),
    "terrain": (hills(), True),
    "terrain wound downwards": ((hills()[0], hills()[1][:, ::-1]), True),
    "round terrain": (hills(lambda x, y: np.hypot(x, y) < 10), None),
    "terrain with a hole": (hills(lambda x, y: np.hypot(x - 3, y) > 3), False),
}


@pytest.mark.parametrize("name", SHAPES)
def test_the_kernel_agrees_with_rays_that_meet_both_sides(name):
    (vertices, triangles), has_sides = SHAPES[name]
    data = encode_mesh(np.array(vertices), np.array(triangles))
    mesh = Mesh(name=name, mesh_data=data, grounded=False, rotation_deg=33, stretch=1.3, position_m=(1, 2, 0))
    scene, rng, dome = scene_of(project(mesh)), np.random.default_rng(3), sky_dome(300)
    view, faces = Visibility(scene, dome), scene.geometry.triangles_m
    assert has_sides in (None, scene.geometry.models.side.any())
    points = rng.uniform((-13, -13, -2), (15, 15, 14), (150, 3))
    points = np.r_[points, rng.uniform((-2, -1, 1), (4, 5, 10), (30, 3))]
    clear = trimesh.triangles.closest_point(np.tile(faces, (len(points), 1, 1)), points.repeat(len(faces), 0))
    apart = np.linalg.norm(clear - points.repeat(len(faces), 0), axis=1).reshape(len(points), -1).min(axis=1)
    differing = sum(
        (view.hidden(point) != hits_triangles(faces, point, dome.vectors)).sum() for point in points[apart > 0.05]
    )
    assert differing <= 2  # of some 50,000: a ray can graze a face in whose plane the point lies


def test_from_a_point_on_a_closed_mesh_its_far_side_still_hides():
    mesh = Mesh(name="Box", mesh_data=encode_mesh(np.array(BOX.vertices), np.array(BOX.faces)))
    dome = sky_dome(300)
    for y_m in (-3.504, -3.496):
        hidden = Visibility(scene_of(project(mesh)), dome).hidden((0.3, y_m, 2))
        assert hidden[dome.vectors[:, 1] > 0.01].all()
        assert not hidden[dome.vectors[:, 1] < -0.05].any()
