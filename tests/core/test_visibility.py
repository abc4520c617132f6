import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from sunchart import Block, Horizon, InputError, Mesh, Node, Survey, Tree
from sunchart.core.geometry.directions import Directions, sky_dome, surface_normal
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.geometry.outlines import obstacle_strips, self_shade_strips
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.visibility import Visibility
from tests.builders import box, project, scattered_boxes, surface
from tests.core.rays import hits_boxes

seeds = st.integers(0, 10_000)


def hidden(obstacles, point, directions=None, **more):
    return Visibility(scene_of(project(*obstacles, **more)), directions or sky_dome()).hidden(point)


def towards(*pairs):
    return Directions(*np.array(pairs, float).T)


def covered(strips, directions):
    inside = np.zeros(len(directions), bool)
    for strip in strips:
        low, high = (
            np.interp(directions.azimuth_deg, strip.azimuth_deg, edge, left=np.nan, right=np.nan)
            for edge in (strip.low_deg, strip.high_deg)
        )
        inside |= (low <= directions.elevation_deg) & (directions.elevation_deg <= high)
    return inside


@given(seeds)
def test_the_kernel_agrees_with_plain_ray_casting(seed):
    rng = np.random.default_rng(seed)
    boxes, point = scattered_boxes(rng, 25), (*rng.uniform(-20, 20, 2), rng.uniform(0.1, 12))
    assert (hidden(boxes, point) != hits_boxes(boxes, point, sky_dome().vectors)).sum() <= 1


@given(seeds)
def test_the_outlines_drawn_are_the_directions_hidden(seed):
    rng = np.random.default_rng(seed)
    boxes, point = scattered_boxes(rng, 12, reach=25), (*rng.uniform(-5, 5, 2), rng.uniform(0.1, 5))
    strips = [s for found in obstacle_strips(scene_of(project(*boxes)), point).values() for s in found]
    assert (covered(strips, sky_dome()) != hidden(boxes, point)).mean() < 0.003


@given(st.floats(0, 360), st.floats(0, 180))
def test_the_self_shade_region_is_where_incidence_is_over_90(azimuth, tilt):
    behind = sky_dome().vectors @ surface_normal(azimuth, tilt) < 0
    assert (covered(self_shade_strips(azimuth, tilt), sky_dome()) != behind).mean() < 0.003


def test_a_level_roof_edge_is_a_curve():
    ((strip,),) = obstacle_strips(scene_of(project(box(-500, -11, 500, -10, 10))), (0, 0, 0)).values()
    assert np.interp([180, 240], strip.azimuth_deg, strip.high_deg) == pytest.approx([45, 26.565], abs=0.01)


def test_far_from_the_origin_the_answer_is_the_same():
    far = 900_000
    near = hidden([box(-5, -20, 5, -10, 12)], (0, 0, 1))
    assert (hidden([box(far - 5, far - 20, far + 5, far - 10, 12)], (far, far, 1)) == near).all()
    assert near.any()


@pytest.mark.parametrize("y", [0, 0.004, -0.004])
def test_a_point_on_a_wall_is_not_shaded_by_it(y):
    assert hidden([box(-5, 0, 5, 10, 12)], (0, y, 2), towards((180, 20), (100, 5), (0, 20))).tolist() == [0, 0, 1]


def test_a_point_on_a_roof_sees_the_sun_on_the_horizon_and_one_on_the_ground_does_not():
    assert not hidden([box(-5, -5, 5, 5, 8.7)], (0, 0, 3 * 2.9), towards((90, 0), (180, 40))).any()
    assert hidden([box(10, -5, 20, 5, 9)], (0, 0, 0), towards((90, 0))).all()


def test_the_sun_passes_under_a_canopy_and_into_a_courtyard():
    assert hidden([box(-2, -2, 2, 2, 3.2, base=3)], (0, 0, 1), towards((180, 30), (180, 60), (0, 90))).tolist() == [
        0,
        1,
        1,
    ]
    corners = [(-9, -9), (-3, -9), (-3, 3), (3, 3), (3, -9), (9, -9), (9, 9), (-9, 9)]
    for footprint in (corners, corners[::-1], [*corners, corners[0]]):
        court = Block(name="U", footprint_m=footprint, top_m=10)
        assert hidden([court], (0, 0, 1), towards((180, 10), (90, 10), (0, 85))).tolist() == [0, 1, 0]


def test_a_surveyed_wall_blocks_from_both_sides_and_reaches_the_ground():
    nodes = [Node(azimuth_deg=azimuth, distance_m=10 * 2**0.5, rise_m=10) for azimuth in (315, 45)]
    wall = [Survey(name="wall", nodes=nodes)]
    assert hidden(wall, (0, 0, 0), towards((0, 44.9), (0, 45.1))).tolist() == [1, 0]
    assert hidden(wall, (0, 20, 0), towards((180, 44.9), (180, 45.1))).tolist() == [1, 0]
    assert hidden(wall, (0, 0, -3), towards((0, 1)), surfaces=[surface(at=(0, 0, -3))]).all()


