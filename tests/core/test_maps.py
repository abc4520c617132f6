import datetime as dt

import numpy as np
import pytest

from sunchart import Block, Climate, study_day, study_year
from sunchart.core.errors import FieldError
from sunchart.core.geometry.directions import surface_normal
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.geometry.scene import scene_of
from sunchart.core.maps.area import Area, area_of
from sunchart.core.maps.collector import best_place, surface_at
from sunchart.core.maps.contours import contours_m
from sunchart.core.maps.facets import Kind
from sunchart.core.maps.irradiation import energy_of, irradiation_kwh_m2
from sunchart.core.maps.study import evaluate, measure_of, study_map
from sunchart.core.project import Mesh, Tree
from tests.builders import SEOUL, SEOUL_GHI, box, project, site, surface

DECEMBER = dt.date(2025, 12, 22)
SQUARE = {"centre_m": (0, 0), "size_m": (60, 60), "cell_m": 2.0}
MONTHLY = {"monthly_ghi": SEOUL_GHI, "monthly_ghi_unit": "kWh/m2/day"}
OAK = Tree(name="oak", position_m=(-5, -8, 0), height_m=12, crown_diameter_m=9, months_in_leaf=(5, 6, 7, 8, 9))


def mapped(*obstacles, at=SEOUL, **settings):
    subject = project(*obstacles, at=at, map=SQUARE | settings)
    return study_map(subject, measure_of(subject, None, DECEMBER))


def areas_m2(site_map):
    return [each.area_m2 for each in site_map.summaries(0)]


def test_nine_to_three_in_the_open_is_six_hours():
    assert set(mapped(hours=(9, 15)).values) == {6}
    assert set(mapped(hours=(9, 15), period="year").values) == {6}


def test_polar_night_is_a_map_of_zeros():
    for quantity in ("sun-hours", "irradiation"):
        assert not mapped(box(0, 0, 9, 9, 9), at=site(85, 0), quantity=quantity).values.any()


def test_cells_add_up_to_the_true_areas():
    diamond = Block(name="d", footprint_m=[(0, -10), (10, 0), (0, 10), (-10, 0)], top_m=7)
    assert areas_m2(mapped(diamond)) == pytest.approx([3400, 200, 4 * 200**0.5 * 7])
    gabled = box(0, 0, 10, 8, 5, roof="gable", roof_rise_m=3, roof_azimuth_deg=180)
    assert areas_m2(mapped(gabled)) == pytest.approx([3520, 100, 36 * 5 + 24])
    assert areas_m2(mapped(box(20, 20, 50, 50, 10))) == pytest.approx([3500, 100, 200])


def test_party_walls_and_covered_roofs_are_left_out():
    assert areas_m2(mapped(box(0, 0, 10, 10, 6), box(10, 0, 20, 10, 10))) == pytest.approx([3400, 200, 180 + 340])
    assert areas_m2(mapped(box(0, 0, 20, 20, 4), box(5, 5, 10, 10, 10))) == pytest.approx([3200, 400, 320 + 120])
    assert areas_m2(mapped(box(0, 0, 10, 10, 6), box(0, 0, 10, 10, 6)))[1] == pytest.approx(100)
    assert areas_m2(mapped(box(0, 0, 10, 10, 4, base=3)))[0] == pytest.approx(3600)


def test_a_mesh_is_mapped_outside_however_it_is_wound():
    triangles_m = scene_of(project(box(0, 0, 10, 10, 6))).geometry.triangles_m.copy()
    triangles_m[::3] = triangles_m[::3, ::-1]
    mesh = Mesh(name="m", mesh_data=encode_mesh(triangles_m.reshape(-1, 3), np.arange(36).reshape(-1, 3)))
    found, expected = mapped(mesh).summaries(2), mapped(box(0, 0, 10, 10, 6)).summaries(2)
    assert [(e.area_m2, e.mean) for e in found] == [pytest.approx((e.area_m2, e.mean)) for e in expected]


