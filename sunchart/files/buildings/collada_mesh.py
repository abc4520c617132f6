"""The triangles of one Collada mesh."""

from collections import Counter
from collections.abc import Mapping
from xml.etree.ElementTree import Element

import numpy as np

from sunchart.core.arrays import Floats
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.polygons import polygon_triangles, without_doubles
from sunchart.files.buildings.source import check_counts
from sunchart.files.reading.location import excerpt
from sunchart.files.reading.xml import element_error


def numbers_in(element: Element, count: int | None = None) -> Floats:
    try:
        # Some exporters write the decimal comma of their computer's language.
        numbers = np.array((element.text or "").replace(",", ".").split(), float)
        if count in (None, len(numbers)) and (np.abs(numbers) < 1e15).all():
            return numbers
    except ValueError:
        pass
    raise element_error(element, tr("“{text}” is not a list of coordinates").format(text=excerpt(element.text or "")))


def mesh_triangles(mesh: Element, by_id: Mapping[str, Element], skipped: Counter[str]) -> Floats:
    found = [np.empty((0, 3, 3))]
    for primitive in mesh:
        if primitive.tag in ("lines", "linestrips"):
            skipped[tr("lines, points or curved surfaces that are not meshed")] += 1
        elif primitive.tag in ("triangles", "polylist", "polygons", "trifans", "tristrips"):
            try:
                found.append(_primitive(primitive, by_id))
            except InputError:
                raise
            except (LookupError, ValueError, StopIteration, OverflowError):
                raise element_error(primitive, tr("these faces name vertices that are missing")) from None
    return np.concatenate(found)


def _primitive(primitive: Element, by_id: Mapping[str, Element]) -> Floats:
    inputs = primitive.findall("input")
    vertex = next(each for each in inputs if each.get("semantic") == "VERTEX")
    vertices, offset = _positions(by_id[vertex.attrib["source"][1:]], by_id), int(vertex.get("offset", "0"))
    stride = 1 + max(int(each.get("offset", "0")) for each in inputs)

    def corners(element: Element) -> Floats:
        indices = np.array((element.text or "").split(), np.int64).reshape(-1, stride)[:, offset]
        check_counts(corners=len(indices))
        if indices.min(initial=0) < 0:
            raise IndexError
        return np.asarray(vertices[indices])

    runs = [corners(each) for each in primitive.findall("p")]
    if primitive.tag == "triangles":
        return np.concatenate([np.empty((0, 3)), *runs]).reshape(-1, 3, 3)
    if primitive.tag == "polylist" and runs:
        ends = np.cumsum(np.array(primitive.findtext("vcount", "").split(), np.int64))
        if (ends[-1] if len(ends) else 0) != len(runs[0]) or (np.diff(ends, prepend=0) < 0).any():
            raise IndexError
        runs = np.split(runs[0], ends[:-1])
    elif primitive.tag == "trifans":
        runs = [run[[0, n, n + 1]] for run in runs for n in range(1, len(run) - 1)]
    elif primitive.tag == "tristrips":
        runs = [run[[n + n % 2, n + 1 - n % 2, n + 2]] for run in runs for n in range(len(run) - 2)]
    holed = [[corners(each) for each in holder] for holder in primitive.findall("ph") if len(holder)]
    return polygon_triangles(without_doubles([[run] for run in runs] + holed))[0]


def _positions(vertices: Element, by_id: Mapping[str, Element]) -> Floats:
    position = next(each for each in vertices.findall("input") if each.get("semantic") == "POSITION")
    source = by_id[position.attrib["source"][1:]]
    accessor = next(source.iter("accessor"))
    numbers = numbers_in(by_id[accessor.attrib["source"][1:]])[int(accessor.get("offset", "0")) :]
    stride, count = int(accessor.get("stride", "3")), int(accessor.attrib["count"])
    named = [column for column, each in enumerate(accessor.findall("param")) if each.get("name")] or [0, 1, 2]
    return numbers[: count * stride].reshape(count, stride)[:, [named[0], named[1], named[2]]]
