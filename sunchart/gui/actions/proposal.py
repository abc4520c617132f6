"""The action that leads from a building to verdicts. It is one undo step, and returns words to show."""

from collections.abc import Collection

from sunchart.core.editing.buildings import with_proposed
from sunchart.core.editing.first_window import without_any_first_window
from sunchart.core.i18n import tr
from sunchart.core.problems.problem import names_text
from sunchart.core.site.links import links_of
from sunchart.gui.document import Document


def mark_as_proposed(document: Document, selected: Collection[int] = ()) -> str:
    """The buildings selected in the plan, or else the current obstacle's."""
    chosen = sorted(selected) or ([] if document.obstacle_index is None else [document.obstacle_index])
    if not chosen:
        return tr("Draw or select a building first.")
    names = [links_of(document.project).building_of(index).name for index in chosen]
    told = tr("Now proposed: {names}.").format(names=names_text(names))
    project, cleared = with_proposed(without_any_first_window(document.project), chosen)
    document.edit(project, tr("Mark as proposed"))
    if cleared:
        told += " " + tr("Buildings under it, now to be demolished: {count}.").format(count=cleared)
    return told
