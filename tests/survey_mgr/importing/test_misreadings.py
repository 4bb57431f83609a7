"""What a row, a title or a sheet's name says against the plain reading of a column."""

from datetime import date

import pytest

from scheduling.common.errors import FileError, InvalidInput
from tests.survey_mgr.importing.files.writers import zipped
from tests.survey_mgr.importing.lists import codes, workbook

ANNUAL = "Số đăng ký,Kiểm tra hàng năm gần nhất"
HISTORY = ["Số đăng ký", "Loại kiểm tra", "Ngày kiểm tra"]
SURVEY = ["KH-1-TS", "Hàng năm", "15/01/2026"]
PAPER = [["Số đăng ký", "Hạn GCN"], ["KH-1-TS", "15/01/2027"]]
FOOD = "ĐÃ ĐƯỢC CẤP GIẤY CHỨNG NHẬN AN TOÀN THỰC PHẨM"


def csv(*parts):
    rows = (row for part in parts for row in ([[part]] if isinstance(part, str) else part))
    return "\n".join(map(",".join, rows))


def html(*parts):
    def table(rows):
        return "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in rows) + "</table>"

    return "<html>" + "".join(f"<p>{p}</p>" if isinstance(p, str) else table(p) for p in parts)


def docx(*parts):
    def line(text):
        return f"<p><r><t>{text}</t></r></p>"

    def table(rows):
        cells = ("".join(f"<tc>{line(text)}</tc>" for text in row) for row in rows)
        return "<tbl>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</tbl>"

    body = "".join(line(p) if isinstance(p, str) else table(p) for p in parts)
    return zipped(**{"word/document.xml": f"<document><body>{body}</body></document>"})


def rows_with(summary, code):
    return [notice.row for notice in summary.warnings if notice.code == code]


@pytest.mark.parametrize(
    ("heading", "passed", "other"),
    [
        ("Ghi chú", "Đổi máy", "Máy chính không đạt"),
        ("Ghi chú", "", "KĐ"),
        ("Kết quả", "Đạt", "KĐ"),
        ("Kết quả", "Đạt", ""),
        ("Kết quả", "Đạt", "Đạt?"),
        ("Kết quả", "Thỏa mãn", "Chờ sửa chữa"),
        ("KQ", "Đ", "K"),
        ("Đạt", "x", ""),
        ("Không đạt", "", "x"),
        ("KĐ", "", "x"),
    ],
)
def test_a_last_survey_that_may_have_failed_is_withheld(office, heading, passed, other):
    text = f"{ANNUAL},{heading}\nKH-1-TS,15/01/2026,{passed}\nKH-2-TS,15/01/2026,{other}"
    with pytest.raises(InvalidInput, match="KH-2-TS"):
        office.vessels(text, strict=True)
    summary = office.vessels(text)
    assert (summary.surveys_added, rows_with(summary, "bad-cell")) == (1, [3])


def test_a_title_about_failures_withholds_the_surveys_under_it(office):
    summary = office.vessels(f"DANH SÁCH TÀU KIỂM TRA KHÔNG ĐẠT\n{ANNUAL}\nKH-1-TS,15/01/2026")
    assert (summary.surveys_added, rows_with(summary, "bad-cell")) == (0, [3])
    summary = office.vessels(
        f"{ANNUAL}\nI. Tàu không đạt\nHuyện Vạn Ninh\nKH-2-TS,15/01/2026\n"
        "II. Tàu đạt\nKH-3-TS,15/01/2026"
    )
    assert (summary.surveys_added, rows_with(summary, "bad-cell")) == (1, [4])


def test_other_columns_cast_no_doubt(office):
    text = f"{ANNUAL},Nơi lắp đặt,Ghi chú\nKH-1-TS,15/01/2026,Ca bin,Đổi chủ"
    assert office.vessels(text, strict=True).surveys_added == 1


@pytest.mark.parametrize(
    "content",
    [
        workbook(**{"Không đạt": [HISTORY, SURVEY]}),
        csv([HISTORY], "I. TÀU ĐẠT", [SURVEY], "II. Tàu không đạt yêu cầu", [SURVEY]),
        docx([HISTORY, SURVEY], "Tàu không đạt", [SURVEY]),
        *(
            csv([[*HISTORY, "Ghi chú"], [*SURVEY, "Đổi máy"], [*SURVEY, remark]])
            for remark in ("Đ", "KĐ", "Không đảm bảo an toàn")
        ),
    ],
    ids=range(6),
)
def test_a_history_that_hints_at_results_is_asked_about(office, content):
    with pytest.raises(InvalidInput, match="Which column holds the result"):
        office.surveys(content)


def test_a_queried_pass_is_skipped_and_a_repeat_is_named(office):
    office.vessels("Số đăng ký\nKH-1-TS")
    rows = [[*SURVEY, result] for result in ("Đạt?", "Đạt", "Không đạt")]
    summary = office.surveys(csv([[*HISTORY, "Kết quả"], *rows]))
    assert rows_with(summary, "unusable-row") == [2]
    assert rows_with(summary, "failed-and-passed") == [4]


