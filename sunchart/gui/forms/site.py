"""The Site tab."""

from sunchart.core.i18n import tr
from sunchart.core.project.site import refraction_names
from sunchart.gui.document import Document
from sunchart.gui.fields import CLIMATE, SITE, ChoiceField, Form, Note, NumberField, TextField
from sunchart.gui.fields.buttons import button, button_row
from sunchart.gui.forms.location import CoordinateField, PlaceField, ZoneField
from sunchart.gui.forms.relocation import ClimateHomes, with_clear_sky


class SiteForm(Form):
    def __init__(self, document: Document, homes: ClimateHomes) -> None:
        super().__init__(document)
        self._homes = homes
        self.add_heading(tr("Location"))
        self.place = self.add(PlaceField(homes))
        self.name = self.add(TextField(tr("Name"), tr("Printed on every chart and table"), SITE.attr("name")))
        tip = tr("North is positive. Type 37.5665 or 37°33′59″N, or paste both coordinates from a map.")
        self.latitude = self.add(CoordinateField(tr("Latitude"), tip, "latitude", homes))
        tip = tr("East is positive. Type 126.978 or 126°58′41″E, or paste both coordinates from a map.")
        self.longitude = self.add(CoordinateField(tr("Longitude"), tip, "longitude", homes))
        self.zone = self.add(ZoneField())
        tip = tr("Height of the ground at the origin above sea level")
        self.elevation = self.add(NumberField(tr("Elevation"), tip, SITE.attr("elevation_m"), unit="m", step=10))
        for field in (self.place, self.latitude, self.longitude):
            field.message.connect(self.message)

        self.drift = Note(warning=True)
        self.clear_sky = button(tr("Use a clear sky"), tr("Stop using these climate values"), self._use_clear_sky)
        self.keep = button(tr("Keep the values"), tr("The climate values are right for this site"), self._keep_values)
        self._remedies = button_row(self.clear_sky, self.keep)
        self._remedies.hide()
        self.rows.addRow(self.drift)
        self.rows.addRow(self._remedies)

        self.add_heading(tr("Air"))
        self.rows.addRow(Note(tr("Optional. The air bends sunlight, which matters only when the sun is low.")))
        tip = tr("Air temperature, for refraction")
        self.temperature = self.add(NumberField(tr("Temperature"), tip, SITE.attr("temperature_c"), unit="°C"))
        tip = tr("Air pressure at the site, for refraction. Leave empty for the standard pressure at its elevation.")
        self.pressure = self.add(NumberField(tr("Pressure"), tip, SITE.attr("pressure_hpa"), unit="hPa", blank=" "))
        tip = tr("The formula for refraction. Michalsky's ignores the air. Tools ▸ Sun position compares them.")
        self.refraction = self.add(ChoiceField(tr("Refraction"), tip, SITE.attr("refraction"), refraction_names()))

    def refreshed(self) -> None:
        standard_hpa = self.document.project.site.model_copy(update={"pressure_hpa": None}).air_pressure_hpa
        self.pressure.box.setPlaceholderText(tr("{pressure:.0f} (standard)").format(pressure=standard_hpa))
        self.drift.set_text(self._homes.warning())
        self._remedies.setVisible(bool(self.drift.text()))

    def _use_clear_sky(self) -> None:
        project = self.document.project
        self.document.edit(CLIMATE.put(project, with_clear_sky(CLIMATE.get(project))), tr("Use a clear sky"))

    def _keep_values(self) -> None:
        self._homes.adopt()
        self.refreshed()
