import pytest

from survey_mgr.importing.columns.layout import Source
from survey_mgr.importing.reading.file_notices import about_other_sheets
from tests.survey_mgr.importing.lists import workbook

HEAD = ["Số ĐK", "Chủ tàu"]


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ([HEAD, ["KH-2-TS", "Tư"]], ["other-sheets"]),
        ([HEAD], []),
        ([["Báo cáo năm 2026"], ["Huyện", "Số lượng"], ["Vạn Ninh", 12]], []),
        ([["KH-2-TS", "Tư"], ["KH-3-TS", "Năm"]], ["sheet-without-list"]),
        (
            [["registration", "kind", "completed"], ["KH-1-TS", "annual", "1/1/2026"]],
            ["sheet-without-list"],
        ),
    ],
)
def test_only_a_list_of_the_same_kind_counts_as_left_out(office, other, expected):
    source = Source(office.file(workbook(Một=[HEAD, ["KH-1-TS", "Ba"]], Hai=other)))
    notices = about_other_sheets(source, source.find_list("vessels", {}, None), {})
    assert [notice.code for notice in notices] == expected
