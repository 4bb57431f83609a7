"""The journal's entries, as they are stored."""

import json
from base64 import b64decode, b64encode
from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Date, Table, select

from db.engine.bulk import AnySelect
from db.tables import RECORD_TYPES
from db.tables.register import journal

Values = dict[str, Any]


class Edit(NamedTuple):
    """One write to one row, as a journal entry lists it."""

    table: str
    id: str
    action: str
    """insert, update or delete; or restore, of the table “backup” with a file's name for id."""
    fields: Mapping[str, Any] | None
    """The old and the new value by column, as JSON holds them. None for an insert."""


def read_edits(changes: str) -> list[Edit]:
    return [Edit(*edit) for edit in json.loads(changes)]


def write_edits(edits: Iterable[Edit]) -> str:
    return json.dumps(list(edits), ensure_ascii=False, separators=(",", ":"))


def journal_moment(now: datetime) -> str:
    return now.astimezone(UTC).isoformat(timespec="seconds")


def greatest_entry_id(connection: Connection) -> str | None:
    """It sorts after the id of every record here. Relayed entries' ids begin with a word."""
    own = select(journal.c.id).where(journal.c.id < "8").order_by(journal.c.id.desc())
    found: str | None = connection.scalar(own.limit(1))
    return found


def last_entry_is_in(earlier: Connection, later: Connection) -> bool:
    """Whether `later` has the last journal entry of `earlier`, and so continues from it."""
    last = earlier.scalar(select(journal.c.id).order_by(journal.c.seq.desc()).limit(1))
    return last is None or bool(later.scalar(select(journal.c.id).where(journal.c.id == last)))


def without_files(table: Table) -> AnySelect:
    """Select every column but a photo's content, which is too large to read needlessly."""
    return select(*(column for column in table.c if column.name not in RECORD_TYPES[table].files))


def typed(table: Table, name: str, value: Any) -> Any:
    """Convert a value from JSON back to its column's type: ISO text becomes a date."""
    is_day = name in table.c and isinstance(table.c[name].type, Date)
    return date.fromisoformat(value) if is_day and value is not None else value


def write_values(values: Values | None) -> str:
    """Encode a row's values as JSON. Unlike the journal, this keeps a file's content."""

    def spelt(value: date | bytes) -> str:
        return value.isoformat() if isinstance(value, date) else b64encode(value).decode()

    return json.dumps(values, ensure_ascii=False, default=spelt)


def read_values(table: Table, text: str) -> Values | None:
    if (stored := json.loads(text)) is None:
        return None
    return {
        name: b64decode(value) if name in RECORD_TYPES[table].files else typed(table, name, value)
        for name, value in stored.items()
        if name in table.c
    }
