"""The ground: level, a slope, spot heights or terrain."""

from typing import Literal

from sunchart.core.editing.grounding import with_ground_at, with_spot_altitudes
from sunchart.core.errors import InputError
from sunchart.core.geometry.mesh_data import mesh_facts
from sunchart.core.i18n import tr
from sunchart.core.lengths import length_text
from sunchart.core.project import Ground, Project
from sunchart.files.reading.columns import WORD_END, Quantity, X, Y, find_layout
from sunchart.files.reading.tables import table_from_text
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, Form, Note, NumberField, TableField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.fields.live_choice import LiveChoiceField
from sunchart.gui.fields.table import Rows
from sunchart.gui.forms.azimuth import as_counted
from sunchart.gui.forms.horizon.importing import choose_ground_file

Kind = Literal["level", "slope", "spots", "terrain"]

_FIRST_SLOPE_PCT = 10.0
_FIRST_SPOTS_M = ((-20.0, -20.0), (20.0, -20.0), (0.0, 20.0))
_ALTITUDE = Quantity("z", rf"(?:z|height|altitude|elevation|level|표고|높이){WORD_END}")

GROUND: Binding[Ground] = Binding(
    lambda project: project.ground, lambda project, ground: with_ground_at(project, ground, project.site.elevation_m)
)


class GroundForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows.setContentsMargins(0, 0, 0, 0)
        tip = tr("Read the ground and the far horizon from an elevation grid, contour lines or a terrain mesh")
        self.import_button = button(tr("Import terrain…"), tip, self._import)
        self.rows.addRow(button_row(self.import_button))
        tip = tr("What the buildings, trees and windows stand on. They keep their heights above it when it changes.")
        self.kind = self.add(LiveChoiceField(tr("Ground"), tip, Binding(_kind, _with_kind), _kinds))
        self.summary = Note()
        self.kind.column.addWidget(self.summary)

        tip = tr("The fall in a hundred: 10 % is 1 m in 10 m, or 5.7°")
        slope = Binding(GROUND.attr("slope_pct").get, _with_slope)
        self.slope = self.add(
            NumberField(tr("Slope"), tip, slope, unit="%"), when=lambda project: _kind(project) == "slope"
        )
        tip, downhill = tr("The azimuth towards which the ground falls"), as_counted(GROUND.attr("downhill_deg"))
        self.downhill = self.add(
            NumberField(tr("Falls to"), tip, downhill, unit="°", step=5), when=lambda project: _kind(project) == "slope"
        )
        tip = tr("Heights above sea level. The ground runs straight between them, and on at their mean slope beyond.")
        headings = tr("East (m)"), tr("North (m)"), tr("Above sea (m)")
        spots = TableField(tr("Spot heights"), tip, Binding(_spots, _with_spots), headings, _pasted_spots)
        self.spots = self.add(spots, wide=True, when=lambda project: _kind(project) == "spots")
        tip = tr("How far the ground goes on, each way from the origin. Beyond it, only the horizon hides the sun.")
        reach = NumberField(tr("Extends"), tip, GROUND.attr("reach_m"), unit="m", step=50)
        self.reach = self.add(reach, when=lambda project: _kind(project) in ("slope", "spots"))

    def refreshed(self) -> None:
        project, words = self.document.project, ""
        if terrain := project.ground.terrain:
            facts, unit = mesh_facts(terrain.mesh_data), project.study.length_unit
            low, high = (
                length_text(project.site.elevation_m + corner_m[2], unit, 1) for corner_m in (facts.low_m, facts.high_m)
            )
            words = tr("From {source}: {low} to {high} above sea level").format(
                source=terrain.source, low=low, high=high
            )
        self.summary.set_text(words)

    def _import(self) -> None:
        if words := choose_ground_file(self, self.document):
            self.message.emit(words)


def _kind(project: Project) -> Kind:
    ground = project.ground
    return "terrain" if ground.terrain else "spots" if ground.spots_m else "slope" if ground.slope_pct else "level"


def _kinds(project: Project) -> dict[Kind, str]:
    kinds: dict[Kind, str] = {"level": tr("Level ground"), "slope": tr("An even slope"), "spots": tr("Spot heights")}
    return kinds | {"terrain": tr("Terrain")} if project.ground.terrain else kinds


def _with_kind(project: Project, kind: Kind) -> Project:
    if kind == _kind(project):
        return project
    if kind == "spots":
        from sunchart.core.geometry.ground import surface_of

        spots_m = surface_of(project.ground).laid_on_m(_FIRST_SPOTS_M).round(2)
        spots_m[:, 2] += project.site.elevation_m
        return with_spot_altitudes(project, spots_m.round(2).tolist())
    return GROUND.put(
        project, Ground(slope_pct=_FIRST_SLOPE_PCT * (kind == "slope"), downhill_deg=project.site.noon_azimuth_deg)
    )


def _with_slope(project: Project, slope_pct: float) -> Project:
    if slope_pct == 0:  # the field would vanish while 0.5 is being typed
        raise InputError(tr("must be more than 0; for none, choose level ground"))
    return GROUND.attr("slope_pct").put(project, slope_pct)


def _spots(project: Project) -> Rows:
    return tuple((x, y, round(z + project.site.elevation_m, 6)) for x, y, z in project.ground.spots_m)


def _with_spots(project: Project, rows: Rows) -> Project:
    if not rows:
        raise InputError(tr("enter at least one spot height, or choose level ground"))
    return with_spot_altitudes(project, rows)


def _pasted_spots(text: str) -> list[tuple[float, ...]]:
    return list(zip(*find_layout(table_from_text(text), [X, Y, _ALTITUDE]).values(), strict=True))
