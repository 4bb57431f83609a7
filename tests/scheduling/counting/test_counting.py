import pytest

from scheduling.common.dates import add_months
from scheduling.model.facts import CertificateFact, FindingFact, PostponementFact
from scheduling.model.terms import ObligationKind
from tests.scheduling.records import dates, schedule, survey
from tests.support import day

INITIAL = survey("initial", "2020-06-15")


@pytest.mark.parametrize(
    ("start", "months", "expected"),
    [
        ("2026-08-31", 3, "2026-11-30"),
        ("2026-04-30", 3, "2026-07-30"),
        ("2028-02-29", -12, "2027-02-28"),
        ("2026-01-31", -1, "2025-12-31"),
    ],
)
def test_months_keep_the_day_or_take_the_last(start, months, expected):
    assert add_months(day(start), months) == day(expected)


@pytest.mark.parametrize(
    ("completed", "expiry"),
    [
        ("2025-03-14", "2030-03-14"),
        ("2025-03-15", "2030-06-15"),
        ("2030-06-14", "2030-06-15"),
        ("2030-06-15", "2035-06-15"),
    ],
    ids=["a day early", "as the window opens", "almost a cycle late", "a whole cycle late"],
)
def test_a_special_survey_runs_the_cycle_on_unless_early_or_a_cycle_late(completed, expiry):
    assert schedule(INITIAL, survey("special", completed)).class_expiry == day(expiry)


def test_an_expiry_that_the_survey_states_comes_first():
    special = survey("special", "2025-05-01", class_expiry="2029-01-31")
    found = schedule(
        special, class_expiry=day("2030-12-01"), class_expiry_entered=day("2026-01-01")
    )
    assert found.class_expiry == day("2029-01-31")


@pytest.mark.parametrize(
    ("completed", "expiry"), [("2026-01-09", "2029-08-01"), ("2026-01-10", "2031-01-10")]
)
def test_a_stated_expiry_outranks_only_surveys_before_it_was_entered(completed, expiry):
    stated = {"class_expiry": day("2029-08-01"), "class_expiry_entered": day("2026-01-10")}
    assert schedule(survey("special", completed), **stated).class_expiry == day(expiry)


def test_a_special_survey_recorded_twice_counts_once():
    special = survey("special", "2025-05-01")
    assert schedule(INITIAL, special, special).class_expiry == day("2030-06-15")


def test_a_second_initial_survey_starts_afresh_even_in_the_window():
    assert schedule(INITIAL, survey("initial", "2025-05-01")).class_expiry == day("2030-05-01")


@pytest.mark.parametrize(
    ("done", "due"), [("2021-03-14", "2021-06-15"), ("2021-03-15", "2022-06-15")]
)
def test_an_annual_counts_from_the_day_its_window_opens(done, due):
    assert dates(schedule(INITIAL, survey("annual", done)), "annual").split()[1] == due


def test_an_occasional_survey_moves_no_date():
    assert schedule(INITIAL, survey("occasional", "2021-06-01")) == schedule(INITIAL)


def test_a_survey_after_the_day_asked_about_does_not_count():
    found = schedule(INITIAL, survey("annual", "2021-06-02"), on="2021-06-01")
    assert dates(found, "annual") == "2021-03-15 2021-06-15 2021-09-15"


def test_an_expiry_alone_gives_the_special_and_leaves_the_rest_unknown():
    found = schedule(rules="harmonised", class_expiry=day("2029-08-01"))
    assert [dates(found, kind) for kind in ("annual", "intermediate", "docking")] == ["unknown"] * 3
    assert dates(found, "special") == "2029-05-01 2029-08-01 2029-08-01"
    assert found.incomplete


@pytest.mark.parametrize(
    ("done", "expected"), [("2022-03-14", "2022-03-15 2023-06-15 2023-09-15"), ("2022-03-15", None)]
)
def test_an_intermediate_counts_from_the_day_its_window_opens(done, expected):
    found = schedule(INITIAL, survey("intermediate", done), rules="harmonised")
    assert dates(found, "intermediate") == expected


