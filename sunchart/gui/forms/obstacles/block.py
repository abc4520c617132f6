"""The form of a block."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from sunchart.core.editing.pitching import pitch_of_deg, rise_at_pitch_m, with_pitch
from sunchart.core.errors import FieldError
from sunchart.core.i18n import tr
from sunchart.core.project import Block, Project
from sunchart.core.site.motion import Motion, signed_deg, towards_m
from sunchart.core.site.walls import walls_of
from sunchart.files.node_table import parse_corners
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, ChoiceField, Note, NumberField, NumbersField, TableField
from sunchart.gui.fields.pitch import PitchField, RiseField
from sunchart.gui.forms.azimuth import as_counted
from sunchart.gui.forms.obstacles.bearing import add_bearing_fields
from sunchart.gui.forms.obstacles.building import PartEditor
from sunchart.gui.forms.obstacles.rectangle import Point, Rectangle
from sunchart.gui.forms.obstacles.roof_fitting import add_fitting_fields, seated_kind
from sunchart.gui.forms.starters import point_above_ground_m, sunny_azimuth_deg


class BlockEditor(PartEditor):
    kind = Block
    closed_outline = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        footprint = self.obstacle.attr("footprint_m")

        is_placed_freely, is_shaped_freely = self._unless("parapet"), self._unless("parapet", "dormer")

        def is_rectangle(project: Project) -> bool:
            return is_placed_freely(project) and Rectangle.fit(footprint.get(project)) is not None

        self.add_whole_height(always=False)
        tip = tr("Above the building's level. A raised base makes a canopy.")
        heights: Binding[Any] = Binding(self._heights_m, self._with_heights)
        self.heights = self.add(
            NumbersField(tr("Height"), tip, heights, (tr("Base"), tr("Top")), unit="m"),
            when=lambda project: not seated_kind(self, project),
        )
        self.above_roof, self.thickness = add_fitting_fields(self)
        self.assumed = Note(warning=True)
        self.heights.column.addWidget(self.assumed)
        self.distance, self.bearing = add_bearing_fields(self)
        self.add_level()
        self._add_roof()
        tip = tr("From the site’s origin. West and south are negative.")
        centre: Binding[Any] = self.obstacle.through(lambda block: _centre_m(block.footprint_m), _centred_on)
        self.centre = self.add(
            NumbersField(tr("Centre"), tip, centre, (tr("East"), tr("North")), unit="m", decimals=2),
            when=is_placed_freely,
        )
        tip = tr("Before rotation, the width runs east–west and the depth north–south")
        size: Binding[Any] = self.obstacle.through(lambda block: _rectangle(block).size_m, _resized)
        self.sides = self.add(
            NumbersField(tr("Size"), tip, size, (tr("Width"), tr("Depth")), unit="m", decimals=2),
            when=is_rectangle,
        )
        tip = tr("Clockwise about the centre, seen from above")
        rotation = self.obstacle.through(lambda block: _rectangle(block).rotation_deg, _turned_to)
        self.rotation = self.add(
            NumberField(tr("Rotation"), tip, rotation, unit="°", decimals=2),
            when=lambda project: is_rectangle(project) and is_shaped_freely(project),
        )
        tip = tr("In order around the outline. Any shape will do.")
        headings = (tr("East (m)"), tr("North (m)"))
        self.corners = self.add(
            TableField(tr("Corners"), tip, footprint, headings, parse_corners), wide=True, when=is_shaped_freely
        )
        self.add_building()

    def _unless(self, *fittings: str) -> Callable[[Project], bool]:
        return lambda project: seated_kind(self, project) not in fittings

    def _heights_m(self, project: Project) -> tuple[float, float]:
        block, level_m = self.obstacle.get(project), self.level_m(project)
        return round(block.base_m - level_m, 6), round(block.top_m - level_m, 6)

    def _with_heights(self, project: Project, typed_m: tuple[float, float]) -> Project:
        block, level_m = self.obstacle.get(project), self.level_m(project)
        base_m, top_m = (round(each_m + level_m, 6) for each_m in typed_m)
        grounded = block.grounded if base_m == block.base_m or block.grounded is None else typed_m[0] <= 0
        return self.obstacle.put(
            project, block.edited(base_m=base_m, top_m=top_m, grounded=grounded, height_assumed=False)
        )

    def refreshed(self) -> None:
        super().refreshed()
        assumed = self.obstacle.get(self.document.project).height_assumed
        self.assumed.set_text(
            tr("The file gave no height, so this one is assumed. Type the real one.") if assumed else ""
        )

    def _add_roof(self) -> None:
        def is_pitched(project: Project) -> bool:
            return self.obstacle.get(project).roof != "flat"

        def has_direction(project: Project) -> bool:
            return self.obstacle.get(project).roof in ("shed", "gable") and seated_kind(self, project) != "dormer"

        def rise_m(pitch_deg: float) -> float:
            return rise_at_pitch_m(self.obstacle.get(self.document.project), pitch_deg)

        roofs = {"flat": tr("Flat"), "shed": tr("Shed (one slope)"), "gable": tr("Gable (two slopes)")}
        roofs["hip"] = tr("Hip (slopes all round)")
        roof = self.obstacle.through(lambda block: block.roof, _roofed)
        self.roof = self.add(
            ChoiceField(tr("Roof"), tr("A pitched roof rises from the top"), roof, roofs), when=self._unless("parapet")
        )
        tip = tr("In degrees, in per cent or as rise over run: 26.6, 50% or 6/12. It stays when the roof is reshaped.")
        pitch = self.obstacle.through(pitch_of_deg, with_pitch)
        self.pitch = self.add(PitchField(tr("Pitch"), tip, pitch), when=is_pitched)
        self.rise = self.add(RiseField(self.obstacle.attr("roof_rise_m"), rise_m), when=is_pitched)
        tip, true = tr("The azimuth towards which the roof slopes down"), self.obstacle.attr("roof_azimuth_deg")
        direction = as_counted(true)
        self.direction = self.add(
            NumberField(tr("Slopes to"), tip, direction, unit="°", decimals=2), when=has_direction
        )

    @staticmethod
    def add_words() -> tuple[str, str]:
        return tr("Add block"), tr("Add a building by its footprint and height")

    @staticmethod
    def starter(document: Document) -> Block:
        x, y, z = point_above_ground_m(document)
        east_m, north_m = towards_m((0, 0), sunny_azimuth_deg(document), 26)
        footprint = Rectangle((round(x + east_m), round(y + north_m)), (30, 12)).corners_m()
        return Block.checked(name=tr("Block"), footprint_m=footprint, top_m=round(max(z, 0) + 16))

    @staticmethod
    def outline_m(obstacle: Block) -> Sequence[Point]:
        return obstacle.footprint_m


def _centre_m(corners: Sequence[Point]) -> Point:
    east_m, north_m = zip(*corners, strict=True)
    return (min(east_m) + max(east_m)) / 2, (min(north_m) + max(north_m)) / 2


def _centred_on(block: Block, centre_m: Point) -> Block:
    x, y = _centre_m(block.footprint_m)
    return Motion((centre_m[0] - x, centre_m[1] - y)).block(block)


def _rectangle(block: Block) -> Rectangle:
    rectangle = Rectangle.fit(block.footprint_m)
    assert rectangle is not None
    return rectangle


def _turned_to(block: Block, rotation_deg: float) -> Block:
    rectangle = _rectangle(block)
    return Motion(turn_deg=rotation_deg - rectangle.rotation_deg, pivot_m=rectangle.centre_m).block(block)


def _resized(block: Block, size_m: Point) -> Block:
    for side, length_m in enumerate(size_m):
        if length_m <= 0:
            raise FieldError((side,), tr("must be more than 0"))
    return block.edited(footprint_m=replace(_rectangle(block), size_m=size_m).corners_m())


def _roofed(block: Block, roof: str) -> Block:
    """A first pitch runs along the longest wall, on whichever side is nearer the direction it had."""
    azimuth_deg = block.roof_azimuth_deg
    if block.roof in ("flat", "hip") and roof in ("shed", "gable") and block.on_roof != "dormer":
        eaves_deg = max(walls_of(block), key=lambda wall: wall.length_m).azimuth_deg
        azimuth_deg = eaves_deg if abs(signed_deg(eaves_deg - azimuth_deg)) <= 90 else (eaves_deg + 180) % 360
    return block.edited(roof=roof, roof_azimuth_deg=azimuth_deg)
