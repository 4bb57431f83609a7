"""Plain values as JSON and back. Snapshots travel between laptops, so what is read is checked.

Ids are derived from the text, so a value must always be written alike. That rules out pydantic,
which turns a limit of 14 into 14.0 and writes a named tuple as a list.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import date
from enum import Enum
from functools import cache
from types import UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _

T = TypeVar("T")

# Signed surveys keep their snapshots for good, so every earlier version must stay readable.
SNAPSHOT_VERSION = 1


def write_snapshot(value: object, *, without: str = "") -> str:
    """Return a dataclass as JSON, leaving out the field named by `without`."""
    named = {name: each for name, each in _plain(value).items() if name != without}
    snapshot = {"version": SNAPSHOT_VERSION, **named}
    return json.dumps(snapshot, ensure_ascii=False, separators=(",", ":"))


def read_snapshot(kind: type[T], text: str, **kept_elsewhere: object) -> T:
    try:
        snapshot = json.loads(text)
        if snapshot["version"] <= SNAPSHOT_VERSION:
            return kind(**_rebuilt_fields(kind, snapshot), **kept_elsewhere)
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        message = _("The survey's checklist is damaged. Restore it from a backup.")
        raise InvalidInput(message) from error
    raise InvalidInput(_("The checklist was made by a newer survey-mgr. Upgrade to read it."))


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {key: _plain(each) for key, each in value.items()}
    if named := _field_types(value.__class__):
        return {name: _plain(getattr(value, name)) for name, _hint in named}
    return [_plain(each) for each in value]


def _rebuild(kind: Any, value: Any) -> Any:
    if isinstance(kind, UnionType):
        return None if value is None else _rebuild(get_args(kind)[0], value)
    if get_origin(kind) is tuple and isinstance(value, list):
        return tuple(_rebuild(get_args(kind)[0], each) for each in value)
    if get_origin(kind) is Mapping and isinstance(value, dict):
        return {key: _rebuild(get_args(kind)[1], each) for key, each in value.items()}
    if isinstance(value, dict) and _field_types(kind):
        return kind(**_rebuilt_fields(kind, value))
    if isinstance(kind, type) and issubclass(kind, Enum):
        return kind(value)
    if kind is date:
        return date.fromisoformat(value)
    if math.isfinite(value) if kind is float else type(value) is kind:
        return value
    raise TypeError(kind)


def _rebuilt_fields(kind: Any, value: dict[str, Any]) -> dict[str, Any]:
    return {name: _rebuild(hint, value[name]) for name, hint in _field_types(kind) if name in value}


@cache
def _field_types(kind: Any) -> tuple[tuple[str, Any], ...]:
    """Return the (name, type) pairs of a dataclass or named tuple; none for any other type."""
    names = [f.name for f in fields(kind)] if is_dataclass(kind) else getattr(kind, "_fields", ())
    hints = get_type_hints(kind) if names else {}
    return tuple((name, hints[name]) for name in names)
