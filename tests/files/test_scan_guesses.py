"""Scans whose gaps are undeclared, or whose classes are wrong or missing."""

import numpy as np
import pytest

from sunchart.core.problems.listing import serious_notes
from sunchart.core.scans.tidying import with_posts_joined, without_spikes
from sunchart.core.site.shapes import shape_of
from sunchart.files.terrain.voids import without_voids
from tests import scans

X, Y = np.meshgrid(*[np.arange(-25, 25, 0.5)] * 2)


def from_cloud(folder, rows):
    return scans.imported(scans.written(folder, "a.las", scans.las(rows)))


def top_at_m(found, point_m):
    return max((roof.height_m for each in found.meshes if (roof := shape_of(each).roof_at(point_m))), default=0)


@pytest.mark.parametrize("mark", [0, -99, -9999, -32768, 3.4e38, -3.4e38, 999])
@pytest.mark.parametrize(("ground_m", "is_gap"), [(270, np.hypot(X - 15, Y - 15) < 6), (12, X > 10)])
def test_undeclared_gaps(mark, ground_m, is_gap):
    heights_m, (warning,) = without_voids(np.where(is_gap, mark, ground_m + scans.tops_m(X, Y)), 1, "")
    assert (np.isnan(heights_m) == is_gap).all() and f"{is_gap.sum():,}" in warning


def test_zeros_that_are_the_ground_or_the_sea_stay():
    blocks_m = np.where((X % 20 < 16) & (Y % 20 < 16), 18.0, 0)
    for heights_m in (scans.tops_m(X, Y), blocks_m, np.maximum(0.2 * X, 0)):
        assert without_voids(heights_m, 1, "")[1] == []


def test_a_surface_with_zeros_for_gaps_keeps_its_elevation(tmp_path):
    grid = scans.geotiff(lambda x, y: np.where(np.hypot(x - 15, y - 15) < 6, 0, 270 + scans.tops_m(x, y)))
    found = scans.imported(scans.written(tmp_path, "a.tif", grid))
    assert (found.project.site.elevation_m, len(found.meshes)) == (pytest.approx(270, abs=0.1), 2)
    assert "Check the unit" not in " ".join(found.warnings)


def test_a_chimney_classed_as_vegetation_is_solid(tmp_path):
    rows = scans.points(chimney=True, per_m2=12)
    rows[(rows[:, 2] > 107.85) & (np.hypot(*(rows[:, :2] - scans.turned(0, -2.5)).T) < 0.6), 3] = 5
    found = from_cloud(tmp_path, rows)
    assert (top_at_m(found, scans.turned(0, -2.5)), len(found.trees)) == (pytest.approx(8, abs=0.2), 1)
    assert "like chimneys" in " ".join(found.assumptions)


@pytest.mark.parametrize("is_classed", [True, False])
def test_a_crown_over_a_roof_is_one_tree_above_it(tmp_path, is_classed):
    rng, rows = np.random.default_rng(3), scans.points(tree=False, per_m2=10)
    away = np.hypot(rows[:, 0] - 3, rows[:, 1] + 7) / 6
    leaves, is_pierced = rows[away < 1], rng.random(len(rows)) < 0.4
    leaves[:, 2] = 110 + 5 * np.sqrt(1 - away[away < 1] ** 2) - rng.exponential(0.5, len(leaves))
    leaves[:, 3], leaves[:, 4] = 5, is_pierced[away < 1]
    rows = np.r_[rows[(away >= 1) | is_pierced], leaves]
    rows[(rows[:, 3] != 2) & (not is_classed), 3] = 1
    found = from_cloud(tmp_path, rows)
    (tree,) = found.trees
    assert (tree.crown_base_m, tree.crown_diameter_m) == pytest.approx((9.5, 12.5), abs=1)
    assert [each.name for each in found.meshes] == ["Building 1", "Building 2"]
    assert top_at_m(found, (2, -3.5)) == pytest.approx(scans.tops_m(2, -3.5), abs=0.2)
    assert ["guessed" in note for note in serious_notes(found.project)] == [True] * (not is_classed)


def test_a_cypress_is_slender(tmp_path):
    rows = scans.points(tree=False, per_m2=12)
    away = np.hypot(rows[:, 0] - 15, rows[:, 1] - 15) / 0.5
    rows[away < 1, 2], rows[away < 1, 3] = 112 - 6 * away[away < 1] ** 2, 5
    assert [tree.crown_diameter_m for tree in from_cloud(tmp_path, rows).trees] == [pytest.approx(1, abs=0.3)]


def test_a_roofs_edge_is_straight_and_its_chimney_whole():
    roof, is_fitted = np.pad(np.ones((8, 8), int), 2), np.array([True, True, False, False, False])
    ragged = roof.copy()
    ragged[4, 1], ragged[7, 2] = 1, 0
    assert (without_spikes(ragged, is_fitted) == roof).all()
    roof[5, 4], roof[5, 6], roof[5, 8] = 2, 3, 4
    planes = np.outer([0, 5, 7, 7.05, 6], (1, 0, 0))
    assert with_posts_joined(roof, planes, is_fitted, planes[roof, 0])[5, 3:9].tolist() == [1, 2, 2, 2, 1, 4]
