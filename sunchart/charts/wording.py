"""Phrases that charts, tables and commands share."""

import datetime as dt

from sunchart.core.i18n import tr
from sunchart.core.project import Project, Site, Surface, TimeBasis
from sunchart.core.studies.sunlight import State
from sunchart.core.sun.clock import DayClock, local_time, standard_offset
from sunchart.core.units import ENERGY_DIGITS, AzimuthOrigin, EnergyUnit, shown_azimuth_deg, units_per_kwh
from sunchart.core.words import compass_point, short_month_name


def state_name(state: State) -> str:
    return {
        State.SUNLIT: tr("Sunlit"),
        State.OBSTACLE_SHADE: tr("Obstacle shade"),
        State.SELF_SHADE: tr("Permanent shade"),
    }[state]


def floor_name(surface: Surface, floor: int) -> str:
    if surface.floors == surface.first_storey == 1:
        return surface.name
    return tr("{name}, floor {floor}").format(name=surface.name, floor=surface.storey(floor))


def date_text(date: dt.date) -> str:
    return tr("{day} {month} {year}").format(day=date.day, month=short_month_name(date.month), year=date.year)


def day_text(date: dt.date) -> str:
    return tr("{day} {month}").format(day=date.day, month=short_month_name(date.month))


def offset_text(offset: dt.timedelta | None) -> str:
    minutes = round(offset.total_seconds() / 60) if offset else 0
    hours, rest = divmod(abs(minutes), 60)
    return f"UTC{'−' if minutes < 0 else '+'}{hours}" + (f":{rest:02}" if rest else "")


def basis_text(clock: DayClock) -> str:
    if clock.basis == "solar":
        return tr("true solar time")
    return tr("clock time ({offset})").format(offset=offset_text(local_time(clock.site, clock.noon_s).utcoffset()))


def time_axis_title(basis: TimeBasis) -> str:
    return tr("True solar time (h)") if basis == "solar" else tr("Clock time (h)")


def azimuth_text(azimuth_deg: float, origin: AzimuthOrigin, digits: int = 1) -> str:
    return f"{round(shown_azimuth_deg(azimuth_deg, origin), digits) + 0:g}°".replace("-", "−")


def orientation_text(surface: Surface, origin: AzimuthOrigin) -> str:
    if surface.tilt_deg == 0:
        return tr("level")
    text = tr("facing {azimuth} from south ({point}), tilt {tilt:g}°")
    if origin == "north":
        text = tr("facing {azimuth} ({point}), tilt {tilt:g}°")
    azimuth, point = azimuth_text(surface.azimuth_deg, origin), compass_point(surface.azimuth_deg)
    return text.format(azimuth=azimuth, point=point, tilt=round(surface.tilt_deg, 1))


def site_text(project: Project) -> str:
    site = project.site
    latitude = tr("{angle:.4f}° S") if site.latitude_deg < 0 else tr("{angle:.4f}° N")
    longitude = tr("{angle:.4f}° W") if site.longitude_deg < 0 else tr("{angle:.4f}° E")
    position = f"{latitude.format(angle=abs(site.latitude_deg))}, {longitude.format(angle=abs(site.longitude_deg))}"
    return f"{site.name} ({position})" if site.name else position


def energy_text(kwh_m2: float, unit: EnergyUnit, extra_digits: int = 0) -> str:
    return f"{kwh_m2 * units_per_kwh(unit):,.{max(ENERGY_DIGITS[unit] + extra_digits, 0)}f} {unit}/m²"


def year_energy_text(kwh_m2: float, unit: EnergyUnit) -> str:
    return energy_text(kwh_m2, unit, -2 if kwh_m2 >= 100 else -1)


def percent_text(value_pct: float | None) -> str:
    return "–" if value_pct is None else f"{value_pct + 0:.1f} %"


def titled(subject: str, surface: Surface, floor: int) -> str:
    return f"{subject}: {floor_name(surface, floor)}"


def year_basis_text(site: Site, basis: TimeBasis) -> str:
    if basis == "solar":
        return tr("true solar time")
    return tr("standard time ({offset})").format(offset=offset_text(standard_offset(site)))


def mount_name(mount: str) -> str:
    return {"fixed": tr("Fixed"), "one-axis": tr("One-axis tracker"), "two-axis": tr("Two-axis tracker")}[mount]


def azimuth_heading(origin: AzimuthOrigin) -> str:
    return tr("Azimuth from south (°)") if origin == "south" else tr("Azimuth from north (°)")


def status_names() -> dict[str, str]:
    return {"existing": tr("Existing"), "proposed": tr("Proposed"), "demolished": tr("To be demolished")}


def no_surface_text() -> str:
    return tr("The project has no surface to report on. Add a window or a collector.")
