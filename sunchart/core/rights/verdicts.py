"""Every window's verdict, before and after a proposal."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from sunchart.core.geometry.scene import scene_of
from sunchart.core.i18n import tr
from sunchart.core.problems.listing import serious_notes
from sunchart.core.problems.void import Void, lives, misplaced_floors, void_floors
from sunchart.core.progress import Progress, part_of, unwatched
from sunchart.core.project import Floor, Project, Surface
from sunchart.core.project.rights import Rule
from sunchart.core.radiation.weather import Weather
from sunchart.core.rights.amenity import AmenityVerdict, judge_amenity_areas
from sunchart.core.rights.gauges import rule_date
from sunchart.core.rights.judge import Judge, Reading
from sunchart.core.rights.tolerance import could_flip


@dataclass(frozen=True, eq=False)
class Verdict:
    """One floor of one surface. Without a proposal, or on the proposal itself, before and after are the same."""

    at: Floor
    surface: Surface
    before: Reading
    after: Reading
    passed_before: bool
    passes: bool
    could_flip: bool  # within the survey's tolerances
    has_before: bool = True  # a window of the proposal has none
    void: Void | None = None  # why it cannot be judged

    @property
    def counts(self) -> bool:
        return self.surface.assessed and self.void is None

    @property
    def name(self) -> str:
        return self.surface.name

    @property
    def floor(self) -> int:
        return self.at.number

    @property
    def newly_fails(self) -> bool:
        return self.passed_before and not self.passes and self.void is None

    @property
    def longest_min(self) -> float | None:
        return self.after.sun.longest_min if self.after.sun else None

    @property
    def total_min(self) -> float | None:
        return self.after.sun.total_min if self.after.sun else None

    @property
    def margin_min(self) -> float | None:
        return self.after.sun.margin_min if self.after.sun else None

    @property
    def lost_min(self) -> float | None:
        return self.before.sun.total_min - self.after.sun.total_min if self.before.sun and self.after.sun else None

    @property
    def ratio(self) -> float | None:
        """After over before: of the total minutes or, for a rule without them, of the sky component."""
        was, now = (r.sun.total_min if r.sun else r.sky_component_pct for r in (self.before, self.after))
        return now / was if was and now is not None else None


@dataclass(frozen=True)
class Dwelling:
    """The windows of one dwelling name on one floor. A window that has none is a dwelling of its own."""

    name: str
    floor: int
    passed_before: bool
    passes: bool
    sunless: bool


@dataclass(frozen=True, eq=False)
class RightsStudy:
    judge: Judge
    surfaces: tuple[Verdict, ...]
    amenity_areas: tuple[AmenityVerdict, ...]

    @property
    def project(self) -> Project:
        return self.judge.project

    @property
    def rule(self) -> Rule:
        return self.judge.rule

    @property
    def dates(self) -> tuple[dt.date, ...]:
        return self.judge.dates

    @cached_property
    def windows(self) -> list[Verdict]:
        """The surfaces that the rule is held to."""
        return [verdict for verdict in self.surfaces if verdict.counts]

    @cached_property
    def unjudged(self) -> list[Verdict]:
        """Windows that should count but are misplaced. One at an assumed place is simply not there."""
        voids = (each for each in self.surfaces if each.void and each.void.cause != "absent")
        return [each for each in voids if each.surface.assessed and not each.surface.place_assumed]

    @property
    def unjudged_notes(self) -> list[str]:
        return list(dict.fromkeys(each.void.text(f"“{each.name}”") for each in self.unjudged if each.void))

    @property
    def is_conclusive(self) -> bool:
        """Something was judged, and nothing that should be was left out."""
        return bool(self.windows or self.amenity_areas) and not self.unjudged

    @cached_property
    def dwellings(self) -> list[Dwelling]:
        groups: dict[tuple[str | int, int], list[Verdict]] = defaultdict(list)
        for verdict in self.windows:
            groups[verdict.surface.dwelling or verdict.at.surface_index, verdict.floor].append(verdict)
        needs = any if self.rule.dwelling_needs == "one-window" else all
        return [
            Dwelling(
                windows[0].surface.dwelling or windows[0].name,
                floor,
                needs(window.passed_before for window in windows),
                needs(window.passes for window in windows),
                all(window.total_min == 0 for window in windows),
            )
            for (_, floor), windows in groups.items()
        ]

    @property
    def dwellings_passing_pct(self) -> float:
        return 100 * sum(d.passes for d in self.dwellings) / len(self.dwellings) if self.dwellings else 100.0

    @property
    def dwellings_sunless_pct(self) -> float:
        return 100 * sum(d.sunless for d in self.dwellings) / len(self.dwellings) if self.dwellings else 0.0

    @property
    def passes(self) -> bool:
        return (
            self.is_conclusive
            and self.dwellings_passing_pct >= self.rule.dwellings_passing_pct
            and self.dwellings_sunless_pct <= self.rule.dwellings_sunless_pct
            and all(area.passes for area in self.amenity_areas)
        )

    @property
    def notes(self) -> tuple[str, ...]:
        return *serious_notes(self.project), *self.rule_notes

    @property
    def rule_notes(self) -> tuple[str, ...]:
        notes, rule = [], self.rule
        if self.unjudged:
            notes.append(tr("Windows that cannot be judged where they are: {count}.").format(count=len(self.unjudged)))
        elif not self.is_conclusive:
            notes.append(tr("Nothing was judged: no window or amenity area is held to the rule."))
        if absent := sum(
            each.surface.assessed and each.void is not None and each.void.cause == "absent" for each in self.surfaces
        ):
            notes.append(
                tr("Windows left out, since their building does not stand afterwards: {count}.").format(count=absent)
            )
        if rule.annual_sun_pct is not None and not self.judge.sunshine:
            notes.append(tr("Probable sunlight hours need a whole year's weather file, so they were not tested."))
        unsized = sum(surface.assessed and surface.size_m is None for surface in self.project.surfaces)
        if rule.measuring_point != "centre" and unsized:
            words = tr("Surfaces with no width and height ({count}) were measured at their centre, with no reveal.")
            notes.append(words.format(count=unsized))
        return tuple(notes)


def judge_for(project: Project, rule: Rule, weather: Weather | None, year: int, date: dt.date | None = None) -> Judge:
    """`date` replaces the rule's own dates."""
    return Judge(project, rule, [date] if date else [rule_date(project.site, year, day) for day in rule.dates], weather)