@pytest.mark.parametrize(
    ("others", "stated", "due"),
    [
        ([], {}, "2027-12-01"),
        ([], {"docked": "2025-02-10"}, "2027-08-10"),
        ([survey("docking", "2024-12-01")], {}, "2027-06-01"),
        ([survey("docking", "2024-11-30")], {}, "2027-12-01"),
        ([survey("docking", "2025-01-01", "failed")], {}, "2027-12-01"),
    ],
    ids=["its own day", "as stated", "six months before", "a day more", "failed"],
)
def test_which_docking_goes_with_a_special_survey(others, stated, due):
    found = schedule(INITIAL, *others, survey("special", "2025-06-01", **stated))
    assert dates(found, "docking").split()[1] == due


@pytest.mark.parametrize(
    ("done", "due"), [("2025-03-14", "2025-06-15"), ("2025-03-15", "2027-09-15")]
)
def test_a_docking_in_the_specials_window_is_not_asked_for_again(done, due):
    assert dates(schedule(INITIAL, survey("docking", done)), "docking").split()[1] == due


@pytest.mark.parametrize(
    ("rules", "bases"),
    [
        ("tcvn-7111", "text text text"),
        ("qcvn-03", "text text text"),
        ("qcvn-84", "assumed reported reported reported"),
        ("tcvn-6259-8a", "assumed assumed assumed assumed"),
        ("wooden-seagoing", "assumed assumed assumed assumed"),
        ("harmonised", "reported reported reported reported"),
    ],
)
def test_each_obligation_has_the_basis_of_its_figure(rules, bases):
    assert [o.basis for o in schedule(INITIAL, rules=rules).obligations] == bases.split()


def test_an_annual_with_no_anniversary_is_assumed():
    assert schedule(survey("annual", "2026-02-10")).find(ObligationKind.ANNUAL).basis == "assumed"


def listed(expires, entered="2026-12-20"):
    return CertificateFact(day(expires), None, day(entered))


def issued(on, expires):
    return CertificateFact(day(expires), day(on), day(on))


@pytest.mark.parametrize(
    ("certificates", "current"),
    [
        ([listed("2027-03-01"), listed("2026-03-01", "2027-01-01")], "2027-03-01"),
        ([listed("2026-11-05"), issued("2026-12-15", "2027-12-15")], "2027-12-15"),
        ([listed("2027-06-01"), issued("2026-12-15", "2027-03-15")], "2027-03-15"),
        ([listed("2027-06-01"), issued("2026-05-20", "2027-05-20")], "2027-06-01"),
        ([listed("2030-01-01"), issued("2026-12-20", "2027-12-20")], "2027-12-20"),
        ([issued("2026-01-01", "2027-01-01"), issued("2026-02-01", "2026-05-01")], "2026-05-01"),
    ],
    ids=["older list", "back-dated survey", "provisional", "newer list", "long listed", "issued"],
)
def test_the_current_certificate_is_the_latest_issued(certificates, current):
    for order in certificates, certificates[::-1]:
        assert schedule(certificates=order).certificate.expires == day(current)


@pytest.mark.parametrize(
    ("on", "expected"),
    [
        ("2026-02-28", None),
        ("2026-03-01", "2026-03-01 2026-04-01 2026-04-01"),
        ("2026-03-20", "2026-03-01 2026-05-01 2026-05-01"),
        ("2026-04-20", None),
    ],
)
def test_a_finding_is_owed_from_its_raising_to_its_closing(on, expected):
    found = schedule(
        on=on,
        findings=[FindingFact(day("2026-03-01"), day("2026-04-01"), day("2026-04-20"), id="f")],
        postponements=[PostponementFact(day("2026-03-20"), day("2026-05-01"), "f")],
    )
    assert dates(found, "finding") == expected
