"""Problems of the place and the sky."""

import datetime as dt
from collections.abc import Iterator

from sunchart.core.i18n import tr
from sunchart.core.problems.ground import ground_problems
from sunchart.core.problems.problem import Problem
from sunchart.core.problems.roofs_in_ground import roofs_in_ground_problems
from sunchart.core.project import Project, Site
from sunchart.core.sun.clock import standard_offset

_FURTHEST_NOON_H = 3.25  # from 12:00; western China keeps the furthest, at 3.1 h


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
    yield from roofs_in_ground_problems(project)
    yield from ground_problems(project)
    if not (climate.weather_file or climate.monthly_ghi):
        words = tr("There is no weather data, so any energy is for a clear sky on every day. Real energy is lower.")
        yield Problem("assumption", words, "climate")
