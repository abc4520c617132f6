"""A year on every floor of every surface."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from sunchart.core.arrays import Floats, read_only
from sunchart.core.errors import FieldError
from sunchart.core.geometry.directions import sky_dome, surface_normal
from sunchart.core.geometry.scene import scene_of
from sunchart.core.geometry.viewpoint import Viewpoint, pane_viewpoints, viewpoint_of
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.i18n import tr
from sunchart.core.problems.listing import serious_notes
from sunchart.core.progress import Progress, unwatched
from sunchart.core.project import Climate, Floor, Project, Surface
from sunchart.core.project.project import SEASON_MONTHS
from sunchart.core.radiation.light import Light
from sunchart.core.radiation.plane import Exposure, Plane
from sunchart.core.radiation.sources import year_light
from sunchart.core.radiation.weather import Weather
from sunchart.core.studies.orientation import Orientation, OrientationMap, best_open_orientation


@dataclass(frozen=True, eq=False)
class FloorYear:
    """One floor of one surface. A percentage is None where the open plane gets no light."""

    project: Project
    surface_index: int
    floor: int
    plane: Plane
    exposure: Exposure
    monthly_open_kwh_m2: Floats
    monthly_shaded_kwh_m2: Floats

    @property
    def surface(self) -> Surface:
        return self.project.surfaces[self.surface_index]

    @property
    def name(self) -> str:
        return self.surface.name

    @property
    def viewpoint(self) -> Viewpoint:
        return viewpoint_of(self.surface, self.floor)

    @property
    def light(self) -> Light:
        return self.plane.light

    @property
    def climate(self) -> Climate:
        return self.project.climate_in_force

    @property
    def open_kwh_m2(self) -> float:
        return float(self.monthly_open_kwh_m2.sum())

    @property
    def shaded_kwh_m2(self) -> float:
        return float(self.monthly_shaded_kwh_m2.sum())

    @property
    def solar_access_pct(self) -> float | None:
        return self.solar_access_pct_in(SEASON_MONTHS["year"])

    def solar_access_pct_in(self, months: Sequence[int]) -> float | None:
        """Shaded over open energy: a ratio of sums, never a mean of the months' percentages."""
        if wrong := [month for month in months if month not in range(1, 13)]:
            reason = tr("must be {expected}, not {value}")
            raise FieldError(("months",), reason.format(expected="1–12", value=repr(wrong[0])))
        chosen = np.array(months, int) - 1
        open_kwh_m2 = self.monthly_open_kwh_m2[chosen].sum()
        return 100 * float(self.monthly_shaded_kwh_m2[chosen].sum() / open_kwh_m2) if open_kwh_m2 > 0 else None

    @cached_property
    def area_solar_access_pct(self) -> float | None:
        """The mean over the surface's area, if it has a size. The other figures are for its centre."""
        if self.surface.size_m is None or self.open_kwh_m2 <= 0:
            return None
        exposure_at = _exposures(self.project, self.light)
        shaded = (self.plane.shaded(exposure_at(point)) for point in pane_viewpoints(self.surface, self.floor))
        return 100 * float(np.mean([self.light.kwh(parts.total_w_m2) for parts in shaded])) / self.open_kwh_m2

    @cached_property
    def best_open(self) -> Orientation:
        return best_open_orientation(self.light, self.climate)

    def orientation_map(self) -> OrientationMap:
        """For the project's season, with the shade."""
        return OrientationMap(self.light, self.climate, self.exposure, SEASON_MONTHS[self.project.study.season])

    @property
    def tof_pct(self) -> float:
        """Tilt and orientation factor: this open plane over the best open plane."""
        return 100 * self.open_kwh_m2 / max(self.best_open.kwh_m2, self.open_kwh_m2)

    @property
    def tsrf_pct(self) -> float:
        """Total solar resource fraction: solar access times TOF."""
        return (self.solar_access_pct or 0) * self.tof_pct / 100

    @property
    def sky_hidden_pct(self) -> float:
        """The share of the even sky's light that is lost, over the year."""
        by_month = self.plane.sky_hidden_share(self.exposure.sky_lost)[0, self.exposure.leaf_state]
        weights = self.light.monthly_kwh(self.plane.dome_w_m2) + 1e-12
        return float(100 * np.average(by_month, weights=weights))


@dataclass(frozen=True, eq=False)
class YearStudy:
    project: Project
    light: Light
    surfaces: tuple[FloorYear, ...]

    @property
    def ghi_kwh_m2(self) -> float:
        return self.light.ghi_kwh_m2

    @property
    def notes(self) -> tuple[str, ...]:
        return *serious_notes(self.project), *self.light.notes


def study_year_floors(
    project: Project, weather: Weather | None, floors: Sequence[Floor], progress: Progress = unwatched
) -> YearStudy:
    """Without a climate the sky is clear."""
    climate = project.climate_in_force
    light = year_light(project.site, climate, weather)
    exposure_at = _exposures(project, light)
    results: list[FloorYear] = []
    for index, floors_of_surface in groupby(floors, key=lambda floor: floor.surface_index):
        surface = project.surfaces[index]
        plane = Plane(light, climate, surface_normal(surface.azimuth_deg, surface.tilt_deg))
        open_kwh_m2 = read_only(light.monthly_kwh(plane.open.total_w_m2))  # every floor shares it
        for _, number in floors_of_surface:
            progress(len(results) / len(floors))
            exposure = exposure_at(viewpoint_of(surface, number))
            shaded_kwh_m2 = read_only(light.monthly_kwh(plane.shaded(exposure).total_w_m2).clip(0, open_kwh_m2))
            results.append(FloorYear(project, index, number, plane, exposure, open_kwh_m2, shaded_kwh_m2))
    return YearStudy(project, light, tuple(results))


def _exposures(project: Project, light: Light) -> Callable[[Viewpoint], Exposure]:
    scene, hide_sky = scene_of(project), project.climate_in_force.obstacles_hide_sky
    sun, sky = Visibility(scene, light.shadow_directions), Visibility(scene, sky_dome())
    return lambda at: Exposure.of(sun.shade(at).lost_share(light.month), sky.shade(at) if hide_sky else None)
