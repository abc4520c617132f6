from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox


def test_the_button_opens_the_export_page_at_the_site_and_says_what_to_do(window, qtbot, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.toString()) or len(opened) == 1)
    project = window.document.project
    window.document.edit(project.edited(site=project.site.edited(latitude_deg=-33.86, longitude_deg=151.2)), "Move")
    button = window.inputs.open("obstacles").map_button
    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
    assert opened == ["https://www.openstreetmap.org/export#map=17/-33.86000/151.20000"]
    box = window.findChild(QMessageBox)
    assert "Export button" in box.informativeText()
    assert not box.isModal()

    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)  # this time there is no browser
    (box,) = (each for each in window.findChildren(QMessageBox) if each.isVisible())
    assert opened[0] in box.text()
    box.close()
