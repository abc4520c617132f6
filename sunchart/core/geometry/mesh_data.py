"""A mesh as one line of text, so that a project holds it whole and moving it costs nothing.

The text is Base64 of zlib of little-endian int32: the number of vertices, their x, y and z in tenths of a millimetre,
then three vertex indices for each triangle.
"""

import base64
import binascii
import zlib
from typing import NamedTuple

import numpy as np

from sunchart.core.arrays import Floats, Ints
from sunchart.core.cache import cached
from sunchart.core.errors import FieldError
from sunchart.core.i18n import tr

MAX_TRIANGLES = 5_000_000
MOST_MESHES_REMEMBERED = 100_000
_PER_M = 10_000
_MOST_BYTES = 4 + MAX_TRIANGLES * 48


class MeshFacts(NamedTuple):
    triangles: int
    low_m: tuple[float, float, float]  # the corners of its box, in its own coordinates
    high_m: tuple[float, float, float]


def encode_mesh(vertices_m: Floats, triangles: Ints) -> str:
    if len(triangles) > MAX_TRIANGLES:
        raise FieldError((), tr("a mesh takes at most {count:,} triangles").format(count=MAX_TRIANGLES))
    if not np.abs(vertices_m).max(initial=0) * _PER_M < 2**31:
        raise FieldError((), tr("a mesh must lie within 200 km of its position"))
    numbers = np.concatenate([[len(vertices_m)], np.rint(vertices_m * _PER_M).ravel(), triangles.ravel()])
    return base64.b64encode(zlib.compress(numbers.astype("<i4").tobytes())).decode()


def decode_mesh(text: str) -> tuple[Floats, Ints]:
    """The vertices and the triangles."""
    try:
        stream = zlib.decompressobj()
        numbers = np.frombuffer(stream.decompress(base64.b64decode(text, validate=True), _MOST_BYTES), "<i4")
        end = 1 + 3 * int(numbers[0])
        vertices_m, triangles = numbers[1:end].reshape(-1, 3) / _PER_M, numbers[end:].reshape(-1, 3).astype(np.int64)
        if stream.eof and len(triangles) <= MAX_TRIANGLES and 0 <= triangles.min() <= triangles.max() < len(vertices_m):
            return vertices_m, triangles
    except (binascii.Error, zlib.error, ValueError, IndexError):
        pass
    raise FieldError((), tr("is damaged; import the mesh again"))


@cached(MOST_MESHES_REMEMBERED)
def mesh_facts(text: str) -> MeshFacts:
    """Refuses a damaged mesh. Each edit of a mesh checks it, so the answer is remembered."""
    vertices_m, triangles = decode_mesh(text)
    used_m = vertices_m[np.bincount(triangles.ravel(), minlength=len(vertices_m)) > 0]
    return MeshFacts(len(triangles), tuple(used_m.min(axis=0).tolist()), tuple(used_m.max(axis=0).tolist()))
