"""Project values as TOML laid out for a person to edit. The keys come from the model itself."""

import datetime
import re
from collections.abc import Iterator, Mapping
from typing import Any

from sunchart.core.project import Surface
from sunchart.core.project.value import Value

_LINE_WIDTH = 120
_LONG_TEXT = 200
_PLAIN = re.compile(r"[\w .,:/+-]*")
_BASE64 = re.compile(r"[A-Za-z0-9+/=]+")


def stated_keys(value: Value) -> dict[str, Any]:
    """The value's fields under their names in the file, without those at their default."""
    return {
        field.alias or name: getattr(value, name)
        for name, field in type(value).model_fields.items()
        if field.is_required()
        or getattr(value, name) != field.get_default(call_default_factory=True)
        or (name == "floor_height_m" and isinstance(value, Surface) and value.floors > 1)
    }


def toml_text(document: Mapping[str, Any], asset_names: Mapping[str, str] | None = None) -> str:
    """Top-level values become `[tables]` and lists of them `[[tables]]`; anything deeper is written inline.

    Heavy data that have a name in `asset_names` are written as that name.
    """
    names = asset_names or {}
    plain: dict[str, Any] = {}
    tables: list[str] = []
    for key, item in document.items():
        if isinstance(item, Value):
            tables += ["", f"[{key}]", *_lines(stated_keys(item), names)]
        elif isinstance(item, tuple) and item and isinstance(item[0], Value):
            for member in item:
                tables += ["", f"[[{key}]]", *_lines(stated_keys(member), names)]
        else:
            plain[key] = item
    return "\n".join([*_lines(plain, names), *tables, ""])


def _lines(keys: Mapping[str, Any], names: Mapping[str, str]) -> Iterator[str]:
    for key, item in keys.items():
        if not (isinstance(item, tuple) and item):
            yield f"{key} = {_inline(item, names)}"
            continue
        members = [_inline(member, names) for member in item]
        line = f"{key} = [{', '.join(members)}]"
        if isinstance(item[0], Value) or len(line) > _LINE_WIDTH:
            yield from (f"{key} = [", *(f"    {member}," for member in members), "]")
        else:
            yield line


def _inline(item: Any, names: Mapping[str, str]) -> str:
    match item:
        case float():
            return repr(float(item))
        case tuple():
            return f"[{', '.join(_inline(member, names) for member in item)}]"
        case Value():
            return (
                "{ "
                + ", ".join(f"{key} = {_inline(member, names)}" for key, member in stated_keys(item).items())
                + " }"
            )
        case str() if item in names:
            return f'"{names[item]}"'
        case str() if _PLAIN.fullmatch(item) and len(item) <= _LONG_TEXT:
            return f'"{item}"'
        case str() if len(item) > _LONG_TEXT and _BASE64.fullmatch(item):
            return f"'{item}'"  # a literal string is read in one step, and not letter by letter
        case str() | int() | datetime.date() | datetime.time():
            import tomli_w

            return tomli_w.dumps({"key": item}).removeprefix("key = ").removesuffix("\n")
    raise TypeError(f"no TOML form for {item!r}")
