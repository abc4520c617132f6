import numpy as np
import pytest

from sunchart.core.errors import InputError
from sunchart.core.geometry.solids import mesh_triangles_m
from sunchart.core.project import Site
from sunchart.core.site.shapes import shape_of
from sunchart.files.buildings import read_buildings, required_buildings, rhino_checks
from tests.files.samples_city import CORNERS, HOUSE, collada, kml, kml_model, kml_polygon, kmz, rhino
from tests.files.test_city_models import volume_m3

SITE = Site(latitude_deg=45, longitude_deg=5, timezone="Europe/Paris")
SQUARE = [(0, 0), (10, 0), (10, 8), (0, 8)]


@pytest.fixture
def read(tmp_path):
    def read(suffix, content, site=SITE):
        (path := tmp_path / f"a.{suffix}").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_buildings(path, site)

    return read


def at_height(z_m, corners=SQUARE):
    return [(x, y, z_m) for x, y in corners]


def box_m(*meshes):
    corners_m = np.concatenate([mesh_triangles_m(each) for each in meshes])
    return pytest.approx([*corners_m.min(axis=(0, 1)), *corners_m.max(axis=(0, 1))], abs=0.01)


def test_extruded_clamped_and_hidden_polygons(read):
    height = '<ExtendedData><Data name="height"><value>12</value></Data></ExtendedData>'
    found = read(
        "kml",
        kml(
            height + kml_polygon(at_height(19), hole_m=at_height(19, [(2, 2), (4, 2), (4, 4), (2, 4)])),
            height + kml_polygon(at_height(250), "clampToGround"),
            "<visibility>0</visibility>" + kml_polygon(at_height(80)),
        ),
    )
    assert [(each.top_m, round(shape_of(each).outline.area)) for each in found.obstacles] == [(19, 76), (12, 80)]
    assert found.skipped == {"hidden in the file": 1}


def test_roofs_above_the_sea_need_the_ground(read):
    text = kml(kml_polygon(at_height(219), "absolute"))
    with pytest.raises(InputError, match="does not say where the ground is"):
        read("kml", text)
    found = read("kml", text, SITE.edited(elevation_m=200))
    assert box_m(*found.obstacles) == [0, 0, 0, 10, 8, 19]
    assert "200.0 m, was taken as the ground" in found.warnings[0]


def test_a_sloping_top_and_a_canopy(read):
    sloping = [(0, 0, 4), (10, 0, 4), (10, 8, 8), (0, 8, 8)]
    shed, canopy = read("kml", kml(kml_polygon(sloping), kml_polygon(at_height(12), extrude=0))).obstacles
    assert volume_m3(shed) == pytest.approx(480, abs=0.05)
    assert (box_m(canopy), canopy.grounded) == ([0, 0, 12, 10, 8, 12], False)


@pytest.mark.parametrize("is_one_placemark", [True, False])
def test_polygons_in_space_make_one_building(read, is_one_placemark):
    faces = [kml_polygon(np.add(CORNERS, (0, 0, 300))[face].tolist(), "absolute", 0) for face in HOUSE]
    found = read("kml", kml(f"<MultiGeometry>{''.join(faces)}</MultiGeometry>") if is_one_placemark else kml(*faces))
    (mesh,) = found.obstacles
    assert (volume_m3(mesh), found.datum_m) == (pytest.approx(600, abs=0.05), 300)


def test_models_are_scaled_turned_and_placed(read):
    turned = kml_model("<Orientation><heading>90</heading></Orientation><Scale><x>2</x></Scale>")
    assert box_m(*read("kmz", kmz(kml(turned))).obstacles) == [0, -20, 0, 8, 0, 9]
    found = read("kmz", kmz(kml(turned, kml_model(longitude_deg=5.001), kml_model(link="../other.dae"))))
    assert box_m(found.obstacles[0]) == [0, -20, 0, 8, 0, 9]
    assert box_m(found.obstacles[1]) == [78.847, 0, 0, 88.847, 8, 9]
    assert "not followed: 1, such as “../other.dae”" in found.warnings[0]


@pytest.mark.parametrize(("east_m", "count"), [(10, 1), (15, 2)])
def test_a_models_pieces_that_touch_are_one_building(read, east_m, count):
    scene = "".join(f'<node><translate>{x} 0 0</translate><instance_node url="#house"/></node>' for x in (0, east_m))
    assert len(read("kmz", kmz(kml(kml_model()), scene=scene)).obstacles) == count


def test_a_file_beside_a_kml_is_not_opened(read, tmp_path):
    (tmp_path / "b.dae").write_text(collada())
    with pytest.raises(InputError, match="not followed"):
        read("kml", kml(kml_model(link="b.dae")))


