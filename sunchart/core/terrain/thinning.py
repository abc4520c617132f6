"""Heights at scattered points, as few triangles as keep to them (Garland and Heckbert 1995, greedy insertion)."""

from typing import NamedTuple

import numpy as np

from sunchart.core.arrays import Floats, Ints
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, unwatched
from sunchart.core.terrain.skyline import NoGround

MOST_VERTICES = 200_000
_MOST_ROUNDS = 60
_USUAL_ROUNDS = 25


class Thinned(NamedTuple):
    vertices_m: Floats
    triangles: Ints
    worst: float  # the largest miss that is left, in tolerances


def thinned(points_m: Floats, tolerance_m: Floats, progress: Progress = unwatched) -> Thinned:
    """Each round adds the point that each triangle misses most, until none is missed by more than its tolerance."""
    from scipy.spatial import ConvexHull, Delaunay, QhullError

    # Neighbours in the list are neighbours on the ground, which makes finding their triangles quick.
    band = np.floor(
        (points_m[:, 1] - points_m[:, 1].min()) / (np.ptp(points_m[:, 1]) + 1e-9) * np.sqrt(len(points_m)) / 4
    )
    order = np.lexsort((points_m[:, 0], band))
    points_m, tolerance_m = points_m[order], tolerance_m[order]
    plan_m, chosen = np.ascontiguousarray(points_m[:, :2]), np.zeros(len(points_m), bool)
    try:
        chosen[ConvexHull(plan_m).vertices] = True
    except (QhullError, ValueError):
        raise NoGround(tr("its heights lie along one line, and so cover no area")) from None
    for done in range(_MOST_ROUNDS):
        progress(min(done / _USUAL_ROUNDS, 1))
        vertices_m = points_m[chosen]
        triangles = Delaunay(vertices_m[:, :2]).simplices.astype(np.int64)
        triangle, miss = _misses(vertices_m, triangles, points_m, tolerance_m)
        miss[chosen] = 0
        missed = np.flatnonzero(miss > 1)
        if not len(missed) or len(vertices_m) >= MOST_VERTICES:
            break
        missed = missed[np.argsort(-miss[missed], kind="stable")]
        worst = missed[np.sort(np.unique(triangle[missed], return_index=True)[1])]
        chosen[worst[: MOST_VERTICES - len(vertices_m)]] = True
    return Thinned(vertices_m, triangles, float(miss.max()))


def _misses(vertices_m: Floats, triangles: Ints, points_m: Floats, tolerance_m: Floats) -> tuple[Ints, Floats]:
    from sunchart.core.geometry.models import Model

    probe = Model(vertices_m, triangles).probe(points_m)
    return probe.triangle, np.nan_to_num(np.abs(probe.top_m - points_m[:, 2]) / tolerance_m)
