"""The light that a small patch loses, such as a window or a module, from many points on it."""

import numpy as np
from numpy.typing import NDArray

from sunchart.core.arrays import Bools, Floats, Ints, read_only
from sunchart.core.geometry.directions import packed
from sunchart.core.geometry.hierarchy import hierarchy_of
from sunchart.core.geometry.kernel import NOTED, OPAQUE, Shapes, new_sweep
from sunchart.core.geometry.tallies import ALL_LOST, Losses, add_lost, close_hidden
from sunchart.core.geometry.viewpoint import Viewpoints
from sunchart.core.geometry.visibility import Visibility

FAR_M = 25.0  # from there, the sun's width blurs a shadow's edge over more than a cell


class Patches:
    """One scene and one set of directions, each with a month for the trees. Any thread may use it.

    Given `around_m`, the parts that are far from all of those points can be looked at from only a few points.
    """

    def __init__(
        self, view: Visibility, months: Ints, asked: Bools | None = None, around_m: Floats | None = None
    ) -> None:
        geometry, self._rays = view.geometry, view.directions.sorted
        order = self._rays.original_index
        asked = np.ones(len(order), bool) if asked is None else asked
        self._asked, self._start = packed(asked[order]), packed((asked & ~view.behind_horizon)[order])
        self._trees = geometry.transmittance, months[order].astype(np.int64) - 1
        self._near = view.shapes(np.where(geometry.is_crown, NOTED, OPAQUE).astype(np.uint8), terrain=True)
        self._far: Shapes | None = None
        if around_m is not None:
            low_m, high_m = geometry.faces.low_m, geometry.faces.high_m
            apart_m = np.maximum(np.maximum(low_m - around_m.max(axis=0), around_m.min(axis=0) - high_m), 0)
            is_far = (np.linalg.norm(apart_m, axis=1) > FAR_M) & ~geometry.is_crown
            if is_far.any():
                self._far, self._near = _only(self._near, is_far)._replace(ground=-1), _only(self._near, ~is_far)

    def lost_sums(self, points: Viewpoints, few_m: Floats, stands_for: Ints) -> NDArray[np.uint16]:
        """By sorted direction and by owner, the sum of what the points lose. One adds up to `ALL_LOST`.

        `stands_for` gives, for each point, the one of `few_m` from which far parts are looked at.
        """
        rays, count = self._rays, len(self._rays.original_index)
        work, start = new_sweep(rays, len(self._near.roles)), np.tile(self._start, (len(few_m), 1))
        if self._far is not None:
            close_hidden(self._far, np.array(few_m, order="C"), rays, work, start)
        sums = np.zeros((count, points.owner[-1] + 1), np.uint16)
        losses = Losses(self._asked, *self._trees, np.ones(count, np.float32), np.zeros_like(self._asked))
        points = Viewpoints._make(np.array(each, order="C") for each in points)
        add_lost(self._near, points, rays, start, np.array(stands_for), losses, work, sums)
        return sums

    def mean_lost_share(self, points: Viewpoints) -> Floats:
        """Of each direction's light, over at most 262 points that all have one owner."""
        sums = self.lost_sums(points, points.point_m, np.arange(len(points.owner)))
        share = np.empty(len(sums))
        share[self._rays.original_index] = sums[:, 0]
        return share / (ALL_LOST * len(points.owner))


def _only(shapes: Shapes, parts: Bools) -> Shapes:
    chosen = np.flatnonzero(parts)
    tree = hierarchy_of(shapes.faces.low_m[chosen], shapes.faces.high_m[chosen])
    return shapes._replace(tree=tree._replace(leaf_part=read_only(np.r_[chosen, -1][tree.leaf_part])))
