import time

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressDialog

from sunchart.files.project_file import save_project
from sunchart.gui.dropped import kind_of, take_files
from sunchart.gui.forms.weather.columns import ColumnsDialog
from tests import weather_files as made
from tests.pvgis_server import serving

ROWS = made.rows(first=(2026, 12, 21))


@pytest.fixture(autouse=True)
def server(monkeypatch):
    with serving(monkeypatch) as server:
        yield server


@pytest.fixture
def form(window):
    return window.inputs.open("climate")


@pytest.fixture
def epw(tmp_path):
    (tmp_path / "here.epw").write_text(made.epw(ROWS))
    return tmp_path / "here.epw"


def test_choosing_a_file_and_switching_back(form, user, qtbot, epw, server):
    before, user.file = form.document.project.climate, epw
    user.choose(form.sky.box, "Weather file")
    user.click(form.weather.choose)
    qtbot.waitUntil(lambda: form.weather.summary.inspection is not None)
    assert ("Format", "EPW") in form.weather.summary.inspection.facts
    assert form.sky_model.box.currentText() == "Default (Perez)"
    user.choose(form.sky.box, "Monthly")
    assert form.document.project.climate == before
    assert not form.weather.isVisible()
    user.choose(form.sky.box, "Weather file")
    user.choose(form.sky_model.box, "Hay")
    climate = form.document.project.climate
    assert (climate.weather_file, climate.sky_model, server.requests) == (str(epw), "hay-davies", [])


def test_moving_the_times_to_fit_the_sun(window, form, user, qtbot, epw):
    late = [row._replace(start=row.start + made.HOUR) for row in made.rows(6)]
    epw.write_text(made.epw(late))
    take_files(window, [epw])
    qtbot.waitUntil(form.weather.fit_sun.isVisible)
    user.click(form.weather.fit_sun)
    assert (window.document.project.climate.weather_shift_min, form.shift.box.text()) == (-60, "-60")
    qtbot.waitUntil(form.weather.fit_sun.isHidden)
    user.choose(form.sky.box, "Clear sky (Meinel)")
    user.choose(form.sky.box, "Weather file")
    assert window.document.project.climate.weather_shift_min == -60
    take_files(window, [epw])
    assert window.document.project.climate.weather_shift_min is None


def test_a_plain_table_needs_no_dialog(window, form, tmp_path):
    rows = "".join(f"{row.start:%m,%d},{row.start.hour + 1},{row.ghi}\n" for row in made.rows(6))
    (tmp_path / "typical.csv").write_text("Month,Day,Hour,GHI (W/m2)\n" + rows)
    take_files(window, [tmp_path / "typical.csv"])
    columns = window.document.project.climate.weather_columns
    assert (columns.has_year, columns.timezone, columns.stamp) == (False, "UTC+9", "end")


def test_a_far_station_offers_to_move_the_site(window, form, user, qtbot, epw):
    epw.write_text(made.epw(ROWS).replace("37.57,126.97", "35.68,139.77"))
    before = window.document.project
    take_files(window, [epw])
    qtbot.waitUntil(form.weather.move_site.isVisible)
    user.click(form.weather.move_site)
    site = window.document.project.site
    assert (site.name, site.timezone, site.elevation_m) == ("Testville", "Asia/Tokyo", 80)
    qtbot.waitUntil(form.weather.move_site.isHidden)
    window.document.undo_stack.setIndex(0)
    assert window.document.project == before


def test_a_moved_file_is_found_again(window, form, user, qtbot, epw, tmp_path):
    take_files(window, [epw])
    save_project(window.document.project, tmp_path / "a.sunchart")
    user.file = epw.rename(tmp_path / "there.epw")
    window.files.open(tmp_path / "a.sunchart")
    qtbot.waitUntil(form.weather.find_again.isVisible)
    user.click(form.weather.find_again)
    qtbot.waitUntil(lambda: form.weather.summary.inspection is not None)
    assert (window.document.project.climate.weather_file, user.problems) == (str(user.file), [])


def test_a_bad_file_changes_nothing(window, user, epw):
    epw.write_text(made.epw(ROWS)[:-70])
    take_files(window, [epw])
    assert "line 56" in user.problems[0]
    assert window.document.undo_stack.isClean()


def test_an_unknown_table_asks_for_its_columns(window, user, qtbot, tmp_path, monkeypatch):
    def answer(dialog):
        dialog.show()
        qtbot.waitUntil(dialog.ok.isEnabled)
        user.choose(dialog.choices.unit, "MJ")
        qtbot.waitUntil(lambda: "unit right" in dialog.problem.text())
        assert not dialog.ok.isEnabled()
        user.choose(dialog.choices.unit, "Wh")
        qtbot.waitUntil(dialog.ok.isEnabled)
        dialog.ok.click()
        return dialog.result()

    monkeypatch.setattr(ColumnsDialog, "exec", answer)
    (tmp_path / "mast.csv").write_text(made.logger(ROWS), encoding="utf-8")
    take_files(window, [tmp_path / "mast.csv"])
    columns = window.document.project.climate.weather_columns
    assert (columns.ghi, columns.unit, columns.timezone, columns.stamp) == ("GHI (W/m2)", "Wh/m2", "UTC+9", "start")
    qtbot.waitUntil(window.inputs.open("climate").weather.columns.isVisible)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (made.tmy3(ROWS), "weather"),
        ("azimuth,elevation\n0,5\n90,10\n180,3\n270,4\n", "horizon"),
        ("azimuth,distance,height\n170,20,5\n190,20,5\n", "obstacles"),
        ("azimuth,distance,height\n170,20,5\n190,2O,5\n", "obstacles"),
    ],
    ids=range(4),
)
def test_dropped_tables_are_told_apart(tmp_path, text, kind):
    (tmp_path / "a.csv").write_text(text)
    assert kind_of(tmp_path / "a.csv") == kind


def test_a_download_is_one_undo_step(form, user, tmp_path):
    user.choose(form.sky.box, "Weather file")
    before, user.file = form.document.project, tmp_path / "year.json"
    user.click(form.weather.download)
    project = form.document.project
    assert (project.climate.weather_file, dict(project.horizon.points_deg)[90]) == (str(user.file), 20)
    form.document.undo_stack.undo()
    assert form.document.project == before


def test_cancel_does_not_wait_for_a_silent_server(form, user, server):
    server.silent = True
    user.choose(form.sky.box, "Weather file")
    before, started_s = form.document.project, time.monotonic()
    QTimer.singleShot(200, form, lambda: form.findChild(QProgressDialog).canceled.emit())
    user.click(form.weather.download)
    assert time.monotonic() - started_s < 5
    assert (form.document.project, user.problems) == (before, [])
