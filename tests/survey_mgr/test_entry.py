import unicodedata

import pytest
from hypothesis import given, strategies as st

import survey_mgr as api
from scheduling.common.text import from_spreadsheet_text, spreadsheet_text
from survey_mgr import entry
from survey_mgr.vessel_fields import FIELDS, default_pack
from tests.support import day


@pytest.mark.parametrize("text", ["2026-08-03", "03/08/2026", "3.8.2026", " 3-8-2026 "])
def test_dates_are_iso_or_day_first(text):
    assert entry.read_date(text, "on") == day("2026-08-03")


@pytest.mark.parametrize(
    "text", ["31/02/2026", "08/31/2026", "3/8/26", "0001-01-01", "9999-12-31", "soon"]
)
def test_a_doubtful_date_is_refused(text):
    with pytest.raises(api.InvalidInput, match=f"Date “{text}”: write a real date"):
        entry.read_date(text, "on")


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("14,5", 14.5),
        ("14.5", 14.5),
        ("0,330", 0.33),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1 200", 1200),
        ("", None),
    ],
)
def test_numbers_take_a_comma_or_a_point(text, number):
    assert entry.read_number(text, "n") == number


def test_thousands_are_not_guessed_unless_only_one_reading_is_possible():
    with pytest.raises(api.InvalidInput, match=r"either 1\.2000 or 1200"):
        FIELDS["power_kw"].read("1.200")
    assert FIELDS["draught_m"].read("1.200") == 1.2


@pytest.mark.parametrize("value", ["nan", "inf", "1e3", "-1", "1,2,3", float("nan"), 10**400, True])
def test_what_is_no_plain_number_is_refused(value):
    with pytest.raises(api.InvalidInput):
        entry.read_number(value, "n")


@pytest.mark.parametrize("word", ["annual", "HN", "Hàng năm", "KIỂM TRA HÀNG NĂM", "Annual survey"])
def test_a_term_is_known_by_its_words(word):
    assert entry.read_term(api.SurveyKind, word, "kind") is api.SurveyKind.ANNUAL


def test_text_is_composed_and_cannot_drive_a_terminal():
    typed = unicodedata.normalize("NFD", " Hải\x1b[2J\n Đông\udc80 ")
    assert entry.read_text(typed, "name") == "Hải[2J Đông"


@pytest.mark.parametrize(
    ("registration", "pack"),
    [
        ("KH-90001-TS", "tcvn-7111"),
        ("kh 90001 ts", "tcvn-7111"),
        ("KH90001TS", "tcvn-7111"),
        ("BOATS", None),
        ("SG-1", None),
    ],
)
def test_only_a_fishing_number_tells_its_pack(registration, pack):
    assert default_pack(registration) == pack


@given(st.sampled_from(list(FIELDS.values())), st.text() | st.text("0123456789.,-/ "))
def test_any_text_gives_a_value_or_an_error_that_names_the_field(field, text):
    try:
        value = field.read(text)
    except api.InvalidInput as error:
        assert error.field == field.name
    else:
        assert field.read(value) == value


@given(st.text("'=+-@ 1a\t"))
def test_spreadsheet_text_is_never_a_formula_and_reads_back(text):
    cell = spreadsheet_text(text)
    assert not cell.startswith(("=", "@", "\t"))
    assert not (cell.startswith(("+", "-")) and "a" in cell)
    assert from_spreadsheet_text(cell) == text
