"""Record each import that changed something, and list them."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, func, insert, select

from db.engine.bulk import AnyRow
from db.engine.ids import new_id
from db.journal.change import Change
from db.queries.derived_rows import Progress
from db.tables.fleet import vessels
from db.tables.imports import import_runs
from db.tables.register import journal
from survey_mgr.history.wording import Wording
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class PastImport:
    id: str
    kind: str
    """vessels or surveys."""
    file: str | None
    """None for an import by the first release, which did not keep the name."""
    at: datetime
    actor: str
    vessels: int
    """How many vessels it added or changed, not counting changes to their owners alone."""
    undone_at: datetime | None


def list_imports(register: Register) -> list[PastImport]:
    """List the imports that changed this register. Those made on a laptop are not among them.

    Args:
        register: The open register.

    Returns:
        The imports, newest first, with those that were undone.
    """
    with register.reading() as connection:
        wording = Wording(connection)
        rows = connection.execute(select(import_runs).order_by(import_runs.c.first_seq.desc()))
        return [past_import(wording, row) for row in rows]


def past_import(wording: Wording, row: AnyRow) -> PastImport:
    return PastImport(
        id=row.id,
        kind=row.kind,
        file=row.file,
        at=wording.moment(row.at),
        actor=row.actor,
        vessels=row.vessels,
        undone_at=row.undone_at and wording.moment(row.undone_at),
    )


def settle_import(change: Change, kind: str, file: str, progress: Progress) -> str | None:
    """Settle the change, and record which journal entries are its. Gives the id, if any are."""
    connection, id = change.connection, new_id()
    before = _last_seq(connection)
    change.settle(progress)
    if (last := _last_seq(connection)) == before:
        return None
    of_vessels = journal.join(vessels, vessels.c.id == journal.c.subject_id)
    count = select(func.count()).select_from(of_vessels).where(journal.c.seq > before)
    connection.execute(
        insert(import_runs).values(
            id=id,
            kind=kind,
            file=file,
            at=change.at,
            actor=change.actor,
            first_seq=before + 1,
            last_seq=last,
            vessels=connection.scalar(count),
        )
    )
    return id


def _last_seq(connection: Connection) -> int:
    return connection.scalar(select(func.max(journal.c.seq))) or 0
