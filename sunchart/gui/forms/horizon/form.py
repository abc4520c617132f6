"""The Terrain tab: the ground, and the far horizon."""

from collections.abc import Callable
from functools import partial
from typing import Literal

from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from sunchart.core.errors import FieldError, InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Horizon, Project
from sunchart.core.terrain.profile import by_month, profile_deg
from sunchart.files.horizon.rows import horizon_layout
from sunchart.files.reading.tables import table_from_text
from sunchart.gui.document import Document
from sunchart.gui.fields import PROJECT, Binding, CheckField, ChoiceField, Form, Note, TableField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.fields.table import Rows
from sunchart.gui.forms.azimuth import checked_true_azimuth_deg, origin_field
from sunchart.gui.forms.ground import GroundForm
from sunchart.gui.forms.horizon.importing import choose_horizon_file, choose_terrain_file, export_horizon
from sunchart.gui.forms.horizon.preview import ProfilePreview
from sunchart.gui.forms.monthly import MonthlyField

Kind = Literal["none", "points", "monthly"]
HORIZON: Binding[Horizon] = PROJECT.attr("horizon")
_LEVEL = ((0.0, 0.0), (90.0, 0.0), (180.0, 0.0), (270.0, 0.0))


class HorizonForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.ground = GroundForm(document)
        self.ground.message.connect(self.message)
        self.rows.addRow(self.ground)
        self.add_heading(tr("Far horizon"))
        self.rows.addRow(self._buttons())
        self.preview = ProfilePreview(document.project, 160)
        self.preview.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.rows.addRow(self.preview)
        self.rows.addRow(Note(tr("You can also draw it on the Sun chart, with “Draw horizon”.")))

        kinds: dict[Kind, str] = {"none": tr("None"), "points": tr("Points"), "monthly": tr("East and west by month")}
        tip = tr("Hills and mountains, so far away that every surface sees them alike")
        self.kind = self.add(ChoiceField(tr("Horizon"), tip, Binding(_kind, _with_kind), kinds))
        self.source = Note()
        self.kind.column.addWidget(self.source)
        tip = tr("Switch it off to compare, without losing it")
        self.enabled = self.add(
            CheckField(tr("The horizon casts shade"), tip, HORIZON.attr("enabled")),
            wide=True,
            when=lambda project: project.horizon is not None,
        )

        self.counted_from = self.add(origin_field(), when=_is("points"))
        tip = tr("Straight lines join the points, all the way round. Two at one azimuth make a step.")
        headings = (tr("Azimuth (°)"), tr("Altitude (°)"))
        points = TableField(tr("Horizon points"), tip, Binding(_rows, _with_rows), headings, _pasted_rows)
        self.points = self.add(points, wide=True, when=_is("points"))

        tip = tr("The altitude at which the morning sun clears the terrain. Paste a row into any box.")
        self.east = self.add(MonthlyField(tr("East (°)"), tip, _side("east_deg")), wide=True, when=_is("monthly"))
        tip = tr("The altitude at which the evening sun meets the terrain. Paste a row into any box.")
        self.west = self.add(MonthlyField(tr("West (°)"), tip, _side("west_deg")), wide=True, when=_is("monthly"))

    def refreshed(self) -> None:
        horizon = self.document.project.horizon
        self.preview.show_horizon(horizon, self.document.project)
        self.source.set_text(tr("From {source}").format(source=horizon.source) if horizon and horizon.source else "")
        self.export_button.setEnabled(horizon is not None)
        self.clear_button.setEnabled(horizon is not None)

    def _buttons(self) -> QWidget:
        menu = QMenu(self)
        menu.addAction(tr("As .hor…"), partial(self._run, partial(export_horizon, as_hor=True)))
        menu.addAction(tr("As a PVGIS list…"), partial(self._run, partial(export_horizon, as_hor=False)))
        tip = tr("Read a horizon from PVGIS, SunEye, a .hor file or a plain list")
        self.import_button = button(tr("Import file…"), tip, partial(self._run, choose_horizon_file))
        tip = tr("Compute the horizon from an elevation grid or contour lines")
        self.terrain_button = button(tr("From terrain…"), tip, partial(self._run, choose_terrain_file))
        self.export_button = button(tr("Export"), tr("Save the horizon for another program"), menu)
        self.clear_button = button(tr("Clear"), tr("Remove the horizon"), self._clear)
        return button_row(self.import_button, self.terrain_button, self.export_button, self.clear_button)

    def _run(self, action: Callable[[QWidget, Document], str]) -> None:
        if words := action(self, self.document):
            self.message.emit(words)

    def _clear(self) -> None:
        self.document.edit(self.document.project.edited(horizon=None), tr("Clear horizon"))


def _kind(project: Project) -> Kind:
    return "none" if project.horizon is None else "points" if project.horizon.points_deg else "monthly"


def _is(kind: Kind) -> Callable[[Project], bool]:
    return lambda project: _kind(project) == kind


def _with_kind(project: Project, kind: Kind) -> Project:
    """Changing the form keeps the shape, as far as the new form can hold it."""
    if kind == _kind(project):
        return project
    horizon, latitude_deg = project.horizon or Horizon(points_deg=_LEVEL), project.site.latitude_deg
    if kind == "monthly":
        return project.edited(horizon=by_month(horizon, latitude_deg))
    points_deg = profile_deg(horizon, latitude_deg).round(2).tolist()
    as_points = horizon.edited(points_deg=points_deg, east_deg=None, west_deg=None)
    return project.edited(horizon=as_points if kind == "points" else None)


def _side(name: str) -> Binding[tuple[float, ...]]:
    return HORIZON.through(
        lambda horizon: (horizon and getattr(horizon, name)) or (),
        lambda horizon, angles: horizon.edited(source="", **{name: angles}),
    )


def _offset_deg(project: Project) -> float:
    # Not taken round the circle: 0° and 360° are the two sides of a step at north.
    return 180 if project.study.azimuth_from == "south" else 0


def _rows(project: Project) -> Rows:
    points_deg = HORIZON.get(project).points_deg or ()
    return tuple((round(azimuth - _offset_deg(project), 9), elevation) for azimuth, elevation in points_deg)


def _with_rows(project: Project, rows: Rows) -> Project:
    if not rows:
        raise InputError(tr("enter at least one point, or press Clear"))
    for row, (shown_deg, _) in enumerate(rows):
        try:
            checked_true_azimuth_deg(shown_deg, project.study.azimuth_from)
        except InputError as error:
            raise FieldError((row, 0), str(error)) from None
    points_deg = [(round(shown_deg + _offset_deg(project), 9), elevation) for shown_deg, elevation in rows]
    return HORIZON.put(project, HORIZON.get(project).edited(points_deg=points_deg, source=""))


def _pasted_rows(text: str) -> list[tuple[float, ...]]:
    columns = horizon_layout(table_from_text(text)).values()
    if len(columns) != 2:
        raise InputError(tr("Each row needs an azimuth and an altitude."))
    return list(zip(*columns, strict=True))
