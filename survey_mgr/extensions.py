"""Grant and void extensions."""

from db.tables.records import extensions
from scheduling.counting.extensions import check_extension
from scheduling.model.terms import ObligationKind
from scheduling.values import Receipt
from survey_mgr import entry
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.voiding import void_record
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
    """Move one obligation's deadline later, as far as the vessel's rule pack allows.

    Args:
        register: The open register.
        registration: The vessel's registration, present or former.
        kind: The kind of obligation, such as annual, docking or special.
        until: The new deadline.
        reference: The number of the document that grants it.
        reason: Why it was granted.
        on: The day on which it was granted; today by default.
        by: Who granted it; the register's actor by default.

    Returns:
        A receipt with the extension's id.

    Raises:
        NotFound: No vessel has that registration.
        InvalidInput: A value cannot be read, a required one is blank, or `on` is in the future.
        Refused: The pack allows no such extension, the due date is unknown, the deadline had passed
            by `on`, or `until` is not after the deadline or is beyond the pack's limit.
    """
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
    """Void an extension. It stays on record, and no longer moves the deadline.

    Args:
        register: The open register.
        extension_id: The extension's whole or short id.
        reason: Why it is voided.

    Returns:
        A receipt with the extension's whole id.

    Raises:
        NotFound: The id matches no extension, or more than one.
        InvalidInput: The reason is blank or too long.
        Refused: It is already voided.
    """
    with register.writing("extension.void") as change:
        return Receipt(void_record(change, extensions, extension_id, reason).id)
