"""The examples, named in the user's language."""

from typing import Any

from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.files.project_file import load_example


def translated_example(name: str = "seoul-flat") -> Project:
    example = load_example(name)
    names = {english: shown for english, shown in _names().items() if english != shown}
    return Project.from_mapping(_renamed(example.model_dump(), names)) if names else example


def _renamed(value: Any, names: dict[str, str]) -> Any:
    """Wherever a name stands, since design options go by theirs."""
    if isinstance(value, dict):
        return {key: _renamed(part, names) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return tuple(_renamed(part, names) for part in value)
    return names.get(value, value) if isinstance(value, str) else value


def _names() -> dict[str, str]:
    return {
        **{f"Bay {number}": tr("Bay {number}").format(number=number) for number in range(1, 9)},
        "Block of flats": tr("Block of flats"),
        "East flats": tr("East flats"),
        "Garden": tr("Garden"),
        "Living-room window": tr("Living-room window"),
        "Office tower": tr("Office tower"),
        "Offices": tr("Offices"),
        "Our building": tr("Our building"),
        "Roof collector": tr("Roof collector"),
        "School": tr("School"),
        "Seoul example": tr("Seoul example"),
        "Shop": tr("Shop"),
        "Shops": tr("Shops"),
        "Slim tower": tr("Slim tower"),
        "Slim tower, set back": tr("Slim tower, set back"),
        "Tower": tr("Tower"),
        "Tower south of a block of flats": tr("Tower south of a block of flats"),
    }
