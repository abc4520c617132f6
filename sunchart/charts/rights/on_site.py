"""The verdicts on the plan and in 3D."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from sunchart.charts.canvas import Canvas, Colour, area, translucent
from sunchart.charts.chart import Edit, Key
from sunchart.charts.labels import Labels
from sunchart.charts.notice import paint_lead
from sunchart.charts.rights import parts
from sunchart.charts.rights.buildings import buildings_of
from sunchart.charts.rights.wording import rights_notes, rights_subtitle, verdict_lines
from sunchart.charts.scale import ink_on
from sunchart.charts.site.picture import Drawn
from sunchart.charts.site.plan import SitePlan
from sunchart.charts.site.site_chart import SiteChart
from sunchart.charts.site.view3d import Site3D
from sunchart.charts.theme import Theme
from sunchart.charts.wording import day_text
from sunchart.core.arrays import Floats
from sunchart.core.geometry.directions import unit_vectors
from sunchart.core.geometry.scene import Scene
from sunchart.core.i18n import tr
from sunchart.core.rights.amenity import area_points_m
from sunchart.core.rights.gauges import rule_date
from sunchart.core.rights.verdicts import RightsStudy, Verdict
from sunchart.core.site.shapes import outline_of
from sunchart.core.studies.change import changing_obstacles
from sunchart.core.words import duration_text

_MOST_NAMES = 40
_FAILING_RADIUS = 4.5  # the least that shows its colour inside the outline
_ASIDE_DEG = 58  # from straight in front, the proposal would hide the windows that it shades


class FacadeView(Site3D):
    """Starts by looking along the facade with most windows."""

    @property
    def _usual_azimuth_deg(self) -> float:
        facing = Counter(round(surface.azimuth_deg) for surface in self.project.surfaces if surface.assessed)
        return (facing.most_common(1)[0][0] - _ASIDE_DEG) % 360 if facing else super()._usual_azimuth_deg


class _Verdicts(SiteChart):
    def __init__(self, title: str, study: RightsStudy, scene: Scene) -> None:
        super().__init__(title, rights_subtitle(study), study.project, scene)
        self.study, self.notes = study, rights_notes(study)
        self.hint = f"{tr('Click a window to open its diagram.')} {self.hint}"
        self._by_floor = {verdict.at: verdict for verdict in study.windows}
        self._areas_m = [
            area_points_m(
                area, shapely.get_coordinates(_in_steps(shapely.linearrings(area.outline_m), scene)), scene.ground
            )
            for area in self.project.rights.amenity_areas
        ]

    def focus_m(self) -> Floats:
        return np.concatenate([super().focus_m(), *self._areas_m])

    def legend(self, theme: Theme) -> list[Key]:
        keys = [*parts.outcome_keys(self.project, theme), Key(tr("Existing"), theme.building)]
        keys += [Key(tr("Proposed"), theme.proposed)] * self.project.has_proposal
        rule, site = self.study.rule, self.project.site
        day = day_text(rule_date(site, self.study.dates[0].year, rule.amenity_date))
        words = tr("Amenity area: share with {time} of sun on {day}")
        amenity = Key(words.format(time=duration_text(rule.amenity_minutes), day=day), theme.ink, "line")
        return keys + [amenity] * bool(self._areas_m)

    def verdict_at(self, at: QPointF) -> Verdict | None:
        floor = self.floor_at(at)
        return self._by_floor.get(floor) if floor else None

    def describe(self, at: QPointF) -> list[str]:
        return verdict_lines(verdict) if (verdict := self.verdict_at(at)) else super().describe(at)

    def click(self, at: QPointF | None) -> Edit | None:
        verdict = None if at is None else self.verdict_at(at)
        return parts.opening(verdict) if verdict else None

    def marker_colours(self, theme: Theme) -> Sequence[Colour]:
        return [
            parts.outcome_colour(parts.outcome_of(verdict), theme) if verdict.counts else theme.paper
            for verdict in self.study.surfaces
        ]

    def paint_over(self, canvas: Canvas, labels: Labels) -> None:
        self._paint_symbols(canvas, labels)
        for amenity, outline_m in zip(self.study.amenity_areas, self._areas_m, strict=True):
            inside_m = [*shapely.Polygon(outline_m).representative_point().coords[0][:2], outline_m[:, 2].mean()]
            anchors = self.to_page(np.r_[[inside_m], outline_m])
            anchor = next((each for each in anchors if self._is_ground(each)), anchors[0])
            around = anchor + np.array([(x, y) for x in (0, -60, 60) for y in (0, 18, -18, 36, -36)])
            text = f"{'✓' if amenity.passes else '✕'} {amenity.after_pct:.0f} % · {amenity.name}"
            # Written on a building that hides the area, it would seem to be that building's.
            places = sorted(
                around, key=lambda place: -sum(self._is_ground(place + np.array([x, 0])) for x in (-45, 0, 45))
            )
            labels.place(text, places, bold=True, leader_from=anchor)

    def _is_ground(self, on_page: Floats) -> bool:
        return self.obstacle_at(QPointF(*on_page)) is None

    def _paint_ground(self, canvas: Canvas, labels: Labels) -> None:
        super()._paint_ground(canvas, labels)  # type: ignore[safe-super]
        theme = canvas.theme
        for verdict, outline_m in zip(self.study.amenity_areas, self._areas_m, strict=True):
            outline = self.to_page(outline_m)
            canvas.shape(area([outline]), translucent(theme.passes if verdict.passes else theme.fails, 0.35))
            canvas.line(outline, theme.ink, 1.2)

    def _paint_symbols(self, canvas: Canvas, labels: Labels) -> None:
        """Where the windows are far enough apart, they grow to carry their symbols."""
        shown = self._markers_shown
        places = self.to_page(self.points_m[shown])
        points = shapely.points(places)
        apart = shapely.STRtree(points).query_nearest(points, return_distance=True, exclusive=True)[1]
        radius = min(float(np.median(apart)) / 2, 8) if len(apart) else 8
        marks = zip((self.study.surfaces[index] for index in shown.tolist()), places, strict=True)
        for verdict, (x, y) in sorted(marks, key=lambda mark: _gravity(mark[0])):
            outcome, own = parts.outcome_of(verdict), max(radius, _FAILING_RADIUS)
            fill = QColor(parts.outcome_colour(outcome, canvas.theme))
            foremost = verdict.newly_fails if self.project.has_proposal else not verdict.passes
            if verdict.counts and (foremost or radius >= _FAILING_RADIUS):
                canvas.dot(x, y, own, fill, canvas.theme.ink)
                parts.paint_symbol(canvas, x, y, own / 2, outcome, ink_on(fill))
                labels.reserve(QRectF(x - own, y - own, 2 * own, 2 * own))
            elif verdict.counts and not verdict.passes:
                canvas.dot(x, y, 3, fill, fill)


class VerdictPlan(_Verdicts, SitePlan):
    lead: Sequence[str] = ()

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        super().paint_body(canvas, paint_lead(canvas, rect, self.lead))

    def legend(self, theme: Theme) -> list[Key]:
        keys = super().legend(theme)
        return keys + [key for key in self.proposal.keys(theme) if key not in keys]

    def paint_over(self, canvas: Canvas, labels: Labels) -> None:
        self.paint_proposal(canvas)
        super().paint_over(canvas, labels)
        self._paint_window_names(labels)
        self._paint_losers(labels)
        for gone in [each for each in changing_obstacles(self.project) if each.status == "demolished"][:_MOST_NAMES]:
            middle = self.to_page(outline_of(gone).representative_point().coords[0][:2])
            labels.place(tr("{name} (to go)").format(name=gone.name), middle + np.array([(0, 0), (0, 16), (0, -16)]))

    def _paint_losers(self, labels: Labels) -> None:
        """Each building that loses, with how many of its windows do."""
        changed, turns = self.project.has_proposal, np.radians(np.arange(0, 360, 30))
        ring = np.c_[np.sin(turns), -np.cos(turns)]
        around = np.concatenate([[(0, 0)], *(ring * (40 + reach, reach) for reach in (20, 45, 75, 110))])
        for building in buildings_of(self.study)[:_MOST_NAMES]:
            if building.part and (count := building.newly_failing if changed else building.failing):
                middle = self.to_page(outline_of(building.part).representative_point().coords[0][:2])
                text = f"{'▼' if changed else '✕'} {count}/{len(building.windows)} {building.name}"
                if labels.bounds.contains(QPointF(*middle)):
                    labels.place(text, middle + around, bold=True, leader_from=middle)

    def _paint_names(self, labels: Labels, drawn: Drawn) -> None:
        if len(self._markers_shown) <= _MOST_NAMES:  # in a crowd, the room goes to those who lose
            super()._paint_names(labels, drawn)

    def _paint_window_names(self, labels: Labels) -> None:
        """Behind each window, in steps where they are close together."""
        surfaces = [self.study.surfaces[index].surface for index in sorted(self._markers_shown)]
        for surface in surfaces if len(surfaces) <= _MOST_NAMES else ():
            at = self.to_page(surface.position_m)
            inward = at - self.to_page(surface.position_m + unit_vectors(surface.azimuth_deg, 0.0))
            step = inward / np.linalg.norm(inward) * (44, 17)
            labels.place(surface.name, [at + step * n for n in (1.1, 2.1, 3.1, -1.1, -2.1)], leader_from=at)

    def _visible_markers(self, drawn: Drawn) -> np.ndarray:
        """Floors lie over each other here, so the worst stands for them."""
        worst: dict[tuple[float, float], int] = {}
        verdicts = self.study.surfaces
        for index in sorted(range(len(verdicts)), key=lambda index: _gravity(verdicts[index])):
            worst[verdicts[index].surface.position_m[:2]] = index
        return np.array(list(worst.values()), np.int64)


class Verdict3D(_Verdicts, FacadeView):
    pass


def _in_steps(ring: shapely.LinearRing, scene: Scene) -> shapely.LinearRing:
    """So that it lies on a slope."""
    return ring if scene.ground.is_level else ring.segmentize(ring.length / 100)


def _gravity(verdict: Verdict) -> tuple[bool, bool, bool, bool, float]:
    figure = verdict.after.sky_component_pct if verdict.margin_min is None else verdict.margin_min
    return verdict.counts, verdict.newly_fails, verdict.much_worse, not verdict.passes, -(figure or 0)
