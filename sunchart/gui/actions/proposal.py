"""The two actions that lead from a building to verdicts. Each is one undo step, and returns words to show."""

from collections.abc import Collection

from PySide6.QtWidgets import QWidget

from sunchart.core.editing.buildings import with_proposed
from sunchart.core.editing.first_window import without_any_first_window
from sunchart.core.editing.selection import Parts, added
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.problems.problem import names_text
from sunchart.core.site.links import links_of
from sunchart.gui.background import run_with_progress
from sunchart.gui.document import Document
from sunchart.gui.study_date import date_in_force


def mark_as_proposed(document: Document, selected: Collection[int] = ()) -> str:
    """The buildings selected in the plan, or else the current obstacle's."""
    chosen = sorted(selected) or ([] if document.obstacle_index is None else [document.obstacle_index])
    if not chosen:
        return tr("Draw or select a building first.")
    names = [links_of(document.project).building_of(index).name for index in chosen]
    told = tr("Now proposed: {names}.").format(names=names_text(names))
    project, cleared = with_proposed(document.project, chosen)
    document.edit(project, tr("Mark as proposed"))
    if cleared:
        told += " " + tr("Buildings under it, now to be demolished: {count}.").format(count=cleared)
    return told


def put_windows_on_neighbours(parent: QWidget, document: Document) -> str:
    from sunchart.core.editing.neighbours import neighbours_windows
    from sunchart.core.rights.gauges import rule_date
    from sunchart.files.rules import rule_of

    project = without_any_first_window(document.project)
    dates = [rule_date(project.site, date_in_force(project).year, day) for day in rule_of(project).dates]
    try:
        found = run_with_progress(parent, tr("Looking for facades…"), lambda _: neighbours_windows(project, dates))
    except InputError as error:
        return str(error)
    if found is None:
        return ""
    if not found.surfaces:
        return tr("The proposal shades no building’s facade that is still without windows.")
    document.edit(added(project, Parts(surfaces=found.surfaces))[0], tr("Put windows on the neighbours"))
    told = tr("Windows added, at assumed places: {count}.").format(count=found.windows)
    if found.left_out:
        words = tr("Left out, on facades that are shaded less: {count}. Do it again to add more.")
        told += " " + words.format(count=found.left_out)
    return told
