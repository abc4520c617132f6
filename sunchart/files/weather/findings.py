"""What looks wrong with some weather, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from sunchart.core.cache import cached
from sunchart.core.distance import distance_km
from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.core.radiation.sun_fit import SunFit, sun_fit
from sunchart.core.radiation.weather_checks import Agreement, agreement, days_covered, has_light, missing_starts_s
from sunchart.files.weather.reading import Reading
from sunchart.files.weather.timing import timing_warnings

FAR_KM = 50.0
_FAR_ABOVE_M = 500.0
_MISMATCH_SHARE = 0.08
_NIGHT_SHARE = 0.001
_CLEARNESS = (0.1, 0.9)


@dataclass(frozen=True)
class Findings:
    warnings: tuple[str, ...]
    days_covered: int
    distance_km: float | None
    agreement: Agreement | None  # None if there is no place to take the sun from
    fit: SunFit | None  # likewise


@cached(8)
def findings(reading: Reading, site: Site | None, has_horizon: bool) -> Findings:
    station = reading.station
    apart_km = distance_km(station, site) if station and site else None
    place = station.site if station else site
    days, agrees, fit = _measured(reading, place)
    timing = timing_warnings(reading, place, fit) if place and fit else ()
    warnings = (
        *_about_place(reading, site, apart_km),
        *_about_terrain(reading, has_horizon),
        *_about_gaps(reading, days, agrees),
        *timing,
        *(_about_light(agrees, days) if agrees else ()),
        *reading.warnings,
    )
    return Findings(warnings, days, apart_km, agrees, fit)


def guess_words(reading: Reading) -> str:
    assert reading.guessed
    words = tr("The weather table was read by its headings, in {unit}. Its stamps fit the sun best as {stamps}.")
    return words.format(unit=reading.guessed.unit, stamps=reading.stamps)


@cached(8)
def _measured(reading: Reading, site: Site | None) -> tuple[int, Agreement | None, SunFit | None]:
    days = days_covered(reading.weather, reading.utc_offset_s)
    return (days, agreement(reading.weather, site), sun_fit(reading.weather, site)) if site else (days, None, None)


def _about_place(reading: Reading, site: Site | None, apart_km: float | None) -> Iterator[str]:
    if not (reading.station and site and apart_km is not None):
        return
    elevation_m = reading.station.elevation_m
    if apart_km > FAR_KM:
        yield tr("The weather is from a place {distance:,.0f} km from the site.").format(distance=apart_km)
    elif elevation_m is not None and site.elevation_m and abs(elevation_m - site.elevation_m) > _FAR_ABOVE_M:
        words = tr("The weather is from {station:,.0f} m above the sea, but the site is at {site:,.0f} m.")
        yield words.format(station=elevation_m, site=site.elevation_m)


def _about_terrain(reading: Reading, has_horizon: bool) -> Iterator[str]:
    if reading.terrain_shade not in ("included", "likely"):
        return
    if reading.terrain_shade == "included":
        words = tr("Terrain shade is already in the weather.")
    else:
        words = tr("Terrain shade is already in PVGIS weather, unless it was ordered without the horizon.")
    twice = tr("With the project’s horizon it is counted twice: turn that off, or use “Download from PVGIS”.")
    yield f"{words} {twice}" if has_horizon else words


def _about_gaps(reading: Reading, days: int, agrees: Agreement | None) -> Iterator[str]:
    if days < 365:
        yield tr("The weather covers only {days} of the year’s 365 days.").format(days=days)
    weather = reading.weather
    if agrees is None:
        if steps := int((~has_light(weather)).sum()) + missing_starts_s(weather).size:
            yield tr("The weather has gaps: {hours:,.1f} h in all.").format(hours=steps * weather.step_s / 3600)
    elif agrees.daylight_gap_h:
        words = tr(
            "The weather has gaps: {hours:,.1f} h of daylight ({share:.2g} %). "
            "Unless another year in the file fills them, they count as dark."
        )
        yield words.format(hours=agrees.daylight_gap_h, share=min(99, 100 * agrees.daylight_gap_share))


def _about_light(agrees: Agreement, days: int) -> Iterator[str]:
    if agrees.night_light_share > _NIGHT_SHARE:
        words = tr("The weather has light at night: {hours:,.1f} h, with {share:.1f} % of the energy.")
        yield words.format(hours=agrees.night_light_h, share=100 * agrees.night_light_share)
    # Over a few days, a cloudy morning or two can move the middle of the light a long way.
    if abs(agrees.lateness_min) > (40 if days >= 60 else 100):
        if agrees.lateness_min > 0:
            words = tr("The light is centred {minutes:.0f} min after solar noon: check the time zone and the place.")
        else:
            words = tr("The light is centred {minutes:.0f} min before solar noon: check the time zone and the place.")
        yield words.format(minutes=abs(agrees.lateness_min))
    if agrees.mismatch_share is not None and agrees.mismatch_share > _MISMATCH_SHARE:
        words = tr("The weather’s components do not add up: diffuse plus beam differs from GHI by {share:.0f} %.")
        yield words.format(share=100 * agrees.mismatch_share)
    if agrees.clearness is not None and not _CLEARNESS[0] <= agrees.clearness <= _CLEARNESS[1]:
        words = tr("The weather has {share:.1f} % of the light above the atmosphere: check the unit and the place.")
        yield words.format(share=100 * agrees.clearness)
