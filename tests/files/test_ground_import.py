"""Terrain files as the site's ground. The references are the formulas that the files were made from."""

import ezdxf
import numpy as np
import pytest

from sunchart import Ground, Horizon, problems_of
from sunchart.core.geometry.directions import Directions
from sunchart.core.geometry.ground import surface_of
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.terrain.thinning import thinned
from sunchart.files.terrain import required_terrain
from sunchart.files.terrain.ground import terrain_ground
from sunchart.files.terrain.source import TerrainOptions
from tests.builders import box, project, surface
from tests.files.test_terrain import SITE, landscape

PLOT = project(box(20, -5, 30, 5, 9), at=SITE, surfaces=[surface(at=(25, -5, 1.5))])
POINTS = np.random.default_rng(0).uniform(-80, 80, (200, 2))


def grounded(path, subject=PLOT, **options):
    return terrain_ground(required_terrain(path), subject, TerrainOptions(**options), path.name).added_to(subject)


def assert_rises_one_in_ten_to_the_east(subject, elevation_m=300):
    assert subject.site.elevation_m == pytest.approx(elevation_m, abs=0.02)
    assert surface_of(subject.ground).heights_at_m(POINTS) == pytest.approx(POINTS[:, 0] / 10, abs=0.02)
    assert (subject.obstacles[0].top_m, subject.surfaces[0].position_m[2]) == pytest.approx((11.5, 4), abs=0.02)


@pytest.mark.parametrize(("crs", "cell"), [("EPSG:32632", 5), ("EPSG:4326", 0.0001), ("EPSG:3857", 10)])
def test_a_grid_is_turned_to_true_north_and_carries_the_site(tmp_path, crs, cell):
    path = landscape(tmp_path / "a.tif", lambda azimuth, distance: 300 + distance * np.sin(azimuth) / 10, cell, crs)
    assert_rises_one_in_ten_to_the_east(grounded(path))


def test_a_rough_grid_is_kept_to_a_decimetre_on_the_site(tmp_path):
    def height(azimuth, distance):
        return 100 + 4 * np.sin(distance * np.sin(azimuth) / 17) * np.cos(distance * np.cos(azimuth) / 23)

    subject = grounded(landscape(tmp_path / "a.tif", height, 1.0, cells=301))
    expected = height(np.arctan2(*POINTS.T), np.hypot(*POINTS.T)) - subject.site.elevation_m
    assert surface_of(subject.ground).heights_at_m(POINTS) == pytest.approx(expected, abs=0.11)


def test_a_near_hill_is_ground_and_a_far_one_is_horizon_and_neither_is_both(tmp_path):
    def height(azimuth, distance):
        near = 200 * np.exp(-(((distance - 1000) / 300) ** 2)) * (np.sin(azimuth) > 0.5)
        return 50 + near + 2000 * np.exp(-(((distance - 20_000) / 1500) ** 2)) * (np.sin(azimuth) < -0.5)

    scene = scene_of(grounded(landscape(tmp_path / "a.tif", height, 100, cells=501), project(at=SITE)))
    east_deg, west_deg = scene.horizon_elevation_deg(np.array([90.0, 270]))
    assert (east_deg, west_deg) == pytest.approx((0, 5.63), abs=0.05)  # 2 km at 20 km, less 27 m for the Earth's curve
    rays = Directions(np.array([90.0, 90, 270, 270]), np.array([11, 12.5, 5, 6]))
    assert Visibility(scene, rays).hidden(np.array([0, 0, 1.5])).tolist() == [True, False, True, False]
    assert not Visibility(scene, rays).hidden(np.array([0, 0, 250.0]))[0]  # a horizon would hide it from any height


@pytest.mark.parametrize(("unit_code", "per_m"), [(6, 1), (4, 1000)])
def test_contours_in_a_drawing(tmp_path, unit_code, per_m):
    drawing = ezdxf.new(units=unit_code)
    for east in range(-200, 201, 10):
        line = [(east * per_m, north * per_m) for north in (-200, 0, 200)]
        drawing.modelspace().add_lwpolyline(
            line, dxfattribs={"layer": "CONTOURS", "elevation": (300 + east / 10) * per_m}
        )
    drawing.saveas(tmp_path / "survey.dxf")
    assert_rises_one_in_ten_to_the_east(grounded(tmp_path / "survey.dxf"))


def test_a_terrain_mesh(tmp_path):
    corners = "".join(f"v {x} {y} {300 + x / 10}\n" for x, y in [(-200, -200), (200, -200), (200, 200), (-200, 200)])
    (tmp_path / "hill.obj").write_text(corners + "f 1 2 3 4\n")
    assert_rises_one_in_ten_to_the_east(grounded(tmp_path / "hill.obj"))


def test_no_wall_spans_a_valley_at_a_sheets_bowed_edge():
    x, y = (each.ravel() for each in np.meshgrid(*[np.linspace(-500, 500, 51)] * 2))
    points = np.c_[x, y * (1 + 1e-9 * x**2), 100 * (x / 500) ** 2]
    found = thinned(points, np.full(len(points), 0.1))
    middles = found.vertices_m[found.triangles].mean(axis=1)
    assert middles[:, 2] == pytest.approx(100 * (middles[:, 0] / 500) ** 2, abs=0.5)


def ridge(azimuth, distance):
    """200 m high, 1 km to the south."""
    return 500 + 200 * np.exp(-(((distance * np.cos(azimuth) + 1000) / 200) ** 2))


def test_a_survey_is_set_into_the_regional_ground_and_keeps_its_hills(tmp_path):
    regional = grounded(landscape(tmp_path / "region.tif", ridge, 100, cells=501))
    both = grounded(landscape(tmp_path / "survey.tif", lambda _, d: 503 + d / 50, 2, cells=151), regional)
    assert both.site.elevation_m == pytest.approx(503, abs=0.1)
    heights_m = surface_of(both.ground).heights_at_m([(100, 0), (0, -1000)]) + both.site.elevation_m
    assert heights_m == pytest.approx([505, 700], abs=1.5)
    assert (both.ground.terrain.source, both.horizon) == ("survey.tif + region.tif", regional.horizon)
    assert [each.text for each in problems_of(both) if each.severity != "assumption"] == []


def test_a_small_tile_neither_replaces_a_far_horizon_nor_passes_for_one(tmp_path):
    tile = landscape(
        tmp_path / "tile.tif", lambda azimuth, distance: 300 + distance * np.sin(azimuth) / 2, 2, cells=201
    )
    surveyed = Horizon(points_deg=[(0, 12)])
    assert grounded(tile, PLOT.edited(horizon=surveyed)).horizon == surveyed
    assert any("hills beyond it are left out" in each.text for each in problems_of(grounded(tile)))


def test_ground_that_no_longer_fits_its_site_or_its_horizon_is_listed(tmp_path):
    def far_ridge(azimuth, distance):
        return 500 + distance / 50

    subject = grounded(landscape(tmp_path / "region.tif", far_ridge, 100, cells=501))
    for words, changes in {
        "neither the ground nor the horizon": {"ground": Ground(slope_pct=2)},
        "its terrain gives 500": {"site": subject.site.edited(elevation_m=480)},
        "The horizon was made for a site": {
            "site": SITE.edited(latitude_deg=SITE.latitude_deg + 1),
            "ground": Ground(),
        },
    }.items():
        assert any(words in each.text and each.severity == "warning" for each in problems_of(subject.edited(**changes)))
