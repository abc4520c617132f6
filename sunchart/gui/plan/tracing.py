"""The tools that scale and move the site-plan image."""

from math import dist

from PySide6.QtCore import Qt

from sunchart.core.editing.sheet import rescaled, with_image
from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.core.site.motion import Motion, Point, bearing_deg
from sunchart.core.units import LengthUnit
from sunchart.gui.fields.spin import ask_length_m
from sunchart.gui.plan.drawing import OutlineTool


def ask_distance_m(now_m: float, unit: LengthUnit) -> float | None:
    return ask_length_m(tr("Scale the image"), tr("Real distance between the two points"), now_m, unit)


class ScaleTool(OutlineTool):
    def hint(self) -> str:
        if self.points_m:
            return tr("Click the second point, then type the real distance.")
        return tr("Click the first of two points on the image whose distance you know.")

    def snapped_m(self, at_m: Point) -> Point:
        return at_m

    def release(self, at_m: Point, dragged: bool) -> None:
        image = self.board.project.plan.image
        if not self.points_m:
            self.points_m = [at_m]
        elif image and dist(first_m := self.points_m[0], at_m) > self.board.reach_m:
            if distance_m := ask_distance_m(dist(first_m, at_m), self.board.frame.length_unit):
                self.board.edit(lambda p: with_image(p, rescaled(image, first_m, at_m, distance_m)), tr("Scale image"))
                self.board.fit()
            self.done = True


class MoveImageTool(OutlineTool):
    def hint(self) -> str:
        return tr("Drag the image into place. Hold Shift to turn it about its centre.")

    def cursor(self) -> Qt.CursorShape:
        return Qt.CursorShape.SizeAllCursor

    def snapped_m(self, at_m: Point) -> Point:
        return at_m

    def press(self, at_m: Point) -> None:
        self.points_m = [at_m]

    def drag(self, at_m: Point) -> None:
        def change(project: Project) -> Project:
            if (image := project.plan.image) is None:
                return project
            from_m, centre_m = self.points_m[0], image.centre_m
            motion = Motion((at_m[0] - from_m[0], at_m[1] - from_m[1]))
            if self.shift:
                motion = Motion(turn_deg=bearing_deg(centre_m, at_m) - bearing_deg(centre_m, from_m), pivot_m=centre_m)
            return with_image(project, motion.image(image))

        self.board.drag(change, tr("Move image"))

    def release(self, at_m: Point, dragged: bool) -> None:
        self.board.end_drag()
        self.points_m, self.done = [], dragged
