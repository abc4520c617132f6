"""Which floors a report gives charts of their own."""

from collections.abc import Collection, Sequence

from sunchart.core.project import Floor, Project

_ALL_UP_TO, _OF_MANY = 8, 3
_STEEPEST_COLLECTOR_DEG = 60


def collectors(project: Project) -> list[int]:
    """The collectors, and whatever looks upwards. Failing those, all."""
    surfaces = list(enumerate(project.surfaces))
    found = [index for index, each in surfaces if each.is_collector or each.tilt_deg <= _STEEPEST_COLLECTOR_DEG]
    return found or [index for index, _ in surfaces]


def floors_of(project: Project, surface_indices: Collection[int]) -> list[Floor]:
    return [floor for floor in project.floors if floor.surface_index in surface_indices]


def spread(floors: Sequence[Floor]) -> list[Floor]:
    """All of a few. Of many, the first, the middle and the last."""
    if len(floors) <= _ALL_UP_TO:
        return list(floors)
    return [floors[step * (len(floors) - 1) // (_OF_MANY - 1)] for step in range(_OF_MANY)]
