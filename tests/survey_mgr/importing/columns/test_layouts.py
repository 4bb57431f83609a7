"""Lists as clerks build them. Each is read right, or is asked about."""

from pathlib import Path

import pytest

import survey_mgr as api
from survey_mgr.importing.reading.list_reading import read_list
from tests.support import day
from tests.survey_mgr.importing.lists import codes, workbook

FAULTS = Path(__file__).parents[3] / "faults"
SURVEY = "Số ĐK,Loại kiểm tra,Ngày kiểm tra"
ONE, TWO = "KH-1-TS,HN,15/12/2026", "KH-2-TS,HN,16/12/2026"
EXPIRY = day("2027-01-15")
FOOD = {"food_safety_expiry": day("2029-01-15")}
FOOD_NUMBERED = FOOD | {"food_safety_number": "TP-1"}
LICENCE = {"licence_expiry": day("2030-01-15")}


def fault(name):
    return (FAULTS / f"{name}.csv").read_bytes()


def read(office, content, kind="vessels", **mapping):
    """Each row's values with "!" for a bad cell, and the warnings' codes. Nothing is stored."""
    tally = read_list(office.register, office.file(content), kind, mapping, None, None, None)
    lines = map(tally.table.line, range(len(tally.table.records.numbers)))
    rows = [line.values | {fault.field: "!" for fault in line.faults} for line in lines]
    return rows, [notice.code for notice in tally.notices]


def layout(name, content, values, *notices):
    return pytest.param(content, values, list(notices), id=name)


