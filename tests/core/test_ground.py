"""The ground hides the sun, takes shadows and carries what stands on it. The references are closed forms."""

import datetime as dt

import numpy as np
import pytest

from sunchart import Ground, Tree, problems_of, study_day, study_rights
from sunchart.core.editing.buildings import height_of_m, with_level
from sunchart.core.editing.grounding import with_spot_altitudes
from sunchart.core.editing.selection import moved
from sunchart.core.errors import InputError
from sunchart.core.geometry.directions import Directions
from sunchart.core.geometry.ground import surface_of
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.maps.facets import Kind
from sunchart.core.maps.study import measure_of, study_map
from sunchart.core.site.levels import level_of_m, with_ground
from sunchart.core.site.links import Selection
from sunchart.core.site.motion import Motion
from sunchart.core.studies.shadows import moments_of
from sunchart.core.studies.shadows_on_ground import ground_shadows
from sunchart.core.sun.position import sun_positions
from tests.builders import SEOUL, box, mesh_of, project, surface

DECEMBER = dt.date(2025, 12, 22)
TO_NORTH = Ground(slope_pct=20, downhill_deg=0)
HOUSE = box(-5, 20, 5, 30, 9, name="house")
BOTH_KINDS = pytest.mark.parametrize("make", [lambda block: block, mesh_of], ids=["block", "mesh"])


def minutes_over_a_plane(ground):
    """The sun is above a plane while it is on the side of the plane's normal."""
    noon = study_day(project(), DECEMBER).noon.timestamp()
    sun = sun_positions(SEOUL, noon + np.arange(-43200.0, 43200))
    towards = np.cos(np.radians(sun.azimuth_deg - ground.downhill_deg))
    above = np.tan(np.radians(sun.shadow_elevation_deg)) > -towards * ground.slope_pct / 100
    return (sun.is_up & above & (sun.shadow_elevation_deg > 0)).sum() / 60


@pytest.mark.parametrize("downhill_deg", [0, 40, 315])
def test_a_slope_hides_the_sun_below_its_plane(downhill_deg):
    ground = Ground(slope_pct=45, downhill_deg=downhill_deg, reach_m=20_000)
    lying = surface(downhill_deg, np.degrees(np.arctan(0.45)) + 20, (0, 0, 0.02))
    hidden = Visibility(scene_of(project(ground=ground)), Directions(np.arange(0.5, 360), np.full(360, 10.0))).hidden(
        np.array(lying.position_m)
    )
    uphill = -np.cos(np.radians(np.arange(0.5, 360) - downhill_deg))
    assert hidden.tolist() == (0.45 * uphill > np.tan(np.radians(10))).tolist()


def test_a_day_on_a_north_slope_is_as_long_as_the_closed_form():
    ground = Ground(slope_pct=35, downhill_deg=10, reach_m=20_000)
    subject = project(ground=ground, surfaces=[surface(180, 0, (0, 0, 0.02))])
    expected_min = minutes_over_a_plane(ground)
    assert 200 < expected_min < 420  # on level ground it is 574
    assert study_day(subject, DECEMBER).surfaces[0].sunlit_min == pytest.approx(expected_min, abs=0.1)
    mapped = subject.edited(map={"centre_m": (0, 0), "size_m": (20, 20), "cell_m": 5.0})
    site_map = study_map(mapped, measure_of(mapped, None, DECEMBER))
    assert site_map.values == pytest.approx(expected_min / 60, abs=0.05)
    assert site_map.cells.points_m[:, 2] == pytest.approx(
        surface_of(ground).heights_at_m(site_map.cells.points_m), abs=0.05
    )


def test_spot_heights_on_a_plane_give_that_plane_everywhere():
    spots = [(x, y, 50 + 0.1 * x - 0.04 * y) for x, y in [(-20, -10), (30, 5), (0, 40), (7, 3)]]
    subject = with_spot_altitudes(project(), spots)
    points = np.random.default_rng(0).uniform(-450, 450, (50, 2))
    assert subject.site.elevation_m == 50
    assert surface_of(subject.ground).heights_at_m(points) == pytest.approx(points @ (0.1, -0.04), abs=1e-5)


def test_ground_takes_one_form_and_one_height_at_a_place():
    with pytest.raises(InputError, match="only one"):
        Ground.checked(slope_pct=3, spots_m=[(0, 0, 1)])
    with pytest.raises(InputError, match="same place"):
        Ground.checked(spots_m=[(0, 0, 1), (0, 0, 2)])


