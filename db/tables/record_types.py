"""What is known of each table, declared once beside its model.

The journal, checkout, check-in, the history, calendars and `check` read these declarations, and
name no table unless it needs handling of its own.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any

from sqlalchemy import LargeBinary, Table

from db.tables.base import Model, Voidable, metadata
from scheduling.model.terms import Term

VOIDING = ("voided_on", "voided_by", "void_reason")


class Travel(Enum):
    """Whether and how a table goes into a field file. What goes is merged back at check-in."""

    WITH_VESSEL = auto()
    """The rows of the vessels that are checked out, or of their owners."""
    WHOLE = auto()
    """Every row. A laptop's change then holds for the whole office, which is warned of it."""
    NEVER = auto()


class Moves(Enum):
    """What a write can change. Unless that is nothing, its vessel is worked out again."""

    NOTHING = auto()
    SUMMARY = auto()
    """The vessel's standing, or the text that lists search."""
    DATES = auto()
    """The vessel's obligations too, so its calendar events get a new edition."""


@dataclass(frozen=True, kw_only=True, eq=False)
class RecordType:
    """What the code that handles all tables alike needs to know about one of them."""

    model: type[Model]
    travel: Travel
    label: str | None = None
    """What the history calls one of its rows. A table that is not journalled has no label."""
    operations: Mapping[str, str] = field(default_factory=dict)
    """What the history calls each operation on it, by the name given to `Register.writing`."""
    vessel: str | None = None
    """The column that holds its vessel's id."""
    owner: str | None = None
    """The column that holds its owner's id, for a row that belongs to an owner and no vessel."""
    day: str | None = None
    """The column of the day on which it happened."""
    moves: Moves = Moves.NOTHING
    codes: Mapping[str, Collection[Term]] = field(default_factory=dict)
    """The terms that a column may hold."""
    joined_codes: Collection[str] = ()
    """The columns in `codes` that hold several codes, joined with +."""
    json: Collection[str] = ()
    """The columns that hold JSON."""
    digested: bool = False
    """Its rows have digests. A fact, a file and what moves dates have them without saying so."""
    named_by: Sequence[str] = ()
    """The columns that tell it from the others of its type, in the history."""
    details: Sequence[str] = ()
    """The columns that the history adds when a whole record is added or deleted."""
    merged_together: Sequence[tuple[str, ...]] = ()
    """Groups of columns that a check-in takes from one side only, as a mix would make no sense."""
    bookkeeping: Collection[str] = ()
    """Columns that the program keeps up by itself. They are never compared or shown."""
    amendable: Collection[str] = ()
    """Columns of a fact that may change. Otherwise a fact is only ever voided."""
    self_references: Collection[str] = ()
    """Columns that hold the id of another row of this table, with no foreign key."""

    @cached_property
    def table(self) -> Table:
        return metadata.tables[str(self.model.__tablename__)]

    @cached_property
    def is_fact(self) -> bool:
        return issubclass(self.model, Voidable)

    @cached_property
    def has_digests(self) -> bool:
        return self.digested or self.is_fact or bool(self.files) or self.moves is Moves.DATES

    @cached_property
    def subject(self) -> str | None:
        """The column that holds a row's vessel or owner. None for an office-wide table."""
        return self.vessel or self.owner

    def subject_of(self, row: Mapping[str, Any]) -> str | None:
        return row.get(self.subject) if self.subject else None

    def vessel_of(self, row: Mapping[str, Any]) -> str | None:
        return row.get(self.vessel) if self.vessel else None

    @cached_property
    def files(self) -> frozenset[str]:
        """The columns that hold a file's content."""
        return frozenset(c.name for c in self.table.c if isinstance(c.type, LargeBinary))

    @cached_property
    def parts(self) -> tuple[tuple[str, ...], ...]:
        """The groups of columns that a check-in merges as units. Each is named by its first."""
        names = [c.name for c in self.table.c if c.name not in {"id", *self.files}]
        groups = [*([VOIDING] if self.is_fact else []), *self.merged_together]
        alone = set(names).difference(*groups, self.bookkeeping)
        return (*groups, *((name,) for name in names if name in alone))

    @cached_property
    def references(self) -> dict[str, Table]:
        """The columns that hold another row's id, and that row's table."""
        keys = {key.parent.name: key.column.table for key in self.table.foreign_keys}
        return keys | dict.fromkeys(self.self_references, self.table)

    def terms_in(self, column: str, stored: object) -> list[Term | None]:
        """The terms that a stored value stands for, with None for a code that is not known."""
        known = {term.value: term for term in self.codes[column]}
        codes = str(stored).split("+") if column in self.joined_codes else [str(stored)]
        return [known.get(code) for code in codes]


RECORD_TYPES: dict[Table, RecordType] = {}


def declare(model: type[Model], **known: Any) -> Table:
    """Register a model's `RecordType`, whose fields are `known`. Gives the model's table."""
    record_type = RecordType(model=model, **known)
    RECORD_TYPES[record_type.table] = record_type
    return record_type.table
