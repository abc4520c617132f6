"""The ground's contours on a plan or in 3D."""

from collections.abc import Iterable

import numpy as np

from sunchart.charts.canvas import Canvas, Colour, translucent
from sunchart.charts.chart import Key
from sunchart.charts.labels import Labels
from sunchart.charts.theme import Theme
from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.lengths import figure_text
from sunchart.core.units import LengthUnit

_SHORTEST_LABELLED = 70  # layout units
_SHARES = np.array([0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6])


def contour_colour(theme: Theme) -> Colour:
    return translucent(theme.contour, 0.6)


def contour_key(theme: Theme, unit: LengthUnit) -> Key:
    return Key(tr("Contour, {unit} above sea level").format(unit=unit), contour_colour(theme), "line")


def paint_contours(canvas: Canvas, lines: Iterable[tuple[float, Floats]]) -> None:
    """Each line is a height above the sea, and points on the page."""
    for _, line in lines:
        canvas.line(line, contour_colour(canvas.theme), 0.7)


def label_contours(canvas: Canvas, labels: Labels, lines: Iterable[tuple[float, Floats]], unit: LengthUnit) -> None:
    """Each level once, on its longest line that has room."""
    done: set[float] = set()
    for altitude_m, line in sorted(lines, key=lambda each: -np.ptp(each[1], axis=0).max()):
        if altitude_m not in done and np.ptp(line, axis=0).max() > _SHORTEST_LABELLED:
            along = np.r_[0, np.hypot(*np.diff(line, axis=0).T).cumsum()]
            places = np.transpose([np.interp(_SHARES * along[-1], along, axis) for axis in line.T])
            if labels.place(figure_text(round(altitude_m, 4), unit), places, colour=canvas.theme.contour):
                done.add(altitude_m)
