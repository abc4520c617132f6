"""The plot's boundary, and the figures of Korea's Building Act that a proposal on it is held to."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from sunchart.core.errors import FieldError
from sunchart.core.i18n import tr
from sunchart.core.project.obstacles import Outline
from sunchart.core.project.rights import SunTest
from sunchart.core.project.value import Coordinate, Number, Value

MOST_CORNERS = 1000
Distance = Annotated[Number, Field(ge=0, le=1000)]
Ratio = Annotated[Number, Field(ge=0.01, le=100)]


class Edge(Value):
    """What lies beyond one side of the plot. Edge 1 runs from corner 1 to corner 2."""

    number: Annotated[int, Field(strict=True, ge=1)]
    open_width_m: Distance = 0.0  # of a road, park or river, square from the edge
    neighbour_level_m: Coordinate | None = None  # without one, the mean ground along the neighbour's side
    north_exempt: bool = False  # as where the neighbour is not in a residential zone


class Step(Value):
    """Whatever is no higher than `up_to_m` keeps `distance_m` from the boundary."""

    up_to_m: Annotated[Distance, Field(gt=0)]
    distance_m: Distance


STEPS_BEFORE_NOVEMBER_2026 = (Step.model_construct(up_to_m=10.0, distance_m=1.5),)
STEPS_FROM_NOVEMBER_2026 = (*STEPS_BEFORE_NOVEMBER_2026, Step.model_construct(up_to_m=17.0, distance_m=5.0))


class NorthSetback(Value):
    enabled: bool = False
    steps: Annotated[tuple[Step, ...], Field(max_length=10)] = STEPS_FROM_NOVEMBER_2026
    distance_per_height: Ratio = 0.5  # above the last step

    @model_validator(mode="after")
    def _steps_rise(self) -> Self:
        for row, (lower, upper) in enumerate(pairwise(self.steps), 1):
            if upper.up_to_m <= lower.up_to_m or upper.distance_m < lower.distance_m:
                raise FieldError(("steps", row), tr("each step must be higher than the one before, and no nearer"))
        return self


class DaylightDistance(Value):
    enabled: bool = False
    height_per_distance: Ratio = 2.0


class BlockSpacing(Value):
    enabled: bool = False
    distance_per_height: Ratio = 0.5
    lower_south_least_m: Distance = 10.0  # where the taller block's main windows face a lower block to its south
    lower_south_per_height: Ratio = 0.5
    blank_to_side_m: Distance = 8.0
    side_to_side_m: Distance = 4.0
    sun_exception: bool = True
    sun_test: SunTest = SunTest.model_construct(from_hour=9.0, to_hour=15.0, minutes=120.0, unbroken=True)


class Plot(Value):
    """With no rule switched on, it is only a boundary."""

    boundary_m: Outline
    level_m: Coordinate | None = None  # without one, the mean ground along the boundary
    multi_family: bool = False
    least_window_m2: Annotated[Number, Field(ge=0, le=100)] = 0.5  # a smaller one does not make a window wall
    edges: tuple[Edge, ...] = ()  # only those with something to say
    north: NorthSetback = Field(default_factory=NorthSetback)
    daylight: DaylightDistance = Field(default_factory=DaylightDistance)
    spacing: BlockSpacing = Field(default_factory=BlockSpacing)

    @property
    def has_rules(self) -> bool:
        return self.north.enabled or self.daylight.enabled or self.spacing.enabled

    @property
    def is_multi_family(self) -> bool:
        """The daylight and spacing rules hold for nothing else, so either of them says that it is."""
        return self.multi_family or self.daylight.enabled or self.spacing.enabled

    def edge(self, number: int) -> Edge:
        return next((edge for edge in self.edges if edge.number == number), None) or Edge(number=number)

    def with_edge(self, edge: Edge) -> Self:
        edges = [each for each in self.edges if each.number != edge.number]
        edges += [edge] * (edge != Edge(number=edge.number))
        return self.edited(edges=sorted(edges, key=lambda each: each.number))

    @model_validator(mode="after")
    def _edges_exist(self) -> Self:
        if len(self.boundary_m) > MOST_CORNERS:
            raise FieldError(("boundary_m",), tr("takes at most {max_length} entries").format(max_length=MOST_CORNERS))
        seen: set[int] = set()
        for row, edge in enumerate(self.edges):
            if edge.number > len(self.boundary_m):
                reason = tr("the boundary has only {count} edges").format(count=len(self.boundary_m))
                raise FieldError(("edges", row, "number"), reason)
            if edge.number in seen:
                raise FieldError(("edges", row, "number"), tr("this edge is listed twice"))
            seen.add(edge.number)
        return self
