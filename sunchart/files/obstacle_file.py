"""Obstacles on their own, to carry from one project to another."""

import re
from collections.abc import Sequence
from pathlib import Path

from pydantic import Field

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Obstacle, Project
from sunchart.core.project.value import Value
from sunchart.core.units import AzimuthOrigin
from sunchart.files.comments import keep_commented_copy
from sunchart.files.node_table import obstacles_from_table
from sunchart.files.project_container import PROJECT_LIMIT_MB, is_container, project_bytes, read_document
from sunchart.files.project_file import PROJECT_SUFFIX
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.sheets import is_workbook
from sunchart.files.reading.tables import table_from_bytes
from sunchart.files.reading.text import decode, read_bytes
from sunchart.files.toml_reader import checked_value
from sunchart.files.writing.atomic import write_atomically

OBSTACLES_SUFFIX = ".obstacles"

_TOML_LINE = re.compile(r"^[ \t]*(?:format *=|\[\[obstacle|\[site\])", re.MULTILINE)


class _ObstacleFile(Value):
    obstacles: tuple[Obstacle, ...] = Field(default=(), alias="obstacle")


def save_obstacles(obstacles: Sequence[Obstacle], path: str | Path) -> None:
    keep_commented_copy(Path(path))
    write_atomically(Path(path), project_bytes({"obstacle": tuple(obstacles)}))


def load_obstacles(
    path: str | Path, *, azimuth_from: AzimuthOrigin | None = None, top_m: float | None = None
) -> tuple[Obstacle, ...]:
    """The obstacles of an obstacle file, a project, or a table of nodes or corners.

    `azimuth_from` and `top_m` stand in for what a table leaves unsaid. Without them, negative azimuths and corners
    with no height are refused.
    """
    path = Path(path)
    data = read_bytes(path, PROJECT_LIMIT_MB)
    with naming_file(path):
        text = "" if is_workbook(data) or is_container(data) else decode(data)
        if not (
            is_container(data)
            or _TOML_LINE.search(text)
            or (text and path.suffix.lower() in (OBSTACLES_SUFFIX, PROJECT_SUFFIX))
        ):
            return obstacles_from_table(table_from_bytes(data), path.stem[:200], azimuth_from, top_m)
        document, text = read_document(data)
        if "site" in document:
            obstacles = checked_value(Project, document, text).obstacles
        else:
            obstacles = checked_value(_ObstacleFile, document, text).obstacles
        if not obstacles:
            raise InputError(tr("there are no obstacles in this file"))
        return obstacles
