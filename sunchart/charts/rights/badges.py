"""How the proposal and the affected buildings stand out on a picture of the site, in colour and in grey."""

from collections.abc import Callable, Sequence

import numpy as np
import shapely
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from sunchart.charts.canvas import SMALL, Canvas, Colour
from sunchart.charts.chart import Key
from sunchart.charts.labels import LONGEST_NAME, Labels
from sunchart.charts.rights import parts
from sunchart.charts.rights.affected import Subject, proposed_parts
from sunchart.charts.scale import ink_on
from sunchart.charts.site.site_chart import usual_colours
from sunchart.charts.theme import Theme
from sunchart.core.arrays import Floats
from sunchart.core.geometry.scene import Geometry
from sunchart.core.i18n import tr
from sunchart.core.project import Part, Project
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.site.attaching import attached
from sunchart.core.site.shapes import outline_of

ToPage = Callable[[Floats], Floats]
_MOST_BADGES, _MOST_PROPOSED_NAMES = 60, 12
_TURNS = np.radians(np.arange(0, 360, 30))
_AROUND = np.concatenate([[(0, 0)], *(reach * np.c_[np.sin(_TURNS), -np.cos(_TURNS)] for reach in (5, 15, 24, 36, 52))])


def tint(outcome: parts.Outcome, theme: Theme) -> QColor:
    """Paler than the markers that lie on it."""
    strong = np.array(QColor(parts.outcome_colour(outcome, theme)).getRgb())[:3]
    red, green, blue = (255 + 0.42 * (strong - 255)).astype(int).tolist()
    return QColor(red, green, blue)


def building_colours(study: RightsStudy, affected: Sequence[Subject], geometry: Geometry, theme: Theme) -> list[Colour]:
    """One for each of `geometry.obstacles`."""
    tints = {part.id: tint(_outcome(each), theme) for each in affected for part in each.parts}
    # The scene may be of a project whose parts have no ids yet. It keeps their order.
    pairs = zip(attached(study.project).standing_obstacles, geometry.obstacles, strict=False)
    ids = [each.id or linked.id for linked, each in pairs]
    usual = usual_colours(geometry, theme)
    return [tints.get(own, colour) for own, colour in zip(ids, usual, strict=False)] + usual[len(ids) :]


def building_keys(affected: Sequence[Subject], theme: Theme) -> list[Key]:
    names: dict[parts.Outcome, str] = {
        "newly_fails": tr("Building with windows that newly fail (filled number)"),
        "much_worse": tr("Building that is much worse off (open number)"),
        "fails": tr("Building with windows that fail"),
    }
    found = {_outcome(each) for each in affected if each.parts}
    return [Key(name, tint(outcome, theme)) for outcome, name in names.items() if outcome in found]


def outline_proposed(canvas: Canvas, labels: Labels, project: Project, to_page: ToPage) -> list[tuple[Part, QRectF]]:
    """In plan: a heavy outline round each part, which no label may then cover."""
    boxes = []
    for part in (each for each in proposed_parts(project) if not each.host):
        outline = outline_of(part)
        for ring in shapely.get_parts(outline.boundary if outline.area else outline):
            canvas.line(to_page(shapely.get_coordinates(ring)), canvas.theme.ink, 2.2)
        boxes.append((part, reserve_around(labels, to_page(shapely.get_coordinates(outline)))))
    return boxes


def name_proposed(canvas: Canvas, labels: Labels, boxes: list[tuple[Part, QRectF]]) -> None:
    for part, box in boxes[:_MOST_PROPOSED_NAMES]:
        (x, y), aside = (box.center().x(), box.center().y()), canvas.text_width(part.name, SMALL, True) / 2 + 6
        places = [(x, box.bottom() + 9), (box.right() + aside, y), (box.left() - aside, y), (x, box.top() - 9)]
        place_whole(labels, part.name, places)


def place_whole(labels: Labels, text: str, centres: Sequence[Sequence[float]]) -> None:
    """A name that would be cut short is left to the legend."""
    if labels.canvas.text_width(text, SMALL, True) <= LONGEST_NAME:
        labels.place(text, centres, bold=True)


def reserve_around(labels: Labels, on_page: Floats) -> QRectF:
    box = QRectF(QPointF(*on_page.min(axis=0)), QPointF(*on_page.max(axis=0))) if len(on_page) else QRectF()
    labels.reserve(box)
    return box


def paint_badge(canvas: Canvas, labels: Labels, text: str, at: Floats, fill: Colour) -> QRectF | None:
    """At its place or, with a leader, as near as there is room."""
    half = np.array([max(canvas.text_width(text, 10, True) / 2 + 2, 7), 7])
    for centre in at + _AROUND:
        box = QRectF(QPointF(*centre - half), QPointF(*centre + half))
        if labels.bounds.contains(box) and not any(map(box.intersects, labels.taken)):
            if not box.contains(QPointF(*at)):
                canvas.line([at, centre], canvas.theme.ink)
            canvas.box(box, fill, canvas.theme.ink, 7)
            canvas.text(centre[0], centre[1], text, align=0.5, size=10, bold=True, colour=ink_on(QColor(fill)))
            labels.reserve(box)
            return box
    return None


def paint_numbers(
    canvas: Canvas, labels: Labels, affected: Sequence[Subject], to_page: ToPage, named: bool = False
) -> None:
    boxes = []
    for number, each in enumerate(affected[:_MOST_BADGES], 1):
        outcome, at = _outcome(each), to_page(each.top_m)
        fill = canvas.theme.paper if outcome == "much_worse" else parts.outcome_colour(outcome, canvas.theme)
        if labels.bounds.contains(QPointF(*at)) and (box := paint_badge(canvas, labels, str(number), at, fill)):
            boxes.append((each.title, box))
    for title, box in boxes if named else ():
        (x, y), aside = (box.center().x(), box.center().y()), canvas.text_width(title, SMALL, True) / 2 + 13
        place_whole(labels, title, [(x + aside, y), (x - aside, y), (x, y - 16), (x, y + 16)])


def _outcome(subject: Subject) -> parts.Outcome:
    return parts.outcome_of(subject.building.windows[0])
