"""The ground, buildings of meshes and the list of problems, by clicking and typing."""

import numpy as np
import pytest

from sunchart.core.site.shapes import shape_of
from sunchart.gui.dropped import take_files
from sunchart.gui.forms.horizon.terrain_dialog import TerrainDialog
from sunchart.gui.forms.starters import new_project
from sunchart.gui.importing.dialog import ImportDialog
from tests.builders import box, mesh_of, project, surface
from tests.files.test_terrain import SITE, landscape
from tests.gui.test_plan import HOUSE, Hand

WINDOW = surface(at=(0, 0, 1.5), floors=3, floor_height_m=3, size_m=(2, 1.2))
TOWER_OBJ = "".join(
    f"o {name}\n"
    + "".join(f"v {x * half} {y * half} {z}\n" for z in span for x, y in [(-1, -1), (1, -1), (1, 1), (-1, 1)])
    + "f -8 -7 -3 -4\nf -7 -6 -2 -3\nf -6 -5 -1 -2\nf -5 -8 -4 -1\nf -4 -3 -2 -1\n"
    for name, half, span in [("Podium", 14, (0, 8)), ("Tower", 8, (8, 50))]
)


def test_a_slope_and_spot_heights_are_typed_and_a_level_is_typed_over(window, user):
    document = window.document
    document.reset(before := project(HOUSE, surfaces=[WINDOW]), None)
    form = window.inputs.open("horizon").ground
    user.choose(form.kind.box, "An even slope")
    user.enter(form.slope.box, "20")
    assert (document.project.obstacles[0].top_m, document.project.surfaces[0].position_m[2]) == (10, 2.5)
    user.choose(form.kind.box, "Spot heights")
    user.paste(form.spots.view, "-50\t0\t70\n50\t0\t70\n0\t50\t60\n")
    assert (document.project.site.elevation_m, document.project.obstacles[0].top_m) == (70, 8)
    document.select_obstacle(0)
    editor = window.inputs.open("obstacles").editor
    assert editor.level.box.placeholderText() == "69 (mean ground)"
    user.enter(editor.level.box, "70.5")
    assert (document.project.obstacles[0].top_m, editor.heights.boxes[1].text()) == (9.5, "9")
    document.undo_stack.setIndex(0)
    assert (document.project.ground, document.project.obstacles[0].top_m) == (before.ground, 9)


@pytest.mark.parametrize("way", ["menu", "drop"])
def test_terrain_is_imported_in_one_undo_step(window, user, qtbot, monkeypatch, tmp_path, way):
    def run(dialog):
        dialog.show()
        qtbot.waitUntil(dialog.use_button.isEnabled, timeout=60_000)
        dialog.use_button.click()
        return dialog.result()

    monkeypatch.setattr(TerrainDialog, "exec", run)
    user.file = landscape(tmp_path / "dem.tif", lambda azimuth, distance: 300 + distance * np.cos(azimuth) / 5, 5)
    window.document.reset(project(HOUSE, at=SITE), None)
    window.import_terrain() if way == "menu" else take_files(window, [user.file])
    assert window.document.project.obstacles[0].top_m == pytest.approx(10, abs=0.01)
    window.document.undo_stack.undo()
    assert window.document.project.ground.is_level


def test_a_mesh_takes_a_window_and_a_collector_by_a_click_and_carries_them(window, qtbot):
    hand = Hand(window, qtbot)
    hand.document.edit(hand.project.with_parts(obstacles=[mesh_of(HOUSE, (2, 3, 0), 90)]), "As a mesh")
    assert hand.place("Window", (3, -0.3)).position_m == pytest.approx((3, 0, 1.5), abs=0.3)
    assert hand.place("Collector", (-5, 5)).position_m[2] == 9.5
    before = [each.position_m[0] for each in hand.project.surfaces]
    hand.drag((6, 7), (16, 7))
    assert [each.position_m[0] - 10 for each in hand.project.surfaces] == pytest.approx(before, abs=0.01)


def test_a_model_is_asked_its_place_and_is_dragged_and_raised_whole(window, user, qtbot, monkeypatch, tmp_path):
    def run(dialog):
        dialog.show()
        qtbot.waitUntil(lambda: "where on Earth" in dialog.warnings.text(), timeout=20_000)
        assert not dialog.import_button.isEnabled()
        qtbot.keyClicks(dialog.whereabouts.box, "38.72, -9.14")
        qtbot.waitUntil(dialog.import_button.isEnabled, timeout=20_000)
        dialog.import_button.click()
        return dialog.result()

    monkeypatch.setattr(ImportDialog, "exec", run)
    hand = Hand(window, qtbot)
    window.document.reset(new_project(), None)
    (tmp_path / "tower.obj").write_text(TOWER_OBJ)
    window.import_buildings(tmp_path / "tower.obj")
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    assert (hand.project.site.timezone, hand.board.selection.obstacles) == ("Europe/Lisbon", {0, 1})
    hand.drag((2, 2), (12, 2))
    user.enter(window.inputs.open("obstacles").editor.whole_height.box, "35")
    podium, tower = map(shape_of, hand.project.obstacles)
    assert (podium.top_m, tower.top_m, tower.outline.centroid.x) == pytest.approx((8, 35, podium.outline.centroid.x))
    assert podium.outline.centroid.x == pytest.approx(10, abs=1)


def test_a_balcony_and_a_recess_are_added_on_the_form(window, user):
    window.document.reset(project(HOUSE, surfaces=[WINDOW]), None)
    form = window.inputs.open("surfaces").form
    user.click(form.fitting_buttons["balcony"])
    user.enter(form.recess.box, "0.3")
    user.enter(form.position.boxes[0], "4")
    (own,), (_, balcony) = window.document.project.surfaces, window.document.project.obstacles
    assert (own.recess_m, balcony.host, shape_of(balcony).outline.centroid.x) == (0.3, own.id, pytest.approx(4))


def test_a_click_on_a_problem_goes_to_its_cause(window, user, qtbot):
    indoors = surface(at=(0, 5, 2), name="indoors")
    window.document.reset(project(HOUSE, box(30, 0, 40, 9, 50, 40, name="cloud"), surfaces=[WINDOW, indoors]), None)
    bar = window.problems
    qtbot.waitUntil(lambda: bar.is_current, timeout=20_000)
    user.click(bar.worst)
    assert (window.inputs.current_key, window.document.surface.name) == ("surfaces", "indoors")
    user.click(bar.all_button)
    user.click(bar.list.viewport(), pos=bar.list.visualItemRect(bar.list.item(1)).center())
    assert (window.inputs.current_key, window.document.obstacle.name) == ("obstacles", "cloud")
    window.document.edit(window.document.project.with_parts(surfaces=[WINDOW]), "Remove")
    qtbot.waitUntil(lambda: bar.worst.text().startswith("Warning: Hanging"), timeout=20_000)
