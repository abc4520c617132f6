import pytest
from PySide6.QtCore import Qt

from sunchart.gui.fields import Field

Key = Qt.Key


@pytest.fixture
def form(window):
    return window.inputs.open("surfaces").form


def test_typing_applies_at_once_and_is_not_rewritten(form, user):
    user.type(form.tilt.box, "45.50")
    assert form.document.surface.tilt_deg == 45.5
    assert form.tilt.box.text() == "45.50"
    user.press(Key.Key_Tab)
    assert form.tilt.box.text() == "45.5"
    assert form.document.undo_stack.count() == 1


def test_a_wrong_value_stays_marked_and_the_project_goes_back_to_before_the_visit(form, user):
    user.type(form.tilt.box, "200")
    user.enter(form.name.box, "Kitchen")
    assert form.tilt.box.text() == "200"
    assert form.tilt.problem.isVisible()
    assert form.tilt.problem.text() == "Must be at most 180, not 200"
    assert form.document.surface.tilt_deg == 90
    assert form.document.undo_stack.count() == 1


@pytest.mark.parametrize("text", ["", "abc", "nan", "1e999", "2.5", "0", "1e300"])
def test_floors_refuse_what_is_not_a_count(form, user, text):
    user.type(form.floors.box, text)
    assert form.floors.wrong
    assert form.document.surface.floors == 5


def test_undo_and_redo_keys_reach_the_project_from_inside_a_field(form, user):
    user.enter(form.name.box, "Kitchen")
    user.type(form.tilt.box, "45")
    user.control(Key.Key_Z)
    assert (form.tilt.box.text(), form.name.box.text()) == ("90", "Kitchen")
    user.control(Key.Key_Z)
    assert form.name.box.text() == "Living-room window"
    user.control(Key.Key_Y)
    assert form.document.surface.name == "Kitchen"


def test_undo_takes_back_refused_input_before_earlier_edits(form, user):
    user.enter(form.name.box, "Kitchen")
    user.type(form.tilt.box, "200")
    user.control(Key.Key_Z)
    assert (form.tilt.box.text(), form.tilt.wrong, form.document.surface.name) == ("90", False, "Kitchen")


def test_escape_takes_back_the_visit(form, user):
    user.type(form.tilt.box, "45")
    user.press(Key.Key_Escape)
    assert form.tilt.box.text() == "90"
    assert form.document.undo_stack.isClean()


def test_arrow_keys_step_and_stop_at_a_limit(form, user):
    form.floors.box.setFocus()
    for _ in range(7):
        user.press(Key.Key_Down)
    assert (form.floors.box.text(), form.floors.wrong, form.document.surface.floors) == ("1", False, 1)
    assert form.document.undo_stack.count() == 1
    form.position.boxes[2].setFocus()
    user.press(Key.Key_Up)
    assert form.document.surface.position_m == (0, 0, 2.5)


def test_a_point_marks_only_the_wrong_box(form, user):
    user.type(form.position.boxes[1], "1e9")
    assert [box.wrong for box in form.position.boxes] == [False, True, False]


def test_wrong_input_does_not_follow_the_selection(form, user):
    user.type(form.position.boxes[0], "x")
    form.document.select_surface(1)
    assert not form.position.wrong


def test_every_field_has_a_tooltip_and_a_buddy(window):
    for key in ("site", "surfaces", "climate", "obstacles"):
        window.inputs.open(key)
    window.document.select_obstacle(4)
    fields = window.findChildren(Field)
    assert len(fields) > 30
    assert all(field.toolTip() and field.label.buddy() for field in fields)


def test_tab_walks_from_the_tab_bar_through_the_form_in_order(window, user):
    tab = window.inputs.open("obstacles")
    window.inputs.tabBar().setFocus()
    visited = []
    for _ in range(11):
        user.press(Key.Key_Tab)
        visited.append(window.focusWidget())
    assert visited[0] is tab.list
    assert visited[8:11] == [tab.editor.name.box, tab.editor.status.box, tab.editor.heights.boxes[0]]
