"""Outlines and trees in GeoJSON. It is not left to GDAL, which follows links to coordinate systems."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.features import MapSource, sort_features
from sunchart.files.buildings.source import LIMIT_MB, Outline, Source, check_counts
from sunchart.files.buildings.tags import OSM_CREDIT
from sunchart.files.reading.json_text import parse_json
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.text import read_text


def open_file(path: Path) -> Source | None:
    text = read_text(path, LIMIT_MB)
    with naming_file(path):
        return source_of(parse_json(text), path.stem)


def source_of(document: Any, name: str) -> Source | None:
    listed = document.get("features", [document]) if isinstance(document, dict) else None
    if not isinstance(listed, list):
        return None
    check_counts(outlines=len(listed))
    source = MapSource("GeoJSON", name, crs_text=_crs_text(document.get("crs")), counts={"features": len(listed)})
    if "openstreetmap" in str(document.get("copyright") or document.get("attribution")).lower():
        source.credit = OSM_CREDIT
    features: list[Outline] = []
    for number, feature in enumerate(listed, 1):
        try:
            features += _outlines(source, feature)
        except (AttributeError, LookupError, TypeError, ValueError, OverflowError):
            raise InputError(tr("feature {number} is not valid GeoJSON").format(number=number)) from None
    sort_features(source, features)
    return source if source.areas or source.outlines or source.trees else None


def _crs_text(crs: Any) -> str:
    properties = crs.get("properties") if isinstance(crs, dict) else None
    return str(properties.get("name") or properties.get("code") or "") if isinstance(properties, dict) else ""


def _outlines(source: Source, feature: dict[str, Any]) -> list[Outline]:
    geometry = feature.get("geometry", feature)
    fields = dict(feature.get("properties") or {})
    if "id" in feature and "geometry" in feature:
        fields.setdefault("id", feature["id"])
    if not geometry:
        source.skipped[tr("no geometry")] += 1
    elif polygons := _polygons(geometry):
        return [Outline(polygons[0] if len(polygons) == 1 else shapely.MultiPolygon(polygons), fields)]
    elif (shape := _points_or_lines(geometry)) is not None:
        return [Outline(shape, fields)]
    else:
        source.skipped[tr("lines or points, not outlines")] += 1
    return []


def _points_or_lines(geometry: dict[str, Any]) -> Any:
    kind, coordinates = geometry["type"], geometry.get("coordinates")
    if not coordinates or kind not in ("Point", "MultiPoint", "LineString", "MultiLineString"):
        return None
    parts = coordinates if kind.startswith("Multi") else [coordinates]
    if kind.endswith("Point"):
        return shapely.multipoints(_corners(parts))
    lines = [shapely.linestrings(_corners(part)) for part in parts if len(part) > 1]
    return shapely.multilinestrings(lines) if lines else None


def _polygons(geometry: dict[str, Any]) -> list[Any]:
    if geometry["type"] == "GeometryCollection":
        return [polygon for member in geometry["geometries"] for polygon in _polygons(member)]
    if geometry["type"] not in ("Polygon", "MultiPolygon"):
        return []
    parts = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    return [shapely.Polygon(_ring(rings[0]), [_ring(ring) for ring in rings[1:] if ring]) for rings in parts if rings]


def _corners(positions: list[list[float]]) -> Any:
    corners = np.array([(position[0], position[1]) for position in positions], float)
    if not np.isfinite(corners).all():
        raise ValueError
    return corners


def _ring(positions: list[list[float]]) -> Any:
    corners = _corners(positions)
    # One too short to be a ring is padded, so that it is named later as having no area.
    return np.resize(corners, (4, 2)) if 0 < len(corners) < 3 else corners
