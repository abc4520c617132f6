"""What went into a study, as a report lists it."""

from collections import Counter
from collections.abc import Iterable
from math import dist

import shapely

from sunchart.charts.wording import orientation_text, status_names
from sunchart.core.editing.pitching import pitch_of_deg
from sunchart.core.i18n import tr
from sunchart.core.lengths import figure_text, heading_in, length_text, unit_m
from sunchart.core.project import Block, Part, Project, Surface, Tree
from sunchart.core.project.obstacles import Obstacle, Survey
from sunchart.core.pv.layout import panels_m
from sunchart.core.site.attaching import attached
from sunchart.core.site.links import links_of
from sunchart.core.site.shapes import outline_of, shape_of, top_of_m
from sunchart.core.units import LengthUnit
from sunchart.reports.table import Cell, Column, Table

_MOST_LISTED = 30


def surfaces_table(project: Project, surfaces: Iterable[Surface]) -> Table:
    titles = tr("Surface"), tr("Orientation"), tr("Lowest centre x, y, z (m)"), tr("Size (m)"), tr("Floors")
    unit = project.study.length_unit
    rows: list[list[Cell]] = [
        [
            f"{each.name} ({each.dwelling})" if each.dwelling else each.name,
            orientation_text(each, project.study.azimuth_from),
            ", ".join(f"{round(value_m / unit_m(unit), 2) + 0:.2f}" for value_m in _centre_m(each)),
            _size_text(each, unit),
            f"{each.floors} × {length_text(each.floor_height_m, unit)}" if each.floors > 1 else "1",
        ]
        for each in surfaces
    ]
    return Table(tr("Surfaces"), [Column(heading_in(title, unit)) for title in titles], rows)


def _centre_m(surface: Surface) -> tuple[float, float, float]:
    x, y, z = panels_m(surface).mean(axis=(0, 1)).tolist() if surface.array else surface.position_m
    return x, y, z


def sides_text(sides_m: tuple[float, float], unit: LengthUnit) -> str:
    return " × ".join(f"{round(side_m / unit_m(unit), 3 if unit == 'm' else 2):g}" for side_m in sides_m)


def _size_text(surface: Surface, unit: LengthUnit) -> str:
    if array := surface.array:
        return tr("{count:,} modules of {size}").format(
            count=array.module_count, size=sides_text(array.module_size_m, unit)
        )
    if surface.size_m is None:
        return tr("a point")
    size = sides_text(surface.size_m, unit)
    words = tr("{size}, recessed {depth}") if surface.recess_m else "{size}"
    return words.format(size=size, depth=length_text(surface.recess_m, unit))


def obstacles_table(project: Project, standing: bool = False) -> Table:
    """Among many, the changes are listed first and the rest are counted."""
    project, unit = attached(project), project.study.length_unit
    obstacles = project.standing_obstacles if standing else [each for each in project.obstacles if each.enabled]
    statuses = status_names()
    ordered = sorted(obstacles, key=lambda each: ("proposed", "demolished", "existing").index(each.status))
    changes = sum(each.status != "existing" for each in ordered)
    listed = len(ordered) if len(ordered) <= _MOST_LISTED else min(changes, _MOST_LISTED)
    rows: list[list[Cell]] = [
        [
            each.name,
            _kind(each),
            *_place(each, unit),
            ", ".join([_details(each, unit), *_ties(project, each)]),
            statuses[each.status],
            each.option * (each.status != "existing"),
        ]
        for each in ordered[:listed]
    ]
    for (kind, status), count in Counter((_kind(each), each.status) for each in ordered[listed:]).items():
        group = [each for each in ordered[listed:] if each.status == status and _kind(each) == kind]
        rows.append(
            [tr("{count:,} not listed").format(count=count), kind, "", "", _tops(group, unit), statuses[status], ""]
        )
    titles = [tr("Obstacle"), tr("Kind"), tr("Centre x, y (m)"), tr("Footprint (m)"), tr("Size"), tr("Status")]
    titles += [tr("Option")] * any(row[-1] for row in rows)
    return Table(
        tr("Obstacles"), [Column(heading_in(title, unit)) for title in titles], [row[: len(titles)] for row in rows]
    )


