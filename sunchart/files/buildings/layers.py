"""Outlines and trees in Shapefiles and GeoPackages."""

from pathlib import Path
from typing import Any

import pyogrio
import shapely

from sunchart.core.i18n import tr
from sunchart.files.buildings import fields
from sunchart.files.buildings.features import MapSource, is_named_for_trees, sort_features
from sunchart.files.buildings.source import MOST_OUTLINES, Outline, Source, check_counts
from sunchart.files.georeference import sidecar
from sunchart.files.reading.dbf_encoding import decoded_table
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.vector import AS_BYTES, layers_of, reading_map, stated_crs

_TAGS = ("natural", "barrier", "manmade", "othertags", "fclass")


def open_file(path: Path) -> Source | None:
    is_shapefile = path.suffix.lower() == ".shp"
    source = MapSource("Shapefile" if is_shapefile else "GeoPackage", path.stem, counts={"features": 0})
    features: list[Outline] = []
    with naming_file(path), reading_map():
        for dimensions in (2, 0, 1):
            for layer in layers_of(path, dimensions):
                info = pyogrio.read_info(path, layer, AS_BYTES if is_shapefile else None, force_feature_count=True)
                if dimensions < 2 and not _may_shade(layer, info, dimensions):
                    source.skipped[tr("lines or points, not outlines")] += info["features"]
                elif features and stated_crs(info["crs"]) != source.crs_text:
                    reason = tr("layer “{layer}” is in another coordinate system").format(layer=layer)
                    source.skipped[reason] += info["features"]
                else:
                    source.crs_text = stated_crs(info["crs"])
                    source.counts["features"] += info["features"]
                    check_counts(outlines=source.counts["features"] if dimensions == 2 else 0)
                    features += _features(source, path, layer, is_shapefile)
        sort_features(source, features)
    if is_shapefile and not sidecar(path, ".dbf"):
        source.warnings.append(tr("The heights are in {name}, which is not beside it.").format(name=f"{path.stem}.dbf"))
    return source if source.areas or source.outlines or source.trees else None


def _may_shade(layer: str, info: dict[str, Any], dimensions: int) -> bool:
    """Whether a layer of points or lines may hold trees or walls."""
    telling = (*_TAGS, *fields.OF_TREES, *fields.TREE_HEIGHTS) if dimensions == 0 else _TAGS
    is_telling = is_named_for_trees(layer) or bool(fields.recognised(list(info["fields"]), telling))
    return is_telling and info["features"] <= MOST_OUTLINES


def _features(source: Source, path: Path, layer: str, is_shapefile: bool) -> list[Outline]:
    meta, _, shapes, arrays = pyogrio.raw.read(path, layer, AS_BYTES if is_shapefile else None, force_2d=True)
    columns = [[name, *array.tolist()] for name, array in zip(meta["fields"], arrays, strict=True)]
    if is_shapefile:
        texts, warnings = decoded_table(path, [each for column in columns for each in column if isinstance(each, str)])
        columns = [[texts.get(each, each) for each in column] for column in columns] if texts else columns
        source.warnings += warnings
    features, names = [], [column.pop(0) for column in columns]
    for shape, *values in zip(shapely.from_wkb(shapes, on_invalid="fix"), *columns, strict=True):
        if shape is None:
            source.skipped[tr("no geometry")] += 1
        else:
            features.append(Outline(shape, dict(zip(names, values, strict=True)), "" if is_shapefile else layer))
    return features
