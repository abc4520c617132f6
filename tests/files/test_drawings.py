import json
import math

import ezdxf
import ezdxf.acis.api
import ezdxf.render.forms
import numpy as np
import pandas as pd
import pytest
import shapely
from pvlib.solarposition import get_solarposition

from sunchart.cli.main import run
from sunchart.core.project import Site
from sunchart.files.buildings import ImportOptions, read_buildings, required_buildings
from sunchart.files.project_file import load_project
from tests.builders import SEOUL
from tests.files.samples_tables import INPUTS

SQUARE = [(0, 0), (20, 0), (20, 20), (0, 20)]
YARD = [(5, 5), (15, 5), (15, 15), (5, 15)]


@pytest.fixture
def drawing():
    return ezdxf.new(units=6)


@pytest.fixture
def read(drawing, tmp_path):
    def saved_and_read():
        drawing.saveas(tmp_path / "a.dxf")
        return required_buildings(tmp_path / "a.dxf")

    return saved_and_read


def face_area(source):
    corners = np.concatenate([each.triangles for each in source.faces])
    return np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1).sum() / 2


@pytest.mark.parametrize(
    ("name", "flags", "date", "minutes"),
    [
        ("dxf_invisible.dxf", "", "12-21", 516.7),
        ("dxf_frozen_layer.dxf", "", "12-21", 549.3),
        ("dxf_stretched_block.dxf", "", "03-20", 553.3),
        ("dxf_gdal_hatch.dxf", "--unit m --default-height 15", "12-21", 116.7),
        ("gltf_instances.gltf", "", "12-21", 122.0),
        ("ply_concave.ply", "--up z", "06-21", 428.0),
        ("ply_binary_mixed.ply", "--up z", "03-20", 464.7),
    ],
)
def test_reference_sunlight(tmp_path, capsys, name, flags, date, minutes):
    path, out = INPUTS / name, str(tmp_path / "out.sunchart")
    into = str(path.with_suffix(".sunchart"))
    assert run(["import", str(path), "--into", into, "--keep-site", "--out", out, *flags.split()]) == 0
    capsys.readouterr()
    assert run(["day", out, "--date", f"2026-{date}", "--json"]) == 0
    spells = json.loads(capsys.readouterr().out)["days"][0]["surfaces"][0]["sunlit"]
    # The reference counts only while the sun's refracted centre is up, and SunChart from sunrise to sunset.
    times = pd.DatetimeIndex([each for spell in spells for each in pd.date_range(*spell, freq="10s")])
    site = load_project(out).site
    elevations = get_solarposition(times, site.latitude_deg, site.longitude_deg)["apparent_elevation"]
    assert (elevations > 0).sum() / 6 == pytest.approx(minutes, abs=1)


@pytest.mark.parametrize("unit", ["", "ft"])
def test_survey_feet_land_on_their_grid(unit):
    site = Site(latitude_deg=34.05, longitude_deg=-118.25, timezone="America/Los_Angeles")
    found = read_buildings(INPUTS / "survey_feet.dxf", site, ImportOptions(crs="EPSG:2229", unit=unit))
    assert np.hypot(*np.transpose(found.blocks[0].footprint_m)).min() < 0.02


@pytest.mark.parametrize(("code", "metres"), [(10, 18.288), (14, 2), (15, 200), (23, 18.288)])
def test_rare_units(drawing, tmp_path, code, metres):
    drawing.header["$INSUNITS"] = code
    drawing.modelspace().add_lwpolyline(SQUARE, close=True)
    drawing.saveas(tmp_path / "a.dxf")
    assert read_buildings(tmp_path / "a.dxf", SEOUL).size_m[0] == pytest.approx(metres, abs=0.01)


@pytest.mark.parametrize(("hide", "layers"), [("freeze", {"Option"}), ("off", {"Option", "Walls"})])
def test_the_layer_of_an_insertion(drawing, read, tmp_path, hide, layers):
    getattr(drawing.layers.add("Option"), hide)()
    block = drawing.blocks.new("B")
    block.add_lwpolyline(SQUARE, close=True)
    block.add_circle((50, 0), 5, dxfattribs={"layer": "Walls"})
    drawing.modelspace().add_blockref("B", (0, 0), dxfattribs={"layer": "OPTION"})
    drawing.layout("Layout1").add_lwpolyline(SQUARE, close=True)
    source = read()
    assert (set(source.layers), source.hidden_layers, source.skipped["in paper space"]) == (layers, {"Option"}, 1)
    assert len(read_buildings(tmp_path / "a.dxf", SEOUL, ImportOptions(layers=("Option",))).blocks) == 3 - len(layers)


