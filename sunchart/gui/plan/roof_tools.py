"""The tools that put a chimney, a dormer, a vent or a parapet on a roof, and the button that offers them."""

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from sunchart.charts.canvas import Canvas, area, translucent
from sunchart.core.editing.roof_fittings import fitting_names, new_fittings
from sunchart.core.editing.selection import Parts
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Block
from sunchart.core.project.obstacles import RoofFitting
from sunchart.core.site.motion import Point
from sunchart.gui.fields.buttons import button
from sunchart.gui.plan.tool import Tool


class RoofFittingTool(Tool):
    kind: ClassVar[RoofFitting]
    shortcut: ClassVar[str]

    def hint(self) -> str:
        return tr("Click on a roof, then type exact sizes on the left. Hold Shift to place several.")

    def press(self, at_m: Point) -> None:
        description = tr("Draw {name}").format(name=fitting_names()[self.kind])
        self.done = self.board.add(lambda: Parts(self._fittings(at_m)), description) and not self.shift

    def paint(self, canvas: Canvas) -> None:
        try:
            fittings = self._fittings(self.pointer_m) if self.pointer_m else []
        except InputError:  # a click says why
            return
        for each in fittings:
            rings = [self.board.frame.to_page(ring) for ring in (each.footprint_m, *each.holes_m)]
            canvas.shape(area(rings), translucent(canvas.theme.sky, 0.5), canvas.theme.ink, 1.5)

    def _fittings(self, at_m: Point) -> list[Block]:
        """On the grid, unless that is off the roof pointed at."""
        shapes, snapped_m = self.board.shapes, self.board.on_grid_m(at_m)
        host = shapes.roof_at(at_m)
        is_on_roof = host is not None and self.kind != "parapet" and shapes.roof_at(snapped_m) is host
        return new_fittings(self.board.project, self.kind, host, snapped_m if is_on_roof else at_m)


class ChimneyTool(RoofFittingTool):
    kind, shortcut = "chimney", "H"


class DormerTool(RoofFittingTool):
    kind, shortcut = "dormer", "D"

    def hint(self) -> str:
        return tr("Click on a pitched roof. The dormer faces down the slope. Hold Shift to place several.")


class VentTool(RoofFittingTool):
    kind, shortcut = "vent", "E"


class ParapetTool(RoofFittingTool):
    kind, shortcut = "parapet", "U"

    def hint(self) -> str:
        return tr("Click on a flat roof. The parapet follows its edge.")


def roof_tools_button(view: QWidget, use: Callable[[type[Tool]], None]) -> QToolButton:
    """The shortcuts work while the view has the focus."""
    menu = QMenu(view)
    for tool in (ChimneyTool, DormerTool, VentTool, ParapetTool):
        action = QAction(fitting_names()[tool.kind], menu)
        action.setShortcut(QKeySequence(tool.shortcut))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(partial(lambda tool, _checked=False: use(tool), tool))
        menu.addAction(action)
        view.addAction(action)
    widget = button(tr("On roof"), tr("Put a chimney, a dormer, a vent or a parapet on a roof"), menu)
    widget.setCheckable(True)
    return widget
