"""sunchart heliostat"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from sunchart.cli.arguments import (
    AsJson,
    listed_numbers,
    naming_option,
)
from sunchart.cli.output import print_facts, print_json, print_lines, print_table, progress_bar
from sunchart.core.errors import FieldError, InputError
from sunchart.core.i18n import tr
from sunchart.core.project.heliostat import HeliostatTool
from sunchart.files.project_file import load_project
from sunchart.files.reading.dates import parse_date

if TYPE_CHECKING:
    from sunchart.core.heliostat.case import Case

_PROJECT_HELP = "Take the site, obstacles and saved inputs from a project. Without one: the case of Park (2009)."
_ERRORS_HELP = "Degrees: the azimuth axis's lean to the east and south; the elevation axis's tilt and skew."


def heliostat(
    path: Annotated[Path | None, typer.Argument(metavar="[PROJECT]", help=_PROJECT_HELP)] = None,
    at: Annotated[str | None, typer.Option(metavar="X,Y,Z", help="The mirror's centre, in metres.")] = None,
    aim: Annotated[str | None, typer.Option(metavar="X,Y,Z", help="The aim point, in metres.")] = None,
    sun: Annotated[str | None, typer.Option(metavar="AZ,EL", help="Trace one ray from this sun, in degrees.")] = None,
    errors: Annotated[str | None, typer.Option(metavar="AE,AS,EE,ES", help=_ERRORS_HELP)] = None,
    facing: Annotated[float | None, typer.Option(help="The azimuth that the receiver faces; 0 is north.")] = None,
    lean: Annotated[float | None, typer.Option(help="Degrees that the receiver looks down from upright.")] = None,
    field: Annotated[Path | None, typer.Option(help="A CSV or xlsx file of heliostats: name, x, y, z.")] = None,
    number: Annotated[str | None, typer.Option(help="The heliostat for --sun, --drive and --fit: 22, or A1.")] = None,
    date: Annotated[list[str] | None, typer.Option(help="A day to follow, such as 2026-06-21. Repeatable.")] = None,
    drive: Annotated[bool, typer.Option("--drive", help="List the ideal and the corrected drive angles.")] = False,
    fit: Annotated[Path | None, typer.Option(help="Fit the axis errors to the measured spots in this file.")] = None,
    as_json: AsJson = False,
) -> None:
    """How far a heliostat with tilted axes misses: one ray, a field over days, or a fit to measured spots."""
    from sunchart.core.heliostat.case import Case
    from sunchart.files.heliostat_tables import read_field, read_spots

    if at is not None and field is not None:
        raise InputError(tr("Give --at or --field, not both."))
    if sun is not None and (drive or fit or date):
        raise InputError(tr("--sun traces one ray, so it does not go with --date, --drive or --fit."))
    project = load_project(path) if path else None
    tool = project.heliostat if project else HeliostatTool()
    if at is not None:
        tool = _with(tool, "--at", field_m=[(1.0, *_numbers("--at", at, "X,Y,Z"))], chosen=None)
    if field is not None:
        tool = _with(tool, str(field), field_m=read_field(field), chosen=None)
    with naming_option("--date"):
        days = [parse_date(text) for text in date or ()]
    for option, key, value in (
        ("--aim", "aim_m", _numbers("--aim", aim, "X,Y,Z") or None),
        ("--errors", "errors_deg", _numbers("--errors", errors, "AE,AS,EE,ES") or None),
        ("--facing", "receiver_azimuth_deg", facing),
        ("--lean", "receiver_lean_deg", lean),
        ("--number", "chosen", number),
        ("--date", "days", days or None),
    ):
        if value is not None:
            tool = _with(tool, option, **{key: value})
    case = Case.at_site_of(project, tool) if project else Case.in_paper(tool)
    try:
        if sun is not None:
            _print_ray(case, *_numbers("--sun", sun, "AZ,EL"), as_json=as_json)
        elif fit is not None:
            spots = _with(tool, str(fit), spots=read_spots(fit, case.site))
            _print_fit(Case(case.project.edited(heliostat=spots)), drive, as_json)
        elif drive:
            _print_drive(case, as_json)
        else:
            _print_field(case, as_json)
    except FieldError as error:
        raise InputError(error.reason) from None


def _with(tool: HeliostatTool, source: str, **changes: Any) -> HeliostatTool:
    with naming_option(source):
        return tool.edited(**changes)


def _numbers(option: str, text: str | None, form: str) -> tuple[float, ...]:
    if text is None:
        return ()
    return listed_numbers(option, text, form.count(",") + 1, tr("write it as {form}").format(form=form))


def _print_ray(case: "Case", azimuth_deg: float, elevation_deg: float, *, as_json: bool) -> None:
    from sunchart.core.heliostat.case import sun_direction
    from sunchart.reports.table import Column, Table

    sun, beam, errors_deg = sun_direction(azimuth_deg, elevation_deg), case.beam, case.tool.errors_deg
    miss, ideal, corrected = (
        beam.miss(sun, errors_deg),
        beam.ideal_angles_deg(sun),
        beam.corrected_angles_deg(sun, errors_deg),
    )
    figures = [
        ("miss_x_m", tr("Miss across the receiver (m)"), miss.x_m),
        ("miss_z_m", tr("Miss up the receiver (m)"), miss.z_m),
        ("miss_m", tr("Miss (m)"), miss.distance_m),
        ("miss_mrad", tr("Miss (mrad)"), miss.angle_mrad),
        ("azimuth_deg", tr("Ideal azimuth (°)"), ideal[0]),
        ("elevation_deg", tr("Ideal elevation (°)"), ideal[1]),
        ("corrected_azimuth_deg", tr("Corrected azimuth (°)"), corrected[0]),
        ("corrected_elevation_deg", tr("Corrected elevation (°)"), corrected[1]),
    ]
    if as_json:
        print_json({key: float(value) for key, _, value in figures})
    else:
        columns = [Column(tr("Quantity")), Column(tr("Value"), 4)]
        print_table(Table("", columns, [[title, float(value)] for _, title, value in figures]))


def _print_field(case: "Case", as_json: bool) -> None:
    from sunchart.cli.heliostat_json import heliostat_json
    from sunchart.core.heliostat.field import field_notes, worst_misses
    from sunchart.core.heliostat.obstruction import obstructions
    from sunchart.core.problems.listing import serious_notes
    from sunchart.core.progress import part_of
    from sunchart.reports.heliostat import tables

    with progress_bar(tr("Working")) as progress:
        worst = worst_misses(case, part_of(progress, 0, 2))
        hindered = obstructions(case, part_of(progress, 1, 2))
    notes = [*serious_notes(case.project), *case.notes, *field_notes(worst)]
    if as_json:
        print_json({"heliostats": list(map(heliostat_json, worst, hindered)), "notes": notes})
        return
    print_facts(tables.about(case))
    print_table(tables.field_table(worst))
    if case.has_obstacles:
        print_table(tables.obstruction_table(hindered))
    print_lines(notes)


def _print_chosen(case: "Case") -> None:
    from sunchart.reports.heliostat.tables import chosen_text

    print_facts([(tr("Heliostat"), chosen_text(case))])


def _print_drive(case: "Case", as_json: bool) -> None:
    from sunchart.cli.heliostat_json import chosen_json, drive_json
    from sunchart.reports.heliostat import tables

    if as_json:
        print_json({**chosen_json(case), "drive": drive_json(case, case.tool.errors_deg)})
    else:
        _print_chosen(case)
        print_table(tables.drive_table(case, case.tool.errors_deg))


def _print_fit(case: "Case", drive: bool, as_json: bool) -> None:
    from sunchart.cli.heliostat_json import chosen_json, drive_json, fit_json
    from sunchart.core.heliostat.fit import fit_errors, fit_notes
    from sunchart.reports.heliostat import tables

    fit = fit_errors(case.beam, case.tool.spots)
    if as_json:
        angles = {"drive": drive_json(case, fit.errors_deg)} if drive else {}
        print_json(chosen_json(case) | fit_json(fit) | angles)
        return
    _print_chosen(case)
    print_table(tables.fit_table(fit))
    if drive:
        print_table(tables.drive_table(case, fit.errors_deg))
    print_lines([tables.scatter_text(fit), *fit_notes(fit)])
