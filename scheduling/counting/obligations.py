"""The next thing of each kind that a vessel must do."""

from collections.abc import Collection, Iterable, Iterator
from datetime import date
from typing import NamedTuple

from scheduling.common.dates import add_months
from scheduling.counting.cycle import NOTICE_MONTHS, RENEWING, anniversaries
from scheduling.model.facts import ExtensionFact, Facts, PaperFact, SurveyFact
from scheduling.model.terms import (
    Basis,
    ObligationKind,
    PaperSort,
    State,
    SurveyKind,
    kinds_including,
)
from scheduling.packs import Pack, Rule

# A docking up to this long before an initial or special survey counts as that survey's docking.
DOCKING_REACH_MONTHS = 6
# Luật 55/2010 Art. 37.
_PAPER_NOTICE_MONTHS = {PaperSort.FOOD_SAFETY.value: 6}
_COUNT_AS_INTERMEDIATE = kinds_including(SurveyKind.INTERMEDIATE)
_COUNT_AS_ANNUAL = kinds_including(SurveyKind.ANNUAL)
_COUNT_AS_DOCKING = kinds_including(SurveyKind.DOCKING)


class Obligation(NamedTuple):
    """opens ≤ due ≤ deadline, or all three None when the record to count from is missing."""

    kind: ObligationKind
    opens: date | None
    due: date | None
    deadline: date | None
    basis: Basis
    clause: str
    last_done: date | None = None
    record_id: str | None = None
    """The survey counted from, or the certificate, finding or paper itself."""
    extension: ExtensionFact | None = None

    def state(self, day: date) -> State:
        return state_on(day, self.opens, self.due, self.deadline)


def state_on(day: date, opens: date | None, due: date | None, deadline: date | None) -> State:
    if opens is None or due is None or deadline is None:
        return State.UNKNOWN
    if day > deadline:
        return State.OVERDUE
    if day > due:
        return State.GRACE
    return State.OPEN if day >= opens else State.UPCOMING


def annual(pack: Pack, passed: list[SurveyFact], expiry: date | None) -> Obligation | None:
    kind, rule = ObligationKind.ANNUAL, pack.annual
    last = _latest(passed, _COUNT_AS_ANNUAL)
    if last is None:
        return _unknown(kind, rule)
    done = last.completed
    if expiry is None:
        # The anniversary is not known, so neither is the grace after it.
        due = add_months(done, 12)
        opens = add_months(due, -rule.before)
        return Obligation(kind, opens, due, due, Basis.ASSUMED, rule.clause, done, last.id)
    for due in anniversaries(expiry, pack.cycle.months):
        opens = add_months(due, -rule.before)
        if opens > done:
            deadline = add_months(due, rule.after)
            return Obligation(kind, opens, due, deadline, rule.basis, rule.clause, done, last.id)
    return None


def intermediate_window(pack: Pack, expiry: date) -> tuple[date, date, date] | None:
    if pack.intermediate is None:
        return None
    second, third = anniversaries(expiry, pack.cycle.months)[1:3]
    opens = add_months(second, -pack.intermediate.before)
    return opens, third, add_months(third, pack.intermediate.after)


def intermediate(pack: Pack, passed: list[SurveyFact], expiry: date | None) -> Obligation | None:
    kind, rule = ObligationKind.INTERMEDIATE, pack.intermediate
    if rule is None:
        return None
    last = _latest(passed, _COUNT_AS_INTERMEDIATE)
    window = intermediate_window(pack, expiry) if expiry else None
    if last is None or window is None:
        return _unknown(kind, rule)
    if last.completed >= window[0]:
        return None
    return Obligation(kind, *window, rule.basis, rule.clause, last.completed, last.id)


def docking(
    pack: Pack, passed: list[SurveyFact], expiry: date | None, sheathed: bool | None
) -> Obligation:
    kind, rule = ObligationKind.DOCKING, pack.docking
    latest = max(_dockings(passed), default=None)
    if latest is None:
        return _unknown(kind, rule)
    docked, survey_id = latest
    due = add_months(docked, rule.for_hull(sheathed))
    if expiry and docked < add_months(expiry, -NOTICE_MONTHS):
        due = min(due, expiry)
    return falling_on(due, kind, rule, docked, survey_id)


def special(pack: Pack, passed: list[SurveyFact], expiry: date | None) -> Obligation:
    if expiry is None:
        return _unknown(ObligationKind.SPECIAL, pack.cycle)
    last = _latest(passed, RENEWING)
    done, survey_id = (last.completed, last.id) if last else (None, None)
    return falling_on(expiry, ObligationKind.SPECIAL, pack.cycle, done, survey_id)


def findings(facts: Facts) -> list[Obligation]:
    postponed = {p.finding_id: p.fix_by for p in sorted(facts.postponements)}
    return [
        Obligation(
            ObligationKind.FINDING,
            min(f.raised, due),
            due,
            due,
            Basis.TEXT,
            f.clause or "",
            None,
            f.id,
        )
        for f in sorted(facts.findings, key=lambda f: (f.raised, f.id))
        if f.closed is None and (due := postponed.get(f.id, f.fix_by))
    ]


def papers(held: Iterable[PaperFact]) -> list[Obligation]:
    """The paper of each sort that expires last. Its sort stands in place of a clause.

    They are no part of a `Schedule`, as they never bear on the standing.
    """
    latest = {paper.sort.casefold(): paper for paper in sorted(held)}
    return [
        Obligation(
            ObligationKind.PAPER,
            add_months(expires, -_PAPER_NOTICE_MONTHS.get(sort, NOTICE_MONTHS)),
            expires,
            expires,
            Basis.TEXT,
            sort,
            None,
            id,
        )
        for _key, (expires, id, sort) in sorted(latest.items())
    ]


def falling_on(
    due: date, kind: ObligationKind, rule: Rule, done: date | None, record_id: str | None
) -> Obligation:
    """An obligation with notice before its day and no grace after it."""
    opens = add_months(due, -NOTICE_MONTHS)
    return Obligation(kind, opens, due, due, rule.basis, rule.clause, done, record_id)


def _dockings(passed: list[SurveyFact]) -> Iterator[tuple[date, str]]:
    previous = None
    for survey in passed:
        if survey.kind not in _COUNT_AS_DOCKING:
            continue
        day = survey.completed
        if survey.kind not in RENEWING:
            previous = day
            yield day, survey.id
        else:
            reach = add_months(day, -DOCKING_REACH_MONTHS)
            # An initial survey sorts before its own day's docking, and both give the same day.
            if survey.docked or previous is None or previous < reach:
                yield survey.docked or day, survey.id


def _latest(passed: list[SurveyFact], kinds: Collection[SurveyKind]) -> SurveyFact | None:
    for survey in reversed(passed):
        if survey.kind in kinds:
            return survey
    return None


def _unknown(kind: ObligationKind, rule: Rule) -> Obligation:
    return Obligation(kind, None, None, None, rule.basis, rule.clause)
