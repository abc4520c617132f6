"""Placing a model that says where on Earth its own origin is. Slow to import."""

import numpy as np
from pyproj import Geod

from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.files.buildings.fields import tidy_name
from sunchart.files.buildings.result import Buildings
from sunchart.files.buildings.source import Origin
from sunchart.files.places import timezone_at

_NEAR_M, _ASIDE_M = 5000.0, 500.0
_ELEVATION_M = (-500.0, 9000.0)
_EARTH = Geod(ellps="WGS84")


def site_in_model(
    name: str, origin: Origin, anchor_m: Floats, ground_m: float, found: Buildings
) -> tuple[Floats, float] | None:
    """Where the site lies in the model's plan, and true north there. None if the site is too far for that.

    `anchor_m` is the point of the model that becomes the site if there is none yet.
    """
    bearing_deg = np.degrees(np.arctan2(*(anchor_m - origin.at_m))) - origin.north_deg
    longitude_deg, latitude_deg, _ = _EARTH.fwd(
        origin.longitude_deg, origin.latitude_deg, float(bearing_deg), float(np.hypot(*(anchor_m - origin.at_m)))
    )
    found.stated_place_deg = latitude_deg, longitude_deg
    is_new = found.site is None
    site = found.site = found.site or _site_at(name, latitude_deg, longitude_deg, origin, ground_m, found)
    away_m = _EARTH.inv(longitude_deg, latitude_deg, site.longitude_deg, site.latitude_deg)[2]
    found.distance_km = away_m / 1000
    if away_m > _NEAR_M:
        words = tr(
            "The model says that it is {distance:,.0f} km from the site. It is put at the site’s origin instead; "
            "you can take the site from the data."
        )
        found.warnings.append(words.format(distance=found.distance_km))
        return None
    if origin.is_rough and not is_new:
        found.assumptions.append(tr("Its own place is too rough to go by, so it is put at the site’s origin."))
        return None
    if away_m > _ASIDE_M and not found.options.centre:
        words = tr("The model says that it is {distance:,.1f} km from the site, and is put there. Check its place.")
        found.warnings.append(words.format(distance=found.distance_km))
    out_deg, back_deg, distance_m = _EARTH.inv(
        origin.longitude_deg, origin.latitude_deg, site.longitude_deg, site.latitude_deg
    )
    if distance_m < 0.02:  # the site is this origin, rounded
        return np.array(origin.at_m), origin.north_deg
    heading = np.radians(out_deg + origin.north_deg)
    convergence_deg = (out_deg - back_deg) % 360 - 180
    at_m = anchor_m if is_new else origin.at_m + distance_m * np.array([np.sin(heading), np.cos(heading)])
    return at_m, (origin.north_deg + convergence_deg + 180) % 360 - 180


def _site_at(
    name: str, latitude_deg: float, longitude_deg: float, origin: Origin, ground_m: float, found: Buildings
) -> Site:
    elevation_m = (origin.elevation_m or 0.0) + ground_m
    if not _ELEVATION_M[0] <= elevation_m <= _ELEVATION_M[1]:
        words = tr("Its height above the sea, {height:,.0f} m, cannot be right. The site is put at sea level.")
        found.warnings.append(words.format(height=elevation_m))
        elevation_m = 0.0
    return Site.checked(
        name=tidy_name(name),
        latitude_deg=round(latitude_deg, 7),
        longitude_deg=round(longitude_deg, 7),
        timezone=timezone_at(latitude_deg, longitude_deg),
        elevation_m=round(elevation_m, 2),
    )
