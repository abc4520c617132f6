"""One site, said in different ways, gives the same answers in every study."""

import datetime as dt

import numpy as np
import pytest

import sunchart
from sunchart import Block, Climate, Ground, Tree
from sunchart.core.geometry.scene import scene_of
from sunchart.core.maps.study import measure_of, study_map
from sunchart.core.site.levels import with_ground
from sunchart.core.studies.shadows import moments_of
from sunchart.core.studies.shadows_on_ground import ground_shadows
from tests.builders import SEOUL_GHI, box, mesh_of, project, surface

DECEMBER = dt.date(2025, 12, 22)
# A mesh's corners are kept to 0.1 mm, which may move an edge of a shadow past a second or a ray past a cell's middle.
WITHIN = {
    "minutes": 0.04,
    "kWh": 0.05,
    "passes": 0,
    "limit": 0.011,
    "envelope": 3,
    "garden": 0.3,
    "shadows": 0.05,
    "map areas": 0.05,
    "map hours": 0.01,
    "windows": 0.002,
    "problems": 0,
}


def random_site(seed):
    rng = np.random.default_rng(seed)
    x, y, top = rng.uniform(-12, 12), rng.uniform(-40, -30), rng.uniform(35, 50)
    blocks = [
        box(-15, 0, 15, 10, 16, name="flats"),
        box(-4, -1.5, 4, 0, 3.5, 3.3, name="canopy"),
        box(x - 22, y - 10, x + 22, y + 10, 6, name="podium", status="proposed"),
        box(x - 18, y - 6, x + 18, y + 6, top, 6, name="tower", status="proposed"),
        box(x - 5, y - 5, x + 5, y + 5, rng.uniform(4, 8), name="shop", status="demolished"),
    ]
    for name, east in [("west", -38), ("east", 24)]:
        south = rng.uniform(-12, 5)
        blocks.append(box(east, south, east + rng.uniform(8, 13), south + 9, rng.uniform(6, 14), name=name))
    surfaces = [
        surface(at=(east, 0, 1.6), name=f"bay {east}", floors=4, floor_height_m=3, size_m=(2, 1.5))
        for east in (-9, 0, 9)
    ]
    surfaces.append(surface(180, 30, (0, 5, 16.6), "collector", assessed=False))
    return project(
        *blocks,
        Tree(name="oak", position_m=(rng.uniform(-20, 20), -14, 0), height_m=9, crown_diameter_m=5),
        surfaces=surfaces,
        climate=Climate(monthly_ghi=SEOUL_GHI, monthly_ghi_unit="kWh/m2/day"),
        study={"date": DECEMBER},
        map={"centre_m": (0, -15), "size_m": (90, 80), "cell_m": 2.0},
        rights={"amenity_areas": [{"name": "garden", "outline_m": [(-14, -12), (14, -12), (14, -3), (-14, -3)]}]},
    )


def answers(subject, level_m=0):
    scene, rights = scene_of(subject), sunchart.study_rights(subject, "korea")
    limit, summaries = (
        sunchart.height_limit(rights),
        study_map(subject, measure_of(subject, None, DECEMBER)).summaries(0),
    )
    shadows = ground_shadows(subject, scene.geometry, moments_of(subject, scene, DECEMBER, [9, 12, 15]))
    neighbours = sunchart.study_rights(subject.edited(surfaces=[]), "korea", neighbours=True).project.surfaces
    garden = sunchart.study_rights(subject, "bre").amenity_areas[0]
    assert limit.block.name == "tower" and neighbours
    return {
        "minutes": [
            (each.sunlit_min, each.longest_sunlit_min) for each in sunchart.study_day(subject, DECEMBER).surfaces
        ],
        "kWh": [each.shaded_kwh_m2 for each in sunchart.study_year(subject).surfaces],
        "passes": [(int(each.passed_before), int(each.passes)) for each in rights.windows],
        "limit": [limit.top_m - level_m, limit.height_m],
        "envelope": sunchart.height_envelope(rights).volume_m3,
        "garden": [garden.before_pct, garden.after_pct],
        "shadows": [(each.shape.area, each.open_ground_m2, *each.shape.bounds) for each in shadows],
        "map areas": [each.area_m2 for each in summaries],
        "map hours": [each.mean for each in summaries],
        "windows": sorted(
            (*np.round(each.position_m[:2], 2), each.position_m[2] - level_m, each.floors) for each in neighbours
        ),
        "problems": len(sunchart.problems_of(subject)),
    }


def assert_alike(found, expected, **others):
    for study, within in (WITHIN | others).items():
        np.testing.assert_allclose(found[study], expected[study], rtol=0, atol=within, err_msg=study)


def from_meshes(subject, seed):
    rng = np.random.default_rng(seed)
    return subject.edited(
        obstacles=[
            mesh_of(each, tuple(rng.integers(-20, 20, 3).tolist()), rng.choice([0, 90, 180]))
            if isinstance(each, Block)
            else each
            for each in subject.obstacles
        ]
    )


@pytest.mark.parametrize("seed", range(2))
def test_meshes_answer_as_blocks_do(seed):
    assert_alike(answers(from_meshes(random_site(seed), seed)), answers(random_site(seed)))


@pytest.mark.parametrize("seed", range(2))
def test_meshes_answer_as_blocks_do_on_a_slope(seed):
    slope = Ground(slope_pct=4, downhill_deg=20 + 220 * seed)
    blocks, meshes = (with_ground(each, slope) for each in (random_site(seed), from_meshes(random_site(seed), seed)))
    assert_alike(answers(meshes), answers(blocks), shadows=9)  # traced: a hundred cells of 0.3 m


@pytest.mark.parametrize("seed", range(5, 7))
def test_a_level_site_answers_the_same_100_m_up(seed):
    subject = from_meshes(random_site(seed), seed) if seed % 2 else random_site(seed)
    raised = with_ground(subject, Ground(level_m=100))
    assert raised.surfaces[0].position_m[2] == 101.6
    assert_alike(answers(raised, 100), answers(subject))
