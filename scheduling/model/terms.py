"""The trade's fixed terms. The value is the code in JSON; `label` is the reader's word."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Self

from scheduling.common.i18n import N_, _


class Term(StrEnum):
    _message: str

    def __new__(cls, code: str, message: str = "") -> Self:
        term = str.__new__(cls, code)
        term._value_ = code
        term._message = message
        return term

    @property
    def label(self) -> str:
        return _(self._message)


def show_kinds(kinds: Iterable[Term]) -> str:
    """The surveys of one visit."""
    return " + ".join(kind.label for kind in kinds)


class SurveyKind(Term):
    """In the order in which surveys of one day count."""

    INITIAL = "initial", N_("Initial")
    DOCKING = "docking", N_("Docking")
    SPECIAL = "special", N_("Special")
    INTERMEDIATE = "intermediate", N_("Intermediate")
    ANNUAL = "annual", N_("Annual")
    OCCASIONAL = "occasional", N_("Occasional")


class Result(Term):
    PASSED = "passed", N_("Passed")
    CONDITIONAL = "conditional", N_("Conditional")
    FAILED = "failed", N_("Failed")


class ObligationKind(Term):
    ANNUAL = "annual", N_("Annual")
    INTERMEDIATE = "intermediate", N_("Intermediate")
    DOCKING = "docking", N_("Docking")
    SPECIAL = "special", N_("Special")
    CERTIFICATE = "certificate", N_("Certificate")
    FINDING = "finding", N_("Finding")


class State(Term):
    """Worst first."""

    OVERDUE = "overdue", N_("Overdue")
    GRACE = "grace", N_("In grace")
    OPEN = "open", N_("Window open")
    UPCOMING = "upcoming", N_("Upcoming")
    UNKNOWN = "unknown", N_("Unknown")


class Standing(Term):
    """In the order in which the office reads them."""

    UNFIT = "unfit", N_("Unfit")
    SUSPENDED = "suspended", N_("Suspended")
    OVERDUE = "overdue", N_("Overdue")
    GRACE = "grace", N_("In grace")
    OPEN = "open", N_("Window open")
    UPCOMING = "upcoming", N_("Upcoming")
    UNKNOWN = "unknown", N_("Unknown")
    EXEMPT = "exempt", N_("Exempt")
    LAID_UP = "laid-up", N_("Laid up")
    WITHDRAWN = "withdrawn", N_("Withdrawn")
    REMOVED = "removed", N_("Removed")


class DecisionKind(Term):
    SUSPENDED = "suspended", N_("Suspended")
    WITHDRAWN = "withdrawn", N_("Withdrawn")
    LAID_UP = "laid-up", N_("Laid up")
    REMOVED = "removed", N_("Removed")
    REINSTATED = "reinstated", N_("Reinstated")


class Basis(Term):
    """Where a figure comes from. All but TEXT are shown as indicative."""

    TEXT = "text", N_("read in the regulation")
    REPORTED = "reported", N_("reported by another source")
    ASSUMED = "assumed", N_("assumed")


class Hull(Term):
    WOOD = "wood", N_("Wood")
    STEEL = "steel", N_("Steel")
    COMPOSITE = "composite", N_("Composite")
    ALUMINIUM = "aluminium", N_("Aluminium")
    FERROCEMENT = "ferrocement", N_("Ferrocement")
    INFLATABLE = "inflatable", N_("Inflatable")
    OTHER = "other", N_("Other")


class Severity(Term):
    MINOR = "minor", N_("Minor")
    MAJOR = "major", N_("Major")
    CRITICAL = "critical", N_("Critical")


class Channel(Term):
    MAIL = "mail", N_("By e-mail")
    CALL = "call", N_("By phone")


# These vessels keep their history and leave the due lists and reminders.
OUT_OF_SERVICE = frozenset({Standing.LAID_UP, Standing.WITHDRAWN, Standing.REMOVED})
SURVEY_OBLIGATIONS = frozenset(ObligationKind) - {
    ObligationKind.CERTIFICATE,
    ObligationKind.FINDING,
}
# What `due` lists unless told otherwise.
PRESSING = (State.OVERDUE, State.GRACE, State.OPEN)
