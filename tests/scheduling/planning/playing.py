"""Vessels to plan for, and a judge of plans that knows only `work_out` and the certificate rule."""

from dataclasses import replace
from datetime import timedelta
from functools import cache

from hypothesis import strategies as st

from scheduling.common.dates import add_months
from scheduling.counting.certificates import default_expiry, renews_certificate
from scheduling.counting.schedule import work_out
from scheduling.model.facts import CertificateFact, DamageFact, Facts, FindingFact, SurveyFact
from scheduling.model.terms import SURVEY_OBLIGATIONS, SurveyKind
from scheduling.packs import builtin_packs
from tests.support import TODAY, day

HORIZON = day("2027-12-19")
PACKS = builtin_packs()


def after(days):
    return TODAY + timedelta(days=days)


@cache
def weekdays():
    return [after(n) for n in range(400) if after(n).weekday() != 6]


def facts_of(expiry=None, certificate=None, **surveys):
    return Facts(
        class_expiry=expiry and day(expiry),
        class_expiry_entered=TODAY,
        surveys=[SurveyFact(day(done), SurveyKind(kind)) for kind, done in surveys.items()],
        certificates=[CertificateFact(day(certificate), None, TODAY)] if certificate else [],
    )


@st.composite
def vessels(draw):
    """Mostly in order, sometimes overdue, unfit or with gaps in the records."""

    def maybe(least, most, odds=4):
        return after(draw(st.integers(least, most))) if draw(st.integers(0, odds)) else None

    facts = Facts(sheathed=draw(st.booleans()), class_expiry_entered=TODAY)
    facts.class_expiry = maybe(-40, 1800) if draw(st.integers(0, 2)) else maybe(-40, 450)
    done = {"annual": maybe(-420, -1), "docking": maybe(-1000, -1), "special": maybe(-1800, -500)}
    facts.surveys = [SurveyFact(on, SurveyKind(kind)) for kind, on in done.items() if on]
    if expires := maybe(-20, 365):
        facts.certificates = [CertificateFact(expires, None, TODAY)]
    if draw(st.integers(0, 5)) == 5:
        facts.findings = [FindingFact(after(-30), after(draw(st.integers(-5, 200))), id="f")]
    if draw(st.integers(0, 9)) == 9:
        facts.damages = [DamageFact(after(-1))]
    return PACKS[draw(st.sampled_from(sorted(PACKS)))], facts


def recorded(pack, facts, on, kinds):
    """The facts once that visit has passed and has seen the findings put right."""
    facts = replace(
        facts, surveys=[*facts.surveys, *(SurveyFact(on, k) for k in kinds)], findings=[]
    )
    schedule = work_out(pack, facts)
    overdue = any(
        o.kind in SURVEY_OBLIGATIONS and o.state(on) == "overdue" for o in schedule.obligations
    )
    if facts.certificates and not overdue and any(renews_certificate(pack, k) for k in kinds):
        expires = default_expiry(pack, schedule.obligations, schedule.class_expiry, on)
        if expires >= on:
            facts.certificates = [*facts.certificates, CertificateFact(expires, on, on)]
    return facts


def first_deadline(schedule):
    return min((o.deadline for o in schedule.obligations if o.due), default=add_months(TODAY, 99))


def is_settled(schedule):
    return not schedule.unfit and all(not o.due or o.due > HORIZON for o in schedule.obligations)


def check_plan(pack, facts, visits, days):
    """Nothing goes overdue while a day was left to prevent it, and nothing is left to do."""
    for on, kinds in visits:
        schedule = work_out(pack, facts)
        assert on in days
        assert on == days[0] or (on <= first_deadline(schedule) and not schedule.unfit)
        facts = recorded(pack, facts, on, kinds)
        assert first_deadline(work_out(pack, facts)) >= on
    assert is_settled(work_out(pack, facts))
