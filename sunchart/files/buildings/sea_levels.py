"""On level ground, the first file with heights above the sea sets the site's elevation, and later ones keep to it."""

from typing import NamedTuple

import numpy as np
import shapely

from sunchart.core.arrays import Floats
from sunchart.core.editing.drawn_heights import drawn_base_m, lowest_base_m, with_drawn_bases
from sunchart.core.i18n import tr
from sunchart.core.project import Building, Part, Project
from sunchart.core.site.attaching import attached
from sunchart.core.site.levels import with_grounding_stated, with_levels_raised
from sunchart.core.site.links import links_of
from sunchart.core.site.shapes import shape_of
from sunchart.files.buildings.result import SeaHeight

_SAME_M = 0.02
_NEAREST = 5
_STEP_M, _SLOPE = 10.0, 0.25  # neighbours may differ by this step, and by this slope over the gap between them
_ROUGH_ELEVATION_M = 30.0  # a site's elevation is often its town's


class Levelled(NamedTuple):
    project: Project
    new: Project
    warnings: tuple[str, ...] = ()


class _Standing(NamedTuple):
    """Buildings, with the z of the ground at each."""

    boxes_m: Floats
    levels_m: Floats
    has_typed: bool


def city_levelled(project: Project, new: Project, datum_m: float) -> Levelled:
    """`datum_m` is the height above the sea of z = 0 in `new`. A survey is trusted before a single model."""
    links, elevation_m = links_of(new), project.site.elevation_m
    typed = [parts for parts in links.buildings() if links.typed_level_m(parts[0]) is not None]
    if not typed:  # roofs alone, which were read against the site's elevation
        return Levelled(project, new)
    warnings: list[str] = []
    old = _at_true_levels(project)
    fits, theirs_m, own_m = True, elevation_m + project.ground.level_m, datum_m
    if old:
        fits, theirs_m, own_m = _compared(old, elevation_m, _standing(new, typed, 0.0), datum_m)
    if old is None or not (fits or (old.has_typed and elevation_m)):
        elevation_m = round(datum_m - project.ground.level_m, 3)
        warnings += _elevation_warnings(project, datum_m)
        project = project.model_copy(update={"site": project.site.edited(elevation_m=elevation_m)})
    elif not fits:
        words = tr("It stands {own:,.1f} m above the sea, and its neighbours {theirs:,.1f} m. Check both heights.")
        warnings.append(words.format(own=own_m, theirs=theirs_m))
    new = with_levels_raised(new, typed, [round(datum_m - elevation_m, 4)] * len(typed))
    return Levelled(project, new, tuple(warnings))


def model_levelled(project: Project, new: Project, datum_m: float, height: SeaHeight) -> Levelled:
    buildings, elevation_m = links_of(new).buildings(), project.site.elevation_m
    ground_m, old = elevation_m + project.ground.level_m, _at_true_levels(project)
    if not (buildings and height):
        return Levelled(project, new)
    if old is None:
        if height == "unset":
            return Levelled(project, new)
        if project.obstacles and elevation_m and abs(datum_m - ground_m) > _ROUGH_ELEVATION_M:
            return Levelled(project, new, (misfit_words(datum_m, ground_m),))
        site = project.site.edited(elevation_m=round(datum_m - project.ground.level_m, 2))
        warnings = _elevation_warnings(project, datum_m)
        return Levelled(project.model_copy(update={"site": site}), _raised(new, project.ground.level_m), warnings)
    fits, theirs_m, own_m = _compared(old, elevation_m, _standing(new, buildings, 0.0), datum_m)
    if height == "stated" and fits:
        return Levelled(project, _raised(new, datum_m - elevation_m))
    # Terrain that comes later must not take it back to the height that was wrong.
    new = with_drawn_bases(new, buildings, [None] * len(buildings))
    warnings = (misfit_words(own_m, theirs_m),) if abs(own_m - theirs_m) > _SAME_M else ()
    return Levelled(project, _raised(new, theirs_m - own_m + datum_m - elevation_m), warnings)


