"""Problems of the ground, the horizon and the open spaces on the ground."""

from collections.abc import Iterator

import numpy as np
import shapely

from sunchart.core.distance import Position, distance_km
from sunchart.core.geometry.ground import surface_of
from sunchart.core.i18n import tr
from sunchart.core.lengths import length_text
from sunchart.core.problems.problem import Problem, names_text
from sunchart.core.project import Project, Site
from sunchart.core.project.rights import AmenityArea
from sunchart.core.site.neighbourhood import Neighbourhood
from sunchart.core.terrain.skyline import FAR_ENOUGH_M

_COARSE_CELL_M = 5.0
_MOVED_KM = 0.005
_NEAR_HILLS_M = 1000  # nearer hills look different from each window
_ALOFT_M = 3.0


def has_moved(site: Site, cut_at_deg: tuple[float, float] | None) -> bool:
    return cut_at_deg is not None and distance_km(site, Position(*cut_at_deg)) > _MOVED_KM


def ground_problems(project: Project) -> Iterator[Problem]:
    yield from _near_problems(project)
    yield from _far_problems(project)
    if aloft := [area.name for area in project.rights.amenity_areas if _is_aloft(project, area)]:
        words = tr("In the air, above the ground and every roof there; check its level: {names}.")
        yield Problem("warning", words.format(names=names_text(aloft)), "rules")


def _near_problems(project: Project) -> Iterator[Problem]:
    site, terrain, unit = project.site, project.ground.terrain, project.study.length_unit
    if project.ground.is_level:
        words = tr(
            "The ground is taken as level. On a slope the sun hours can be hours off: add terrain or spot heights."
        )
        yield Problem("assumption", words, "ground")
        return
    points_m = np.reshape([each.position_m for each in project.surfaces], (-1, 3))
    if beyond := np.flatnonzero(~surface_of(project.ground).covers(points_m)).tolist():
        words = tr("Beyond the edge of the ground, so nearby slopes are missed: {names}.")
        names = names_text([project.surfaces[index].name for index in beyond])
        yield Problem("warning", words.format(names=names), "surfaces", tuple(beyond))
    if terrain is None:
        return
    if terrain.cut_at_deg and has_moved(site, terrain.cut_at_deg):
        words = tr("The terrain was cut for a site {distance} from this one, and has moved with it. Import it again.")
        yield Problem("warning", words.format(distance=_distance_text(project, terrain.cut_at_deg)), "ground")
    if terrain.from_sea and terrain.origin_m is not None and abs(terrain.origin_m - site.elevation_m) > 0.011:
        words = tr(
            "The site's elevation is {site}, but its terrain gives {terrain}. Every level above the sea is off by "
            "the difference."
        )
        own, given = (length_text(each_m, unit, 2) for each_m in (site.elevation_m, terrain.origin_m))
        yield Problem("warning", words.format(site=own, terrain=given), "site")
    if terrain.interval_m:
        words = tr("The ground runs straight between contours {step} apart, so a building's level may be {half} off.")
        step, half = length_text(terrain.interval_m, unit), length_text(terrain.interval_m / 2, unit)
        yield Problem("assumption", words.format(step=step, half=half), "ground")
    elif terrain.resolution_m and terrain.resolution_m > _COARSE_CELL_M:
        words = tr("The terrain's cells are {size} wide, so the level of one building against the next is rough.")
        yield Problem("assumption", words.format(size=length_text(round(terrain.resolution_m), unit)), "ground")


def _far_problems(project: Project) -> Iterator[Problem]:
    horizon, ground, unit = project.horizon_in_force, surface_of(project.ground), project.study.length_unit
    ends = tr("The ground is known for {distance} around the site at least, and hills beyond it are left out.")
    if horizon is None:
        if not ground.is_level:
            points_m = np.reshape([each.position_m[:2] for each in project.surfaces] or [(0, 0)], (-1, 2))
            yield Problem(
                "assumption", ends.format(distance=length_text(round(ground.to_edge_m(points_m)), unit)), "horizon"
            )
        return
    if horizon.beyond_m is None or horizon.reach_m is None:
        return
    near_m = 0 if ground.is_level else ground.reach_m
    if near_m < 0.9 * horizon.beyond_m:
        words = tr(
            "Hills between {near} and {far} away are in neither the ground nor the horizon. Import the wider terrain "
            "again."
        )
        near, far = length_text(round(near_m), unit), length_text(horizon.beyond_m, unit)
        yield Problem("warning", words.format(near=near, far=far), "horizon")
    if horizon.cut_at_deg and has_moved(project.site, horizon.cut_at_deg):
        terrain = project.ground.terrain
        if not (terrain and terrain.cut_at_deg == horizon.cut_at_deg):  # else the ground's warning speaks for both
            words = tr("The horizon was made for a site {distance} from this one. Make it again from the terrain.")
            yield Problem("warning", words.format(distance=_distance_text(project, horizon.cut_at_deg)), "horizon")
    if horizon.reach_m < FAR_ENOUGH_M:
        yield Problem("assumption", ends.format(distance=length_text(horizon.reach_m, unit)), "horizon")
    if horizon.beyond_m < _NEAR_HILLS_M < horizon.reach_m:
        words = tr(
            "The horizon takes in nearby hills as they look from the origin, so it is rough for other places and "
            "for high floors. Import that terrain as the ground, and then any finer survey."
        )
        yield Problem("assumption", words, "horizon")


def _distance_text(project: Project, place_deg: tuple[float, float]) -> str:
    return length_text(round(1000 * distance_km(project.site, Position(*place_deg))), project.study.length_unit)


def _is_aloft(project: Project, area: AmenityArea) -> bool:
    if area.level_m is None:
        return False
    outline = shapely.Polygon(area.outline_m)
    if area.level_m <= surface_of(project.ground).along([outline]).highest_m[0] + _ALOFT_M:
        return False
    around = Neighbourhood(project.obstacles)
    return all(area.level_m > around.shapes[index].highest_m + _ALOFT_M for index in around.touching(outline.buffer(1)))
