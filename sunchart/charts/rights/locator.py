"""Where one building stands, and which of its walls is which."""

from collections.abc import Sequence

import numpy as np

from sunchart.charts.canvas import Canvas, Colour
from sunchart.charts.labels import Labels
from sunchart.charts.rights.affected import Subject, proposal_m
from sunchart.charts.rights.badges import building_colours, name_proposed, outline_proposed, paint_badge
from sunchart.charts.rights.elevations import Elevation
from sunchart.charts.site.picture import Drawn
from sunchart.charts.site.plan import SitePlan
from sunchart.charts.site.site_chart import at_least_a_plot_m
from sunchart.charts.theme import Theme
from sunchart.core.arrays import Floats
from sunchart.core.geometry.directions import unit_vectors
from sunchart.core.geometry.scene import Scene
from sunchart.core.rights.verdicts import RightsStudy

_LETTER_OFF = 13  # layout units in front of its wall


class Locator(SitePlan):
    shows_contours = False

    def __init__(self, study: RightsStudy, scene: Scene, subject: Subject, walls: Sequence[Elevation]) -> None:
        super().__init__(subject.title, "", study.drawn, scene)
        self._study, self._subject, self._walls = study, subject, walls

    def focus_m(self) -> Floats:
        framed_m = np.r_[self._subject.points_m, proposal_m(self.project)]
        return at_least_a_plot_m(
            framed_m if self.project.has_proposal else np.r_[framed_m, super().focus_m()], self.scene.geometry
        )

    def obstacle_colours(self, theme: Theme) -> Sequence[Colour]:
        tinted = [] if self._subject.building.is_proposed else [self._subject]
        return building_colours(self._study, tinted, self.scene.geometry, theme)

    def marker_colours(self, theme: Theme) -> Sequence[Colour]:
        return []

    def paint_over(self, canvas: Canvas, labels: Labels) -> None:
        proposed = outline_proposed(canvas, labels, self.project, self.to_page)
        for wall in self._walls:
            surfaces = [column[0].surface for column in wall.columns]
            places = self.to_page([each.position_m for each in surfaces])
            for x, y in places:
                canvas.dot(x, y, 1.8, canvas.theme.ink)
            out = self.to_page(surfaces[0].position_m + unit_vectors(surfaces[0].azimuth_deg, 0.0)) - places[0]
            at = places.mean(axis=0) + _LETTER_OFF * out / np.linalg.norm(out)
            canvas.line([places.mean(axis=0), at], canvas.theme.ink)
            paint_badge(canvas, labels, wall.letter, at, canvas.theme.paper)
        name_proposed(canvas, labels, proposed)

    def _paint_names(self, labels: Labels, drawn: Drawn) -> None:
        """The page's heading names the building."""
