"""Yield against the distance between racks."""

from dataclasses import dataclass

import numpy as np

from sunchart.core.arrays import Floats, Ints
from sunchart.core.editing.arrays import with_rack_pitch
from sunchart.core.errors import InputError, NoResult
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, part_of, unwatched
from sunchart.core.project import Floor, ModuleArray, Project, Surface
from sunchart.core.pv.layout import layout_of
from sunchart.core.pv.system import ArrayYear, SystemYear
from sunchart.core.studies.year import floor_years

_COVERAGES = (0.9, 0.8, 0.7, 0.6, 0.5, 0.45, 0.4, 0.35, 0.3, 0.25)
_MOST_COLUMNS = 12


@dataclass(frozen=True, eq=False)
class SpacingCurve:
    """By rising pitch, as the array would be laid out. A filled one gains or loses racks."""

    pitch_m: Floats
    racks: Ints
    coverage: Floats  # the ground coverage ratio: a rack's height up its slope, over the pitch
    kwh_per_kwp: Floats
    total_kwh: Floats
    present: int  # the index of the array's own pitch


def spacing_curve(system: SystemYear, surface_index: int, progress: Progress = unwatched) -> SpacingCurve:
    """The rows' shade on each other is worked out for each pitch. All other shade is taken to stay as it is."""
    rows = [row for row, each in enumerate(system.arrays) if each.floor.surface_index == surface_index]
    if not rows or system.arrays[rows[0]].array.racks == 1:
        raise NoResult(tr("Row spacing needs an array with more than one rack."))
    year = system.arrays[rows[0]]
    array, present_m = year.array, year.array.rack_pitch_m or 0
    others_m = np.round(array.rack_size_m[1] / np.array(_COVERAGES), 2)
    pitches_m = np.sort(np.r_[present_m, others_m[np.abs(others_m / present_m - 1) > 0.03]])
    laid = {
        pitch_m: array if pitch_m == present_m else _laid_out(system, surface_index, pitch_m)
        for pitch_m in pitches_m.tolist()
    }
    pitches_m = np.array([pitch_m for pitch_m, each in laid.items() if each])
    racks = np.array([each.racks for each in laid.values() if each])
    kept = [
        _kept_behind_a_rack(year, float(pitch_m), part_of(progress, done, len(pitches_m)))
        for done, pitch_m in enumerate(pitches_m)
    ]
    mean_kept, present = (1 + (racks - 1) * np.array(kept)) / racks, int(np.searchsorted(pitches_m, present_m))
    kwh_per_kwp = (
        system.light.kwh(system.output.by_array_w[rows[0]]) / array.capacity_kwp * mean_kept / mean_kept[present]
    )
    total_kwh = kwh_per_kwp * [each.capacity_kwp for each in laid.values() if each]
    return SpacingCurve(pitches_m, racks, array.rack_size_m[1] / pitches_m, kwh_per_kwp, total_kwh, present)


def _laid_out(system: SystemYear, surface_index: int, pitch_m: float) -> ModuleArray | None:
    try:
        return with_rack_pitch(system.project, surface_index, pitch_m).surfaces[surface_index].array
    except InputError:  # the racks would overlap, or be too many
        return None


def _kept_behind_a_rack(year: ArrayYear, pitch_m: float, progress: Progress) -> float:
    """The share of its unshaded yield that the middle of a rack keeps, with one rack in front and one behind."""
    project, surface, array = year.floor.project, year.floor.surface, year.array
    rises_m = array.rack_rises_m or (0, 0)
    slope = (rises_m[-1] - rises_m[0]) / ((array.racks - 1) * (array.rack_pitch_m or 1))
    step_m = pitch_m * (layout_of(surface).behind + np.array([0, 0, slope]))
    whole = array.edited(racks=1, rack_rises_m=(), no_room=(), removed=(), strings=(), mounting=year.mounting)

    def rack(steps: int, columns: int) -> Surface:
        position_m = (steps * step_m).tolist()
        return surface.edited(id="", host="", position_m=position_m, array=whole.edited(columns=columns))

    racks = [rack(0, min(array.columns, _MOST_COLUMNS)), rack(-1, array.columns), rack(1, array.columns)]
    field = Project(
        site=project.site, climate=project.climate, pv=project.pv.edited(inverter_kw=None), surfaces=tuple(racks)
    )
    (floor,) = floor_years(field, year.floor.light, [Floor(0, 1)], progress)
    alone = SystemYear(field, floor.light, (ArrayYear(floor),))
    return alone.ac_kwh / (alone.open_kwh or 1)
