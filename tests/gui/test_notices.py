import pytest
from PySide6.QtCore import Qt

from sunchart.files.node_table import parse_nodes
from sunchart.files.reading.encodings import hints
from sunchart.gui.fields.pasted import pasted_rows
from tests.files.samples_tables import INPUTS


def test_a_guessed_encoding_is_shown_and_can_be_changed(window, qtbot, monkeypatch):
    monkeypatch.setattr(hints, "encoding", "")
    bar = window.notices
    assert bar.isHidden()
    window.load_obstacles(INPUTS / "nodes-cp1251-2.csv")
    assert "Cyrillic (CP1251): “Школа”" in bar.label.text()
    assert not bar.encoding_button.isHidden()
    bar.encodings.aboutToShow.emit()
    assert bar.encodings.choices["cp1252"].text().endswith("Øêîëà")
    bar.encodings.choices["cp1252"].trigger()
    window.load_obstacles(INPUTS / "nodes-cp1251-2.csv")
    assert [each.name for each in window.document.project.obstacles[-2:]] == ["Школа", "Øêîëà"]
    qtbot.mouseClick(bar.close_button, Qt.MouseButton.LeftButton)
    assert bar.isHidden()


@pytest.mark.parametrize("unit", ["m", "ft"])
def test_a_pasted_unit_is_converted_once(unit):
    rows = pasted_rows("azimuth\tdistance (Zoll)\theight\n100\t500\t3 미터", parse_nodes, (1, 2), unit)
    assert rows == [pytest.approx([100, 12.7, 3])]
