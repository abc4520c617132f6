"""Solstices and equinoxes."""

import datetime as dt
from typing import Literal

import erfa
import numpy as np

from sunchart.core.cache import cached
from sunchart.core.project import Project, Site
from sunchart.core.sun.clock import local_time
from sunchart.core.sun.ephemeris import geocentric_sun_au
from sunchart.core.units import DAY_S

KeyDate = Literal["march", "june", "september", "december", "winter", "summer"]


def season_date(site: Site, year: int, season: KeyDate) -> dt.date:
    """The local date of a solstice or equinox. Winter and summer follow the hemisphere."""
    north = site.latitude_deg >= 0
    months = {"march": 3, "june": 6, "september": 9, "december": 12}
    months |= {"winter": 12 if north else 6, "summer": 6 if north else 12}
    return local_time(site, _quarter_instant_s(year, months[season])).date()


def study_date(project: Project, today: dt.date) -> dt.date:
    """The project's date; without one, this year's winter solstice."""
    return project.study.date or season_date(project.site, today.year, "winter")


@cached(64)
def _quarter_instant_s(year: int, month: int) -> float:
    """When the sun's right ascension, counted from the true equinox, is a whole number of right angles."""
    instant_s = dt.datetime(year, month, 21, tzinfo=dt.UTC).timestamp()
    for _ in range(5):
        x, y, _z = geocentric_sun_au(np.array([instant_s]))
        right_ascension_rad = np.arctan2(y[0], x[0]) - erfa.eo06a(2440587.5, instant_s / DAY_S)
        instant_s -= erfa.anpm(right_ascension_rad - (month - 3) * np.pi / 6) / (2 * np.pi) * 365.2422 * DAY_S
    return float(instant_s)
