"""Check a register for damage, and its stored dates against the facts that they come from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection, Date, String, Table, select, type_coerce, union

from db.damage import BAD_VALUE, find_damage, unknown_codes
from db.engine.bulk import batches, rows_where_in
from db.engine.failures import DAMAGED, Damaged, failure
from db.queries import derived_rows
from db.queries.derived_rows import Progress
from db.queries.lookup import lookalike_registrations
from db.queries.packs import load_packs
from db.tables.derived import obligations, summaries
from db.tables.fleet import vessels
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.common.ordering import registration_order
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.register import Register

__all__ = ["CheckReport", "check", "rebuild"]

_Rows = dict[object, set[tuple[object, ...]]]


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckReport:
    sound: bool
    vessels: int
    """How many vessels had their dates checked."""
    damage: tuple[str, ...]
    """Faults that only restoring a backup can mend."""
    wrong_dates: tuple[str, ...]
    """The vessels whose stored dates differ from their facts. `rebuild` mends these."""
    lookalikes: tuple[tuple[str, ...], ...] = ()
    """Registrations that differ only in dots or leading zeros. They leave the register sound."""


def check(register: Register, *, progress: Progress | None = None) -> CheckReport:
    """Look for damage, and compare every stored date with the facts. Nothing is changed.

    Others can work meanwhile, as each batch of vessels is read in a transaction of its own.

    Args:
        register: The open register.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        Whether the register is sound, the damage found, and the vessels whose dates are wrong.
    """
    try:
        with register.reading() as connection:
            damage = find_damage(connection) or list(_unreadable_setup(connection, register))
            ids = [] if damage else _every_id(connection)
            codes = [] if damage else list(unknown_codes(connection))
    except Damaged as error:
        damage, ids, codes = [str(error)], [], []
    wrong, done, count = [], 0, 0
    for batch in batches(ids):
        with register.reading() as connection:
            query = select(vessels.c.id, vessels.c.registration)
            names = dict(connection.execute(query.where(vessels.c.id.in_(batch))).all())
            try:
                wrong += [names.get(id, id) for id in _differing(connection, batch)]
            except BAD_VALUE:
                damage += _unreadable_vessels(connection, names)
        done, count = done + len(batch), count + len(names)
        if progress:
            progress(done, len(ids))
    damage = damage or codes
    lookalikes = []
    if not damage:
        with register.reading() as connection:
            lookalikes = lookalike_registrations(connection)
    return CheckReport(
        sound=not damage and not wrong,
        vessels=count,
        damage=tuple(damage),
        wrong_dates=tuple(sorted(wrong, key=lambda name: registration_order(str(name)))),
        lookalikes=tuple(lookalikes),
    )


def rebuild(register: Register, *, progress: Progress | None = None) -> int:
    """Work out every stored date again from the facts.

    Args:
        register: The open register.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The number of vessels.

    Raises:
        RegisterError: The register is damaged, so that only a backup can mend it.
    """
    with register.database.writing() as connection:
        # Writing to a damaged file could spread the damage.
        if find_damage(connection):
            raise failure(DAMAGED, register.place)
        try:
            return derived_rows.rebuild(connection, progress)
        except BAD_VALUE as error:
            raise failure(DAMAGED, register.place) from error


def _unreadable_setup(connection: Connection, register: Register) -> Iterator[str]:
    try:
        load_packs(connection)
    except InvalidInput as error:
        yield str(error)
    try:
        load_settings(connection)
        register.local_now(connection)
    except BAD_VALUE:
        yield _("The settings cannot be read.")


def _every_id(connection: Connection) -> list[str]:
    """List every vessel's id, and those in derived rows whose vessel no longer exists."""
    columns = vessels.c.id, summaries.c.vessel_id, obligations.c.vessel_id
    return sorted(connection.scalars(union(*map(select, columns))), key=str)


def _differing(connection: Connection, ids: list[str]) -> set[str]:
    [derived] = derived_rows.derive(connection, ids)
    found = set()
    for table, rows in (summaries, derived.summaries), (obligations, derived.obligations):
        expected, stored = _by_vessel(rows), _by_vessel(_stored(connection, table, ids))
        found |= {id for id in ids if expected[id] != stored[id]}
    return found


def _stored(connection: Connection, table: Table, ids: list[str]) -> Iterable[Sequence[object]]:
    # Dates as the engine gives them, so that a broken one differs instead of failing.
    columns = (type_coerce(c, String) if isinstance(c.type, Date) else c for c in table.c)
    return rows_where_in(connection, select(*columns), table.c.vessel_id, ids)


def _by_vessel(rows: Iterable[Sequence[object]]) -> _Rows:
    found: _Rows = defaultdict(set)
    for row in rows:
        found[row[0]].add(tuple([v.isoformat() if isinstance(v, date) else v for v in row]))
    return found


def _unreadable_vessels(connection: Connection, names: dict[str, str]) -> Iterator[str]:
    """Name the vessels with a bad record. Halving finds one in thousands in a dozen tries."""
    try:
        list(derived_rows.derive(connection, names))
    except BAD_VALUE:
        if len(names) == 1:
            yield _("A record of {registration} cannot be read.", registration=names.popitem()[1])
            return
        for half in batches(names.items(), (len(names) + 1) // 2):
            yield from _unreadable_vessels(connection, dict(half))
