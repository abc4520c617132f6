from sunchart import load_project
from tests.builders import box, project, surface


def house():
    return project(box(0, 0, 10, 10, 9, name="House"), surfaces=[surface(at=(5, 0, 1.5), floors=2, floor_height_m=3.0)])


def test_a_schedule_goes_out_and_comes_in(sunchart, saved, tmp_path):
    path, table, out = saved(house()), tmp_path / "w.csv", tmp_path / "new.sunchart"
    assert sunchart("windows", path, "--export", table, "--json")[1] == {"windows": 2, "assumed": 0}
    table.write_bytes(table.read_bytes().replace(b"5.0,0.0", b"7.0,0.0"))
    code, told, _ = sunchart("windows", path, "--import", table, "--out", out)
    assert code == 0
    assert "replaced: 2" in told
    assert [(each.position_m, each.floors) for each in load_project(out).surfaces] == [((7, 0, 1.5), 2)]


def test_a_refusal_writes_nothing(sunchart, saved, tmp_path):
    path, table, out = saved(house()), tmp_path / "w.csv", tmp_path / "new.sunchart"
    table.write_text("building,x,y,z\nHouse,5,0,2\nHouse,5,-3,2\n")
    for flags, cause in [
        (["--import", table, "--out", out], "line 3"),
        (["--import", table], "--out"),
        (["--import", table, "--out", table], "is an input"),
        (["--export", path], "is an input"),
    ]:
        code, _, error = sunchart("windows", path, *flags)
        assert code == 2
        assert cause in error
    assert not out.exists()