@BOTH_KINDS
def test_things_stand_on_new_ground_and_follow_it_when_moved(make):
    tree = Tree(name="oak", position_m=(20, -10, 0), height_m=8, crown_diameter_m=4)
    subject = with_ground(project(make(HOUSE), tree, surfaces=[surface(at=(0, 20, 1.5))]), TO_NORTH)
    assert (level_of_m(subject, 0), height_of_m(subject, 0), subject.obstacles[1].position_m[2]) == (-5, 9, 2)
    assert subject.surfaces[0].position_m == (0, 20, -3.5)
    subject = moved(subject, Selection.of([0, 1]), Motion((3, 10)))
    assert (level_of_m(subject, 0), height_of_m(subject, 0), subject.obstacles[1].position_m[2]) == (-7, 9, 0)
    assert subject.surfaces[0].position_m == (3, 30, -5.5)


@BOTH_KINDS
def test_a_typed_level_stays_until_it_is_cleared(make):
    subject = with_level(with_ground(project(make(HOUSE), surfaces=[surface(at=(0, 20, 1.5))]), TO_NORTH), 0, -4)
    assert subject.surfaces[0].position_m[2] == -2.5
    subject = moved(subject, Selection.of([0]), Motion((0, 5)))
    assert (level_of_m(subject, 0), subject.surfaces[0].position_m[2]) == (-4, -2.5)
    assert with_level(subject, 0, None).surfaces[0].position_m[2] == -4.5


@BOTH_KINDS
def test_walls_reach_down_to_the_ground(make):
    """The house's north end is a metre above the slope, and no light may pass there."""
    scene = scene_of(with_ground(project(make(HOUSE)), TO_NORTH))
    to_west = Visibility(scene, Directions(np.array([270.0]), np.array([0.5])))
    assert to_west.hidden(np.array([8, 29.5, -5.7]))[0]
    assert not to_west.hidden(np.array([8, 30.5, -5.7]))[0]


@pytest.mark.parametrize("slope_pct", [20, -20])
def test_a_noon_shadow_is_longer_downhill(slope_pct):
    ground = Ground(slope_pct=20, downhill_deg=0 if slope_pct > 0 else 180)
    subject = project(box(-5, -1, 5, 0, 10), ground=ground, study={"time_basis": "solar"})
    scene = scene_of(subject)
    (shadow,) = ground_shadows(subject, scene.geometry, moments_of(subject, scene, DECEMBER, [12]))
    length_m = 10 / (np.tan(np.radians(shadow.moment.elevation_deg)) - slope_pct / 100)
    assert shadow.shape.bounds[3] == pytest.approx(length_m, abs=shadow.square.cell_m)
    assert shadow.open_ground_m2 == pytest.approx(10 * length_m, rel=0.01)


def test_a_garden_lies_on_the_slope_and_a_terrace_at_its_level():
    outline = [(-3, 40), (3, 40), (3, 46), (-3, 46)]
    areas = [{"name": "garden", "outline_m": outline}, {"name": "terrace", "outline_m": outline, "level_m": 0}]
    wall = box(-400, 29, 400, 30, 5, name="wall")  # its equinox shadow ends 4 m behind it at the level of 0
    subject = project(wall, ground=Ground(slope_pct=50, downhill_deg=0), surfaces=[], rights={"amenity_areas": areas})
    garden, terrace = study_rights(subject, "bre").amenity_areas
    assert (garden.after_pct, terrace.after_pct) == (0, 100)


def test_a_basement_window_moves_no_shadow_and_no_map():
    def results(*surfaces):
        subject = project(HOUSE, surfaces=surfaces, map={"centre_m": (0, 30), "size_m": (40, 40), "cell_m": 4.0})
        scene, site_map = scene_of(subject), study_map(subject, measure_of(subject, None, DECEMBER))
        (shadow,) = ground_shadows(subject, scene.geometry, moments_of(subject, scene, DECEMBER, [12]))
        return shadow.shape.area, site_map.values[site_map.cells.kind == Kind.GROUND].tolist()

    assert results(surface(at=(0, 20, -2))) == results(surface(at=(0, 20, 2)))


def test_a_window_under_a_slope_has_no_verdict():
    subject = project(ground=TO_NORTH, surfaces=[surface(at=(0, -20, 1.5), floors=2, floor_height_m=3)])
    study = study_rights(subject, "korea")
    assert ([each.floor for each in study.windows], study.passes) == ([2], False)
    assert problems_of(subject)[0].text.startswith("Under the ground")
