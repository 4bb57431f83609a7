"""The reader's words for what the journal names. A name that is not here is shown as it is."""

from typing import Any

from forms.inspection import InspectionStatus, Mark
from scheduling.messages import N_, _
from scheduling.terms import DecisionKind, Hull, ObligationKind, Result, Severity, SurveyKind, Term
from survey_mgr.vessel_fields import FIELDS

OPERATIONS = {
    "appointment.book": N_("Visit booked"),
    "appointment.cancel": N_("Visit cancelled"),
    "appointment.move": N_("Visit moved"),
    "certificate.issue": N_("Certificate issued"),
    "certificate.void": N_("Certificate voided"),
    "damage.report": N_("Damage reported"),
    "damage.void": N_("Damage report voided"),
    "decision.record": N_("Decision recorded"),
    "decision.void": N_("Decision voided"),
    "demo": N_("Demo built"),
    "digest.record": N_("Weekly digest sent"),
    "extension.grant": N_("Extension granted"),
    "extension.void": N_("Extension voided"),
    "field.checkin": N_("Field file checked in"),
    "field.resolve": N_("Conflict settled"),
    "finding.close": N_("Finding closed"),
    "finding.postpone": N_("Finding postponed"),
    "finding.raise": N_("Finding raised"),
    "inspection.answer": N_("Item answered"),
    "inspection.discard": N_("Survey discarded"),
    "inspection.finish": N_("Survey signed"),
    "inspection.photo": N_("Photos changed"),
    "inspection.resume": N_("Survey resumed"),
    "inspection.start": N_("Survey started"),
    "inspection.suspend": N_("Survey put on hold"),
    "inspector.capacity": N_("Visits a day set"),
    "items.add": N_("Item file added"),
    "items.remove": N_("Item file removed"),
    "link.make": N_("Link made"),
    "link.revoke": N_("Link revoked"),
    "owner.edit": N_("Owner edited"),
    "owner.merge": N_("Owners merged"),
    "register.restore": N_("Backup restored"),
    "reminder.call": N_("Call ticked off"),
    "reminder.claim": N_("Reminder prepared"),
    "reminder.fail": N_("Reminder not sent"),
    "reminder.record": N_("Reminder sent"),
    "reminder.uncall": N_("Call taken back"),
    "rules.add": N_("Rule pack added"),
    "rules.remove": N_("Rule pack removed"),
    "settings.logo": N_("Logo changed"),
    "settings.update": N_("Settings changed"),
    "survey.import": N_("Surveys imported"),
    "survey.record": N_("Survey recorded"),
    "survey.void": N_("Survey voided"),
    "vessel.add": N_("Vessel added"),
    "vessel.edit": N_("Vessel edited"),
    "vessel.import": N_("Vessel imported"),
}

TABLES = {
    "appointment": N_("Appointment"),
    "backup": N_("Backup"),
    "bad_cell": N_("Unread cell"),
    "capacity": N_("Visits a day"),
    "certificate": N_("Certificate"),
    "check_in": N_("Field file"),
    "checklist_copy": N_("Checklist"),
    "conflict": N_("Conflict"),
    "damage": N_("Damage"),
    "decision": N_("Decision"),
    "extension": N_("Extension"),
    "finding": N_("Finding"),
    "former_registration": N_("Former registration"),
    "inspection": N_("Captured survey"),
    "inspection_answer": N_("Answer"),
    "inspection_photo": N_("Photo"),
    "inspection_seal": N_("Signed report"),
    "item_file": N_("Item file"),
    "owner": N_("Owner"),
    "postponement": N_("Postponement"),
    "rule_pack": N_("Rule pack"),
    "setting": N_("Setting"),
    "survey": N_("Survey"),
    "vessel": N_("Vessel"),
}

# Besides a vessel's own fields: those that can be changed, or whose row can be removed.
COLUMNS = {
    "address": N_("Address"),
    "cancel_reason": N_("Reason"),
    "cancelled_on": N_("Cancelled on"),
    "caption": N_("Caption"),
    "clause": N_("Clause"),
    "closed": N_("Closed on"),
    "closed_by": N_("Closed by"),
    "closing_note": N_("Note"),
    "day": N_("Date"),
    "email": N_("E-mail"),
    "expires": N_("Certificate expiry"),
    "field": N_("Column"),
    "finding": N_("Finding"),
    "fix_by": N_("Fix by"),
    "inspector": N_("Inspector"),
    "kept": N_("Kept"),
    "kinds": N_("Kind"),
    "language": N_("Language"),
    "mark": N_("Result"),
    "merged_into": N_("Merged into"),
    "name": N_("Name"),
    "note": N_("Note"),
    "opted_out": N_("No reminders"),
    "overruling": N_("Reason"),
    "owner_id": N_("Owner"),
    "phone": N_("Phone"),
    "place": N_("Place"),
    "readings": N_("Readings"),
    "severity": N_("Severity"),
    "size": N_("Size"),
    "source": N_("File"),
    "status": N_("State"),
    "suspended_on": N_("On hold from"),
    "suspension_reason": N_("Reason"),
    "text": N_("Value"),
    "thicknesses": N_("Thickness readings"),
    "value": N_("Value"),
    "visits_per_day": N_("Visits a day"),
    "void_reason": N_("Reason"),
    "voided_by": N_("Voided by"),
    "voided_on": N_("Voided on"),
}

_ACTIONS = {
    "insert": N_("Added"),
    "update": N_("Changed"),
    "delete": N_("Deleted"),
    "restore": N_("Restored"),
}
_TERMS: dict[tuple[str, str], type[Term]] = {
    ("appointment", "kinds"): SurveyKind,
    ("decision", "kind"): DecisionKind,
    ("extension", "kind"): ObligationKind,
    ("finding", "severity"): Severity,
    ("inspection", "status"): InspectionStatus,
    ("inspection_answer", "mark"): Mark,
    ("inspection_answer", "severity"): Severity,
    ("survey", "kind"): SurveyKind,
    ("survey", "result"): Result,
    ("vessel", "hull"): Hull,
}
_CODES = {
    ("status", "discarded"): N_("Discarded"),
    ("kept", "office"): N_("The office's"),
    ("kept", "field"): N_("The laptop's"),
    ("kept", "both"): N_("Both"),
    ("kept", "overtaken"): N_("The laptop's later change"),
}


def operation_label(name: str) -> str:
    return _label(OPERATIONS, name)


def table_label(name: str) -> str:
    return _label(TABLES, name)


def action_label(name: str) -> str:
    return _label(_ACTIONS, name)


def field_label(table: str, name: str) -> str:
    return FIELDS[name].label if table == "vessel" and name in FIELDS else _label(COLUMNS, name)


def code_label(table: str, name: str, value: Any) -> str | None:
    """None for a value that is no code."""
    if not isinstance(value, str):
        return None
    if (name, value) in _CODES:
        return _(_CODES[name, value])
    labels = {term.value: term.label for term in _TERMS.get((table, name), ())}
    return " + ".join(labels.get(code, code) for code in value.split("+")) if labels else None


def _label(labels: dict[str, str], name: str) -> str:
    return _(labels[name]) if name in labels else name
