"""How a collector is held, which decides how hot it runs and whether it could be turned."""

from typing import Literal

import numpy as np

from sunchart.core.geometry.directions import surface_normal
from sunchart.core.project import Part, Project
from sunchart.core.site.attaching import attached
from sunchart.core.site.links import links_of
from sunchart.core.site.seats import seat_on
from sunchart.core.site.shapes import shape_of

Support = Literal["flush", "wall", "rack", "ground"]

_PARALLEL_DEG, _FLUSH_M = 3, 0.35
_LEVEL_ROOF_DEG = 10  # a roof that is no steeper takes racks


def support_of(project: Project, surface_index: int) -> Support:
    """It lies on a pitched roof, hangs on a wall, or stands on a roof or on the ground."""
    project = attached(project)
    surface = project.surfaces[surface_index]
    host = links_of(project).host_of(surface)
    if host is None or not isinstance(part := project.obstacles[host], Part):
        return "ground"
    seat = seat_on(shape_of(part), surface)
    if seat and seat.wall:
        return "wall"
    if not (seat and seat.roof):
        return "rack"
    normals = (surface_normal(each.azimuth_deg, each.tilt_deg) for each in (surface, seat.roof))
    is_parallel = np.dot(*normals) > np.cos(np.radians(_PARALLEL_DEG))
    lies_on_it = is_parallel and seat.gap_m <= _FLUSH_M
    return "flush" if lies_on_it and (surface.array or seat.roof.tilt_deg > _LEVEL_ROOF_DEG) else "rack"


def can_be_turned(project: Project, surface_index: int) -> bool:
    """Whether it could take another tilt and azimuth by itself. Rows would have to be laid out again."""
    array = project.surfaces[surface_index].array
    return support_of(project, surface_index) in ("rack", "ground") and not (array and array.racks > 1)
