"""The records that dates are counted from. Voided and unfinished ones never get here.

These are named tuples because a national fleet builds a million of them at once.
"""

from collections.abc import Iterator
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


class DecisionFact(NamedTuple):
    day: date
    kind: DecisionKind
    id: str = ""
    """Ids sort by time, which orders two decisions of one day."""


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

    def until(self, day: date) -> Self:
        """The facts as they stood at the end of that day."""
        return replace(
            self,
            surveys=[s for s in self.surveys if s.completed <= day],
            certificates=[c for c in self.certificates if c.issued is None or c.issued <= day],
            extensions=[e for e in self.extensions if e.granted <= day],
            findings=[
                f._replace(closed=None) if f.closed and f.closed > day else f
                for f in self.findings
                if f.raised <= day
            ],
            postponements=[p for p in self.postponements if p.day <= day],
            damages=[d for d in self.damages if d.day <= day],
            decisions=[d for d in self.decisions if d.day <= day],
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