@pytest.mark.parametrize(
    ("content", "values", "notices"),
    [
        layout(
            "two papers side by side",
            "Số ĐK,Giấy phép khai thác,,Giấy chứng nhận an toàn kỹ thuật,\n"
            ",Số,Ngày hết hạn,Số,Ngày hết hạn\nKH-1-TS,GP-1,15/01/2030,KT-1,15/01/2027",
            {"certificate_number": "KT-1", "certificate_expiry": EXPIRY}
            | LICENCE
            | {"licence_number": "GP-1"},
        ),
        layout(
            "a group over one full row of headings",
            ",,Giấy ATTP,,\nSTT,Số ĐK,Số GCN,Hạn GCN,Lmax\n1,KH-1-TS,TP-1,15/01/2029,14",
            {"length_m": 14} | FOOD_NUMBERED,
        ),
        layout(
            "cells merged down and across",
            workbook(
                ["Số ĐK", "An toàn thực phẩm", None, "Đăng kiểm", None],
                [None, "Số GCN", "Hạn GCN", "Số GCN", "Hạn GCN"],
                ["KH-1-TS", "TP-1", "15/01/2029", "KT-1", "15/01/2027"],
                merged=["A1:A2", "B1:C1", "D1:E1"],
            ),
            {"certificate_number": "KT-1", "certificate_expiry": EXPIRY} | FOOD_NUMBERED,
        ),
        layout(
            "three tiers",
            "Số ĐK,Giấy tờ,,,\n,ATTP,,ATKT,\n,Số GCN,Hạn GCN,Số,Ngày hết hạn\n"
            "KH-1-TS,TP-1,15/01/2029,KT-1,15/01/2027",
            {"certificate_number": "KT-1", "certificate_expiry": EXPIRY} | FOOD_NUMBERED,
        ),
        layout(
            "papers under the expiry",
            "Số ĐK,Ngày hết hạn,,\n,Giấy phép,Đăng kiểm,ATTP\n"
            "KH-1-TS,15/01/2030,15/01/2027,15/01/2029",
            {"certificate_expiry": EXPIRY} | LICENCE | FOOD,
        ),
        layout(
            "a paper in brackets",
            "Số ĐK,Hạn GCN (ATTP),Hạn GCN (ATKT)\nKH-1-TS,15/01/2029,15/01/2027",
            {"certificate_expiry": EXPIRY} | FOOD,
        ),
        layout(
            "a paper in the column before",
            "Số ĐK,Số GCN ATTP,Ngày cấp,Hạn GCN\nKH-1-TS,TP-1,15/01/2026,15/01/2029",
            FOOD_NUMBERED,
            "paper-assumed",
        ),
        layout(
            "a paper in the title",
            "DANH SÁCH TÀU ĐƯỢC CẤP GIẤY AN TOÀN THỰC PHẨM\n\nSố ĐK,Hạn GCN\nKH-1-TS,15/01/2029",
            FOOD,
            "paper-assumed",
        ),
        layout(
            "a title in the middle, right above the headings",
            ",DANH SÁCH TÀU CÁ NĂM 2026,\nSố ĐK,Chủ tàu,Hạn GCN\nKH-1-TS,Lê Ba,15/01/2027",
            {"owner": "Lê Ba", "certificate_expiry": EXPIRY},
        ),
        layout(
            "a group that is not understood",
            "Số ĐK,Hồ sơ vay vốn,\n,Số GCN,Hạn GCN\nKH-1-TS,V-1,15/01/2029",
            {},
            *["unplaced"] * 2,
        ),
        layout(
            "an extension beside the expiry",
            "Số ĐK,Hạn đăng kiểm (gia hạn),Hạn đăng kiểm\nKH-1-TS,15/04/2027,15/01/2027",
            {"certificate_expiry": EXPIRY},
            "unplaced",
        ),
        layout(
            "the master before the owner",
            "Số ĐK,Thuyền trưởng,,Chủ tàu,\n,Họ và tên,Địa chỉ,Họ và tên,Địa chỉ\n"
            "KH-1-TS,Võ Tư,Đá Bạc,Lê Ba,Hòn Rớ",
            {"owner": "Lê Ba", "owner_address": "Hòn Rớ"},
        ),
        layout(
            "a phone after the master's name",
            "Số ĐK,Chủ tàu,Thuyền trưởng,Điện thoại\nKH-1-TS,Lê Ba,Võ Tư,0900000001",
            {"owner": "Lê Ba"},
            "other-subject",
        ),
        layout(
            "a wife's phone",
            "Số ĐK,Chủ tàu,Điện thoại (vợ)\nKH-1-TS,Lê Ba,0900000001",
            {"owner": "Lê Ba"},
            "other-subject",
        ),
        layout("a name in two", "Số ĐK,Họ đệm,Tên\nKH-1-TS,Lê Văn,Ba", {"owner": "Lê Văn Ba"}),
        layout(
            "a name in three, under the owner",
            "Số ĐK,Tên tàu,Chủ tàu,,\n,,Họ,Tên đệm,Tên\nKH-1-TS,Sao,Lê,Văn,Ba",
            {"name": "Sao", "owner": "Lê Văn Ba"},
        ),
        layout(
            "one heading over both halves of a name",
            "Số ĐK,Họ và tên,,Lmax\nKH-1-TS,Lê Văn,Ba,14",
            {"owner": "Lê Văn Ba", "length_m": 14},
            "name-joined",
        ),
        *(
            layout(
                f"{word} after a whole name",
                f"Số ĐK,Chủ tàu,\nKH-1-TS,Lê Văn An,{word}",
                {"owner": "Lê Văn An"},
            )
            for word in ("Nam", "x", "bán", "Chết")
        ),
        layout(
            "columns past an identity card",
            "Số ĐK,CCCD,,,\n,Số,Ngày cấp,Hạn đăng kiểm,Chủ tàu\n"
            "KH-1-TS,056090001234,15/01/2020,15/01/2027,Lê Ba",
            {"certificate_expiry": EXPIRY, "owner": "Lê Ba"},
        ),
        layout(
            "two people's identity cards",
            "Số ĐK,Lmax,CCCD,\n,,Thuyền trưởng,Chủ tàu\nKH-1-TS,14,056090001234,056090001235",
            {"length_m": 14},
        ),
        layout(
            "the certificate after a licence's expiry",
            "Registration,Licence expiry,Certificate expiry\nKH-1-TS,15/01/2030,15/01/2027",
            {"certificate_expiry": EXPIRY} | LICENCE,
        ),
        layout(
            "a numbered certificate after a licence's expiry",
            "Số ĐK,Hạn giấy phép khai thác,Số GCN,Hạn GCN\nKH-1-TS,15/01/2030,KT-1,15/01/2027",
            {"certificate_number": "KT-1", "certificate_expiry": EXPIRY} | LICENCE,
        ),
        *(
            layout(
                f"{size} and {papers}",
                f"Số ĐK,{size},{papers},\n,Lmax (m),Hạn đăng kiểm,Hạn giấy phép\n"
                "KH-1-TS,14,15/01/2027,15/01/2030",
                {"length_m": 14, "certificate_expiry": EXPIRY} | LICENCE,
            )
            for size, papers in (
                ("Thông số kỹ thuật cơ bản", "Tình trạng pháp lý"),
                ("Các thông số chủ yếu của tàu", "Thời hạn giấy tờ"),
                ("Đặc tính kỹ thuật", "Hồ sơ pháp lý"),
            )
        ),
        layout(
            "a mark for feet",
            "Reg No,Length ('),Beam [′],Depth (\")\nKH-1-TS,50,10,70",
            {"length_m": 15.24, "breadth_m": 3.05},
            *["length-unit"] * 2,
            "unplaced",
        ),
        layout("two units", "Reg No,Length (m/ft)\nKH-1-TS,38", {}, "two-units"),
        layout(
            "two units, and a column that says which",
            "Reg No,Length (m/ft),Unit\nKH-1-TS,50,ft",
            {"length_m": 15.24},
        ),
        layout("notes and states", "Số ĐK,Ghi chú,Tình trạng,Báo cáo\nKH-1-TS,a,b,c", {}),
        layout(
            "the days on which surveys are due",
            "Số ĐK,Hạn lên đà,Hạn kiểm tra hàng năm\nKH-1-TS,15/01/2027,15/01/2027",
            {},
            *["due-date"] * 2,
        ),
        layout(
            "an extension in a column of its own",
            "Số ĐK,Hạn đăng kiểm,Gia hạn đến\nKH-1-TS,15/01/2027,15/04/2027",
            {"certificate_expiry": EXPIRY},
            "unread-expiry",
        ),
        *(
            layout(
                f"a phone after {person}",
                f"Số ĐK,Chủ tàu,{person},Điện thoại\nKH-1-TS,Lê Ba,Võ Tư,0900000001",
                {"owner": "Lê Ba"},
                "other-subject",
            )
            for person in ("Vợ/chồng", "Vợ", "Cán bộ phụ trách")
        ),
        layout(
            "net tons", "Reg No,Tonnage,Tonnage type\nKH-1-TS,30,NT", {}, "net-tonnage", "unplaced"
        ),
        layout("gross tons", "Reg No,Tonnage,Tonnage type\nKH-1-TS,30,GT", {"tonnage": 30}),
        layout(
            "an address in parts",
            "Số ĐK,Địa chỉ,,\n,Thôn,Xã,Huyện\nKH-1-TS,Đông,Vạn Thọ,Vạn Ninh",
            {"owner_address": "Đông, Vạn Thọ, Vạn Ninh"},
        ),
        layout(
            "the seller before the buyer",
            "Số ĐK cũ,Số ĐK mới,Chủ cũ,Địa chỉ,Chủ mới,Địa chỉ\nKH-9-TS,KH-1-TS,Tư,A,Ba,B",
            {"owner": "Ba", "owner_address": "B"},
        ),
        layout(
            "one column to each paper",
            "Số ĐK,Giấy ATTP,Giấy ATKT\n,Hạn GCN,Hạn GCN\nKH-1-TS,15/01/2029,15/01/2027",
            {"certificate_expiry": EXPIRY} | FOOD,
        ),
        layout(
            "a radio licence", "Số ĐK,Hạn giấy phép tần số\nKH-1-TS,15/01/2030", {}, "other-paper"
        ),
        layout(
            "an expiry beside a radio licence",
            "Số ĐK,Radio licence,Expiry\nKH-1-TS,R-1,15/01/2030",
            {},
            "other-paper",
        ),
        layout(
            "the day on which a licence takes effect",
            "Số ĐK,Ngày hiệu lực giấy phép,Hạn giấy phép\nKH-1-TS,15/01/2025,15/01/2030",
            LICENCE,
            "other-paper",
        ),
        layout("a wrapped heading", "Số ĐK,Hạn đăng kiểm\n,cũ\nKH-1-TS,15/01/2020", {}, "unplaced"),
        layout("a person under a bare Tên", "Số ĐK,Tên\nKH-1-TS,Lê Văn Ba", {}, "unplaced"),
        layout(
            "an English name, family first",
            "Reg No,Owner surname,Owner first name\nKH-1-TS,Lee,Ann",
            {"owner": "Ann Lee"},
        ),
        layout(
            "dimensions under a group, with a row of units",
            "Số ĐK,Kích thước chính,,,,Máy chính\n,L,B,D,d,Công suất\n,m,m,m,m,kW\n"
            "KH-1-TS,14,4,2,1,66",
            {"length_m": 14, "breadth_m": 4, "depth_m": 2, "draught_m": 1, "power_kw": 66},
        ),
        layout(
            "the net's length",
            "Số ĐK,Lưới,\n,Chiều dài,Chiều cao\nKH-1-TS,300,12",
            {},
            *["unplaced"] * 2,
        ),
        layout(
            "one engine before the total",
            "Số ĐK,Công suất (CV),Tổng công suất (CV)\nKH-1-TS,45,90",
            {"power_hp": 66.195},
        ),
        layout(
            "a unit beside the power",
            "Số ĐK,Công suất,ĐVT\nKH-1-TS,66,kW",
            {"power_hp": 66},
        ),
        layout(
            "a company beside the length",
            "Số ĐK,Lmax,Đơn vị\nKH-1-TS,14,HTX Hòn Rớ",
            {"length_m": 14},
        ),
        layout(
            "one unit for all dimensions",
            "Reg No,Length,Beam,Draft (m),Units\nKH-1-TS,50,10,2,feet",
            {"length_m": 15.24, "breadth_m": 3.05, "draught_m": 2},
        ),
        layout(
            "units that are unknown or blank",
            "Reg No,Length,Length unit,Beam,Beam unit\nKH-1-TS,10,fathoms,3,",
            {"length_m": "!", "breadth_m": "!"},
        ),
        layout(
            "feet in the heading",
            "Reg No,LOA (ft),Engine (BHP)\nKH-1-TS,50,90",
            {"length_m": 15.24, "power_hp": 66.195},
            "length-unit",
        ),
        layout(
            "feet in a note",
            "Đơn vị tính: feet\nSố ĐK,Chiều dài\nKH-1-TS,50",
            {"length_m": 15.24},
            "length-unit",
        ),
        layout("a unit that is not known", "Số ĐK,Chiều dài (sải)\nKH-1-TS,9", {}, "unplaced"),
        layout("a ditto with nothing above", "Số ĐK,Chủ tàu\nKH-1-TS,nt", {"owner": "!"}),
        layout(
            "a failure beside the last survey",
            "Số ĐK,Định kỳ gần nhất,Hàng năm gần nhất,Kết quả\n"
            "KH-1-TS,15/01/2025,15/01/2026,Không đạt",
            {"last_special": day("2025-01-15"), "last_annual": "!"},
            "unread-failure",
        ),
        layout(
            "a foreign list",
            "NatRegNo,Name of fishing vessel,Length OA (M),vessel_breadth_m,Gross Tons (GT),"
            "EnginePowerKW\nKH-1-TS,Sao,14,4,20,66",
            {"name": "Sao", "length_m": 14, "breadth_m": 4, "tonnage": 20, "power_kw": 66},
        ),
    ],
)
def test_a_list_of_vessels(office, content, values, notices):
    assert read(office, content) == ([{"registration": "KH-1-TS"} | values], notices)


