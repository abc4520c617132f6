"""What the sun says about a file's time stamps, in words."""

from sunchart.core.cache import cached
from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.core.radiation.sun_fit import MISFIT_MIN, ROOF_TILT_DEG, SunFit, roof_changes_pct
from sunchart.files.weather.reading import Reading


def misfit_min(fit: SunFit | None) -> int:
    """The shift that is worth making, or 0."""
    return fit.shift_min if fit and fit.is_clear and abs(fit.shift_min) >= MISFIT_MIN else 0


def fit_words(fit: SunFit) -> str:
    if not fit.is_clear:
        return tr("the times could not be confirmed")
    if misfit_min(fit):
        return tr("the times are {minutes} min off").format(minutes=abs(fit.shift_min))
    return tr("the times fit, within {minutes} min").format(minutes=max(5, abs(fit.shift_min)))


@cached(8)
def timing_warnings(reading: Reading, site: Site, fit: SunFit) -> tuple[str, ...]:
    if fit.summer_min:
        words = tr(
            "Against the sun, the weather’s light moves by an hour between winter and summer, so its summer time is "
            "read wrongly. That moves light between east and west surfaces. Read it as a table, in the right time zone."
        )
        return (words,)
    if not (shift_min := misfit_min(fit)):
        return ()
    if shift_min > 0:
        found = tr("The weather’s light fits the sun best {minutes} min later than it is read.")
    else:
        found = tr("The weather’s light fits the sun best {minutes} min earlier than it is read.")
    east_pct, west_pct = roof_changes_pct(reading.weather, site, shift_min)
    effect = tr(
        "Moving it would change the light on a {tilt}° roof by about {east:+.0f} % facing east and {west:+.0f} % "
        "facing west. To do so, set the time shift on the Climate tab (weather_shift_min) to {shift:+g}."
    )
    effect = effect.format(tilt=ROOF_TILT_DEG, east=east_pct, west=west_pct, shift=reading.shift_min + shift_min)
    return (f"{found.format(minutes=abs(shift_min))} {effect}",)
