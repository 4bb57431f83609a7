"""The trade's fixed terms. The value is the code in JSON; `label` is the reader's word."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, Self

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
    """Name the surveys of one visit in the reader's language.

    Args:
        kinds: The kinds of survey.

    Returns:
        Their labels, joined by +.
    """
    return " + ".join(kind.label for kind in kinds)


@dataclass(frozen=True, slots=True, kw_only=True)
class KindTraits:
    """What a passed survey of one kind does. By default it is only kept on record.

    Whatever the kind, a failed survey makes the vessel unfit, and any survey ends an exemption.
    """

    counts_as: tuple[str, ...] = ()
    """The codes of the other kinds whose work it includes, for dates and for appointments."""
    renews_class: bool = False
    """It may then state a class expiry and a docking day. A visit has one such kind at most."""
    first_survey: bool = False
    """It never continues a class cycle, and its checklist has the figures for new vessels."""
    renews_certificate: bool = False
    endorses_certificate: bool = False
    """It fills an anniversary's box on the printed certificate."""
    restores_fitness: bool = False
    """It clears earlier damage or another kind's failure, and allows a reinstatement."""
    restores_same_day: bool = False
    """It does so even on the day of the damage or failure."""
    checklist: Literal["special", "annual", "docking"] | None = None
    """The column of the built-in item files that gives its items."""
    checklist_in_text: bool = False
    """The regulations give that column for this kind. Otherwise its items are indicative."""
    picks_items: bool = False
    """The inspector picks its items from the whole list."""
    also_written: tuple[str, ...] = ()
    """What offices write besides its code and labels, in lower case and without accents."""


class SurveyKind(Term):
    """In the order in which surveys of one day count. `traits` says what each kind does."""

    traits: KindTraits

    def __new__(cls, code: str, message: str = "", traits: KindTraits | None = None) -> Self:
        kind = str.__new__(cls, code)
        kind._value_, kind._message, kind.traits = code, message, traits or KindTraits()
        return kind

    INITIAL = (
        "initial",
        N_("Initial"),
        KindTraits(
            counts_as=("special", "docking", "intermediate", "annual", "occasional"),
            renews_class=True,
            first_survey=True,
            renews_certificate=True,
            endorses_certificate=True,
            restores_fitness=True,
            checklist="special",
            checklist_in_text=True,
            also_written=("ld", "dm", "dong moi"),
        ),
    )
    DOCKING = (
        "docking",
        N_("Docking"),
        KindTraits(
            counts_as=("occasional",),
            restores_fitness=True,
            checklist="docking",
            checklist_in_text=True,
            also_written=("td", "len da", "dry dock", "drydock", "dry docking", "bottom"),
        ),
    )
    SPECIAL = (
        "special",
        N_("Special"),
        KindTraits(
            counts_as=("docking", "intermediate", "annual", "occasional"),
            renews_class=True,
            renews_certificate=True,
            endorses_certificate=True,
            restores_fitness=True,
            checklist="special",
            checklist_in_text=True,
            also_written=("dk", "dinh ki", "renewal", "class renewal"),
        ),
    )
    INTERMEDIATE = (
        "intermediate",
        N_("Intermediate"),
        KindTraits(
            counts_as=("annual", "occasional"),
            renews_certificate=True,
            endorses_certificate=True,
            restores_fitness=True,
            checklist="annual",
            also_written=("tg",),
        ),
    )
    ANNUAL = (
        "annual",
        N_("Annual"),
        KindTraits(
            counts_as=("occasional",),
            renews_certificate=True,
            endorses_certificate=True,
            restores_fitness=True,
            checklist="annual",
            checklist_in_text=True,
            also_written=("hn", "hang nam"),
        ),
    )
    OCCASIONAL = (
        "occasional",
        N_("Occasional"),
        KindTraits(
            restores_fitness=True,
            restores_same_day=True,
            picks_items=True,
            also_written=("bt",),
        ),
    )

    def includes(self, other: "SurveyKind") -> bool:
        """Whether a survey of this kind does the work of the other."""
        return other is self or other in self.traits.counts_as


def kinds_including(wanted: SurveyKind) -> frozenset[SurveyKind]:
    """The kinds that count as this one, with itself."""
    return frozenset(kind for kind in SurveyKind if kind.includes(wanted))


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
    PAPER = "paper", N_("Paper")


class PaperSort(Term):
    """The papers that are built in. An office may name others."""

    LICENCE = "licence", N_("Fishing licence")
    FOOD_SAFETY = "food-safety", N_("Food-safety certificate")


def show_sort(sort: str) -> str:
    """Name a sort of paper in the reader's language.

    Args:
        sort: A paper's `sort`.

    Returns:
        The label of a built-in sort, or the office's own name as it is.
    """
    return PaperSort(sort).label if sort in list(PaperSort) else sort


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


# These may not sail, whatever their dates.
BARRED = (Standing.UNFIT, Standing.SUSPENDED)
# These vessels keep their history and leave the due lists and reminders.
OUT_OF_SERVICE = frozenset({Standing.LAID_UP, Standing.WITHDRAWN, Standing.REMOVED})
# Papers are listed only when they are asked for.
USUAL_OBLIGATIONS = tuple(kind for kind in ObligationKind if kind is not ObligationKind.PAPER)
SURVEY_OBLIGATIONS = frozenset(USUAL_OBLIGATIONS) - {
    ObligationKind.CERTIFICATE,
    ObligationKind.FINDING,
}
# What `due` lists unless told otherwise.
PRESSING = (State.OVERDUE, State.GRACE, State.OPEN)
# What the overview shows, besides one standing.
ATTENTION, EVERYTHING = "attention", "all"
