import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage

from sunchart.core.editing.placing import Facade
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.project import Block, Mesh, Node, Survey
from sunchart.files.project_file import load_project, save_project
from sunchart.gui.forms.obstacles.tree import new_tree
from sunchart.gui.forms.starters import new_project
from sunchart.gui.plan import facade_dialog, tracing
from sunchart.gui.plan.board import Board
from sunchart.gui.plan.mounting import WindowTool

Key, LEFT, SHIFT = Qt.Key, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
HOUSE = Block(name="House", footprint_m=((-10, 0), (10, 0), (10, 10), (-10, 10)), top_m=9)


class Hand:
    def __init__(self, window, qtbot):
        self.window, self.qtbot, self.document = window, qtbot, window.document
        self.document.reset(self.project.with_parts(surfaces=[], obstacles=[HOUSE]), None)
        window.results.open_view("plan")
        self.editor = window.results.controls
        self.view, self.board = self.editor.view, self.editor.board
        qtbot.wait(10)

    @property
    def project(self):
        return self.document.project

    def at(self, point_m):
        return QPointF(*self.board.frame.to_page(point_m)).toPoint()

    def use(self, words):
        next(button for button in self.editor.tool_buttons.values() if button.text() == words).click()

    def click(self, point_m, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.mouseClick(self.view, LEFT, modifier, self.at(point_m))
        self.view.repaint()

    def drag(self, start_m, end_m, release=True):
        start, end = self.at(start_m), self.at(end_m)
        self.qtbot.mousePress(self.view, LEFT, pos=start)
        for at in ((start + end) / 2, end):
            self.qtbot.mouseMove(self.view, at)
            self.view.repaint()
        if release:
            self.qtbot.mouseRelease(self.view, LEFT, pos=end)

    def place(self, words, point_m):
        self.use(words)
        self.click(point_m)
        return self.project.surfaces[-1]


@pytest.fixture
def hand(window, qtbot):
    return Hand(window, qtbot)


def test_drawing_tools(hand, user):
    for tool, ends_m in {
        "Rectangle": [(15, 8), (25, 2)],
        "Canopy": [(-4, 0), (0, -2)],
        "Fin": [(5, 0), (5, -3)],
    }.items():
        hand.use(tool)
        hand.drag(*ends_m)
    hand.use("Polygon")
    for corner_m in [(-25, 0), (-15, 0), (-20, 8), (-25, 0)]:
        hand.click(corner_m)
    _, block, canopy, fin, polygon = hand.project.obstacles
    assert block.footprint_m == ((15, 2), (25, 2), (25, 8), (15, 8))
    assert (canopy.base_m, fin.top_m, len(polygon.footprint_m)) == (2.7, 9, 3)
    assert hand.window.inputs.current_key == "obstacles"
    assert hand.document.undo_stack.count() == 4


def test_a_canopy_goes_with_its_wall(hand):
    hand.use("Canopy")
    hand.drag((-4, 0), (0, -2))
    hand.drag((0, 5), (5, 7))
    assert hand.project.obstacles[1].footprint_m[0] == (1, 2)
    hand.drag((15, 2), (15, 0))
    assert hand.project.obstacles[1].footprint_m[0] == (1, 0)


def test_the_view_takes_in_what_is_added_elsewhere(hand):
    hand.document.edit(hand.project.with_parts(obstacles=[HOUSE, new_tree(0, (400, 0), 9)]), "")
    assert hand.view.rect().contains(hand.at((400, 0)))


def test_a_drag_carries_windows_in_one_step_and_escape_cancels(hand, user):
    assert hand.place("Window", (4, 0.3)).azimuth_deg == 180
    before = hand.project
    hand.drag((0, 5), (5, 7))
    assert hand.project.surfaces[0].position_m == (9, 2, 1.5)
    hand.document.undo_stack.undo()
    assert hand.project == before
    hand.drag((0, 5), (5, 7), release=False)
    user.press(Key.Key_Escape)
    hand.qtbot.mouseRelease(hand.view, LEFT)
    assert (hand.project, hand.document.undo_stack.count()) == (before, 1)


def test_surfaces_follow_handle_corner_and_form(hand, user):
    hand.place("Window", (4, 0))
    assert hand.place("Collector", (-5, 3)).position_m == (-5, 3, 9.5)
    hand.click((0, 6))
    hand.drag((10, 0), (10, -4))
    assert hand.project.surfaces[0].position_m == (4, -4, 1.5)
    hand.drag(hand.view.tool.handle()[1], (20, 3))
    assert [surface.azimuth_deg for surface in hand.project.surfaces] == [270, 270]
    form = hand.window.inputs.open("obstacles").editor
    user.enter(form.rotation.box, "0")
    user.enter(form.heights.boxes[1], "12")
    user.choose(form.roof.box, "Gable")
    window, collector = hand.project.surfaces
    assert window.position_m == pytest.approx((4, -4, 1.5), abs=1e-4)
    assert (collector.azimuth_deg, collector.tilt_deg) == pytest.approx((180, np.degrees(np.arctan(2 / 7))), abs=1e-3)
    assert collector.position_m[2] > 12


def test_every_kind_is_selected_nudged_copied_and_deleted(hand, user):
    data = encode_mesh(np.array([(0.0, 0, 3), (4, 0, 3), (0, 4, 3)]), np.array([(0, 1, 2)]))
    nodes = [Node(azimuth_deg=azimuth, distance_m=20, rise_m=5) for azimuth in (80, 90)]
    others = [
        Mesh(name="M", mesh_data=data, position_m=(-20, 0, 0)),
        Survey(name="S", nodes=nodes),
        new_tree(0, (14, 9), 9),
    ]
    hand.document.edit(hand.project.with_parts(obstacles=[HOUSE, *others]), "")
    hand.click((-19, 1))
    assert hand.window.inputs.open("obstacles").editor.summary.text() == "Triangles: 1"
    hand.drag((-24, -4), (24, 14))
    user.press(Key.Key_Right)
    house, mesh, survey, tree = hand.project.obstacles
    assert (house.footprint_m[0][0], mesh.position_m[0], survey.origin_m[0], tree.position_m[0]) == (-9, -19, 1, 15)
    hand.click((0, 5), SHIFT)
    user.control(Key.Key_C)
    user.control(Key.Key_V)
    assert [each.name for each in hand.project.obstacles[4:]] == ["M 2", "S 2", "Tree 2"]
    user.press(Key.Key_Delete)
    assert len(hand.project.obstacles) == 4


def test_fill_facade_and_live_strip(hand, monkeypatch, qtbot):
    monkeypatch.setattr(
        facade_dialog.FacadeDialog, "exec", lambda dialog: dialog.facade == Facade(3, 3, 5, 1.8, 1.5, 0.9)
    )
    hand.place("Fill facade", (0, 0))
    first = hand.project.surfaces[0]
    assert (first.name, first.position_m, first.floors) == ("House, south wall, bay 1", (-8, 0, 1.65), 3)
    hand.use("Rectangle")
    hand.drag((-12, -3), (0, -8))
    qtbot.waitUntil(lambda: hand.window.results.is_current, timeout=90_000)
    assert hand.window.results.page.chart.casters_min[0][0] == "Block"


def test_with_north_to_the_right_east_is_at_the_bottom(hand):
    frame = hand.board.frame
    hand.drag(*(frame.to_site_m(frame.north_arrow_centre + QPointF(*by)) for by in [(0, -15), (20, 0)]))
    assert (hand.project.plan.north_deg, hand.project.obstacles) == (90, (HOUSE.edited(id="o1"),))
    assert hand.at((10, 0)).y() > hand.at((0, 0)).y()


def test_an_image_is_scaled_and_saved_with_the_project(hand, user, monkeypatch, tmp_path):
    (tmp_path / "bad.png").write_text("not a picture")
    hand.editor.load_image(tmp_path / "bad.png")
    assert user.problems
    picture = QImage(400, 300, QImage.Format.Format_RGB32)
    picture.fill("white")
    picture.save(str(tmp_path / "site.png"))
    hand.editor.load_image(tmp_path / "site.png")
    width_m = hand.project.plan.image.width_m
    monkeypatch.setattr(tracing, "ask_distance_m", lambda now_m, unit: 30)
    hand.click((0, 0))
    hand.click((10, 0))
    assert hand.project.plan.image.width_m == pytest.approx(3 * width_m, rel=0.02)
    save_project(hand.project, tmp_path / "a.sunchart")
    assert load_project(tmp_path / "a.sunchart").plan == hand.project.plan


def test_typing_a_height_ends_its_assumption_and_a_size_is_optional(hand, user):
    hand.document.edit(hand.project.with_parts(obstacles=[HOUSE.edited(height_assumed=True)]), "")
    hand.click((0, 5))
    user.enter(hand.window.inputs.open("obstacles").editor.heights.boxes[1], "9")
    assert not hand.project.obstacles[0].height_assumed
    hand.place("Window", (4, 0))
    boxes = hand.window.inputs.open("surfaces").form.sides.boxes
    for texts, size_m in ((("2", "1"), (2, 1)), (("", ""), None)):
        for box, text in zip(boxes, texts, strict=True):
            user.enter(box, text)
        assert hand.project.surfaces[0].size_m == size_m


def test_a_placed_window_replaces_the_one_a_new_project_starts_with(window):
    window.document.reset(new_project(), None)
    tool = WindowTool(Board(window.document, window))
    tool.press((20.0, 5.0))
    assert [(each.name, each.size_m) for each in window.document.project.surfaces] == [("Window", (1.5, 1.2))]
    tool.press((30.0, 5.0))
    assert len(window.document.project.surfaces) == 2
