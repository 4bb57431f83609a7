"""The reader's word for each argument and column, where it has none of its own."""

from scheduling.common.i18n import N_, _

FIELD_LABELS = {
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


def field_label(name: str) -> str:
    """A name that has no label is shown as it is."""
    return _(FIELD_LABELS[name]) if name in FIELD_LABELS else name
