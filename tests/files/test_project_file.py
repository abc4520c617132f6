import datetime
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunchart.core.errors import InputError
from sunchart.core.project import Climate, Horizon, Surface
from sunchart.files.project_file import load_example, load_project, save_project

FORMATS = Path(__file__).parent / "formats"
SAMPLE = FORMATS / "format-1.sunchart"
TEXT = SAMPLE.read_text(encoding="utf-8")


def test_format_1_keeps_its_meaning():
    project = load_project(SAMPLE)
    assert (project.site.name, project.site.pressure_hpa) == ("부산 해운대", 1009.5)
    assert project.climate.day_total_kwh_m2(datetime.date(2025, 12, 22)) == 2.5
    assert project.surfaces[0].point_m(3) == pytest.approx((0, -0.5, 7.1))
    assert (project.obstacles[0].base_m, project.obstacles[1].nodes[0].azimuth_deg) == (2.6, 141.5)
    assert load_project(FORMATS / "format-1-clear-sky.sunchart").climate.clear_sky == "meinel"


def test_a_saved_file_reads_like_a_typed_one(tmp_path):
    save_project(load_project(SAMPLE), tmp_path / "a.sunchart")
    expected = TEXT.partition("\n")[2].replace("elevation_m = 12", "elevation_m = 12.0")
    expected = expected.replace("format = 1", "format = 2")
    assert (tmp_path / "a.sunchart").read_text(encoding="utf-8") == expected


@given(st.text(max_size=30), st.floats(-1e6, 1e6), st.integers(1, 3), st.integers(1, 30))
def test_round_trip_is_exact(tmp_path_factory, name, x_m, floors, points):
    surface = Surface(name=name, position_m=(x_m, 0, 0), azimuth_deg=0, tilt_deg=0, floors=floors, floor_height_m=3)
    horizon = Horizon(points_deg=[(n / 3, n / 7) for n in range(points)])
    project = load_example().edited(surfaces=[surface], climate=Climate(), horizon=horizon)
    path = tmp_path_factory.getbasetemp() / "round.sunchart"
    save_project(project, path)
    assert load_project(path) == project


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp949"])
def test_files_saved_by_notepad(tmp_path, encoding):
    (tmp_path / "a.sunchart").write_text(TEXT, encoding=encoding, newline="\r\n")
    assert load_project(tmp_path / "a.sunchart") == load_project(SAMPLE)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "", "“format” is missing"),
        ("format = 1", "format = 99", "newer SunChart"),
        ("format = 1", "format = true", "whole number"),
        ("tilt_deg = 90.0", "tilt_deg = 200", "line 36: surface 1 “거실 창”, tilt_deg: must be at most 180"),
        ("tilt_deg", "tilt", "line 36: .*did you mean “tilt_deg”"),
        ("top_m = 2.9", "", "line 40: obstacle 1 “Canopy”, top_m: is missing"),
        ("32.5", "-1", "line 54: obstacle 2 “앞 건물”, nodes 2, distance_m"),
        ("[[surface]]", "[[surfaces]]", "line 32: .*did you mean “surface”"),
        ("35.1631", "35,1631", "line 6: .*decimals with a point"),
        ('"Canopy"', "“Canopy”", "line 41: .*straight quotes"),
        ("35.1631", "nan", "line 6: .*latitude_deg"),
        (TEXT, "", "empty"),
    ],
    ids=range(12),
)
def test_errors_lead_to_the_fault(tmp_path, old, new, message):
    (tmp_path / "a.sunchart").write_text(TEXT.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=f"a.sunchart: .*{message}"):
        load_project(tmp_path / "a.sunchart")
