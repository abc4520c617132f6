"""Models as CAD programs export them: in pieces, at their true heights, and in survey coordinates."""

import numpy as np
import pytest

from sunchart import Project, height_limit, problems_of, study_rights
from sunchart.core.editing.buildings import with_proposed
from sunchart.core.editing.grounding import with_mesh_as_ground
from sunchart.core.editing.selection import moved
from sunchart.core.geometry.solids import mesh_triangles_m
from sunchart.core.site.links import Selection
from sunchart.core.site.motion import Motion
from sunchart.core.site.shapes import shape_of
from sunchart.files.buildings import ImportOptions, required_buildings
from sunchart.files.buildings.assembly import assemble_for
from sunchart.files.terrain import required_terrain
from sunchart.files.terrain.ground import terrain_ground
from sunchart.files.terrain.source import TerrainOptions
from tests.builders import SEOUL, box, mesh_of, project, surface

EMPTY = Project(site=SEOUL)


def solid(west, south, east, north, top, base=0):
    return mesh_triangles_m(mesh_of(box(west, south, east, north, top, base)))


def obj(path, **objects):
    lines, count = [], 0
    for name, triangles in objects.items():
        lines += [f"o {name}", *(f"v {x} {y} {z}" for x, y, z in np.reshape(triangles, (-1, 3)))]
        lines += [f"f {count + n} {count + n + 1} {count + n + 2}" for n in range(1, 3 * len(triangles), 3)]
        count += 3 * len(triangles)
    path.write_text("\n".join(lines))
    return path


def read(path, subject=EMPTY, **options):
    return assemble_for(required_buildings(path), subject, ImportOptions(**options), False)


def imported(path, subject=EMPTY):
    return read(path, subject, up_axis="z").added_to(subject)


def hillside(path, height_m):
    """It rises 1 in 5 to the north, through `height_m` at the origin."""
    a, b, c, d = [(x, y, height_m + y / 5) for x, y in [(-200, -200), (200, -200), (200, 200), (-200, 200)]]
    return obj(path, terrain=[(a, b, c), (a, c, d)])


def on_terrain(path, subject):
    return terrain_ground(required_terrain(path), subject, TerrainOptions(), path.name).added_to(subject)


WALLS = {
    "east": solid(14.7, -40, 15, -20, 30),
    "west": solid(-15, -40, -14.7, -20, 30),
    "south": solid(-14.7, -40, 14.7, -39.7, 30),
    "north": solid(-14.7, -20.3, 14.7, -20, 30),
}
SLABS = {f"slab{z}": solid(-14.7, -39.7, 14.7, -20.3, z, z - 0.3) for z in (0.3, 10, 20, 29)}


def test_separate_walls_and_slabs_have_the_height_limit_of_one_block(tmp_path):
    old = project(box(-5, -35, 5, -25, 12, name="shed"))
    subject = imported(obj(tmp_path / "a.obj", **WALLS, **SLABS), old)
    subject, cleared = with_proposed(subject, [1])
    assert (cleared, {each.status for each in subject.obstacles[1:]}) == (1, {"proposed"})
    block = project(box(-15, -40, 15, -20, 30, status="proposed"))
    expected_m = height_limit(study_rights(block, "korea")).top_m
    assert height_limit(study_rights(subject, "korea")).top_m == pytest.approx(expected_m, abs=0.011)


def test_a_town_exported_by_material_comes_apart_into_buildings(tmp_path):
    houses = np.concatenate([solid(x, 0, x + 10, 10, 9) for x in (0, 30, 60)])
    is_level = np.ptp(houses[..., 2], axis=1) == 0
    paving = solid(-10, -10, 90, 20, 0.01)
    path = obj(
        tmp_path / "a.obj", brick=houses[~is_level], tiles=houses[is_level & (houses[:, 0, 2] > 0)], paving=paving
    )
    subject = imported(path, project(surfaces=[surface(at=(35, 5, 4))]))
    assert sorted(round(shape_of(each).outline.area) for each in subject.obstacles) == [100, 100, 100, 3000]
    assert problems_of(subject)[0].text.startswith("Inside")


