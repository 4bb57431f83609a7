import pytest

from scheduling.common.errors import Refused
from scheduling.counting.extensions import check_extension
from scheduling.model.facts import CertificateFact, ExtensionFact
from scheduling.model.terms import ObligationKind
from tests.scheduling.records import PACKS, dates, schedule, survey
from tests.support import day

INITIAL = survey("initial", "2020-06-15")


def extension(kind, due, until, granted="2020-07-01"):
    return ExtensionFact(ObligationKind(kind), day(due), day(until), day(granted))


def check(surveys, rules, kind, until, granted="2021-01-01", **facts):
    found, kind = schedule(*surveys, rules=rules, **facts), ObligationKind(kind)
    return check_extension(
        PACKS[rules],
        kind,
        found.find(kind),
        found.class_expiry,
        until=day(until),
        granted=day(granted),
    )


@pytest.mark.parametrize(
    ("surveys", "rules", "kind", "last", "too_late"),
    [
        ([INITIAL], "tcvn-7111", "docking", "2023-06-15", "2023-06-16"),
        (
            [INITIAL, survey("docking", "2020-10-01")],
            "tcvn-7111",
            "docking",
            "2023-06-15",
            "2023-06-16",
        ),
        (
            [INITIAL, survey("docking", "2020-12-15")],
            "tcvn-7111",
            "docking",
            "2023-12-15",
            "2023-12-16",
        ),
        (
            [INITIAL, survey("docking", "2022-10-01")],
            "tcvn-7111",
            "docking",
            "2025-06-15",
            "2025-06-16",
        ),
        ([survey("docking", "2020-10-01")], "tcvn-7111", "docking", "2023-10-01", "2023-10-02"),
        ([INITIAL], "tcvn-6259-8a", "special", "2025-09-13", "2025-09-14"),
        ([INITIAL], "wooden-seagoing", "special", "2025-09-13", "2025-09-14"),
        ([INITIAL], "harmonised", "special", "2025-09-15", "2025-09-16"),
    ],
)
def test_an_extension_runs_to_its_limit_and_not_a_day_more(surveys, rules, kind, last, too_late):
    assert check(surveys, rules, kind, last)
    with pytest.raises(Refused, match=f"last date allowed is {last} \\(.+\\)"):
        check(surveys, rules, kind, too_late)


@pytest.mark.parametrize(
    ("rules", "kind"),
    [
        ("tcvn-7111", "annual"),
        ("tcvn-7111", "special"),
        ("qcvn-03", "docking"),
        ("qcvn-84", "special"),
    ],
)
def test_a_kind_that_the_pack_does_not_extend_is_refused(rules, kind):
    with pytest.raises(Refused, match="allows no extension"):
        check([INITIAL], rules, kind, "2025-07-01")


def test_an_extension_is_granted_by_the_deadline_or_not_at_all():
    assert check([INITIAL], "tcvn-7111", "docking", "2023-02-01", granted="2022-12-15")
    with pytest.raises(Refused, match="had to be granted by the deadline, 2022-12-15"):
        check([INITIAL], "tcvn-7111", "docking", "2023-02-01", granted="2022-12-16")


def test_a_second_extension_is_measured_from_the_same_due_date():
    first = {"extensions": [extension("docking", "2022-12-15", "2023-03-01")]}
    assert check([INITIAL], "tcvn-7111", "docking", "2023-06-15", "2023-03-01", **first)
    with pytest.raises(Refused, match="2023-06-15"):
        check([INITIAL], "tcvn-7111", "docking", "2023-09-01", "2023-03-01", **first)
    with pytest.raises(Refused, match="already 2023-03-01"):
        check([INITIAL], "tcvn-7111", "docking", "2023-02-01", **first)


def test_an_unknown_date_cannot_be_extended():
    with pytest.raises(Refused, match="no known due date"):
        check([], "tcvn-7111", "docking", "2023-02-01")


def test_it_moves_one_deadline_from_the_day_it_is_granted():
    granted = {"extensions": [extension("docking", "2022-12-15", "2023-03-01", "2022-12-01")]}
    assert dates(schedule(INITIAL, on="2022-11-30", **granted), "docking").endswith("2022-12-15")
    assert dates(schedule(INITIAL, **granted), "docking") == "2022-09-15 2022-12-15 2023-03-01"
    docked = survey("docking", "2023-02-20")
    assert schedule(INITIAL, docked, **granted) == schedule(INITIAL, docked)


@pytest.mark.parametrize(
    ("docked", "deadline"), [("2023-06-01", "2025-09-15"), ("2022-07-10", "2025-07-10")]
)
def test_extending_a_special_carries_its_certificate_and_docking_within_the_interval(
    docked, deadline
):
    found = schedule(
        INITIAL,
        survey("docking", docked),
        rules="harmonised",
        extensions=[extension("special", "2025-06-15", "2025-09-15")],
        certificates=[CertificateFact(day("2025-06-15"), None, day("2021-01-01"))],
    )
    assert (
        dates(found, "certificate") == dates(found, "special") == "2025-03-15 2025-06-15 2025-09-15"
    )
    assert dates(found, "docking") == f"2025-03-15 2025-06-15 {deadline}"
