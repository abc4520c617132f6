"""Who loses: the verdicts gathered by the building, and the wall, that each window lies on. No Qt."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import shapely

from sunchart.core.cache import cached
from sunchart.core.editing.faces import ON_WALL_M, Wall, wall_under
from sunchart.core.project import Block
from sunchart.core.rights.verdicts import RightsStudy, Verdict


@dataclass(frozen=True)
class Building:
    block: Block | None  # None gathers the windows that lie on no block's wall
    windows: list[Verdict]  # the worst first

    @property
    def newly_failing(self) -> int:
        return sum(verdict.newly_fails for verdict in self.windows)

    @property
    def failing(self) -> int:
        return sum(not verdict.passes for verdict in self.windows)


def badness(verdict: Verdict) -> tuple[bool, bool, float]:
    """Sorts the worst first, and what the proposal causes before all else."""
    figures = verdict.margin_min, verdict.after.sky_component_pct, verdict.after.annual_sun_pct
    return not verdict.newly_fails, verdict.passes, next((figure for figure in figures if figure is not None), 0)


@cached(1)
def walls_under(study: RightsStudy) -> dict[int, tuple[Block, Wall]]:
    """By the index of the surface."""
    blocks = [each for each in study.project.standing_obstacles if isinstance(each, Block)]
    tree = shapely.STRtree([shapely.Polygon(block.footprint_m) for block in blocks])
    found = {}
    for index, surface in enumerate(study.project.surfaces):
        for near in sorted(tree.query(shapely.Point(surface.position_m[:2]), "dwithin", ON_WALL_M).tolist()):
            if wall := wall_under(blocks[near], surface):
                found[index] = blocks[near], wall
                break
    return found


def buildings_of(study: RightsStudy) -> list[Building]:
    """Those with most newly failing windows first, then those with most failing."""
    walls = walls_under(study)
    found: dict[int, Building] = {}
    for verdict in sorted(study.windows, key=badness):
        block, _ = walls.get(verdict.at.surface_index, (None, None))
        found.setdefault(id(block), Building(block, [])).windows.append(verdict)
    return sorted(found.values(), key=lambda building: (-building.newly_failing, -building.failing))


def facades_of(study: RightsStudy, verdicts: Iterable[Verdict]) -> list[list[Verdict]]:
    """The worst first, as are the windows of each. Windows on no wall go by the way they face."""
    walls = walls_under(study)
    found: dict[Wall | int, list[Verdict]] = defaultdict(list)
    for verdict in sorted(verdicts, key=badness):
        under = walls.get(verdict.at.surface_index)
        found[under[1] if under else round(verdict.surface.azimuth_deg)].append(verdict)
    return list(found.values())
