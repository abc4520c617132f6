"""Buildings whose file gives their heights in the same datum as the ground."""

from collections.abc import Sequence

import numpy as np
import shapely

from sunchart.core.geometry.ground import surface_of
from sunchart.core.project import Building, Part, Project
from sunchart.core.site.levels import with_levels_raised
from sunchart.core.site.links import links_of
from sunchart.core.site.shapes import shape_of
from sunchart.core.site.standing import SLAB_M

_DEEPEST_BASEMENT_M, _HIGHEST_PLINTH_M = 30.0, 5.0


def at_drawn_heights(project: Project) -> tuple[Project, int]:
    """Each building that fits the ground at its file's own height is put there. Also gives their number.

    The project is attached. Buildings that keep their levels relative to each other go together or not at all.
    """
    if project.ground.is_level:
        return project, 0
    links, terrain = links_of(project), project.ground.terrain
    origin_m = terrain.origin_m if terrain and terrain.origin_m is not None else project.site.elevation_m
    waiting = [parts for parts in links.buildings() if _drawn_base_m(project, parts) is not None]
    if not waiting:
        return project, 0
    shapes = [[shape_of(part) for n in parts if isinstance(part := project.obstacles[n], Part)] for parts in waiting]
    under = surface_of(project.ground).along([shapely.union_all([each.outline for each in own]) for own in shapes])
    drawn_m = np.array([_drawn_base_m(project, parts) for parts in waiting], float)
    base_m = drawn_m - origin_m
    rises_m = base_m - [min(each.base_m for each in own) for own in shapes]
    top_m = rises_m + [max(each.highest_m for each in own) for own in shapes]

    # A base near 0 may count from the building's own ground floor. Then only ground that meets it shows otherwise.
    is_nearer_ground_than_zero = np.abs(base_m - under.mean_m) < np.abs(drawn_m)
    is_in_reach = (under.lowest_m - _DEEPEST_BASEMENT_M < base_m) & (base_m < under.highest_m + _HIGHEST_PLINTH_M)
    meets_ground = (under.lowest_m - SLAB_M <= base_m) & (base_m <= under.highest_m + SLAB_M)
    fits = (top_m > under.mean_m) & (meets_ground | (is_in_reach & is_nearer_ground_than_zero))
    is_typed = np.array([links.typed_level_m(parts[0]) is not None for parts in waiting])
    if is_typed.any():
        fits[is_typed] = fits[is_typed].mean() >= 0.5
    chosen = np.flatnonzero(fits).tolist()
    project = with_levels_raised(project, [waiting[n] for n in chosen], rises_m[chosen].round(6).tolist())
    settled = waiting if terrain else [waiting[n] for n in chosen]  # a typed slope may give way to terrain yet
    return with_drawn_bases(project, settled, [None] * len(settled)), len(chosen)


def with_drawn_bases(project: Project, buildings: Sequence[Sequence[int]], bases_m: Sequence[float | None]) -> Project:
    obstacles = list(project.obstacles)
    for parts, base_m in zip(buildings, bases_m, strict=True):
        for index in parts:
            if isinstance(part := obstacles[index], Part):
                facts = (part.building or Building()).model_copy(update={"drawn_base_m": base_m})
                obstacles[index] = part.model_copy(update={"building": None if facts == Building() else facts})
    return project.with_parts(obstacles=obstacles)


def _drawn_base_m(project: Project, parts: Sequence[int]) -> float | None:
    first = project.obstacles[parts[0]]
    return first.building.drawn_base_m if isinstance(first, Part) and first.building else None
