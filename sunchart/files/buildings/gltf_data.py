"""The buffers and accessors of a glTF file. What is invalid raises whatever it runs into."""

import base64
import json
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np

from sunchart.core.arrays import Floats
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.source import LIMIT_MB
from sunchart.files.reading.location import excerpt
from sunchart.files.reading.nesting import check_json
from sunchart.files.reading.text import read_bytes

_COMPONENTS = {5120: "i1", 5121: "u1", 5122: "<i2", 5123: "<u2", 5125: "<u4", 5126: "<f4"}
_WIDTHS = {"SCALAR": 1, "VEC3": 3, "VEC4": 4}


def compressed_error() -> InputError:
    return InputError(tr("its meshes are compressed (Draco or meshopt); export it without compression"))


class GltfData:
    def __init__(self, path: Path, data: bytes) -> None:
        self._folder, self._binary = path.parent, b""
        if data[:4] == b"glTF":
            if int.from_bytes(data[4:8], "little") == 1:
                raise _old_version()
            end = 20 + int.from_bytes(data[12:16], "little")
            data, self._binary = data[20:end], data[end + 8 :]
        check_json(text := data.decode("utf-8-sig", "replace"))
        self.document: dict[str, Any] = json.loads(text.rstrip("\0"))
        if str(self.document.get("asset", {}).get("version", "2")).startswith(("0", "1")):
            raise _old_version()
        self._buffers: dict[int, bytes] = {}
        self._room_mb: float = LIMIT_MB  # for them all

    def item(self, kind: str, index: int) -> Any:
        if index < 0:  # Python would count from the end
            raise ValueError
        return self.document[kind][index]

    def values(self, index: int, kind: str) -> Floats:
        """An accessor's rows, with its sparse values put in and normalised integers scaled."""
        accessor = self.item("accessors", index)
        count, width, component = accessor["count"], _WIDTHS[kind], np.dtype(_COMPONENTS[accessor["componentType"]])
        if accessor["type"] != kind:
            raise ValueError
        rows = self._rows(accessor, count, width, component) if "bufferView" in accessor else np.zeros((count, width))
        if sparse := accessor.get("sparse"):
            indices = sparse["indices"]
            places = self._rows(indices, sparse["count"], 1, np.dtype(_COMPONENTS[indices["componentType"]]))
            rows[places[:, 0].astype(int)] = self._rows(sparse["values"], sparse["count"], width, component)
        if accessor.get("normalized") and component.kind != "f":
            rows = np.maximum(rows / np.iinfo(component).max, -1.0)
        return rows

    def _rows(self, place: dict[str, Any], count: int, width: int, component: np.dtype[Any]) -> Floats:
        view = self.item("bufferViews", place["bufferView"])
        start, stride = view.get("byteOffset", 0), view.get("byteStride") or width * component.itemsize
        if start < 0 or stride < width * component.itemsize:
            raise ValueError
        data = memoryview(self._buffer(view["buffer"]))[start : start + view["byteLength"]]
        rows = np.ndarray((count, width), component, data, place.get("byteOffset", 0), (stride, component.itemsize))
        return rows.astype(float)

    def _buffer(self, index: int) -> bytes:
        if index not in self._buffers:
            buffer = self.item("buffers", index)
            if "uri" not in buffer and any("meshopt" in name for name in buffer.get("extensions", ())):
                raise compressed_error()
            self._buffers[index] = self._at(buffer["uri"]) if index or "uri" in buffer else self._binary
        return self._buffers[index]

    def _at(self, uri: str) -> bytes:
        if uri.startswith("data:"):
            return base64.b64decode(uri.partition(";base64,")[2])
        name = unquote(uri).removeprefix("./")
        if set(name) & set("/\\:"):
            raise InputError(tr("its data, “{name}”, must lie beside it; export it as .glb").format(name=excerpt(uri)))
        data = read_bytes(self._folder / name, self._room_mb)
        self._room_mb -= len(data) / 1e6
        return data


def _old_version() -> InputError:
    return InputError(tr("it is glTF 1.0; export it as glTF 2.0"))
