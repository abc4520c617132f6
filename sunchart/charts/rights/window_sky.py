"""The obstacles and the sun's path, as seen from a rule's measuring point."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF

from sunchart.charts.axes import ANGLE_STEPS, Axes, Axis, angle_axis, azimuth_axis
from sunchart.charts.canvas import Canvas, area
from sunchart.charts.labels import Labels
from sunchart.core.arrays import Floats
from sunchart.core.geometry.outlines import Strip, obstacle_strips, terrain_strips
from sunchart.core.geometry.scene import scene_of
from sunchart.core.i18n import tr
from sunchart.core.project import Tree
from sunchart.core.rights.panes import middle_point
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.rights.window_day import WindowDay

_EVERY_S = 30
_MOST_NAMES = 6


class WindowSky:
    def __init__(self, study: RightsStudy, window: WindowDay) -> None:
        self._window, self._origin = window, study.project.study.azimuth_from
        self._clock, verdict, sun = window.day.clock(study.rule.time_basis), window.verdict, window.day.directions
        self._times_s = window.day.start_s + window.day.seconds[::_EVERY_S]
        self._path_deg = np.c_[np.unwrap(sun.azimuth_deg[::_EVERY_S], period=360), sun.elevation_deg[::_EVERY_S]]
        scene = scene_of(study.project.in_state("after"))
        point = middle_point(verdict.surface, verdict.floor, study.rule)
        self._land = _outlines(terrain_strips(scene, point))
        self._shapes = [
            (obstacle, _outlines(strips))
            for index, strips in obstacle_strips(scene, point).items()
            for obstacle in [scene.geometry.obstacles[index]]
            if study.rule.trees_count or not isinstance(obstacle, Tree)
        ]
        self._shapes.sort(key=lambda shape: shape[0].status == "proposed")

    def paint(self, canvas: Canvas, rect: QRectF, layers: Sequence[tuple[Floats, str]]) -> None:
        """Each layer is spells, and the colour that the path takes in them."""
        if not len(self._path_deg) or rect.height() < 110:
            return
        theme, (low_deg, _), (high_deg, top_deg) = canvas.theme, self._path_deg.min(axis=0), self._path_deg.max(axis=0)
        usual = azimuth_axis(self._origin, 0, 360)
        across = Axis(usual.title, low_deg - 8, high_deg + 8, lambda deg: usual.text(deg % 360), ANGLE_STEPS)
        up = angle_axis(tr("Altitude"), 0, min(top_deg + 22, 90))
        axes = Axes(canvas, rect, across, up)
        axes.paint_grid(canvas)
        labels, path = Labels(canvas, axes.rect), axes.points(*self._path_deg.T)
        with canvas.clipped(axes.rect):
            canvas.shape(area(axes.points(*each.T) for each in self._land), theme.terrain)
            for obstacle, outlines in self._shapes:
                fill = theme.proposed if obstacle.status == "proposed" else theme.obstacle
                canvas.shape(area(axes.points(*each.T) for each in outlines), fill, theme.obstacle_edge, 0.7)
            canvas.line(path, theme.hour_line, 1, dashed=True)
            for spells_s, colour in layers:
                for first, last in self._times_s.searchsorted(spells_s):
                    canvas.line(path[first : last + 1], theme.ink, 7)
                    canvas.line(path[first : last + 1], colour, 5.5)
        for hour in range(25):
            if abs(off_s := self._times_s - self._clock.instant_s(hour)).min() <= _EVERY_S:
                x, y = path[abs(off_s).argmin()]
                canvas.dot(x, y, 2, theme.paper, theme.ink)
                labels.place(f"{hour:02}", [(x, y - 13), (x, y + 13)])
        self._paint_names(axes, labels)
        axes.paint_frame(canvas)

    def _paint_names(self, axes: Axes, labels: Labels) -> None:
        takers = {cause.name for cause in self._window.causes[:_MOST_NAMES]}
        for obstacle, outlines in self._shapes:
            seen = [each[(axes.x.low < each[:, 0]) & (each[:, 0] < axes.x.high)] for each in outlines]
            if obstacle.name in takers and len(widest := max(seen, key=len, default=np.zeros((0, 2)))):
                takers.remove(obstacle.name)
                middle_deg, top_deg = (
                    (widest[:, 0].min() + widest[:, 0].max()) / 2,
                    min(widest[:, 1].max(), axes.y.high),
                )
                labels.place(obstacle.name, axes.points(middle_deg, top_deg * np.array([0.4, 0.25, 0.6])), bold=True)


def _outlines(strips: Sequence[Strip]) -> list[Floats]:
    """Repeated a turn either way, since the sun's path may cross north."""
    return [
        np.c_[np.r_[each.azimuth_deg, each.azimuth_deg[::-1]] + turn_deg, np.r_[each.high_deg, each.low_deg[::-1]]]
        for each in strips
        for turn_deg in (-360, 0, 360)
    ]
