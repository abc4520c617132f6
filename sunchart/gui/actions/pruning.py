"""Removing the modules with the lowest TSRF, as one undo step."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from sunchart.core.editing.array_modules import Module, Pruned
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress
from sunchart.core.project import Floor, Project
from sunchart.gui.background import run_with_progress
from sunchart.gui.document import Document
from sunchart.gui.forms.starters import modules_text

Rule = Callable[[Project, dict[Module, float]], Pruned]


def prune(parent: QWidget, document: Document, indices: Sequence[int], rule: Rule) -> str:
    """Returns words for the user, or raises `InputError`. Cancelling changes nothing."""
    project = document.project
    tsrf_pct = run_with_progress(
        parent, tr("Judging each module…"), lambda progress: _tsrf_pct(project, indices, progress)
    )
    if tsrf_pct is None:
        return ""
    if document.project is not project:  # edited before the progress window appeared
        raise InputError(tr("The project changed meanwhile. Try again."))
    pruned = rule(project, tsrf_pct)
    if not pruned.gone:
        return tr("No module was removed. The lowest TSRF is {lowest:.1f} %.").format(lowest=min(tsrf_pct.values()))
    document.edit(pruned.project, tr("Prune modules"))
    words = [
        tr("Removed {gone:,} of {count:,}. The system now has {modules}.").format(
            gone=pruned.gone, count=len(tsrf_pct), modules=modules_text(pruned.project.surfaces)
        ),
        *(tr("“{name}” lost every module and was deleted.").format(name=name) for name in pruned.emptied),
    ]
    climate = project.climate_in_force
    if not (climate.weather_file or climate.monthly_ghi):
        words.append(tr("With no weather, they were judged under a clear sky."))
    return " ".join(words)


def _tsrf_pct(project: Project, indices: Sequence[int], progress: Progress) -> dict[Module, float]:
    from sunchart.core.problems.void import with_results
    from sunchart.core.studies.year import study_year_floors
    from sunchart.files.weather import weather_of

    floors = [Floor(index, 1) for index in indices]
    kept = with_results(project, floors)[0]
    if missing := [floor for floor in floors if floor not in kept]:
        reason = tr("“{name}” has no result. Mend the problem that is shown for it first.")
        raise InputError(reason.format(name=project.surfaces[missing[0].surface_index].name))
    found = {}
    for floor in study_year_floors(project, weather_of(project), floors, progress).surfaces:
        assert floor.modules
        for number, own_pct in zip(floor.modules.numbers.tolist(), floor.modules.tsrf_pct.tolist(), strict=True):
            found[floor.surface_index, number] = own_pct
    return found
