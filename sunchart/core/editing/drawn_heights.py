"""Buildings whose file gives their heights in the same datum as the ground."""

from collections.abc import Sequence

import numpy as np
import shapely

from sunchart.core.geometry.ground import surface_of
from sunchart.core.project import Building, Part, Project
from sunchart.core.site.attaching import attached
from sunchart.core.site.levels import with_levels_raised
from sunchart.core.site.links import links_of
from sunchart.core.site.shapes import shape_of
from sunchart.core.site.standing import SLAB_M

_DEEPEST_BASEMENT_M, _HIGHEST_PLINTH_M = 30.0, 5.0
_SURELY_ALTITUDE_M = 60.0  # no model is drawn this far from its own ground floor


def at_drawn_heights(project: Project) -> tuple[Project, list[int]]:
    """Each building that fits the ground at its file's own height is put there. Also gives their first parts.

    The project is attached. Buildings that keep their levels relative to each other go together or not at all.
    """
    if project.ground.is_level:
        return project, []
    links, origin_m = links_of(project), _origin_m(project)
    waiting = [parts for parts in links.buildings() if drawn_base_m(project, parts) is not None]
    if not waiting:
        return project, []
    shapes = [[shape_of(part) for n in parts if isinstance(part := project.obstacles[n], Part)] for parts in waiting]
    under = surface_of(project.ground).along([shapely.union_all([each.outline for each in own]) for own in shapes])
    drawn_m = np.array([drawn_base_m(project, parts) for parts in waiting], float)
    base_m = drawn_m - origin_m
    rises_m = base_m - [min(each.base_m for each in own) for own in shapes]
    top_m = rises_m + [max(each.highest_m for each in own) for own in shapes]

    # A base near 0 may count from the building's own ground floor. Then only ground that meets it shows otherwise.
    is_nearer_ground_than_zero = np.abs(base_m - under.mean_m) < np.abs(drawn_m)
    above_m = np.where(np.abs(drawn_m) > _SURELY_ALTITUDE_M, _DEEPEST_BASEMENT_M, _HIGHEST_PLINTH_M)
    is_in_reach = (under.lowest_m - _DEEPEST_BASEMENT_M < base_m) & (base_m < under.highest_m + above_m)
    meets_ground = (under.lowest_m - SLAB_M <= base_m) & (base_m <= under.highest_m + SLAB_M)
    fits = (top_m > under.mean_m) & (meets_ground | (is_in_reach & is_nearer_ground_than_zero))
    is_typed = np.array([links.typed_level_m(parts[0]) is not None for parts in waiting])
    if is_typed.any():
        fits[is_typed] = fits[is_typed].mean() >= 0.5
    chosen = np.flatnonzero(fits).tolist()
    fitting = [waiting[n] for n in chosen]
    return with_levels_raised(project, fitting, rises_m[chosen].round(6).tolist()), [parts[0] for parts in fitting]


def without_abandoned_heights(project: Project) -> Project:
    """On terrain, a building that is not at its drawn height did not fit or has been moved, and must not go back."""
    if project.ground.terrain is None:
        return project
    project, origin_m = attached(project), _origin_m(project)
    abandoned = [
        parts
        for parts in links_of(project).buildings()
        if (drawn_m := drawn_base_m(project, parts)) is not None
        and abs(lowest_base_m(project, parts) + origin_m - drawn_m) > 0.01
    ]
    return with_drawn_bases(project, abandoned, [None] * len(abandoned))


def lowest_base_m(project: Project, parts: Sequence[int]) -> float:
    return min(shape_of(part).base_m for n in parts if isinstance(part := project.obstacles[n], Part))


def with_drawn_bases(project: Project, buildings: Sequence[Sequence[int]], bases_m: Sequence[float | None]) -> Project:
    obstacles = list(project.obstacles)
    for parts, base_m in zip(buildings, bases_m, strict=True):
        for index in parts:
            if isinstance(part := obstacles[index], Part):
                facts = (part.building or Building()).model_copy(update={"drawn_base_m": base_m})
                obstacles[index] = part.model_copy(update={"building": None if facts == Building() else facts})
    return project.with_parts(obstacles=obstacles)


def _origin_m(project: Project) -> float:
    terrain = project.ground.terrain
    return terrain.origin_m if terrain and terrain.origin_m is not None else project.site.elevation_m


def drawn_base_m(project: Project, parts: Sequence[int]) -> float | None:
    first = project.obstacles[parts[0]]
    return first.building.drawn_base_m if isinstance(first, Part) and first.building else None
