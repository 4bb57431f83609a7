"""Show and settle the conflicts that bear on a vessel's standing."""

from datetime import date

from sqlalchemy import select

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.journal.entries import Values
from db.tables import MERGED_BY_NAME, RECORD_TYPES
from db.tables.records import certificates, standing_conflicts, surveys
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.common.text import joined
from scheduling.model.conflict_terms import ConflictKind, Side
from scheduling.values import Conflict
from survey_mgr._shared.records.voiding import void_row
from survey_mgr.history.wording import Wording
from survey_mgr.surveys import void_visit


def describe(wording: Wording, row: AnyRow) -> Conflict:
    record = wording.row(row.record_table, row.record_id)
    title = wording.title(row.record_table, record, whole=True)
    if row.later_id:
        passed = wording.row(surveys.name, row.later_id)
        sides = [(wording.title(surveys.name, passed, whole=True), passed), (title, record)]
        (office, ours), (field, theirs) = sides[::-1] if row.noted_id == row.later_id else sides
        what = ConflictKind.UNSEEN.label
        choices = (Side.UNFIT, Side.CLEARED, *((Side.OFFICE, Side.FIELD) if row.noted_file else ()))
    else:
        what, ours, theirs = joined(ConflictKind.CLOCK.label, title), None, record
        office, field, choices = _choices_of_date(row, record or {})
    return Conflict(
        id=row.id,
        kind=ConflictKind(row.kind),
        registration=wording.registration(row.vessel_id),
        what=what,
        office=office,
        field=field,
        choices=choices,
        moved_on=False,
        actor=row.noted_by,
        at=wording.moment(row.noted_at),
        file=row.noted_file or "",
        table=row.record_table,
        record_id=row.record_id,
        office_values=ours,
        field_values=theirs,
    )


def settle(change: Change, row: AnyRow, side: Side) -> list[str]:
    """Settle it for every survey of the same visits. Gives the warnings."""
    wording, warnings = Wording(change.connection), []
    if row.later_id and side in (Side.OFFICE, Side.FIELD):
        keeps_the_pass = (side is Side.FIELD) == (row.noted_id == row.later_id)
        side = Side.CLEARED if keeps_the_pass else Side.UNFIT
    if side is Side.OFFICE and not row.counts_from:
        warnings += _void_misdated(change, row)
    if side is Side.UNFIT:
        c, visit = certificates.c, visit_of(wording, row.later_id)
        issued = select(c.number).where(c.survey_id == visit, c.voided_on.is_(None))
        warnings += [
            _(
                "That pass issued the certificate {number}. Void it if it must not be used.",
                number=n,
            )
            for n in change.connection.scalars(issued)
        ]

    def visits(each: AnyRow) -> list[str | None]:
        return [id and visit_of(wording, id) for id in (each.record_id, each.later_id)]

    waiting = select(standing_conflicts).filter_by(vessel_id=row.vessel_id, kept=None)
    for each in change.connection.execute(waiting).all():
        if visits(each) == visits(row):
            change.update(standing_conflicts, each, kept=side)
    return warnings


def visit_of(wording: Wording, id: str) -> str:
    """The first of the surveys that were signed with this one. Any other record is by itself."""
    survey = wording.row(surveys.name, id)
    return str(survey["visit_id"] or id) if survey else id


def _choices_of_date(row: AnyRow, record: Values) -> tuple[str, str, tuple[Side, ...]]:
    record_type = RECORD_TYPES[MERGED_BY_NAME[row.record_table]]
    field = _("Its date is right: {day}", day=show_date(record.get(record_type.day or "")))
    if row.counts_from:
        office = _("It counts from the check-in, {day}", day=show_date(row.counts_from))
        # No date after its own check-in is right, and to accept one would make the vessel fit.
        if record.get(record_type.day or "", date.min) > row.counts_from:
            return (
                office,
                _("Its date cannot be right: {day}", day=show_date(record[record_type.day or ""])),
                (Side.OFFICE,),
            )
    elif record_type.is_fact:
        office = _("Void it, to be entered again with the right date")
    else:
        return "—", field, (Side.FIELD,)
    return office, field, (Side.OFFICE, Side.FIELD)


def _void_misdated(change: Change, row: AnyRow) -> list[str]:
    table, reason = MERGED_BY_NAME[row.record_table], ConflictKind.CLOCK.label
    record = change.connection.execute(select(table).filter_by(id=row.record_id)).one()
    if table is surveys:
        return void_visit(change, record, reason)
    void_row(change, table, record, reason)
    return []
