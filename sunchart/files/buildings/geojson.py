"""Outlines in GeoJSON. It is not left to GDAL, which follows links to coordinate systems."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.source import LIMIT_MB, Outline, Source, check_counts
from sunchart.files.reading.json_text import parse_json
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.text import read_text


def open_file(path: Path) -> Source | None:
    text = read_text(path, LIMIT_MB)
    with naming_file(path):
        document = parse_json(text)
        features = document.get("features", [document]) if isinstance(document, dict) else None
        if not isinstance(features, list):
            return None
        check_counts(outlines=len(features))
        source = Source("GeoJSON", path.stem, is_map=True, crs_text=_crs_text(document.get("crs")))
        source.counts["features"] = len(features)
        for number, feature in enumerate(features, 1):
            try:
                _add(source, feature)
            except (AttributeError, LookupError, TypeError, ValueError, OverflowError):
                raise InputError(tr("feature {number} is not valid GeoJSON").format(number=number)) from None
        return source if source.outlines else None


def _crs_text(crs: Any) -> str:
    properties = crs.get("properties") if isinstance(crs, dict) else None
    return str(properties.get("name") or properties.get("code") or "") if isinstance(properties, dict) else ""


def _add(source: Source, feature: dict[str, Any]) -> None:
    geometry = feature.get("geometry", feature)
    fields = dict(feature.get("properties") or {})
    if isinstance(fields.get("tags"), dict):  # older OpenStreetMap exports
        fields |= fields.pop("tags")
    if "id" in feature and "geometry" in feature:
        fields.setdefault("id", feature["id"])
    if not geometry:
        source.skipped[tr("no geometry")] += 1
    elif polygons := _polygons(geometry):
        source.outlines.append(Outline(polygons[0] if len(polygons) == 1 else shapely.MultiPolygon(polygons), fields))
    else:
        source.skipped[tr("lines or points, not outlines")] += 1


def _polygons(geometry: dict[str, Any]) -> list[Any]:
    if geometry["type"] == "GeometryCollection":
        return [polygon for member in geometry["geometries"] for polygon in _polygons(member)]
    if geometry["type"] not in ("Polygon", "MultiPolygon"):
        return []
    parts = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    return [shapely.Polygon(_ring(rings[0]), [_ring(ring) for ring in rings[1:] if ring]) for rings in parts if rings]


def _ring(positions: list[list[float]]) -> Any:
    corners = np.array([(position[0], position[1]) for position in positions], float)
    if not np.isfinite(corners).all():
        raise ValueError
    # One too short to be a ring is padded, so that it is named later as having no area.
    return np.resize(corners, (4, 2)) if 0 < len(corners) < 3 else corners
