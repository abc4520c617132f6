"""The frozen samples of each released format."""

import tomllib
import zipfile
from typing import get_args

import pytest

from sunchart.core.project import Project
from sunchart.core.project.value import Value
from sunchart.files.obstacle_file import load_obstacles, save_obstacles
from sunchart.files.project_file import load_project, save_project
from sunchart.files.rules import load_rule, save_rule
from tests.files.samples import FORMATS

PROJECTS = sorted(path for path in FORMATS.glob("*.sunchart") if not zipfile.is_zipfile(path))
WAYS = {
    ".sunchart": (load_project, save_project),
    ".obstacles": (load_obstacles, save_obstacles),
    ".rule": (load_rule, save_rule),
}


def keys_of(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Value):
        for name, field in annotation.model_fields.items():
            yield f"{annotation.__name__}.{name}"
            yield from keys_of(field.annotation)
    for inner in get_args(annotation):
        yield from keys_of(inner)


def keys_read(written, value):
    """The keys that the text states, each checked against the value that it became."""
    if isinstance(value, Value):
        names = {field.alias or name: name for name, field in type(value).model_fields.items()}
        for key in written.keys() - {"format"}:
            yield f"{type(value).__name__}.{names[key]}"
            if key == "weather_file":
                assert value.weather_file == str(FORMATS.resolve() / written[key])
            else:
                yield from keys_read(written[key], getattr(value, names[key]))
    elif isinstance(value, tuple):
        for pair in zip(written, value, strict=True):
            yield from keys_read(*pair)
    else:
        assert value == written


def test_the_samples_open_whole_and_use_every_key():
    used = {key for path in PROJECTS for key in keys_read(tomllib.loads(path.read_text("utf-8")), load_project(path))}
    assert set(keys_of(Project)) ^ used == set(), "add a new sample with these keys"


@pytest.mark.parametrize("path", sorted(FORMATS.iterdir()), ids=lambda path: path.name)
def test_a_sample_survives_a_save(tmp_path, path):
    load, save = WAYS[path.suffix]
    save(load(path), tmp_path / path.name)
    assert load(tmp_path / path.name) == load(path)


def test_the_lesser_files_mean_what_they_do_in_a_project():
    project = load_project(FORMATS / "format-1-every-part.sunchart")
    assert load_obstacles(FORMATS / "format-1.obstacles") == project.obstacles
    assert load_rule(FORMATS / "format-1.rule") == project.rights.rule


def test_the_zipped_sample_is_the_plain_one():
    with zipfile.ZipFile(FORMATS / "format-2-zipped.sunchart") as archive:
        assert len(archive.namelist()) == 3  # the text, the terrain, and one mesh that two obstacles share
    assert load_project(FORMATS / "format-2-zipped.sunchart") == load_project(FORMATS / "format-2-every-part.sunchart")
