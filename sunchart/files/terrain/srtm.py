"""SRTM tiles: big-endian heights, placed by the file's name."""

import re
from math import isqrt
from pathlib import Path

import numpy as np

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.text import read_bytes
from sunchart.files.terrain.raster import Cells, Raster

_VOID = -32768


class SrtmTile(Raster):
    format = "srtm"
    crs_text = "EPSG:4326"
    height_unit_m = 1.0

    def __init__(self, data: bytes, name: str) -> None:
        corner = re.search(r"([NS])(\d\d)_?([EW])(\d{3})", name.upper())
        if not corner:
            raise InputError(tr("only its name places an SRTM tile; give it back one such as N37E127.hgt"))
        side = isqrt(len(data) // 2)
        if side < 2 or 2 * side * side != len(data):
            raise InputError(tr("this is not a square SRTM tile; it may be cut short"))
        south, west = int(corner[2]) * (1 if corner[1] == "N" else -1), int(corner[4]) * (1 if corner[3] == "E" else -1)
        cell = 1 / (side - 1)  # the outer cells are centred on whole degrees
        super().__init__("SRTM", side, side, (cell, 0, west - cell / 2, 0, -cell, south + 1 + cell / 2))
        self._heights = np.frombuffer(data, ">i2").reshape(side, side)

    def read(self, rows: slice, columns: slice) -> Cells:
        heights = self._heights[rows, columns].astype(np.float32)
        heights[heights == _VOID] = np.nan
        return heights


def open_file(path: Path) -> SrtmTile:
    data = read_bytes(path, 200)
    with naming_file(path):
        return SrtmTile(data, path.name)
