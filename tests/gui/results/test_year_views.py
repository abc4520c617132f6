from PySide6.QtCore import QPointF, Qt

from sunchart import Tree


def test_a_click_on_the_orientation_picture_turns_the_surface(window, shown, user):
    user.click(window.results.picker.buttons["year"])
    assert shown("orientation").chart.click(None) is None  # a window in a wall cannot be turned
    project = window.document.project
    free = project.surfaces[0].edited(host="ground", position_m=(0, 0, 60), floors=1)
    window.document.edit(project.with_parts(surfaces=[free]), "Stand it on a mast")
    chart, view = shown("orientation").chart, window.results.chart_view
    view.repaint()
    user.click(view, pos=QPointF(*chart._axes.points(250, 60)).toPoint())
    assert abs(window.document.surface.azimuth_deg - 250) <= 1 and window.document.surface.tilt_deg == 60
    user.choose(window.results.options.boxes["season"], "December")
    winter = shown().chart.best
    user.click(window.results.options.action_button)
    assert window.document.surface.tilt_deg == winter.tilt_deg > chart.best.tilt_deg


def test_a_horizon_is_drawn_on_the_sun_chart_in_one_undo_step(qtbot, window, shown, user):
    chart, view = shown("waldram").chart, window.results.chart_view
    user.click(window.results.options.draw_button)
    view.repaint()
    first, *rest = (QPointF(*chart.point(*at)).toPoint() for at in [(100.0, 10.0), (150.0, 30.0), (200.0, 10.0)])
    qtbot.mousePress(view, Qt.MouseButton.LeftButton, pos=first)
    for point in rest:
        qtbot.mouseMove(view, point)
    qtbot.mouseRelease(view, Qt.MouseButton.LeftButton, pos=rest[-1])
    assert abs(dict(window.document.project.horizon.points_deg)[150] - 30) < 0.5
    assert window.document.undo_stack.count() == 1


def test_a_tree_and_a_tariff_cost_money(window, shown, user):
    shown("yield")
    user.enter(window.inputs.open("pv").tariff.box, "150")
    before = shown().table.rows[0][-1]
    tab = window.inputs.open("obstacles")
    user.click(tab.add_buttons[Tree])
    user.click(tab.editor.months.boxes[0], pos=tab.editor.months.boxes[0].rect().center())
    assert 1 in window.document.obstacle.months_in_leaf
    assert shown().table.rows[0][-1] > before > 0


def test_sams_table_is_exported(window, shown, user, tmp_path):
    shown("shade-table")
    user.file = tmp_path / "hours.csv"
    window.results.exports.attachments[1].trigger()
    assert "100" in user.file.read_text()
