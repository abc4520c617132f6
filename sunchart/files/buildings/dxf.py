"""DXF drawings: outlines by layer, faces and meshes, with blocks expanded."""

import io
import logging
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import recover
from ezdxf.audit import Auditor
from ezdxf.document import Drawing
from ezdxf.filemanagement import readfile
from ezdxf.path import make_path
from ezdxf.render.mesh import MeshBuilder

from sunchart.core.arrays import Floats
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.dxf_limits import DEEPEST_BLOCK, check_drawing, check_entities, filled_block
from sunchart.files.buildings.polygons import triangulated
from sunchart.files.buildings.source import Faces, Source, check_counts, check_finite
from sunchart.files.buildings.strokes import Stroke, outlines_of
from sunchart.files.buildings.terrain_in import CONTOUR_LAYER
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.text import decode, is_unicode, read_bytes

_LIMIT_MB = 100
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 21: "ft"}
_CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")
_SOLIDS = ("3DSOLID", "BODY", "REGION", "SURFACE", "EXTRUDEDSURFACE")

logging.getLogger("ezdxf").addHandler(logging.NullHandler())  # it remarks on what it has already put right


def open_file(path: Path) -> Source:
    data = read_bytes(path, _LIMIT_MB)
    source = Source("DXF", path.stem, up_axis="z")
    with naming_file(path):
        try:
            is_binary = data.startswith(b"AutoCAD Binary")
            data = data if is_binary else _plain(data)
            drawing = readfile(path) if is_binary else _recovered(data)
            if b"$INSUNITS" in data:  # ezdxf fills in a missing header
                source.unit = _UNITS.get(drawing.header.get("$INSUNITS"), "")
            check_drawing(drawing.modelspace())
            _add(source, drawing.modelspace())
        except InputError:
            raise
        except Exception:  # the parser raises whatever it runs into
            raise InputError(tr("it is not valid {format}, or it is cut short").format(format="DXF")) from None
        check_counts(len(source.outlines), sum(len(faces.triangles) for faces in source.faces))
    return source


class _Auditor(Auditor):
    def check_block_reference_cycles(self) -> None:
        """It would follow every path through the blocks, which can take years. Cycles are cut as blocks expand."""


def _recovered(data: bytes) -> Drawing:
    """`recover.read`, with that auditor."""
    drawing = Drawing()
    drawing._load_section_dict(recover.Recover.run(io.BytesIO(data)).section_dict)
    _Auditor(drawing).run()
    return drawing


def _plain(data: bytes) -> bytes:
    """As the parser expects it, whatever editor saved it last."""
    if is_unicode(data):  # the header may still name a code page, so letters become DXF's own escapes
        text = re.sub(r"[\x80-\uffff]", lambda letter: f"\\U+{ord(letter[0]):04X}", decode(data).lstrip())
        data = text.encode("ascii", "replace")
    data = re.sub(rb"\r\r?\n|\r", b"\n", data)
    return re.sub(rb" (?<!  ) *+\n", b"\n", data) if b" \n" in data else data


def _add(source: Source, entities: Iterable[Any]) -> None:
    kinds = Counter[str]()
    strokes: defaultdict[str, list[Stroke]] = defaultdict(list)
    faces: defaultdict[str, list[Floats]] = defaultdict(list)
    spatial: list[tuple[str, Floats]] = []
    for number, (entity, layer) in enumerate(_expanded(entities, "0", ())):
        check_entities(number)  # blocks inside one another can outgrow the count made beforehand
        kinds[kind := entity.dxftype()] += 1
        if kind == "3DFACE":
            faces[layer].append(_points(entity.wcs_vertices()))
        elif kind == "MESH" or (kind == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh)):
            mesh = MeshBuilder.from_mesh(entity) if kind == "MESH" else MeshBuilder.from_polyface(entity)
            vertices = _points(mesh.vertices)
            faces[layer] += [vertices[list(face)] for face in mesh.faces]
        elif kind == "POLYLINE" and entity.is_3d_polyline and len(entity) > 2:
            spatial.append((layer, _curve(entity)))
        elif kind in _CURVES:
            strokes[layer].append(Stroke(_curve(entity), _thickness(entity)))
        elif kind == "POINT":
            source.lines.setdefault(layer, []).append(_points([entity.dxf.location]))
            source.skipped[tr("text, dimensions, hatches and the like")] += 1
        elif kind in _SOLIDS:
            source.skipped[tr("solids, which must be exported as meshes")] += 1
        elif kind == "INSERT":
            source.skipped[tr("blocks that are empty, in another file or nested in themselves")] += 1
        elif kind != "SEQEND":
            source.skipped[tr("text, dimensions, hatches and the like")] += 1
    # Exporters write faces as 3D polylines, closed or not. Without any wall among them they are a plan.
    is_model = any(_is_wall(points) for layer, points in spatial if not CONTOUR_LAYER.search(layer))
    for layer, points in spatial:
        if is_model and not CONTOUR_LAYER.search(layer):
            faces[layer].append(points[:-1] if (points[0] == points[-1]).all() else points)
        else:
            strokes[layer].append(Stroke(points, 0.0))
    source.counts = dict(kinds)
    for layer, drawn in strokes.items():
        source.outlines += outlines_of(drawn, layer, source)
        source.lines.setdefault(layer, []).extend(
            each.points for each in drawn if len(each.points) and not each.thickness
        )
    for layer, polygons in faces.items():
        ends = np.cumsum([len(polygon) for polygon in polygons])
        indices = [range(end - len(polygon), end) for polygon, end in zip(polygons, ends, strict=True)]
        if polygons and len(triangles := triangulated(np.concatenate(polygons), indices)):
            source.faces.append(Faces(triangles, layer, layer))


def _expanded(entities: Iterable[Any], outer_layer: str, within: tuple[str, ...]) -> Iterator[tuple[Any, str]]:
    for entity in entities:
        layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
        layer = outer_layer if layer == "0" else layer  # in a block, layer 0 stands for the insertion's
        is_block = entity.dxftype() == "INSERT" and filled_block(entity) is not None
        if is_block and entity.dxf.name not in within and len(within) < DEEPEST_BLOCK:
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from _expanded(copy.virtual_entities(), layer, (*within, entity.dxf.name))
        else:
            yield entity, layer


def _points(vertices: Iterable[Any]) -> Floats:
    points = np.array([tuple(vertex) for vertex in vertices], float).reshape(-1, 3)
    check_finite(points)
    return points


def _curve(entity: Any) -> Floats:
    """The unit is not yet known, so curves are followed to a share of their own size."""
    path = make_path(entity)
    controls = _points(path.control_vertices())
    if not path.has_curves or not (size := np.ptp(controls, axis=0).max()):
        return controls
    return _points(path.flattening(size / 300, 2))


def _thickness(entity: Any) -> float:
    if not entity.dxf.is_supported("thickness"):
        return 0.0
    return float(entity.dxf.thickness * entity.dxf.extrusion[2])


def _is_wall(points: Floats) -> bool:
    spokes = points - points[0]
    normal = np.cross(spokes[:-1], spokes[1:]).sum(axis=0)
    length = np.linalg.norm(normal)
    return bool(length > 0 and abs(normal[2]) < 0.7 * length and np.ptp(points[:, 2]) > 0)
