"""The quantities that rules limit. Each names its directions, and reads its figures from those that are lit."""

import datetime as dt
from dataclasses import dataclass
from typing import cast

import numpy as np

from sunchart.core.arrays import Bools, Floats, Ints
from sunchart.core.cache import cached
from sunchart.core.geometry.directions import Directions, sky_dome, surface_normal
from sunchart.core.project import Site, Surface
from sunchart.core.project.rights import KEY_DATES, Rule, SunTest
from sunchart.core.radiation.light import Light, date_key_of
from sunchart.core.sun.day import solar_day
from sunchart.core.sun.seasons import KeyDate, season_date

SUNSHINE_W_M2 = 120  # the WMO's threshold of direct irradiance
_WINTER_FROM, _WINTER_TO = date_key_of(9, 21), date_key_of(3, 21)


def rule_date(site: Site, year: int, day: str) -> dt.date:
    if day in KEY_DATES:
        return season_date(site, year, cast(KeyDate, day))
    return dt.date(year, *map(int, day.split("-")))


@dataclass(frozen=True)
class SunReading:
    """One date. `minutes` has an entry for each of the rule's sun tests."""

    date: dt.date
    minutes: tuple[float, ...]
    margin_min: float  # of the test that does best; negative if all fail
    longest_min: float  # within the hours of the first unbroken test, or else of the first test
    total_min: float  # likewise, of the first test of a total
    spells_s: Floats  # Unix times of the start and end of each spell that counts


class SunGauge:
    """The seconds of one date that any of a rule's tests can use."""

    def __init__(self, site: Site, date: dt.date, rule: Rule) -> None:
        day = solar_day(site, date)
        self.date, self._rule, self._start_s = date, rule, day.start_s
        clock = day.clock(rule.time_basis)

        def bounds(test: SunTest) -> list[float]:  # 0 and 24 mean the whole day, which clock time may overrun
            ends_s = [clock.instant_s(hour) - day.start_s for hour in (test.from_hour, test.to_hour)]
            return [ends_s[0] if test.from_hour else -np.inf, ends_s[1] if test.to_hour < 24 else np.inf]

        self._bounds_s = np.array([bounds(test) for test in rule.sun_tests])
        used = ((self._bounds_s[:, :1] <= day.seconds) & (day.seconds < self._bounds_s[:, 1:])).any(axis=0)
        used &= day.directions.elevation_deg >= rule.least_elevation_deg
        self.directions = Directions(day.directions.azimuth_deg[used], day.directions.elevation_deg[used])
        self._seconds: Ints = day.seconds[used]
        self._follows = np.diff(self._seconds) == 1

    def read(self, lit: Bools) -> SunReading:
        tests = self._rule.sun_tests
        joined = lit[1:] & lit[:-1] & self._follows
        starts, ends = lit.copy(), lit.copy()
        starts[1:] &= ~joined
        ends[:-1] &= ~joined
        spells_s = np.c_[self._seconds[starts], self._seconds[ends] + 1]
        lengths_min = (
            spells_s[:, 1].clip(*self._bounds_s.T[..., None]) - spells_s[:, 0].clip(*self._bounds_s.T[..., None])
        ) / 60
        lengths_min[lengths_min < self._rule.shortest_spell_min] = 0
        longest, total = lengths_min.max(axis=1, initial=0).tolist(), lengths_min.sum(axis=1).tolist()
        minutes = tuple(longest[index] if test.unbroken else total[index] for index, test in enumerate(tests))
        return SunReading(
            self.date,
            minutes,
            round(max(got - test.minutes for got, test in zip(minutes, tests, strict=True)), 6),
            longest[next((index for index, test in enumerate(tests) if test.unbroken), 0)],
            total[next((index for index, test in enumerate(tests) if not test.unbroken), 0)],
            self._start_s + spells_s[lengths_min.any(axis=0)],
        )


def sky_component_weights(surface: Surface) -> Floats:
    """Each patch of the dome's part of the sky component, in per cent, under the CIE overcast sky."""
    return np.maximum(sky_dome().vectors @ surface_normal(surface.azimuth_deg, surface.tilt_deg), 0) * _overcast()


@cached(1)
def _overcast() -> Floats:
    up = sky_dome().vectors[:, 2]
    return 100 * (1 + 2 * up) / ((1 + 2 * up) * up).sum()


class SunshineGauge:
    """Probable sunlight hours: the steps of the weather in which the sun really shines."""

    def __init__(self, site: Site, light: Light) -> None:
        shining = light.where(light.dni_w_m2 >= SUNSHINE_W_M2)
        self.directions = shining.shadow_directions
        self._annual_pct = 100 * shining.kwh_per_w / (shining.kwh_per_w.sum() or 1)
        northern_winter = (shining.date_key >= _WINTER_FROM) | (shining.date_key <= _WINTER_TO)
        self._winter_pct = self._annual_pct * (northern_winter == (site.latitude_deg >= 0))

    def read(self, lit: Bools) -> tuple[float, float]:
        """The year's and the winter's, both as a percentage of the year's sunshine in the open."""
        return float(self._annual_pct[lit].sum()), float(self._winter_pct[lit].sum())
