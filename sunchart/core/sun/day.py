"""One day's sun, second by second."""

import datetime as dt
from dataclasses import dataclass

import numpy as np

from sunchart.core.arrays import Ints
from sunchart.core.cache import cached
from sunchart.core.geometry.directions import Directions
from sunchart.core.project import Site, TimeBasis
from sunchart.core.project.value import supported_date
from sunchart.core.sun.clock import DayClock, solar_noons_s
from sunchart.core.sun.position import SUNRISE_ELEVATION_DEG, sun_positions
from sunchart.core.units import DAY_S

_DEGREES_PER_MINUTE = 0.26  # the sun never climbs faster


@dataclass(frozen=True, eq=False)
class SolarDay:
    """The 24 hours around a solar noon. Each second that the sun is up is sampled at its middle."""

    site: Site
    date: dt.date
    noon_s: float
    sunrise_s: float | None
    sunset_s: float | None
    seconds: Ints  # counted from `start_s`
    directions: Directions  # of the shadow-casting sun in those seconds

    @property
    def start_s(self) -> float:
        return self.noon_s - DAY_S / 2

    def clock(self, basis: TimeBasis) -> DayClock:
        return DayClock(self.site, self.date, self.noon_s, basis)

    def sample_at(self, unix_s: float) -> int:
        """Index of the first sample at or after an instant, or else the last."""
        return min(int(self.seconds.searchsorted(int(unix_s - self.start_s))), len(self.seconds) - 1)


@cached(8)
def solar_day(site: Site, date: dt.date) -> SolarDay:
    noon_s = float(solar_noons_s(site, [supported_date(date)])[0])
    start_s = noon_s - DAY_S / 2
    by_minute = sun_positions(site, start_s + np.arange(30.0, DAY_S, 60))
    maybe_up = np.flatnonzero(np.repeat(by_minute.elevation_deg > SUNRISE_ELEVATION_DEG - _DEGREES_PER_MINUTE, 60))
    sun = sun_positions(site, start_s + maybe_up + 0.5)
    seconds, sun = maybe_up[sun.is_up], sun.where(sun.is_up)

    up = np.zeros(DAY_S, np.int8)
    up[seconds] = 1
    change = np.diff(up)
    rises_s, sets_s = (start_s + np.flatnonzero(change == way) + 1 for way in (1, -1))
    return SolarDay(
        site,
        date,
        noon_s,
        sunrise_s=float(rises_s[0]) if rises_s.size else None,
        sunset_s=float(sets_s[-1]) if sets_s.size else None,
        seconds=seconds,
        directions=Directions(sun.azimuth_deg, sun.shadow_elevation_deg),
    )
