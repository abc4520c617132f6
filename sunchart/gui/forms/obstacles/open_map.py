"""For a user with no data: OpenStreetMap's export page at the site. The browser fetches it, and SunChart nothing."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.gui import dialogs
from sunchart.gui.forms.starters import is_stand_in

_EXPORT_PAGE = "https://www.openstreetmap.org/export"
_ZOOM = 17  # a window then shows about a kilometre


def export_page_url(site: Site) -> str:
    return f"{_EXPORT_PAGE}#map={_ZOOM}/{site.latitude_deg:.5f}/{site.longitude_deg:.5f}"


def open_export_page(parent: QWidget, site: Site) -> None:
    """The steps stay on show, and do not block the window, which has to take the dropped file."""
    url = export_page_url(site)
    if QDesktopServices.openUrl(QUrl(url)):
        headline = tr("OpenStreetMap is opening in your browser.")
    else:
        headline = tr("No browser could be opened. Go to {address}").format(address=url)
    first = tr("Search there for your address.") if is_stand_in(site) else tr("Check that the map shows your site.")
    steps = (first, tr("Press the blue Export button there."), tr("Drop the file, map.osm, on SunChart's window."))
    advice = tr(
        "If the page refuses, zoom in and try again. Many buildings there have no height, so check those near the site."
    )
    for earlier in parent.window().findChildren(QMessageBox, "export-steps"):
        earlier.close()
    box = dialogs.message_box(parent.window(), QMessageBox.Icon.Information, headline)
    box.setObjectName("export-steps")
    box.setInformativeText("\n".join([*(f"{number}. {step}" for number, step in enumerate(steps, 1)), "", advice]))
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowModality(Qt.WindowModality.NonModal)
    box.show()
