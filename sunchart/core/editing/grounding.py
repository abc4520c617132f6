"""Giving the site new ground."""

from collections.abc import Sequence

import numpy as np

from sunchart.core.arrays import Floats
from sunchart.core.editing.selection import removed
from sunchart.core.geometry.ground import surface_of
from sunchart.core.geometry.mesh_data import encode_mesh
from sunchart.core.project import Ground, Mesh, Part, Project, Terrain
from sunchart.core.site.attaching import attached
from sunchart.core.site.levels import mean_grounds_m, with_ground, with_grounding_stated, with_lifts
from sunchart.core.site.links import Selection, links_of

_FITS_M = 5.0  # levels this near the ground are in its datum


def with_ground_at(project: Project, ground: Ground, elevation_m: float) -> Project:
    """z = 0 becomes `elevation_m` above the sea. A typed level keeps its height above the sea, if it had one."""
    after, rise_m = attached(with_ground(project, ground)), project.site.elevation_m - elevation_m
    after = after.model_copy(update={"site": after.site.edited(elevation_m=elevation_m)})
    links = links_of(after)
    typed = [parts for parts in links.buildings() if links.typed_level_m(parts[0]) is not None]
    if typed and project.ground.is_level and not ground.is_level:  # the old elevation may have meant nothing
        levels_m = [links.typed_level_m(parts[0]) or 0.0 for parts in typed]
        in_drawing_m = [project.plan.drawing.origin_m[2] - elevation_m] if project.plan.drawing else []
        rise_m = fitting_rise_m(after, typed, levels_m, [*in_drawing_m, rise_m])
    return with_levels_raised(after, typed, rise_m)


def fitting_rise_m(
    project: Project, buildings: Sequence[Sequence[int]], levels_m: Sequence[float], likely_m: Sequence[float]
) -> float:
    """What brings buildings that keep their own levels to the ground: the first likely rise that fits, or the best."""
    best_m = float(np.median(mean_grounds_m(project.obstacles, buildings, surface_of(project.ground)) - levels_m))
    return round(next((rise_m for rise_m in likely_m if abs(rise_m - best_m) <= _FITS_M), best_m), 3)


def with_levels_raised(project: Project, buildings: Sequence[Sequence[int]], rise_m: float) -> Project:
    project = with_lifts(project, links_of(project), [(Selection.of(parts), rise_m) for parts in buildings])
    obstacles = list(project.obstacles)
    for index in (index for parts in buildings for index in parts):
        if isinstance(part := obstacles[index], Part) and part.building and part.building.level_m is not None:
            building = part.building.edited(level_m=round(part.building.level_m + rise_m, 6))
            obstacles[index] = part.model_copy(update={"building": building})
    return project.with_parts(obstacles=obstacles)


def with_spot_altitudes(project: Project, spots_m: Sequence[Sequence[float]]) -> Project:
    """Each is east, north and a height above the sea. The site's elevation becomes the ground's at the origin."""
    reach_m = project.ground.reach_m
    elevation_m = round(surface_of(Ground.checked(spots_m=spots_m, reach_m=reach_m)).height_at_m((0, 0)), 2)
    ground = Ground.checked(spots_m=[(x, y, round(z - elevation_m, 6)) for x, y, z in spots_m], reach_m=reach_m)
    return with_ground_at(project, ground, elevation_m)


def with_mesh_as_ground(project: Project, index: int) -> Project:
    """A model's own terrain becomes the ground. Nothing moves, since the model's buildings already stand on it."""
    from sunchart.core.geometry.solids import mesh_triangles_m
    from sunchart.core.terrain.near_ground import Extent
    from sunchart.core.terrain.segments import points_along_m, upper_edges_m
    from sunchart.core.terrain.thinning import thinned

    mesh, extent = project.obstacles[index], Extent.of(project)
    assert isinstance(mesh, Mesh)
    points_m: Floats = points_along_m(upper_edges_m(mesh_triangles_m(mesh)), extent)
    found = thinned(points_m, extent.tolerance_m(points_m))
    terrain = Terrain(source=mesh.name, mesh_data=encode_mesh(found.vertices_m, found.triangles))
    rest = removed(project, Selection.of([index])).model_copy(update={"ground": Ground(terrain=terrain)})
    return with_grounding_stated(rest, range(len(rest.obstacles)))
