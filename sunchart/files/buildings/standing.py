"""Imported buildings: which parts belong together, and how they come to stand on the project's ground."""

import zlib
from collections.abc import Sequence

import numpy as np

from sunchart.core.editing.grounding import fitting_rise_m, with_levels_raised
from sunchart.core.editing.selection import Parts, added
from sunchart.core.project import Building, Ground, Obstacle, Part, Project
from sunchart.core.site.guessing import groups_of, is_sheet, lies_within
from sunchart.core.site.levels import following_ground, with_grounding_stated
from sunchart.core.site.links import Selection, links_of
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
    joinable = {index for index in loose if not is_sheet(shapes[index])}
    pairs = [(a, b) for a, b in around.pairs(0.05) if {a, b} <= joinable and lies_within(shapes[a], shapes[b])]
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


def with_imported(project: Project, obstacles: Sequence[Obstacle], datum_m: float | None) -> tuple[Project, Selection]:
    """They were read as if on level ground at 0. `datum_m` is the file's own height there, if it has heights."""
    level, new = added(project.model_copy(update={"ground": Ground()}), Parts(obstacles), rename=False)
    if project.ground == Ground():
        return level, new
    level = with_grounding_stated(level, new.obstacles)
    after, links = level.model_copy(update={"ground": project.ground}), links_of(level)
    buildings = [parts for parts in links.buildings() if parts[0] in new.obstacles]
    typed = [parts for parts in buildings if links.typed_level_m(parts[0]) is not None]
    as_altitude_m = [] if datum_m is None or project.ground.is_level else [round(datum_m - project.site.elevation_m, 3)]
    if not typed and as_altitude_m and buildings:  # an architect's model may be at its true height above the sea
        bases_m = [
            min(shape_of(part).base_m for n in parts if isinstance(part := level.obstacles[n], Part))
            for parts in buildings
        ]
        is_raised = abs(min(bases_m) + (datum_m or 0)) > SLAB_M
        if is_raised and fitting_rise_m(after, buildings, bases_m, as_altitude_m) == as_altitude_m[0]:
            after, typed = _with_levels_typed(after, buildings, bases_m), buildings
    if typed:
        levels_m = [links_of(after).typed_level_m(parts[0]) or 0.0 for parts in typed]
        raised = with_levels_raised(after, typed, fitting_rise_m(after, typed, levels_m, [*as_altitude_m, 0.0]))
        level, after = raised.model_copy(update={"ground": Ground()}), raised
    return following_ground(level, after, new), new


def _with_levels_typed(project: Project, buildings: list[list[int]], levels_m: list[float]) -> Project:
    obstacles = list(project.obstacles)
    for parts, level_m in zip(buildings, levels_m, strict=True):
        for index in parts:
            if isinstance(part := obstacles[index], Part):
                obstacles[index] = part.model_copy(
                    update={"building": (part.building or Building()).edited(level_m=level_m)}
                )
    return project.with_parts(obstacles=obstacles)
