"""The tools that draw obstacles."""

from math import dist

from PySide6.QtCore import Qt

from sunchart.charts.canvas import Canvas, area, translucent
from sunchart.core.editing.fittings import fixed_to
from sunchart.core.editing.reshaping import rectangle_m
from sunchart.core.editing.selection import Parts, stood_on_ground
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Block
from sunchart.core.site.motion import Point, bearing_deg, signed_deg, towards_m
from sunchart.gui.forms.starters import new_tree
from sunchart.gui.plan.board import Board
from sunchart.gui.plan.painting import paint_lengths
from sunchart.gui.plan.tool import Tool

_BLOCK_TOP_M, _TREE_TOP_M = 9.0, 9.0
_CANOPY_BASE_M, _STOREY_M, _SLAB_M = 2.7, 3.0, 0.2


class OutlineTool(Tool):
    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.points_m: list[Point] = []

    @property
    def busy(self) -> bool:
        return bool(self.points_m)

    def snapped_m(self, at_m: Point) -> Point:
        return self.board.snapped_m(at_m)

    def outline_m(self, points_m: list[Point]) -> list[Point]:
        return points_m

    def block(self, outline_m: list[Point]) -> Block:
        return stood_on_ground(
            self.board.project, Block.checked(name=tr("Block"), footprint_m=outline_m, top_m=_BLOCK_TOP_M)
        )

    def finish(self, points_m: list[Point]) -> None:
        try:
            block = self.block(self.outline_m(points_m))
        except InputError:
            self.board.told.emit(tr("That outline crosses itself or has no area."))
        else:
            self.done = self.board.add(lambda: Parts([block]), tr("Draw {name}").format(name=block.name))

    def paint(self, canvas: Canvas) -> None:
        if self.pointer_m is None:
            return
        frame, theme, next_m = self.board.frame, canvas.theme, self.snapped_m(self.pointer_m)
        if self.points_m:
            outline_m = self.outline_m([*self.points_m, next_m])
            canvas.shape(area([frame.to_page(outline_m)]), translucent(theme.obstacle, 0.5), theme.ink, 1.5)
            paint_lengths(canvas, frame, outline_m)
        for x, y in frame.to_page([*self.points_m, next_m]):
            canvas.dot(x, y, 3.5, theme.sky, theme.ink)


class PolygonTool(OutlineTool):
    def hint(self) -> str:
        if len(self.points_m) < 3:
            return tr("Click each corner in turn. Backspace takes one back; Esc cancels.")
        return tr("Click the next corner. To finish, click the first one, double-click or press Enter.")

    def press(self, at_m: Point) -> None:
        if len(self.points_m) > 2 and dist(at_m, self.points_m[0]) <= self.board.reach_m:
            self.finish(self.points_m)
        elif (corner_m := self.snapped_m(at_m)) not in self.points_m:
            self.points_m.append(corner_m)

    def double_click(self, at_m: Point) -> None:
        if len(self.points_m) > 2:
            self.finish(self.points_m)

    def key(self, key: int) -> bool:
        if key == Qt.Key.Key_Backspace:
            del self.points_m[-1:]
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and len(self.points_m) > 2:
            self.finish(self.points_m)
        else:
            return False
        return True


class RectangleTool(OutlineTool):
    """Takes a drag, or two clicks."""

    def hint(self) -> str:
        return tr("Drag from one corner to the opposite one, then type exact sizes on the left.")

    def press(self, at_m: Point) -> None:
        self.points_m = self.points_m or [self.snapped_m(at_m)]

    def release(self, at_m: Point, dragged: bool) -> None:
        if self.points_m and (end_m := self.snapped_m(at_m)) != self.points_m[0]:
            self.finish([self.points_m[0], end_m])
            self.points_m = []

    def outline_m(self, points_m: list[Point]) -> list[Point]:
        # From the page's bottom left, so that the form's width is the side across the page.
        right_deg = 90 - self.board.frame.north_deg
        corners_m = rectangle_m(points_m[0], points_m[1], right_deg)
        page = self.board.frame.to_page(corners_m)
        first = int((page[:, 0] - page[:, 1]).argmin())
        return rectangle_m(corners_m[first], corners_m[first - 2], right_deg)


class CanopyTool(RectangleTool):
    """Begun on a wall, it is square to that wall."""

    def hint(self) -> str:
        return tr(
            "Start on a wall and drag to the canopy’s far corner. Over a window, it repeats on each of its floors."
        )

    def snapped_m(self, at_m: Point) -> Point:
        board = self.board
        found = None if self.points_m or not board.snaps else board.shapes.wall_at(at_m, board.reach_m)
        point_m = board.snapped_m(at_m)
        return found[1].point_m(found[1].share_at(point_m)) if found else point_m

    def outline_m(self, points_m: list[Point]) -> list[Point]:
        if found := self.board.shapes.wall_at(points_m[0], 0.001):
            return rectangle_m(points_m[0], points_m[1], found[1].azimuth_deg + 90)
        return super().outline_m(points_m)

    def block(self, outline_m: list[Point]) -> Block:
        canopy = Block.checked(
            name=tr("Canopy"), footprint_m=outline_m, base_m=_CANOPY_BASE_M, top_m=_CANOPY_BASE_M + _SLAB_M
        )
        if not (found := self.board.shapes.wall_at(self.points_m[0], 0.001)):
            return stood_on_ground(self.board.project, canopy)
        return fixed_to(self.board.project, canopy, *found)


class FinTool(CanopyTool):
    def hint(self) -> str:
        return tr("Drag out from a wall for a fin as tall as that wall, or anywhere for a free-standing screen.")

    def outline_m(self, points_m: list[Point]) -> list[Point]:
        (start_m, end_m), along_deg = points_m, bearing_deg(*points_m)
        found = self.board.shapes.wall_at(start_m, 0.001)
        if found and self.board.snaps and abs(signed_deg(along_deg - found[1].azimuth_deg)) < 20:
            along_deg = found[1].azimuth_deg
            end_m = towards_m(start_m, along_deg, round(dist(start_m, end_m), 1))
        ends = (start_m, 90), (end_m, 90), (end_m, -90), (start_m, -90)
        return [towards_m(point_m, along_deg + side_deg, _SLAB_M / 2) for point_m, side_deg in ends]

    def block(self, outline_m: list[Point]) -> Block:
        fin = Block.checked(name=tr("Fin"), footprint_m=outline_m, top_m=_STOREY_M)
        if not (found := self.board.shapes.wall_at(self.points_m[0], 0.001)):
            return stood_on_ground(self.board.project, fin)
        return fixed_to(self.board.project, fin, *found)


class TreeTool(Tool):
    def hint(self) -> str:
        return tr("Click where the trunk stands. Hold Shift to plant several.")

    def press(self, at_m: Point) -> None:
        latitude_deg, at_m = self.board.project.site.latitude_deg, self.board.on_grid_m(at_m)
        self.board.add(
            lambda: Parts([stood_on_ground(self.board.project, new_tree(latitude_deg, at_m, _TREE_TOP_M))]),
            tr("Add tree"),
        )
        self.done = not self.shift

    def paint(self, canvas: Canvas) -> None:
        if self.pointer_m:
            frame, theme = self.board.frame, canvas.theme
            x, y = frame.to_page(self.board.on_grid_m(self.pointer_m))
            radius_m = new_tree(0, (0, 0), _TREE_TOP_M).crown_diameter_m / 2
            canvas.dot(x, y, radius_m * frame.units_per_m, translucent(theme.leaves, 0.5), theme.ink)
