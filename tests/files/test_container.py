"""Projects with heavy data, and older formats."""

import zipfile

import numpy as np
import pytest

from sunchart import InputError, Mesh, load_project, save_project
from sunchart.core.geometry.mesh_data import encode_mesh
from tests.builders import project
from tests.files.samples import FORMATS


@pytest.fixture
def heavy(tmp_path):
    rng = np.random.default_rng(0)
    mesh = Mesh(
        name="scan", mesh_data=encode_mesh(rng.uniform(0, 50, (20_000, 3)), rng.integers(0, 20_000, (20_000, 3)))
    )
    subject = project(mesh, mesh.edited(name="copy", position_m=(60, 0, 0)))
    save_project(subject, tmp_path / "heavy.sunchart")
    return subject, tmp_path / "heavy.sunchart"


def test_a_heavy_mesh_is_stored_once_in_binary(heavy):
    subject, path = heavy
    assert load_project(path) == subject
    assert path.stat().st_size < 0.8 * len(subject.obstacles[0].mesh_data)


def test_a_cut_file_and_a_missing_asset_are_named(heavy, tmp_path):
    with zipfile.ZipFile(heavy[1]) as whole, zipfile.ZipFile(tmp_path / "bare.sunchart", "w") as bare:
        bare.writestr("project.toml", whole.read("project.toml"))
    (tmp_path / "cut.sunchart").write_bytes(heavy[1].read_bytes()[:100_000])
    for name, words in [("bare", r"bare.sunchart.*assets/.* is missing"), ("cut", "cut.sunchart.*cut short")]:
        with pytest.raises(InputError, match=words):
            load_project(tmp_path / f"{name}.sunchart")


def test_a_format_1_garden_at_0_lies_on_the_ground(tmp_path):
    text = (FORMATS / "format-1-every-part.sunchart").read_text("utf-8")
    (tmp_path / "a.sunchart").write_text(text.replace("level_m = 0.4", "level_m = 0.0"), "utf-8")
    assert load_project(tmp_path / "a.sunchart").rights.amenity_areas[0].level_m is None
    assert load_project(FORMATS / "format-2-every-part.sunchart").rights.amenity_areas[1].level_m == 0