def test_cells_agree_with_the_day_study():
    obstacles = box(0, 0, 10, 8, 9, roof="gable", roof_azimuth_deg=150), box(-4, -20, 6, -12, 22), OAK
    site_map = mapped(*obstacles)
    cells, rng = site_map.cells, np.random.default_rng(0)
    chosen = np.concatenate([rng.choice(np.flatnonzero(cells.kind == kind), 6) for kind in Kind])
    surfaces = [surface_at("", cells.points_m[n], cells.facets.axes[cells.facet[n]]) for n in chosen]
    expected_min = [floor.sunlit_min for floor in study_day(project(*obstacles, surfaces=surfaces), DECEMBER).surfaces]
    assert site_map.values[chosen] * 60 == pytest.approx(expected_min, abs=2)


@pytest.mark.parametrize(
    "sky", [{}, {"sky_model": "perez"}, {"sky_model": "hay-davies", "obstacles_hide_sky": False}], ids=str
)
def test_irradiation_agrees_with_the_year_and_the_day(sky):
    planes, climate = [(180, 0), (180, 35), (180, 90), (80, 90), (0, 90)], Climate(**MONTHLY, **sky)
    surfaces, horizon = [surface(*plane) for plane in planes], {"points_deg": [(90, 9), (270, 2)]}
    subject = project(box(4, -20, 16, -12, 22), OAK, surfaces=surfaces, climate=climate, horizon=horizon)
    at = np.tile((0, 0, 1.5), (5, 1)), np.array([surface_normal(*plane) for plane in planes])
    for dates, study in [(None, study_year(subject)), ((DECEMBER,), study_day(subject, DECEMBER))]:
        found = irradiation_kwh_m2(scene_of(subject), energy_of(SEOUL, climate, None, dates), *at)
        assert found == pytest.approx([floor.shaded_kwh_m2 for floor in study.surfaces], rel=0.01 if dates else 0.005)


def test_the_same_cells_lose_sun_in_a_scene_with_one_more_building():
    before = mapped(box(0, 0, 10, 10, 6))
    after = evaluate(scene_of(project(box(0, 0, 10, 10, 6), box(0, -20, 9, -9, 30))), before.measure, before.cells)
    assert (after.values <= before.values).all()
    assert (after.values < before.values).any()


def test_a_contour_runs_along_a_long_wall_where_its_noon_shadow_ends():
    site_map = mapped(box(-900, -29, 900, -20, 10), cell_m=0.5, size_m=(4, 60), hours=(12.4, 12.6))
    [(_, line_m)] = contours_m(site_map, [0.1])
    assert line_m[:, 1] == pytest.approx(-20 + 10 / np.tan(np.radians(29.04)), abs=0.3)


def test_too_many_cells_are_refused():
    with pytest.raises(FieldError, match="limit is 500,000"):
        mapped(size_m=(20_000, 20_000), cell_m=0.05)


def test_a_large_site_is_mapped_around_the_selected_surface():
    subject = project(box(0, 0, 9, 9, 9), box(900, 0, 909, 9, 9), surfaces=[surface(), surface(at=(900, -1, 2))])
    assert area_of(subject, scene_of(subject), 1) == (800, -100, 1000, 100)


def test_the_best_place_avoids_shade_and_stays_on_its_roof():
    house = box(20, 20, 30, 28, 5, name="house", roof="gable", roof_rise_m=3, roof_azimuth_deg=180)
    subject = project(box(-10, 0, 10, 10, 5, name="hall"), box(2, -3, 8, 4, 25, name="tower"), house)
    climate = Climate(**MONTHLY)
    given = scene_of(subject), Area(-40, -40, 40, 40), energy_of(SEOUL, climate, None, None)
    on_hall = best_place(*given, (4, 2), subject.obstacles[0])
    assert on_hall.corners_m[:, 0].min() == pytest.approx(-10)
    assert (np.abs(on_hall.corners_m - (0, 5, 5)) <= (10.001, 5.001, 0.001)).all()
    best = best_place(*given, (10, 5))
    collector = best.surface("c")
    assert (best.roof, collector.azimuth_deg, collector.tilt_deg, collector.size_m) == ("house", 180, 36.87, (10, 5))
    year = study_year(subject.edited(surfaces=[collector], climate=climate))
    assert best.kwh_m2 == pytest.approx(year.surfaces[0].shaded_kwh_m2, rel=0.01)
    assert best_place(*given, (4, 5.5), "house") is None
