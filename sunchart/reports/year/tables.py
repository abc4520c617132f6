"""The tables of a year. No Qt: the commands print them too."""

from collections.abc import Sequence

import numpy as np

from sunchart.charts.wording import azimuth_heading, mount_name, state_name, titled
from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.project.project import SEASON_MONTHS
from sunchart.core.studies.losses import Loss
from sunchart.core.studies.orientation import AZIMUTHS_DEG, TILTS_DEG, OrientationMap
from sunchart.core.studies.pv_yield import HORIZON_ELEVATIONS_DEG, Mount, Yield
from sunchart.core.studies.sun_calendar import SunCalendar
from sunchart.core.studies.sunlight import State
from sunchart.core.studies.year import FloorYear, YearStudy
from sunchart.core.units import shown_azimuth_deg, units_per_kwh
from sunchart.core.words import month_name, season_name
from sunchart.reports.table import Cell, Column, Table, energy_columns, money_column, percent_column
from sunchart.reports.year.electricity import total_yield


def year_floors_table(study: YearStudy, yields: Sequence[Yield | None]) -> Table:
    """Several collectors get a total. A window is costed as if the whole system were there, so it is in none."""
    unit = study.project.study.energy_unit
    shares = [tr("Solar access"), tr("May–Oct"), tr("Nov–Apr"), tr("TOF"), tr("TSRF")]
    columns = [
        Column(tr("Surface")),
        Column(tr("Floor"), 0),
        *energy_columns([tr("Without shade"), tr("Received")], unit, -1),
        *map(percent_column, shares),
        Column("kWp", 2),
        Column(f"{tr('Generated')} (kWh)", 0),
        Column(tr("Lost (kWh)"), 0),
    ]
    rows: list[list[Cell]] = [
        [
            floor.name,
            floor.floor,
            floor.open_kwh_m2 * units_per_kwh(unit),
            floor.shaded_kwh_m2 * units_per_kwh(unit),
            *(floor.solar_access_pct_in(SEASON_MONTHS[season]) for season in ("year", "may-oct", "nov-apr")),
            floor.tof_pct,
            floor.tsrf_pct,
            *((each.capacity_kwp, each.shaded_kwh, each.lost_kwh) if each else [None] * 3),
        ]
        for floor, each in zip(study.surfaces, yields, strict=True)
    ]
    if total := total_yield(study, yields):
        rows.append([tr("All collectors"), *[None] * 8, total.capacity_kwp, total.shaded_kwh, total.lost_kwh])
    count = len(columns) - 3 * (not any(yields))
    return Table(tr("A year on every floor"), columns[:count], [row[:count] for row in rows])


def months_table(floor: FloorYear) -> Table:
    unit = floor.project.study.energy_unit
    periods: dict[str, tuple[int, ...]] = {month_name(month): (month,) for month in range(1, 13)}
    periods |= {season_name(season): SEASON_MONTHS[season] for season in ("may-oct", "nov-apr", "year")}
    rows: list[list[Cell]] = []
    for name, months in periods.items():
        open_sum, received = (
            monthly[np.array(months) - 1].sum() * units_per_kwh(unit)
            for monthly in (floor.monthly_open_kwh_m2, floor.monthly_shaded_kwh_m2)
        )
        rows.append([name, open_sum, received, open_sum - received, floor.solar_access_pct_in(months)])
    energies = energy_columns([tr("Without shade"), tr("Received"), tr("Lost to shade")], unit, -1)
    columns = [Column(tr("Period")), *energies, percent_column(tr("Solar access"))]
    return Table(titled(tr("Energy by month"), floor.surface, floor.floor), columns, rows)


def losses_table(floor: FloorYear, losses: list[Loss]) -> Table:
    unit = floor.project.study.energy_unit
    names = [tr("Its share of the loss"), tr("Loss if it stood alone"), tr("Given back if it is removed")]
    rows: list[list[Cell]] = [
        [
            loss.name,
            *(units_per_kwh(unit) * np.array([loss.share_kwh_m2, loss.alone_kwh_m2, loss.given_back_kwh_m2])),
            100 * loss.share_kwh_m2 / floor.open_kwh_m2,
        ]
        for loss in losses
    ]
    columns = [Column(tr("Obstacle")), *energy_columns(names, unit, -1), percent_column(tr("Of the open plane"))]
    return Table(titled(tr("Who takes the light"), floor.surface, floor.floor), columns, rows)


def orientation_table(floor: FloorYear, energy: OrientationMap) -> Table:
    settings = floor.project.study
    azimuth = azimuth_heading(settings.azimuth_from)
    tilts = [tr("Tilt {tilt:g}°").format(tilt=tilt_deg) for tilt_deg in TILTS_DEG]
    rows: list[list[Cell]] = [
        [shown_azimuth_deg(azimuth_deg, settings.azimuth_from), *(values * units_per_kwh(settings.energy_unit))]
        for azimuth_deg, values in zip(AZIMUTHS_DEG[:-1], energy.grid_kwh_m2.T, strict=False)
    ]
    title = f"{titled(tr('Best orientation'), floor.surface, floor.floor)}, {season_name(settings.season)}"
    return Table(title, [Column(azimuth, 0), *energy_columns(tilts, settings.energy_unit, -2)], rows)


def yield_table(floor: FloorYear, yields: dict[Mount, Yield]) -> Table:
    pv = floor.project.pv
    columns = [Column(f"{name} (kWh)", 0) for name in (tr("Without shade"), tr("Generated"), tr("Lost to shade"))]
    columns = [Column(tr("Mount")), *columns, percent_column(tr("Lost"))]
    if pv.tariff_per_kwh is not None:
        names = tr("Lost a year"), tr("Lost in {years} years").format(years=pv.years)
        columns += [money_column(name, pv.currency) for name in names]
    rows: list[list[Cell]] = [
        [mount_name(mount), y.open_kwh, y.shaded_kwh, y.lost_kwh, y.lost_pct, y.money_lost_per_year, y.money_lost]
        for mount, y in yields.items()
    ]
    return Table(
        titled(tr("Yield and money"), floor.surface, floor.floor), columns, [row[: len(columns)] for row in rows]
    )


def horizon_loss_table(floor: FloorYear, loss_pct: dict[Mount, Floats], lost_min: Floats) -> Table:
    columns = [Column(tr("Horizon (°)"), 0), Column(tr("Sun lost a day (min)"), 0)]
    columns += [percent_column(mount_name(mount), 2) for mount in loss_pct]
    rows = np.array([HORIZON_ELEVATIONS_DEG, lost_min, *loss_pct.values()]).T.tolist()
    return Table(titled(tr("Loss against horizon elevation"), floor.surface, floor.floor), columns, rows)


def calendar_table(title: str, calendar: SunCalendar) -> Table:
    names = [*map(state_name, State), tr("Possible sun")]
    hours = np.array([*map(calendar.hours_in, State), calendar.possible_hours]).T
    rows: list[list[Cell]] = [[date.month, date.day, *day] for date, day in zip(calendar.dates, hours, strict=True)]
    return Table(
        title, [Column(tr("Month"), 0), Column(tr("Day"), 0), *(Column(f"{name} (h)", 2) for name in names)], rows
    )


def month_hour_table(title: str, calendar: SunCalendar) -> Table:
    rows: list[list[Cell]] = [
        [month_name(month), *(None if np.isnan(value) else value for value in values)]
        for month, values in enumerate(calendar.month_hour_beam_loss_pct(), 1)
    ]
    return Table(title, [Column(tr("Month")), *(percent_column(f"{hour:02}:00") for hour in range(24))], rows)
