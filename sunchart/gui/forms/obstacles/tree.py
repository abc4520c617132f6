"""The form of a tree."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from sunchart.core.i18n import tr
from sunchart.core.project import Tree
from sunchart.core.site.motion import towards_m
from sunchart.core.words import short_month_name
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, ChoiceField, NumbersField, PointField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.fields.choice import CheckBox
from sunchart.gui.fields.field import Field
from sunchart.gui.forms.obstacles.bearing import add_bearing_fields
from sunchart.gui.forms.obstacles.editor import ObstacleEditor
from sunchart.gui.forms.starters import new_tree, point_above_ground_m, sunny_azimuth_deg


class MonthsField(Field[tuple[int, ...]]):
    def __init__(self, label: str, tip: str, binding: Binding[tuple[int, ...]]) -> None:
        super().__init__(label, tip, binding)
        self.boxes = [CheckBox(short_month_name(month)) for month in range(1, 13)]
        editor = QWidget()
        grid = QGridLayout(editor)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for index, box in enumerate(self.boxes):
            box.clicked.connect(self.commit)
            grid.addWidget(box, *divmod(index, 6), Qt.AlignmentFlag.AlignLeft)
        self.set_editor(editor, self.boxes[0])

    def display(self, value: tuple[int, ...]) -> None:
        for month, box in enumerate(self.boxes, 1):
            box.setChecked(month in value)

    def read(self) -> tuple[int, ...]:
        return tuple(month for month, box in enumerate(self.boxes, 1) if box.isChecked())


class TreeEditor(ObstacleEditor):
    kind = Tree
    closed_outline = True
    numbered = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        tree = self.obstacle
        self.position = self.add(
            PointField(tr("Foot"), tr("Where the trunk meets the ground"), tree.attr("position_m"), decimals=3)
        )
        tip, captions = tr("Above the trunk’s foot"), (tr("Crown begins"), tr("Top"))
        self.heights = self.add(
            NumbersField(tr("Height"), tip, tree.attrs("crown_base_m", "height_m"), captions, unit="m")
        )
        self.distance, self.bearing = add_bearing_fields(self)
        diameters = tree.attrs("crown_diameter_m", "trunk_diameter_m")
        self.add(NumbersField(tr("Diameter"), tr("At the widest"), diameters, (tr("Crown"), tr("Trunk")), unit="m"))
        shapes = {"round": tr("Round"), "cone": tr("Cone")}
        self.add(
            ChoiceField(tr("Shape"), tr("The shape of the crown"), tree.attr("crown_shape"), shapes),
            when=lambda project: not tree.get(project).crown_rings,
        )
        tip = tr("Transmittance: the share of light that passes through the crown. The defaults are rough.")
        passes = tree.attrs("transmittance_in_leaf", "transmittance_bare")
        self.add(NumbersField(tr("Lets through"), tip, passes, (tr("In leaf"), tr("Bare")), unit="0–1", step=0.05))
        tip = tr("Tick all twelve for an evergreen")
        self.months = self.add(MonthsField(tr("Months in leaf"), tip, tree.attr("months_in_leaf")), wide=True)
        tip = tr("Give every tree from a scan these months, and let the same share of light through")
        self.share_button = button(tr("Use for all scanned trees"), tip, self._share_leaves)
        self.rows.addRow(button_row(self.share_button))

    def refreshed(self) -> None:
        super().refreshed()
        self.share_button.setVisible(self.obstacle.get(self.document.project).scan is not None)

    def _share_leaves(self) -> None:
        project = self.document.project
        leaves = self.obstacle.get(project).model_dump(
            include={"months_in_leaf", "transmittance_in_leaf", "transmittance_bare"}
        )
        obstacles = [
            each.model_copy(update=leaves) if isinstance(each, Tree) and each.scan else each
            for each in project.obstacles
        ]
        self.document.edit(project.with_parts(obstacles=obstacles), tr("Use for all scanned trees"))

    @staticmethod
    def add_words() -> tuple[str, str]:
        return tr("Add tree"), tr("Add a tree, whose crown lets some light through")

    @staticmethod
    def starter(document: Document) -> Tree:
        x, y, z = point_above_ground_m(document)
        trees = sum(isinstance(obstacle, Tree) for obstacle in document.project.obstacles)
        east_m, north_m = towards_m((0, 0), sunny_azimuth_deg(document) + 40 * ((trees + 1) // 2) * (-1) ** trees, 12)
        return new_tree(
            document.project.site.latitude_deg, (round(x + east_m), round(y + north_m)), round(min(max(z, 0), 30) + 9)
        )

    @staticmethod
    def outline_m(obstacle: Tree) -> Sequence[tuple[float, float]]:
        x, y, _ = obstacle.position_m
        rim_m = (towards_m((0, 0), azimuth_deg, obstacle.crown_diameter_m / 2) for azimuth_deg in range(0, 360, 15))
        return [(x + east_m, y + north_m) for east_m, north_m in rim_m]
