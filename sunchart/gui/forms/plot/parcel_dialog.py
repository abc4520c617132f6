"""Choosing the plot among the parcels of a file."""

from pathlib import Path

import shapely
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QVBoxLayout,
    QWidget,
)

from sunchart.charts.canvas import Canvas, area, translucent
from sunchart.charts.plan_frame import PlanFrame
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.lengths import unit_m
from sunchart.core.project import Part, Project
from sunchart.core.site.shapes import shape_of
from sunchart.files.buildings.options import UNITS_M, ImportOptions
from sunchart.files.buildings.parcels import PARCEL_SUFFIXES, Parcel, Parcels, open_parcels, parcels_of
from sunchart.files.buildings.source import Source
from sunchart.gui import dialogs
from sunchart.gui.document import Document
from sunchart.gui.fields import Note
from sunchart.gui.fields.choice import ComboBox
from sunchart.gui.fields.field import reason_of, sentence
from sunchart.gui.theme import chart_theme

_MOST_LISTED = 300  # a district's cadastre has tens of thousands


def import_plot(parent: QWidget, document: Document) -> str:
    """Returns words for the status bar."""
    kinds = tr("Maps and drawings ({patterns})").format(patterns=dialogs.patterns(PARCEL_SUFFIXES))
    if path := dialogs.file_to_open(parent, tr("Import the plot"), kinds, document.folder):
        with dialogs.reporting(parent, tr("The plot could not be imported.")):
            dialog = ParcelDialog(parent, document.project, open_parcels(path), path)
            accepted, project = dialog.exec(), dialog.outcome
            dialog.deleteLater()
            if accepted and project:
                document.edit(project, tr("Import the plot"))
                return tr("The plot was taken from {file}.").format(file=path.name)
    return ""


class ParcelPicture(QWidget):
    clicked = Signal(int, bool)  # the row, and whether it adds to the choice

    def __init__(self, project: Project) -> None:
        super().__init__()
        self.setMinimumSize(400, 340)
        self.setAccessibleName(tr("The parcels in plan"))
        self._project = project
        self.listed: list[Parcel] = []
        self.chosen: list[Parcel] = []

    @property
    def frame(self) -> PlanFrame:
        whole = shapely.union_all([each.area.envelope for each in self.chosen or self.listed[:1]])
        corners_m = shapely.get_coordinates(whole.buffer(0.7 * whole.area**0.5).envelope)
        return PlanFrame.around(QRectF(self.rect()), corners_m, 0.0)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            canvas = Canvas(painter, theme := chart_theme(self.palette()))
            canvas.box(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), theme.paper, theme.grid)
            if not self.listed:
                return
            frame = self.frame
            reach_m = self.width() / frame.units_per_m
            for part in self._project.obstacles:
                if isinstance(part, Part) and (shape := shape_of(part)).is_near(frame.centre_m, reach_m):
                    fill = theme.proposed if part.status == "proposed" else theme.obstacle
                    canvas.shape(area([frame.to_page(shape.corners_m)]), fill)
            for parcel in self.listed:
                canvas.line(frame.to_page(parcel.area.exterior.coords), theme.faint_ink)
            for parcel in self.chosen:
                outline = area([frame.to_page(parcel.area.exterior.coords)])
                canvas.shape(outline, translucent(theme.sunlit, 0.4), theme.ink, 2.2)
            frame.paint_north_and_scale(canvas)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.listed:
            point = shapely.Point(self.frame.to_site_m(event.position()))
            if under := [row for row, parcel in enumerate(self.listed) if parcel.area.covers(point)]:
                adds = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
                self.clicked.emit(min(under, key=lambda row: self.listed[row].area.area), adds)


class ParcelDialog(QDialog):
    def __init__(self, parent: QWidget, project: Project, source: Source, path: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{tr('Import the plot')}: {path.name}")
        self._project, self._source = project, source
        self._found: Parcels | None = None
        self._options: ImportOptions | None = None
        self.outcome: Project | None = None
        self.crs, self.search, self.unit, self.list = QLineEdit(), QLineEdit(), ComboBox(), QListWidget()
        self.crs.setPlaceholderText(tr("As the file says"))
        self.crs.setToolTip(tr("Such as EPSG:5186, or “local” for lengths from the site"))
        self.search.setToolTip(tr("Part of a parcel's number, or of any of its fields"))
        self.unit.addItems([tr("As the file says"), *UNITS_M])
        self.unit.setToolTip(tr("The unit of the drawing"))
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setToolTip(tr("Hold Ctrl to join parcels that adjoin"))
        self.picture, self.remarks, self.refusal = ParcelPicture(project), Note(), Note(warning=True)
        self.buttons = dialogs.ok_cancel(self)
        self._lay_out()
        self.crs.editingFinished.connect(self._place)
        self.unit.activated.connect(self._place)
        self.search.textEdited.connect(self._fill)
        self.list.itemSelectionChanged.connect(self._choose)
        self.picture.clicked.connect(self._pick)
        self._place()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in the coordinate system's box shows the parcels. It must not also accept one unseen."""
        if self.focusWidget() is not self.crs or event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        left = QFormLayout()
        left.addRow(tr("Coordinate system"), self.crs)
        left.addRow(tr("Unit"), self.unit)
        left.setRowVisible(self.unit, not self._source.is_map)
        left.addRow(tr("Find"), self.search)
        left.addRow(self.list)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        row.addLayout(left)
        row.addWidget(self.picture, 1)
        column.addLayout(row, 1)
        for widget in (self.remarks, self.refusal, self.buttons):
            column.addWidget(widget)

    def _place(self) -> None:
        options = ImportOptions(crs=self.crs.text().strip(), unit=["", *UNITS_M][self.unit.currentIndex()])
        if options == self._options:
            return
        self._options, refusal = options, ""
        try:
            self._found = parcels_of(self._source, self._project, options)
        except InputError as error:
            self._found, refusal = None, sentence(reason_of(error))
        self.remarks.set_text(" ".join([*self._found.assumptions, *self._found.warnings]) if self._found else "")
        self._fill()
        self.refusal.set_text(refusal or self.refusal.text())

    def _fill(self) -> None:
        """The likeliest first, then outwards from it."""
        listed, text, unit = [], self.search.text().strip().casefold(), self._project.study.length_unit
        if self._found:
            first = self._found.likeliest(self._project)
            listed = [p for p in self._found.parcels if text in " ".join((p.title, *p.values)).casefold()]
            listed.sort(key=lambda parcel: (parcel is not first, parcel.area.distance(first.area)))
        self.list.clear()
        self.picture.listed = listed[:_MOST_LISTED]
        self.list.addItems([f"{p.title} ({p.area.area / unit_m(unit) ** 2:,.0f} {unit}²)" for p in self.picture.listed])
        self.list.setCurrentRow(0)
        self._choose()

    def _pick(self, row: int, adds: bool) -> None:
        if adds:
            self.list.item(row).setSelected(not self.list.item(row).isSelected())
        else:
            self.list.clearSelection()
            self.list.setCurrentRow(row)
            self.list.item(row).setSelected(True)

    def _choose(self) -> None:
        self.picture.chosen = [self.picture.listed[index.row()] for index in self.list.selectedIndexes()]
        self.picture.update()
        self.outcome, refusal = None, ""
        if self._found and self.picture.chosen:
            try:
                self.outcome = self._found.added_to(self._project, self.picture.chosen)
            except InputError as error:
                refusal = sentence(reason_of(error))
        if self._found:
            self.refusal.set_text(refusal)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(self.outcome is not None)
