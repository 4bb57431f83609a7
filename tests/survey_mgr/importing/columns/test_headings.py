import shlex
import unicodedata

import pytest
from hypothesis import given, strategies as st

import survey_mgr as api
from survey_mgr.importing.columns.fields import HEADINGS, LABELS
from survey_mgr.importing.columns.headings import meaning
from tests.support import day
from tests.survey_mgr.importing.lists import codes
from tui.display.remedies import for_command

FIELDS = [(kind, field) for kind, labels in LABELS.items() for field in labels]


def fields_of(office, text, **options):
    return [c.field for c in api.importing.preview_file(office.file(text), **options).columns]


@given(
    st.sampled_from(FIELDS),
    st.sampled_from(["{name}", "{en}", "{vi}", "{vi} / {en}", "{vi}\n[{en}]", " {vi} *", "{en}:"]),
    st.sampled_from([str, str.upper, str.lower, lambda text: unicodedata.normalize("NFD", text)]),
)
def test_a_field_is_known_by_its_name_and_labels_in_any_case(pair, form, spell):
    kind, field = pair
    words = {"name": field}
    for code in api.LANGUAGES:
        with api.language(code):
            words[code] = api.importing.field_labels(kind)[field]
    assert meaning(spell(form.format(**words)), kind).field == field


def test_every_listed_heading_reaches_its_field():
    for kind, field in FIELDS:
        for heading in set(HEADINGS[field].split(",")) - {" d"}:
            assert meaning(heading.strip(), kind).field == field, heading


@given(st.text() | st.text("()[]/ dDkw.ms'", max_size=20), st.sampled_from(sorted(LABELS)))
def test_any_heading_is_a_field_or_none(heading, kind):
    found = meaning(heading, kind)
    assert found is None or found.field in LABELS[kind]


@pytest.mark.parametrize(
    "heading",
    [
        "Annual",
        "Ngày kiểm tra hàng năm (tiếp theo)",
        "Ngày hết hạn",
        "Ngày hết hạn (giấy phép)",
        "Số đăng ký (cũ)",
        "Length (fathoms)",
        "Length (in)",
        "Thuyền trưởng / Điện thoại",
        "Số đăng kiểm tàu",
        "Ngày ĐK",
        "Điện thoại / CCCD",
    ],
)
def test_a_heading_that_may_mean_something_else_is_ignored(heading):
    assert meaning(heading, "vessels") is None


@pytest.mark.parametrize("letters", ["D (m),d (m)", "D (M),D (M)", "d,d", "D（m）,d（m）"])
def test_depth_comes_before_draught_when_case_is_lost(office, letters):
    assert fields_of(office, f"Số ĐK,{letters}") == ["registration", "depth_m", "draught_m"]


def test_power_with_no_unit_is_horsepower_in_vietnamese_and_says_so(office):
    [notice] = office.vessels("Số ĐK,Công suất,Tổng công suất\nKH-1-TS,45,90").warnings
    assert (office.vessel().power_hp, "horsepower" in notice.message) == (90, True)
    assert office.vessels("Số ĐK,Công suất\n,(kW)\nKH-1-TS,45").warnings == ()
    assert office.vessel().power_kw == 45


def test_moved_columns_keep_their_row_of_numbers_out_of_the_list(office):
    text = "Lmax,Số ĐK,Bmax,Tên tàu,Thêm,Nghề\n5,2,4,1,x,3\n14,KH-1-TS,4,,,"
    assert office.vessels(text, rules="qcvn-03").rows == 1


@pytest.mark.parametrize("other", ["Hạn đăng kiểm (mới)", "Hạn đăng kiểm"])
def test_a_second_column_for_a_date_is_named_with_the_option_that_picks_it(office, other):
    text = f"Số ĐK,Hạn đăng kiểm,{other}\nKH-1-TS,25/1/2026,25/1/2027\nKH-2-TS,25/1/2026,25/1/2026"
    [notice] = office.vessels(text).warnings
    assert (notice.code, notice.column, notice.value) == ("two-columns", other, "1")
    assert office.vessel().certificate_expiry == day("2026-01-25")
    field, heading = shlex.split(for_command(notice.message).partition("--map")[2])[0].split("=")
    assert office.vessels(text, mapping={field: heading}).warnings == ()
    assert office.vessel().certificate_expiry == day("2027-01-25")


def test_an_expiry_of_something_unnamed_is_not_guessed_but_pointed_out(office):
    assert codes(office.vessels("Số ĐK,Ngày hết hạn\nKH-1-TS,25/1/2026")) == ["unread-expiry"]
    assert office.vessel().certificate_expiry is None


def test_a_mapping_names_any_column_or_leaves_a_field_out(office):
    text = "Fleet list\nMã,Gọi là,Cảng\nKH-1-TS,Sao,Hòn Rớ"
    preview = api.importing.preview_file(office.file(text))
    assert (preview.missing, preview.columns[0].samples) == (("registration",), ("KH-1-TS",))
    office.vessels(text, mapping={"registration": "ma", "name": "#2", "port": ""})
    assert (office.vessel().name, office.vessel().port) == ("Sao", None)
    with pytest.raises(api.InvalidInput, match="Mã; Gọi là; Cảng"):
        office.vessels(text, mapping={"registration": "Số"})
    with pytest.raises(api.InvalidInput, match=r"colour.*registration, name"):
        office.vessels(text, mapping={"colour": "Mã"})


def test_a_preview_tells_surveys_from_vessels(office):
    text = "Số ĐK,Loại kiểm tra,Ngày kiểm tra"
    assert fields_of(office, text) == ["registration", "kind", "completed"]
    assert fields_of(office, text, kind="vessels") == ["registration", None, None]
