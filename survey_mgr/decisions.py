"""What holds a vessel's standing whatever its dates: decisions and damage reports."""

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
from survey_mgr._shared.dossier import Dossier
from survey_mgr._shared.voiding import void_record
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
    """Suspend, withdraw, lay up or remove a vessel, or reinstate it after a passed survey."""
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
        return Receipt(id)


def report_damage(
    register: Register, registration: str, description: str, *, on: Day | None = None
) -> Receipt:
    """The vessel is unfit from that day until a later survey passes."""
    with register.writing("damage.report") as change:
        row = find_vessel(change.connection, registration)
        id = change.insert(
            damages,
            vessel_id=row.id,
            day=entry.read_past_date(on, "on", change.today),
            reported_by=change.actor,
            description=entry.required(entry.read_note(description, "description"), "description"),
        )
        if Dossier.of(change.connection, row).schedule().unfit:
            return Receipt(id)
        return Receipt(id, (not_unfit_warning(),))


def void_decision(register: Register, decision_id: str, *, reason: str) -> Receipt:
    with register.writing("decision.void") as change:
        return Receipt(void_record(change, decisions, decision_id, reason).id)


def void_damage(register: Register, damage_id: str, *, reason: str) -> Receipt:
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
