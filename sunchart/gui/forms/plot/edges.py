"""What lies beyond each edge of the plot."""

from collections.abc import Hashable
from math import hypot

from sunchart.charts.site.plot_outline import edge_normals
from sunchart.core.i18n import tr
from sunchart.core.lengths import length_text
from sunchart.core.site.motion import bearing_deg
from sunchart.core.words import compass_point
from sunchart.gui.document import Document
from sunchart.gui.fields import CheckField, Form, NumberField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.fields.choice import ComboBox
from sunchart.gui.fields.live_choice import set_items
from sunchart.gui.forms.plot.bindings import PLOT, above_sea


class EdgeForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self._numbers, self._row = [1], 0
        self.chooser = ComboBox()
        self.chooser.setToolTip(tr("The edge to describe. The plan shows their numbers."))
        self.chooser.setAccessibleName(tr("Edges"))
        self.chooser.setSizeAdjustPolicy(ComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.chooser.setMinimumContentsLength(18)
        self.chooser.activated.connect(self._select)
        self.copy_button = button(tr("Copy to next"), tr("Give the next edge the same figures"), self._copy_to_next)
        self.rows.addRow(button_row(self.chooser, self.copy_button))
        edge = PLOT.through(lambda plot: plot.edge(self.number), lambda plot, edge: plot.with_edge(edge))
        tip = tr("The width of a road, park or river beyond this edge, square from it. Give 0 if a neighbour adjoins.")
        self.open_width = self.add(NumberField(tr("Road or park"), tip, edge.attr("open_width_m"), unit="m"))
        tip = tr("Of the neighbour's plot, above sea level. Left empty, it is the mean ground along this side.")
        level = above_sea(edge.attr("neighbour_level_m"))
        self.level = self.add(NumberField(tr("Neighbour's level"), tip, level, unit="m", blank=tr("Mean ground")))
        tip = tr("As where the neighbour is not in a residential zone: Decree art. 86(2)")
        self.exempt = self.add(CheckField(tr("No north setback from it"), tip, edge.attr("north_exempt")), wide=True)

    @property
    def number(self) -> int:
        return self._numbers[min(self._row, len(self._numbers) - 1)]

    def subject(self) -> Hashable:
        if (plot := self.document.project.plot) is None:
            return None
        self._numbers = [number for number, _, _ in edge_normals(plot)]
        return self.number, len(plot.boundary_m)

    def refreshed(self) -> None:
        project, texts = self.document.project, []
        for number, ends_m, out in edge_normals(PLOT.get(project)):
            length = length_text(hypot(*(ends_m[1] - ends_m[0])), project.study.length_unit, 1)
            side = compass_point(bearing_deg((0, 0), (out[0], out[1])))
            mark = " •" if any(edge.number == number for edge in PLOT.get(project).edges) else ""
            texts.append(tr("Edge {number}: {side}, {length}").format(number=number, side=side, length=length) + mark)
        set_items(self.chooser, texts)
        self.chooser.setCurrentIndex(self._numbers.index(self.number))

    def _select(self, row: int) -> None:
        self._row = row
        self.refresh()

    def _copy_to_next(self) -> None:
        project = self.document.project
        edge = PLOT.get(project).edge(self.number)
        self._select((self._numbers.index(self.number) + 1) % len(self._numbers))
        plot = PLOT.get(project).with_edge(edge.edited(number=self.number))
        self.document.edit(PLOT.put(project, plot), tr("Copy to next"))
