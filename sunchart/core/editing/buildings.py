"""Edits of a whole building, whichever of its parts is named."""

from collections.abc import Iterable
from typing import Any

from sunchart.core.editing.following import with_obstacle
from sunchart.core.editing.selection import removed
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Building, Part, Project
from sunchart.core.site.attaching import attached, new_ids
from sunchart.core.site.links import Selection, links_of
from sunchart.core.site.raising import Raising, leading_part
from sunchart.core.site.shapes import shape_of

_BUILT_OVER = 0.5  # of its outline


def with_state(project: Project, indices: Iterable[int], **changes: Any) -> Project:
    """The status, option or `enabled` of whole buildings and their fittings. A fitting may also change alone."""
    project = attached(project)
    links, obstacles = links_of(project), list(project.obstacles)
    for index in links.with_hosted(links.with_whole_buildings(Selection.of(indices))).obstacles:
        obstacles[index] = obstacles[index].edited(**changes)
    return project.with_parts(obstacles=obstacles)


def with_proposed(project: Project, indices: Iterable[int]) -> tuple[Project, int]:
    """The buildings that the proposal mostly covers are to be demolished. Also gives their number."""
    chosen = list(indices)
    project = with_state(project, chosen, status="proposed")
    covered = covered_buildings(project, links_of(project).with_whole_buildings(Selection.of(chosen)).obstacles)
    cleared = [parts[0] for parts, share in covered if share > _BUILT_OVER]
    project = with_state(project, cleared, status="demolished")
    return project.in_state("after"), len(cleared)


def covered_buildings(project: Project, indices: Iterable[int]) -> list[tuple[list[int], float]]:
    """The existing buildings that some parts reach into, each with the share of its outline under them."""
    import shapely

    from sunchart.core.site.guessing import is_sheet
    from sunchart.core.site.neighbourhood import Neighbourhood

    links = links_of(project)
    over = [shape_of(each) for index in indices if isinstance(each := project.obstacles[index], Part) and not each.host]
    if not over:
        return []
    around, plot = Neighbourhood(project.obstacles), shapely.union_all([shape.outline for shape in over])
    base_m, found = min(shape.base_m for shape in over), []
    for parts in {tuple(links.parts_of(index)) for index in around.touching(plot)}:
        shapes = [around.shapes[n] for n in parts if n in around.shapes]
        shapes = [
            each for each in shapes if each.part.enabled and each.part.status == "existing" and not is_sheet(each)
        ]
        if shapes and max(shape.top_m for shape in shapes) > base_m + 0.01:
            outline = shapely.union_all([shape.outline for shape in shapes])
            found.append((list(parts), plot.intersection(outline).area / outline.area))
    return sorted(found)


def with_facts(project: Project, index: int, **changes: Any) -> Project:
    """Fields of `Building`, on every part."""
    project = attached(project)
    links, obstacles = links_of(project), list(project.obstacles)
    stated = [part.building for n in links.parts_of(index) if isinstance(part := obstacles[n], Part) and part.building]
    facts = (
        links.building_of(index).edited(name=next((each.name for each in stated if each.name), "")).edited(**changes)
    )
    for own in links.parts_of(index):
        obstacles[own] = obstacles[own].edited(building=None if facts == Building() else facts)
    return project.with_parts(obstacles=obstacles)


def with_level(project: Project, index: int, level_m: float | None) -> Project:
    """The building goes up or down to that level and stays there. With None it stands on its mean ground again."""
    from sunchart.core.site.levels import level_of_m, with_grounding_stated, with_lifts

    project = attached(project)
    parts = Selection.of(links_of(project).parts_of(index))
    after = with_facts(with_grounding_stated(project, parts.obstacles), index, level_m=level_m)
    return with_lifts(after, links_of(after), [(parts, level_of_m(after, index) - level_of_m(project, index))])


def with_top(project: Project, lead: int, top_m: float) -> Project:
    """See `Raising`. Parts that would lie above the new top are removed."""
    project = attached(project)
    raising = Raising(project, lead)
    if top_m <= raising.base_m:
        raise InputError(tr("the top must be above the base"))
    changes = raising.at(top_m)
    for index, part in changes.items():
        if part and not part.host:
            project = with_obstacle(project, index, part)
    for index, part in changes.items():  # after their hosts, which have carried them along
        if part and part.host:
            project = with_obstacle(project, index, part)
    return removed(project, Selection.of(index for index, part in changes.items() if part is None))


def height_of_m(project: Project, index: int) -> float:
    """From the building's level to its top."""
    from sunchart.core.site.levels import level_of_m

    project = attached(project)
    lead = project.obstacles[leading_part(project, index)]
    assert isinstance(lead, Part)
    return round(shape_of(lead).top_m - level_of_m(project, index), 6)


def with_height(project: Project, index: int, height_m: float) -> Project:
    from sunchart.core.site.levels import level_of_m

    project = attached(project)
    return with_top(project, leading_part(project, index), round(level_of_m(project, index) + height_m, 6))


def joined(project: Project, indices: Iterable[int]) -> Project:
    """Their buildings become one, with the first one's facts and status. No part moves."""
    project = attached(project)
    links, obstacles = links_of(project), list(project.obstacles)
    parts = sorted({n for index in indices for n in links.parts_of(index) if isinstance(obstacles[n], Part)})
    if len(parts) < 2:
        raise InputError(tr("Select two or more buildings to join."))
    first, building = obstacles[parts[0]], links.building_of(parts[0]).edited(id=next(new_ids("b", project)))
    for index in parts:
        obstacles[index] = obstacles[index].edited(building=building)
    return with_state(project.with_parts(obstacles=obstacles), parts, status=first.status, option=first.option)


def separated(project: Project, indices: Iterable[int]) -> Project:
    """Each part or fitting becomes a building of its own."""
    project = attached(project)
    obstacles = list(project.obstacles)
    for index in indices:
        if isinstance(part := obstacles[index], Part):
            obstacles[index] = part.edited(host="", building=part.building and part.building.edited(id="", name=""))
    return project.with_parts(obstacles=obstacles)
