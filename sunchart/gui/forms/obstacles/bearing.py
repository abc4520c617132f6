"""The fields that place a block or a tree by distance and direction from the selected surface."""

from sunchart.core.editing import bearings
from sunchart.core.i18n import tr
from sunchart.core.project import Block, Project
from sunchart.core.site.links import links_of
from sunchart.core.site.motion import Point
from sunchart.core.site.shapes import shape_of
from sunchart.core.units import shown_azimuth_deg
from sunchart.gui.fields import Binding, NumberField
from sunchart.gui.forms.azimuth import checked_true_azimuth_deg
from sunchart.gui.forms.obstacles.editor import ObstacleEditor


def add_bearing_fields(editor: ObstacleEditor) -> tuple[NumberField, NumberField]:
    document, obstacle = editor.document, editor.obstacle

    def from_m(project: Project) -> Point:
        return project.surfaces[document.surface_index or 0].position_m[:2]

    def is_apart(project: Project) -> bool:
        own, surface = obstacle.get(project), document.surface
        if surface is None:
            return False
        if surface.host == own.id or links_of(project).is_hosted(own):
            return False
        return not (
            isinstance(own, Block)
            and shape_of(own).is_near(from_m(project), 0)
            and shape_of(own).roof_at(from_m(project))
        )

    def with_distance(project: Project, distance_m: float) -> Project:
        return obstacle.put(project, bearings.at_distance(from_m(project), obstacle.get(project), distance_m))

    def shown_deg(project: Project) -> float:
        true_deg = round(bearings.direction_deg(from_m(project), obstacle.get(project)), 3) % 360
        return shown_azimuth_deg(true_deg, project.study.azimuth_from)

    def with_direction(project: Project, typed_deg: float) -> Project:
        true_deg = checked_true_azimuth_deg(typed_deg, project.study.azimuth_from)
        return obstacle.put(project, bearings.in_direction(from_m(project), obstacle.get(project), true_deg))

    tip = tr("From the selected window or collector to the near wall, or to the trunk")
    metres = Binding(lambda project: bearings.distance_m(from_m(project), obstacle.get(project)), with_distance)
    distance = editor.add(NumberField(tr("Distance"), tip, metres, unit="m", decimals=2), when=is_apart)
    tip = tr("The azimuth of its middle, seen from the selected window or collector. It swings round to face it.")
    direction = NumberField(tr("Direction"), tip, Binding(shown_deg, with_direction), unit="°", step=5, decimals=1)
    return distance, editor.add(direction, when=is_apart)
