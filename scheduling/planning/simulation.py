"""Simulate future visits under the same rules as real ones."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple

from scheduling.common.dates import add_months
from scheduling.counting.certificates import default_expiry, renews_certificate
from scheduling.counting.cycle import passed_in_order
from scheduling.counting.obligations import Obligation
from scheduling.counting.schedule import Schedule, work_out
from scheduling.counting.standing import may_reinstate
from scheduling.model.facts import CertificateFact, Facts, SurveyFact
from scheduling.model.terms import SURVEY_OBLIGATIONS, ObligationKind, Standing, SurveyKind
from scheduling.packs import Pack

ONE_DAY = timedelta(days=1)
MONTHS_AHEAD = 12

Kinds = tuple[SurveyKind, ...]
Booked = tuple[date, Kinds]


class DatedObligation(NamedTuple):
    """An obligation whose dates are known."""

    kind: ObligationKind
    opens: date
    due: date
    deadline: date
    obligation: Obligation


class SimulatedVisit(NamedTuple):
    """One visit, taken to pass, with the vessel before and after it."""

    day: date
    kinds: Kinds
    cleared: tuple[DatedObligation, ...]
    before: "Forecast"
    after: "Forecast"
    booked: bool


@dataclass(frozen=True, slots=True)
class Forecast:
    """A vessel after the visits simulated so far."""

    pack: Pack
    facts: Facts
    schedule: Schedule
    owed: tuple[DatedObligation, ...]
    free_from: date
    """The first day on which the next visit can be."""
    bookings: tuple[Booked, ...]
    """Those still ahead, in order."""
    suspended: bool
    """It needs a passed survey before it can be reinstated."""

    @classmethod
    def start(
        cls, pack: Pack, facts: Facts, today: date, bookings: Iterable[Booked] = ()
    ) -> "Forecast":
        schedule = work_out(pack, facts, today)
        suspended = False
        if schedule.decision and schedule.held is Standing.SUSPENDED:
            suspended = not may_reinstate(schedule.decision, today, passed_in_order(facts.surveys))
        by_day: dict[date, set[SurveyKind]] = defaultdict(set)
        for day, kinds in bookings:
            by_day[day].update(kinds)
        ahead = tuple((day, in_order(by_day[day])) for day in sorted(by_day))
        return cls(pack, facts.until(today), schedule, _dated(schedule), today, ahead, suspended)

    @property
    def limit(self) -> date:
        """The first deadline."""
        return min((owed.deadline for owed in self.owed), default=date.max)

    @property
    def at_once(self) -> Kinds:
        """What an unfit or suspended vessel needs: the failed survey again, or an occasional."""
        kinds = [
            cause.kind if isinstance(cause, SurveyFact) else SurveyKind.OCCASIONAL
            for cause in self.schedule.unfit
        ]
        if kinds:
            return in_order(kinds)
        return (SurveyKind.OCCASIONAL,) if self.suspended else ()

    def find(self, kind: ObligationKind) -> DatedObligation | None:
        return next((owed for owed in self.owed if owed.kind is kind), None)

    def is_behind(self, day: date) -> bool:
        return self.limit < day or bool(self.at_once)

    def visit(self, day: date, kinds: Kinds, *, booked: bool = False) -> SimulatedVisit:
        facts = self._surveyed(day, kinds)
        schedule = work_out(self.pack, facts)
        if certificate := self._next_certificate(schedule, day, kinds):
            facts.certificates = [certificate]
            schedule = work_out(self.pack, facts)
        owed = _dated(schedule)
        ahead = tuple(booking for booking in self.bookings if booking[0] > day)
        after = Forecast(self.pack, facts, schedule, owed, day + ONE_DAY, ahead, False)
        cleared = tuple(old for old in self.owed if not _still_owed(old, owed))
        return SimulatedVisit(day, kinds, cleared, self, after, booked)

    def next_booked(self) -> SimulatedVisit:
        return self.visit(*self.bookings[0], booked=True)

    def _surveyed(self, day: date, kinds: Kinds) -> Facts:
        facts = self.facts
        reach = add_months(day, MONTHS_AHEAD)
        seen = {
            owed.obligation.record_id
            for owed in self.owed
            if owed.kind is ObligationKind.FINDING and owed.due < reach
        }
        return replace(
            facts,
            surveys=[*facts.surveys, *(SurveyFact(day, kind) for kind in kinds)],
            findings=[finding for finding in facts.findings if finding.id not in seen],
        )

    def _next_certificate(self, after: Schedule, day: date, kinds: Kinds) -> CertificateFact | None:
        """The certificate that recording this visit would issue, once any suspension is lifted."""
        if not after.certificate or after.unfit:
            return None
        if not any(renews_certificate(self.pack, kind) for kind in kinds):
            return None
        surveys = (o for o in after.obligations if o.kind in SURVEY_OBLIGATIONS)
        if any(o.deadline and o.deadline < day for o in surveys):
            return None
        expires = default_expiry(self.pack, after.obligations, after.class_expiry, day)
        return CertificateFact(expires, day, day) if expires >= day else None


def in_order(kinds: Iterable[SurveyKind]) -> Kinds:
    given = set(kinds)
    return tuple(kind for kind in SurveyKind if kind in given)


def last_day_ahead(today: date) -> date:
    """The last day of the 12 months that start today."""
    return add_months(today, MONTHS_AHEAD) - ONE_DAY


def _dated(schedule: Schedule) -> tuple[DatedObligation, ...]:
    return tuple(
        DatedObligation(o.kind, o.opens, o.due, o.deadline, o)
        for o in schedule.obligations
        if o.opens and o.due and o.deadline
    )


def _still_owed(old: DatedObligation, owed: tuple[DatedObligation, ...]) -> bool:
    if old.kind is ObligationKind.FINDING:
        return old in owed
    return any(new.kind is old.kind and new.due <= old.due for new in owed)
