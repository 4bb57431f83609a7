import pytest

from scheduling.model.facts import CertificateFact, DamageFact, DecisionFact
from scheduling.model.terms import DecisionKind
from tests.scheduling.records import schedule, survey
from tests.support import TODAY, day

SOUND = survey("initial", "2026-06-01")


def standing(*surveys, **facts):
    return schedule(*surveys, on=str(TODAY), **facts).standing(TODAY)


def decision(kind, on):
    return DecisionFact(day(on), DecisionKind(kind))


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"length_m": 11.99}, "exempt"),
        ({"length_m": 12}, "unknown"),
        ({}, "unknown"),
        ({"length_m": 8, "rules": "qcvn-03"}, "unknown"),
        ({"length_m": 8, "class_expiry": day("2030-01-01")}, "upcoming"),
        (
            {"length_m": 8, "certificates": [CertificateFact(day("2020-01-01"), None, TODAY)]},
            "overdue",
        ),
        ({"length_m": 8, "damages": [DamageFact(TODAY)]}, "unfit"),
    ],
)
def test_only_a_small_fishing_boat_with_no_record_is_exempt(facts, expected):
    assert standing(**facts) == expected


def test_any_survey_ends_the_exemption_but_only_from_its_day():
    assert standing(survey("occasional", "2026-12-20"), length_m=8) == "unknown"
    assert standing(survey("occasional", "2026-12-21"), length_m=8) == "exempt"


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        (survey("annual", "2026-09-30"), "unfit"),
        (survey("annual", "2026-10-01"), "unfit"),
        (survey("docking", "2026-10-01"), "upcoming"),
        (survey("occasional", "2026-10-01"), "upcoming"),
        (survey("annual", "2026-10-02", "conditional"), "upcoming"),
        (survey("docking", "2026-10-02", "failed"), "unfit"),
    ],
)
def test_a_failed_survey_leaves_the_vessel_unfit_until_a_later_one_passes(later, expected):
    assert standing(SOUND, survey("docking", "2026-10-01", "failed"), later) == expected


def test_a_decision_comes_before_damage_and_dates():
    facts = {"damages": [DamageFact(TODAY)], "decisions": [decision("suspended", "2026-01-01")]}
    assert standing(survey("initial", "2019-01-01"), **facts) == "suspended"


@pytest.mark.parametrize(
    ("surveyed", "expected"), [("2026-07-01", "upcoming"), ("2026-06-30", "withdrawn")]
)
def test_a_reinstatement_holds_only_with_a_survey_since_the_decision(surveyed, expected):
    decisions = [decision("withdrawn", "2026-07-01"), decision("reinstated", "2026-08-01")]
    assert standing(SOUND, survey("occasional", surveyed), decisions=decisions) == expected
