"""The plot's boundary on a plan."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from sunchart.charts.canvas import Canvas, translucent
from sunchart.charts.chart import Key
from sunchart.charts.theme import Theme
from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.project import Plot


def ring_m(plot: Plot) -> Floats:
    return np.array([*plot.boundary_m, plot.boundary_m[0]])


def boundary_key(theme: Theme) -> Key:
    return Key(tr("Plot boundary"), theme.newly_fails, "dashes")


def paint_boundary(canvas: Canvas, on_page: ArrayLike) -> None:
    """On a pale band, so that it shows over shadows and maps."""
    canvas.line(on_page, translucent("#ffffff", 0.75), 3.6)
    canvas.line(on_page, canvas.theme.newly_fails, 1.8, dashed=True)


def edge_normals(plot: Plot) -> Iterator[tuple[int, Floats, Floats]]:
    """Each edge's number, its two ends, and the unit vector out of the plot."""
    corners_m = ring_m(plot)
    (x, y), (next_x, next_y) = (corners_m[:-1] - corners_m[0]).T, (corners_m[1:] - corners_m[0]).T
    sense = np.sign((x * next_y - y * next_x).sum())
    for number, (start_m, end_m) in enumerate(pairwise(corners_m), 1):
        if length_m := np.hypot(*(end_m - start_m)):
            yield number, np.array([start_m, end_m]), (end_m - start_m)[::-1] * (sense, -sense) / length_m
