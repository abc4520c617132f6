"""What a map's fields say about a building: its id, address, use and floors."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from sunchart.core.project import Building
from sunchart.files.buildings import fields
from sunchart.files.buildings.fields import tidy_name

# Whole names without their punctuation, best first.
_IDS = (
    "bdmgtsn",
    "ufid",
    "건물관리번호",
    "osmid",
    "id",
    "buildingid",
    "bldid",
    "bldgid",
    "bin",
    "gmlid",
    "uuid",
    "fid",
    "objectid",
)
_USES = (
    "usability",
    "bdtypcd",
    "건축물용도명",
    "주용도",
    "용도",
    "buildinguse",
    "use",
    "usage",
    "function",
    "building",
)
_ADDRESSES = ("address", "addrfull", "addr", "도로명주소", "주소", "adresse")
_ADDRESS_PARTS = ("addrstreet", "addrhousenumber", "addrcity")
_MOST_FIELDS = 60


class FactReader:
    def __init__(self, names: Sequence[str], floors_field: str) -> None:
        self._ids, self._uses, self._addresses, self._address_parts = (
            fields.recognised(names, known) for known in (_IDS, _USES, _ADDRESSES, _ADDRESS_PARTS)
        )
        self._floors_field = floors_field

    def building(self, values: Mapping[str, Any]) -> Building | None:
        texts = {name: text for name, value in values.items() if (text := _text(value)) and tidy_name(name)}
        floors = fields.length_m(values.get(self._floors_field))
        facts = {
            "source_id": next((texts[name] for name in self._ids if name in texts), ""),
            "use": next((texts[name] for name in self._uses if texts.get(name, "yes") != "yes"), ""),
            "address": next((texts[name] for name in self._addresses if name in texts), "")
            or " ".join(texts[name] for name in self._address_parts if name in texts)[:200],
            "floors": math.ceil(floors) if floors and floors <= 300 else None,
            "fields": [(tidy_name(name), text) for name, text in texts.items()][:_MOST_FIELDS],
        }
        return Building.checked(**facts) if texts else None


def _text(value: Any) -> str:
    if isinstance(value, float):
        return (
            ""
            if not math.isfinite(value)
            else str(int(value))
            if value.is_integer() and abs(value) < 1e18
            else repr(value)
        )
    if isinstance(value, int):
        return str(value) if abs(value) < 1e80 else ""
    return tidy_name(value)
