import json
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QDialogButtonBox

from sunchart.files.project_file import load_project
from sunchart.gui.forms.plot.parcel_dialog import ParcelDialog
from tests.builders import box, project
from tests.files.samples import FORMATS
from tests.gui.test_plan import LEFT, Hand

SQUARE = ((-20, -5), (20, -5), (20, 15), (-20, 15))


@pytest.fixture
def hand(window, qtbot):
    hand = Hand(window, qtbot)
    hand.board.zoom(0.7, hand.board.frame.rect.center())
    return hand


def draw(hand):
    hand.use("Plot")
    for corner in (*SQUARE, SQUARE[0]):
        hand.click(corner)


def shown(window, qtbot):
    window.results.open_view("setbacks")
    qtbot.waitUntil(lambda: window.results.is_current, timeout=120_000)
    window.results.chart_view.grab()
    return window.results.page


def test_a_boundary_is_drawn_reshaped_and_undone(hand):
    draw(hand)
    assert (hand.project.plot.boundary_m, hand.window.inputs.current_key) == (SQUARE, "plot")
    hand.use("Plot")
    hand.drag((20, 15), (25, 20))
    hand.drag((0, -5), (0, -10))
    assert hand.project.plot.boundary_m == ((-20, -5), (0, -10), (20, -5), (25, 20), (-20, 15))
    hand.qtbot.mouseDClick(hand.view, LEFT, pos=hand.at((0, -10)))
    assert len(hand.project.plot.boundary_m) == 4
    for _ in range(3):
        hand.document.undo_stack.undo()
    assert hand.project.plot.boundary_m == SQUARE


def test_a_corner_cannot_be_dragged_across_the_boundary(hand):
    draw(hand)
    hand.use("Plot")
    hand.qtbot.mousePress(hand.view, LEFT, pos=hand.at((20, 15)))
    hand.qtbot.mouseMove(hand.view, hand.at((0, -9)))
    hand.qtbot.mouseRelease(hand.view, LEFT, pos=hand.at((0, -9)))
    assert hand.project.plot.boundary_m == SQUARE


def test_typed_figures_reach_the_result(window, user, qtbot):
    window.document.reset(project(box(5, 5, 25, 30, 30, name="Slab", status="proposed"), surfaces=[]), None)
    assert "no plot" in shown(window, qtbot).chart.words
    form = window.inputs.open("plot")
    form.type_action.trigger()
    user.paste(form.details.corners.view, "0\t0\n40\t0\n40\t40\n0\t40")
    assert "no rule" in shown(window, qtbot).chart.words
    user.click(form.details.figures.north.box, pos=QPointF(8, 8).toPoint())
    assert shown(window, qtbot).table.texts()[0][1:6] == ["North setback", "Slab", "edge 3", "5.00", "10.00"]
    edges = form.details.edges
    user.choose(edges.chooser, "Edge 3: N")
    user.enter(edges.open_width.box, "4")
    user.enter(edges.level.box, "2")
    assert shown(window, qtbot).table.texts()[0][4:6] == ["0.50", "1.00"]
    user.enter(edges.open_width.box, "-1")
    assert edges.open_width.wrong and window.document.project.plot.edge(3).open_width_m == 4
    user.choose(form.details.figures.version.box, "Before")
    assert len(window.document.project.plot.north.steps) == 1
    user.enter(form.details.figures.north_ratio.box, "0.4")
    assert form.details.figures.version.box.currentText() == "Edited"
    assert "meets" in shown(window, qtbot).chart.lead
    user.click(edges.copy_button)
    assert window.document.project.plot.edge(4).open_width_m == 4
    user.click(form.remove_button)
    assert window.document.project.plot is None


def test_the_boundary_is_taken_from_the_selected_building(hand):
    hand.click((0, 5))
    hand.window.inputs.open("plot").outline_action.trigger()
    assert hand.project.plot.boundary_m == hand.project.obstacles[0].footprint_m


def test_parcels_are_chosen_in_the_picture_and_joined(hand, user, tmp_path, monkeypatch):
    def parcel(name, west, east):
        ring = [(west, -9), (east, -9), (east, 20), (west, 20), (west, -9)]
        return {
            "type": "Feature",
            "properties": {"JIBUN": name},
            "geometry": {"type": "Polygon", "coordinates": [ring]},
        }

    user.file = tmp_path / "parcels.geojson"
    features = [parcel("1-1", -300, -290), parcel("1-2", -15, 15), parcel("1-3", 15, 30)]
    user.file.write_text(json.dumps({"type": "FeatureCollection", "features": features}))

    def answer(dialog):
        dialog.show()
        ok = dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)
        assert not ok.isEnabled() and "coordinate system" in dialog.refusal.text()
        dialog.crs.setFocus()
        hand.qtbot.keyClicks(dialog.crs, "local")
        hand.qtbot.keyClick(dialog.crs, Qt.Key.Key_Return)
        assert dialog.isVisible() and dialog.list.currentItem().text() == "#2 1-2 (870 m²)"
        at = QPointF(*dialog.picture.frame.to_page((20, 0))).toPoint()
        hand.qtbot.mouseClick(dialog.picture, LEFT, Qt.KeyboardModifier.ControlModifier, at)
        dialog.grab()
        ok.click()
        return dialog.result()

    monkeypatch.setattr(ParcelDialog, "exec", answer)
    user.click(hand.window.inputs.open("plot").import_button)
    east, _ = zip(*hand.project.plot.boundary_m, strict=True)
    assert (min(east), max(east), user.problems) == (-15, 30, [])


def test_every_breach_is_labelled_and_the_export_names_the_sources(window, qtbot):
    window.resize(1366, 768)
    window.document.reset(load_project(FORMATS / "format-2-plot.sunchart"), None)
    page = shown(window, qtbot)
    assert len(page.chart.label_rects) == len(page.table.rows) == 4
    assert not any(first.intersects(second) for first, second in combinations(page.chart.label_rects, 2))
    assert page.table.csv(page.about).decode("utf-8-sig").count("Unverified") == 3
