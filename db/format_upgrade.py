"""Bring a register from an older release to this one's format, all at once or not at all."""

from contextlib import suppress

from sqlalchemy import Connection, update

from db.backup.snapshots import back_up_unasked
from db.damage import BAD_VALUE, broken_links
from db.engine import connections
from db.engine.failures import DAMAGED, ReadOnly, failure
from db.engine.location import Location
from db.migrations import schema
from db.tables import metadata
from scheduling.common.errors import RegisterError
from scheduling.common.i18n import _


def upgrade(location: Location, *, back_up: bool = True) -> None:
    try:
        with location.transaction(write=True, foreign_keys=False) as connection:
            # Another process may have done it while this one waited for its turn.
            if schema.format_of(connection, location.display_name) != schema.FORMATS[-1]:
                _back_up_and_migrate(location, connection, back_up)
    except ReadOnly as error:
        raise RegisterError(
            _(
                "{place} is from an older survey-mgr, and you may not upgrade it. Ask its owner "
                "to open it once with this release.",
                place=location.display_name,
            )
        ) from error


def _back_up_and_migrate(location: Location, connection: Connection, back_up: bool) -> None:
    # This write changes nothing. It makes a read-only user fail before a backup is taken.
    version = schema.format_table.c.version_num
    connection.execute(update(schema.format_table).values(version_num=version))
    connections.allow_pauses(connection)
    backup = back_up_unasked(location, f"before-format-{schema.FORMATS[-1]}") if back_up else None
    try:
        connections.shut_out_readers(connection)
        schema.migrate(connection)
        if any(broken_links(connection, metadata.sorted_tables)):
            raise failure(DAMAGED, location.display_name)
    except Exception as error:
        # The register stays as it is, and every later attempt would add one more copy of it.
        if backup:
            with suppress(OSError):
                backup.unlink()
        if isinstance(error, BAD_VALUE):
            raise failure(DAMAGED, location.display_name) from error
        raise
    connection.commit()
