from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import Qt

from sunchart.core.project import Block
from sunchart.core.pv.layout import layout_of, panels_m
from sunchart.core.pv.wiring import trackers_of
from sunchart.core.site.shapes import shape_of
from sunchart.files.project_file import load_project, save_project
from tests.gui.test_plan import HOUSE, Hand
from tests.gui.tools import page_of

CASES = Path(__file__).parents[1] / "core" / "roof_cases"
GABLE = Block(name="House", footprint_m=((-6, -4), (6, -4), (6, 4), (-6, 4)), top_m=5, roof="gable", roof_rise_m=3)


@pytest.fixture
def hand(window, qtbot):
    hand = Hand(window, qtbot)
    hand.document.reset(hand.project.with_parts(obstacles=[GABLE]), None)
    return hand


def centres_m(hand, *numbers):
    layout = layout_of(hand.project.surfaces[0])
    return layout.centres_m(layout.numbers)[[number - 1 for number in numbers], :2]


def test_fill_remove_restore_and_undo(hand, user, tmp_path):
    told = []
    hand.board.told.connect(told.append)
    hand.use("Fill roof")
    user.type(hand.view.bar.box, "3")
    hand.click((0, -2))
    assert "No module fits" in told[-1]
    user.type(hand.view.bar.box, "30 cm")
    hand.click((0, -2))
    assert told[-1] == "South array: 18 modules, 7.74 kWp"
    first, second, fourth = centres_m(hand, 1, 2, 4)
    user.click(hand.view.bar.tools["modules"])
    hand.drag(first, fourth)
    hand.click(second)
    assert hand.project.surfaces[0].array.removed == (1, 3, 4)
    save_project(hand.project, tmp_path / "a.sunchart")
    assert load_project(tmp_path / "a.sunchart").surfaces == hand.project.surfaces
    hand.document.undo_stack.undo()
    hand.document.undo_stack.undo()
    assert hand.project.surfaces[0].array.module_count == 18


def test_wiring_by_clicks(hand, user):
    hand.place("Fill roof", (0, -2))
    user.click(hand.window.inputs.open("surfaces").array_form.wire)
    for at_m in centres_m(hand, 1, 10):
        hand.click(at_m)
    user.click(hand.view.bar.new)
    hand.drag(*centres_m(hand, 2, 11))
    user.choose(hand.view.bar.tracker, "3")
    assert trackers_of(hand.project.surfaces[0].array)[2] == [(1, 10), (2, 11)]
    user.click(hand.view.bar.automatic)
    assert hand.project.surfaces[0].array.strings == ()


def test_the_form_lays_the_array_out_again_and_the_next_takes_its_module(hand, user):
    hand.document.edit(hand.project.edited(study=hand.project.study.edited(length_unit="ft")), "Units")
    hand.place("Fill roof", (0, -2))
    tab = hand.window.inputs.open("surfaces")
    form, steps = tab.array_form, hand.document.undo_stack.count()
    assert not tab.form.floors.isVisible()
    user.enter(form.sides.boxes[1], "2278 mm")
    assert (hand.project.surfaces[0].array.module_count, hand.document.undo_stack.count()) == (9, steps + 1)
    user.enter(form.setback.box, "9")
    assert "setback of 9′" in form.setback.problem.text()
    user.press(Qt.Key.Key_Escape)
    assert hand.place("Fill roof", (0, 2)).array.module_size_m == (1.134, 2.278)
    user.choose(form.laid.box, "Rows")
    user.enter(form.columns.box, "2")
    assert form.summary.text().startswith("6 modules, 2.58 kWp")
    hand.window.results.open_view("months")
    pv = hand.window.inputs.open("pv")
    assert "15 modules, 6.45 kWp" in pv.arrays.text()
    assert not pv.capacity.isVisible()
    user.enter(pv.inverter.box, "5")
    assert (hand.project.pv.inverter_kw, pv.ratio.isVisible()) == (5, False)


def test_ground_racks_are_drawn_tilted_and_dragged(hand, user):
    hand.document.reset(hand.project.with_parts(obstacles=[HOUSE]), None)
    hand.use("Fill roof")
    hand.drag((12, -5), (32, 12))
    form = hand.window.inputs.open("surfaces").array_form
    user.enter(form.tilt.box, "6/12")
    user.enter(form.pitch.box, "6")
    before = hand.project.surfaces[0]
    assert (before.host, before.array.racks, round(before.tilt_deg, 1)) == ("ground", 3, 26.6)
    hand.use("Select")
    (grip_m,) = centres_m(hand, 1)
    hand.drag(grip_m, np.add(grip_m, (0, 2)))
    assert panels_m(hand.project.surfaces[0]) == pytest.approx(np.add(panels_m(before), (0, 2, 0)))


def test_a_collector_lies_on_a_mesh_roof_and_is_not_turned(hand, qtbot):
    hand.document.reset(load_project(CASES / "hip.sunchart").with_parts(surfaces=()), None)
    collector, mesh = hand.place("Collector", (0, -3)), hand.project.obstacles[0]
    roof = shape_of(mesh).roof_at((0, -3))
    assert (collector.host, collector.position_m[2], collector.tilt_deg) == (mesh.id, roof.height_m, roof.tilt_deg)
    assert roof.tilt_deg > 10
    assert "cannot be turned" in page_of(hand.window, qtbot, "orientation").chart.hint
    assert not hand.window.results.options.action_button.isEnabled()
