"""Dropping a scan on the window, correcting it, and cutting it out."""

import pytest
from PySide6.QtGui import QAction

from sunchart.core.project import Tree
from sunchart.gui.dropped import take_files
from sunchart.gui.scans.dialog import ScanDialog
from tests import scans
from tests.builders import box


@pytest.fixture
def answer(qtbot, monkeypatch):
    """Runs the steps in place of the dialog's own loop."""

    def answer(steps):
        def run(dialog):
            dialog.show()
            dialog.activateWindow()
            qtbot.waitUntil(dialog.isActiveWindow)
            steps(dialog)
            return dialog.result()

        monkeypatch.setattr(ScanDialog, "exec", run)

    return answer


def test_a_cloud_without_a_system_is_asked_about_imported_and_cut_out(window, user, qtbot, answer, tmp_path):
    def steps(dialog):
        qtbot.waitUntil(lambda: "no coordinate system" in dialog.warnings.text(), timeout=20_000)
        assert not dialog.import_button.isEnabled()
        user.type(dialog.crs, "32631")
        qtbot.waitUntil(dialog.import_button.isEnabled, timeout=30_000)
        dialog.months[0].click()
        qtbot.waitUntil(dialog.import_button.isEnabled, timeout=20_000)
        user.click(dialog.import_button)

    answer(steps)
    take_files(window, [scans.written(tmp_path, "a.las", scans.las(scans.points(per_m2=4), crs=None))])
    document = window.document
    assert document.project.site.timezone == "Europe/Paris"
    assert [each.months_in_leaf[:2] for each in document.project.obstacles if isinstance(each, Tree)] == [(1, 4)]

    proposal = box(-2, -22, 6, -15, 4, status="proposed")
    document.edit(document.project.with_parts(obstacles=[*document.project.obstacles, proposal]), "Draw")
    uncut = document.project
    next(each for each in window.findChildren(QAction) if "scan out under" in each.text()).trigger()
    assert document.project.obstacles[-1].status == "demolished"
    document.undo_stack.undo()
    assert document.project == uncut and not user.problems


def test_a_surface_model_chosen_as_terrain_is_offered_as_what_it_is(window, user, qtbot, answer, tmp_path):
    def steps(dialog):
        assert dialog.roles.choices[0].currentText() == "Surface model"
        user.choose(dialog.roles.choices[0], "Ground model")
        assert dialog.import_button.text() == "Continue as terrain"
        user.choose(dialog.roles.choices[0], "Surface model")
        user.file = scans.written(tmp_path, "b.tif", scans.geotiff(lambda x, y: 80 + 0.1 * x, 30, 5))
        user.click(dialog.roles.add_button)
        qtbot.waitUntil(dialog.import_button.isEnabled, timeout=30_000)
        assert "count from the ground" in dialog.assumptions.text()
        user.click(dialog.import_button)

    answer(steps)
    window.import_terrain(scans.written(tmp_path, "a.tif", scans.geotiff(scans.tops_m)))
    project = window.document.project
    assert (len(project.obstacles), project.ground.terrain.source, project.site.elevation_m) == (2, "b.tif", 80)
