from sunchart.files.buildings import open_buildings
from sunchart.gui.importing.dialog import ImportDialog
from tests.files.ifc_house import house


def test_the_preview_shows_a_models_place_and_north_and_takes_corrections(window, qtbot, tmp_path):
    (path := tmp_path / "house.ifc").write_text(house(north="1.,1."), encoding="utf-8")
    dialog = ImportDialog(window, window.document.project.with_parts(obstacles=()), open_buildings(path), path.name)
    dialog.show()

    def found():
        qtbot.waitUntil(dialog.import_button.isEnabled, timeout=20_000)
        return dialog.found

    assert (found().site.timezone, len(found().windows)) == ("Europe/Berlin", 4)
    assert "49.10043°" in dialog.whereabouts.box.placeholderText()
    assert dialog.settings.north.placeholderText() == "45 (automatic)"
    qtbot.keyClicks(dialog.settings.north, "0")
    dialog.settings.glazing.click()
    dialog.whereabouts.box.setText("41.9, 12.48")
    assert found().site.timezone == "Europe/Rome"
    assert sorted(each.azimuth_deg for _, each in found().windows) == [0, 0, 180, 180, 270]
    dialog.reject()
