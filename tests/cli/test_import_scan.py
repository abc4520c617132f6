from sunchart import load_project
from tests import scans


def test_a_cloud_is_inspected_and_imported(sunchart, tmp_path):
    cloud, out = scans.written(tmp_path, "a.laz", scans.las(scans.points(per_m2=4))), tmp_path / "a.sunchart"
    said = sunchart("inspect", cloud, "--json")[1]
    assert (said["kind"], said["buildings"], said["trees"], said["heights_above"]) == ("scan", 2, 1, "sea")
    assert sunchart("import", cloud, "--leaf-months", "11-2,6", "--out", out)[0] == 0
    assert load_project(out).obstacles[-1].months_in_leaf == (1, 2, 6, 11, 12)


def test_a_grid_with_buildings_is_told_of_and_a_missing_system_names_its_flag(sunchart, tmp_path):
    grid = scans.written(tmp_path, "a.tif", scans.geotiff(scans.tops_m))
    assert sunchart("inspect", grid, "--json")[1]["surface_model"]["heights_above"] == "ground"
    grid = scans.written(tmp_path, "b.tif", scans.geotiff(scans.tops_m, crs=None))
    code, _, error = sunchart("import", grid, "--out", tmp_path / "a.sunchart")
    assert code == 2 and "--crs" in error
