import json

import pytest

from sunchart.cli.main import run
from sunchart.core.errors import InputError
from sunchart.files.heliostat_tables import field_from_table
from sunchart.files.monthly_table import parse_monthly
from sunchart.files.node_table import obstacles_from_table, parse_nodes
from sunchart.files.notices import collected
from sunchart.files.obstacle_file import load_obstacles
from sunchart.files.point_table import read_points
from sunchart.files.project_file import load_example, load_project, save_project
from sunchart.files.reading import encodings
from sunchart.files.reading.tables import table_from_text
from sunchart.files.reading.text import decode, read_text
from tests.builders import SEOUL
from tests.files.samples_tables import INPUTS


@pytest.fixture(autouse=True)
def no_hints(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.setattr(encodings.hints, "timezone", "")
    monkeypatch.setattr(encodings.hints, "encoding", "")


def monthly(labels):
    return "\n".join(f"{label}\t{(6 + n) % 12 + 1}.5" for n, label in enumerate(labels.split()))


@pytest.mark.parametrize(
    "labels",
    [
        "juil. août sept. oct. nov. déc. janv. févr. mars avr. mai juin",
        "jul ago sep oct nov dic ene feb mar abr may jun",
        "Июль Август Сентябрь Октябрь Ноябрь Декабрь Январь Февраль Март Апрель Май Июнь",
        "七月 八月 九月 十月 十一月 十二月 一月 二月 三月 四月 五月 六月",
        "7 8 9 10 11 12 1 2 3 4 5 6",
        "J A S O N D J F M A M J",
    ],
)
def test_labels_decide_the_months(labels):
    assert parse_monthly(monthly(labels)) == [month + 0.5 for month in range(1, 13)]


def test_months_that_are_missing_or_unknown():
    assert parse_monthly(read_text(INPUTS / "monthly-de-from-july.csv", 1))[:3] == [1.51, 3.21, 4.05]
    with pytest.raises(InputError, match="lack March"):
        parse_monthly(read_text(INPUTS / "monthly-missing-month.csv", 1))
    with pytest.raises(InputError, match="“heinä” is not a known month"):
        parse_monthly(monthly("heinä elo syys loka marras joulu tammi helmi maalis huhti touko kesä"))


@pytest.mark.parametrize(
    ("unit", "value", "february"), [("MJ/m²/day", 18, 5), ("W/m2", 100, 2.4), ("kWh/m2", 140, 5), ("kWh/m2", 4, 4)]
)
def test_monthly_values_follow_their_heading(unit, value, february):
    assert parse_monthly(f"GHI ({unit})\n" + f"{value}\n" * 12, "kWh/m2/day")[1] == february


def test_names_part_obstacles():
    assert [each.name for each in load_obstacles(INPUTS / "nodes-name-heading.csv")] == ["School", "Hall"]
    with pytest.raises(InputError, match="several obstacles"):
        parse_nodes(read_text(INPUTS / "nodes-name-heading.csv", 1))
    for names, count in (("P1 P2 P3 P4", 1), ("A1 A2 B1 B2", 2), ("Total Total Hall Hall", 2)):
        rows = "".join(f"{name},{100 + 10 * n},50,10\n" for n, name in enumerate(names.split()))
        for header in ("name,azimuth,distance,height\n", ""):
            assert len(obstacles_from_table(table_from_text(header + rows), "a")) == count


def test_units_of_nodes():
    assert parse_nodes(read_text(INPUTS / "nodes-inch.csv", 1))[0] == (100, 12.7, 2.54)
    assert parse_nodes("azimuth (gon),distance to school (ft),height\n100,12 m,10 ft") == [(90, 12, 3.048)]
    for heading in ("distance (paces)", "distance_paces", "distance in paces"):
        with pytest.raises(InputError, match="“paces” is not known"):
            parse_nodes(f"azimuth,{heading},height\n100,50,10")


def test_totals_are_left_out_and_told():
    with collected() as notices:
        assert len(read_points(INPUTS / "points-total-row.csv", SEOUL).site_m) == 4
        assert len(field_from_table(table_from_text("name,x,y,z\nA,1,20,3\nB,5,20,3\n합계,6,40,6"))) == 2
    assert [notice.rpartition(": ")[2] for notice in notices] == ["“Total” (6).", "“합계” (4)."]


def test_a_logger_with_decimal_commas_or_an_unknown_unit(tmp_path, capsys):
    assert run(["calibrate", str(INPUTS / "logger_commas.csv"), "--reference", "10", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["responsivity_uv_per_w_m2"] == pytest.approx(8.8, abs=0.1)
    (path := tmp_path / "a.csv").write_text(read_text(INPUTS / "logger_commas.csv", 1).replace("test_mv", "test (mA)"))
    assert run(["calibrate", str(path), "--reference", "10"]) == 2
    assert "“ma” is not known" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "word"),
    [
        ("nodes-gbk-1.csv", "1号楼"),
        ("nodes-gbk-3.csv", "住宅楼"),
        ("nodes-cp1251-2.csv", "Школа"),
        ("town-shift_jis-2.geojson", "東京駅"),
    ],
)
def test_code_pages_are_guessed_and_told(name, word):
    with collected() as notices:
        assert word in read_text(INPUTS / name, 1)
    assert word in notices[0]


@pytest.mark.parametrize(
    ("words", "encoding"),
    [("住宅", "gbk"), ("學校", "big5"), ("マンション", "cp932"), ("101동", "cp949"), ("Σχολείο", "cp1253"),
     ("Szkoła Żłobek", "cp1250"), ("École", "cp1252"), ("Дом", "cp1251"), ("โรงเรียน", "cp874")],
)  # fmt: skip
def test_a_few_words_tell_their_code_page(words, encoding):
    assert decode(f"{words},1\n".encode(encoding)) == f"{words},1\n"


def test_the_site_and_the_system_settle_a_doubt(monkeypatch):
    data = "Dağ,1".encode("cp1254")
    encodings.hints.timezone = "Europe/Zagreb"
    assert decode(data) == "Dađ,1"
    encodings.hints.timezone = ""
    monkeypatch.setenv("LANGUAGE", "tr_TR")
    assert decode(data) == "Dağ,1"


def test_the_encoding_can_be_chosen(capsys):
    town = str(INPUTS / "town-shift_jis-2.geojson")
    assert run(["inspect", town, "--encoding", "shift_jis"]) == 0
    assert "Shift-JIS), as you chose: “東京駅" in capsys.readouterr().err
    assert run(["inspect", town, "--encoding=rot13"]) == 2


def test_a_save_keeps_a_copy_with_the_comments(tmp_path):
    project = load_example()
    project = project.edited(site=project.site.edited(name='Flat "#3"'))
    save_project(project, path := tmp_path / "a.sunchart")
    save_project(project, path)
    assert list(tmp_path.iterdir()) == [path]
    plain = path.read_bytes()
    for comment, name in ((b"# From the deed\n", "a.comments.sunchart"), (b"# Checked\n", "a.comments-2.sunchart")):
        path.write_bytes(comment + plain)
        with collected() as notices:
            save_project(load_project(path), path)
        assert (tmp_path / name).read_bytes() == comment + plain
        assert name in notices[0]
