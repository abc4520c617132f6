import datetime

import pytest

from sunchart.core.editing import bearings
from sunchart.core.editing.buildings import with_proposed
from sunchart.core.editing.neighbours import neighbours_windows
from sunchart.core.errors import InputError
from sunchart.core.project import Block, Project, Site
from sunchart.core.site.attaching import attached

WINTER = [datetime.date(2026, 12, 22)]
SEOUL = Site(latitude_deg=37.5, longitude_deg=127, timezone="Asia/Seoul")


def box(name, x, y, top_m=9, side_m=12, **more):
    corners = ((x, y), (x + side_m, y), (x + side_m, y + side_m), (x, y + side_m))
    return Block(name=name, footprint_m=corners, top_m=top_m, **more)


def town(site=SEOUL):
    houses = box("West", -12, 30), box("East", 0, 30), box("South", -6, -40), box("Far", 0, 400)
    return attached(Project(site=site, obstacles=(*houses, box("Tower", -10, -10, 40, 20, status="proposed"))))


def facades(found):
    return {surface.name.rpartition(",")[0] for surface in found.surfaces}


def test_only_free_facades_in_the_shadow_get_windows():
    found = neighbours_windows(town(), WINTER)
    assert (
        {"West, south wall", "East, south wall"}
        <= facades(found)
        <= {"West, south wall", "East, south wall", "West, west wall", "East, east wall"}
    )
    assert ({surface.floors for surface in found.surfaces}, found.left_out) == ({3}, 0)


def test_south_of_the_equator_the_shadow_falls_south():
    found = neighbours_windows(town(SEOUL.edited(latitude_deg=-37.5)), [datetime.date(2026, 6, 21)])
    assert "South, north wall" in facades(found)
    assert all(name.startswith("South") for name in facades(found))


def test_the_number_is_bounded_and_a_second_go_adds_the_rest():
    first = neighbours_windows(town(), WINTER, most=10)
    rest = neighbours_windows(town().with_parts(surfaces=first.surfaces), WINTER)
    assert (first.windows, first.left_out) == (9, rest.windows)
    assert not facades(first) & facades(rest)


def test_the_polar_night_shades_nothing():
    assert not neighbours_windows(town(SEOUL.edited(latitude_deg=80)), WINTER).surfaces


def test_without_a_proposal_it_says_what_to_do():
    with pytest.raises(InputError, match="Mark as proposed"):
        neighbours_windows(Project(site=SEOUL), WINTER)


def test_what_a_proposal_mostly_covers_is_to_be_demolished():
    project = Project(site=SEOUL, obstacles=(box("Under", 0, 0), box("Beside", 18, 0), box("New", 0, 0, side_m=20)))
    project, cleared = with_proposed(project, [2])
    assert ([each.status for each in project.obstacles], cleared) == (["demolished", "existing", "proposed"], 1)


def test_distance_is_to_the_near_wall_and_survives_a_change_of_direction():
    block = box("Opposite", -6, -32)
    assert (bearings.distance_m((0, 0), block), bearings.direction_deg((0, 0), block)) == (20, 180)
    swung = bearings.in_direction((0, 0), bearings.at_distance((0, 0), block, 7), 120)
    assert (bearings.distance_m((0, 0), swung), bearings.direction_deg((0, 0), swung)) == pytest.approx((7, 120))


def test_a_house_behind_a_hill_gets_no_windows():
    blocks = box("House", -6, 60, top_m=6), box("Tower", -10, -10, 60, 20, status="proposed")
    ridge = [(x, y, z) for x in (-400, 400) for y, z in [(-400, 0), (20, 0), (35, 30), (50, 0), (400, 0)]]
    for spots_m, is_shaded in [(ridge, False), ([(x, y, z / 10) for x, y, z in ridge], True)]:
        project = Project(site=SEOUL, obstacles=blocks, ground={"spots_m": spots_m})
        assert bool(neighbours_windows(project, WINTER).surfaces) == is_shaded


def test_no_window_is_put_inside_the_proposal():
    blocks = box("Clipped", 4, 7), box("Tower", -10, -10, 40, 20, status="proposed")
    found = neighbours_windows(Project(site=SEOUL, obstacles=blocks), WINTER).surfaces
    assert [each.position_m[0] for each in found if each.azimuth_deg == 180] == [14]
