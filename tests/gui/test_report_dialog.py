import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QImage
from PySide6.QtWidgets import QApplication

from sunchart import load_example
from sunchart.core.project import Floor
from sunchart.gui.results.report_dialog import ReportDialog, export_pdf


def test_a_report_is_exported_and_the_firm_remembered(window, user, tmp_path):
    logo = QImage(60, 20, QImage.Format.Format_RGB32)
    logo.fill(Qt.GlobalColor.blue)
    logo.save(str(tmp_path / "logo.png"))

    def fill_in():
        dialog = QApplication.activeModalWidget()
        user.type(dialog.firm, "The firm")
        user.type(dialog.client, "The client")
        user.choose(dialog.paper, "Letter")
        user.file = tmp_path / "logo.png"
        user.click(dialog.choose_logo)
        user.file = tmp_path / "report.pdf"
        dialog.export.click()

    QTimer.singleShot(0, fill_in)
    export_pdf(window)
    assert user.file.read_bytes().startswith(b"%PDF") and not user.problems
    report = window.document.project.report
    assert (report.firm, report.client, report.paper, bool(report.logo)) == ("The firm", "The client", "Letter", True)
    window.files.new()
    assert window.document.project.report == report.edited(client="")


def test_cancel_changes_nothing(window):
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().reject())
    export_pdf(window)
    assert window.document.undo_stack.isClean()


@pytest.mark.parametrize(("group", "layout"), [("rights", "rights"), ("year", "shade")])
def test_the_layout_follows_the_group(window, group, layout):
    project = load_example("tower")
    assert ReportDialog(window, project, project.report, group).chosen_layout == layout


def test_the_appendix_is_offered_for_rights_and_starts_off(window):
    project = load_example("tower")
    dialog = ReportDialog(window, project, project.report, "rights")
    assert dialog.appendix.isVisibleTo(dialog) and not dialog.settings.appendix
    dialog.appendix.click()
    assert ReportDialog(window, project, dialog.settings, "rights").settings.appendix
    dialog.kind.setCurrentIndex(1)
    assert not dialog.appendix.isVisibleTo(dialog)


def test_a_shade_study_needs_a_surface(window):
    project = load_example()
    dialog = ReportDialog(window, project, project.report, "year")
    assert dialog.floors == [Floor(1, 1)] and dialog.export.isEnabled()
    dialog.surfaces.item(1).setCheckState(Qt.CheckState.Unchecked)
    assert not dialog.export.isEnabled()


def test_the_tower_opens_on_its_verdicts(window):
    next(action for action in window.findChildren(QAction) if "&tower" in action.text()).trigger()
    assert window.document.project.has_proposal and window.results.view.key == "verdicts"
