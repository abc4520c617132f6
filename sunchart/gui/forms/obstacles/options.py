"""Design options, as the Obstacles tab edits them."""

from collections.abc import Sequence
from itertools import count

from sunchart.core.editing.buildings import with_state
from sunchart.core.editing.selection import added, parts_of
from sunchart.core.i18n import tr
from sunchart.core.project import Obstacle, Project
from sunchart.core.site.links import Selection, links_of


def status_names() -> dict[str, str]:
    """As in `charts.wording`, which would import numpy before the first window."""
    return {"existing": tr("Existing"), "proposed": tr("Proposed"), "demolished": tr("To be demolished")}


def status_tag(obstacle: Obstacle) -> str:
    """For the list. An existing obstacle has none."""
    if obstacle.status == "existing":
        return ""
    word = status_names()[obstacle.status]
    return tr("{status}, {option}").format(status=word, option=obstacle.option) if obstacle.option else word


def may_start_option(project: Project, rows: Sequence[int]) -> bool:
    """Not from what several options share: it would stand in the new one too, beside its copy."""
    chosen = [project.obstacles[row] for row in rows]
    if not chosen or any(each.status != "proposed" for each in chosen):
        return False
    return all(each.option for each in chosen) or not project.options


def with_new_option(project: Project, rows: Sequence[int]) -> Project:
    """Copies go into a new option, which is shown. Originals that had no option become the first."""
    taken = {each.option for each in project.obstacles}
    names = (name for number in count(1) if (name := tr("Option {number}").format(number=number)) not in taken)
    whole = links_of(project).with_whole_buildings(Selection.of(rows))
    if loose := [row for row in rows if not project.obstacles[row].option]:
        project = with_state(project, loose, option=next(names))
    option = next(names)
    project, copies = added(project, parts_of(project, whole))
    return with_state(project, copies.obstacles, option=option).in_state("after", option)
