"""The slow part of showing a project, done off the window's thread."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, unwatched
from sunchart.core.project import Mesh, Project
from sunchart.core.site.attaching import attached
from sunchart.core.site.shapes import shape_of
from sunchart.files.project_file import load_project
from sunchart.gui.background import wait_for

_QUICK_BYTES = 100_000


def prepared(project: Project, progress: Progress = unwatched) -> Project:
    """With its ids and hosts, and with its ground and meshes indexed, so that the plan draws at once."""
    meshes = [each for each in project.obstacles if isinstance(each, Mesh)]
    for done, mesh in enumerate(meshes):
        progress(done / len(meshes))
        shape_of(mesh).outline  # noqa: B018 (it is remembered)
    if not project.ground.is_level:
        from sunchart.core.geometry.ground import surface_of

        surface_of(project.ground).height_at_m((0, 0))
    return attached(project)


def is_quick_to_open(path: Path) -> bool:
    try:
        return path.stat().st_size <= _QUICK_BYTES
    except OSError:
        return True  # opening it says why


def opened(parent: QWidget, path: Path) -> Project | None:
    """None if the user cancels."""
    if is_quick_to_open(path):
        return load_project(path)
    return wait_for(
        parent, tr("Opening {file}…").format(file=path.name), lambda progress: prepared(load_project(path), progress)
    )
