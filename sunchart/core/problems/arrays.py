"""Problems of arrays and collectors."""

from collections.abc import Iterator

import numpy as np
import shapely

from sunchart.core.arrays import Bools, Floats
from sunchart.core.errors import InputError
from sunchart.core.geometry.ground import surface_of
from sunchart.core.i18n import tr
from sunchart.core.problems.problem import Problem, names_text
from sunchart.core.project import ModuleArray, Part, Project, Surface
from sunchart.core.pv.filling_room import bed_of, clear_room
from sunchart.core.pv.layout import layout_of
from sunchart.core.pv.mounts import support_of
from sunchart.core.pv.panels import overlapping
from sunchart.core.pv.wiring import trackers_of
from sunchart.core.site.links import links_of
from sunchart.core.site.roof_heights import roof_heights_m

_EDGE_M = 0.05  # a module may reach this far over a roof's edge
_SUNK_M = _SLACK_M = 0.01
_HIGHEST_M = 2.0  # of a rack's lower edge over its roof
_LONGEST_STRING = 40  # of ordinary modules: more would be over 1,500 V
_PVWATTS_LOSSES_PCT = 14


def array_problems(project: Project) -> Iterator[Problem]:
    """The project is attached."""
    surfaces = project.surfaces
    for index, surface in enumerate(surfaces):
        if surface.array:
            for words in (
                *(list(_seat_faults(project, index)) or _setback_faults(project, surface)),
                *_wiring_faults(surface.array),
            ):
                yield Problem("warning", f"“{surface.name}”: {words}", "surfaces", (index,))
    if pairs := overlapping(project):
        indices = tuple(sorted({index for pair in pairs for index in pair}))
        words = tr("These overlap, so they cannot all be built, and their total is too high: {names}.")
        if not all(surfaces[index].array for index in indices):
            words = tr(
                "These overlap, so they cannot all be built. Those without modules are taken to cast no shade: {names}."
            )
        yield Problem(
            "warning", words.format(names=names_text([surfaces[n].name for n in indices])), "surfaces", indices
        )
    pv = project.pv
    if pv.model == "pvwatts" and pv.losses_pct == _PVWATTS_LOSSES_PCT and any(each.is_collector for each in surfaces):
        words = tr(
            "The PV losses of 14 % may count shade twice: PVWatts' 14 % holds 3 % for it. Without that they are 11.4 %."
        )
        yield Problem("assumption", words, "pv")
    if pv.cost_per_wp is None and pv.other_cost > 0 and any(each.array for each in surfaces):
        words = tr("No price per Wp is given, so the fixed costs are taken as the whole cost of the system.")
        yield Problem("warning", words, "pv")
    capacity_kwp = sum(each.array.capacity_kwp for each in surfaces if each.array) or pv.capacity_kwp
    if pv.inverter_kw and not 0.5 <= capacity_kwp / pv.inverter_kw <= 2:
        words = tr("An inverter of {kw:g} kW does not suit {kwp:g} kWp of modules. Check its size.")
        yield Problem("warning", words.format(kw=pv.inverter_kw, kwp=capacity_kwp), "pv")


def _seat_faults(project: Project, index: int) -> Iterator[str]:
    surface, support = project.surfaces[index], support_of(project, index)
    layout = layout_of(surface)
    corners_m, centres_m = layout.corners_m(layout.numbers), layout.centres_m(layout.numbers)[:, None]
    inwards_m = centres_m - corners_m
    corners_m = corners_m + inwards_m * np.sqrt(2) * _EDGE_M / np.linalg.norm(inwards_m, axis=2, keepdims=True)
    host = links_of(project).host_of(surface)
    if support == "ground":
        ground, flat_m = surface_of(project.ground), corners_m.reshape(-1, 3)
        sunk = (flat_m[:, 2] < ground.heights_at_m(flat_m) - _SUNK_M).reshape(-1, 4).any(axis=1)
        yield from _counted(sunk, tr("modules that reach under the ground: {count} of {all}."))
    elif support != "wall" and host is not None and isinstance(part := project.obstacles[host], Part):
        parts = [project.obstacles[each] for each in links_of(project).parts_of(host)]
        over_m = _heights_over_roof_m(corners_m, [part, *(each for each in parts if isinstance(each, Part))])
        off = np.isnan(over_m).any(axis=1)
        yield from _counted(off, tr("modules that reach over the edge of the roof: {count} of {all}."))
        yield from _counted((over_m < -_SUNK_M).any(axis=1), tr("modules that reach into the roof: {count} of {all}."))
        if support == "flush":
            floating = ~off & (
                over_m.max(axis=1) > over_m.clip(min=0).min(initial=np.inf, where=~np.isnan(over_m)) + 0.3
            )
            yield from _counted(floating, tr("modules that are off their face of the roof: {count} of {all}."))
        elif np.nanmin(over_m, initial=np.inf) > _HIGHEST_M and not off.all():
            yield tr("it stands more than 2 m above its roof.")
    array = layout.array
    if (
        array.racks > 1
        and (array.rack_pitch_m or 0) < array.rack_size_m[1] * (layout.axes[1] @ layout.behind) - _EDGE_M
    ):
        yield tr("its racks are so close that they overlap in plan.")


def _setback_faults(project: Project, surface: Surface) -> Iterator[str]:
    """The roof, or what is on it, may have changed since it was filled."""
    layout = layout_of(surface)
    if not (layout.array.filled or layout.array.setback_m):
        return
    try:
        room = clear_room(project, bed_of(project, surface), max(layout.array.setback_m - _SLACK_M, 0), surface.id)
    except InputError:  # it is on a wall
        return
    room = room.buffer(_SLACK_M / 2)
    shapely.prepare(room)
    too_near = ~shapely.covers(
        room, shapely.convex_hull(shapely.multipoints(layout.corners_m(layout.numbers)[..., :2]))
    )
    yield from _counted(too_near, tr("modules that are inside the setback: {count} of {all}. Press “Fill again”."))


def _heights_over_roof_m(corners_m: Floats, parts: list[Part]) -> Floats:
    """Over the first of the parts that has a roof there, or NaN."""
    flat_m = corners_m.reshape(-1, 3)
    roof_m = np.full(len(flat_m), np.nan)
    for part in parts:
        if (bare := np.isnan(roof_m)).any():
            roof_m[bare] = roof_heights_m(part, flat_m[bare])
    return (flat_m[:, 2] - roof_m).reshape(-1, 4)


def _counted(at_fault: Bools | np.bool_, words: str) -> Iterator[str]:
    if at_fault.any():
        yield words.format(count=at_fault.sum(), all=at_fault.size)


def _wiring_faults(array: ModuleArray) -> Iterator[str]:
    if array.wiring != "string":
        return
    lengths = [[len(string) for string in strings] for strings in trackers_of(array)]
    if any(min(each) != max(each) for each in lengths):
        yield tr("strings of different lengths are in parallel, which loses energy even without shade.")
    if (longest := max(map(max, lengths))) > _LONGEST_STRING:
        yield tr("a string of {count:,} modules is more than any inverter takes.").format(count=longest)
