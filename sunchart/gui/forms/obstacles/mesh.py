"""The form of an imported mesh."""

from collections.abc import Sequence

from sunchart.core.editing.buildings import with_mesh_placed
from sunchart.core.i18n import tr
from sunchart.core.project import Mesh
from sunchart.gui import dialogs
from sunchart.gui.background import wait_for
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, Note, NumberField, PointField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.forms.obstacles.building import PartEditor


class MeshEditor(PartEditor):
    kind = Mesh
    closed_outline = True
    numbered = False
    addable = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.add_whole_height(always=True)
        self.add_level()
        placed = Binding(self.obstacle.get, lambda project, mesh: with_mesh_placed(project, self.index, mesh))
        tip = tr("Where the mesh’s own origin lies on the site. The other parts of its building go with it.")
        self.position = self.add(PointField(tr("Position"), tip, placed.attr("position_m")))
        tip = tr("Clockwise about its position, seen from above")
        self.rotation = self.add(NumberField(tr("Rotation"), tip, placed.attr("rotation_deg"), unit="°"))
        self.summary = Note()
        self.rows.addRow(self.summary)
        tip = tr("This mesh is a model's terrain: make it the site's ground. Nothing else moves.")
        self.ground_button = button(tr("Use as the ground"), tip, self._use_as_ground)
        self.rows.addRow(button_row(self.ground_button))
        self.add_building()

    def refreshed(self) -> None:
        from sunchart.core.geometry.mesh_data import mesh_facts

        super().refreshed()
        facts = mesh_facts(self.obstacle.get(self.document.project).mesh_data)
        self.summary.set_text(tr("Triangles: {count:,}").format(count=facts.triangles))

    def _use_as_ground(self) -> None:
        from sunchart.core.editing.grounding import with_mesh_as_ground

        project, index = self.document.project, self.index
        with dialogs.reporting(self, tr("The mesh cannot be the ground.")):
            if after := wait_for(self, tr("Working…"), lambda _: with_mesh_as_ground(project, index)):
                self.document.edit(after, tr("Use as the ground"))

    @staticmethod
    def outline_m(obstacle: Mesh) -> Sequence[tuple[float, float]]:
        from sunchart.core.site.shapes import outline_of

        return list(outline_of(obstacle).convex_hull.exterior.coords)
