"""Every control that takes input explains itself, and every number has its unit."""

from PySide6.QtWidgets import QAbstractSpinBox, QCheckBox, QComboBox, QLineEdit, QToolButton, QWidget

from sunchart.core.site.shapes import shape_of
from sunchart.files.buildings import open_buildings
from sunchart.files.horizon import read_horizon
from sunchart.files.terrain import open_terrain
from sunchart.gui.fields import NumberField, NumbersField
from sunchart.gui.forms.horizon.dialog import HorizonFileDialog
from sunchart.gui.forms.horizon.terrain_dialog import TerrainDialog
from sunchart.gui.forms.weather.column_choices import ColumnChoices
from sunchart.gui.importing.dialog import ImportDialog
from sunchart.gui.plan.facade_dialog import FacadeDialog
from sunchart.gui.results.png_dialog import PngDialog
from sunchart.gui.results.report_dialog import ReportDialog

CONTROLS = QAbstractSpinBox, QCheckBox, QComboBox, QLineEdit, QToolButton
UNITLESS = {"Floors", "First storey", "Mean daily horizontal total"}  # counts, and values whose unit is the next field


def unexplained(top):
    def has_tip(widget):  # Qt shows the nearest parent's
        return widget is not None and bool(widget.toolTip() or has_tip(widget.parentWidget()))

    def is_qts_own(widget):
        return widget.objectName().startswith(("qt_", "Scroll"))

    controls = [each for each in top.findChildren(QWidget) if isinstance(each, CONTROLS) and not is_qts_own(each)]
    assert controls
    return [
        (type(each.parent()).__name__, type(each).__name__, each.accessibleName() or getattr(each, "text", str)())
        for each in controls
        if not has_tip(each)
    ]


def without_unit(top):
    boxes = [(field.title, field.box) for field in top.findChildren(NumberField) if field.isVisibleTo(field.parent())]
    boxes += [(field.title, box) for field in top.findChildren(NumbersField) for box in field.boxes]
    return {title for title, box in boxes if not (box.unit or title.endswith("(°)"))} - UNITLESS


def test_the_forms_the_bars_and_the_tools(window):
    results = window.results
    results.shutdown()  # the controls matter here, not the charts
    for view in results.picker.views:
        results.open_view(view)
    for key in ("site", "surfaces", "horizon", "climate", "pv", "rules", "obstacles"):
        window.inputs.open(key)
    for add in window.inputs.open("obstacles").add_buttons.values():
        add.click()
    for action in next(each for each in window.menuBar().actions() if each.text() == "Too&ls").menu().actions():
        action.trigger()
    assert (unexplained(window), without_unit(window)) == ([], set())


def test_the_dialogs(window, tmp_path):
    project = window.document.project
    block = project.obstacles[0]
    (tmp_path / "hills.csv").write_text("azimuth,elevation\n0,5\n120,8\n240,3\n")
    (tmp_path / "hills.asc").write_text("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 30\n1 2\n3 4\n")
    (tmp_path / "shed.obj").write_text("v 0 0 0\nv 5 0 0\nv 0 5 3\nf 1 2 3\n")
    columns = {"time": ["time"], "timezone": "UTC+9", "stamp": "end", "unit": "W/m2"}
    dialogs = [
        HorizonFileDialog(window, project, read_horizon(tmp_path / "hills.csv")),
        TerrainDialog(window, project, open_terrain(tmp_path / "hills.asc"), "hills"),
        ImportDialog(window, project, open_buildings(tmp_path / "shed.obj"), "shed"),
        PngDialog(window),
        ReportDialog(window, project, project.report, "year"),
        FacadeDialog(project, shape_of(block), shape_of(block).walls[0]),
    ]
    found = [each for top in (*dialogs, ColumnChoices(["time"], "UTC+9", columns)) for each in unexplained(top)]
    for dialog in dialogs:
        dialog.reject()
    assert not found, str(found)
