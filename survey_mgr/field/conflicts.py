"""List the open check-in conflicts, each with the laptop's value and the office's present one."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow, rows_where_in
from db.engine.ids import short_id
from db.journal.entries import Values, read_values
from db.queries.lookup import find_record, find_vessel, record_or_none, same_numbers
from db.tables import BOOKKEEPING, MERGED_BY_NAME, RECORD_TYPES
from db.tables.field import conflicts
from db.tables.fleet import owners, vessels
from db.tables.inspections import answers, inspections, photos
from db.tables.records import certificates, standing_conflicts
from db.tables.register import journal
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.common.text import joined
from scheduling.model.advice import Advice, Remedy
from scheduling.model.conflict_terms import ConflictKind, Side
from scheduling.values import Conflict
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.unseen_records import open_rows
from survey_mgr.field.merge.certificate_merge import STATED, stated_now
from survey_mgr.field.merge.duplicates import Version
from survey_mgr.field.merge.owner_merge import MERGED_INTO
from survey_mgr.field.merge.three_way import alike, picked
from survey_mgr.field.standing_conflicts import describe, visit_of
from survey_mgr.history.labels import field_label, table_label
from survey_mgr.history.wording import Wording
from survey_mgr.inspections.drafts import seal_of
from survey_mgr.register import Register


def list_conflicts(register: Register, registration: str | None = None) -> list[Conflict]:
    """List the open conflicts: those of check-ins, and passes that knew of no failure or damage.

    Args:
        register: The office's register.
        registration: Keep only the conflicts of this vessel and of its owner.

    Returns:
        The conflicts, oldest first.

    Raises:
        NotFound: No vessel has that registration.
    """
    query = select(conflicts.c.id).where(conflicts.c.kept.is_(None))
    with register.reading() as connection:
        vessel_ids = None
        if registration is not None:
            vessel, c = find_vessel(connection, registration), conflicts.c
            query = query.where((c.vessel_id == vessel.id) | (c.row_id == vessel.owner_id))
            vessel_ids = [vessel.id]
        ids = connection.scalars(query).all()
        return with_standing_conflicts(connection, ids, open_rows(connection, vessel_ids))


def get_conflict(register: Register, conflict_id: str) -> Conflict:
    """Find one open conflict.

    Args:
        register: The office's register.
        conflict_id: The conflict's whole or short id.

    Returns:
        The conflict, with the office's value as it is now.

    Raises:
        NotFound: The id matches no conflict, or more than one.
        Refused: The conflict is already settled.
    """
    with register.reading() as connection:
        return find_conflict(connection, conflict_id)[1]


def find_conflict(connection: Connection, conflict_id: str) -> tuple[AnyRow, Conflict]:
    if row := record_or_none(connection, standing_conflicts, conflict_id):
        is_open = row.id in {each.id for each in open_rows(connection, [row.vessel_id])}
        found = [describe(Wording(connection), row)] if is_open else []
    else:
        row = find_record(connection, conflicts, conflict_id, Remedy.LIST_CONFLICTS)
        found = [] if row.kept else load_conflicts(connection, [row.id])
    for conflict in found:
        return row, conflict
    raise Refused(Advice.of(_("That conflict is already settled."), Remedy.LIST_CONFLICTS))


def with_standing_conflicts(
    connection: Connection, ids: Iterable[str], rows: Iterable[AnyRow]
) -> list[Conflict]:
    """The conflicts with these ids, and then the standing conflicts in `rows`, one for a visit.

    Where the same two surveys are also recorded twice, that is asked first: it may void one.
    """
    found, wording = load_conflicts(connection, ids), Wording(connection)
    asked = {
        frozenset((each.record_id, visit_of(wording, each.office_values["id"])))
        for each in found
        if each.kind is ConflictKind.DUPLICATE and each.office_values
    }
    for row in rows:
        visits = frozenset(visit_of(wording, id) for id in (row.record_id, row.later_id) if id)
        if visits not in asked:
            asked.add(visits)
            found.append(describe(wording, row))
    return found


def load_conflicts(connection: Connection, ids: Iterable[str]) -> list[Conflict]:
    """Load conflicts by id. A survey recorded twice is left out once either record is voided."""
    query = select(conflicts, journal.c.actor, journal.c.at).join(
        journal, journal.c.id == conflicts.c.entry_id
    )
    rows = sorted(rows_where_in(connection, query, conflicts.c.id, ids), key=lambda row: row.id)
    wording = Wording(connection)
    wording.read_ahead(
        [key for row in rows for key in [(row.table_name, row.row_id), ("vessel", row.vessel_id)]]
    )
    found = (
        _duplicate(wording, row) if row.kind == ConflictKind.DUPLICATE else _clash(wording, row)
        for row in rows
    )
    return [conflict for conflict in found if conflict]


def versions(connection: Connection, row: AnyRow) -> tuple[Version, Version]:
    """Load the office's and the laptop's versions of a survey that was recorded twice."""
    ours = read_values(MERGED_BY_NAME[row.table_name], row.office_values) or {}
    return (
        Version.read(connection, row.vessel_id, ours["id"]),
        Version.read(connection, row.vessel_id, row.row_id),
    )


def is_stated_certificate(row: AnyRow) -> bool:
    return (row.table_name, row.part) == (certificates.name, STATED)


def _clash(wording: Wording, row: AnyRow) -> Conflict:
    table = MERGED_BY_NAME[row.table_name]
    then, theirs = (read_values(table, text) for text in (row.office_values, row.field_values))
    record = wording.row(table.name, row.row_id)
    # For a merged owner, resolving changes the owner who was kept, so show that one's value.
    while table is owners and row.part != MERGED_INTO and record and record[MERGED_INTO]:
        record = wording.row(table.name, record[MERGED_INTO])
    if is_stated_certificate(row):
        vessel = select(vessels).where(vessels.c.id == row.vessel_id)
        dossier = Dossier.of(wording.connection, wording.connection.execute(vessel).one())
        ours, what = stated_now(dossier), table_label(table.name)
    else:
        ours = picked(record, theirs) if record and theirs and row.part else record  # type: ignore[assignment]
        title = None if table is vessels else wording.title(table.name, record or theirs)
        what = joined(title, row.part and field_label(table.name, row.part))
    return _conflict(
        wording,
        row,
        what=what,
        office=_side(wording, row, ours),
        field=joined(_side(wording, row, theirs), _number_taken(wording, row, theirs)),
        choices=(Side.OFFICE,) if _is_sealed(wording, row, record) else (Side.OFFICE, Side.FIELD),
        moved_on=not alike(ours, then),
        office_values=_plain(row, ours),
        field_values=_plain(row, theirs),
    )


def _duplicate(wording: Wording, row: AnyRow) -> Conflict | None:
    ours, theirs = versions(wording.connection, row)
    if not (ours and theirs):
        return None
    possible = {Side.OFFICE: ours.covers(theirs), Side.FIELD: theirs.covers(ours), Side.BOTH: True}
    return _conflict(
        wording,
        row,
        what=_("Survey recorded twice"),
        office=_version_words(wording, ours),
        field=_version_words(wording, theirs),
        choices=tuple(side for side in possible if possible[side]),
        moved_on=False,
        office_values=_version_row(ours)._asdict(),
        field_values=_version_row(theirs)._asdict(),
    )


def _conflict(wording: Wording, row: AnyRow, **more: Any) -> Conflict:
    return Conflict(
        id=row.id,
        kind=ConflictKind(row.kind),
        registration=wording.registration(row.vessel_id),
        actor=row.actor,
        at=wording.moment(row.at),
        file=row.file,
        table=row.table_name,
        record_id=row.row_id,
        **more,
    )


def _side(wording: Wording, row: AnyRow, values: Values | None) -> str:
    if values is None:
        return _("(removed)")
    shown = wording.values(row.table_name, _plain(row, values) or {})
    return joined(*shown.values()) or "—"


def _number_taken(wording: Wording, row: AnyRow, values: Values | None) -> str | None:
    if values is None or (row.table_name, row.part) != (vessels.name, "registration"):
        return None
    holder = select(vessels.c.id).where(vessels.c.registration_key == values["registration_key"])
    alike = same_numbers(wording.connection, vessels, [values["registration"]]).values()
    holders = wording.connection.scalars(holder).all() or [r.vessel_id for rs in alike for r in rs]
    taken = any(id != row.row_id for id in holders)
    return _("another vessel has this number") if taken else None


def _plain(row: AnyRow, values: Values | None) -> Values | None:
    hidden = BOOKKEEPING | RECORD_TYPES[MERGED_BY_NAME[row.table_name]].files
    return values and {name: value for name, value in values.items() if name not in hidden}


def _is_sealed(wording: Wording, row: AnyRow, record: Values | None) -> bool:
    column = {inspections: "id", answers: "inspection_id", photos: "inspection_id"}.get(
        MERGED_BY_NAME[row.table_name]
    )
    return bool(column and record and seal_of(wording.connection, record[column]))


def _version_row(version: Version) -> AnyRow:
    return version.draft or min(version.surveys, key=lambda row: bool(row.visit_id))


def _version_words(wording: Wording, version: Version) -> str:
    row = _version_row(version)
    if version.draft:
        return joined(_("Unfinished survey"), row.inspector, short_id(row.id))
    first = wording.values("survey", row._asdict())
    kinds = " + ".join(wording.value("survey", "kind", each.kind) for each in version.surveys)
    return joined(*(first | {"kind": kinds}).values(), short_id(row.id))
