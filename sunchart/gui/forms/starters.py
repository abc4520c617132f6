"""What a new project, surface or obstacle starts as."""

from collections.abc import Iterable

from sunchart.core.editing.first_window import first_window
from sunchart.core.editing.selection import stood_on_ground
from sunchart.core.i18n import tr
from sunchart.core.project import Climate, Project, Site, Surface, Tree
from sunchart.core.project.obstacles import usual_months_in_leaf
from sunchart.core.site.seats import sample_points_m
from sunchart.gui.document import Document

WINDOW_SIZE_M = (1.5, 1.2)
_NEARLY_FLAT_DEG = 15


def new_project() -> Project:
    site = Site(name=tr("Seoul"), latitude_deg=37.5665, longitude_deg=126.978, timezone="Asia/Seoul", elevation_m=38.0)
    return Project(site=site, climate=Climate(clear_sky="ineichen"), surfaces=(first_window(site),))


def new_collector(project: Project) -> Surface:
    """Faces the equator, above every window so far."""
    site = project.site
    top_m = max((surface.point_m(surface.floors)[2] for surface in project.surfaces), default=1.5)
    return Surface(
        name=tr("Collector"),
        position_m=(0.0, 0.0, round(min(top_m, 1000) + 2, 3)),
        azimuth_deg=site.noon_azimuth_deg,
        tilt_deg=min(max(5 * round(abs(site.latitude_deg) / 5), 10), 60),
        assessed=False,
    )


def modules_text(surfaces: Iterable[Surface]) -> str:
    arrays = [surface.array for surface in surfaces if surface.array]
    count, kwp = sum(each.module_count for each in arrays), sum(each.capacity_kwp for each in arrays)
    words = tr("1 module, {capacity:,.2f} kWp") if count == 1 else tr("{count:,} modules, {capacity:,.2f} kWp")
    return words.format(count=count, capacity=kwp)


def new_tree(latitude_deg: float, at_m: tuple[float, float], height_m: float) -> Tree:
    months = usual_months_in_leaf(latitude_deg)
    return Tree.checked(
        name=tr("Tree"), position_m=(*at_m, 0), height_m=height_m, crown_diameter_m=7, months_in_leaf=months
    )


def measuring_point_m(document: Document) -> tuple[float, float, float]:
    if document.surface is None:
        return 0.0, 0.0, 0.0
    x, y, z = (
        sample_points_m(document.surface)[0] if document.surface.array else document.surface.point_m(document.floor)
    )
    return x, y, round(z, 9)


def point_above_ground_m(document: Document) -> tuple[float, float, float]:
    """The measuring point, with its height above the ground."""
    x, y, z = measuring_point_m(document)
    return (
        x,
        y,
        z
        - stood_on_ground(
            document.project, first_window(document.project.site).edited(position_m=(x, y, 0.0))
        ).position_m[2],
    )


def is_stand_in(site: Site) -> bool:
    """Whether it is still where a new project or an example starts."""
    return (site.latitude_deg, site.longitude_deg) == (
        new_project().site.latitude_deg,
        new_project().site.longitude_deg,
    )


def sunny_azimuth_deg(document: Document) -> float:
    """A direction both in front of the selected surface and near the sun's path."""
    noon_deg, surface = document.project.site.noon_azimuth_deg, document.surface
    if surface is None or surface.tilt_deg < _NEARLY_FLAT_DEG:
        return noon_deg
    off_noon_deg = (surface.azimuth_deg - noon_deg + 180) % 360 - 180
    return round(noon_deg + off_noon_deg / 2) % 360
