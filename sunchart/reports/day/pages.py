"""The pages of one day."""

from sunchart.charts.day.floors import FloorsChart
from sunchart.charts.day.irradiance import IrradianceChart
from sunchart.charts.day.stereographic import StereographicChart
from sunchart.charts.day.sunlight_diagram import SunlightDiagram
from sunchart.charts.day.waldram import WaldramChart
from sunchart.core.errors import InputError, NoResult
from sunchart.core.i18n import tr
from sunchart.core.problems.void import with_results
from sunchart.core.project import Project
from sunchart.core.studies.change import day_changes
from sunchart.core.studies.day import study_day_floors
from sunchart.core.studies.outlook import Outlook
from sunchart.files.weather import weather_of, weather_warnings
from sunchart.reports.about import about_day
from sunchart.reports.day.tables import floors_table, hours_table, spells_table, sun_path_table
from sunchart.reports.page import Page, Request


def sunlight(request: Request) -> Page:
    outlook = _outlook(request)
    change = next(iter(day_changes(outlook.study, request.progress)), None)
    return Page(SunlightDiagram(outlook, change), spells_table(outlook), about_day(outlook.study, both=True))


def waldram(request: Request) -> Page:
    outlook = _outlook(request)
    return Page(WaldramChart(outlook), sun_path_table(outlook), about_day(outlook.study))


def sky(request: Request) -> Page:
    outlook = _outlook(request)
    return Page(StereographicChart(outlook), None, about_day(outlook.study))


def irradiance(request: Request) -> Page:
    outlook = _outlook(request, energy=True)
    light, energy = outlook.study.light, outlook.floor.irradiation
    assert light and energy
    chart = IrradianceChart(outlook, light, energy)
    chart.notes = [*chart.notes, *weather_warnings(request.project)]
    return Page(chart, hours_table(outlook, energy), about_day(outlook.study))


def floors(request: Request) -> Page:
    project, (chosen, notes) = request.project, with_results(request.project, request.project.floors)
    if not chosen:
        raise NoResult(notes[0])
    try:
        study = study_day_floors(_with_climate(project), weather_of(project), request.date, chosen, request.progress)
        notes += study.light_notes
    except InputError as error:  # the hours of sun are right whatever is wrong with the climate
        study = study_day_floors(_without_climate(project), None, request.date, chosen, request.progress)
        notes.append(tr("No energy figures. {reason}").format(reason=error))
    changes = day_changes(study, request.progress)
    chart = FloorsChart(study, changes)
    chart.notes = notes
    return Page(chart, floors_table(study, changes), about_day(study, both=True))


def _outlook(request: Request, energy: bool = False) -> Outlook:
    project = _with_climate(request.project) if energy else _without_climate(request.project)
    study = study_day_floors(project, weather_of(project), request.date, [request.floor], request.progress)
    return Outlook(study, study.surfaces[0])


def _with_climate(project: Project) -> Project:
    return project.model_copy(update={"climate": project.climate_in_force})


def _without_climate(project: Project) -> Project:
    return project.model_copy(update={"climate": None})
