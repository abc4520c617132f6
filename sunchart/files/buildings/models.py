"""STL, PLY and glTF models."""

import warnings
from pathlib import Path

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.gltf import add_gltf
from sunchart.files.buildings.ply import add_ply
from sunchart.files.buildings.source import LIMIT_MB, Source, check_finite
from sunchart.files.buildings.stl import add_stl
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.text import read_bytes


def open_file(path: Path) -> Source:
    data, kind = read_bytes(path, LIMIT_MB), path.suffix.lower()[1:]
    is_gltf = kind in ("gltf", "glb")
    source = Source("glTF", path.stem, unit="m", up_axis="y") if is_gltf else Source(kind.upper(), path.stem)
    with naming_file(path), warnings.catch_warnings(action="ignore"):
        try:
            if is_gltf:
                add_gltf(source, path, data)
            else:
                (add_ply if kind == "ply" else add_stl)(source, data)
        except (InputError, MemoryError):
            raise
        except Exception:  # the readers raise whatever their parsing runs into
            raise InputError(tr("it is not valid {format}, or it is cut short").format(format=source.format)) from None
        source.faces = [each for each in source.faces if len(each.triangles)]
        for each in source.faces:
            check_finite(each.triangles)
    source.counts["triangles"] = sum(len(each.triangles) for each in source.faces)
    return source
