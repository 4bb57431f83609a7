"""Check a register for damage and altered records, and its stored dates against its facts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection, Date, String, Table, select, type_coerce, union
from sqlalchemy.exc import OperationalError

from db.damage import (
    BAD_VALUE,
    altered_register,
    find_damage,
    is_readable,
    unknown_codes,
    unreadable_json,
    unreadable_moments,
)
from db.engine.bulk import batches, rows_where_in
from db.engine.failures import DAMAGED, Damaged, failure
from db.journal.altered_records import (
    Alteration,
    alterations_in,
    batches_to_verify,
    find_alterations,
    first_alteration,
    set_digests,
)
from db.queries import derived_rows
from db.queries.derived_rows import Progress
from db.queries.lookup import lookalike_registrations
from db.queries.packs import load_packs
from db.tables import RECORD_TYPES
from db.tables.derived import obligations, summaries
from db.tables.fleet import vessels
from db.tables.record_digests import acceptances
from db.tables.register import rule_packs
from scheduling.common.errors import InvalidInput, NotFound, SurveyMgrError
from scheduling.common.i18n import _
from scheduling.common.ordering import registration_order
from scheduling.common.text import one_line
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.history.wording import Wording
from survey_mgr.register import Register

__all__ = ["AlteredRecord", "CheckReport", "accept_record", "check", "rebuild"]

_Rows = dict[object, set[tuple[object, ...]]]


@dataclass(frozen=True, slots=True, kw_only=True)
class AlteredRecord:
    """A record that was changed, deleted or added, but not by survey-mgr."""

    registration: str | None
    table: str
    id: str
    text: str
    """The vessel, the record and what became of it, in the current language."""


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckReport:
    sound: bool
    vessels: int
    """How many vessels had their dates checked."""
    damage: tuple[str, ...]
    """Faults that restoring a backup mends. With no other, the altered records' texts."""
    wrong_dates: tuple[str, ...]
    """The vessels whose stored dates differ from their facts. `rebuild` mends these."""
    lookalikes: tuple[tuple[str, ...], ...] = ()
    """Registrations that differ only in dots or leading zeros. They leave the register sound."""
    altered: tuple[AlteredRecord, ...] = ()
    """The records that differ from their digests. `accept_record` lets one stand."""


def check(register: Register, *, progress: Progress | None = None) -> CheckReport:
    """Look for damage and altered records, and check every stored date. Nothing is changed.

    Others can work meanwhile, as each batch of vessels is read in a transaction of its own.

    Args:
        register: The open register.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        Whether the register is sound, the damage, the altered records and the wrong dates.
    """
    try:
        with register.reading() as connection:
            damage = find_damage(connection) or list(_unreadable_setup(connection, register))
            ids = [] if damage else _every_id(connection)
            codes = [] if damage else list(_unreadable_values(connection))
            readable = not damage or is_readable(connection)
        altered = list(_altered(register)) if readable else []
    except Damaged as error:
        damage, ids, codes, altered = [str(error)], [], [], []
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
    damage = damage or codes or [record.text for record in altered]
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
        altered=tuple(altered),
    )


def rebuild(register: Register, *, progress: Progress | None = None) -> int:
    """Work out every stored date again from the facts.

    Args:
        register: The open register.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The number of vessels.

    Raises:
        RegisterError: The register is damaged, or holds an altered record.
    """
    with register.database.writing() as connection:
        # Writing to a damaged file could spread the damage.
        if find_damage(connection):
            raise failure(DAMAGED, register.place)
        if record := first_alteration(connection):
            raise altered_register(register.place, record)
        try:
            return derived_rows.rebuild(connection, progress)
        except BAD_VALUE as error:
            raise failure(DAMAGED, register.place) from error


def accept_record(register: Register, record_id: str, *, reason: str) -> list[AlteredRecord]:
    """Let an altered record stand as it is now, or stay missing. The history keeps who and why.

    Args:
        register: The open register.
        record_id: The id that `check` gives, whole or short.
        reason: Why it may stand, such as the paper that it was compared with.

    Returns:
        What was accepted: more than one record where a survey and its signed report share the id.

    Raises:
        InvalidInput: The id or the reason is blank.
        NotFound: No altered record has that id.
    """
    typed = entry.required(entry.read_text(record_id, "id"), "id")
    why = entry.required(entry.read_text(reason, "reason"), "reason")
    with register.writing("record.accept") as change:
        connection = change.connection
        if find_damage(connection):
            raise failure(DAMAGED, register.place)
        found = [a for a in find_alterations(connection) if typed.lower() in (a.id, a.shown_id)]
        if not found:
            problem = _("No altered record has the id “{id}”.", id=typed)
            raise NotFound(Advice.of(problem, Remedy.CHECK))
        records = [_described(connection, each) for each in found]
        set_digests(connection, found)
        for each, record in zip(found, records, strict=True):
            vessel_id = each.subject_id if record.registration else None
            change.insert(
                acceptances,
                vessel_id=vessel_id,
                row_id=each.id,
                description=record.text,
                reason=why,
            )
            change.touch(filter(None, [vessel_id]))
        if any(each.table is rule_packs for each in found):
            derived_rows.rebuild(connection)
        return records


def _altered(register: Register) -> Iterator[AlteredRecord]:
    with register.reading() as connection:
        parts = list(batches_to_verify(connection))
    for table, subjects in parts:
        with register.reading() as connection:
            found = [_described(connection, a) for a in alterations_in(connection, table, subjects)]
        yield from found


def _described(connection: Connection, found: Alteration) -> AlteredRecord:
    name, title = str(found.table.name), None
    # A record too spoilt to read is named by its type alone.
    with suppress(*BAD_VALUE, SurveyMgrError, OperationalError):
        if RECORD_TYPES[found.table].label:
            wording = Wording(connection)
            title = wording.title(name, wording.row(name, found.id))
    return AlteredRecord(
        registration=found.registration(connection),
        table=name,
        id=str(found.id),
        text=one_line(found.describe(connection, title)),
    )


def _unreadable_values(connection: Connection) -> Iterator[str]:
    for find in unknown_codes, unreadable_json, unreadable_moments:
        yield from find(connection)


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
