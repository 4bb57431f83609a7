import json

import pytest

import survey_mgr as api
from tests.support import CASES, day
from tests.survey_mgr.importing.lists import codes, workbook

HEAD = "registration,kind,completed,result,class_expiry,docked\n"


@pytest.fixture(autouse=True)
def fleet(request):
    for name in {"office", "any_office"} & set(request.fixturenames):
        request.getfixturevalue(name).vessels("registration,certificate_expiry\nKH-1-TS,2026-01-31")


def test_the_worked_cases_come_out_right(cli):
    cli("import", "vessels", CASES / "vessels.csv", "--strict")
    cli("import", "surveys", CASES / "surveys.csv", "--strict")
    expected = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
    keys = ("kind", "opens", "due", "deadline", "state")
    lines = cli.json("due", "--all", "--as-of", expected["as_of"])
    assert {(line["registration"], *map(line.get, keys)) for line in lines} == {
        (vessel["registration"], *map(owed.get, keys))
        for vessel in expected["vessels"]
        for owed in vessel["obligations"]
    }


def test_history_comes_in_by_office_words_once_and_issues_no_certificate(any_office):
    listed = """
        Số ĐK;Loại kiểm tra;Ngày kiểm tra;Kết quả;Đăng kiểm viên;Ghi chú
        KH-1-TS;ĐK;20/08/2024;Thỏa mãn;Võ Nam;"Vỏ tốt;
        máy tốt"
        kh1ts;Hàng năm và TĐ;03/09/2025;Đạt;;
    """
    assert any_office.surveys(listed).added == 3
    before = any_office.journal_length()
    again = any_office.surveys(listed)
    assert (again.added, again.unchanged, any_office.journal_length()) == (0, 3, before)
    status = any_office.status()
    annual, docking, special = sorted(status.surveys, key=lambda survey: survey.kind)
    assert (special.inspector, special.remarks) == ("Võ Nam", "Vỏ tốt;\nmáy tốt")
    assert (annual.visit_id, annual.result) == (docking.id, "passed")
    assert len(status.certificates) == 1


@pytest.mark.parametrize(
    ("row", "named"),
    [
        ("KH-9-TS,annual,2026-01-13", "KH-9-TS"),
        (",annual,2026-01-13", "registration is empty"),
        ("KH-1-TS,yearly-ish,2026-01-13", "yearly-ish"),
        ("KH-1-TS,annual,", "completed is empty"),
        ("KH-1-TS,annual,2026-12-21", "future"),
        ("KH-1-TS,annual,2026-01-13,so-so", "so-so"),
        ("KH-1-TS,annual,2026-01-13,", "not a pass"),
    ],
)
def test_an_unusable_row_is_skipped_and_named(office, row, named):
    listed = f"{HEAD}{row}\nKH-1-TS,docking,2026-01-14,passed"
    with pytest.raises(api.InvalidInput, match=named):
        office.surveys(listed, strict=True)
    summary = office.surveys(listed)
    [notice] = summary.warnings
    assert (summary.added, summary.skipped, notice.row) == (1, 1, 2)
    assert named in notice.message


def test_a_voided_survey_does_not_come_back_and_a_recorded_result_stays(office):
    office.surveys(HEAD + "KH-1-TS,annual,2026-01-13,passed\nKH-1-TS,docking,2026-01-12,failed")
    api.surveys.void_survey(office.register, office.status().surveys[0].id, reason="Slip")
    summary = office.surveys(
        HEAD + "KH-1-TS,annual,2026-01-13,passed\nKH-1-TS,docking,2026-01-12,passed"
    )
    assert (summary.added, codes(summary)) == (0, ["result-kept"])
    assert office.vessels("registration,last_annual\nKH-1-TS,2026-01-13").surveys_added == 0


def test_a_failure_and_its_repeat_on_one_day_both_come_in(office):
    row = "KH-1-TS,annual,2026-01-13"
    assert office.surveys(f"{HEAD}{row},failed\n{row},passed\n{row},passed").added == 2
    assert office.vessel().standing != "unfit"


def test_a_stated_expiry_is_taken_and_a_bad_one_does_not_cost_the_survey(office):
    office.surveys(HEAD + "KH-1-TS,special,2019-08-20,passed,2024-08-31,2019-08-01")
    assert office.vessel().class_expiry == day("2024-08-31")
    assert office.status().surveys[0].docked == day("2019-08-01")
    summary = office.surveys(HEAD + "KH-1-TS,special,2024-08-20,passed,2023-08-31,2024-09-01")
    assert (summary.added, codes(summary)) == (1, ["bad-cell", "bad-cell"])
    assert office.vessel().class_expiry == day("2029-08-31")
    assert {cell.field for cell in office.status().bad_cells} == {"class_expiry", "last_docking"}
    office.surveys(HEAD + "KH-1-TS,docking,2024-08-01,passed")
    assert [cell.field for cell in office.status().bad_cells] == ["class_expiry"]


def test_a_number_merged_down_over_its_surveys_belongs_to_each(office):
    rows = [["KH-1-TS", "HN", day("2025-01-13")], [None, "HN", day("2026-01-13")]]
    content = workbook(["Số ĐK", "Loại", "Ngày"], *rows, merged=["A2:A3"])
    assert office.surveys(content).added == 2


def test_an_initial_and_a_special_survey_of_one_day_are_warned_of(office):
    office.vessels("registration\nKH-1-TS\nKH-2-TS")
    summary = office.surveys("""
        registration,kind,completed
        KH-1-TS,initial,2025-03-20
        KH-2-TS,special,2025-03-20
        KH-2-TS,initial,2020-03-20
        KH-1-TS,special,2025-03-20
    """)
    assert [(n.code, n.row) for n in summary.warnings if n.row] == [("initial-and-special", 5)]
