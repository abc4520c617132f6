"""Importing and exporting the window schedule. Each gives back what to tell the user."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from sunchart.core.i18n import tr
from sunchart.core.progress import Progress
from sunchart.core.project import Surface
from sunchart.files.writing.atomic import write_atomically
from sunchart.gui import dialogs
from sunchart.gui.background import wait_for
from sunchart.gui.document import Document

SCHEDULE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")


def import_windows(parent: QWidget, document: Document, path: Path | None = None) -> str:
    from sunchart.files.windows.importing import import_schedule

    title, project = tr("Import a window schedule"), document.project
    kinds = tr("Window schedules ({patterns})").format(patterns=dialogs.patterns(SCHEDULE_SUFFIXES))
    if not (chosen := path or dialogs.file_to_open(parent, title, kinds, document.folder)):
        return ""
    with dialogs.reporting(parent, tr("No windows were imported.")):
        if found := wait_for(parent, tr("Reading the files…"), lambda step: import_schedule(chosen, project, step)):
            document.edit(found.project, title)
            document.select_surface(len(found.project.surfaces) - 1)
            if found.notes:  # too much for the status bar, and they bear on the figures
                box = dialogs.message_box(
                    parent, QMessageBox.Icon.Information, "\n\n".join([found.summary, *found.notes])
                )
                box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
                box.open()
            return found.summary
    return ""


def export_windows(parent: QWidget, document: Document) -> str:
    from sunchart.files.window_schedule import count_windows, schedule_bytes

    project = document.project

    def gather(progress: Progress) -> tuple[list[Surface], bytes]:
        from sunchart.reports.rights.memory import judged_surfaces

        surfaces = judged_surfaces(project, progress)
        return surfaces, schedule_bytes(project, surfaces)

    suggestion = document.folder / f"{tr('{name} windows').format(name=document.stem)}.csv"
    kinds = tr("Window schedules ({patterns})").format(patterns="*.csv")
    if not (path := dialogs.file_to_save(parent, tr("Export the window schedule"), kinds, suggestion)):
        return ""
    with dialogs.reporting(parent, tr("The schedule was not exported.")):
        if gathered := wait_for(parent, tr("Working"), gather):
            surfaces, data = gathered
            write_atomically(path, data)
            assumed = count_windows(each for each in surfaces if each.place_assumed)
            words = tr("Windows exported: {windows}, of which assumed: {assumed}.")
            return words.format(windows=count_windows(surfaces), assumed=assumed)
    return ""