@pytest.mark.parametrize(
    ("asset", "steps", "expected_m"),
    [
        ('<unit meter="0.5"/><up_axis>Z_UP</up_axis>', "", [0, 0, 0, 5, 4, 4.5]),
        ("", "", [0, -9, 0, 10, 0, 8]),
        ("<up_axis>X_UP</up_axis>", "", [-8, -9, 0, 0, 0, 10]),
        ("<up_axis>Z_UP</up_axis>", "<translate>30 0 0</translate><rotate>0 0 1 90</rotate>", [22, 0, 0, 30, 10, 9]),
        ("<up_axis>Z_UP</up_axis>", "<matrix>-1 0 0 5 0 1 0 0 0 0 1 0 0 0 0 1</matrix>", [-5, 0, 0, 5, 8, 9]),
    ],
)
def test_collada_units_axes_and_transforms(read, asset, steps, expected_m):
    found = read("dae", collada(f'<node>{steps}<instance_node url="#house"/></node>', asset))
    assert box_m(*found.obstacles) == expected_m
    assert found.triangles == 16  # though each face is written twice
    assert volume_m3(found.obstacles[0]) == pytest.approx(75 if "unit" in asset else 600)


def test_collada_place_and_loop(read):
    place = "<geographic_location><longitude>5</longitude><latitude>45</latitude></geographic_location>"
    assert read("dae", collada(asset=f"<coverage>{place}</coverage>"), None).site.timezone == "Europe/Paris"
    with pytest.raises(InputError, match="nested"):
        read("dae", collada('<node id="a"><instance_node url="#a"/></node>'))


def rectangle(rhino3dm, west_mm):
    return rhino3dm.PolylineCurve([rhino3dm.Point3d(west_mm + 1000 * x, 1000 * y, 0) for x, y in [*SQUARE, SQUARE[0]]])


def on_new_layer(rhino3dm, model, name, is_visible=True):
    layer, attributes = rhino3dm.Layer(), rhino3dm.ObjectAttributes()
    layer.Name, layer.Visible = name, is_visible
    attributes.LayerIndex = model.Layers.Add(layer)
    return attributes


def test_rhino_solids_blocks_outlines_and_what_is_left_out(read):
    def fill(rhino3dm, model):
        tower = rhino3dm.Extrusion.Create(rectangle(rhino3dm, 0), 20_000, True)
        origin, plain = rhino3dm.Point3d(0, 0, 0), rhino3dm.ObjectAttributes()
        block = model.InstanceDefinitions[model.InstanceDefinitions.Add("b", "", "", "", origin, (tower,), (plain,))]
        shift = rhino3dm.Transform.Translation(rhino3dm.Vector3d(30_000, 0, 0))
        model.Objects.AddInstanceObject(rhino3dm.InstanceReference(block.Id, shift))
        neighbour = on_new_layer(rhino3dm, model, "Neighbours")
        neighbour.SetUserString("height", "14 m")
        model.Objects.AddCurve(rectangle(rhino3dm, 60_000), neighbour)
        model.Objects.AddExtrusion(tower, on_new_layer(rhino3dm, model, "Old", is_visible=False))
        model.Objects.AddBrep(rhino3dm.Sphere(origin, 3000).ToBrep())

    found = read("3dm", rhino(fill))
    block, box, tower = found.obstacles
    assert (block.top_m, shape_of(block).bounds_m) == (14, (60, 0, 70, 8))
    assert (volume_m3(box), volume_m3(tower)) == pytest.approx((480, 1600))
    assert box_m(tower) == [30, 0, 0, 40, 8, 20]
    assert found.skipped == {"hidden in the file": 1, "curved, with no stored mesh": 1}
    assert "Save small" in found.warnings[0]


def test_rhino_earth_anchor(read):
    def fill(rhino3dm, model):
        anchor = model.Settings.EarthAnchorPoint
        anchor.EarthBasepointLatitude, anchor.EarthBasepointLongitude = 45, 5
        anchor.ModelBasePoint = rhino3dm.Point3d(10_000, 0, 0)
        anchor.ModelNorth, anchor.ModelEast = rhino3dm.Vector3d(1, 0, 0), rhino3dm.Vector3d(0, -1, 0)
        model.Settings.EarthAnchorPoint = anchor

    assert box_m(*read("3dm", rhino(fill)).obstacles) == [-8, -10, 0, 0, 0, 6]


def test_a_rhino_file_that_is_cut_short_or_stalls_the_library_is_refused(read, tmp_path, monkeypatch):
    with pytest.raises(InputError, match="damaged or cut short"):
        read("3dm", rhino()[:-200])
    monkeypatch.setattr(rhino_checks, "_PATIENCE_S", -1)
    (tmp_path / "b.3dm").write_bytes(rhino())
    with pytest.raises(InputError, match="damaged or cut short"):
        required_buildings(tmp_path / "b.3dm")
