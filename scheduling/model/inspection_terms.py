"""The fixed terms of a survey that is captured with a checklist."""

from scheduling.common.i18n import N_
from scheduling.model.terms import Term


class Mark(Term):
    SATISFACTORY = "satisfactory", N_("Satisfactory")
    DEFICIENT = "deficient", N_("Deficient")
    NOT_APPLICABLE = "not-applicable", N_("Not applicable")


class InspectionStatus(Term):
    DRAFT = "draft", N_("Draft")
    SUSPENDED = "suspended", N_("On hold")
    SIGNED = "signed", N_("Signed")
    VOIDED = "voided", N_("Voided")


class _StoredOnly(Term):
    DISCARDED = "discarded", N_("Discarded")


# A status that only the table has: the API shows no discarded draft.
DISCARDED = _StoredOnly.DISCARDED