def _ties(project: Project, obstacle: Obstacle) -> list[str]:
    """What decides where it is, apart from its own figures."""
    links = links_of(project)
    if obstacle.host in links.surface_at and (floors := project.surfaces[links.surface_at[obstacle.host]].floors) > 1:
        return [tr("on each of {count} floors").format(count=floors)]
    if (level_m := links.typed_level_m(links.obstacle_at[obstacle.id])) is None or obstacle.host:
        return []
    level = length_text(project.site.elevation_m + level_m, project.study.length_unit, 2)
    return [tr("level given as {level} above the sea").format(level=level)]


def _kind(obstacle: Obstacle) -> str:
    kinds: dict[type, str] = {Block: tr("Block"), Tree: tr("Tree"), Survey: tr("Surveyed skyline")}
    return kinds.get(type(obstacle), tr("Mesh"))


def _place(obstacle: Obstacle, unit: LengthUnit) -> tuple[str, str]:
    """The centre in plan, and the sides of the least rectangle around it."""
    outline = outline_of(obstacle)
    if outline.is_empty:
        return "", ""
    centre = ", ".join(
        f"{round(each_m / unit_m(unit), 1) + 0:.1f}"
        for each_m in shapely.oriented_envelope(outline).centroid.coords[0][:2]
    )
    if not outline.area:
        return centre, ""
    corners_m = shapely.get_coordinates(shapely.oriented_envelope(outline))
    short_m, long_m = sorted(map(dist, corners_m[:2], corners_m[1:3]))
    return centre, f"{long_m / unit_m(unit):.1f} × {short_m / unit_m(unit):.1f}"


def _tops(group: list[Obstacle], unit: LengthUnit) -> str:
    tops_m = [round(top_of_m(each), 3) for each in group if isinstance(each, Part)]
    if not tops_m:
        return ""
    return tr("tops at z = {low} to {high}").format(
        low=figure_text(min(tops_m), unit), high=length_text(max(tops_m), unit)
    )


def _details(obstacle: Obstacle, unit: LengthUnit) -> str:
    if isinstance(obstacle, Block):
        parts = [_heights(obstacle, unit)]
        if obstacle.roof != "flat":
            kinds = {"shed": tr("shed roof"), "gable": tr("gable roof"), "hip": tr("hip roof")}
            rise, words = length_text(obstacle.roof_rise_m, unit, 2), tr("{roof} {rise} more, pitch {pitch:.1f}°")
            parts.append(words.format(roof=kinds[obstacle.roof], rise=rise, pitch=pitch_of_deg(obstacle)))
        return ", ".join(parts + [tr("assumed")] * obstacle.height_assumed)
    if isinstance(obstacle, Tree):
        words = tr("{height} high, crown {crown} wide; passes {leaf:.0%} in leaf ({months} months), {bare:.0%} bare")
        return words.format(
            height=length_text(obstacle.height_m, unit),
            crown=length_text(obstacle.crown_diameter_m, unit),
            leaf=obstacle.transmittance_in_leaf,
            months=len(set(obstacle.months_in_leaf)),
            bare=obstacle.transmittance_bare,
        )
    if isinstance(obstacle, Survey):
        return tr("{count} points").format(count=len(obstacle.nodes))
    return _heights(obstacle, unit)


def _heights(part: Part, unit: LengthUnit) -> str:
    shape = shape_of(part)
    height, base = (length_text(round(each_m, 3), unit) for each_m in (shape.top_m - shape.base_m, shape.base_m))
    words = tr("{height} high, from z = {base}") if shape.base_m else tr("{height} high")
    return words.format(height=height, base=base)
