"""The values that vessels and owners once had, from the journal, and which a person replaced."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from sqlalchemy import Connection, select

from db.engine.bulk import rows_where_in
from db.journal.change import journal_value
from db.journal.entries import read_edits
from db.tables.fleet import bad_cells, owners
from db.tables.register import journal
from survey_mgr._shared.records.owner_matching import contact_keys, name_key

UNDO = "import.undo"
IMPORTS = {"vessels": "vessel.import", "surveys": "survey.import"}
_NOT_BY_HAND = (*IMPORTS.values(), UNDO)


class _Step(NamedTuple):
    old: Any
    operation: str


class Corrections:
    """The past of some vessels and owners, and of their records. Laptops' work is part of it."""

    def __init__(self, connection: Connection, subject_ids: Iterable[str]) -> None:
        self._steps: dict[tuple[str, str], list[_Step]] = defaultdict(list)
        self.cleared_cells: set[tuple[str, str, str]] = set()
        """The bad cells that were put right, as (vessel id, field, text)."""
        c = journal.c
        query = select(c.subject_id, c.operation, c.changes).order_by(c.seq)
        for subject, operation, changes in rows_where_in(
            connection, query, c.subject_id, subject_ids
        ):
            for table, id, action, fields in read_edits(changes):
                if fields and action == "update":
                    for column, (old, _new) in fields.items():
                        self._note(self._steps[id, column], _Step(old, operation))
                elif fields and table == bad_cells.name and operation != UNDO:
                    self.cleared_cells.add((subject, fields["field"][0], fields["text"][0]))

    def former(self, id: str, column: str) -> list[Any]:
        """List a row's earlier values, as JSON holds them, whoever replaced them."""
        return [step.old for step in self._steps.get((id, column), ()) if step.old is not None]

    def replaced(self, id: str, column: str, listed: object) -> bool:
        """Whether the row had this value once, and a person has changed the column since."""
        wanted, by_hand = _comparable(column, listed), False
        for old, operation in reversed(self._steps.get((id, column), ())):
            by_hand |= operation not in _NOT_BY_HAND
            if old is not None and _comparable(column, old) == wanted:
                return by_hand
        return False

    def last_operation(self, id: str, column: str) -> str | None:
        steps = self._steps.get((id, column))
        return steps[-1].operation if steps else None

    @staticmethod
    def _note(steps: list[_Step], step: _Step) -> None:
        if step.operation != UNDO:
            steps.append(step)
        elif imported := [n for n, each in enumerate(steps) if each.operation in _NOT_BY_HAND]:
            # An import that was undone never happened.
            del steps[imported[-1]]


def owners_edited_by_hand(connection: Connection) -> set[str]:
    by_hand = journal.c.operation.not_in(_NOT_BY_HAND)
    query = select(owners.c.id).join(journal, journal.c.subject_id == owners.c.id).where(by_hand)
    return set(connection.scalars(query))


def _comparable(column: str, value: object) -> object:
    """One cell may be stored in two forms by two releases, as a phone with or without its 0."""
    if not isinstance(value, str):
        return journal_value(value)
    if column == "phone" and (keys := contact_keys({"phone": value})):
        return keys
    return name_key(value)
