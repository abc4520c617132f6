import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QMessageBox

from sunchart.core.project import Building
from sunchart.gui.dropped import kind_of
from tests.builders import box, project, surface

TABLE = "building,호,층,실,x_m,y_m,z_m\nCorner,101,1,거실,3,0,1.5\nCorner,201,2,침실,3,0,4.5\n"


@pytest.fixture
def tab(window, user, tmp_path):
    house = box(0, 0, 10, 10, 9, name="Corner", building=Building(use="04000"))
    window.document.reset(project(house, surfaces=[surface(at=(5, 0, 1.5))]), None)
    user.file = tmp_path / "windows.csv"
    user.file.write_text(TABLE, encoding="utf-8")
    return window.inputs.open("surfaces")


def test_an_import_is_one_step_and_says_what_it_replaced(window, tab, user):
    before = window.document.project
    user.click(tab.import_button)
    assert [each.dwelling for each in window.document.project.surfaces] == ["Corner 101", "Corner 201"]
    assert "replaced: 1" in window.statusBar().currentMessage()
    assert (tab.form.room.box.currentText(), tab.form.first_storey.box.text()) == ("Bedroom", "2")
    window.document.undo_stack.undo()
    assert window.document.project == before


def test_what_an_import_assumed_is_shown(tab, user):
    user.file.write_text("building,side,distance,storey\nCorner,S,3,1\n")
    user.click(tab.import_button)
    box = tab.findChild(QMessageBox)
    assert "read as metres: distance" in box.text()
    user.click(box.button(QMessageBox.StandardButton.Ok))


def test_a_bad_row_changes_nothing(window, tab, user):
    user.file.write_text(TABLE.replace("침실", "사우나"), encoding="utf-8")
    user.click(tab.import_button)
    assert "line 3, column 4" in user.problems[0]
    assert not window.document.undo_stack.canUndo()


def test_a_dropped_schedule_is_imported(window, tab, user, qtbot):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(user.file)])
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(5, 5), *how))
    qtbot.waitUntil(lambda: "replaced: 1" in window.statusBar().currentMessage(), timeout=20_000)


@pytest.mark.parametrize(
    "text", ["name,x,y,z\na,0,0,1\nb,9,0,2\nc,0,9,3\n", "azimuth,distance,height\n10,20,5\n30,20,5\n"]
)
def test_other_tables_are_not_taken_for_schedules(tmp_path, text):
    (tmp_path / "a.csv").write_text(text)
    assert kind_of(tmp_path / "a.csv") != "windows"


def test_a_typed_room_and_storey_are_exported(tab, user):
    user.choose(tab.form.room.box, "Kitchen")
    user.enter(tab.form.first_storey.box, "3")
    user.click(tab.export_button)
    assert ",3,kitchen,window," in user.file.read_text(encoding="utf-8-sig")


def test_housing_follows_the_use_until_the_user_says(window, tab, user):
    obstacles = window.inputs.open("obstacles")
    window.document.select_obstacle(0)
    form = obstacles.editor
    assert form.use_words.text() == "Neighbourhood shops and services, class 2"
    assert form.housing.box.currentText() == "From its use (no)"
    user.enter(form.use.box, "flats")
    assert form.housing.box.currentText() == "From its use (yes)"
    user.choose(form.housing.box, "No")
    assert window.document.obstacle.building.housing is False
