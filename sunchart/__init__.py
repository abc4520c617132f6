"""SunChart: sunlight and shading analysis.

The names in `__all__` are the public API, and everything else may change. None of them imports Qt. Each is loaded when
first used, which keeps the window's start quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sunchart.core.version import __version__

if TYPE_CHECKING:
    from sunchart.api import (
        DayStudy,
        Envelope,
        FloorDay,
        FloorYear,
        HeightLimit,
        Loss,
        Problem,
        RightsStudy,
        Rule,
        SystemYear,
        Verdict,
        YearStudy,
        Yield,
        height_envelope,
        height_limit,
        load_rule,
        losses_of,
        problems_of,
        study_day,
        study_rights,
        study_system,
        study_year,
        yield_of,
    )
    from sunchart.core.errors import InputError
    from sunchart.core.project import (
        Block,
        Building,
        Climate,
        Ground,
        Horizon,
        Mesh,
        ModuleArray,
        ModuleString,
        Node,
        Project,
        PvSystem,
        Site,
        Surface,
        Survey,
        Tree,
    )
    from sunchart.files.project_file import load_example, load_project, save_project

__all__ = [
    "Block",
    "Building",
    "Climate",
    "DayStudy",
    "Envelope",
    "FloorDay",
    "FloorYear",
    "Ground",
    "HeightLimit",
    "Horizon",
    "InputError",
    "Loss",
    "Mesh",
    "ModuleArray",
    "ModuleString",
    "Node",
    "Problem",
    "Project",
    "PvSystem",
    "RightsStudy",
    "Rule",
    "Site",
    "Surface",
    "Survey",
    "SystemYear",
    "Tree",
    "Verdict",
    "YearStudy",
    "Yield",
    "__version__",
    "height_envelope",
    "height_limit",
    "load_example",
    "load_project",
    "load_rule",
    "losses_of",
    "problems_of",
    "save_project",
    "study_day",
    "study_rights",
    "study_system",
    "study_year",
    "yield_of",
]

_HOMES = ("core.errors", "core.project", "files.project_file", "api")


def __getattr__(name: str) -> Any:
    if name in __all__:
        for home in _HOMES:
            if hasattr(module := import_module(f"sunchart.{home}"), name):
                return getattr(module, name)
    raise AttributeError(f"module 'sunchart' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
