"""Resolve a check-in conflict by keeping the office's value, the laptop's or both."""

from sqlalchemy import Table, select

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.journal.entries import Values, read_values
from db.queries.packs import load_packs
from db.tables import MERGED_BY_NAME
from db.tables.field import conflicts
from db.tables.fleet import owners, vessels
from db.tables.register import rule_packs
from scheduling.common.errors import EditConflict, Refused
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from scheduling.model.conflict_terms import ConflictKind, Side
from scheduling.packs import builtin_packs
from scheduling.values import Conflict, Receipt
from survey_mgr import entry
from survey_mgr._shared.records.dossier import Dossier, read_pack
from survey_mgr.certificates import state_certificate
from survey_mgr.field.conflicts import find_conflict, is_stated_certificate, versions
from survey_mgr.field.merge.certificate_merge import as_form_fields
from survey_mgr.field.merge.owner_merge import MERGED_INTO, follow_mergers
from survey_mgr.field.merge.row_aliases import merged_owners, survivor
from survey_mgr.field.merge.three_way import revised
from survey_mgr.field.standing_conflicts import settle
from survey_mgr.fleet.editing import renumber
from survey_mgr.register import Register


def resolve_conflict(
    register: Register, conflict_id: str, keep: str, *, seen: Conflict | None = None
) -> Receipt:
    """Resolve a check-in conflict by keeping the office's value, the laptop's or both.

    The laptop's value replaces only a value that the person has seen: the office's at the check-in,
    or else the one in `seen`.

    Args:
        register: The office's register.
        conflict_id: The conflict's whole or short id.
        keep: office or field (the laptop's); for a survey recorded twice, also both. For a pass
            that knew of no failure or damage: unfit, or cleared if the repair has been seen.
        seen: The conflict as it was shown to the person.

    Returns:
        A receipt with the conflict's whole id, and any warnings.

    Raises:
        NotFound: The id matches no conflict, or more than one.
        InvalidInput: `keep` is none of those words, or the laptop's value is no longer valid.
        EditConflict: The office's value has changed to one that the person has not seen.
        Refused: The conflict is already settled, `keep` is not among its `choices`, or the laptop's
            value cannot be applied, as when its record is gone or its number is taken.
    """
    side = entry.required(entry.read_term(Side, keep, "keep"), "keep")
    with register.writing("field.resolve") as change:
        row, conflict = find_conflict(change.connection, conflict_id)
        _check(conflict, side, seen)
        if conflict.kind in (ConflictKind.UNSEEN, ConflictKind.CLOCK):
            return Receipt(row.id, tuple(settle(change, row, side)))
        warnings = []
        if conflict.kind is ConflictKind.DUPLICATE:
            warnings = _keep_one(change, row, side)
        elif side is Side.FIELD:
            warnings = _take(change, row)
        # Several laptops may have raised the very same conflict, so all of those are settled.
        same = ("table_name", "row_id", "part", "office_values", "field_values")
        settled = select(conflicts).filter_by(kept=None, **{n: getattr(row, n) for n in same})
        for each in change.connection.execute(settled).all():
            change.update(conflicts, each, kept=side)
        return Receipt(row.id, tuple(warnings))


def _check(conflict: Conflict, side: Side, seen: Conflict | None) -> None:
    if side not in conflict.choices:
        if side in (Side.UNFIT, Side.CLEARED) or conflict.kind in (
            ConflictKind.UNSEEN,
            ConflictKind.CLOCK,
        ):
            why = _("That is no choice in this conflict.")
        elif conflict.kind is ConflictKind.DUPLICATE:
            why = _("That would void a survey that the other record lacks.")
        elif side is Side.BOTH:
            why = _("A field holds one value.")
        else:
            why = _("The survey is signed, and is never altered.")
        choices = ", ".join(conflict.choices)
        raise Refused(_("{why} Keep one of: {choices}.", why=why, choices=choices))
    unseen = seen.office_values != conflict.office_values if seen else conflict.moved_on
    if side is Side.FIELD and unseen and conflict.office_values != conflict.field_values:
        raise EditConflict(
            Advice.of(
                _("The office's value has changed meanwhile, to “{value}”.", value=conflict.office),
                Remedy.OVERWRITE_UNSEEN,
            )
        )


def _keep_one(change: Change, row: AnyRow, side: Side) -> list[str]:
    if side is Side.BOTH:
        return []
    ours, theirs = versions(change.connection, row)
    return theirs.drop(change, ours) if side is Side.OFFICE else ours.drop(change, theirs)


def _take(change: Change, conflict: AnyRow) -> list[str]:
    table = MERGED_BY_NAME[conflict.table_name]
    values = read_values(table, conflict.field_values)
    if values and is_stated_certificate(conflict):
        dossier = Dossier.of(change.connection, _existing(change, vessels, conflict.vessel_id))
        state_certificate(change, dossier, as_form_fields(values))
        return []
    if table is rule_packs:
        _work_out_again(change, conflict.row_id, removed=values is None)
    if values is None:
        if row := change.get(table, conflict.row_id):
            change.delete(table, row)
        return []
    if not conflict.part:
        change.put(table, values.pop("id"), **values)
        return []
    return _set(change, table, _existing(change, table, conflict.row_id), values)


def _set(change: Change, table: Table, row: AnyRow, values: Values) -> list[str]:
    warnings = []
    if table is vessels and "registration" in values:
        warnings = renumber(change, row, values["registration"])
    if table is vessels and "rules" in values:
        read_pack(values["rules"], load_packs(change.connection))
    if table is owners:
        merged = merged_owners(change.connection)
        row = _existing(change, owners, survivor(merged, row.id))
        if MERGED_INTO in values and survivor(merged, values[MERGED_INTO]) == row.id:
            return []
    change.update(table, row, **revised(row._asdict(), values))
    if values.keys() & {"owner_id", MERGED_INTO}:
        follow_mergers(change)
    return warnings


def _work_out_again(change: Change, pack: str, *, removed: bool) -> None:
    ids = change.connection.scalars(select(vessels.c.id).where(vessels.c.rules == pack)).all()
    if ids and removed and pack not in builtin_packs():
        raise Refused(
            _(
                "Vessels under {pack}: {count}. Move them to other rules first.",
                pack=pack,
                count=len(ids),
            )
        )
    change.touch(ids)


def _existing(change: Change, table: Table, id: str) -> AnyRow:
    if row := change.get(table, id):
        return row
    raise Refused(_("The office has since removed that record. Keep the office's side."))
