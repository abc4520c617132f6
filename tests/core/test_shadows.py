import datetime as dt

import numpy as np
import pytest
import shapely

from sunchart import Block, load_example
from sunchart.core.errors import FieldError
from sunchart.core.geometry import raster
from sunchart.core.geometry.directions import Directions, unit_vectors
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.project import Horizon, Tree
from sunchart.core.project.shadows import ShadowSettings
from sunchart.core.studies.day import study_day_floors
from sunchart.core.studies.shadows import floor_states, moments_of
from sunchart.core.studies.shadows_on_ground import ground_shadows
from tests.builders import box, project, scattered_boxes

DECEMBER = dt.date(2025, 12, 22)
COURT = Block(name="U", footprint_m=[(70, 0), (100, 0), (100, 30), (90, 30), (90, 9), (80, 9), (70, 30)], top_m=14)
TREE = Tree(name="oak", position_m=(-70, 0, 0), height_m=12, crown_diameter_m=8, crown_base_m=3)
MIXED = project(
    *scattered_boxes(np.random.default_rng(1), 25), *load_example().obstacles, COURT, TREE, box(0, 70, 9, 80, 8, -6)
)


def shadows_of(subject, hours, only=None):
    scene = scene_of(subject)
    return ground_shadows(subject, scene.geometry, moments_of(subject, scene, DECEMBER, hours), only)


@pytest.mark.parametrize("base_m", [0, 4, -5])
def test_a_box_casts_the_area_of_the_closed_form(base_m):
    for shadow in shadows_of(project(box(0, 0, 20, 10, 12, base_m)), [9, 12.5, 16]):
        east, north = np.abs(shadow.moment.sun[:2] / shadow.moment.sun[2]) * (12 - max(base_m, 0))
        assert shadow.shape.area == pytest.approx(200 + 20 * north + 10 * east, rel=1e-9)
        assert shadow.shape.bounds[3] == pytest.approx(10 - 12 * shadow.moment.sun[1] / shadow.moment.sun[2])
        assert shadow.shape.area - shadow.open_ground_m2 == pytest.approx(0 if base_m > 0 else 200, abs=1e-6)


ROOFS = [box(-40, -40, 30, 0, 9, roof=roof, roof_rise_m=20, roof_azimuth_deg=70) for roof in ("gable", "shed")]


@pytest.mark.parametrize("subject", [MIXED, *map(project, ROOFS)])
def test_outlines_agree_with_the_kernel(subject):
    points_m = np.c_[np.random.default_rng(2).uniform(-110, 110, (4000, 2)), np.zeros(4000)]
    for shadow in shadows_of(subject, [8.5, 12, 15]):
        hidden = Visibility(scene_of(subject), shadow.moment.directions).open_totals(points_m) == 0
        differing = shapely.contains_xy(shadow.shape, *points_m.T[:2]) != hidden
        assert shadow.shape.is_valid
        assert 0.05 < hidden.mean() < 0.9
        # The kernel lets a point within a centimetre of a face lie on it.
        assert (shapely.distance(shadow.shape.boundary, shapely.points(points_m[differing, :2])) < 0.02).all()


def test_one_obstacle_can_cast_alone():
    (alone,), (chosen,) = shadows_of(project(COURT), [10]), shadows_of(project(TREE, COURT), [10], only=1)
    assert alone.shape.equals(chosen.shape)


def test_there_is_no_outline_at_night_behind_terrain_or_under_a_grazing_sun():
    hills = Horizon(points_deg=[(0, 0), (170, 0), (180, 40), (190, 0)])
    shadows = shadows_of(project(COURT, horizon=hills), [2, 7.8, 10, 12.5])
    assert [shadow.moment.light for shadow in shadows] == ["night", "sun", "sun", "terrain"]
    assert [shadow.shape is not None for shadow in shadows] == [False, False, True, False]


def test_points_have_the_states_of_the_day_study():
    example = load_example().edited(climate=None)
    scene, study = scene_of(example), study_day_floors(example, None, DECEMBER, example.floors, lambda _: None)
    for moment in moments_of(example, scene, DECEMBER, np.arange(8.01, 17, 0.5)):
        at_s = moment.clock.instant_s(moment.hour)
        expected = [next(s.state for s in floor.spells if s.end.timestamp() > at_s) for floor in study.surfaces]
        assert floor_states(example, scene, moment) == expected


@pytest.mark.parametrize("eye_elevation_deg", [90.0, 25.0])
@pytest.mark.parametrize("sun_deg", [(130.0, 4.0), (200.0, 30.0), (0.0, 90.0)])
def test_the_shadow_map_agrees_with_the_kernel(sun_deg, eye_elevation_deg):
    scene, towards, right = scene_of(MIXED), unit_vectors(160.0, eye_elevation_deg), unit_vectors(70.0, 0.0)
    view = np.c_[np.array([4 * right, -4 * np.cross(towards, right), towards]), (400, 300, 0)]
    triangles_m, sun = scene.geometry.triangles_m, Directions(*np.array([sun_deg]).T)
    drawn = raster.rasterised(triangles_m, view, 800, 600)
    shadowed = raster.shadowed_pixels(drawn, view, 0.0, triangles_m, sun.vectors[0])

    rows, columns = np.random.default_rng(0).integers(0, (600, 800), (20_000, 2)).T
    index = drawn.triangle[rows, columns]
    seen = np.c_[columns + 0.5, rows + 0.5, np.where(index < 0, 0, drawn.nearness_m[rows, columns])]
    points_m = np.linalg.solve(view[:, :3], (seen - view[:, 3]).T).T
    points_m[index < 0] -= np.outer(points_m[index < 0, 2] / towards[2], towards)
    normals = np.cross(*(triangles_m[index, 1:] - triangles_m[index, :1]).transpose(1, 0, 2))
    in_light = (index < 0) | ((normals @ towards) * (normals @ sun.vectors[0]) > 1e-6)  # other faces are painted dark
    hidden = Visibility(scene, sun).open_totals(points_m) == 0
    assert (shadowed[rows, columns] != hidden)[in_light].mean() < 0.0005


def test_hours_are_sorted_and_checked():
    assert ShadowSettings.checked(sheet_hours=[15, 9, 9.0]).sheet_hours == (9, 15)
    for wrong in ({"sheet_hours": []}, {"sheet_hours": list(range(13))}, {"outline_hours": [25]}, {"sheet_days": []}):
        with pytest.raises(FieldError, match=r"at least|at most"):
            ShadowSettings.checked(**wrong)
