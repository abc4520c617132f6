import numpy as np
import pytest
import trimesh
from pyproj import Transformer

from sunchart.core.errors import InputError
from sunchart.files.buildings import required_buildings
from tests.files.samples_tables import INPUTS, WALL, gltf, ply, stl


@pytest.fixture
def read(tmp_path):
    def written_and_read(content, suffix="gltf"):
        (path := tmp_path / f"a.{suffix}").write_bytes(content.encode() if isinstance(content, str) else content)
        return required_buildings(path)

    return written_and_read


def corners(source):
    return np.concatenate([each.triangles for each in source.faces])


def normals(source):
    each = corners(source)
    return np.cross(each[:, 1] - each[:, 0], each[:, 2] - each[:, 0]) / 2


@pytest.mark.parametrize("name", ["fan.gltf", "quantized.gltf"])
def test_fans_and_quantised_positions(name):
    source = required_buildings(INPUTS / name)
    assert (len(corners(source)), np.ptp(corners(source)[..., 0])) == (2, pytest.approx(20))


def test_nested_nodes_agree_with_another_library(read):
    random, scene = np.random.default_rng(1), trimesh.Scene()
    for number in range(3):
        matrix = trimesh.transformations.compose_matrix(random.uniform(1, 2, 3), None, *random.normal(size=(2, 3)))
        parent = f"n{number - 1}" if number else None
        scene.add_geometry(trimesh.creation.box(), f"n{number}", parent_node_name=parent, transform=matrix)
    found = corners(read(scene.export(file_type="glb"), "glb")).reshape(-1, 3)
    assert np.sort(found, axis=0) == pytest.approx(np.sort(scene.to_mesh().triangles.reshape(-1, 3), axis=0))


def test_a_mirrored_strip_faces_one_way(read):
    meshes = [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5}]}]
    source = read(gltf([[WALL[n] for n in (0, 1, 3, 2)]], meshes=meshes, nodes=[{"mesh": 0, "scale": [-1, 1, 1]}]))
    assert normals(source).tolist() == [[0, 0, 100]] * 2


def test_instances_are_placed_inside_their_node(read):
    instancing = {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 1, "ROTATION": 2}}}
    nodes = [{"mesh": 0, "scale": [2, 2, 2], "extensions": instancing}]
    source = read(gltf([WALL, [(5, 0, 0)], [(0, 0.5**0.5, 0, 0.5**0.5)]], nodes=nodes))
    assert corners(source)[0, 1] == pytest.approx((10, 0, -40))  # a quarter turn about y takes x to −z


def test_strides_and_sparse_values(read):
    padded = [(*corner, 99) for corner in WALL]
    sparse = {"count": 1, "indices": {"bufferView": 1, "componentType": 5121}, "values": {"bufferView": 1}}
    views = [{"buffer": 0, "byteLength": 64, "byteStride": 16}, {"buffer": 1, "byteLength": 12}]
    accessor = {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3", "sparse": sparse}
    source = read(gltf([padded, [(0, -7, 0)]], bufferViews=views, accessors=[accessor]))
    assert corners(source)[1].tolist() == [[0, -7, 0], [20, 10, 0], [0, 10, 0]]


def test_only_the_visible_nodes_of_the_default_scene(read):
    hidden = {"children": [3], "extensions": {"KHR_node_visibility": {"visible": False}}}
    nodes = [{"mesh": 0, "name": "other"}, {"mesh": 0, "name": "shown"}, hidden, {"mesh": 0}]
    source = read(gltf(nodes=nodes, scene=1, scenes=[{"nodes": [0]}, {"nodes": [1, 2]}]))
    assert [each.name for each in source.faces] == ["shown"]


def test_extensions_that_are_not_understood(read):
    assert not read(gltf(extensionsRequired=["KHR_materials_unlit"])).warnings
    assert "ACME_warp" in read(gltf(extensionsUsed=["ACME_warp"])).warnings[0]
    for name, words in (("ACME_warp", "ACME_warp"), ("KHR_meshopt_compression", "compressed")):
        with pytest.raises(InputError, match=words):
            read(gltf(extensionsRequired=[name]))


def test_a_tile_of_the_globe_is_set_upright(read):
    to_earth = Transformer.from_crs("EPSG:4979", "EPSG:4978", always_xy=True).transform
    places = np.array([to_earth(127, *each) for each in ((37, 0), (37.0001, 0), (37, 30))])
    x, y, z = (places - places[0]).T
    source = read(gltf([np.column_stack([x, z, -y])], extensions={"CESIUM_RTC": {"center": places[0].tolist()}}))
    assert source.origin[:2] == pytest.approx((37, 127))
    assert corners(source)[0] == pytest.approx(np.array([(0, 0, 0), (0, 0, -11.098), (0, 30, 0)]), abs=0.001)


@pytest.mark.parametrize("form", ["ascii", "binary_little_endian", "binary_big_endian"])
def test_ply_faces_concave_and_mixed(read, form):
    assert abs(normals(read(ply(form), "ply"))).sum() == 300 + 50
    assert abs(normals(read(ply(form, [range(6)]), "ply"))).sum() == 300
    for damaged in (ply(form)[:-6], ply(form, [(0, 1, -1)]), ply(form).replace(b"face 2", b"face 1")):
        with pytest.raises(InputError, match="not valid PLY"):
            read(damaged, "ply")


def test_stl(read):
    assert abs(normals(read(stl(), "stl"))).sum() == 300
    binary = b"solid" + trimesh.creation.box().export(file_type="stl")[5:]
    assert len(corners(read(binary, "stl"))) == 12
    for damaged in (binary[:-50], stl().partition("endsolid")[0]):
        with pytest.raises(InputError, match="cut short"):
            read(damaged, "stl")
