"""Work out the derived tables from the facts."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from sqlalchemy import Connection, Table, delete, func, select

from db.engine.bulk import (
    BATCH,
    AnyRow,
    batches,
    collector_paused,
    indexed_afterwards,
    insert_rows,
    is_among,
    rows_where_in,
)
from db.queries.facts import load_facts
from db.queries.meta import RULES_STAMP, get_meta, set_meta
from db.queries.packs import load_packs, rules_stamp
from db.tables.derived import obligations, summaries
from db.tables.fleet import former_registrations, owners, vessels
from scheduling.common.ordering import name_order, registration_order
from scheduling.common.text import fold, number_key, registration_key, search_text
from scheduling.counting.obligations import Obligation, papers
from scheduling.counting.schedule import Schedule, work_out
from scheduling.model.terms import OUT_OF_SERVICE, Standing

# Called with how much is done, and how much there is.
Progress = Callable[[int, int], None]

_VESSELS = select(
    *vessels.c["id", "registration", "registration_key", "rules", "name", "port", "imo"],
    *vessels.c["call_sign", "length_m", "sheathed", "class_expiry", "class_expiry_entered"],
    owners.c.name.label("owner"),
    owners.c.phone,
).outerjoin_from(vessels, owners)
_fold_port = lru_cache(maxsize=1024)(fold)
_port_order = lru_cache(maxsize=1024)(name_order)


class Derived(NamedTuple):
    """Rows for a batch of vessels, in the order of each table's columns."""

    vessel_ids: list[str]
    summaries: list[tuple[object, ...]]
    obligations: list[tuple[object, ...]]

    def insert(
        self, connection: Connection, into_summaries: Table, into_obligations: Table
    ) -> None:
        insert_rows(connection, into_summaries, summaries.c.keys(), self.summaries)
        insert_rows(connection, into_obligations, obligations.c.keys(), self.obligations)


def derive(
    connection: Connection, vessel_ids: Collection[str], day: date | None = None
) -> Iterator[Derived]:
    """Work out these vessels' derived rows as they stood on `day`, or after every fact."""
    packs = load_packs(connection)
    for ids in batches(sorted(vessel_ids)):
        rows = list(rows_where_in(connection, _VESSELS, vessels.c.id, ids))
        facts = load_facts(connection, rows)
        former = _former_numbers(connection, ids)
        derived = Derived(ids, [], [])
        for vessel in rows:
            id, known = vessel[0], facts[vessel[0]]
            schedule = work_out(packs[vessel[3]], known, day)
            held = schedule.held
            owed = () if held in OUT_OF_SERVICE else schedule.obligations
            derived.summaries.append(
                _summary(vessel, former.get(id, ()), schedule, held, owed, known.latest_day())
            )
            if known.papers and held not in OUT_OF_SERVICE:
                owed = [*owed, *papers(known.papers)]
            derived.obligations.extend([(id, index, *o[:-1]) for index, o in enumerate(owed)])
        yield derived


def refresh(
    connection: Connection, vessel_ids: Collection[str], progress: Progress | None = None
) -> None:
    for table in summaries, obligations:
        holds_any = connection.scalar(select(table.c.vessel_id).limit(1))
        for ids in batches(sorted(vessel_ids) if holds_any else ()):
            connection.execute(delete(table).where(is_among(connection, table.c.vessel_id, ids)))
    _fill(connection, vessel_ids, progress)


def rebuild(connection: Connection, progress: Progress | None = None) -> int:
    """Work out every vessel again. Gives their number."""
    for table in summaries, obligations:
        connection.execute(delete(table))
    ids = connection.scalars(select(vessels.c.id)).all()
    _fill(connection, ids, progress)
    set_meta(connection, RULES_STAMP, rules_stamp())
    return len(ids)


def is_outdated(connection: Connection) -> bool:
    """Whether the derived rows come from another release's rules."""
    return get_meta(connection, RULES_STAMP) != rules_stamp()


def _fill(connection: Connection, vessel_ids: Collection[str], progress: Progress | None) -> None:
    done = 0
    kept = select(func.count()).select_from(summaries)
    most = len(vessel_ids) > BATCH and len(vessel_ids) > connection.execute(kept).scalar_one()
    rewritten = (summaries, obligations) if most else ()
    with collector_paused(), indexed_afterwards(connection, *rewritten):
        for derived in derive(connection, vessel_ids):
            derived.insert(connection, summaries, obligations)
            done += len(derived.vessel_ids)
            if progress:
                progress(done, len(vessel_ids))


def _former_numbers(connection: Connection, ids: list[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = defaultdict(list)
    columns = former_registrations.c
    query = select(columns.vessel_id, columns.registration).order_by(columns.id)
    for vessel_id, number in rows_where_in(connection, query, columns.vessel_id, ids):
        found[vessel_id] += registration_key(number), number_key(number)
    return found


def _summary(
    vessel: AnyRow,
    former: Sequence[str],
    schedule: Schedule,
    held: Standing | None,
    owed: Sequence[Obligation],
    latest_fact: date | None,
) -> tuple[object, ...]:
    id, registration, key, rules, name, port, imo, call_sign, *_, owner, phone = vessel
    certificate = schedule.certificate
    number = certificate and certificate.number
    orders = name_order(owner) or None, _port_order(port) or None, name_order(name) or None
    owner, port = fold(owner) if owner else "", _fold_port(port or "")
    numbers = dict.fromkeys((key, number_key(registration), *former))
    findable = (*numbers, name, owner, phone, port, imo, call_sign, number)
    opens = due = deadline = None
    if dated := [o[1:4] for o in owed if o.due]:
        opens, due, deadline = map(min, zip(*dated, strict=False))
    return (
        id,
        registration_order(registration),
        search_text(" ".join(filter(None, findable))),
        owner,
        port,
        rules,
        held,
        opens,
        due,
        deadline,
        len(dated) < len(schedule.obligations) and schedule.incomplete,
        schedule.class_expiry,
        number,
        certificate and certificate.expires,
        latest_fact,
        *orders,
    )
