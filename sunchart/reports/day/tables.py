"""The tables of one day. No Qt: the commands print them too."""

from collections.abc import Sequence
from itertools import zip_longest

import numpy as np

from sunchart.charts.wording import azimuth_heading, state_name, titled
from sunchart.core.i18n import tr
from sunchart.core.studies.change import DayChange
from sunchart.core.studies.day import DayStudy
from sunchart.core.studies.irradiation import Irradiation
from sunchart.core.studies.outlook import Outlook
from sunchart.core.studies.sunlight import State
from sunchart.core.units import shown_azimuth_deg, units_per_kwh
from sunchart.reports.table import Cell, Column, Table, energy_columns

_PATH_STEP_H = 0.5


def floors_table(study: DayStudy, changes: Sequence[DayChange | None] = ()) -> Table:
    settings = study.project.study
    clock, scale = study.sun.clock(settings.time_basis), units_per_kwh(settings.energy_unit)
    durations = [*map(state_name, State), tr("Longest spell")]
    sized = any(surface.size_m or surface.array for surface in study.project.surfaces)
    durations += [tr("Sunlit, mean of area")] * sized
    columns = [Column(tr("Surface")), Column(tr("Floor"), 0)]
    columns += [Column(tr("{name} (min)").format(name=name), 1) for name in durations]
    if changes:
        columns += [Column(name, 1) for name in (tr("Before (min)"), tr("After (min)"), tr("Lost (min)"))]
        columns.append(Column(tr("After ÷ before"), 2))
    if study.light:
        columns += energy_columns([tr("Without shade"), tr("Received")], settings.energy_unit, 1)
        columns.append(Column(tr("Shading ratio (%)"), 1))
    rows = []
    for floor, change in zip_longest(study.surfaces, changes):
        row: list[Cell] = [floor.name, floor.floor, *map(floor.minutes_in, State), floor.longest_sunlit_min]
        row += [floor.area_sunlit_min] * sized
        if change:
            row += [change.before.sunlit_min, change.after.sunlit_min, change.lost_min, change.ratio]
        elif changes:
            row += [None] * 4
        if energy := floor.irradiation:
            row += [energy.open_kwh_m2 * scale, energy.shaded_kwh_m2 * scale, energy.shading_ratio_pct]
        spells = ("–".join(clock.text(time.timestamp()) for time in spell) for spell in floor.sunlit)
        rows.append([*row, ", ".join(spells)])
    return Table(tr("Sunlight on every floor"), [*columns, Column(tr("In the sun"))], rows)


def spells_table(outlook: Outlook) -> Table:
    columns = [Column(tr("State")), Column(tr("From")), Column(tr("To")), Column(tr("Length (min)"), 2)]
    rows: list[list[Cell]] = [
        [
            state_name(spell.state),
            *(outlook.clock.text(time.timestamp(), seconds=True) for time in (spell.start, spell.end)),
            spell.duration_min,
            ", ".join(silhouette.name for silhouette in outlook.shade_casters.get(spell, {})),
        ]
        for spell in outlook.floor.spells
    ]
    return Table(
        titled(tr("Spells of sun and shade"), outlook.surface, outlook.floor.floor),
        [*columns, Column(tr("Shade cast by"))],
        rows,
    )


def sun_path_table(outlook: Outlook) -> Table:
    origin, day, clock = outlook.study.project.study.azimuth_from, outlook.study.sun, outlook.clock
    azimuth = azimuth_heading(origin)
    columns = [Column(tr("Time")), Column(azimuth, 2), Column(tr("Apparent altitude (°)"), 2), Column(tr("State"))]
    rows: list[list[Cell]] = []
    for instant_s in map(clock.instant_s, np.arange(-12, 36, _PATH_STEP_H)):
        if spell := outlook.floor.spell_at(instant_s):
            sample = day.sample_at(instant_s)
            azimuth_deg = shown_azimuth_deg(day.directions.azimuth_deg[sample], origin)
            rows.append(
                [clock.text(instant_s), azimuth_deg, day.directions.elevation_deg[sample], state_name(spell.state)]
            )
    return Table(titled(tr("Sun path"), outlook.surface, outlook.floor.floor), columns, rows)


def hours_table(outlook: Outlook, energy: Irradiation) -> Table:
    unit, clock = outlook.study.project.study.energy_unit, outlook.clock
    hours = energy.by_hour(clock)
    parts = {
        tr("Beam"): hours.beam_kwh_m2,
        tr("Sky"): hours.sky_kwh_m2,
        tr("Ground-reflected"): hours.ground_kwh_m2,
        tr("Received"): hours.received_kwh_m2,
        tr("Lost to shade"): hours.lost_kwh_m2,
        tr("Without shade"): hours.open_kwh_m2,
    }
    values = np.array(list(parts.values())).T * units_per_kwh(unit)
    rows: list[list[Cell]] = [
        ["–".join(clock.text(clock.instant_s(edge)) for edge in (hour, hour + 1)), *row]
        for hour, row in enumerate(values, hours.first_hour)
    ]
    columns = [Column(tr("Hour")), *energy_columns(list(parts), unit, 1)]
    return Table(
        titled(tr("Irradiance"), outlook.surface, outlook.floor.floor),
        columns,
        [*rows, [tr("Day"), *values.sum(axis=0)]],
    )
