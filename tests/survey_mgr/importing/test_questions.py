import pytest

import survey_mgr as api
from tests.support import day
from tests.survey_mgr.importing.columns.test_layouts import fault, read
from tests.survey_mgr.importing.lists import codes
from tui.display.remedies import for_command

TWO_DATES = """
    Số ĐK,Hạn đăng kiểm,Hạn đăng kiểm (mới)
    KH-1-TS,25/1/2026,25/1/2027
    KH-2-TS,25/1/2025,25/2/2027
    KH-3-TS,25/3/2027,25/1/2024
    KH-4-TS,25/1/2023,
"""


def questions(office, content, **options):
    return api.importing.preview_file(office.file(content), **options).questions


def test_two_dates_are_asked_about_with_what_each_choice_would_give(office):
    [question] = questions(office, TWO_DATES, register=office.register)
    assert (question.field, question.default) == ("certificate_expiry", 0)
    assert [(str(c.earliest), str(c.latest), c.overdue) for c in question.choices] == [
        ("2023-01-25", "2027-03-25", 3),
        ("2024-01-25", "2027-02-25", 1),
        ("2023-01-25", "2027-03-25", 1),
    ]
    [notice] = office.vessels(TWO_DATES, dry_run=True).warnings
    assert all(choice.label in notice.message for choice in question.choices)
    assert '--map "certificate_expiry=#2+#3"' in for_command(notice.message)
    later = question.choices[2].mapping
    assert questions(office, TWO_DATES, mapping=later) == ()
    assert office.vessels(TWO_DATES, mapping=later).warnings == ()
    fleet = api.fleet.list_vessels(office.register)
    assert [vessel.registration for vessel in fleet if vessel.standing == "overdue"] == ["KH-4-TS"]


def test_the_counts_need_a_day_and_the_vessels_rules(office):
    def first(content, **options):
        return questions(office, content, **options)[0].choices[0].overdue

    foreign = TWO_DATES.replace("-TS", "")
    assert (first(TWO_DATES), first(TWO_DATES, as_of="2025-06-01")) == (None, 2)
    assert first(foreign, as_of="2025-06-01") is None
    assert first(foreign, as_of="2025-06-01", rules="qcvn-03") == 2


def test_several_headings_for_a_date_mean_the_later_and_all_show_the_order(office):
    listed = "Số ĐK,A,B\nKH-1-TS,2027-01-01,02/03/2027\nKH-2-TS,2027-05-01,02/25/2027\nKH-3-TS,,?"
    rows, _notices = read(office, listed, certificate_expiry=["A", "B"])
    assert [row["certificate_expiry"] for row in rows] == [
        day("2027-02-03"),
        day("2027-05-01"),
        "!",
    ]
    with pytest.raises(api.InvalidInput, match="several columns"):
        read(office, listed, length_m=["A", "B"])
    with pytest.raises(api.InvalidInput, match="“C”: no column"):
        read(office, listed, certificate_expiry=["A", "C"])


def test_the_likely_registrations_are_offered(office):
    listed = """
        No,Vessel name,MMSI,Vessel ID,Length,Listed,Passport
        1,Sea Star,574000001,ZZ-101,14.5,2020-01-05,B1234567
        2,Gull,574000002,ZZ-102,15.5,2021-01-05,B1234568
    """
    [question] = questions(office, listed)
    assert [choice.mapping["registration"] for choice in question.choices] == ["#4", "#3"]
    with pytest.raises(api.InvalidInput, match=r"Vessel ID.*ZZ-101") as refusal:
        office.vessels(listed)
    assert '--map "registration=#4"' in for_command(str(refusal.value))


def test_thousands_are_one_question_for_the_column(office):
    listed = fault("thousands")
    assert codes(office.vessels(listed, rules="harmonised")) == ["thousands"]
    assert office.vessel("ZZ1000").tonnage is None
    with pytest.raises(api.InvalidInput, match="thousands or decimals"):
        office.vessels(listed, strict=True)
    [question] = questions(office, listed)
    picked = [read(office, listed, **choice.mapping) for choice in question.choices]
    assert [(rows[0]["tonnage"], notes) for rows, notes in picked] == [(110693, []), (110.693, [])]
