"""Moving the site, without taking one place's climate to another."""

from PySide6.QtCore import QObject

from sunchart.core.distance import distance_km
from sunchart.core.editing.first_window import first_window, has_only_first_window
from sunchart.core.i18n import tr
from sunchart.core.project import Climate, Project, Site
from sunchart.files.project_file import load_example
from sunchart.gui.document import Document
from sunchart.gui.forms.starters import new_project

SAME_CLIMATE_KM = 100.0
NO_SOURCE = dict.fromkeys(
    ("monthly_ghi", "monthly_ghi_unit", "weather_file", "weather_columns", "weather_shift_min", "clear_sky")
)


def with_clear_sky(climate: Climate) -> Climate:
    return climate.edited(**NO_SOURCE | {"source": "", "clear_sky": "ineichen"})


def without_stand_ins(project: Project, site: Site) -> Project:
    """The project at `site`, rid of what the user never typed and what would be wrong there."""
    far = distance_km(new_project().site, site) > SAME_CLIMATE_KM
    named_as_before = far and site.name and site.name == project.site.name
    if named_as_before and site.name in (tr("Seoul"), tr("Seoul example"), load_example().site.name):
        site = site.edited(name="")  # exports would carry it
    if has_only_first_window(project):
        project = project.with_parts(surfaces=[first_window(site)])  # an untouched first window turns to the equator
    return project.edited(site=site)


def _placeless(climate: Climate | None) -> tuple[float, ...] | str | None:
    """Monthly values, or a weather table: the sources that do not say where they are from."""
    if climate is None:
        return None
    return climate.weather_file if climate.weather_columns else climate.monthly_ghi


class ClimateHomes(QObject):
    """Remembers where the site was when each set of monthly values, or weather table, first appeared."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._homes: dict[tuple[float, ...] | str | None, Site] = {}
        document.changed.connect(self._note)
        document.opened.connect(self._start_again)
        self._note()

    def drift_km(self, climate: Climate | None, site: Site) -> float:
        """How far `site` is from where the values belong; 0 without any."""
        home = self._homes.get(_placeless(climate))
        return distance_km(home, site) if home else 0.0

    def warning(self) -> str:
        project = self._document.project
        drift_km = self.drift_km(project.climate, project.site)
        if drift_km <= SAME_CLIMATE_KM:
            return ""
        if project.climate and project.climate.weather_file:
            words = tr("The weather file was chosen for a place {distance:.0f} km from here.")
        else:
            words = tr("The monthly climate values were entered for a place {distance:.0f} km from here.")
        return words.format(distance=drift_km)

    def adopt(self) -> None:
        """The user vouches for the values at the present site."""
        project = self._document.project
        if values := _placeless(project.climate):
            self._homes[values] = project.site

    def moved(self, project: Project, site: Site) -> tuple[Project, str]:
        """The project at another site, and words for what had to stay behind."""
        climate, notes = project.climate, []
        far = distance_km(project.site, site) > SAME_CLIMATE_KM
        if climate and climate.weather_file:
            if far:  # the move may well be to where the weather is from
                notes.append(tr("The weather file is kept: check it on the Climate tab."))
        elif climate and self.drift_km(climate, site) > SAME_CLIMATE_KM:
            climate, far = with_clear_sky(climate), True
            notes.append(tr("The monthly values belong to another place, so a clear sky is used."))
        if far and climate and climate.day_totals:
            climate = climate.edited(day_totals=())
            notes.append(tr("The days’ own totals were removed."))
        project = without_stand_ins(project, site)
        site = project.site
        if far and (site.elevation_m or site.pressure_hpa):
            site = site.edited(elevation_m=0.0, pressure_hpa=None)
            notes.append(tr("Elevation was reset to 0 m."))
        return project.edited(site=site, climate=climate), " ".join(notes)

    def _note(self) -> None:
        project = self._document.project
        if values := _placeless(project.climate):
            self._homes.setdefault(values, project.site)

    def _start_again(self) -> None:
        self._homes.clear()
        self._note()
