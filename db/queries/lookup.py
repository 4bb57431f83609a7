"""Find one record by what a person types."""

from collections.abc import Iterable

from sqlalchemy import Connection, Table, select

from db.engine.bulk import AnyRow, rows_where_in
from db.engine.ids import SHORT_ID_LENGTH
from db.tables.fleet import former_registrations, vessels
from scheduling.common.errors import NotFound
from scheduling.common.i18n import _
from scheduling.common.text import one_line, registration_key
from scheduling.model.advice import Advice, Remedy


def vessel_or_none(connection: Connection, registration: str) -> AnyRow | None:
    """Find the vessel that has this number now, or else the last one that had it."""
    key = registration_key(registration)
    current = select(vessels).where(vessels.c.registration_key == key)
    former = (
        select(vessels)
        .join(former_registrations)
        .where(former_registrations.c.registration_key == key)
        .order_by(former_registrations.c.id.desc())
    )
    return connection.execute(current).first() or connection.execute(former).first()


def find_vessel(connection: Connection, registration: str) -> AnyRow:
    if vessel := vessel_or_none(connection, registration):
        return vessel
    raise NotFound(
        Advice.of(
            _(
                "No vessel has the registration “{registration}”.",
                registration=one_line(registration),
            ),
            Remedy.FIND_VESSEL,
        )
    )


def find_vessel_ids(connection: Connection, registrations: Iterable[str]) -> list[str]:
    """Find many vessels' ids as `find_vessel` would, in one query where the numbers are current."""
    typed = {registration_key(registration): registration for registration in registrations}
    query = select(vessels.c.registration_key, vessels.c.id)
    rows = rows_where_in(connection, query, vessels.c.registration_key, typed)
    current = {row.registration_key: row.id for row in rows}
    return [current.get(key) or find_vessel(connection, typed[key]).id for key in typed]


def record_or_none(connection: Connection, table: Table, id: str) -> AnyRow | None:
    """Find a record by its whole id, or by the short id that lists show."""
    id = one_line(id).lower()
    rows = connection.execute(select(table).where(table.c.id == id)).all()
    if not rows and len(id) >= SHORT_ID_LENGTH:
        ending = select(table).where(table.c.id.endswith(id, autoescape=True))
        rows = connection.execute(ending.limit(2)).all()
    if len(rows) > 1:
        raise NotFound(_("More than one id ends in “{id}”. Give the whole id.", id=id))
    return rows[0] if rows else None


def find_record(
    connection: Connection, table: Table, id: str, remedy: Remedy = Remedy.SHOW_VESSEL
) -> AnyRow:
    """Find a record or raise NotFound, whose `remedy` says where such ids are listed."""
    if row := record_or_none(connection, table, id):
        return row
    raise NotFound(Advice.of(_("Nothing of that kind has the id “{id}”.", id=one_line(id)), remedy))
