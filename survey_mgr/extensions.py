"""Grant and void extensions."""

from db.tables.records import extensions
from scheduling.counting.extensions import check_extension
from scheduling.model.terms import ObligationKind
from scheduling.values import Receipt
from survey_mgr import entry
from survey_mgr._shared.dossier import Dossier
from survey_mgr._shared.voiding import void_record
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["grant_extension", "void_extension"]


def grant_extension(
    register: Register,
    registration: str,
    kind: str,
    *,
    until: Day,
    reference: str,
    reason: str | None = None,
    on: Day | None = None,
    by: str | None = None,
) -> Receipt:
    """Move one obligation's deadline, as far as its pack allows. `on` is the day it was granted."""
    what = entry.required(entry.read_term(ObligationKind, kind, "kind"), "kind")
    last_day = entry.required(entry.read_date(until, "until"), "until")
    paper = entry.required(entry.read_text(reference, "reference"), "reference")
    with register.writing("extension.grant") as change:
        granted = entry.read_past_date(on, "on", change.today)
        dossier = Dossier.find(change.connection, registration)
        schedule = dossier.schedule(granted)
        due = check_extension(
            dossier.pack,
            what,
            schedule.find(what),
            schedule.class_expiry,
            until=last_day,
            granted=granted,
        )
        id = change.insert(
            extensions,
            vessel_id=dossier.row.id,
            kind=what,
            due=due,
            until=last_day,
            granted=granted,
            granted_by=entry.read_text(by, "by") or change.actor,
            reference=paper,
            reason=entry.read_note(reason, "reason"),
        )
        return Receipt(id)


def void_extension(register: Register, extension_id: str, *, reason: str) -> Receipt:
    with register.writing("extension.void") as change:
        return Receipt(void_record(change, extensions, extension_id, reason).id)
