"""The title block and paper of a PDF report."""

import base64
import struct
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from sunchart.core.errors import FieldError
from sunchart.core.i18n import tr
from sunchart.core.project.value import Name, Value

Paper = Literal["A4", "Letter"]
LOGO_MOST_BYTES = 300_000
LOGO_MOST_SIDE_PX = 2000
_PNG_START = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"


def _small_png(text: str) -> str:
    if not text:
        return text
    try:
        data = base64.b64decode(text, validate=True)
    except ValueError:
        data = b""
    if len(data) < 24 or not data.startswith(_PNG_START):
        raise FieldError((), tr("must be a PNG picture in base64"))
    if len(data) > LOGO_MOST_BYTES or max(struct.unpack(">II", data[16:24])) > LOGO_MOST_SIDE_PX:
        reason = tr("must be at most {size} kB and {side} pixels a side")
        raise FieldError((), reason.format(size=LOGO_MOST_BYTES // 1000, side=LOGO_MOST_SIDE_PX))
    return text


class ReportSettings(Value):
    title: Name = ""  # without one, the layout's own
    firm: Name = ""
    client: Name = ""
    address: Name = ""  # of the site
    paper: Paper = "A4"
    appendix: bool = False  # the full tables, after the report on sunlight rights
    logo: Annotated[str, AfterValidator(_small_png), Field(repr=False)] = ""
