"""Find one record by what a person types."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from sqlalchemy import Connection, Table, or_, select

from db.engine.bulk import AnyRow, rows_where_in
from db.engine.ids import SHORT_ID_LENGTH
from db.tables.fleet import former_registrations, vessels
from scheduling.common.errors import NotFound
from scheduling.common.i18n import _
from scheduling.common.ordering import registration_order
from scheduling.common.text import number_key, one_line, registration_key
from scheduling.model.advice import Advice, Remedy

# For more numbers than this, reading every registration is quicker than a pattern for each.
_MOST_PATTERNS = 20


def match_vessels(
    connection: Connection, registrations: Iterable[str], *columns: str
) -> dict[str, list[AnyRow]]:
    """Find the vessels that each registration may mean. One that means none is left out.

    Its own spelling comes before one that differs in dots or leading zeros, and a present number
    before a former one. Only vessels that an earlier release held apart can share a registration.
    Each row has the vessel's id and registration with the `columns` named, or else every column.
    """
    names = dict.fromkeys(("id", "registration", "registration_key", *columns))
    query = select(*(vessels.c[name] for name in names)) if columns else select(vessels)
    keys = {text: registration_key(text) for text in registrations}
    current = rows_where_in(connection, query, vessels.c.registration_key, set(keys.values()))
    by_key = {row.registration_key: row for row in current}
    found = {text: [by_key[key]] for text, key in keys.items() if key in by_key}
    unfound = [text for text in keys if text not in found]
    if not unfound:
        return found
    former = select(*former_registrations.c["registration_key", "vessel_id"])
    former = former.order_by(former_registrations.c.id)
    given_up = rows_where_in(
        connection, former, former_registrations.c.registration_key, {keys[t] for t in unfound}
    )
    last_holders = {row.registration_key: row.vessel_id for row in given_up}
    ids = {text: [last_holders[keys[text]]] for text in unfound if keys[text] in last_holders}
    for table in vessels, former_registrations:
        alike = same_numbers(connection, table, [text for text in unfound if text not in ids])
        for text, rows in alike.items():
            last_of_each = {row.registration_key: row.vessel_id for row in rows}
            ids[text] = list(dict.fromkeys(last_of_each.values()))
    wanted = {id for some in ids.values() for id in some}
    by_id = {row.id: row for row in rows_where_in(connection, query, vessels.c.id, wanted)}
    return found | {text: [by_id[id] for id in some] for text, some in ids.items()}


def same_numbers(
    connection: Connection, table: Table, registrations: Collection[str]
) -> dict[str, list[AnyRow]]:
    """Find the vessels, or the former registrations, with each one's `number_key`, oldest first.

    Each row has a `vessel_id`, a `registration` and its `registration_key`.
    """
    if not registrations:
        return {}
    c = table.c
    id = c.id if table is vessels else c.vessel_id
    query = select(c.registration, c.registration_key, id.label("vessel_id"), c.id)
    if len(registrations) <= _MOST_PATTERNS:
        # Any spelling has the number's letters and digits in order. This scans only an index.
        patterns = ("%".join(["", *filter(str.isalnum, number_key(r)), ""]) for r in registrations)
        likely = select(c.registration_key).where(or_(*map(c.registration_key.like, patterns)))
        query = query.where(c.registration_key.in_(likely.correlate(None)))
    stored = defaultdict(list)
    for row in connection.execute(query):
        stored[number_key(row[0])].append(row)
    return {
        text: sorted(rows, key=lambda row: row.id)
        for text in (registrations if stored else ())
        if (rows := stored.get(number_key(text)))
    }


def lookalike_registrations(connection: Connection) -> list[tuple[str, ...]]:
    """List the groups of vessels whose registrations differ only in dots or leading zeros."""
    groups = defaultdict(list)
    for registration in connection.scalars(select(vessels.c.registration)):
        groups[number_key(registration)].append(registration)
    shared = (tuple(sorted(group)) for group in groups.values() if len(group) > 1)
    return sorted(shared, key=lambda group: registration_order(group[0]))


def ambiguity(registration: str, rows: Iterable[AnyRow]) -> str:
    return _(
        "“{registration}” could be any of {choices}. Write it as the register does.",
        registration=one_line(registration),
        choices=", ".join(sorted(row.registration for row in rows)),
    )


def vessel_or_none(connection: Connection, registration: str) -> AnyRow | None:
    """Find the vessel that has this number now, or else the last one that had it."""
    rows = match_vessels(connection, [registration]).get(registration, [])
    if len(rows) > 1:
        raise NotFound(ambiguity(registration, rows))
    return rows[0] if rows else None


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
    """Find many vessels' ids as `find_vessel` would, in a few queries. Each is given once."""
    typed = list(registrations)
    found = match_vessels(connection, typed, "id")
    rows = (
        found[text][0] if len(found.get(text, ())) == 1 else find_vessel(connection, text)
        for text in typed
    )
    return list(dict.fromkeys(row.id for row in rows))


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