@pytest.mark.parametrize(
    ("headings", "first", "second", "results"),
    [
        ("Tình trạng", "Đạt", "Chưa đạt", ["passed", "failed"]),
        ("", "Thỏa mãn", "KHÔNG ĐẠT", ["passed", "failed"]),
        ("Kết quả (Đạt/Không đạt)", "Đạt", "", ["passed", "!"]),
        ("CCCD,,\n,,,Số,Ngày cấp,Kết quả", "1,,Đạt", "2,,Không đạt", ["passed", "failed"]),
        ("Đạt,Không đạt", "✓,", ",X", ["passed", "failed"]),
        ("Đạt,Không đạt", "x,x", ",", ["!", "!"]),
        ("Đạt yêu cầu", "x", "", ["passed", "!"]),
        ("Đạt yêu cầu", "Có", "Không", ["passed", "failed"]),
        ("Đạt yêu cầu,\n,,,Có,Không", "x,", ",x", ["passed", "failed"]),
        ("Kết luận,,\n,,,Đạt,Hạn chế,Cấm hoạt động", "0,1,0", "0,0,1", ["conditional", "failed"]),
    ],
)
def test_results_are_found_by_their_cells_and_ticks(office, headings, first, second, results):
    rows, _notices = read(office, f"{SURVEY},{headings}\n{ONE},{first}\n{TWO},{second}", "surveys")
    assert [row["result"] for row in rows] == results


