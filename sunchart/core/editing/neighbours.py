"""Windows for the existing facades that a proposal can shade."""

import datetime as dt
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from sunchart.core.arrays import Floats
from sunchart.core.editing.placing import LOWEST_STOREY_M, SHORTEST_WALL_M, Facade, facade_windows, from_floor
from sunchart.core.errors import InputError
from sunchart.core.geometry.ground import GroundSurface, surface_of
from sunchart.core.i18n import tr
from sunchart.core.project import Project, Surface
from sunchart.core.site.attaching import attached
from sunchart.core.site.links import links_of
from sunchart.core.site.motion import towards_m
from sunchart.core.site.neighbourhood import Neighbourhood
from sunchart.core.site.seats import seat_on
from sunchart.core.site.shapes import outline_of, shape_of, top_of_m

MOST_WINDOWS = 1500  # counting every floor
_CLEAR_M = 1.0  # in front of a wall, for it not to be a party wall
_BEHIND_M = 0.05
_LOWEST_SUN_DEG = 7.0  # lower shadows run on for streets
_STEP_DEG = 5.0  # of hour angle: 20 minutes
_RISES_M = np.geomspace(1, 300, 40)  # at which a ray is compared with the ground


Caster = tuple[Any, float]  # an outline and a top


class Neighbours(NamedTuple):
    surfaces: list[Surface]
    left_out: int  # windows on the facades that are shaded least

    @property
    def windows(self) -> int:
        return sum(surface.floors for surface in self.surfaces)


