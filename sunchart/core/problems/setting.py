"""Problems of the place, the ground and the sky."""

import datetime as dt
from collections.abc import Iterator

import numpy as np

from sunchart.core.distance import Position, distance_km
from sunchart.core.geometry.ground import surface_of
from sunchart.core.i18n import tr
from sunchart.core.lengths import length_text
from sunchart.core.problems.problem import Problem, names_text
from sunchart.core.project import Project, Site
from sunchart.core.sun.clock import standard_offset

_FURTHEST_NOON_H = 3.25  # from 12:00; western China keeps the furthest, at 3.1 h
_COARSE_CELL_M = 5.0
_MOVED_KM = 0.005


def noon_offset_h(site: Site) -> float:
    """How long after 12:00 of standard time the sun is highest, on average."""
    return (standard_offset(site) / dt.timedelta(hours=1) - site.longitude_deg / 15 + 12) % 24 - 12


def setting_problems(project: Project) -> Iterator[Problem]:
    site, climate = project.site, project.climate_in_force
    if abs(late_h := noon_offset_h(site)) > _FURTHEST_NOON_H:
        words = tr(
            "The time zone {zone} does not fit the longitude {longitude:g}°: the sun is highest {hours:.0f} h from "
            "12:00, so clock times mean little. Check the longitude's sign, and the zone."
        )
        yield Problem(
            "warning", words.format(zone=site.timezone, longitude=site.longitude_deg, hours=abs(late_h)), "site"
        )
    ids = {each.id for each in project.obstacles}
    if project.rights.block and project.rights.block not in ids:
        words = tr("No obstacle is “{name}”, so the height limit is sought for another proposed building.")
        yield Problem("warning", words.format(name=project.rights.block), "rules")
    yield from _ground_problems(project)
    if not (climate.weather_file or climate.monthly_ghi):
        words = tr("There is no weather data, so any energy is for a clear sky on every day. Real energy is lower.")
        yield Problem("assumption", words, "climate")


def _ground_problems(project: Project) -> Iterator[Problem]:
    ground, terrain, unit = project.ground, project.ground.terrain, project.study.length_unit
    if ground.is_level:
        words = tr(
            "The ground is taken as level. On a slope the sun hours can be hours off: add terrain or spot heights."
        )
        yield Problem("assumption", words, "ground")
        return
    surface = surface_of(ground)
    points_m = np.reshape([each.position_m for each in project.surfaces], (-1, 3))
    if beyond := np.flatnonzero(~surface.covers(points_m)).tolist():
        words = tr("Beyond the edge of the ground, so nearby slopes are missed: {names}.")
        names = names_text([project.surfaces[index].name for index in beyond])
        yield Problem("warning", words.format(names=names), "surfaces", tuple(beyond))
    if terrain and terrain.cut_at_deg and (km := distance_km(project.site, Position(*terrain.cut_at_deg))) > _MOVED_KM:
        words = tr("The terrain was cut for a site {distance} from this one, and has moved with it. Import it again.")
        yield Problem("warning", words.format(distance=length_text(round(1000 * km), unit)), "ground")
    if terrain and terrain.interval_m:
        words = tr("The ground runs straight between contours {step} apart, so a building's level may be {half} off.")
        step, half = length_text(terrain.interval_m, unit), length_text(terrain.interval_m / 2, unit)
        yield Problem("assumption", words.format(step=step, half=half), "ground")
    elif terrain and terrain.resolution_m and terrain.resolution_m > _COARSE_CELL_M:
        words = tr("The terrain's cells are {size} wide, so the level of one building against the next is rough.")
        yield Problem("assumption", words.format(size=length_text(round(terrain.resolution_m), unit)), "ground")
    if not project.horizon_in_force:
        words = tr("The ground is known for {distance} around the site at least, and hills beyond it are left out.")
        reach_m = surface.to_edge_m(points_m[:, :2]) if len(points_m) else surface.reach_m
        yield Problem("assumption", words.format(distance=length_text(round(reach_m), unit)), "horizon")
