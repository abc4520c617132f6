"""How high may I build, so that no window which passes today fails?"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from sunchart.core.errors import NoResult
from sunchart.core.geometry.scene import scene_of
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, unwatched
from sunchart.core.project import Obstacle, Part, Project
from sunchart.core.rights.verdicts import RightsStudy, Verdict
from sunchart.core.site.attaching import attached
from sunchart.core.site.levels import level_of_m
from sunchart.core.site.raising import Raising, part_in_question

HIGHEST_M = 1000


class Trials:
    """The proposal with some of its obstacles changed for each height. None stands for one that is gone."""

    def __init__(self, study: RightsStudy, changes: Callable[[float], Mapping[int, Obstacle | None]]) -> None:
        if study.unjudged:
            reason = tr("No height limit is given while a window cannot be judged. {problem}")
            raise NoResult(reason.format(problem=study.unjudged_notes[0]))
        self.study, self._changes = study, changes
        self.sights = lru_cache(maxsize=8)(lambda top_m: study.judge.sights(scene_of(self.project_at(top_m))))
        self.protected = [verdict for verdict in study.windows if verdict.passed_before and verdict.has_before]

    def passes(self, verdict: Verdict, top_m: float) -> bool:
        judge = self.study.judge
        return judge.passes(judge.read(self.sights(top_m), verdict.at), verdict.before)

    def project_at(self, top_m: float) -> Project:
        return with_changes(self.study.project, self._changes(top_m))


def with_changes(project: Project, changes: Mapping[int, Obstacle | None]) -> Project:
    """After the proposal. What is gone is switched off, so that what it hosts goes too."""
    obstacles = list(project.obstacles)
    for index, changed in changes.items():
        own = obstacles[index]
        obstacles[index] = (changed or own).model_copy(
            update={"id": own.id, "host": own.host, "enabled": own.enabled and changed is not None}
        )
    option = project.option_in_force
    standing = project.with_parts(obstacles=obstacles).model_copy(
        update={"study": project.in_state("after", option).study}
    )
    if standing.option_in_force != option:  # its option has lost its only obstacle, and another must not step in
        standing = standing.with_parts(
            obstacles=[each for each in obstacles if each.status == "existing" or each.option in ("", option)]
        )
    return standing


@dataclass(frozen=True, eq=False)
class HeightLimit:
    block: Part
    top_m: float | None  # None if no window limits it, up to HIGHEST_M; its base if nothing may be built
    set_by: Verdict | None
    failing_at_any_height: tuple[Verdict, ...]  # through the rest of the proposal, even without the building
    raising: Raising
    level_m: float  # that the building's height counts from

    @property
    def height_m(self) -> float | None:
        return None if self.top_m is None else round(self.top_m - self.level_m, 6)


def height_limit(study: RightsStudy, *, progress: Progress = unwatched) -> HeightLimit:
    """To the centimetre below. A taller building never gives more sun, so each window that fails is bisected."""
    index = part_in_question(study.project)
    part, raising = study.project.obstacles[index], Raising(attached(study.project), index)
    assert isinstance(part, Part)
    trials, base_m = Trials(study, raising.at), raising.base_m
    limit_cm, set_by, always_failing = max(round(100 * (HIGHEST_M - base_m)), 1), None, []
    # In a random order, few windows are each the worst so far, and only those need a search.
    for done, pick in enumerate(np.random.default_rng(0).permutation(len(trials.protected))):
        progress(done / len(trials.protected))
        verdict = trials.protected[pick]
        if trials.passes(verdict, round(base_m + limit_cm / 100, 6)):
            continue
        if not trials.passes(verdict, base_m):
            always_failing.append(verdict)
            continue
        passing_cm, failing_cm = 0, limit_cm
        while failing_cm - passing_cm > 1:
            middle_cm = (passing_cm + failing_cm) // 2
            if trials.passes(verdict, round(base_m + middle_cm / 100, 6)):
                passing_cm = middle_cm
            else:
                failing_cm = middle_cm
        limit_cm, set_by = passing_cm, verdict
    top_m = round(base_m + limit_cm / 100, 6) if set_by else None
    return HeightLimit(part, top_m, set_by, tuple(always_failing), raising, level_of_m(study.project, index))
