"""Whether sunlight rules have anything to say about a project. It is light, since the window asks at its start."""

from sunchart.core.project import Project


def assumes_windows(project: Project) -> bool:
    return project.rights.assume_windows and project.has_proposal


def has_windows_to_judge(project: Project) -> bool:
    return assumes_windows(project) or any(surface.assessed for surface in project.surfaces)
