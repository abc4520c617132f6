"""A site-plan image, made small enough to live in the project."""

import base64
from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, Qt
from PySide6.QtGui import QImage, QImageReader, QImageWriter, QPainter

from sunchart.core.cache import cached
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project.plan import MAX_IMAGE_BYTES

_LONGEST_SIDE_PX = 3000


def embedded(path: Path) -> str:
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    source = reader.read()
    if source.isNull():
        reason = tr("{file} is not a picture that can be read, or is too large. Save it as PNG or JPEG.")
        raise InputError(reason.format(file=path.name))
    side_px = min(max(source.width(), source.height()), _LONGEST_SIDE_PX)
    while True:
        scaled = source.scaled(
            side_px, side_px, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
        scaled.setDevicePixelRatio(1)
        sheet = QImage(scaled.size(), QImage.Format.Format_RGB32)
        sheet.fill(Qt.GlobalColor.white)  # black lines on a clear ground would vanish in the dark theme
        with QPainter(sheet) as painter:
            painter.drawImage(0, 0, scaled)
        data = min(_encoded(sheet, b"png", -1), _encoded(sheet, b"jpeg", 85), key=lambda data: len(data) or 1e99)
        if len(data) <= MAX_IMAGE_BYTES:
            return base64.b64encode(data).decode()
        side_px = side_px * 3 // 4


@cached(2)
def pixels_of(data: str) -> QImage:
    """A null image if the text is damaged."""
    raw = QByteArray.fromBase64(data.encode())
    return QImage.fromData(raw) if raw.startsWith(b"\x89PNG") or raw.startsWith(b"\xff\xd8") else QImage()


def _encoded(image: QImage, kind: bytes, quality: int) -> bytes:
    buffer = QBuffer()
    writer = QImageWriter(buffer, kind)
    writer.setQuality(quality)
    writer.write(image)
    return bytes(buffer.data().data())
