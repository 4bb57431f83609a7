"""Keep the record of mails, calls and links across a restore, since they cannot be unsent."""

from collections.abc import Iterator
from pathlib import Path

from sqlalchemy import Connection, Table, delete, insert, select

from db.damage import BAD_VALUE
from db.database import Database
from db.engine.bulk import BATCH
from db.engine.location import file_location
from db.journal.entries import Values, last_entry_is_in
from db.queries.meta import COPY_ID, RESTORES, get_meta, set_meta
from db.tables.register import meta
from db.tables.reminders import digests, outbox, owner_links, reminders
from scheduling.common.errors import RegisterError
from scheduling.model.terms import Channel


def carry_over(replaced: Path, backup: Database) -> bool:
    """Copy those records from the replaced register into the backup's temporary copy.

    Gives False if some could not be read. Each table is copied by itself, so that damage to one
    does not cost the others.
    """
    whole, location = True, file_location(replaced, read_only=True)
    for table in meta, owner_links, reminders, outbox, digests:
        try:
            with (
                location.transaction(write=False) as later,
                backup.location.transaction(write=True) as restored,
            ):
                if get_meta(later, COPY_ID) == get_meta(restored, COPY_ID):
                    _carry(later, restored, table)
                    restored.commit()
        except (RegisterError, *BAD_VALUE):
            whole = False
    return whole


def _carry(later: Connection, restored: Connection, table: Table) -> None:
    if table is meta:
        counts = (int(get_meta(each, RESTORES) or 0) for each in (later, restored))
        set_meta(restored, RESTORES, str(max(counts)))
        return
    if table is outbox:
        restored.execute(delete(outbox))
    if table is reminders and last_entry_is_in(restored, later):
        # A call that was unticked after the backup must not come back as made.
        restored.execute(delete(reminders).where(reminders.c.channel == Channel.CALL.value))
    # The backup may be the later of the two, as when a restore is undone.
    links = select(owner_links.c.owner_id, owner_links.c.changed)
    changed = dict(restored.execute(links).all())
    for rows in _rows_that_fit(later, restored, table):
        if table is owner_links:
            rows = [r for r in rows if r["changed"] >= changed.get(r["owner_id"], r["changed"])]
        if rows:
            restored.execute(insert(table).prefix_with("OR REPLACE"), rows)


def _rows_that_fit(later: Connection, restored: Connection, table: Table) -> Iterator[list[Values]]:
    """Read a table's rows in batches, without those whose owner or vessel the backup lacks."""
    known = {
        key.parent.name: set(restored.scalars(select(key.column))) for key in table.foreign_keys
    }
    for batch in later.execute(select(table)).mappings().partitions(BATCH):
        yield [dict(row) for row in batch if all(row[name] in ids for name, ids in known.items())]