@pytest.mark.parametrize(
    ("headings", "first", "second"),
    [
        ("Vỏ,Máy", "Đạt,Đạt", "Đạt,Không đạt"),
        ("Kết quả,Máy", "Đạt,Đạt", "Đạt,Không đạt"),
        ("Vỏ,,Máy,\n,,,Đạt,Không đạt,Đạt,Không đạt", "x,,x,", "x,,,x"),
    ],
)
def test_several_results_are_asked_about(office, headings, first, second):
    listed = f"{SURVEY},{headings}\n{ONE},{first}\n{TWO},{second}"
    with pytest.raises(api.InvalidInput, match="Which column holds the result"):
        read(office, listed, "surveys")
    [question] = api.importing.preview_file(office.file(listed)).questions
    [worst] = [choice for choice in question.choices if "worst" in choice.label]
    rows, _notices = read(office, listed, "surveys", **worst.mapping)
    assert [row["result"] for row in rows] == ["passed", "failed"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Ghi chú", "Máy không đạt"), ("Trạng thái", "Chờ sửa"), ("KĐ", "✓")],
)
def test_a_pass_is_assumed_only_when_nothing_looks_like_a_result(office, heading, cell):
    listed = f"{SURVEY},{heading}\n" + f"{ONE},\n" * 250 + f"{TWO},"
    assert read(office, listed, "surveys")[1] == ["result-assumed"]
    with pytest.raises(api.InvalidInput, match=cell):
        read(office, listed + cell, "surveys")
    assert read(office, listed + cell, "surveys", result="")[1] == ["result-assumed"]


