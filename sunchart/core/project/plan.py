"""How the plan is shown."""

from typing import Annotated

from pydantic import Field

from sunchart.core.project.value import MAX_COORDINATE_M, Azimuth, Number, Point2, Value

MAX_IMAGE_BYTES = 3_000_000


class PlanImage(Value):
    """A drawing to trace over. It casts no shade."""

    centre_m: Point2 = (0.0, 0.0)
    width_m: Annotated[Number, Field(ge=0.01, le=MAX_COORDINATE_M)]
    up_deg: Azimuth = 0.0  # the true azimuth of its top edge
    data: Annotated[str, Field(repr=False, max_length=MAX_IMAGE_BYTES * 4 // 3)]  # Base64 of a PNG or JPEG


class Drawing(Value):
    """How the first drawing or model was placed, so that its terrain can be put in register with it."""

    origin_m: tuple[Number, Number, Number]  # the site's origin, in the drawing's coordinates
    north_deg: Annotated[Number, Field(ge=-360, le=360)] = 0.0


class Plan(Value):
    north_deg: Azimuth = 0.0  # where north points on the page, clockwise from up
    image: PlanImage | None = None
    drawing: Drawing | None = None