def test_a_compass_reading_takes_east_declination():
    nodes = [Node(azimuth_deg=azimuth, distance_m=9, rise_m=3) for azimuth in (180, 355)]
    survey = Survey(name="s", nodes=nodes).with_declination(13)
    assert [node.azimuth_deg for node in survey.nodes] == [193, 8]


def test_the_horizon_is_joined_across_north():
    horizon = Horizon(points_deg=[(350, 10), (10, 20), (180, 0)])
    assert hidden([], (0, 0, 0), towards((0, 14.9), (0, 15.1)), horizon=horizon).tolist() == [1, 0]


def test_an_obstacle_that_is_off_or_below_the_point_hides_nothing():
    assert not hidden([box(-5, -9, 5, -3, 30, enabled=False), box(-5, 3, 5, 9, 4)], (0, 0, 4.5)).any()


def as_mesh(boxes):
    triangles_m = scene_of(project(*boxes)).geometry.triangles_m
    data = encode_mesh(triangles_m.reshape(-1, 3), np.arange(3 * len(triangles_m)).reshape(-1, 3))
    return Mesh(name="mesh", mesh_data=data)


@given(seeds)
def test_a_mesh_hides_what_its_boxes_do(seed):
    rng = np.random.default_rng(seed)
    boxes, point = scattered_boxes(rng, 25), (*rng.uniform(-20, 20, 2), rng.uniform(0.1, 12))
    near_a_face = any(
        np.abs(np.array([[*b.footprint_m[0], b.base_m], [*b.footprint_m[2], b.top_m]]) - point).min() < 0.05
        for b in boxes
    )
    assume(not near_a_face)
    assert (hidden([as_mesh(boxes)], point) != hits_boxes(boxes, point, sky_dome().vectors)).sum() <= 2


def test_a_mesh_turns_clockwise_and_a_damaged_one_is_refused():
    turned = as_mesh([box(-2, 10, 2, 12, 9)]).edited(rotation_deg=90, position_m=(5, 0, 0))
    assert hidden([turned], (5, 0, 1), towards((90, 20), (0, 20), (270, 20))).tolist() == [1, 0, 0]
    with pytest.raises(InputError, match="mesh_data: is damaged"):
        turned.edited(mesh_data=turned.mesh_data[:-12])


@pytest.mark.parametrize(("roof", "crest_m"), [("gable", 15), ("shed", 20)])
def test_a_pitched_roof_hides_up_to_its_crest(roof, crest_m):
    house = box(-5, 10, 5, 20, 3, roof=roof, roof_rise_m=8, roof_azimuth_deg=180)
    crest_deg = np.degrees(np.arctan2(11, crest_m))
    assert hidden([house], (0, 0, 0), towards((0, crest_deg - 0.01), (0, crest_deg + 0.01))).tolist() == [1, 0]
    triangles_m = scene_of(project(house)).geometry.triangles_m
    assert np.linalg.det(triangles_m).sum() / 6 == pytest.approx(
        100 * (3 + 8 / 2)
    )  # so it is closed, and wound outwards


def test_a_courtyard_is_open_above():
    court = box(-9, -9, 9, 9, 5, holes_m=[[(-4, -4), (4, -4), (4, 4), (-4, 4)]])
    assert hidden([court], (0, 0, 1), towards((90, 44.9), (90, 45.1))).tolist() == [1, 0]


@given(seeds)
def test_totals_for_many_points_are_those_of_one_at_a_time(seed):
    rng = np.random.default_rng(seed)
    oak = Tree(name="oak", position_m=(3, 3, 0), height_m=14, crown_diameter_m=12, months_in_leaf=[6, 7])
    scene = scene_of(project(*scattered_boxes(rng, 15), oak, horizon=Horizon(points_deg=[(0, 3), (90, 12)])))
    count = int(rng.integers(1, 900))
    directions = Directions(rng.uniform(0, 360, count), rng.uniform(0, 90, count))
    view, weights, months = Visibility(scene, directions), rng.random(count), rng.integers(1, 13, count)
    points = rng.uniform(-20, 20, (40, 3))
    normals = np.array([surface_normal(*angles) for angles in rng.uniform(0, 180, (40, 2))])
    assert view.open_totals(points).tolist() == [(~view.hidden(point)).sum() for point in points]
    passed = np.array([1 - view.shade(point).lost_share(months) for point in points])
    wanted = (passed * weights * np.maximum(normals @ directions.vectors.T, 0)).sum(axis=1)
    assert view.open_totals(points, weights, normals=normals, by_cosine=True, months=months) == pytest.approx(
        wanted, rel=1e-4, abs=1e-5
    )
