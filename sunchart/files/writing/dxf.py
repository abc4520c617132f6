"""Plans for CAD: layers of lines and text, in metres."""

import io
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunchart.core.arrays import Floats
from sunchart.core.progress import Progress, unwatched

_METRES = 6  # the code of $INSUNITS
_ENTITIES = "SECTION\n  2\nENTITIES\n"


@dataclass(frozen=True, eq=False)
class Layer:
    name: str
    colour_index: int  # of the AutoCAD palette; 7 is black or white, whichever shows
    lines_m: Sequence[Floats] = ()  # one that ends where it began is closed
    texts: Sequence[tuple[str, float, float]] = ()  # each with the x and y of its start


def dxf_bytes(layers: Sequence[Layer], text_height_m: float, progress: Progress = unwatched) -> bytes:
    from ezdxf.filemanagement import new  # slow to import

    drawing = new("R2010", units=_METRES)
    space, polylines = drawing.modelspace(), []
    for done, layer in enumerate(layers):
        progress(done / len(layers))
        if layer.name not in drawing.layers:
            drawing.layers.add(layer.name, color=layer.colour_index)
        for line_m in layer.lines_m:
            polylines.append(_polyline(line_m, layer.name, drawing.entitydb.next_handle(), space.layout_key))
        for text, x_m, y_m in layer.texts:
            space.add_text(text, height=text_height_m, dxfattribs={"layer": layer.name, "insert": (x_m, y_m)})
    if lines_m := [line_m for layer in layers for line_m in layer.lines_m]:  # so that it opens on the drawing
        low_m, high_m = np.concatenate(lines_m).min(axis=0), np.concatenate(lines_m).max(axis=0)
        drawing.set_modelspace_vport(1.3 * float((high_m - low_m).max()), tuple((low_m + high_m) / 2))
    text_stream = io.StringIO()
    drawing.write(text_stream)
    return drawing.encode(text_stream.getvalue().replace(_ENTITIES, _ENTITIES + "".join(polylines), 1))


def _polyline(line_m: Floats, layer: str, handle: str, owner: str) -> str:
    """An LWPOLYLINE's tags. ezdxf makes an object of each corner, which takes half a minute for a district."""
    closed = len(line_m) > 3 and bool((line_m[0] == line_m[-1]).all())
    corners_m = line_m[:-1] if closed else line_m
    head = f"  0\nLWPOLYLINE\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer}\n100\nAcDbPolyline\n"
    corners = " 10\n%r\n 20\n%r\n" * len(corners_m) % tuple(corners_m.astype(float).ravel().tolist())
    return f"{head} 90\n{len(corners_m)}\n 70\n{closed:d}\n{corners}"