@pytest.mark.parametrize("kind", ["hatch", "mpolygon"])
@pytest.mark.parametrize("lines", [(), (SQUARE,), (YARD,), (SQUARE, YARD)])
def test_a_hatch_keeps_its_island_and_is_not_doubled(drawing, read, kind, lines):
    hatch = getattr(drawing.modelspace(), f"add_{kind}")()
    for ring in (YARD, SQUARE):
        hatch.paths.add_polyline_path(ring)
    for ring in lines:
        drawing.modelspace().add_lwpolyline(ring, close=True)
    assert [each.shape.area for each in read().outlines] == [300]


def test_curves_in_stretched_mirrored_and_nested_blocks(drawing, read):
    drawing.blocks.new("Tower", base_point=(1, 0)).add_circle((11, 0), 5, dxfattribs={"thickness": 10})
    drawing.blocks.new("Row").add_blockref("Tower", (0, 0), dxfattribs={"rotation": 45, "zscale": 2})
    scales = {"xscale": -3, "zscale": 1.5}
    drawing.modelspace().add_blockref("Row", (100, 0, 2), dxfattribs=scales).grid((2, 1), (40, 0))
    outlines = read().outlines
    assert [each.span for each in outlines] == [(2, 32)] * 2
    assert [each.shape.area for each in outlines] == pytest.approx([3 * math.pi * 25] * 2, rel=0.01)
    centres = shapely.get_coordinates([each.shape.centroid for each in outlines])
    assert centres == pytest.approx(np.array([(100 - 3 * 50**0.5, 50**0.5 + y) for y in (0, 40)]))


def test_open_lines_with_a_thickness_are_walls(drawing, read):
    space, tall = drawing.modelspace(), {"thickness": 3}
    space.add_line((0, 0), (10, 0), dxfattribs=tall)
    space.add_arc((50, 0), 10, 0, 180, dxfattribs=tall)
    space.add_lwpolyline([(0, 20), (6, 20), (6, 24)], dxfattribs=tall)
    assert face_area(read()) == pytest.approx(3 * (20 + 10 * math.pi), rel=0.003)


def test_widths_solids_and_extrusion_directions(drawing, read):
    space = drawing.modelspace()
    space.add_lwpolyline([(0, 40), (10, 40)], dxfattribs={"thickness": 3, "const_width": 0.5, "elevation": 1})
    space.add_solid([(0, 0), (8, 0), (0, 5), (8, 5)], dxfattribs={"thickness": -4, "extrusion": (0, 0, -1)})
    space.add_lwpolyline(SQUARE, close=True, dxfattribs={"thickness": 2, "extrusion": (0, 1, 0)})
    source = read()
    found = {each.span: (each.shape.area, each.shape.bounds) for each in source.outlines}
    assert found == {(1, 4): (5, (0, 39.75, 10, 40.25)), (0, 4): (40, (-8, 0, 0, 5))}
    assert face_area(source) == 2 * 400 + 80 * 2
    assert np.ptp(source.faces[0].triangles, axis=(0, 1)).tolist() == [20, 2, 20]


def test_what_cannot_be_read_is_named(drawing, read):
    drawing.add_xref_def("other.dwg", "Neighbours")
    drawing.modelspace().add_blockref("Neighbours", (0, 0))
    drawing.modelspace().add_mline([(0, 0), (9, 0)])
    ezdxf.acis.api.export_dxf(
        drawing.modelspace().add_3dsolid(dxfattribs={"layer": "Mass"}),
        [ezdxf.acis.api.body_from_mesh(ezdxf.render.forms.cube())],
    )
    assert [warning.rpartition(": ")[2] for warning in read().warnings] == ["Neighbours.", "MLINE.", "Mass."]
