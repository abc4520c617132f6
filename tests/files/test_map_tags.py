"""What a map says about its objects."""

import json
import shutil

import numpy as np
import pandas as pd
import pvlib
import pyogrio
import pytest
import shapely

from sunchart import load_project, save_project
from sunchart.cli.main import run
from sunchart.core.geometry.roofs import footprint_of
from sunchart.core.project import Project, Site, Tree
from sunchart.files.buildings import ImportOptions, read_buildings
from sunchart.files.buildings.fields import length_m
from sunchart.files.buildings.parcels import open_parcels
from sunchart.reports.about import about_calendar
from tests.files.samples_maps import MAPS

GRAZ = Site(latitude_deg=47.07, longitude_deg=15.44, timezone="Europe/Vienna")
HOUSE = shapely.box(0, 0, 20, 10)


@pytest.fixture
def read(tmp_path):
    def read(*features, site=GRAZ, name="town", **options):
        pairs = [each if isinstance(each, tuple) else (HOUSE, each) for each in features]
        listed = [{"properties": tags, "geometry": shape.__geo_interface__} for shape, tags in pairs]
        (path := tmp_path / f"{name}.geojson").write_text(json.dumps({"features": listed}))
        return read_buildings(path, site, ImportOptions(**{"crs": "local", "unit": "m"} | options))

    return read


def said(found):
    return " ".join([*found.warnings, *found.assumptions])


@pytest.mark.parametrize(
    ("name", "date", "sunlit_min"),
    [
        ("osm_parts.geojson", "2026-12-21", 260.3),
        ("osm_underground.geojson", "2026-12-21", 506.3),
        ("osm_roof.geojson", "2026-12-21", 440.0),
        ("osm_roof_levels.geojson", "2026-01-25", 167.0),
        ("osm_landuse.geojson", "2026-12-21", 440.0),
        ("nyc_heightroof.geojson", "2026-12-21", 552.3),
        ("osm_in_feet_crs.geojson", "2026-12-21", 214.0),
        ("cea_void_deck.shp", "2026-03-20", 451.0),
        ("osm_xml.osm", "2026-12-21", 251.7),
        ("swapped_axes.geojson", "2026-12-21", 253.7),
    ],
)
def test_sun_hours_agree_with_the_reference(tmp_path, capsys, name, date, sunlit_min):
    project = load_project((MAPS / name).with_suffix(".sunchart"))
    save_project(read_buildings(MAPS / name, project.site).added_to(project), path := tmp_path / "a.sunchart")
    run(["day", str(path), "--date", date, "--json"])
    spells = json.loads(capsys.readouterr().out)["days"][0]["surfaces"][0]["sunlit"]
    times = pd.DatetimeIndex([time for spell in spells for time in pd.date_range(*spell, freq="10s", inclusive="left")])
    sun = pvlib.solarposition.get_solarposition(times, project.site.latitude_deg, project.site.longitude_deg)
    # The reference counts the sun from when its centre shows, and SunChart from when its upper edge does.
    assert (sun.apparent_elevation > 0).sum() / 6 == pytest.approx(sunlit_min, abs=2)


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"height": "12", "roof:shape": "gabled", "roof:height": "4"}, (0, 8, "gable", 4, 180)),
        ({"height": "12", "roof:shape": "gabled", "roof:angle": "45"}, (0, 7, "gable", 5, 180)),
        (
            {"height": "12", "roof:shape": "gabled", "roof:angle": "45", "roof:orientation": "across"},
            (0, 2, "gable", 10, 90),
        ),
        ({"building:levels": "2", "roof:shape": "hipped", "roof:levels": "1"}, (0, 6, "hip", 3, 180)),
        ({"height": "9", "roof:shape": "skillion", "roof:height": "2", "roof:direction": "W"}, (0, 7, "shed", 2, 270)),
        ({"height": "9", "roof:shape": "dome", "roof:height": "5"}, (0, 4, "hip", 5, 180)),
        ({"building:levels": "2", "roof:shape": "flat", "roof:levels": "1"}, (0, 9, "flat", 2, 180)),
        ({"building": "carport", "height": "3"}, (2.7, 3, "flat", 2, 180)),
        ({"building": "roof", "height": "6", "min_height": "4"}, (4, 6, "flat", 2, 180)),
        ({"building:levels": "5", "building:min_level": "2"}, (6, 15, "flat", 2, 180)),
        ({"other_tags": '"height"=>"40\'","building:min_level"=>"1"'}, (3, 12.192, "flat", 2, 180)),
        ({"building_levels": 2, "roof_shape": "gabled", "roof_heigh": 2.5}, (0, 6, "gable", 2.5, 180)),
    ],
)
def test_roofs_and_bases(read, tags, expected):
    (block,) = read({"building": "yes"} | tags).obstacles
    assert (block.base_m, block.top_m, block.roof, block.roof_rise_m, block.roof_azimuth_deg) == expected


