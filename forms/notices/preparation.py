"""What an owner gets ready, in the words of calendars, reminders and notices."""

from scheduling.common.i18n import N_, _
from scheduling.model.terms import ObligationKind, show_sort

_TITLES = {
    ObligationKind.ANNUAL: N_("Annual survey"),
    ObligationKind.INTERMEDIATE: N_("Intermediate survey"),
    ObligationKind.DOCKING: N_("Docking survey"),
    ObligationKind.SPECIAL: N_("Special survey"),
    ObligationKind.CERTIFICATE: N_("Certificate renewal"),
    ObligationKind.FINDING: N_("Finding to put right"),
    ObligationKind.PAPER: N_("Paper renewal"),
}
_PREPARATIONS = {
    ObligationKind.ANNUAL: N_(
        "Have the vessel afloat with its papers on board, the engine and steering ready to run, "
        "and the life-saving, fire-fighting, signal and radio equipment laid out."
    ),
    ObligationKind.INTERMEDIATE: N_(
        "Have the papers on board, the holds and bilges clean and open, the engine and steering "
        "ready to run, and the safety equipment laid out."
    ),
    ObligationKind.DOCKING: N_(
        "Book a slipway or dock. Clean the underwater hull and leave it unpainted, with the "
        "rudder, propeller, shaft and sea valves ready to be examined."
    ),
    ObligationKind.SPECIAL: N_(
        "Book a slipway or dock. Clean the hull, holds and tanks, have the machinery ready to be "
        "opened up and run, lay out the safety equipment and bring all the vessel's papers."
    ),
    ObligationKind.CERTIFICATE: N_(
        "Ask the office for the survey that renews the certificate. Bring the present certificate "
        "and the vessel's registration papers."
    ),
    ObligationKind.FINDING: N_(
        "Put the defect right, then ask an inspector to see the repair and close the finding."
    ),
    ObligationKind.PAPER: N_(
        "Apply to the authority that issued it, then show the new one to the survey office."
    ),
}


def what_is_owed(kind: ObligationKind, sort: str | None = None) -> str:
    """The kind's name where it stands alone, with no column heading to explain it."""
    return _("Renewal: {sort}", sort=show_sort(sort)) if sort else _(_TITLES[kind])


def what_to_prepare(kind: ObligationKind) -> str:
    return _(_PREPARATIONS[kind])
