"""The records that dates are counted from. Voided and unfinished ones never get here.

These are named tuples because a national fleet builds a million of them at once.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import NamedTuple, Self

from scheduling.model.terms import DecisionKind, ObligationKind, Result, SurveyKind


class SurveyFact(NamedTuple):
    completed: date
    kind: SurveyKind
    result: Result = Result.PASSED
    class_expiry: date | None = None
    docked: date | None = None
    id: str = ""


class CertificateFact(NamedTuple):
    expires: date
    issued: date | None
    """None for one copied from a list, which gives the expiry alone."""
    entered: date
    number: str | None = None
    id: str = ""


class ExtensionFact(NamedTuple):
    kind: ObligationKind
    due: date
    until: date
    granted: date
    reference: str = ""


class FindingFact(NamedTuple):
    raised: date
    fix_by: date | None
    closed: date | None = None
    clause: str | None = None
    id: str = ""


class PostponementFact(NamedTuple):
    day: date
    fix_by: date
    finding_id: str


class DamageFact(NamedTuple):
    day: date
    id: str = ""
    listed_in: str | None = None
    """The list that forbade the vessel to operate, where that is the report."""


class PaperFact(NamedTuple):
    expires: date
    id: str
    sort: str


class DecisionFact(NamedTuple):
    day: date
    kind: DecisionKind
    id: str = ""
    """Ids sort in the order of entry, which orders two decisions of one day."""


@dataclass(slots=True)
class Facts:
    """All that one vessel's dates depend on, in any order."""

    length_m: float | None = None
    sheathed: bool | None = None
    class_expiry: date | None = None
    class_expiry_entered: date | None = None
    surveys: list[SurveyFact] = field(default_factory=list)
    certificates: list[CertificateFact] = field(default_factory=list)
    extensions: list[ExtensionFact] = field(default_factory=list)
    findings: list[FindingFact] = field(default_factory=list)
    postponements: list[PostponementFact] = field(default_factory=list)
    damages: list[DamageFact] = field(default_factory=list)
    decisions: list[DecisionFact] = field(default_factory=list)
    unseen: frozenset[tuple[str, str]] = frozenset()
    """Pairs of ids. The first record was entered without knowing of the second, which stands."""
    counts_from: Mapping[str, date] | None = None
    """By id: failures, damage and decisions that a wrong clock dated, and their day of check-in."""
    papers: tuple[PaperFact, ...] = ()

    def day_of(self, fact: SurveyFact | DamageFact | DecisionFact) -> date:
        """The day from which it counts."""
        return self.counts_from.get(fact.id, fact[0]) if self.counts_from else fact[0]

    def until(self, day: date) -> Self:
        """The facts as they stood at the end of that day."""
        return replace(
            self,
            surveys=[s for s in self.surveys if self.day_of(s) <= day],
            certificates=[c for c in self.certificates if c.issued is None or c.issued <= day],
            extensions=[e for e in self.extensions if e.granted <= day],
            findings=[
                f._replace(closed=None) if f.closed and f.closed > day else f
                for f in self.findings
                if f.raised <= day
            ],
            postponements=[p for p in self.postponements if p.day <= day],
            damages=[d for d in self.damages if self.day_of(d) <= day],
            decisions=[d for d in self.decisions if self.day_of(d) <= day],
        )

    def latest_day(self) -> date | None:
        """From this day on, `until` changes nothing."""
        return max(self._days(), default=None)

    def _days(self) -> Iterator[date]:
        for survey in self.surveys:
            yield survey.completed
        for certificate in self.certificates:
            if certificate.issued:
                yield certificate.issued
        for extension in self.extensions:
            yield extension.granted
        for finding in self.findings:
            yield max(finding.raised, finding.closed or finding.raised)
        for event in self.postponements + self.damages + self.decisions:
            yield event[0]
        if self.counts_from:
            yield from self.counts_from.values()
