"""Decisions and damage reports, which set a vessel's standing whatever its dates say."""

from datetime import date

from db.queries.lookup import find_vessel
from db.tables.records import damages, decisions
from scheduling.common.dates import show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.counting.cycle import passed_in_order
from scheduling.counting.standing import may_reinstate
from scheduling.model.terms import DecisionKind
from scheduling.values import Receipt
from survey_mgr import entry
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.unseen_records import conflict_warnings, note_entered
from survey_mgr._shared.records.voiding import void_record
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["record_decision", "report_damage", "void_damage", "void_decision"]


def record_decision(
    register: Register,
    registration: str,
    kind: str,
    *,
    reason: str,
    on: Day | None = None,
    reference: str | None = None,
    by: str | None = None,
) -> Receipt:
    """Suspend, withdraw, lay up or remove a vessel, or reinstate it after a passed survey.

    Args:
        register: The open register.
        registration: The vessel's registration, present or former.
        kind: suspended, withdrawn, laid-up, removed or reinstated.
        reason: Why it was decided.
        on: The day of the decision; today by default.
        reference: The number of the written decision.
        by: Who decided; the register's actor by default.

    Returns:
        A receipt with the decision's id.

    Raises:
        NotFound: No vessel has that registration.
        InvalidInput: A value cannot be read, the reason is blank, or `on` is in the future.
        Refused: A reinstatement has no decision to lift, or no passed survey since that decision.
    """
    what = entry.required(entry.read_term(DecisionKind, kind, "kind"), "kind")
    with register.writing("decision.record") as change:
        day = entry.read_past_date(on, "on", change.today)
        dossier = Dossier.find(change.connection, registration)
        if what is DecisionKind.REINSTATED:
            _check_reinstatement(dossier, day)
        id = change.insert(
            decisions,
            vessel_id=dossier.row.id,
            kind=what,
            day=day,
            decided_by=entry.read_text(by, "by") or change.actor,
            reason=entry.required(entry.read_note(reason, "reason"), "reason"),
            reference=entry.read_text(reference, "reference"),
        )
        note_entered(change, dossier.row.id, [id])
        return Receipt(id)


def report_damage(
    register: Register, registration: str, description: str, *, on: Day | None = None
) -> Receipt:
    """Record damage, which makes the vessel unfit from that day until a later survey passes.

    Args:
        register: The open register.
        registration: The vessel's registration, present or former.
        description: What was damaged.
        on: The day of the damage; today by default.

    Returns:
        A receipt with the report's id. It warns if a later passed survey is already on record.

    Raises:
        NotFound: No vessel has that registration.
        InvalidInput: The description is blank or too long, or `on` is no date or is in the future.
    """
    with register.writing("damage.report") as change:
        row = find_vessel(change.connection, registration)
        id = change.insert(
            damages,
            vessel_id=row.id,
            day=entry.read_past_date(on, "on", change.today),
            reported_by=change.actor,
            description=entry.required(entry.read_note(description, "description"), "description"),
        )
        note_entered(change, row.id, [id])
        if Dossier.of(change.connection, row).schedule().unfit:
            return Receipt(id, tuple(conflict_warnings(change.connection, row.id)))
        return Receipt(id, (not_unfit_warning(),))


def void_decision(register: Register, decision_id: str, *, reason: str) -> Receipt:
    """Void a decision that was recorded by mistake. It stays on record, and no longer counts.

    Args:
        register: The open register.
        decision_id: The decision's whole or short id.
        reason: Why it is voided.

    Returns:
        A receipt with the decision's whole id.

    Raises:
        NotFound: The id matches no decision, or more than one.
        InvalidInput: The reason is blank or too long.
        Refused: It is already voided.
    """
    with register.writing("decision.void") as change:
        return Receipt(void_record(change, decisions, decision_id, reason).id)


def void_damage(register: Register, damage_id: str, *, reason: str) -> Receipt:
    """Void a damage report that was made by mistake. It stays on record, and no longer counts.

    Args:
        register: The open register.
        damage_id: The report's whole or short id.
        reason: Why it is voided.

    Returns:
        A receipt with the report's whole id.

    Raises:
        NotFound: The id matches no damage report, or more than one.
        InvalidInput: The reason is blank or too long.
        Refused: It is already voided.
    """
    with register.writing("damage.void") as change:
        return Receipt(void_record(change, damages, damage_id, reason).id)


def not_unfit_warning() -> str:
    return _(
        "The vessel is not unfit: a passed survey on record counts as later than this. If it "
        "should not, check the dates, or void that survey."
    )


def _check_reinstatement(dossier: Dossier, day: date) -> None:
    decision = dossier.schedule(day).decision
    if decision is None:
        raise Refused(
            _(
                "No decision is in force for {registration} on {day}, so there is nothing to lift.",
                registration=dossier.row.registration,
                day=show_date(day),
            )
        )
    if not may_reinstate(decision, day, passed_in_order(dossier.facts.surveys)):
        raise Refused(
            _(
                "Reinstatement needs a passed survey on or after the decision of {day}. "
                "Record it first.",
                day=show_date(decision.day),
            )
        )