def study_verdicts(judge: Judge, progress: Progress = unwatched, option: str | None = None) -> RightsStudy:
    """For the project's design option, unless another is named."""
    project = judge.project.in_state("after", option)
    today, planned = scene_of(project.in_state("before")), scene_of(project)
    changed, life, voids = project.has_proposal, lives(project), misplaced_floors(project)
    voids |= void_floors(project, [floor for floor in project.floors if not life[floor.surface_index][1]])
    before_sights, after_sights = judge.sights(today), judge.sights(planned)
    flips = could_flip(judge, planned)
    floors, verdicts = project.floors, []
    for done, floor in enumerate(floors):
        part_of(progress, 0, 1 + bool(project.rights.amenity_areas))(done / len(floors))
        has_before, surface = life[floor.surface_index][0], project.surfaces[floor.surface_index]
        after = judge.read(after_sights, floor)
        former = judge.read(before_sights, floor) if changed and has_before else None
        before, passes = former or after, judge.passes(after, former)
        passed, could_turn = judge.passes(before, former), flips(floor, passes, former)
        verdicts.append(
            Verdict(floor, surface, before, after, passed, passes, could_turn, has_before, voids.get(floor))
        )
    areas = judge_amenity_areas(judge, today if changed else None, planned, part_of(progress, 1, 2))
    return RightsStudy(judge, tuple(verdicts), tuple(areas))
