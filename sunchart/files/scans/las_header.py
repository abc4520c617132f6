"""What a LAS file says of itself. Its sizes are checked before the decoder, which trusts them, sees the file."""

import struct
from pathlib import Path
from typing import Any, BinaryIO

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.measures import FOOT_M, SURVEY_FOOT_M

MOST_POINTS = 2_000_000_000
_MOST_RECORD_BYTES = 1024
_MOST_EXTENDED_RECORDS, _MOST_WKT_BYTES = 1000, 1_000_000
_GEOGRAPHIC, _PROJECTED, _LINEAR_UNIT, _VERTICAL, _VERTICAL_UNIT = 2048, 3072, 3076, 4096, 4099
_UNITS_M = {9001: 1.0, 9002: FOOT_M, 9003: SURVEY_FOOT_M}
_USER_DEFINED = 32767


def damaged() -> InputError:
    return InputError(tr("the LAS or LAZ file cannot be read; it may be damaged or cut short"))


def checked_extended_wkt(path: Path) -> str:
    """Refuses impossible sizes. Gives the coordinate system if it follows the points, as LAS 1.4 allows."""
    size = path.stat().st_size
    with path.open("rb") as file:
        head = file.read(375)
        if len(head) < 227 or not head.startswith(b"LASF"):
            raise damaged()
        if head[24] != 1 or head[25] > 4:
            raise InputError(
                tr("this is LAS {version}; 1.0 to 1.4 can be read").format(version=f"{head[24]}.{head[25]}")
            )
        header_bytes, start, records, form, length, count = struct.unpack_from("<HIIBHI", head, 94)
        extended_at, extended = 0, 0
        if head[25] == 4 and len(head) == 375:
            extended_at, extended, count = struct.unpack_from("<QIQ", head, 235)
        if count > MOST_POINTS:
            raise InputError(tr("it has over {limit:,} points; split it into tiles").format(limit=MOST_POINTS))
        if not header_bytes + 54 * records <= start <= size or not 20 <= length <= _MOST_RECORD_BYTES:
            raise damaged()
        if form & 0x80:
            _check_chunks(file, start, size)
        elif start + count * length > size:
            raise damaged()
        return _extended_wkt(file, extended_at, min(extended, _MOST_EXTENDED_RECORDS), size)


def _check_chunks(file: BinaryIO, start: int, size: int) -> None:
    file.seek(start)
    table = int.from_bytes(file.read(8), "little", signed=True)
    if table == -1:  # written as a stream, with the table's place last
        file.seek(size - 8)
        table = int.from_bytes(file.read(8), "little", signed=True)
    if not start + 8 <= table <= size - 8:
        raise damaged()
    file.seek(table + 4)
    if int.from_bytes(file.read(4), "little") > size // 20:
        raise damaged()


def _extended_wkt(file: BinaryIO, at: int, count: int, size: int) -> str:
    for _ in range(count):
        if at + 60 > size:
            raise damaged()
        file.seek(at)
        user, record, length = struct.unpack("<2x16sHQ32x", file.read(60))
        if user.startswith(b"LASF_Projection") and record == 2112:
            return file.read(min(length, _MOST_WKT_BYTES)).decode(errors="replace").strip("\0 \n")
        at += 60 + length
    return ""


def stated_system(header: Any, extended_wkt: str) -> tuple[str, float | None, float | None]:
    """The coordinate system, and the units of the map and of the heights if GeoTIFF keys state them apart."""
    keys = {
        key.id: key.value_offset
        for record in header.vlrs.get("GeoKeyDirectoryVlr")
        for key in record.geo_keys
        if key.tiff_tag_location == 0 and key.value_offset
    }
    wkt = next((record.string.strip("\0 \n'\"") for record in header.vlrs.get("WktCoordinateSystemVlr")), extended_wkt)
    code = keys.get(_PROJECTED) or (keys.get(_GEOGRAPHIC) if keys.get(1024, 2) == 2 else None)
    height_unit_m = _unit_m(keys.get(_VERTICAL_UNIT)) or _vertical_unit_m(keys.get(_VERTICAL))
    if wkt and (header.global_encoding.wkt or code in (None, _USER_DEFINED)):
        return wkt, None, None if "VERT" in wkt else height_unit_m
    if code in (None, _USER_DEFINED):
        return "", None, height_unit_m
    return f"EPSG:{code}", _unit_m(keys.get(_LINEAR_UNIT)), height_unit_m


def _unit_m(code: int | None) -> float | None:
    if code is not None and code not in _UNITS_M:
        raise InputError(tr("its unit of length has the code {code}, which is not metres or feet").format(code=code))
    return None if code is None else _UNITS_M[code]


def _vertical_unit_m(code: int | None) -> float | None:
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    try:
        crs = CRS.from_epsg(code) if code and code != _USER_DEFINED else None
    except CRSError:  # old files give the code of a datum, which has no unit
        return None
    return crs.axis_info[0].unit_conversion_factor if crs and crs.is_vertical else None