def test_roofs_that_are_not_exact_are_counted(read):
    shapes = ("onion", "skillion", "sawtooth")
    found = read(
        *(
            (shapely.box(30 * n, 0, 30 * n + 9, 9), {"building": "yes", "height": 9, "roof:shape": shape})
            for n, shape in enumerate(shapes)
        )
    )
    assert "1 × onion" in said(found)
    assert "a direction or a fit: 2" in said(found)


@pytest.mark.parametrize(
    ("tags", "reason"),
    [
        ({"building": "no"}, "not buildings"),
        ({"landuse": "grass"}, "not buildings"),
        ({"building": "yes", "location": "underground", "height": "5"}, "underground"),
        ({"building": "yes", "layer": "-1"}, "underground"),
        ({"building": "yes", "level": "-2;-1"}, "underground"),
        ({"demolished:building": "yes", "height": "20"}, "demolished or only planned"),
        ({"building": "proposed"}, "demolished or only planned"),
        ({"natural": "wood"}, "woods"),
        ({"barrier": "hedge"}, "structures of unknown size"),
    ],
)
def test_what_casts_no_shade(read, tags, reason):
    found = read(tags, (shapely.box(50, 0, 60, 10), {"building": "yes", "height": "7"}))
    assert ([each.top_m for each in found.obstacles], found.skipped) == ([7], {reason: 1})


@pytest.mark.parametrize("tags", [{"building": "construction"}, {"building": "yes", "layer": "-1"}])
def test_a_building_in_doubt_stands_and_is_named(read, tags):
    found = read(tags | {"height": "20", "name": "Mill"})
    assert (found.obstacles[0].top_m, "1 (Mill)" in found.warnings[0]) == (20, True)


def test_a_plot_may_be_any_area():
    assert len(open_parcels(MAPS / "osm_landuse.geojson").outlines) == 3


def test_parts_are_one_building_with_the_facts_of_the_outline(read):
    west, east = shapely.box(0, 0, 5, 10), shapely.box(5, 0, 20, 10)
    outline = {"building": "apartments", "height": "30", "name": "Court"}
    found = read(
        outline, (west, {"building:part": "yes", "height": "30"}), (east, {"building:part": "yes", "height": "6"})
    )
    assert [(each.top_m, footprint_of(each).area) for each in found.obstacles] == [(30, 50), (6, 150)]
    assert len({(each.building.id, each.building.use) for each in found.obstacles}) == 1
    assert found.obstacles[0].building.use == "apartments"
    found = read(outline, (west, {"building:part": "yes", "height": "4"}))
    assert [(each.top_m, footprint_of(each).area) for each in found.obstacles] == [(30, 150), (4, 50)]
    assert "do not fill: 1 (Court)" in said(found)


def test_overture(read):
    found = read(
        {"id": "a", "has_parts": True, "height": 30.0, "names": {"primary": "Court"}},
        {"id": "b", "building_id": "a", "num_floors": 4, "min_floor": 1, "roof_shape": "gabled", "roof_height": 2.0},
        (shapely.box(50, 0, 60, 9), {"id": "c", "is_underground": True}),
    )
    (block,) = found.obstacles
    assert (block.name, block.base_m, block.top_m, block.roof_rise_m) == ("Court", 3, 12, 2)
    assert "Overture" in found.credit


def test_walls_and_chimneys(read):
    wall, chimney = read(
        (shapely.LineString([(0, 0), (20, 0)]), {"@id": "way/1", "barrier": "wall", "height": "3"}),
        (shapely.Point(0, 30), {"man_made": "chimney", "height": "50", "diameter": "4"}),
    ).obstacles
    assert (footprint_of(wall).bounds, wall.top_m, wall.building.housing) == ((0, -0.15, 20, 0.15), 3, False)
    assert (footprint_of(chimney).bounds, chimney.top_m) == ((-2, 28, 2, 32), 50)


