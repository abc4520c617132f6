"""The Climate tab."""

from typing import Any

from sunchart.core.i18n import tr
from sunchart.core.project import Climate, Project
from sunchart.core.units import units_per_kwh
from sunchart.gui.document import Document
from sunchart.gui.fields import CLIMATE, STUDY, Binding, CheckField, ChoiceField, Form, Note, NumberField, TextField
from sunchart.gui.forms.monthly import MonthlyField
from sunchart.gui.forms.relocation import NO_SOURCE, SAME_CLIMATE_KM, ClimateHomes, with_clear_sky
from sunchart.gui.forms.weather.panel import WeatherPanel
from sunchart.gui.study_date import date_in_force

_MONTHLY_KEYS = ("monthly_ghi", "monthly_ghi_unit", "source")
_WEATHER_KEYS = ("weather_file", "weather_columns", "weather_shift_min")
_FITS_THE_BOX = 32  # characters


class ClimateForm(Form):
    """A project holds one whole source of climate, so one that is unfinished or set aside is kept here."""

    def __init__(self, document: Document, homes: ClimateHomes) -> None:
        super().__init__(document)
        self._homes = homes
        self._drafting = ""  # the source that is chosen, but not yet given
        self._draft: dict[str, Any] = {"monthly_ghi_unit": "kWh/m2/day", "source": ""}
        self._set_aside: dict[str, Climate] = {}
        document.replaced.connect(self._stop_drafting)
        document.opened.connect(self._start_again)
        document.changed.connect(self._end_met_draft)

        self.add_heading(tr("Sunshine"))
        skies = {
            "monthly": tr("Monthly values"),
            "weather": tr("Weather file"),
            "ineichen": tr("Clear sky (Ineichen)"),
            "meinel": tr("Clear sky (Meinel)"),
        }
        tip = tr("Where irradiation figures come from. Sun hours do not depend on it.")
        self.sky = self.add(ChoiceField(tr("Based on"), tip, Binding(self._sky, self._with_sky), skies))
        self.sky.finished.connect(self.refresh)
        self._about = Note()
        self.drift = Note(warning=True)
        self.rows.addRow(self._about)
        self.rows.addRow(self.drift)
        self._add_monthly_fields()
        self.weather = WeatherPanel(document, homes)
        self.weather.message.connect(self.message)
        self.rows.addRow(self.weather)
        tip = tr("Minutes to add to the weather file’s times, if its light does not fit the sun")
        shift = NumberField(
            tr("Time shift"), tip, CLIMATE.attr("weather_shift_min"), unit="min", step=5, blank=tr("none")
        )
        self.shift = self.add(shift, when=lambda project: bool(CLIMATE.get(project).weather_file))
        models = {
            None: tr("Default"),
            "isotropic": tr("Isotropic"),
            "hay-davies": tr("Hay–Davies"),
            "perez": tr("Perez"),
        }
        tip = tr("How diffuse light is spread over the sky. Hay–Davies and Perez put more of it around the sun.")
        self.sky_model = self.add(ChoiceField(tr("Sky model"), tip, CLIMATE.attr("sky_model"), models))

        self.add_heading(tr("Surroundings"))
        tip = tr("The share of light the ground reflects: about 0.2 for grass or a town, 0.7 for snow")
        self.albedo = self.add(NumberField(tr("Albedo"), tip, CLIMATE.attr("albedo"), unit="0–1", step=0.05))
        tip = tr("On: obstacles block diffuse light too. Off: they block only the sun, as in Shin et al. (2002).")
        self.hide_sky = self.add(
            CheckField(tr("Obstacles also hide the sky"), tip, CLIMATE.attr("obstacles_hide_sky")), wide=True
        )

        self.add_heading(tr("The chosen day"))
        tip = tr("A known total on a horizontal surface for the chosen date only. Leave empty to use the climate.")
        total = _possible(Binding(_day_total, _with_day_total))
        self.day_total = self.add(NumberField(tr("Day’s total"), tip, total, step=0.1, blank=tr("from the climate")))
        self._which_day = Note()
        self.day_total.column.addWidget(self._which_day)
        units = {unit: f"{unit}/m²" for unit in ("kWh", "MJ", "kcal")}
        tip = tr("The unit of energy in charts and tables")
        self.energy_unit = self.add(ChoiceField(tr("Show energy in"), tip, STUDY.attr("energy_unit"), units))

    def refreshed(self) -> None:
        project = self.document.project
        self.day_total.box.set_unit(f"{project.study.energy_unit}/m²")
        has_weather = bool(CLIMATE.get(project).weather_file)
        self.sky_model.box.setItemText(0, tr("Default (Perez)") if has_weather else tr("Default (isotropic)"))
        self.rows.setRowVisible(self.weather, self._sky(project) == "weather")
        self.weather.refresh()
        if CLIMATE.get(project).monthly_ghi or has_weather:
            about = ""
        elif self._drafting == "monthly":
            about = tr("Type or paste all twelve months. Until then, results use a clear sky.")
        elif self._drafting:
            about = tr("Choose a file, drop one on the window, or download one. Until then, results use a clear sky.")
        else:
            about = tr("A cloudless sky gives the most a day can bring, not a typical day.")
        self._about.set_text(about)
        source = CLIMATE.get(project).source  # may end in a caveat that the box cuts off
        self._whole_source.set_text(source if len(source) > _FITS_THE_BOX else "")
        self._which_day.set_text(tr("On a horizontal surface, {date}").format(date=date_in_force(project)))
        self.drift.set_text(self._homes.warning())

    def _add_monthly_fields(self) -> None:
        def chosen(project: Project) -> bool:
            return self._sky(project) == "monthly"

        tip = tr("Each month’s mean daily total on a horizontal surface. Paste a row or column of twelve in any box.")
        values = _possible(CLIMATE.through(lambda climate: climate.monthly_ghi or (), self._with_months))
        self.months = self.add(MonthlyField(tr("Mean daily horizontal total"), tip, values), wide=True, when=chosen)
        units = {f"{unit}/m2/day": tr("{unit}/m² a day").format(unit=unit) for unit in ("kWh", "MJ", "kJ", "kcal")}
        tip = tr("The unit the twelve values are in. Changing it does not convert them.")
        self.unit = self.add(
            ChoiceField(tr("Their unit"), tip, _possible(self._detail("monthly_ghi_unit")), units), when=chosen
        )
        tip = tr("Where the values come from, such as a station and years")
        self.source = self.add(TextField(tr("Their source"), tip, self._detail("source")), when=chosen)
        self._whole_source = Note()
        self.source.column.addWidget(self._whole_source)

    def _sky(self, project: Project) -> str:
        climate = CLIMATE.get(project)
        return _source(climate) or self._drafting or climate.clear_sky or "ineichen"

    def _with_sky(self, project: Project, sky: str) -> Project:
        if sky == self._sky(project):
            return project
        climate, self._drafting = CLIMATE.get(project), ""
        if source := _source(climate):
            self._set_aside[source], climate = climate, with_clear_sky(climate)
            project = CLIMATE.put(project, climate)
        if sky not in ("monthly", "weather"):
            return project if sky == self._sky(project) else CLIMATE.put(project, climate.edited(clear_sky=sky))
        aside = self._set_aside.get(sky)
        if aside and self._homes.drift_km(aside, project.site) <= SAME_CLIMATE_KM:
            restored = {key: getattr(aside, key) for key in (*_MONTHLY_KEYS, *_WEATHER_KEYS)}
            return CLIMATE.put(project, climate.edited(**NO_SOURCE | restored))
        self._drafting = sky
        return project

    def _with_months(self, climate: Climate, values: tuple[float, ...]) -> Climate:
        return climate.edited(monthly_ghi=values, clear_sky=None, **({} if climate.monthly_ghi else self._draft))

    def _detail(self, key: str) -> Binding[Any]:
        """Something said about the monthly values: in the project if they are, else in the draft."""

        def get(project: Project) -> Any:
            climate = CLIMATE.get(project)
            return getattr(climate, key) if climate.monthly_ghi else self._draft[key]

        def put(project: Project, value: Any) -> Project:
            edited = CLIMATE.attr(key).put(project, value)
            if CLIMATE.get(project).monthly_ghi:
                return edited
            self._draft[key] = value
            return project

        return Binding(get, put)

    def _stop_drafting(self) -> None:
        if not (self._drafting == "monthly" and self.months.is_draft):
            self._drafting = ""

    def _end_met_draft(self) -> None:
        if _source(CLIMATE.get(self.document.project)):
            self._drafting = ""

    def _start_again(self) -> None:
        self._set_aside, self._drafting = {}, ""
        self._draft["source"] = ""
        self.months.reload()
        self.refresh()


def _source(climate: Climate) -> str:
    """Empty for a clear sky."""
    return "monthly" if climate.monthly_ghi else "weather" if climate.weather_file else ""


def _possible(binding: Binding[Any]) -> Binding[Any]:
    """Refuses totals that are more than reaches the top of the atmosphere."""

    def put(project: Project, value: Any) -> Project:
        from sunchart.core.radiation.daily_totals import check_totals  # the ephemeris is slow to import

        edited = binding.put(project, value)
        check_totals(edited.site, CLIMATE.get(edited))
        return edited

    return Binding(binding.get, put)


def _day_total(project: Project) -> float | None:
    climate = CLIMATE.get(project)
    total_kwh_m2 = climate.day_total_kwh_m2(date_in_force(project)) if climate.day_totals else None
    return None if total_kwh_m2 is None else total_kwh_m2 * units_per_kwh(project.study.energy_unit)


def _with_day_total(project: Project, total: float | None) -> Project:
    total_kwh_m2 = None if total is None else total / units_per_kwh(project.study.energy_unit)
    return CLIMATE.put(project, CLIMATE.get(project).with_day_total(date_in_force(project), total_kwh_m2))
