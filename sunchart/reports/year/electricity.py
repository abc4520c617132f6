"""Which surfaces are given electricity, and what must be said about it. No Qt."""

from collections.abc import Iterable, Sequence

from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, part_of, unwatched
from sunchart.core.project import Project, Surface
from sunchart.core.pv.system import system_year
from sunchart.core.studies.pv_yield import Yield, mounts_offered, yield_of
from sunchart.core.studies.year import FloorYear, YearStudy
from sunchart.core.words import mismatch_note


def gives_electricity(project: Project, surface: Surface) -> bool:
    """Beside arrays, a surface with neither modules nor a capacity is a thermal collector or a window."""
    return bool(surface.array or surface.capacity_kwp) or not any(each.array for each in project.surfaces)


def own_yields(study: YearStudy, progress: Progress = unwatched) -> list[Yield | None]:
    if any(floor.surface.array for floor in study.surfaces):
        system_year(study.project, study.light, part_of(progress, 0, 2))
    yields = []
    for done, floor in enumerate(study.surfaces):
        part_of(progress, 1, 2)(done / len(study.surfaces))
        yields.append(yield_of(floor) if gives_electricity(study.project, floor.surface) else None)
    return yields


def total_yield(study: YearStudy, yields: Sequence[Yield | None]) -> Yield | None:
    """Of the collectors, if there are several."""
    pairs = zip((floor.surface for floor in study.surfaces), yields, strict=True)
    own = [each for surface, each in pairs if each and (surface.is_collector or surface.capacity_kwp)]
    if len(own) < 2:
        return None
    open_kwh, shaded_kwh = sum(each.open_kwh for each in own), sum(each.shaded_kwh for each in own)
    return Yield(own[0].pv, open_kwh, shaded_kwh, own[0].whole_year, sum(each.capacity_kwp for each in own))


def mismatch_notes(project: Project, surfaces: Iterable[Surface]) -> list[str]:
    """Only an array has its mismatch worked out."""
    own = [each for each in surfaces if gives_electricity(project, each)]
    if all(each.array for each in own):
        return []
    if any(each.array for each in own):
        return [tr("Electrical mismatch is modelled only on the surfaces that have modules.")]
    return [mismatch_note()]


def tracker_notes(floor: FloorYear) -> list[str]:
    if not (array := floor.surface.array) or len(mounts_offered(floor)) == 1:
        return []
    rows = tr("Rows of trackers cover the same ground, and backtrack out of each other's shade.")
    return [
        tr("The fixed figure includes electrical mismatch; the trackers' leave it out."),
        *[rows] * (array.racks > 1),
    ]
