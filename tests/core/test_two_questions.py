"""Does the proposal harm its neighbours, and do its own dwellings get enough?"""

import numpy as np
import pytest

from sunchart import Rule, height_limit, load_project, study_rights
from sunchart.core.editing.buildings import with_top
from sunchart.core.rights.cures import cure_of
from sunchart.reports.rights.answers import harm_lines, own_lines
from tests.builders import SEOUL, box, project, site, surface

NOON = Rule(name="Noon", dates=["march"], sun_tests=[{"from_hour": 11.9, "to_hour": 12.1, "minutes": 6}])
SHADOW_PER_M = np.tan(np.radians(SEOUL.latitude_deg))  # at the equinox
SYDNEY = site(-33.87, 151.21, "Australia/Sydney")


def test_a_window_that_fails_already_and_loses_the_rest_is_named():
    slot = box(-900, -21, -3, -20, 90), box(3, -21, 900, -20, 90)
    subject = project(*slot, box(-20, -60, 20, -40, 60, name="tower", status="proposed"))
    study = study_rights(subject)
    (verdict,) = study.windows
    assert (verdict.newly_fails, verdict.much_worse, verdict.total_min, study.harms_neighbours) == (
        False,
        True,
        0,
        False,
    )
    assert "lose much more" in harm_lines(study)[0]
    assert not study_rights(with_top(subject, 2, 10)).windows[0].much_worse


def test_at_its_limit_a_proposal_harms_nobody_though_others_fail_already():
    windows = [surface(), surface(0, name="north")]
    subject = project(box(-20, -60, 20, -30, 60, status="proposed"), surfaces=windows)
    assert harm_lines(study_rights(subject))[0] == "The proposal harms its neighbours."
    at_limit = study_rights(with_top(subject, 0, height_limit(study_rights(subject)).top_m))
    assert (at_limit.passes, at_limit.harms_neighbours) == (False, False)
    assert harm_lines(at_limit)[0] == "The proposal harms none of the windows that are drawn."


def two_blocks(status):
    blocks = (
        box(-900, -32, 900, -20, 45, name="101", status=status),
        box(-30, 0, 30, 12, 60, name="102", status="proposed"),
    )
    return project(*blocks, surfaces=[surface(floors=20, floor_height_m=3, dwelling="A")])


def test_the_cures_are_the_height_and_the_spacing_that_clear_the_noon_shadow():
    study = study_rights(two_blocks("proposed"), NOON)
    assert (study.own_dwellings_pass, study.harms_neighbours, study.windows[0].lost_min) == (False, None, None)
    assert "14 of 20, or 70.0 %" in own_lines(study)[1]  # the shadow reaches 45 − 20 / tan(latitude) = 19 m
    cure = cure_of(study)
    assert (cure.height_m, cure.spacing_m) == pytest.approx((1.5 + 20 / SHADOW_PER_M, 43.5 * SHADOW_PER_M), abs=0.35)
    assert (cure.moved, cure.move_azimuth_deg) == ("101", 180)


def test_a_neighbour_cannot_be_lowered_so_the_proposal_moves_back():
    cure = cure_of(study_rights(two_blocks("existing"), NOON))
    assert (cure.height_m, cure.moved, cure.move_azimuth_deg) == (None, "102", 0)
    assert cure.spacing_m == pytest.approx(43.5 * SHADOW_PER_M, abs=0.35)


@pytest.mark.parametrize(("living_deg", "balcony_deg", "passes"), [(0, 0, True), (180, 0, False), (0, 180, False)])
def test_nsw_needs_the_living_room_and_the_open_space(living_deg, balcony_deg, passes):
    rooms = {"living": living_deg, "open-space": balcony_deg, "bedroom": 0}
    flat = [surface(azimuth, dwelling="A", room=room) for room, azimuth in rooms.items()]
    assert study_rights(project(at=SYDNEY, surfaces=flat), "nsw").passes == passes
    assert "only in part" in study_rights(project(at=SYDNEY, surfaces=flat[:1]), "nsw").notes[0]


def test_flats_of_one_name_in_two_buildings_or_on_two_storeys_are_apart():
    windows = [
        surface(at=(x, 0, z), dwelling="101", first_storey=storey)
        for x in (5, 25)
        for z, storey in [(1.5, 1), (4.5, 2)]
    ]
    assert len(study_rights(project(box(0, 0, 10, 9, 9), box(20, 0, 30, 9, 9), surfaces=windows)).dwellings) == 4


@pytest.mark.parametrize(("sill_m", "height_m"), [(0.9, 1.5), (0, 2.4)])
def test_gb50180_measures_a_fixed_height_above_the_floor(sill_m, height_m):
    slab, window = (
        box(-80, -42, 80, -30, 18.3),
        surface(at=(0, 0, sill_m + height_m / 2), size_m=(1.8, height_m), sill_m=sill_m),
    )
    beijing = site(39.9, 116.4, "Asia/Shanghai")
    sized, point, centre = study_rights(
        project(slab, at=beijing, surfaces=[window, surface(at=(0, 0, 0.9)), surface(at=(0, 0, 1.65))]), "gb50180"
    ).windows
    assert sized.total_min == point.total_min < 120 < centre.total_min


def test_a_preset_kept_in_an_older_project_is_corrected(tmp_path):
    path = tmp_path / "old.sunchart"
    place = '[site]\nlatitude_deg = 39.9\nlongitude_deg = 116.4\ntimezone = "Asia/Shanghai"'
    path.write_text(
        f'format = 1\n{place}\n[rights.rule]\nname = "GB 50180: Dahan, 2 hours"\nsun_tests = [{{ minutes = 120 }}]'
    )
    assert load_project(path).rights.rule.measuring_point == "sill"


def test_a_cure_says_if_it_leaves_the_plot():
    for south_m, leaves in [(-40, True), (-60, False)]:
        plot = {"boundary_m": [(-950, south_m), (950, south_m), (950, 20), (-950, 20)]}
        assert cure_of(study_rights(two_blocks("proposed").edited(plot=plot), NOON)).leaves_plot == leaves
