"""Hip roofs, against closed forms and Clipper's mitred offsets."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pyclipper
import pytest
import shapely
from shapely import affinity

from sunchart.core.errors import InputError
from sunchart.core.geometry import hips
from sunchart.core.geometry.ground import surface_of
from sunchart.core.geometry.roofs import roof_pieces, roof_run_m
from sunchart.core.geometry.solids import solids_of
from sunchart.core.project import Block
from sunchart.core.project.ground import Ground
from sunchart.core.site.shapes import shape_of

ELL = [(0, 0), (14, 0), (14, 8), (6, 8), (6, 16), (0, 16)]
TEE = [(0, 0), (8, 0), (8, -7), (12, -7), (12, 0), (20, 0), (20, 10), (0, 10)]


def hipped(corners_m, holes_m=(), rise_m=2.0):
    return Block.checked(name="h", footprint_m=corners_m, holes_m=holes_m, top_m=3, roof="hip", roof_rise_m=rise_m)


def triangles_m(block):
    return solids_of([block], surface_of(Ground()))[0].triangles_m


def outline(seed):
    """Wings of equal widths with courtyards, the same turned and rounded as a map has them, or skew sides."""
    random = np.random.default_rng(seed)
    if seed % 3 == 0:
        count = random.integers(4, 25) if seed else 300
        angles = (np.arange(count) + 0.5 * random.random(count)) * 2 * np.pi / count
        return shapely.Polygon(np.c_[np.cos(angles), np.sin(angles)] * random.uniform(8, 20, (count, 1)))
    cells = [shapely.box(x, y, x + 4, y + 4) for x in range(0, 18, 3) for y in range(0, 18, 3) if random.random() < 0.6]
    whole = max(shapely.get_parts(shapely.union_all(cells)), key=lambda part: part.area)
    turned = affinity.rotate(whole, random.uniform(0, 90))
    return whole if seed % 3 == 1 else shapely.transform(turned, lambda at_m: at_m.round(3) + 5000)


@pytest.mark.parametrize(
    ("block", "roof_m3"),
    [
        (hipped([(0, 0), (12, 0), (12, 8), (0, 8)]), 2 * 8 * (3 * 12 - 8) / 6),
        (hipped([(0, 0), (0, 6), (8, 0)], rise_m=5), 24 * 5 / 3),
        (hipped([(0, 0), (20, 0), (20, 20), (0, 20)], [[(6, 6), (14, 6), (14, 14), (6, 14)]]), 4 * 14 * 6),
    ],
)
def test_volumes(block, roof_m3):
    assert np.linalg.det(triangles_m(block)).sum() / 6 == pytest.approx(shape_of(block).outline.area * 3 + roof_m3)


@pytest.mark.parametrize("seed", range(30))
def test_a_random_roof_is_watertight_and_of_one_pitch(seed):
    plan = outline(seed)
    block = hipped(plan.exterior.coords[:-1], [ring.coords[:-1] for ring in plan.interiors])
    solid_m, pieces = triangles_m(block), roof_pieces(block)
    edges = Counter((tuple(each[n - 1]), tuple(each[n])) for each in solid_m.tolist() for n in range(3))
    assert edges == Counter({(end, start): count for (start, end), count in edges.items()})
    assert solid_m[..., 2].max() == pytest.approx(5)
    assert [np.hypot(*plane[1:]) for _, plane in pieces] == pytest.approx([2 / roof_run_m(block)] * len(pieces))
    assert sum(piece.area for piece, _ in pieces) == pytest.approx(plan.area, abs=0.005)
    # A roof is never higher than its pitch allows from the nearest eaves.
    points_m = solid_m[solid_m[..., 2] > 3]
    most_m = shapely.distance(plan.boundary, shapely.points(points_m[:, :2]))
    assert ((points_m[:, 2] - 3) / 2 * roof_run_m(block) <= most_m + 1e-3).all()


@pytest.mark.parametrize("seed", [1, 4, 7, 10, 13, 16, 19, 22])
def test_contours_are_mitred_offsets(seed):
    plan = shapely.orient_polygons(outline(seed))
    block = hipped(plan.exterior.coords[:-1], [ring.coords[:-1] for ring in plan.interiors])
    shape, run_m, offset = shape_of(block), roof_run_m(block), pyclipper.PyclipperOffset(miter_limit=100)
    rings = [(shapely.get_coordinates(ring) * 1e6).astype(int).tolist() for ring in shapely.get_rings(plan)]
    offset.AddPaths(rings, pyclipper.JT_MITER, pyclipper.ET_CLOSEDPOLYGON)
    for share in (0.13, 0.47, 0.93):
        contours_m = [np.divide(ring, 1e6) for ring in offset.Execute(-share * run_m * 1e6)]
        points_m = np.concatenate([(ring + 2 * np.roll(ring, 1, axis=0)) / 3 for ring in contours_m])
        heights_m = [shape.roof_at(tuple(point_m)).height_m for point_m in points_m]
        assert heights_m == pytest.approx([3 + 2 * share] * len(heights_m), abs=1e-4)
    assert not offset.Execute(-1.001 * run_m * 1e6)


def test_faces():
    assert len(roof_pieces(hipped(ELL))) == 6
    assert len(roof_pieces(hipped([(0, 0), (5, 0), (12, 0), (12, 8), (0, 8)]))) == 4
    front = shape_of(hipped(TEE, rise_m=2.5)).roof_face_at((3, 1))
    assert (front.azimuth_deg, front.tilt_deg, front.outline.area) == pytest.approx((180, 26.565051, 75 - 4))


def test_an_unsound_roof_is_refused(monkeypatch):
    hip = hips.hip_of(hipped(ELL))
    raised_m = hip.nodes_m + (hip.nodes_m[:, 2:] > 3.5) * (0, 0, 0.01)
    assert hips.is_sound(hip, 160) and not hips.is_sound(replace(hip, nodes_m=raised_m), 160)
    assert not hips.is_sound(replace(hip, triangles=hip.triangles[1:], triangle_side=hip.triangle_side[1:]), 160)
    with pytest.raises(InputError, match="at most 1,000 corners"):
        hipped(shapely.Point(0, 0).buffer(50, 300).exterior.coords[:-1])
    monkeypatch.setattr(hips, "is_sound", lambda *_: False)
    with pytest.raises(InputError, match="no hip roof fits"):
        hipped([(0, 0), (7.77, 0), (3, 5)])