def neighbours_windows(project: Project, dates: Sequence[dt.date], most: int = MOST_WINDOWS) -> Neighbours:
    """Whole facades, those shaded longest on `dates` first. One that has a window already is left alone."""
    project = attached(project)
    proposed = [each for each in project.obstacles if each.enabled and each.status == "proposed"]
    if not proposed:
        raise InputError(tr("Nothing is proposed yet. Select a building in the plan and press “Mark as proposed”."))
    runs = _shadow_runs(project.site.latitude_deg, dates)
    casters = [(outline_of(each), top_of_m(each)) for each in proposed]
    ground = surface_of(project.ground)
    facades = [(_shaded_steps(bays, casters, runs, ground), bays) for bays in _free_facades(project, casters, runs)]
    surfaces: list[Surface] = []
    wanted = 0
    for steps, bays in sorted(facades, key=lambda facade: -facade[0]):
        if steps:
            wanted += sum(bay.floors for bay in bays)
            if wanted <= most:
                surfaces += bays
            elif not surfaces:  # one vast facade: its bays are thinned out
                surfaces = bays[:: -(-len(bays) // max(most // bays[0].floors, 1))]
    surfaces.sort(
        key=lambda bay: links_of(project).parts_of(links_of(project).obstacle_at[bay.host])[0]
    )  # a building's facades side by side
    return Neighbours(surfaces, wanted - sum(bay.floors for bay in surfaces))


def _shadow_runs(latitude_deg: float, dates: Sequence[dt.date]) -> Floats:
    """Metres east and north towards the sun for each metre of rise. A rough sun will do to choose walls."""
    days = np.array([date.timetuple().tm_yday for date in dates])
    declination = np.radians(np.unique(np.round(-23.44 * np.cos(2 * np.pi * (days + 10) / 365.25) / 4) * 4))[:, None]
    latitude, hour = np.radians(latitude_deg), np.radians(np.arange(-180, 180, _STEP_DEG))
    east = -np.cos(declination) * np.sin(hour)
    north = np.cos(latitude) * np.sin(declination) - np.sin(latitude) * np.cos(declination) * np.cos(hour)
    up = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.cos(hour)
    high = up > min(np.sin(np.radians(_LOWEST_SUN_DEG)), max(up.max() / 2, 0.01))  # the far north has no higher sun
    runs: Floats = np.stack([east[high], north[high]], axis=-1) / up[high, None]
    return runs


def _free_facades(project: Project, casters: Sequence[Caster], runs: Floats) -> Iterator[list[Surface]]:
    around, links, ground = Neighbourhood(project.obstacles), links_of(project), surface_of(project.ground)
    shapes = {index: shape for index, shape in around.shapes.items() if shape.part.enabled and not shape.part.host}
    lowest_m = min((shape.base_m for shape in shapes.values()), default=0.0)
    planned = list(map(shape_of, project.proposed_parts))
    reached: set[int] = set()
    for outline, top_m in casters:
        corners_m = shapely.get_coordinates(outline.convex_hull)
        tips_m = corners_m[:, None] - runs * (top_m - lowest_m)
        shadow = shapely.multipoints(np.r_[corners_m, tips_m.reshape(-1, 2)]).convex_hull
        near = shapes.keys() & around.touching(shadow)
        reached.update(index for index in near if shadow.intersects(shapely.box(*shapes[index].bounds_m)))

    def free_floors(bay: Surface) -> Surface | None:
        """Those above whatever stands against the wall today, and outside the proposal.

        A fitting or an overhanging roof covers nothing.
        """
        indoors_m = towards_m(bay.position_m[:2], bay.azimuth_deg, -_BEHIND_M)
        over = (shape for shape in planned if shape.is_near(indoors_m, 0) and shape.base_m <= bay.position_m[2])
        covered_m = max((roof.height_m for shape in over if (roof := shape.roof_at(indoors_m))), default=-np.inf)
        for reach_m in (_BEHIND_M, _CLEAR_M):
            front_m = towards_m(bay.position_m[:2], bay.azimuth_deg, reach_m)
            for other in (shapes[index] for index in around.near(front_m, 0) if index in shapes):
                stands = other.part.status != "proposed" and other.base_m <= bay.position_m[2]
                if stands and shapely.contains_xy(other.footprint, *front_m) and (roof := other.roof_at(front_m)):
                    covered_m = max(covered_m, roof.height_m)
        floor = next((n for n in range(1, bay.floors + 1) if bay.point_m(n)[2] > covered_m), None)
        return from_floor(bay, floor).model_copy(update={"place_assumed": True}) if floor else None

    for index in sorted(reached):
        shape = shapes[index]
        if shape.part.status != "existing" or shape.top_m - shape.base_m < LOWEST_STOREY_M:
            continue
        taken = {
            seat.wall for each in project.surfaces if each.host == shape.part.id and (seat := seat_on(shape, each))
        }
        name = links.building_of(index).name if len(links.parts_of(index)) == 1 else shape.part.name
        for wall in shape.walls:
            if wall.length_m >= SHORTEST_WALL_M and wall not in taken:
                facade = Facade.suiting(shape, wall)
                bays = (
                    facade_windows(shape, wall, facade, ground, name)
                    if facade.floor_height_m >= LOWEST_STOREY_M
                    else []
                )
                if free := list(filter(None, map(free_floors, bays))):
                    yield free


def _shaded_steps(bays: Sequence[Surface], casters: Sequence[Caster], runs: Floats, ground: GroundSurface) -> int:
    """For how many of the suns the proposal shades the worst of the lowest windows."""
    runs = runs[runs @ towards_m((0, 0), bays[0].azimuth_deg, 1) > 0]
    starts_m = np.repeat([[bay.position_m[:2]] for bay in bays], len(runs), axis=1)
    shaded = np.zeros(starts_m.shape[:2], bool)
    for outline, top_m in casters if len(runs) else ():
        rises_m = top_m - np.array([bay.position_m[2] for bay in bays])[:, None]
        rays = shapely.linestrings(np.stack([starts_m, starts_m + runs * rises_m[..., None]], axis=2))
        shaded |= shapely.intersects(outline, rays) & (rises_m > 0)
    if not ground.is_level and shaded.any():  # a sun that a hill hides even from the top floor cannot be lost
        bay, sun = np.nonzero(shaded)
        tops_m = np.array([each.point_m(each.floors) for each in bays])[bay, None]
        along_m = tops_m + np.c_[runs[sun], np.ones(len(sun))][:, None] * _RISES_M[:, None]
        shaded[bay, sun] = (along_m[..., 2] > ground.heights_at_m(along_m)).all(axis=1)
    return int(shaded.sum(axis=1).max())
