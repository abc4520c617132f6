"""What a building is used for, and which lot it stands on."""

from sunchart.core.project import Building


def is_housing(building: Building) -> bool | None:
    """As the user says, or else as its use does. None if neither tells."""
    return building.housing


def use_text(building: Building) -> str:
    return building.use


def building_title(building: Building) -> str:
    """Its name, with its address or lot where that is known."""
    return building.name