def misfit_words(own_m: float, theirs_m: float) -> str:
    words = tr(
        "Its height above the sea, {own:,.1f} m, is unset or does not fit what is around it. "
        "It was put at the level of its neighbours or the ground, {theirs:,.1f} m. Check its level."
    )
    return words.format(own=own_m, theirs=theirs_m)


def _elevation_warnings(project: Project, datum_m: float) -> tuple[str, ...]:
    ground_m = project.site.elevation_m + project.ground.level_m
    if not project.obstacles or abs(datum_m - ground_m) <= _SAME_M:
        return ()
    words = tr(
        "The project’s ground was {old:,.1f} m above the sea, which no survey bore out. It is now at this file’s "
        "{new:,.1f} m, with the buildings that stood on it. Check their levels."
    )
    return (words.format(old=ground_m, new=datum_m),)


def _at_true_levels(project: Project) -> _Standing | None:
    """The buildings that stand at their files' heights above the sea. At an elevation of 0, any drawing seems to."""
    project = attached(project)
    links, elevation_m = links_of(project), project.site.elevation_m
    buildings = [
        parts
        for parts in links.buildings()
        if (drawn_m := drawn_base_m(project, parts)) is not None
        and abs(drawn_m - lowest_base_m(project, parts) - elevation_m) < _SAME_M
        and (elevation_m or links.typed_level_m(parts[0]) is not None)
    ]
    return _standing(project, buildings, project.ground.level_m) if buildings else None


def _standing(project: Project, buildings: list[list[int]], ground_m: float) -> _Standing:
    links = links_of(project)
    typed_m = [links.typed_level_m(parts[0]) for parts in buildings]
    boxes_m = [shape_of(part).bounds_m for parts in buildings if isinstance(part := project.obstacles[parts[0]], Part)]
    levels_m = [ground_m if each is None else each for each in typed_m]
    return _Standing(np.array(boxes_m), np.array(levels_m), any(each is not None for each in typed_m))


def _compared(old: _Standing, elevation_m: float, new: _Standing, datum_m: float) -> tuple[bool, float, float]:
    """Whether they fit where they are nearest, and the heights above the sea of the old and the new there."""
    old_boxes, new_boxes = shapely.box(*old.boxes_m.T), shapely.box(*new.boxes_m.T)
    pairs, gaps_m = shapely.STRtree(old_boxes).query_nearest(new_boxes, return_distance=True, all_matches=False)
    own = pairs[0, gaps_m.argmin()]
    gaps_m = shapely.distance(old_boxes, new_boxes[own])
    near = np.argsort(gaps_m, kind="stable")[:_NEAREST]
    near = near[gaps_m[near] <= 2 * gaps_m[near[0]] + 10]
    theirs_m, own_m = old.levels_m[near] + elevation_m, float(new.levels_m[own] + datum_m)
    fits = (np.abs(theirs_m - own_m) <= _STEP_M + _SLOPE * gaps_m[near]).any()
    return bool(fits), float(np.sort(theirs_m)[(len(near) - 1) // 2]), own_m


def _raised(new: Project, rise_m: float) -> Project:
    """Its levels become typed, so that it does not go back to the level ground."""
    if abs(rise_m) < _SAME_M / 2:
        return new
    obstacles = list(with_grounding_stated(new, range(len(new.obstacles))).obstacles)
    buildings = links_of(new).buildings()
    for index in (index for parts in buildings for index in parts):
        if isinstance(part := obstacles[index], Part):
            facts = part.building or Building()
            obstacles[index] = part.model_copy(update={"building": facts.edited(level_m=facts.level_m or 0.0)})
    return with_levels_raised(new.with_parts(obstacles=obstacles), buildings, [round(rise_m, 4)] * len(buildings))
