from datetime import date

import pytest
from hypothesis import given, strategies as st

import survey_mgr as api
from survey_mgr.importing.values.dates import read_day
from tests.support import day
from tests.survey_mgr.importing.lists import codes, workbook

DAYS = st.dates(date(1970, 1, 1), date(2069, 12, 31))
ONE_WAY = [
    "{0:%Y-%m-%d}",
    "{0:%Y/%m/%d} 23:59",
    "{0:%Y-%m-%d}T00:00:00.000+07:00",
    "{0:%Y%m%d}",
    "{0.day} {0:%B %Y}",
    "{0:%d-%b-%y}",
    "{0:%A, %B} {0.day}th, {0.year}",
    "Ngày {0.day} tháng {0.month} năm {0.year}",
    "{0.day} thg {0.month}, {0.year}",
]
EITHER_WAY = [
    "{}/{}/{:%Y}",
    "{:02}.{:02}.{:%y}",
    "{}-{:02}-{:%Y} 12:00:00 AM",
    "08:30 CH {}/{}/{:%Y}",
    "'{} / {} / {:%Y}",
]


@given(DAYS, st.sampled_from(ONE_WAY))
def test_a_date_that_names_its_parts_reads_the_same_in_either_order(when, form):
    assert read_day(form.format(when))[:2] == (when, when)


@given(DAYS, st.sampled_from(EITHER_WAY))
def test_a_date_in_figures_reads_back_in_its_own_order(when, form):
    reading = read_day(form.format(when.day, when.month, when))
    assert reading.dmy == read_day(form.format(when.month, when.day, when)).mdy == when
    assert reading.proves == ("dmy" if when.day > 12 else None)


@given(st.text() | st.text("0123456789/-.: ,TZAMPnovthg+²٣", max_size=24) | st.floats())
def test_any_cell_is_a_believable_day_or_none(cell):
    assert all(found is None or 1950 <= found.year < 2200 for found in read_day(cell)[:2])


@pytest.mark.parametrize(
    "text", ["31/02/2026", "11/2026", "2026", "May 2026", "1/1/1900", "5/11/226"]
)
def test_half_a_date_is_never_completed(text):
    assert read_day(text)[:2] == (None, None)


def listed(*dates, heading="certificate_expiry"):
    rows = (f"KH-{n}-TS,{text}" for n, text in enumerate(dates, 1))
    return "\n".join([f"registration,{heading}", *rows])


@pytest.mark.parametrize(
    ("text", "expected", "warned"),
    [
        (listed("05/11/2026", "25/11/2026"), "2026-11-05", []),
        (listed("05/11/2026", "11/25/2026"), "2026-05-11", []),
        (listed("05/11/2026", "2026-11-25"), "2026-11-05", ["date-order"]),
        (listed("05/05/2026"), "2026-05-05", []),
        (listed("05/11/2026", "02/30/2026"), "2026-11-05", ["date-order", "bad-cell"]),
        (listed("05/11/2026,11/25/2019", heading="class_expiry,Sold"), "2026-05-11", []),
        (listed("5/11/2026", heading="Class expiry (mm/dd/yyyy)"), "2026-05-11", ["date-order"]),
        (listed("25/11/26"), "2026-11-25", ["short-year"]),
        (listed("46331"), "2026-11-05", ["serial-date"]),
    ],
)
def test_the_order_is_decided_for_the_whole_file(office, text, expected, warned):
    assert codes(office.vessels(text)) == warned
    assert (office.vessel().certificate_expiry or office.vessel().class_expiry) == day(expected)


def test_a_file_that_proves_both_orders_is_refused_unless_one_is_given(office):
    both = listed("25/11/2026,", ",11/26/2026", heading="class_expiry,certificate_expiry")
    cells = r"25/11/2026” \(row 2, class_expiry.*11/26/2026” \(row 3, certificate_expiry"
    with pytest.raises(api.InvalidInput, match=cells):
        office.vessels(both)
    [notice] = office.vessels(both, date_order="mdy").warnings
    assert (notice.code, notice.value) == ("bad-cell", "25/11/2026")


def test_date_cells_that_a_spreadsheet_may_have_swapped_are_warned_of(office):
    rows = ["Số ĐK", "Hạn đăng kiểm"], ["KH-1-TS", date(2026, 5, 11)], ["KH-2-TS", "25/11/2026"]
    assert codes(office.vessels(workbook(*rows))) == ["swapped-dates"]
    assert codes(office.vessels(workbook(*rows, ["KH-3-TS", date(2026, 5, 21)]))) == []
