"""The site's shadows before and after a proposal, with the shadow that it adds picked out."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from sunchart.charts.canvas import SMALL, Canvas
from sunchart.charts.chart import Key
from sunchart.charts.labels import Labels
from sunchart.charts.plan_frame import PlanFrame
from sunchart.charts.rights.badges import name_proposed, outline_proposed
from sunchart.charts.site import shadow_parts
from sunchart.charts.site.picture import ScenePicture
from sunchart.charts.site.plan import paint_surveyed_walls, reserve_north_and_scale, view_from_above
from sunchart.charts.site.site_chart import usual_colours
from sunchart.charts.theme import Theme
from sunchart.core.arrays import Bools, Floats
from sunchart.core.geometry import raster
from sunchart.core.geometry.scene import scene_of
from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.core.studies.shadows import Moment

_GAP, _HEADING = 8, 20
_DENSITY = 3  # pixels to a layout unit


class ShadowPairs:
    """A row for each moment, all to one scale. Without a proposal a row is one panel."""

    def __init__(self, project: Project, moments: Sequence[Moment], focus_m: Floats) -> None:
        self._project, self._moments, self._focus_m = project, moments, focus_m
        states = {tr("Today"): project}
        if project.has_proposal:
            states = {tr("Before"): project.in_state("before"), tr("After"): project}
        self._pictures = {name: ScenePicture(scene_of(state)) for name, state in states.items()}

    def legend(self, theme: Theme) -> list[Key]:
        keys = shadow_parts.ground_keys(theme)
        for picture in self._pictures.values():
            keys += [key for key in shadow_parts.status_keys(picture.scene.geometry, theme) if key not in keys]
        return keys + [Key(tr("Shadow that the proposal adds"), theme.newly_fails)] * self._project.has_proposal

    def paint(self, canvas: Canvas, rect: QRectF) -> None:
        project, theme = self._project, canvas.theme
        step_x, step_y = (rect.width() + _GAP) / len(self._pictures), rect.height() / len(self._moments)
        for row, moment in enumerate(self._moments):
            sun = tr("sun {altitude:.0f}°").format(altitude=moment.elevation_deg)
            for column, (name, picture) in enumerate(self._pictures.items()):
                left, top = rect.left() + column * step_x, rect.top() + row * step_y
                panel = QRectF(left, top + _HEADING, step_x - _GAP, step_y - _HEADING)
                frame = PlanFrame.around(panel, self._focus_m, project.plan.north_deg, 12)
                canvas.text(left, top + 11, f"{name} · {moment.time_text} · {sun}", size=SMALL, bold=True)
                geometry, labels = picture.scene.geometry, Labels(canvas, panel)
                with canvas.clipped(panel):
                    canvas.box(panel, theme.site_ground)
                    picture.paint(canvas, panel, view_from_above(frame), moment.sun, usual_colours(geometry, theme))
                    paint_surveyed_walls(canvas, frame, geometry)
                    if column:
                        red = QColor(theme.newly_fails).rgba()
                        canvas.picture(panel, np.where(self.added_shadow(frame, moment), red, 0).astype(np.uint32))
                        reserve_north_and_scale(frame, labels)
                        name_proposed(canvas, labels, outline_proposed(canvas, labels, project, frame.to_page))
                    if not row:
                        replace(frame, length_unit=project.study.length_unit).paint_north_and_scale(canvas)
                canvas.box(panel, None, theme.faint_ink)

    def added_shadow(self, frame: PlanFrame, moment: Moment) -> Bools:
        """The pixels of ground and roof, other than the proposal's, that are in sun before and in shadow after."""
        before, after = (picture.scene.geometry for picture in self._pictures.values())
        rect = frame.rect
        size = np.rint(np.array([rect.width(), rect.height()]) * _DENSITY)
        to_pixels = view_from_above(frame) - np.outer([rect.left(), rect.top(), 0], [0, 0, 0, 1])
        to_pixels *= np.array([size[0] / rect.width(), size[1] / rect.height(), 1])[:, None]
        level_m = after.ground.lowest_m if after.ground.is_level else None
        solids = raster.rasterised(after.triangles_m, to_pixels, int(size[0]), int(size[1]), level_m)
        was, now = (
            raster.shadowed_pixels(solids, to_pixels, level_m, each.triangles_m, moment.sun) for each in (before, after)
        )
        is_proposed = np.zeros(len(after.triangles_m) + 1, bool)  # the last stands for level ground
        for index, obstacle in enumerate(after.obstacles):
            if obstacle.status == "proposed":
                is_proposed[after.triangles_of(index)] = True
        return np.asarray(now & ~was & ~is_proposed[solids.triangle])
