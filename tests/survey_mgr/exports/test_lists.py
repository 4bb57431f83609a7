from datetime import datetime

import pytest

import survey_mgr as api
from survey_mgr import exports
from survey_mgr.fleet import add_vessel
from survey_mgr.surveys import record_survey, void_survey
from tests.helpers.papers import csv_rows, records_of, sheet_of

cell = datetime.fromisoformat


@pytest.fixture
def file(tmp_path):
    return tmp_path / "list.xlsx"


def test_the_due_list_has_the_lines_of_due_as_real_dates(register, file):
    api.demo.fill_with_demo(register, vessels=60)
    lines = api.due.list_due(register)
    rows = records_of(exports.export_due(register, file))
    assert len(lines) > 10
    assert [(r["Registration"], r["Deadline"].date(), r["State"], r["Phone"]) for r in rows] == [
        (line.registration, line.deadline, line.state.label, line.owner_phone) for line in lines
    ]
    assert [r["Indicative"] == "yes" for r in rows] == [line.indicative for line in lines]


def test_the_due_list_speaks_both_languages_and_warns_of_an_unlisted_unfit_vessel(
    register, tmp_path
):
    add_vessel(register, "KH-1-TS", certificate_expiry="2026-12-10")
    add_vessel(register, "KH-2-TS")
    api.decisions.report_damage(register, "KH-2-TS", "Aground")
    saved = exports.export_due(register, tmp_path / "a.csv", language="both")
    row = dict(zip(*csv_rows(saved), strict=True))
    assert row["Trạng thái / State"] == "Quá hạn / Overdue"
    assert row["Số ngày trễ / Days late"] == "10"
    assert saved.warnings[0].startswith("1 unfit vessel")


def test_the_book_has_the_periods_surveys_with_the_expiry_that_each_gave(register, file):
    owner = {"owner": "Lê An", "owner_address": "1 Bến Cá", "gear": "Câu"}
    add_vessel(register, "KH-1-TS", length_m=15.5, power_hp=400, class_expiry="2029-03-31", **owner)
    record_survey(register, "KH-1-TS", "occasional", on="2026-02-28")
    record_survey(register, "KH-1-TS", "annual", on="2026-03-01", result="failed")
    record_survey(register, "KH-1-TS", "annual", on="2026-03-31", certificate_number="C-1")
    void_survey(
        register, record_survey(register, "KH-1-TS", "docking", on="2026-03-15").id, reason="x"
    )
    record_survey(register, "KH-1-TS", "docking", on="2026-04-01")
    failed, passed = records_of(
        exports.export_book(register, file, first="1/3/2026", last="31/3/2026")
    )
    assert (failed["No."], failed["Result"], failed["Next survey due"]) == (1, "Failed", None)
    assert list(passed.values()) == [
        *(2, cell("2026-03-31"), "Lê An", "1 Bến Cá", "KH-1-TS", 294.2, 400, 15.5),
        *("Annual", "Passed", "C-1", cell("2027-03-31"), cell("2027-03-31"), "Câu"),
    ]
    assert len(records_of(exports.export_book(register, file))) == 4
    with pytest.raises(api.InvalidInput, match="the period ends"):
        exports.export_book(register, file, first="2026-04-01", last="2026-03-01")


def test_the_book_counts_no_date_from_a_later_cycle(register, file):
    add_vessel(register, "KH-1-TS", class_expiry="2029-03-31")
    record_survey(register, "KH-1-TS", "annual", on="2018-03-31")
    [row] = records_of(exports.export_book(register, file, first="2018-01-01"))
    assert row["Next survey due"] is None


@pytest.fixture
def surveyed(register):
    lengths = [11.99, 12, 14.99, 15, 19.99, 20, 24, 29.99, 30, None]
    hulls = ["wood", "wood", "steel", "composite", "aluminium", None, *["steel"] * 4]
    for number, (length, hull) in enumerate(zip(lengths, hulls, strict=True)):
        province = "Khánh Hòa" if number else "KHANH HOÀ"
        add_vessel(register, f"KH-{number}-TS", length_m=length, hull=hull, province=province)
        record_survey(register, f"KH-{number}-TS", "annual", on="2026-07-01")
    record_survey(register, "KH-1-TS", "docking", on="2026-09-30", result="failed")
    record_survey(register, "KH-1-TS", "special", on="2026-10-01")
    record_survey(register, "KH-2-TS", "special", on="2026-06-30")
    add_vessel(register, "BĐ-1-TS", length_m=16, hull="wood", province="Gia Lai")
    record_survey(register, "BĐ-1-TS", "initial", on="2026-08-01")
    return register


def test_the_quarter_is_counted_by_length_hull_and_kind(surveyed, file):
    saved = exports.export_quarterly(surveyed, file, quarter="2026-Q3", province="khanh hoa")
    assert [list(row.values())[1:] for row in records_of(saved)] == [
        ["12 to under 15 m", 3, 2, 1, 0, 0, 0, 2, 0, 1, 0, 0, 1],
        ["15 to under 20 m", 2, 0, 0, 1, 1, 0, 2, 0, 0, 0, 0, 0],
        ["20 to under 24 m", 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0],
        ["24 to under 30 m", 2, 0, 2, 0, 0, 0, 2, 0, 0, 0, 0, 0],
        ["30 m and over", 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0],
        ["Under 12 m, or not known", 2, 1, 1, 0, 0, 0, 2, 0, 0, 0, 0, 0],
    ]
    assert ("Total", None, 11, 3, 5, 1, 2, 0, 10, 0, 1, 0, 0, 1) in sheet_of(saved).values
    assert "no length on record" in saved.warnings[0]


def test_by_default_the_last_quarter_is_counted_for_each_province(surveyed, file):
    rows = records_of(exports.export_quarterly(surveyed, file, language="both"))
    assert [row["Tổng số lượt\nAll surveys"] for row in rows] == [
        0,
        1,
        0,
        0,
        0,
        0,
        3,
        2,
        1,
        2,
        1,
        2,
    ]


def test_an_empty_quarter_is_a_return_of_zeros(register, file):
    saved = exports.export_quarterly(register, file, quarter="4/2026")
    assert [row["All surveys"] for row in records_of(saved)] == [0] * 6
    assert "has not ended" in saved.warnings[0]


@pytest.mark.parametrize(
    "slip", [{"quarter": "2026-Q5"}, {"quarter": "0000-Q1"}, {"province": "X"}]
)
def test_a_slip_in_the_quarter_or_province_gives_no_return(file_register, file, slip):
    with pytest.raises(api.InvalidInput, match=next(iter(slip)).title()):
        exports.export_quarterly(file_register, file, **slip)