@pytest.mark.parametrize(
    "listed",
    [
        f"DANH SÁCH TÀU KHÔNG ĐẠT\n{SURVEY}\n{ONE}",
        f"{SURVEY},Xếp loại\n{ONE},C",
        f"{SURVEY},Kết quả thử tàu\n{ONE},",
    ],
)
def test_a_title_or_heading_that_speaks_of_results_is_asked_about(office, listed):
    with pytest.raises(api.InvalidInput, match="Which column holds the result"):
        read(office, listed, "surveys")


@pytest.mark.parametrize("name", ["result-heading", "result-ticks"])
def test_failed_surveys_leave_their_vessels_unfit(office, name):
    office.vessels(fault("vessels"))
    summary = office.surveys(fault(name), strict=True)
    unfit = [
        v.registration for v in api.fleet.list_vessels(office.register) if v.standing == "unfit"
    ]
    assert (summary.added, summary.warnings) == (5, ())
    assert sorted(unfit) == ["KH-90002-TS", "KH-90003-TS"]


def test_a_food_safety_paper_is_not_the_safety_certificate(office):
    summary = office.vessels(fault("food-safety-above"))
    assert (summary.added, summary.certificates_added) == (6, 0)
    assert (summary.papers_added, codes(summary)) == (6, [])
    assert summary.columns[4].heading == "Giấy chứng nhận an toàn thực phẩm / Hạn GCN"
    [paper] = api.papers.list_papers(office.register, "KH-90001-TS")
    assert (paper.sort, paper.number, paper.expires) == ("food-safety", "TP-1", day("2029-01-15"))
    rows, _notices = read(office, fault("food-safety-above"), certificate_expiry="Hạn GCN")
    assert rows[0]["certificate_expiry"] == day("2029-01-15")


def test_the_safety_certificate_is_read_under_its_group(office):
    assert office.vessels(fault("safety-certificate-above")).warnings == ()
    vessel = office.vessel("KH-90001-TS")
    assert (vessel.certificate_number, vessel.certificate_expiry) == ("KT-1", EXPIRY)


def test_each_row_has_its_own_units(office):
    assert office.vessels(fault("unit-column"), rules="harmonised").warnings == ()
    feet, metres = office.vessel("ZZ1002"), office.vessel("ZZ1001")
    assert (feet.length_m, feet.breadth_m, feet.depth_m, feet.power_hp) == (18.9, 6.1, 2.74, 400)
    assert (metres.name, metres.length_m, metres.power_kw) == ("TEST ALPHA", 18.2, 300)
    assert office.vessel("ZZ1003").power_hp == 350


def test_ditto_marks_are_the_cell_above(office):
    rows, notices = read(office, fault("ditto"))
    assert ({row["owner"] for row in rows[1:]}, notices) == ({"Trần Thị Mẫu"}, ["ditto"])
    assert rows[3]["owner_phone"] == rows[1]["owner_phone"] != rows[4]["owner_phone"]
    rows, _notices = read(office, "Số ĐK,Tỉnh,Lmax\nKH-1-TS,KH,14\nNT-2-TS,NT,nt")
    assert (rows[1]["province"], rows[1]["length_m"]) == ("NT", 14)


def test_long_registrations_come_in(office):
    summary = office.vessels(fault("long-registration"), rules="harmonised")
    assert (summary.added, [notice.row for notice in summary.warnings]) == (4, [6])


def test_an_absurd_length_is_warned_of(office):
    rows = "KH-1-TS,1.55,4\nKH-2-TS,62,\nKH-3-TS,19,1.2\nKH-4-TS,15.5,4"
    warnings = office.vessels(f"Số ĐK,Lmax,Bmax\n{rows}").warnings
    assert [notice.row for notice in warnings if notice.code == "absurd-length"] == [2, 3, 4]