@pytest.mark.parametrize(
    ("fields", "top_m", "words"),
    [
        ({"height": 100, "floors": 10}, 30.48, "are read in ft"),
        ({"height": 3000, "floors": 10}, 30, "are read in cm"),
        ({"heightroof": 30, "floors": 10}, 30, "are read in m"),
        ({"height_ft": 30, "floors": 10}, 9.144, "0.9 m high"),
        ({"HeightFeet": 100}, 30.48, "are in ft"),
        ({"height": 20, "floors": 2}, 20, ""),
        ({"height_ag": 40, "floors_ag": 10, "void_deck": 0}, 40, ""),
    ],
)
def test_the_unit_of_heights_is_checked_against_the_floors(read, fields, top_m, words):
    found = read(fields)
    assert (found.obstacles[0].top_m, words in said(found), found.credit) == (top_m, True, "")


def test_open_floors_are_as_high_as_the_others(read):
    assert read({"height_ag": 40, "floors_ag": 10, "void_deck": 2}).obstacles[0].base_m == 8


@pytest.mark.parametrize(
    ("text", "metres"),
    [("7′4″", 2.2352), ("7 ft 4 in", 2.2352), ("7'-4\"", 2.2352), ("4 yd", 3.6576), ("5 m 3", None), ("3-5", None)],
)
def test_lengths_with_units(text, metres):
    assert length_m(text) == pytest.approx(metres)


def test_esri_feet():
    found = read_buildings(MAPS / "state_plane.shp")
    assert (found.size_m[2], "in feet" in found.warnings[0]) == (30.48, True)


def test_latitudes_that_cannot_be_are_swapped_without_a_site(read):
    found = read((shapely.box(37.5, 127, 37.5002, 127.0002), {"height": 9}), site=None, crs="")
    assert (found.site.timezone, "swapped" in found.warnings[0]) == ("Asia/Seoul", True)


@pytest.mark.parametrize(("label", "driver"), [("GBK", 0), ("ANSI 936", 0), ("", 0x4D)])
def test_a_shapefile_states_its_encoding(tmp_path, label, driver):
    for path in MAPS.glob("gbk.*"):
        shutil.copy(path, tmp_path)
    (tmp_path / "gbk.cpg").write_text(label)
    table = bytearray((MAPS / "gbk.dbf").read_bytes())
    table[29] = driver
    (tmp_path / "gbk.dbf").write_bytes(table)
    found = read_buildings(tmp_path / "gbk.shp")
    assert (found.obstacles[0].name, found.obstacles[0].top_m, found.warnings) == ("人民大厦", 45, [])


def test_trees_follow_their_tags_and_the_hemisphere(read):
    oak = {"natural": "tree", "height": "18", "diameter_crown": "9", "circumference": "3.14", "leaf_cycle": "deciduous"}
    features = (shapely.Point(1, 2), oak), (shapely.Point(9, 9), {"natural": "tree", "leaf_type": "needleleaved"})
    found = read(*features, site=GRAZ.edited(latitude_deg=-35.0))
    oak, fir = found.obstacles
    assert (oak.position_m, oak.height_m, oak.crown_diameter_m, oak.trunk_diameter_m) == ((1, 2, 0), 18, 9, 1)
    assert (oak.months_in_leaf, len(fir.months_in_leaf), fir.crown_shape) == ((1, 2, 3, 4, 10, 11, 12), 12, "cone")
    assert "Trees with no height: 1" in said(found)


def test_rows_and_woods_are_planted(read):
    row = read((shapely.LineString([(0, 0), (20, 0)]), {"natural": "tree_row", "diameter_crown": "5"})).obstacles
    assert [each.position_m[0] for each in row] == [0, 5, 10, 15, 20]
    wood = read((shapely.box(0, 0, 100, 80), {"height": 10}), name="trees").obstacles
    assert sum(np.pi * each.crown_diameter_m**2 / 4 for each in wood) == pytest.approx(8000, rel=0.06)


def test_a_geopackage_of_points_with_heights_is_trees(tmp_path):
    points = shapely.to_wkb(shapely.points([(475_000, 4_205_000), (475_020, 4_205_000)]))
    path = tmp_path / "park.gpkg"
    pyogrio.raw.write(path, points, [np.array([14.0, 6.0])], ["height"], geometry_type="Point", crs="EPSG:2100")
    assert [(type(each), each.height_m) for each in read_buildings(path).obstacles] == [(Tree, 14), (Tree, 6)]


def test_the_credit_is_kept_once_and_goes_into_exports():
    found = read_buildings(MAPS / "osm_xml.osm", GRAZ)
    project = found.added_to(found.added_to(Project(site=GRAZ)))
    (credit,) = project.credits
    assert "OpenStreetMap contributors" in credit
    assert ("Data", credit) in about_calendar(project, "clock")