def test_every_survey_passed_holds_for_one_sheet(office):
    office.vessels("Số đăng ký\nKH-1-TS\nKH-2-TS")
    options = {"all_sheets": True, "mapping": {"result": ""}}
    failed = ["KH-2-TS", *SURVEY[1:], "Không đạt"]
    with pytest.raises(InvalidInput, match="first sheet only"):
        office.surveys(workbook(A=[HISTORY, SURVEY], B=[[*HISTORY, "Ghi chú"], failed]), **options)
    office.surveys(workbook(A=[HISTORY, SURVEY], B=[[*HISTORY, "Kết quả"], failed]), **options)
    assert office.vessel("KH-2-TS").standing == "unfit"
    assert office.vessel().standing != "unfit"


@pytest.mark.parametrize("write", [csv, html, docx])
@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Hạn đăng kiểm", "Hạn giấy phép"),
        ("Chủ tàu", "Thuyền trưởng"),
        ("Lmax (m)", "Lmax (ft)"),
        ("Ghi chú", "Kết quả"),
    ],
)
def test_other_headings_start_another_list(office, write, first, second):
    tables = [[["Số đăng ký", heading], ["KH-1-TS", ""]] for heading in (first, second)]
    with pytest.raises(FileError, match="row 3: another list starts"):
        office.vessels(write(*tables))


@pytest.mark.parametrize("write", [csv, html, docx])
def test_a_title_names_the_paper(office, write):
    with pytest.raises(FileError, match="another list starts"):
        office.vessels(write(PAPER, FOOD, PAPER))
    summary = office.vessels(write("TRUNG TÂM ĐĂNG KIỂM", "DANH SÁCH TÀU CÁ", FOOD, PAPER))
    assert [column.field for column in summary.columns] == ["registration", "food_safety_expiry"]


@pytest.mark.parametrize(
    ("name", "field"),
    [
        ("ATTP", "food_safety_expiry"),
        ("Giấy phép khai thác", "licence_expiry"),
        ("Cam Ranh", "certificate_expiry"),
    ],
)
def test_a_sheets_name_names_the_paper(office, name, field):
    assert office.vessels(workbook(**{name: PAPER})).columns[1].field == field


@pytest.mark.parametrize("heading", ["Loại giấy", "Nội dung"])
def test_a_row_about_another_paper_gives_no_certificate(office, heading):
    text = (
        f"Số đăng ký,Số GCN,Hạn GCN,{heading}\nKH-1-TS,A1,15/01/2027,ATKT\n"
        "KH-1-TS,G1,15/06/2027,Giấy phép khai thác\nKH-2-TS,G2,15/06/2027,Giấy phép khai thác"
    )
    with pytest.raises(InvalidInput, match="2 faults"):
        office.vessels(text, strict=True)
    summary = office.vessels(text)
    assert (summary.certificates_added, rows_with(summary, "paper-in-row")) == (1, [3, 4])
    assert office.vessel().certificate_expiry == date(2027, 1, 15)


def test_card_numbers_are_not_stored_as_phones(office):
    office.vessels(
        workbook(
            ["Số đăng ký", "Chủ tàu", "CMND", "Điện thoại"],
            ["KH-1-TS", "An", "225000111", 225000111],
            ["KH-2-TS", "Bé", "nt", "nt"],
            ["KH-3-TS", "Ca", "", 56090001234],
            ["KH-4-TS", "Du", "", 84912345678],
        )
    )
    stored = [bool(office.vessel(f"KH-{n}-TS").owner_phone) for n in range(1, 5)]
    assert stored == [False, False, False, True]


def test_no_ditto_in_a_vessels_number_or_for_nha_trang(office):
    summary = office.vessels(
        "Số đăng ký,Chủ tàu,Địa chỉ\nKH-1-TS,An,Cam Ranh\nnt,Bé,\nKH-2-TS,Ca,NT"
    )
    assert codes(summary) == ["unusable-row"]
    assert (office.vessel().owner, office.vessel("KH-2-TS").owner_address) == ("An", "NT")


@pytest.mark.parametrize(
    ("heading", "text", "unfit"),
    [
        ("Tình trạng", "Tạm cấm hoạt động", True),
        ("Tình trạng", "Không đạt - cấm hoạt động", True),
        ("Tình trạng", "Cấm hoạt động (đã gỡ)", False),
        ("Ghi chú", "Chi cục đề nghị cấm hoạt động", False),
    ],
)
def test_a_word_of_a_ban_makes_the_vessel_unfit_or_is_pointed_out(office, heading, text, unfit):
    summary = office.vessels(f"Số đăng ký,{heading}\nKH-1-TS,{text}")
    assert (office.vessel().standing == "unfit") == unfit
    assert ("forbidden" if unfit else "unread-failure") in codes(summary)


def test_a_title_about_bans_is_pointed_out(office):
    with pytest.raises(InvalidInput, match="forbidden to operate"):
        office.vessels(csv("DANH SÁCH TÀU CÁ CẤM HOẠT ĐỘNG", PAPER), strict=True)


@pytest.mark.parametrize(
    ("sort", "mapping"),
    [("Tạm thời", {}), ("Chính thức", {}), ("Loại 2", {"certificate_expiry": "Hạn GCN"})],
)
def test_a_certificates_own_form_is_no_other_paper(office, sort, mapping):
    office.vessels(f"Số đăng ký,Loại giấy,Hạn GCN\nKH-1-TS,{sort},13/01/2026", mapping=mapping)
    assert office.vessel().certificate_expiry == date(2026, 1, 13)
