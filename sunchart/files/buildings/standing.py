"""Imported buildings: which parts belong together, and how they come to stand on the project's ground."""

import zlib
from collections.abc import Sequence

import numpy as np

from sunchart.core.editing.drawn_heights import (
    at_drawn_heights,
    lowest_base_m,
    with_drawn_bases,
    without_abandoned_heights,
)
from sunchart.core.editing.grounding import fitting_rise_m
from sunchart.core.editing.selection import Parts, added
from sunchart.core.project import Building, Ground, Obstacle, Part, Project
from sunchart.core.site.attaching import attached
from sunchart.core.site.guessing import groups_of, is_fixed_to, is_sheet, lies_within
from sunchart.core.site.levels import following_ground, with_grounding_stated, with_levels_raised
from sunchart.core.site.links import links_of
from sunchart.core.site.neighbourhood import Neighbourhood
from sunchart.core.site.shapes import shape_of
from sunchart.core.site.standing import SLAB_M

_STOREY_M = 2.4


def building_id(part: Part) -> str:
    """Made from its shape, so that two imports put into one project by a script do not share ids."""
    return f"import-{zlib.crc32(repr((part.name, shape_of(part).bounds_m)).encode()):08x}"


def as_buildings(parts: Sequence[Part], name: str, apart: set[int]) -> list[Part]:
    """A model's pieces that stand on or in each other are one building.

    If the buildings' bases differ, each keeps its own. The pieces in `apart` are terrain, which everything stands on.
    """
    around, found = Neighbourhood(parts), list(parts)
    shapes, loose = (
        around.shapes,
        [index for index, part in enumerate(parts) if part.building is None and index not in apart],
    )
    touching = around.pairs(0.05)
    fittings = {a for a, b in touching if b not in apart and is_fixed_to(shapes[a], shapes[b])}  # they get a host
    loose = [index for index in loose if index not in fittings]
    joinable = set(loose)
    pairs = [(a, b) for a, b in touching if {a, b} <= joinable and not is_sheet(shapes[b])]
    pairs = [(a, b) for a, b in pairs if lies_within(shapes[a], shapes[b])]
    groups = groups_of([*pairs, *((index, index) for index in loose)])
    bases_m = [min(shapes[index].base_m for index in group) for group in groups]
    tall_m = [
        base_m
        for base_m, group in zip(bases_m, groups, strict=True)
        if max(shapes[n].top_m for n in group) - base_m >= _STOREY_M
    ]
    keeps_levels = bool(apart) or (len(tall_m) > 1 and np.ptp(np.percentile(tall_m, [10, 90])) > SLAB_M)
    for group, base_m in zip(groups, bases_m, strict=True):
        facts: dict[str, object] = {"level_m": base_m} if keeps_levels else {}
        if len(group) > 1:
            facts |= {"id": building_id(parts[group[0]]), "name": name if len(groups) == 1 else ""}
        for index in group if facts else ():
            found[index] = parts[index].model_copy(update={"building": Building.checked(**facts)})
    for index in apart:
        found[index] = parts[index].model_copy(
            update={"building": Building(level_m=shapes[index].base_m), "grounded": False}
        )
    return found


def with_imported(project: Project, obstacles: Sequence[Obstacle], datum_m: float | None) -> tuple[Project, bool]:
    """They were read as if on level ground at 0. `datum_m` is the file's own height there, if it has heights.

    Also tells whether any of them stands at its file's own height.
    """
    own = attached(project.with_parts(obstacles=obstacles, surfaces=()))  # nothing new is fixed to anything old
    # A city model's reader has noted which of its buildings have heights above the sea.
    is_from_sea = any(isinstance(each, Part) and _drawn_base_m(each) is not None for each in obstacles)
    if datum_m is not None and is_from_sea and project.ground == Ground():
        project, own = _in_one_datum(project, own, datum_m)
    elif datum_m is not None and not is_from_sea:
        buildings = links_of(own).buildings()
        bases_m = [round(lowest_base_m(own, parts) + datum_m, 4) for parts in buildings]
        if len(buildings) == 1 or any(abs(base_m) > SLAB_M for base_m in bases_m):  # else a town drawn flat
            own = with_drawn_bases(own, buildings, bases_m)
    level, new = added(
        without_abandoned_heights(project).model_copy(update={"ground": Ground()}), Parts(own.obstacles), rename=False
    )
    if project.ground == Ground():
        return level, False
    level = with_grounding_stated(level, new.obstacles)
    after, links = level.model_copy(update={"ground": project.ground}), links_of(level)
    new_buildings = (parts for parts in links.buildings() if parts[0] in new.obstacles)
    if typed := [parts for parts in new_buildings if links.typed_level_m(parts[0]) is not None]:
        rise_m = fitting_rise_m(after, typed, [links.typed_level_m(parts[0]) or 0.0 for parts in typed], 0.0)
        after = with_levels_raised(after, typed, [rise_m] * len(typed))
        level = after.model_copy(update={"ground": Ground()})
    placed, fitting = at_drawn_heights(following_ground(level, after, new))
    return placed, not new.obstacles.isdisjoint(fitting)


def _drawn_base_m(part: Part) -> float | None:
    return part.building.drawn_base_m if part.building else None


def _in_one_datum(project: Project, new: Project, datum_m: float) -> tuple[Project, Project]:
    """On level ground the first city model gives the site its elevation, and later ones keep their levels beside it."""
    elevation_m = project.site.elevation_m
    if not any(
        abs(drawn_m - shape_of(part).base_m - elevation_m) < 0.01
        for part in project.obstacles
        if isinstance(part, Part) and part.building and part.building.level_m is not None
        if (drawn_m := _drawn_base_m(part)) is not None
    ):
        return project.model_copy(update={"site": project.site.edited(elevation_m=datum_m)}), new
    links = links_of(new)
    typed = [parts for parts in links.buildings() if links.typed_level_m(parts[0]) is not None]
    return project, with_levels_raised(new, typed, [round(datum_m - elevation_m, 4)] * len(typed))
