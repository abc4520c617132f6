"""Asks where on Earth a drawing or a model is, if it does not say or is wrong."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLabel, QLineEdit, QVBoxLayout, QWidget

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Site
from sunchart.files.buildings.source import Origin
from sunchart.files.coordinates import parse_pair
from sunchart.files.places import search_places, timezone_at
from sunchart.gui.fields import Note


class Whereabouts(QWidget):
    """If the project's site was never chosen, an answer is needed. Otherwise an empty box keeps that site."""

    changed = Signal()

    def __init__(self, site: Site, is_needed: bool, origin: Origin | None = None) -> None:
        super().__init__()
        self._site, self._is_needed = site, is_needed
        hint = tr("A town, or latitude and longitude")
        self.box = QLineEdit(placeholderText=hint if is_needed else tr("At the project's site"))
        self.box.setAccessibleName(tr("Where on Earth is it?"))
        self.box.setToolTip(tr("The file does not say. Type a town, or paste coordinates or a link from a map."))
        if origin:
            place = f"{origin.latitude_deg:.5f}°, {origin.longitude_deg:.5f}°"
            self.box.setPlaceholderText(tr("The model says {place}").format(place=place))
            self.box.setToolTip(tr("To put it elsewhere, type a town, or paste coordinates or a link from a map."))
        self.box.textChanged.connect(self.changed)
        self.echo = Note()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 4)
        column.setSpacing(2)
        for widget in (QLabel(tr("Where on Earth is it?")), self.box, self.echo):
            column.addWidget(widget)

    def site(self) -> Site | None:
        """None while a needed answer is missing."""
        self.echo.set_text("")
        if not (text := self.box.text().strip()):
            site = None if self._is_needed else self._site
        elif pair := parse_pair(text):
            site = Site.checked(latitude_deg=pair[0], longitude_deg=pair[1], timezone=timezone_at(*pair))
        elif places := search_places(text, 1):
            place = places[0]
            site = Site.checked(
                name=place.label,
                latitude_deg=place.latitude_deg,
                longitude_deg=place.longitude_deg,
                timezone=place.timezone,
            )
        else:
            raise InputError(
                tr("no place called “{name}” is known; paste its latitude and longitude").format(name=text)
            )
        if site:
            self.echo.set_text(
                f"{site.name} {site.latitude_deg:.4f}°, {site.longitude_deg:.4f}°, {site.timezone}".strip()
            )
        return site
