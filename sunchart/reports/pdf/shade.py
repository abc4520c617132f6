"""The installer's shade study."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace

from sunchart.charts.wording import azimuth_text, floor_name, money_text, percent_text, year_energy_text
from sunchart.core.i18n import tr
from sunchart.core.problems.listing import serious_notes
from sunchart.core.problems.void import with_results
from sunchart.core.progress import Progress, part_of
from sunchart.core.project import Floor, Project
from sunchart.core.studies.pv_yield import Yield, yield_of
from sunchart.core.studies.year import FloorYear, YearStudy, study_year_floors
from sunchart.core.words import mismatch_note, season_name
from sunchart.files.weather import weather_of
from sunchart.reports.about import About, about_year, program_fact
from sunchart.reports.floor_choice import spread
from sunchart.reports.page import Request
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.pdf.inputs import obstacles_table, surfaces_table
from sunchart.reports.pdf.opening import titled_flow
from sunchart.reports.pdf.problems import list_problems
from sunchart.reports.views import all_views
from sunchart.reports.year.tables import year_floors_table

_CHARTS = ("waldram", "months", "calendar", "orientation", "losses")
_TABLES = ("months", "losses", "yield")
_MOST_IN_WORDS = 3


def shade_study(project: Project, date: dt.date, floors: Sequence[Floor], issued: dt.date, progress: Progress) -> Flow:
    """Figures for all of `floors`, and charts for as many as a reader can take."""
    flow, views = titled_flow(project, tr("Shade study"), issued), {view.key: view for view in all_views()}
    list_problems(flow, project)
    floors, left_out = with_results(project, floors)
    for reason in (each for each in left_out if each not in serious_notes(project)):
        flow.paragraph(reason, warning=True)
    if not floors:
        flow.paragraph(tr("No surface has a result, so there are no figures."), bold=True)
        return flow
    charted = spread(floors)
    steps = 2 + len(charted)
    study = study_year_floors(project, weather_of(project), floors, part_of(progress, 0, steps))
    yields = []
    for done, floor in enumerate(study.surfaces):
        part_of(progress, 1, steps)(done / len(floors))
        yields.append(yield_of(floor))
    _summary(flow, study, yields, len(charted))
    flow.heading(tr("Plan"))
    flow.chart(views["shadows"].build(Request(project, date, floors[0], lambda _: progress(2 / steps))).chart)
    _inputs(flow, study)
    for done, at in enumerate(charted):
        keys, pages = list(dict.fromkeys(_CHARTS + _TABLES)), {}
        for index, key in enumerate(keys):
            request = Request(project, date, at, part_of(part_of(progress, 2 + done, steps), index, len(keys)))
            request.progress(0)
            pages[key] = views[key].build(request)
        flow.heading(floor_name(project.surfaces[at.surface_index], at.number))
        takers = len(losses.rows) if (losses := pages["losses"].table) else 0
        for key in _CHARTS:
            flow.chart(pages[key].chart, min(180 + 50 * takers, 540) if key == "losses" else 540)
        for key in _TABLES:
            if table := pages[key].table:
                unpriced = key == "yield" and yields[0].money_lost is None
                title = table.title.replace(tr("Yield and money"), tr("Yield")) if unpriced else table.title
                flow.table(replace(table, title=title))
    _method(flow, study, yields[0].money_lost is not None)
    return flow


def _summary(flow: Flow, study: YearStudy, yields: list[Yield], charted: int) -> None:
    climate = study.project.climate_in_force
    flow.heading(tr("Summary"))
    if not (climate.weather_file or climate.monthly_ghi):
        words = tr("These figures are for a clear sky on every day. Real energy, yield and money will be lower.")
        if yields[0].money_lost is None:
            words = tr("These figures are for a clear sky on every day. Real energy and yield will be lower.")
        flow.paragraph(words, warning=True)
    if not yields[0].whole_year:
        flow.paragraph(tr("The weather covers only part of a year, and so do these figures."), warning=True)
    if len(yields) <= _MOST_IN_WORDS:
        for floor, gain in zip(study.surfaces, yields, strict=True):
            flow.heading(floor_name(floor.surface, floor.floor), 2)
            flow.facts(_figures(floor, gain))
        return
    ranked = sorted(zip(study.surfaces, yields, strict=True), key=lambda pair: pair[0].tsrf_pct)
    for words, (floor, gain) in ((tr("Best: {name}"), ranked[-1]), (tr("Worst: {name}"), ranked[0])):
        flow.heading(words.format(name=floor_name(floor.surface, floor.floor)), 2)
        flow.facts(_figures(floor, gain))
    if charted < len(yields):
        words = tr("The table has all {count} positions. Charts follow for {charted} of them, evenly spread.")
        flow.paragraph(words.format(count=len(yields), charted=charted))
    flow.table(year_floors_table(study, yields))


def _figures(floor: FloorYear, gain: Yield) -> About:
    settings, pv, best = floor.project.study, floor.project.pv, floor.orientation_map().best()
    energy = tr("{received} of {open} without shade").format(
        received=year_energy_text(floor.shaded_kwh_m2, settings.energy_unit),
        open=year_energy_text(floor.open_kwh_m2, settings.energy_unit),
    )
    electricity = tr("{kwh:,.0f} kWh from {kwp:g} kWp; shade takes {lost:,.0f} kWh ({share})").format(
        kwh=gain.shaded_kwh, kwp=pv.capacity_kwp, lost=gain.lost_kwh, share=percent_text(gain.lost_pct)
    )
    money = tr("{yearly} a year, {total} in {years} years").format(
        yearly=money_text(gain.money_lost_per_year, pv.currency),
        total=money_text(gain.money_lost, pv.currency),
        years=pv.years,
    )
    words = tr("azimuth {azimuth} from north, tilt {tilt:.0f}°: {energy} with shade ({season})")
    if settings.azimuth_from == "south":
        words = tr("azimuth {azimuth} from south, tilt {tilt:.0f}°: {energy} with shade ({season})")
    orientation = words.format(
        azimuth=azimuth_text(best.azimuth_deg, settings.azimuth_from, 0),
        tilt=best.tilt_deg,
        energy=year_energy_text(best.kwh_m2, settings.energy_unit),
        season=season_name(settings.season),
    )
    return [
        (tr("Solar access"), percent_text(floor.solar_access_pct)),
        (tr("TOF"), percent_text(floor.tof_pct)),
        (tr("TSRF"), percent_text(floor.tsrf_pct)),
        (tr("Light received"), energy),
        (tr("Yield"), electricity),
        (tr("Cost of shade"), "" if gain.money_lost is None else money),
        (tr("Best orientation"), orientation),
    ]


def _inputs(flow: Flow, study: YearStudy) -> None:
    project = study.project
    about = [item for item in about_year(project, study.light, True) if item[0] not in (tr("Program"), tr("Limit"))]
    if not project.horizon_in_force and project.ground.is_level:
        about.append((tr("Horizon"), tr("no terrain shading")))
    flow.heading(tr("Inputs"))
    flow.facts(about)
    for note in study.light.notes:
        flow.paragraph(note, warning=True)
    indices = dict.fromkeys(floor.surface_index for floor in study.surfaces)
    flow.table(surfaces_table(project, [project.surfaces[index] for index in indices]))
    flow.table(obstacles_table(project, standing=True))


def _method(flow: Flow, study: YearStudy, priced: bool) -> None:
    flow.heading(tr("Method"))
    flow.paragraph(
        tr(
            "The sun is followed through the year in steps of at most 4 minutes. At each step the direct light is "
            "lost if an obstacle or the terrain hides the sun from the centre of the surface. The sky's light is "
            "treated as stated under Inputs. A tree's crown passes its stated share of light for the month."
        )
    )
    flow.paragraph(
        tr(
            "Solar access is the energy received with shade over that without. TOF, the tilt and orientation "
            "factor, is this plane without shade over the best plane without shade. TSRF, the total solar resource "
            "fraction, is their product."
        )
    )
    flow.heading(tr("Assumptions"))
    flow.bullets(
        [
            tr("Only the ground and the obstacles listed cast shade. They reflect no light, and trees do not grow."),
            mismatch_note(),
            *[tr("Money is at today's tariff, with no discounting and no ageing of the modules.")] * priced,
            tr("This is an estimate, not a guarantee of yield: the weather differs from year to year."),
        ]
    )
    flow.facts([program_fact()])
