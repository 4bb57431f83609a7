from dataclasses import replace
from datetime import date, timedelta

from hypothesis import given, strategies as st

from scheduling.common.dates import add_months
from scheduling.counting.schedule import work_out
from scheduling.explanations import explain
from scheduling.model import facts as f
from scheduling.model.terms import DecisionKind, ObligationKind, Result, State, SurveyKind
from scheduling.timeline import lay_out
from tests.scheduling.records import PACKS

packs = st.sampled_from(list(PACKS.values()))
# A few favoured days, so that records often share one.
days = st.dates(date(2015, 1, 1), date(2035, 1, 1)) | st.sampled_from(
    [date(2020, 2, 29), date(2024, 11, 30), date(2025, 2, 28)]
)
maybe = st.none() | days
ids = st.uuids().map(str)


def some(kind, *parts, most=3):
    return st.lists(st.builds(kind, *parts), max_size=most)


histories = st.builds(
    f.Facts,
    length_m=st.sampled_from([None, 8, 15]),
    sheathed=st.booleans(),
    class_expiry=maybe,
    class_expiry_entered=days,
    surveys=some(
        f.SurveyFact,
        days,
        st.sampled_from(SurveyKind),
        st.sampled_from(Result),
        maybe,
        maybe,
        ids,
        most=8,
    ),
    certificates=some(f.CertificateFact, days, maybe, days, st.none(), ids),
    extensions=some(f.ExtensionFact, st.sampled_from(ObligationKind), days, days, days),
    findings=some(f.FindingFact, days, maybe, maybe, st.none(), ids),
    damages=some(f.DamageFact, days, ids),
    decisions=some(f.DecisionFact, days, st.sampled_from(DecisionKind), ids),
)


def outcome(schedule):
    return [o[:4] for o in schedule.obligations], schedule.class_expiry, schedule.held


@given(packs, histories, days)
def test_the_three_dates_are_in_order_or_all_unknown(pack, facts, today):
    for o in work_out(pack, facts, today).obligations:
        assert o[1:4] == (None, None, None) or o.opens <= o.due <= o.deadline


@given(packs, histories, days, st.randoms(use_true_random=False))
def test_the_order_of_entry_changes_nothing(pack, facts, today, random):
    names = ("surveys", "certificates", "extensions", "findings", "damages", "decisions")
    shuffled = {
        name: random.sample(getattr(facts, name), len(getattr(facts, name))) for name in names
    }
    assert outcome(work_out(pack, replace(facts, **shuffled), today)) == outcome(
        work_out(pack, facts, today)
    )


@given(packs, histories, st.integers(0, 4000), st.integers(0, 4000))
def test_time_alone_clears_nothing(pack, facts, wait, longer):
    first = (facts.latest_day() or date(2020, 1, 1)) + timedelta(wait)
    second = first + timedelta(longer)
    before, after = work_out(pack, facts, first), work_out(pack, facts, second)
    assert before == after == work_out(pack, facts)
    worst_first = list(State).index
    assert all(
        worst_first(o.state(second)) <= worst_first(o.state(first)) for o in after.obligations
    )


@given(packs, days, st.randoms(use_true_random=False))
def test_anniversaries_do_not_drift_over_fifty_years(pack, built, random):
    facts = f.Facts(surveys=[f.SurveyFact(built, SurveyKind.INITIAL)])
    for year in range(1, 51):
        kind = ObligationKind.ANNUAL if year % 5 else ObligationKind.SPECIAL
        owed = work_out(pack, facts).find(kind)
        # A leap-day cycle ends on 28 February, and the next ones count from there.
        assert owed.due == add_months(built, 60).replace(year=built.year + year)
        late = random.randint(0, (owed.deadline - owed.opens).days + 60)
        facts.surveys.append(f.SurveyFact(owed.opens + timedelta(late), SurveyKind(kind.value)))


@given(packs, histories, days)
def test_every_history_can_be_explained_and_drawn(pack, facts, today):
    owed = work_out(pack, facts, today).obligations
    told = {(part.subject, part.deadline) for part in explain(pack, facts, today) if part.steps}
    assert told >= {(o.kind, o.deadline) for o in owed}
    if timeline := lay_out(pack, facts, today):
        assert all(timeline.start <= o.opens and o.deadline <= timeline.end for o in owed if o.due)
    else:
        assert not any(o.due for o in owed)