@pytest.mark.parametrize("terrain_first", [True, False])
@pytest.mark.parametrize(("ground_m", "base_m"), [(930, 918), (930, 927), (2, -5)])
def test_a_building_cut_into_the_slope_keeps_its_drawn_height(tmp_path, terrain_first, ground_m, base_m):
    hill, house = (
        hillside(tmp_path / "t.obj", ground_m),
        obj(tmp_path / "a.obj", a=solid(0, -40, 20, -20, base_m + 30, base_m)),
    )
    subject = imported(house, on_terrain(hill, EMPTY)) if terrain_first else on_terrain(hill, imported(house))
    assert shape_of(subject.obstacles[0]).top_m + ground_m == pytest.approx(base_m + 30, abs=0.011)


def test_a_model_drawn_from_its_own_ground_floor_stands_on_the_ground(tmp_path):
    hill, house = hillside(tmp_path / "t.obj", 60), obj(tmp_path / "a.obj", a=solid(0, -40, 20, -20, 30, -3))
    assert shape_of(imported(house, on_terrain(hill, EMPTY)).obstacles[0]).top_m == pytest.approx(30 - 6, abs=0.011)


def test_a_models_own_terrain_gives_the_site_its_elevation(tmp_path):
    subject = with_mesh_as_ground(imported(hillside(tmp_path / "t.obj", 85)), 0)
    assert subject.site.elevation_m == pytest.approx(45)  # its lowest point is z = 0


def test_a_second_drawing_in_survey_coordinates_is_in_register_with_the_first(tmp_path):
    far = np.array([630_000, 5_160_000, 0])
    first = imported(obj(tmp_path / "a.obj", a=solid(0, 0, 20, 10, 9) + far))
    one, other = map(shape_of, imported(obj(tmp_path / "b.obj", b=solid(50, 7, 60, 17, 9) + far), first).obstacles)
    assert np.subtract(other.bounds_m[:2], one.bounds_m[:2]) == pytest.approx([50, 7])


def test_a_doubtful_up_axis_or_unit_is_a_warning(tmp_path):
    tower = np.concatenate([solid(0, 0, 30, 20, 23, 14), solid(5, 5, 20, 15, 50, 23)])
    assert read(obj(tmp_path / "a.obj", a=tower)).options.up_axis == "z"
    assert "which way is up" in read(obj(tmp_path / "b.obj", a=solid(0, 0, 10, 12, 7))).warnings[0]
    assert "7.0 m (cm)" in read(obj(tmp_path / "c.obj", a=100 * solid(0, 0, 10, 12, 7)), up_axis="z").warnings[0]


def test_a_later_survey_leaves_a_building_at_its_drawn_height_unless_it_was_moved(tmp_path):
    house = obj(tmp_path / "a.obj", a=solid(0, -40, 20, -20, 140, 114))
    rough = imported(house, on_terrain(hillside(tmp_path / "rough.obj", 124), EMPTY))
    survey = hillside(tmp_path / "survey.obj", 120)
    assert shape_of(on_terrain(survey, rough).obstacles[0]).top_m + 120 == pytest.approx(140, abs=0.011)
    uphill = on_terrain(survey, moved(rough, Selection.of([0]), Motion((0, 10))))
    assert shape_of(uphill.obstacles[0]).top_m + 120 == pytest.approx(140 + 2 - 4, abs=0.011)


def test_walls_and_slabs_on_two_layers_are_one_shell(tmp_path):
    storeys = np.arange(8)[:, None, None, None] * np.array([0, 0, 3])
    ring = np.concatenate(list(WALLS.values())) * (1, 1, 2.75 / 30) + (0, 0, 0.25)
    layers = {"walls": ring + storeys, "slabs": solid(-15, -40, 15, -20, 0.25) + storeys}
    path = obj(tmp_path / "a.obj", **{name: each.reshape(-1, 3, 3) for name, each in layers.items()})
    subject = with_proposed(imported(path, project()), [0])[0]
    expected_m = height_limit(study_rights(project(box(-15, -40, 15, -20, 24, status="proposed")), "korea")).top_m
    assert height_limit(study_rights(subject, "korea")).top_m == pytest.approx(expected_m, abs=0.011)
