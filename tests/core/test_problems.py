import numpy as np
import pytest

import sunchart
from sunchart import Building, Climate, Ground, height_limit, load_example, problems_of, study_rights
from sunchart.core.errors import InputError
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.project import Terrain
from tests.builders import box, mesh_of, project, site, surface

HOUSE = box(-5, 0, 5, 10, 6, name="house", id="house")
SLOPE = Ground(slope_pct=10, downhill_deg=180, reach_m=100)
FAULTS = {
    "Inside “house”": ("error", project(HOUSE, surfaces=[surface(at=(0, 5, 2))])),
    "Inside “model”": ("error", project(mesh_of(HOUSE.edited(name="model")), surfaces=[surface(at=(0, 5, 2))])),
    "Facing into “house”": ("error", project(HOUSE, surfaces=[surface(0)])),
    "Under the ground": ("error", project(ground=SLOPE, surfaces=[surface(at=(0, 50, 1.5))])),
    "no energy figures": ("error", project(climate=Climate(weather_file="/nowhere/seoul.epw"))),
    "does not fit the longitude": ("warning", project(at=site(37.5, -127, "Asia/Seoul"))),
    "over the edge of its roof": ("warning", project(HOUSE, surfaces=[surface(180, 0, (4, 5, 6), size_m=(4, 2))])),
    "inside its roof": ("warning", project(HOUSE, surfaces=[surface(180, 30, (0, 5, 6.1), size_m=(2, 2))])),
    "No longer on a wall": ("warning", project(HOUSE, surfaces=[surface(at=(0, -4, 2), host="house")])),
    "above the top of its wall": ("warning", project(HOUSE, surfaces=[surface(floors=3, floor_height_m=3)])),
    "host is not in the project": ("warning", project(HOUSE, surfaces=[surface(host="barn")])),
    "light well": ("warning", project(HOUSE, surfaces=[surface(at=(0, -1, -1))])),
    "not to be demolished": ("warning", project(HOUSE, box(0, 4, 20, 20, 30, status="proposed"))),
    "Hanging above": ("warning", project(box(20, 20, 30, 30, 50, 40))),
    "check its level": (
        "warning",
        project(box(20, 20, 30, 30, 50, 40, grounded=True, building=Building(level_m=40)), ground=SLOPE),
    ),
    "beyond the edge": ("warning", project(box(200, 0, 210, 9, 9), ground=SLOPE)),
    "No obstacle is “barn”": ("warning", project(HOUSE, rights={"block": "barn"})),
}


@pytest.mark.parametrize("words", FAULTS)
def test_a_fault_leads_the_list(words):
    severity, subject = FAULTS[words]
    first = problems_of(subject)[0]
    assert (first.severity, words in first.text) == (severity, True), first.text


@pytest.mark.parametrize(("name", "subjects"), [("seoul-flat", ["ground"]), ("tower", ["rules", "ground"])])
def test_a_sound_project_has_only_its_assumptions(name, subjects):
    listed = [(each.severity, each.subject) for each in problems_of(load_example(name))]
    assert listed == [("assumption", subject) for subject in subjects]


def test_assumed_heights_windows_and_weather_are_listed():
    subject = project(HOUSE.edited(height_assumed=True), surfaces=[surface(place_assumed=True)])
    assert [each.subject for each in problems_of(subject)] == ["surfaces", "obstacles", "ground", "climate"]


def test_a_window_indoors_allows_no_pass_and_no_height_limit():
    tower = box(-20, -60, 20, -50, 5, status="proposed")
    study = study_rights(project(HOUSE, tower, surfaces=[surface(), surface(at=(0, 5, 2), name="indoors")]), "korea")
    assert ([each.passes for each in study.windows], study.passes) == ([True], False)
    with pytest.raises(InputError, match="“indoors”"):
        height_limit(study)


def test_judging_nothing_is_no_pass():
    study = study_rights(project(HOUSE, surfaces=[]), "korea")
    assert not study.passes and "Nothing was judged" in study.notes[0]


def test_a_garden_in_the_air_and_proposals_that_only_touch_are_listed():
    garden = {"name": "Garden", "outline_m": [(0, 0), (9, 0), (9, 9)], "level_m": 938}
    assert "In the air" in problems_of(project(rights={"amenity_areas": [garden]}))[0].text
    wings = (box(x, -40, x + 10, -20, 30, status="proposed") for x in (0, 10))
    assert "Join them" in problems_of(project(*wings))[0].text


@pytest.mark.parametrize(("roof_m", "is_warned"), [(8, True), (0, False)])
def test_terrain_with_the_roofs_in_it_is_announced(roof_m, is_warned):
    x, y = (each.ravel() for each in np.meshgrid(np.arange(-10.0, 51), np.arange(-10.0, 21)))
    z = 0.3 * x + roof_m * ((x % 30 <= 10) & (x >= 0) & (np.abs(y - 5) <= 5))
    corner = (61 * np.arange(30)[:, None] + np.arange(60)).reshape(-1, 1)
    triangles = np.concatenate([corner + np.array(each) for each in ((0, 1, 62), (0, 62, 61))])
    ground = Ground(terrain=Terrain(mesh_data=encode_mesh(np.c_[x, y, z], triangles)))
    site = project(box(0, 0, 10, 10, 30), box(30, 0, 40, 10, 30)).edited(ground=ground)
    assert any("surface model" in each.text for each in sunchart.problems_of(site)) == is_warned
