"""What the maps cover."""

import datetime
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from sunchart.core.errors import FieldError
from sunchart.core.i18n import tr
from sunchart.core.project.surface import Length
from sunchart.core.project.value import Hour, Name, Number, Point2, Value, supported_date

Side = Annotated[Number, Field(ge=1, le=20_000)]
MAX_DAYS = 366
MAP_POINT_ID = "map-point"  # of the surface that a click on a map adds or moves


class MapSettings(Value):
    """None means automatic, or for `hours` the whole day."""

    quantity: Literal["sun-hours", "irradiation"] = "sun-hours"
    period: Literal["day", "dates", "year"] = "day"
    dates: tuple[datetime.date, datetime.date] | None = None  # the first and the last
    hours: tuple[Hour, Hour] | None = None  # in the study's time basis; for sun hours only
    cell_m: Annotated[Number, Field(ge=0.05, le=500)] | None = None
    centre_m: Point2 | None = None
    size_m: tuple[Side, Side] | None = None  # west to east, and south to north
    height_m: Annotated[Number, Field(ge=0, le=1000)] = 0.0  # of the ground's cells
    threshold_h: Hour = 2.0  # a day
    threshold_kwh_m2: Annotated[Number, Field(ge=0, le=10_000)] | None = None
    change: bool = False  # after less before, if there is a proposal
    contours: bool = True
    find_collector: bool = False
    collector_size_m: tuple[Length, Length] = (4.0, 2.0)
    collector_roof: Name | None = None  # an obstacle's id; a name will do in a hand-written file

    @field_validator("dates")
    @classmethod
    def _dates_in_order(
        cls, dates: tuple[datetime.date, datetime.date] | None
    ) -> tuple[datetime.date, datetime.date] | None:
        if dates and not 0 <= (supported_date(dates[1]) - supported_date(dates[0])).days < MAX_DAYS:
            raise FieldError((), tr("the last day must be on or after the first, and within a year of it"))
        return dates

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.hours and self.hours[0] >= self.hours[1]:
            raise FieldError(("hours",), tr("the end must be after the start"))
        if self.period == "dates" and self.dates is None:
            raise FieldError(("dates",), tr("is needed when the period is “dates”"))
        return self
