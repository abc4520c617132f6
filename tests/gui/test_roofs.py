import pytest
from PySide6.QtCore import Qt

from sunchart.core.lengths import FOOT_M
from sunchart.core.site.links import Selection
from sunchart.gui.forms.obstacles.block import BlockEditor
from tests.gui.test_plan import HOUSE, Hand


def test_a_hip_roof_with_a_chimney_in_feet(window, qtbot):
    hand = Hand(window, qtbot)
    project = hand.project.with_parts(obstacles=[HOUSE.edited(roof="hip")])
    hand.document.reset(project.edited(study=project.study.edited(length_unit="ft")), None)
    hand.board.select(Selection.of([0]))
    form = window.findChild(BlockEditor)

    def type_in(field, text):
        field.box.selectAll()
        qtbot.keyClicks(field.box, text)
        qtbot.keyClick(field.box, Qt.Key.Key_Return)

    type_in(form.rise, "6/12")
    assert (hand.project.obstacles[0].roof_rise_m, form.pitch.box.text()) == (2.5, "26.57")
    hand.editor.roof_button.menu().actions()[0].trigger()
    assert hand.editor.roof_button.isChecked()
    hand.click((0, 2))
    assert (form.above_roof.box.text(), [box.text() for box in form.sides.boxes]) == ("3′", ["3′", "2′"])
    type_in(form.above_roof, "5")
    hand.board.select(Selection.of([0]))
    type_in(form.pitch, "100%")
    house, chimney = hand.project.obstacles
    assert (house.roof_rise_m, chimney.top_m - chimney.base_m) == pytest.approx((5, 7 * FOOT_M))
