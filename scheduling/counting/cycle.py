"""The class cycle: its expiry and its anniversaries."""

from collections.abc import Iterable
from datetime import date, timedelta
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from scheduling.common.dates import add_months
from scheduling.model.facts import Facts, SurveyFact
from scheduling.model.terms import Result, SurveyKind
from scheduling.packs import Pack

# How long before its due date a special survey, docking or certificate opens.
NOTICE_MONTHS = 3
RENEWING = frozenset(kind for kind in SurveyKind if kind.traits.renews_class)
_NOT_STATED = timedelta()
_ORDER_IN_A_DAY = {kind: index for index, kind in enumerate(SurveyKind)}


class Renewal(Enum):
    """What an initial or special survey did to the class expiry."""

    STATED = auto()
    HISTORY = auto()
    STARTED = auto()
    CONTINUED = auto()


class CycleStep(NamedTuple):
    survey: SurveyFact
    renewal: Renewal
    before: date | None
    expiry: date


def passed_in_order(surveys: Iterable[SurveyFact]) -> list[SurveyFact]:
    failed = Result.FAILED
    # The stated dates break ties, so that the order of entry never matters. Of two stated
    # expiries the earlier comes last, and so counts.
    return sorted(
        [s for s in surveys if s.result is not failed],
        key=lambda s: (
            s.completed,
            _ORDER_IN_A_DAY[s.kind],
            date.max - s.class_expiry if s.class_expiry else _NOT_STATED,
            s.docked or date.min,
            s.id,
        ),
    )


def cycle_steps(pack: Pack, facts: Facts, passed: list[SurveyFact]) -> list[CycleStep]:
    steps: list[CycleStep] = []
    expiry, still_stated = facts.class_expiry, facts.class_expiry is not None
    entered = facts.class_expiry_entered or date.max
    months = pack.cycle.months
    for survey in passed:
        if survey.kind not in RENEWING:
            continue
        # One survey recorded twice, as from two laptops, must not pass for an early renewal.
        if steps and steps[-1].survey[:2] == survey[:2] and not survey.class_expiry:
            continue
        before, day = expiry, survey.completed
        early = expiry is None or day < add_months(expiry, -NOTICE_MONTHS)
        if survey.class_expiry:
            renewal, expiry = Renewal.STATED, survey.class_expiry
        elif expiry and still_stated and early and day < entered:
            renewal = Renewal.HISTORY
        elif (
            expiry is None
            or early
            or survey.kind.traits.first_survey
            or add_months(expiry, months) <= day
        ):
            renewal, expiry = Renewal.STARTED, add_months(day, months)
        else:
            renewal, expiry = Renewal.CONTINUED, add_months(expiry, months)
        still_stated = renewal is Renewal.HISTORY
        steps.append(CycleStep(survey, renewal, before, expiry))
    return steps


@lru_cache(maxsize=1 << 14)
def anniversaries(expiry: date, cycle_months: int) -> tuple[date, ...]:
    """Each is counted from the expiry itself, so that one 28 February does not shift the others."""
    return tuple(add_months(expiry, -back) for back in range(cycle_months - 12, 0, -12))


def latest_believable_expiry(pack: Pack, today: date) -> date:
    """A stated class or certificate expiry past this day is a typing mistake."""
    return add_months(today, pack.cycle.months + NOTICE_MONTHS)
