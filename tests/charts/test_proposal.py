import datetime as dt

import numpy as np
import pytest

from sunchart import problems_of, study_day
from sunchart.core.editing.first_window import first_window, with_first_window_outdoors
from sunchart.core.maps.facets import Kind
from sunchart.core.maps.study import measure_of, study_map
from sunchart.core.progress import unwatched
from sunchart.core.project import Floor
from sunchart.core.site.seats import seat_on
from sunchart.core.site.shapes import shape_of
from sunchart.core.studies.change import day_changes
from sunchart.reports.day import pages as day_pages
from sunchart.reports.map import pages as map_pages
from sunchart.reports.page import Request
from sunchart.reports.pictures import svg_bytes
from tests.builders import SEOUL, box, project

DAY = dt.date(2025, 12, 22)
TOWER = box(-5, -30, 5, -20, 40, name="tower", status="proposed", option="A")
SHED = box(10, -15, 20, -5, 4, name="shed", status="demolished")
MAP = {"centre_m": (0, 0), "size_m": (80, 80), "cell_m": 2.0, "change": True}


def request(subject):
    return Request(subject, DAY, Floor(0, 1), unwatched)


@pytest.mark.parametrize("state", ["before", "after"])
def test_the_change_is_the_same_from_either_state(state):
    [change] = day_changes(study_day(project(TOWER).in_state(state), DAY))
    open_min = study_day(project(), DAY).surfaces[0].sunlit_min
    assert change.before.sunlit_min == open_min
    assert change.lost_min == pytest.approx(change.after.obstacle_shade_min)
    assert 0 < change.ratio < 1


def test_a_map_of_change_keeps_to_cells_that_both_states_have():
    subject = project(TOWER, SHED, map=MAP)
    found = study_map(subject, measure_of(subject, None, DAY))
    assert set(found.cells.kind) == {Kind.GROUND}
    assert found.cells.area_m2.sum() == pytest.approx(6400 - 200, abs=25)
    assert found.shown.min() < -1 and found.shown.max() > 1
    assert np.all(found.shown[found.cells.points_m[:, 1] < -31] == 0)


@pytest.mark.parametrize("build", [day_pages.sunlight, day_pages.waldram, day_pages.floors, map_pages.plan])
def test_exports_name_the_option(qapp, build):
    page = build(request(project(TOWER, SHED, map=MAP)))
    assert "“A”" in dict(page.about)["State"]
    assert "“A”" in svg_bytes(page).decode()


def test_the_first_window_is_found_indoors_and_moved_to_the_south_wall(qapp):
    house = box(-5, -4, 5, 4, 9, name="house")
    buried = project(house, surfaces=[first_window(SEOUL)])
    assert "Inside “house”" in problems_of(buried)[0].text
    [window] = with_first_window_outdoors(buried).surfaces
    assert seat_on(shape_of(house), window).wall.azimuth_deg == 180
