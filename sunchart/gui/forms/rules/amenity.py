"""The gardens and other open spaces of a project."""

from collections.abc import Hashable

from PySide6.QtWidgets import QMenu, QVBoxLayout, QWidget

from sunchart.core.editing.names import unused_name
from sunchart.core.i18n import tr
from sunchart.core.project import Part
from sunchart.core.project.rights import AmenityArea
from sunchart.core.site.motion import towards_m
from sunchart.core.site.shapes import shape_of
from sunchart.files.node_table import parse_corners
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, Form, NumberField, TableField, TextField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.fields.choice import ComboBox
from sunchart.gui.fields.live_choice import set_items
from sunchart.gui.forms.item_list import shown_name
from sunchart.gui.forms.obstacles.rectangle import Point, Rectangle
from sunchart.gui.forms.rules.presets import RIGHTS
from sunchart.gui.forms.starters import measuring_point_m, sunny_azimuth_deg

AREAS = RIGHTS.attr("amenity_areas")


def _above_sea(level: Binding[float | None]) -> Binding[float | None]:
    def shifted_m(level_m: float | None, by_m: float) -> float | None:
        return None if level_m is None else round(level_m + by_m, 6)

    return Binding(
        lambda project: shifted_m(level.get(project), project.site.elevation_m),
        lambda project, typed_m: level.put(project, shifted_m(typed_m, -project.site.elevation_m)),
    )


class AreaForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.wanted_index = 0
        area = AREAS.item(self.index)
        self.name = self.add(TextField(tr("Name"), tr("Shown in the results"), area.attr("name")))
        tip = tr("Above sea level, of a level area such as a roof terrace. Left empty, the area lies on the ground.")
        self.level = self.add(
            NumberField(tr("Level"), tip, _above_sea(area.attr("level_m")), unit="m", blank=tr("On the ground"))
        )
        tip, headings = tr("In order around the outline. Any shape will do."), (tr("East (m)"), tr("North (m)"))
        self.corners = self.add(
            TableField(tr("Corners"), tip, area.attr("outline_m"), headings, parse_corners), wide=True
        )

    def index(self) -> int | None:
        count = len(self.document.project.rights.amenity_areas)
        return min(self.wanted_index, count - 1) if count else None

    def subject(self) -> Hashable:
        return None if self.index() is None else (self.index(), len(self.document.project.rights.amenity_areas))


class AmenityAreas(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.chooser = ComboBox()
        self.chooser.setToolTip(tr("The area to edit"))
        self.chooser.setAccessibleName(tr("Amenity areas"))
        self.chooser.setPlaceholderText(tr("None yet"))
        self.chooser.setSizeAdjustPolicy(ComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.chooser.setMinimumContentsLength(12)
        self.chooser.activated.connect(self._select)
        menu = QMenu(self)
        self.add_action = menu.addAction(tr("A &square in front of the selected surface"), self._add_square)
        self.footprint_action = menu.addAction(tr("From the selected building’s &footprint"), self._add_footprint)
        add_button = button(tr("Add"), tr("Add a garden or other open space that must keep its sun"), menu)
        self.remove_button = button(tr("Remove"), tr("Remove this area"), self._remove)
        self.form = AreaForm(document)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(button_row(self.chooser, add_button, self.remove_button))
        column.addWidget(self.form)

    def refresh(self) -> None:
        index = self.form.index()
        set_items(self.chooser, [shown_name(area.name) for area in AREAS.get(self._document.project)])
        self.chooser.setCurrentIndex(-1 if index is None else index)
        for widget in (self.chooser, self.remove_button):
            widget.setEnabled(index is not None)
        self.footprint_action.setEnabled(isinstance(self._document.obstacle, Part))
        self.form.setVisible(index is not None)

    def _select(self, index: int) -> None:
        self.form.wanted_index = index
        self.form.refresh()

    def _add_square(self) -> None:
        x, y, _ = measuring_point_m(self._document)
        east_m, north_m = towards_m((0, 0), sunny_azimuth_deg(self._document), 8)
        self._add(tr("Garden"), tuple(Rectangle((round(x + east_m), round(y + north_m)), (10, 10)).corners_m()), None)

    def _add_footprint(self) -> None:
        # On top, because the ground under a standing block never sees the sun.
        if isinstance(part := self._document.obstacle, Part):
            shape = shape_of(part)
            self._add(part.name, shape.corners_m, shape.top_m if part.enabled else None)

    def _add(self, name: str, outline_m: tuple[Point, ...], level_m: float | None) -> None:
        areas = AREAS.get(self._document.project)
        name = unused_name(name, {area.name for area in areas})
        area = AmenityArea.checked(name=name, outline_m=outline_m, level_m=level_m)
        self.form.wanted_index = len(areas)
        self._document.edit(AREAS.put(self._document.project, (*areas, area)), tr("Add amenity area"))

    def _remove(self) -> None:
        kept = tuple(area for index, area in enumerate(AREAS.get(self._document.project)) if index != self.form.index())
        self._document.edit(AREAS.put(self._document.project, kept), tr("Remove amenity area"))
