from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given, settings, strategies as st

from scheduling.counting.schedule import work_out
from scheduling.model.facts import DamageFact, DecisionFact, FindingFact, SurveyFact
from scheduling.model.terms import DecisionKind, ObligationKind, Result, SurveyKind
from scheduling.planning.fewest_visits import Planner
from scheduling.planning.simulation import Forecast
from scheduling.planning.visit_warnings import remarks_on
from tests.scheduling.planning.playing import (
    HORIZON,
    PACKS,
    after,
    check_plan,
    facts_of,
    first_deadline,
    is_settled,
    recorded,
    vessels,
    weekdays,
)
from tests.support import TODAY, day

FISHING = PACKS["tcvn-7111"]
ANNUAL, DOCKING = SurveyKind.ANNUAL, SurveyKind.DOCKING


def steps(facts, pack=FISHING, days=None, booked=(), **options):
    forecast = Forecast.start(pack, facts, TODAY, booked)
    return [s for s, _need in Planner(TODAY, days or weekdays(), **options).plan(forecast)]


def plan(*arguments, **options):
    return [(str(s.day), "+".join(s.kinds)) for s in steps(*arguments, **options)]


def allowed_visits(schedule, on):
    """Any survey on any day, but no special before its window and no docking that is not owed."""
    special, docking = map(schedule.find, (ObligationKind.SPECIAL, ObligationKind.DOCKING))
    intermediate = schedule.find(ObligationKind.INTERMEDIATE)
    mains = [SurveyKind.OCCASIONAL, ANNUAL]
    mains += [SurveyKind.INTERMEDIATE] * bool(intermediate and intermediate.due)
    mains += [SurveyKind.SPECIAL] * bool(special.due and special.opens <= on)
    for main, docks in product(mains, (False, True)):
        if not docks or main is SurveyKind.SPECIAL or (docking.due and docking.due <= HORIZON):
            yield (main, DOCKING) if docks else (main,)


def can_do_in(count, pack, facts, days, grace=True, first=True):
    """Brute force: every day, with every choice of surveys."""
    schedule = work_out(pack, facts)
    if is_settled(schedule) or count == 0:
        return is_settled(schedule)
    dates = [o.deadline if grace else o.due for o in schedule.obligations if o.due]
    limit = TODAY if schedule.unfit else min(dates)
    for place, on in enumerate(days):
        if on > limit and not (first and place == 0):
            break
        for kinds in allowed_visits(schedule, on):
            then = recorded(pack, facts, on, kinds)
            if can_do_in(count - 1, pack, then, days[place + 1 :], grace, first=False):
                return True
    return False


# A day in every two or three weeks, so that brute force can try them all.
few_days = st.builds(
    lambda start, gap: [after(n) for n in range(start, 365, gap)],
    st.integers(0, 3),
    st.integers(13, 24),
)


@settings(max_examples=500)
@given(vessels(), few_days)
def test_no_plan_has_fewer_visits_or_avoids_grace_that_this_one_uses(vessel, days):
    pack, facts = vessel
    days = sorted({*days, HORIZON})
    found = steps(facts, pack, days)
    check_plan(pack, facts, [(step.day, step.kinds) for step in found], days)
    assert not found or not can_do_in(len(found) - 1, pack, facts, days)
    in_grace = any(step.day > owed.due for step in found for owed in step.cleared)
    if in_grace and all(o.due >= days[0] for o in work_out(pack, facts).obligations if o.due):
        assert not can_do_in(len(found), pack, facts, days, grace=False)


@settings(max_examples=100)
@given(vessels(), st.booleans())
def test_every_plan_meets_its_deadlines_and_needs_nothing_more_once_booked(vessel, early_docking):
    pack, facts = vessel
    visits = [(s.day, s.kinds) for s in steps(facts, pack, early_docking=early_docking)]
    check_plan(pack, facts, visits, weekdays())
    again = steps(facts, pack, booked=visits, early_docking=early_docking)
    assert [(s.day, s.kinds, s.booked) for s in again] == [(*visit, True) for visit in visits]


def test_annual_docking_and_certificate_fall_on_one_day_a_week_before_the_first_is_due():
    facts = facts_of("2029-06-15", "2027-06-10", annual="2026-06-10", docking="2025-01-20")
    [step] = steps(facts)
    assert (step.day, step.kinds) == (day("2027-06-03"), (DOCKING, ANNUAL))
    assert [owed.kind for owed in step.cleared] == ["annual", "docking", "certificate"]
    assert remarks_on(step) == ()


def test_a_docking_is_brought_forward_to_save_a_visit_and_the_cost_is_told():
    facts = facts_of("2030-03-15", "2027-03-15", annual="2026-03-15", docking="2025-05-20")
    [step] = steps(facts)
    assert (step.day, step.kinds) == (day("2027-03-08"), (DOCKING, ANNUAL))
    assert remarks_on(step) == (
        "Docking: before its window opens on 2027-08-20. It counts, but brings the next one "
        "forward, to 2029-09-08.",
    )
    assert plan(facts, early_docking=False) == [("2027-03-08", "annual"), ("2027-11-13", "docking")]


def test_a_special_survey_includes_the_docking_and_waits_for_its_window():
    facts = facts_of("2027-09-30", "2027-09-30", annual="2026-09-01", docking="2025-06-01")
    assert plan(facts) == [("2027-09-23", "special")]


