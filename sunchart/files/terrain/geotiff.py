"""GeoTIFF elevation models."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.georeference import sidecar
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.numbers import parse_number
from sunchart.files.reading.text import read_text
from sunchart.files.terrain.raster import Cells, Raster

MOST_BLOCK_CELLS = 250_000_000  # a strip or tile is unpacked whole
_UNIT_TAGS = ("units", "unit", "unittype", "vertical_units", "z_units", "zunits", "elevation_units")


class GeoTiff(Raster):
    format = "geotiff"

    def __init__(self, path: Path) -> None:
        self._path = path
        with self._opened() as file:
            if file.count >= 3 or file.colorinterp[0].name == "palette":
                raise InputError(tr("this is a colour picture, not a grid of heights"))
            if math.prod(file.block_shapes[0]) > MOST_BLOCK_CELLS:
                reason = tr("it is stored in pieces of over {limit:,} cells; save it as a tiled GeoTIFF")
                raise InputError(reason.format(limit=MOST_BLOCK_CELLS))
            transform = _world_file(path) if file.transform.is_identity else tuple(file.transform)
            super().__init__("GeoTIFF", file.width, file.height, transform)
            self.crs_text = file.crs.to_wkt() if file.crs else ""
            self.scale, self.offset = file.scales[0], file.offsets[0]
            tags = {name.lower(): value for name, value in file.tags(1).items()}
            self.state_height_unit(file.units[0] or next((tags[name] for name in _UNIT_TAGS if name in tags), ""))

    def read(self, rows: slice, columns: slice) -> Cells:
        with self._opened() as file:
            window = (rows.start, rows.stop), (columns.start, columns.stop)
            values = file.read(1, window=window, masked=True)[:: rows.step, :: columns.step]
            heights = values.astype(float).filled(np.nan) * self.scale + self.offset
        return np.clip(heights, -1e9, 1e9).astype(np.float32)

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        # GDAL would open masks and overviews beside the file in any format, virtual ones included. It is shown no
        # neighbours, and reading at full resolution never asks for an overview.
        try:
            with rasterio.Env(
                GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR", GDAL_PAM_ENABLED="NO", GTIFF_REPORT_COMPD_CS="YES"
            ):
                with warnings.catch_warnings(action="ignore", category=NotGeoreferencedWarning):
                    file = rasterio.open(self._path, driver="GTiff", OVERVIEW_LEVEL="NONE")
                with file:
                    yield file
        except (RasterioError, CRSError):
            raise InputError(tr("the GeoTIFF cannot be read; it may be damaged or cut short")) from None


def _world_file(path: Path) -> tuple[float, ...]:
    found = sidecar(path, ".tfw", ".tifw", ".wld")
    numbers = [parse_number(word) for word in read_text(found, 1).split()] if found else []
    if len(numbers) != 6:
        raise InputError(tr("the TIFF has no coordinates or cell size, and no world file (.tfw) of six numbers"))
    a, d, b, e, x, y = numbers  # x and y are of the first cell's centre
    return a, b, x - (a + b) / 2, d, e, y - (d + e) / 2


def open_file(path: Path) -> GeoTiff:
    with naming_file(path):
        grid = GeoTiff(path)
    grid.read_sidecars(path)
    return grid
