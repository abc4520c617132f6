"""Pitches, and what sits on a roof."""

import numpy as np
import pytest

from sunchart.core.editing.buildings import with_top
from sunchart.core.editing.following import with_obstacle
from sunchart.core.editing.pitching import pitch_of_deg, with_pitch
from sunchart.core.editing.reshaping import with_corner
from sunchart.core.editing.roof_fittings import new_fittings
from sunchart.core.editing.selection import Parts, added, moved
from sunchart.core.errors import InputError
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.pitch import parse_pitch_deg
from sunchart.core.problems.buildings import building_problems
from sunchart.core.project import Block, Mesh, Project, Site
from sunchart.core.site.links import Selection
from sunchart.core.site.motion import Motion
from sunchart.core.site.raising import Raising
from sunchart.core.site.shapes import shape_of
from tests.core.test_hips import triangles_m

HOUSE = Block(
    id="h", name="House", footprint_m=[(0, 0), (20, 0), (20, 12), (0, 12)], top_m=3, roof="hip", roof_rise_m=3
)
FLAT = HOUSE.edited(roof="flat")


def as_mesh(block):
    corners_m = triangles_m(block).reshape(-1, 3)
    return Mesh(id="h", name="House", mesh_data=encode_mesh(corners_m, np.arange(len(corners_m)).reshape(-1, 3)))


def fitted(host, kind, at_m, *others):
    project = Project(site=Site(latitude_deg=36, longitude_deg=-80, timezone="UTC"), obstacles=[host, *others])
    return added(project, Parts(new_fittings(project, kind, shape_of(host), at_m)))[0]


def box_m(project):
    last = project.obstacles[-1]
    return pytest.approx((*shape_of(last).bounds_m, last.base_m, last.top_m), abs=1e-4)


def dragged(project, shift_m):
    return moved(project, Selection.of([len(project.obstacles) - 1]), Motion(shift_m))


@pytest.mark.parametrize("text", ["26.565", "26,565°", "50%", "50 %", "6/12", "6:12", "6 in 12", "1:2", "6½:13"])
def test_a_pitch_is_read(text):
    assert parse_pitch_deg(text) == pytest.approx(26.565, abs=1e-3)


@pytest.mark.parametrize("text", ["", "-5", "91", "6/0", "6/", "nan", "3²", "6 ft", "9" * 400 + "%"])
def test_a_bad_pitch_is_refused(text):
    with pytest.raises(InputError, match="6/12"):
        parse_pitch_deg(text)


def test_the_pitch_stays():
    project = fitted(HOUSE, "vent", (10, 2))
    for new, rise_m in (HOUSE.edited(roof="shed"), 6), (with_corner(HOUSE, 2, (20, 16), True), 4):
        after = with_obstacle(project, 0, new).obstacles[0]
        assert (after.roof_rise_m, pitch_of_deg(after)) == pytest.approx((rise_m, 26.565051))


@pytest.mark.parametrize("host", [HOUSE, as_mesh(HOUSE)], ids=["block", "mesh"])
def test_a_chimney_and_a_dormer_stay_seated(host):
    project = fitted(host, "chimney", (10, 2))
    assert box_m(project) == (9.55, 1.7, 10.45, 2.3, 3.85, 5.15)
    assert dragged(project, (0, 3.9)).obstacles[1].top_m == pytest.approx(7, abs=0.005)  # astride the ridge
    with pytest.raises(InputError, match="must stay on a roof"):
        dragged(project, (0, -5))
    project = fitted(host, "dormer", (10, 3))
    assert box_m(project) == (9.1, 2, 10.9, 5.6, 4, 5.2)  # its ridge, at 5.8 m, meets the roof at y = 5.6
    assert box_m(dragged(project, (0, 5))) == (9.1, 7, 10.9, 10.6, 3.7, 4.9)
    assert not list(building_problems(project))


def test_fittings_follow_their_host():
    steep, chimney = with_pitch(HOUSE, 45), fitted(HOUSE, "chimney", (10, 2))
    assert box_m(with_obstacle(chimney, 0, steep)) == (9.55, 1.7, 10.45, 2.3, 4.7, 6.3)
    assert box_m(with_obstacle(fitted(HOUSE, "dormer", (10, 3)), 0, steep)) == (9.1, 2, 10.9, 3.8, 5, 6.2)
    assert box_m(with_obstacle(chimney, 0, Motion(turn_deg=90).block(HOUSE))) == (1.7, -10.45, 2.3, -9.55, 3.85, 5.15)
    assert box_m(with_top(chimney, 0, 5)) == (9.55, 1.7, 10.45, 2.3, 5.85, 7.15)
    assert Raising(fitted(as_mesh(HOUSE), "vent", (10, 2)), 0).at(12)[1].top_m == pytest.approx(8.475)


def test_a_chimney_dragged_to_another_roof_takes_it_as_host():
    project = dragged(fitted(HOUSE, "chimney", (10, 2), Motion((30, 0)).block(FLAT).edited(id="g")), (30, 0))
    assert (project.obstacles[-1].host, project.obstacles[-1].top_m) == ("g", 4)


def test_a_proposed_dormer_does_not_overlap_its_house():
    project = fitted(FLAT.edited(roof="gable"), "dormer", (10, 3))
    low = project.obstacles[1].edited(status="proposed", base_m=2)
    assert not list(building_problems(project.with_parts(obstacles=[project.obstacles[0], low])))


def test_a_parapet_follows_the_outline():
    project = fitted(FLAT, "parapet", (5, 5))
    after = with_obstacle(project, 0, with_corner(FLAT, 2, (25, 14), True).edited(top_m=6))
    assert box_m(after) == (0, 0, 25, 14, 6, 7)
    assert shape_of(after.obstacles[1]).outline.area == pytest.approx(25 * 14 - 24.4 * 13.4)
    for refused, words in [
        (lambda: dragged(project, (1, 0)), "follows the edge"),
        (lambda: new_fittings(project, "parapet", shape_of(FLAT), (5, 5)), "already has"),
        (lambda: fitted(HOUSE, "parapet", (5, 5)), "needs a flat roof"),
        (lambda: fitted(FLAT, "dormer", (5, 5)), "needs a pitched roof"),
    ]:
        with pytest.raises(InputError, match=words):
            refused()


def test_a_courtyard_has_its_own_parapet():
    yard = FLAT.edited(holes_m=[[(8, 4), (12, 4), (12, 8), (8, 8)]])
    for host in (yard, as_mesh(yard)):
        assert box_m(with_top(fitted(host, "parapet", (2, 2)), 0, 5)) == (7.7, 3.7, 12.3, 8.3, 5, 6)
