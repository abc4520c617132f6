from PySide6.QtCore import Qt

from sunchart.files.reading.encodings import hints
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
