"""A checklist as a survey keeps it: complete in both languages, and needing no rule pack."""

import json
import math
from dataclasses import asdict, dataclass, fields, is_dataclass
from enum import Enum
from functools import cache
from types import UnionType
from typing import Any, Self, get_args, get_origin, get_type_hints

from forms.checklists.figures import Figure, Input
from scheduling.errors import InvalidInput, NotFound
from scheduling.messages import N_, Words, _
from scheduling.terms import Basis, SurveyKind, Term

# Signed surveys keep their snapshots for good, so every earlier version must stay readable.
SNAPSHOT_VERSION = 1


class Method(Term):
    """How an item is examined. The value is the regulations' letter."""

    OPEN_UP = "K", N_("open up where needed")
    LOOK = "N", N_("look from outside")
    MEASURE = "Đ", N_("take measurements")
    PRESSURE_TEST = "A", N_("pressure or tightness test")
    RUN = "T", N_("run it")
    DOCUMENTS = "H", N_("check documents")


@dataclass(frozen=True, slots=True, kw_only=True)
class Item:
    """One thing to examine. It can always be answered without typing a reading."""

    id: str
    section: Words
    title: Words
    methods: tuple[Method, ...]
    clause: str
    basis: Basis
    figures: tuple[Figure, ...] = ()
    takes_thickness: bool = False
    """Thickness readings are usual here."""
    note: Words | None = None

    @property
    def inputs(self) -> tuple[Input, ...]:
        """What is typed with the readings, under these ids, for limits that depend on it."""
        return tuple(dict.fromkeys(f.scaling.input for f in self.figures if f.scaling))

    @property
    def needs(self) -> tuple[str, ...]:
        """The fields of `Particulars` that this item's figures wait for."""
        return tuple(dict.fromkeys(field for f in self.figures for field in f.needs))


@dataclass(frozen=True, slots=True, kw_only=True)
class Checklist:
    """The items of one visit, section by section."""

    family: str
    kinds: tuple[SurveyKind, ...]
    items: tuple[Item, ...]

    @property
    def needs(self) -> tuple[str, ...]:
        """The fields of `Particulars` to ask for before the survey starts."""
        return tuple(dict.fromkeys(field for item in self.items for field in item.needs))

    def item(self, item_id: str) -> Item:
        for item in self.items:
            if item.id == item_id:
                return item
        raise no_such_item(item_id)

    def to_json(self) -> str:
        snapshot = {"version": SNAPSHOT_VERSION, **asdict(self)}
        return json.dumps(snapshot, ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str) -> Self:
        try:
            snapshot = json.loads(text)
            if snapshot["version"] <= SNAPSHOT_VERSION:
                checklist: Self = _rebuild(cls, snapshot)
                return checklist
        except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
            message = _("The survey's checklist is damaged. Restore it from a backup.")
            raise InvalidInput(message) from error
        raise InvalidInput(_("The checklist was made by a newer survey-mgr. Upgrade to read it."))


def no_such_item(item_id: str) -> NotFound:
    return NotFound(_("The checklist has no item “{id}”. Use an id from the list.", id=item_id))


def _rebuild(kind: Any, value: Any) -> Any:
    """Turn JSON into the annotated type. Snapshots travel between laptops, so all is checked."""
    if isinstance(kind, UnionType):
        return None if value is None else _rebuild(get_args(kind)[0], value)
    if get_origin(kind) is tuple and isinstance(value, list):
        return tuple(_rebuild(get_args(kind)[0], each) for each in value)
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, dict):
        given = ((name, hint) for name, hint in _field_types(kind) if name in value)
        return kind(**{name: _rebuild(hint, value[name]) for name, hint in given})
    if isinstance(kind, type) and issubclass(kind, Enum):
        return kind(value)
    if math.isfinite(value) if kind is float else type(value) is kind:
        return value
    raise TypeError(kind)


@cache
def _field_types(kind: Any) -> tuple[tuple[str, Any], ...]:
    hints = get_type_hints(kind)
    return tuple((field.name, hints[field.name]) for field in fields(kind))