def test_a_special_survey_docks_again_where_an_old_docking_would_cost_a_visit():
    facts = facts_of(
        "2027-01-31", annual="2026-01-20", intermediate="2025-01-20", docking="2026-09-01"
    )
    assert plan(facts, PACKS["qcvn-84"]) == [("2027-01-23", "docking+special")]


def test_an_intermediate_survey_includes_the_annual():
    facts = facts_of("2029-05-20", special="2024-05-20", annual="2026-05-20", docking="2026-05-20")
    [step] = steps(facts, PACKS["harmonised"])
    assert step.kinds == (SurveyKind.INTERMEDIATE,)
    assert [owed.kind for owed in step.cleared] == ["annual", "intermediate"]


def test_a_visit_for_the_certificate_before_the_annual_window_clears_no_annual():
    facts = facts_of("2029-10-15", "2027-02-20", annual="2026-10-01", docking="2026-10-01")
    first, second = steps(facts)
    assert [owed.kind for owed in first.cleared] == ["certificate"]
    assert "renews the certificate, but the survey is still due" in remarks_on(first)[0]
    assert (second.day, second.kinds) == (day("2027-10-08"), (ANNUAL,))


def test_a_late_annual_brings_the_next_one_inside_the_twelve_months():
    facts = facts_of("2029-08-10", annual="2025-08-01", docking="2026-01-01")
    assert plan(facts) == [("2026-12-21", "annual"), ("2027-08-03", "annual")]


def test_grace_is_used_only_to_save_a_visit():
    facts = facts_of("2029-03-01", annual="2026-03-01", docking="2025-01-15")
    assert plan(facts) == [("2027-02-22", "docking+annual")]
    [step] = steps(facts, early_docking=False)
    assert step.day == day("2027-04-15")
    assert remarks_on(step) == (
        "Annual: due on 2027-03-01; this day is in its grace, to 2027-06-01.",
    )


def test_an_unfit_vessel_is_visited_at_once_for_what_it_failed():
    facts = facts_of("2029-11-15", annual="2026-11-01", docking="2026-01-01")
    damaged = replace(facts, damages=[DamageFact(TODAY)])
    assert plan(damaged)[0] == ("2026-12-21", "occasional")
    facts.surveys.append(SurveyFact(day("2026-12-01"), DOCKING, Result.FAILED))
    assert plan(facts) == [("2026-12-21", "docking"), ("2027-11-08", "annual")]


def test_no_survey_is_added_merely_to_dock_a_few_days_later():
    facts = facts_of("2030-04-21", "2027-04-08", annual="2026-04-08", docking="2025-04-21")
    facts.damages.append(DamageFact(TODAY))
    assert plan(facts) == [("2026-12-21", "occasional"), ("2027-04-01", "docking+annual")]


def test_a_suspended_vessel_is_visited_at_once_unless_it_has_passed_since():
    facts = facts_of("2029-11-15", annual="2026-11-01", docking="2026-01-01")
    facts.decisions.append(DecisionFact(day("2026-11-20"), DecisionKind.SUSPENDED))
    assert plan(facts)[0] == ("2026-12-21", "occasional")
    facts.surveys.append(SurveyFact(day("2026-12-01"), SurveyKind.OCCASIONAL))
    assert plan(facts) == [("2027-11-08", "annual")]


def test_a_finding_alone_is_seen_in_an_occasional_survey_near_its_date():
    facts = facts_of("2029-11-15", annual="2026-11-01", docking="2026-01-01")
    facts.findings.append(FindingFact(day("2026-11-01"), day("2027-02-25"), id="f"))
    assert plan(facts) == [("2027-02-18", "occasional"), ("2027-11-08", "annual")]


def test_nothing_is_planned_from_dates_that_are_unknown():
    assert plan(facts_of()) == []
    assert plan(facts_of(certificate="2027-04-20")) == [("2027-04-13", "annual")]


@pytest.mark.parametrize(
    ("certificate", "booked", "expected"),
    [
        ("2027-04-20", "2027-04-01", ["2027-04-01"]),
        ("2027-04-20", "2027-05-03", ["2027-04-13", "2027-05-03"]),
        ("2026-11-01", "2027-01-12", ["2027-01-12"]),
        ("2026-11-01", "2027-06-01", ["2026-12-21", "2027-06-01"]),
    ],
)
def test_a_booking_counts_only_if_it_is_in_time_or_soon_for_an_overdue_vessel(
    certificate, booked, expected
):
    visits = plan(facts_of(certificate=certificate), booked=[(day(booked), (ANNUAL,))])
    assert [on for on, _kinds in visits] == expected


def test_a_window_with_no_working_day_gets_the_next_one_and_says_so():
    pack = replace(FISHING, annual=replace(FISHING.annual, before=0, after=0))
    [step] = steps(facts_of("2029-03-07", annual="2026-03-07", docking="2026-03-07"), pack)
    assert step.day == day("2027-03-08")
    assert remarks_on(step) == ("Annual: this day is after the deadline, 2027-03-07.",)


def test_an_office_pack_with_a_short_docking_interval_gets_each_docking():
    pack = replace(FISHING, docking=replace(FISHING.docking, months=2))
    facts = facts_of("2029-06-15", annual="2026-06-10", docking="2026-12-01")
    found = steps(facts, pack)
    check_plan(pack, facts, [(step.day, step.kinds) for step in found], weekdays())
    assert len(found) == 6
    assert first_deadline(found[-1].after.schedule) > HORIZON
