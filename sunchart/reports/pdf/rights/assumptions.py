"""What a verdict rests on, in a line each."""

from collections import Counter
from pathlib import PurePath

from sunchart.charts.rights.wording import measuring_point_text
from sunchart.charts.wording import basis_text, date_text
from sunchart.core.i18n import tr
from sunchart.core.project import Block, Part, Project
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.site.attaching import attached
from sunchart.core.site.links import links_of
from sunchart.core.sun.day import solar_day
from sunchart.core.words import ground_text
from sunchart.reports.about import About
from sunchart.reports.rights.sources import source_text, unverified_text
from sunchart.reports.rights.tables import design_aid_note, rule_text

_MOST_DATES = 3


def assumptions(study: RightsStudy) -> About:
    project = attached(study.drawn)
    today = [parts for parts in links_of(project).buildings() if _is_there(project, parts[0])]
    return [
        (tr("Rule"), _rule(study)),
        (tr("Rule's source"), source_text(study.rule)),
        (tr("Unverified"), unverified_text(study.rule)),
        *[(tr("Option"), project.option_in_force)] * bool(project.option_in_force),
        (tr("Ground"), ground_text(project)),
        (tr("Heights"), _heights(project, today)),
        (tr("Windows"), _windows(study)),
        (tr("Source files"), _files(study, project, today)),
        (tr("Limit"), design_aid_note()),
    ]


def _is_there(project: Project, index: int) -> bool:
    part = project.obstacles[index]
    return isinstance(part, Part) and part.enabled and part.status != "proposed" and not part.host


def _rule(study: RightsStudy) -> str:
    rule, dates = study.rule, study.dates
    text = f"{rule.name} ({rule_text(rule)})"
    if not rule.sun_tests:
        return text
    days = ", ".join(map(date_text, dates))
    if len(dates) > _MOST_DATES:
        days = tr("the worst of {count} days").format(count=len(dates))
    return f"{text}; {days}, {basis_text(solar_day(study.project.site, dates[0]).clock(rule.time_basis))}"


def _heights(project: Project, buildings: list[list[int]]) -> str:
    assumed = sum(
        any(isinstance(part := project.obstacles[n], Block) and part.height_assumed for n in parts)
        for parts in buildings
    )
    words = tr("existing buildings: {given:,} as imported or typed, {assumed:,} assumed")
    return words.format(given=len(buildings) - assumed, assumed=assumed)


def _windows(study: RightsStudy) -> str:
    assumed = sum(each.surface.place_assumed for each in study.windows)
    words = tr("{drawn:,} as drawn, {assumed:,} at assumed places and not surveyed; measured at {point}")
    if not assumed:
        words = tr("{drawn:,} as drawn; measured at {point}")
    if not study.windows and study.neighbours:
        words = tr("at assumed places and not surveyed; measured at {point}")
    return words.format(drawn=len(study.windows) - assumed, assumed=assumed, point=measuring_point_text(study.rule))


def _files(study: RightsStudy, project: Project, buildings: list[list[int]]) -> str:
    links, terrain, horizon = links_of(project), project.ground.terrain, project.horizon_in_force
    sources = Counter(links.building_of(parts[0]).source_file for parts in buildings)
    unknown = tr("no file recorded")
    files = [
        tr("existing buildings ({count:,}): {file}").format(count=count, file=name or unknown)
        for name, count in sources.most_common()
    ]
    proposed = (each.building for each in project.proposed_parts if each.building)
    if names := sorted({each.source_file for each in proposed} - {""}):
        files.append(tr("proposal: {file}").format(file=", ".join(names)))
    if terrain:
        files.append(tr("terrain: {file}").format(file=terrain.source or unknown))
    if horizon:
        files.append(tr("horizon: {file}").format(file=horizon.source or unknown))
    if study.judge.sunshine and (weather := project.climate_in_force.weather_file):
        files.append(tr("weather: {file}").format(file=PurePath(weather).name))
    return "; ".join(files) or unknown
