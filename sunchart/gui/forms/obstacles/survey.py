"""The form of a surveyed obstacle."""

from collections.abc import Sequence

from sunchart.core.errors import FieldError, InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Node, Project, Survey
from sunchart.core.site.motion import towards_m
from sunchart.core.units import AzimuthOrigin, shown_azimuth_deg
from sunchart.files.node_table import parse_nodes
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, NumberField, PointField, TableField
from sunchart.gui.fields.field import reason_of
from sunchart.gui.fields.table import Rows
from sunchart.gui.forms.azimuth import checked_true_azimuth_deg, origin_field
from sunchart.gui.forms.obstacles.editor import ObstacleEditor
from sunchart.gui.forms.starters import measuring_point_m, sunny_azimuth_deg

_COLUMNS = ("azimuth_deg", "distance_m", "rise_m")


class SurveyEditor(ObstacleEditor):
    kind = Survey
    closed_outline = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        tip = tr("Where the instrument stood, from the site’s origin on the ground")
        self.origin = self.add(PointField(tr("Seen from"), tip, self.obstacle.attr("origin_m")))
        tip = tr(
            "Magnetic declination, added to compass readings. East is positive, west negative.\n"
            "Leave it at 0 if the azimuths are from true north or south."
        )
        declination = self.obstacle.through(lambda survey: survey.applied_declination_deg, Survey.with_declination)
        self.declination = self.add(NumberField(tr("Magnetic decl."), tip, declination, unit="°", step=0.5))
        self.counted_from = self.add(origin_field())
        tip = tr(
            "Points along the obstacle’s top edge, in order: the azimuth as read,\n"
            "the horizontal distance, and the height difference above the instrument."
        )
        headings = (tr("Azimuth (°)"), tr("Distance (m)"), tr("Height diff. (m)"))
        readings = Binding(self._readings, self._with_readings)
        self.nodes = self.add(
            TableField(tr("Nodes along the top edge"), tip, readings, headings, parse_nodes), wide=True
        )

    @staticmethod
    def add_words() -> tuple[str, str]:
        return tr("Add surveyed"), tr("Add a skyline measured by azimuth, distance and height difference")

    @staticmethod
    def starter(document: Document) -> Survey:
        ahead_deg = sunny_azimuth_deg(document)
        nodes = [
            Node(azimuth_deg=(ahead_deg + turn_deg) % 360, distance_m=distance_m, rise_m=16.0)
            for turn_deg, distance_m in ((-20, 25.0), (0, 20.0), (20, 25.0))
        ]
        return Survey.checked(name=tr("Surveyed obstacle"), origin_m=measuring_point_m(document), nodes=nodes)

    @staticmethod
    def outline_m(obstacle: Survey) -> Sequence[tuple[float, float]]:
        x, y, _ = obstacle.origin_m
        offsets = (towards_m((0, 0), node.azimuth_deg, node.distance_m) for node in obstacle.nodes)
        return [(x + east_m, y + north_m) for east_m, north_m in offsets]

    def _readings(self, project: Project) -> Rows:
        survey, origin = self.obstacle.get(project), project.study.azimuth_from
        turn_deg = survey.applied_declination_deg
        return tuple(
            (shown_azimuth_deg(round(node.azimuth_deg - turn_deg, 9), origin), node.distance_m, node.rise_m)
            for node in survey.nodes
        )

    def _with_readings(self, project: Project, rows: Rows) -> Project:
        survey, origin = self.obstacle.get(project), project.study.azimuth_from
        untouched = dict(zip(self._readings(project), survey.nodes, strict=True))
        nodes = [
            untouched.get(reading) or _node(row, reading, origin, survey.applied_declination_deg)
            for row, reading in enumerate(rows)
        ]
        return self.obstacle.put(project, survey.edited(nodes=nodes))


def _node(row: int, reading: tuple[float, ...], origin: AzimuthOrigin, declination_deg: float) -> Node:
    try:
        azimuth_deg = round((checked_true_azimuth_deg(reading[0], origin) + declination_deg) % 360, 9)
        return Node.checked(azimuth_deg=azimuth_deg, distance_m=reading[1], rise_m=reading[2])
    except InputError as error:
        column = _COLUMNS.index(str(error.path[0])) if isinstance(error, FieldError) else 0
        raise FieldError((row, column), reason_of(error)) from None
