"""A kind of survey does what it declares, and nothing else."""

import pytest

from scheduling.appointments import Booking, remaining_kinds
from scheduling.common.text import fold
from scheduling.counting import cycle
from scheduling.counting.certificates import renews_certificate
from scheduling.model.facts import DamageFact, DecisionFact, SurveyFact
from scheduling.model.terms import DecisionKind, Result, SurveyKind
from tests.scheduling.records import PACKS, schedule, survey
from tests.support import day

BUILT = survey("initial", "2024-03-15")
IN_THE_WINDOW = day("2025-03-10")


@pytest.fixture
def plain(monkeypatch):
    """A kind with a code and a label, and no traits."""
    kind = SurveyKind.__new_member__(SurveyKind, "plain", "Plain")
    monkeypatch.setitem(cycle._ORDER_IN_A_DAY, kind, len(SurveyKind))
    return kind


@pytest.mark.parametrize("rules", PACKS)
def test_a_kind_that_declares_nothing_moves_no_date_and_renews_no_certificate(plain, rules):
    after = schedule(BUILT, SurveyFact(IN_THE_WINDOW, plain), rules=rules)
    assert after == schedule(BUILT, rules=rules)
    assert not renews_certificate(PACKS[rules], plain)


def test_it_clears_no_damage_failure_or_suspension_but_its_own_failure(plain):
    done, before = SurveyFact(IN_THE_WINDOW, plain), day("2025-03-01")
    assert schedule(BUILT, done, damages=[DamageFact(before)]).held == "unfit"
    assert schedule(BUILT, survey("annual", "2025-03-01", "failed"), done).held == "unfit"
    decisions = [
        DecisionFact(before, DecisionKind.SUSPENDED),
        DecisionFact(day("2025-03-11"), DecisionKind.REINSTATED),
    ]
    assert schedule(BUILT, done, decisions=decisions).held == "suspended"
    failed = SurveyFact(before, plain, Result.FAILED)
    assert (schedule(BUILT, failed).held, schedule(BUILT, failed, done).held) == ("unfit", None)


def test_it_keeps_no_appointment_of_another_kind(plain):
    booking = Booking(IN_THE_WINDOW, tuple(SurveyKind), day("2025-01-01"), "a")
    left = remaining_kinds([booking], [SurveyFact(IN_THE_WINDOW, plain)], {})
    assert left == {"a": booking.kinds}
    assert not any(kind.includes(plain) for kind in SurveyKind)


@pytest.mark.parametrize("kind", SurveyKind)
def test_a_declaration_names_real_kinds_and_all_that_they_include(kind):
    for other in map(SurveyKind, kind.traits.counts_as):
        assert set(other.traits.counts_as) <= set(kind.traits.counts_as)
    assert all(word == fold(word) for word in kind.traits.also_written)
