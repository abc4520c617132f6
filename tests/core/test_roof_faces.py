"""The whole face of a roof under a point, on blocks and meshes."""

import numpy as np
import pytest

from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.project import Block, Mesh
from sunchart.core.site.shapes import shape_of


def _slope(west_m, east_m, columns, rows, random):
    """Loose triangles, wound either way, of a plane that rises 0.37 northwards over 6 m."""
    x, y = np.meshgrid(np.linspace(west_m, east_m, columns + 1), np.linspace(0, 6, rows + 1))
    grid = np.dstack([x, y, 3 + 0.37 * y])
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    triangles = np.stack([a, b, c, a, c, d], axis=2).reshape(-1, 3, 3)
    return np.where(random.random((len(triangles), 1, 1)) < 0.5, triangles, triangles[:, ::-1])


def _mesh(triangles, **place):
    corners = np.concatenate(triangles).reshape(-1, 3)
    return Mesh(name="m", mesh_data=encode_mesh(corners, np.arange(len(corners)).reshape(-1, 3)), **place)


def test_a_face_grows_over_t_junctions_and_rounding_but_not_over_a_gap_or_a_ridge():
    random = np.random.default_rng(1)
    near = [_slope(0, 4, 31, 47, random), _slope(4, 10, 3, 7, random)]
    back = near[1] * (1, -1, 1) + (0, 12, 0)
    shape = shape_of(_mesh([each.round(2) for each in (*near, back, _slope(11, 15, 2, 2, random))]))
    for point_m in random.uniform((0, 0), (10, 6), (8, 2)):
        face = shape.roof_face_at(tuple(point_m))
        assert face.outline.area == pytest.approx(60, abs=0.01)
        assert (face.azimuth_deg, face.tilt_deg) == pytest.approx((180, np.degrees(np.arctan(0.37))), abs=0.05)
    assert shape.roof_face_at((10.5, 3)) is None


def test_a_face_is_placed_with_its_mesh():
    mesh = _mesh([_slope(0, 10, 2, 2, np.random.default_rng(2))], position_m=(50, 20, 1), rotation_deg=90, stretch=2)
    face = shape_of(mesh).roof_face_at((52, 15))
    assert face.outline.bounds == pytest.approx((50, 10, 56, 20))
    assert (face.azimuth_deg, face.height_m((52, 15))) == pytest.approx((270, 4 + 2 * 0.74))


def test_a_gable_has_a_face_on_each_side():
    shape = shape_of(Block(name="b", footprint_m=[(0, 0), (10, 0), (10, 8), (0, 8)], top_m=3, roof="gable"))
    face = shape.roof_face_at((1, 7))
    assert (face.outline.bounds, face.azimuth_deg, face.height_m((3, 6))) == ((0, 4, 10, 8), 0, 4)
    assert shape.roof_face_at((11, 7)) is None
