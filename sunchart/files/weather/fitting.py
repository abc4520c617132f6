"""Choosing a table's time zone, and what its stamps mark, by the sun."""

from contextlib import suppress

from sunchart.core.errors import InputError
from sunchart.core.project import Site
from sunchart.core.project.climate import StampPlace, WeatherColumns
from sunchart.core.radiation.sun_fit import sun_fit
from sunchart.core.radiation.weather_checks import agreement
from sunchart.core.sun.clock import standard_offset
from sunchart.files.series.grid import Grid
from sunchart.files.series.zones import offset_name
from sunchart.files.weather.grid import read_grid

_LEFT_OVER_MIN = 10
_STEPS_LATER: dict[StampPlace, float] = {"start": 0.5, "middle": 0, "end": -0.5}
_LONG_STEP_S = 1800  # in shorter steps, the sun cannot tell start from middle


def fitted_to_the_sun(grid: Grid, guess: WeatherColumns, site: Site, states_zone: bool) -> tuple[WeatherColumns, bool]:
    """The likely way to read the stamps that fits best, and whether the fit is clear.

    Likely zones are the site's, with and without summer time, and UTC. Any other needs the user's word, since the
    table may as well be from another place.
    """
    standard = offset_name(standard_offset(site).total_seconds())
    zones = dict.fromkeys([guess.timezone] if states_zone else [guess.timezone, standard, site.timezone, "UTC"])
    off_noon_min = {}
    for zone in zones:
        with suppress(InputError):  # as when the zone's clocks skip an hour that the table has
            weather = read_grid(grid, guess.edited(timezone=zone)).weather
            fit = sun_fit(weather, site)
            places = list(_STEPS_LATER) if weather.step_s >= _LONG_STEP_S else [guess.stamp]
            steps = {place: _STEPS_LATER[place] - _STEPS_LATER[guess.stamp] for place in places}
            left_min = {place: abs(fit.shift_min - later * weather.step_s / 60) for place, later in steps.items()}
            best = min(left_min, key=left_min.__getitem__)
            if fit.is_clear and left_min[best] <= _LEFT_OVER_MIN:
                return guess.edited(timezone=zone, stamp=best), True
            off_noon_min[zone] = abs(agreement(weather, site).lateness_min)
    if off_noon_min.get(guess.timezone, 0) > 90 and off_noon_min.get("UTC", 720) < 60:
        return guess.edited(timezone="UTC"), False
    return guess, False
