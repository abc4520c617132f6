import json

import ezdxf
import numpy as np
import pyogrio
import pyproj
import pytest
import shapely

from sunchart import load_project

EAST, NORTH = 198_000, 550_000  # in EPSG:5186


def parcels(path):
    shapes = [shapely.box(EAST + x, NORTH, EAST + x + 20, NORTH + 30) for x in (0, 20, 60)]
    names = [np.array(["12-1", "12-2", "13"], object)]
    pyogrio.raw.write(path, shapely.to_wkb(shapes), names, ["JIBUN"], geometry_type="Polygon", crs="EPSG:5186")
    return path


@pytest.mark.parametrize("name", ["parcels.shp", "parcels.gpkg", "parcels.geojson"])
def test_a_parcel_lands_where_the_map_has_it(sunchart, tmp_path, name):
    longitude, latitude = pyproj.Transformer.from_crs(5186, 4326, always_xy=True).transform(EAST, NORTH)
    place = "--lat", latitude, "--lon", longitude, "--out", tmp_path / "a.sunchart"
    code, out, _ = sunchart("import", "--plot", parcels(tmp_path / name), "--parcel", "12-2", *place, "--json")
    assert (code, out["kind"], out["plot"]["parcels"]) == (0, "plot", ["#2 12-2"])
    # The grid's north is 0.014° from true north there, which is 1 cm in 40 m.
    boundary = shapely.Polygon(load_project(tmp_path / "a.sunchart").plot.boundary_m)
    assert boundary.bounds == pytest.approx((20, 0, 40, 30), abs=0.012)


def test_the_parcel_is_never_guessed_and_only_neighbours_join(sunchart, tmp_path):
    arguments = "import", "--plot", parcels(tmp_path / "parcels.gpkg"), "--out", tmp_path / "a.sunchart"
    assert "--parcel" in sunchart(*arguments)[2]
    assert "no parcel is called" in sunchart(*arguments, "--parcel", "99")[2]
    assert "do not adjoin" in sunchart(*arguments, "--parcel", "#1", "--parcel", "13")[2]
    assert not (tmp_path / "a.sunchart").exists()
    out = sunchart(*arguments, "--parcel", "#1", "--parcel", "12-2", "--json")[1]
    assert out["plot"]["area_m2"] == pytest.approx(1200, abs=0.02)


@pytest.mark.parametrize("together", [True, False])
def test_a_drawing_keeps_its_plot_and_its_buildings_in_register(sunchart, tmp_path, together):
    drawing, path, out = ezdxf.new(units=6), tmp_path / "site.dxf", tmp_path / "a.sunchart"
    for layer, (west, south, east, north) in {"PLOT": (0, 0, 60, 40), "BUILDING": (5, 3, 25, 15)}.items():
        corners = np.array([(west, south), (east, south), (east, north), (west, north)]) + np.array([EAST, NORTH])
        drawing.modelspace().add_lwpolyline(corners.tolist(), close=True, dxfattribs={"layer": layer})
    drawing.saveas(path)
    plot = "--plot", path, "--parcel", "PLOT"
    assert sunchart("import", path, "--lat", 37.5, "--lon", 127, "--north", 30, "--out", out, *plot * together)[0] == 0
    assert together or sunchart("import", *plot, "--into", out, "--out", out)[0] == 0
    project = load_project(out)
    boundary, (building,) = shapely.Polygon(project.plot.boundary_m), project.obstacles
    gaps = sorted(boundary.exterior.distance(shapely.Point(corner)) for corner in building.footprint_m)
    assert gaps == pytest.approx([3, 3, 5, 15], abs=0.001)


def test_a_boundary_with_a_hole_or_a_twist_is_refused(sunchart, tmp_path):
    ring = [(127, 37.5), (127.001, 37.5), (127.001, 37.501), (127, 37.501), (127, 37.5)]
    hole = [(127.0004, 37.5004), (127.0006, 37.5004), (127.0006, 37.5006), (127.0004, 37.5004)]
    for rings, words in (([ring, hole], "hole"), ([[ring[n] for n in (0, 2, 1, 3, 4)]], "crosses itself")):
        (tmp_path / "p.geojson").write_text(json.dumps({"type": "Polygon", "coordinates": rings}))
        code, _, err = sunchart("import", "--plot", tmp_path / "p.geojson", "--out", tmp_path / "a.sunchart")
        assert code == 2 and words in err
