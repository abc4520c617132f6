"""What a user can say about a file of buildings. Whatever is left unsaid is worked out, and reported."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.lengths import METRES_PER

UNITS_M = {unit: METRES_PER[unit] for unit in ("m", "mm", "cm", "ft", "in")}
LOCAL = "local"  # in place of a coordinate system: the numbers are lengths from the site
TALLEST_M = 1000.0


@dataclass(frozen=True)
class ImportOptions:
    crs: str = ""
    height_field: str | None = None  # empty for none
    floors_field: str | None = None
    height_unit: str = ""  # of a height field's bare numbers
    floor_height_m: float = 3.0
    default_height_m: float = 9.0
    unit: str = ""
    scale: float = 1.0
    up_axis: str = ""
    north_deg: float | None = None  # clockwise from the top of the drawing; if unsaid, the model's own, or 0
    centre: bool | None = None
    glazing: bool = False  # whether a design model's glazed doors and curtain walls are windows too
    layers: tuple[str, ...] | None = None
    layer_heights_m: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name, given, known in (
            (tr("the unit"), self.unit, UNITS_M),
            (tr("the unit of heights"), self.height_unit, UNITS_M),
            (tr("the up axis"), self.up_axis, ("z", "y")),
        ):
            if given and given not in known:
                reason = tr("{name} must be one of {known}, not “{given}”")
                raise InputError(reason.format(name=name, known=", ".join(known), given=given))
        for name, number, low, high in (
            (tr("the floor height"), self.floor_height_m, 1, 20),
            (tr("the default height"), self.default_height_m, 0.1, TALLEST_M),
            (tr("the scale"), self.scale, 0.0001, 100_000),
            (tr("north"), self.north_deg or 0.0, -360, 360),
            *(
                (tr("the height of layer “{layer}”").format(layer=layer), height_m, 0.1, TALLEST_M)
                for layer, height_m in self.layer_heights_m.items()
            ),
        ):
            if not low <= number <= high:
                reason = tr("{name} must be from {low:g} to {high:g}, not {number:g}")
                raise InputError(reason.format(name=name, low=low, high=high, number=number))
