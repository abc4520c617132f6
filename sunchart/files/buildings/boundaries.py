"""Outlines of a drawing that are no buildings, whatever their layer is called."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from sunchart.core.i18n import tr
from sunchart.files.buildings.placement import Placement
from sunchart.files.buildings.result import Buildings
from sunchart.files.buildings.source import Faces

_SMALLEST_BUILDING_M2 = 10.0  # a column or a chimney makes no boundary of the walls around it
_MOST_SHARE = 0.8  # nor do the inner faces of those walls
_SLACK_M = 0.1  # a building may stand on the boundary
_MOST_CORNERS = 100_000


def boundaries_among(
    shapes: Any, heightless: Sequence[int], solids: Sequence[Faces], placement: Placement
) -> list[int]:
    """Those of the outlines with no height that enclose other outlines or solids."""
    if not heightless:
        return []
    around, areas_m2 = shapely.buffer(shapes[heightless], _SLACK_M, join_style="mitre"), shapely.area(shapes)
    outer, inner = shapely.STRtree(shapes).query(around, "contains")
    inside_m2 = areas_m2[inner]
    if solids:
        corners = np.concatenate([each.triangles.reshape(-1, 3) for each in solids])
        points = shapely.points(placement.to_plan_m(corners[:: len(corners) // _MOST_CORNERS + 1, :2]))
        owners, held = shapely.STRtree(points).query(around, "contains")
        if len(held):
            owners, group = np.unique(owners, return_inverse=True)
            hulls = shapely.convex_hull(shapely.multipoints(points[held], indices=group))
            outer, inside_m2 = np.r_[outer, owners], np.r_[inside_m2, shapely.area(hulls)]
    outer = np.array(heightless)[outer]
    return sorted(
        set(outer[(inside_m2 >= _SMALLEST_BUILDING_M2) & (inside_m2 < _MOST_SHARE * areas_m2[outer])].tolist())
    )


def leave_out(names: Sequence[str], found: Buildings) -> None:
    for name in names:
        found.skip(tr("boundary around other shapes"), name)
    words = tr(
        "Outlines with no height that enclose others were left out as boundaries: {count:,} ({names}). "
        "If they are buildings, give their layer a height."
    )
    found.warnings.append(words.format(count=len(names), names=", ".join(names[:3])))
