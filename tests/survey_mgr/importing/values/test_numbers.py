import pytest
from hypothesis import given, strategies as st

import survey_mgr as api
from survey_mgr.importing.columns.units import UNITS
from survey_mgr.importing.values.numbers import Habits, read_quantity


def read(text, field="tonnage", column=(), file=""):
    return read_quantity(text, field, Habits.of([text, *column]), frozenset(file))


@given(st.integers(1, 40_000_000), st.sampled_from([("", "."), ("", ","), ",.", ".,", " ,"]))
def test_a_number_reads_back_however_it_is_grouped(hundredths, marks):
    text = f"{hundredths / 100:,.2f}".translate({ord(","): marks[0], ord("."): marks[1]})
    assert read(text) == read(f"{text} GT") == hundredths / 100


@given(
    st.text() | st.text("0123456789., -+eEmkwcv²", max_size=12) | st.floats() | st.booleans(),
    st.sampled_from(sorted(UNITS)),
)
def test_any_cell_is_a_number_in_range_or_a_clear_error(cell, field):
    try:
        number = read(cell, field)
    except api.InvalidInput as error:
        assert "write" in str(error) or "shorten" in str(error)
    else:
        assert number is None or 0 <= number <= 500_000


@pytest.mark.parametrize(
    ("text", "around", "expected"),
    [
        ("1.200", {"column": ["14,5"]}, 1200),
        ("1.200", {"file": ","}, 1200),
        ("1,200", {"column": ["90"]}, 1200),
        ("1.200", {"column": ["90"], "file": "."}, 1200),
        ("1.200", {"column": ["0.750"]}, 1.2),
        ("1.234", {"file": "."}, 1.234),
        ("14.500", {"field": "length_m", "file": ","}, 14.5),
        ("66.195", {"field": "power_kw"}, 66.195),
        ("90 CV", {"field": "power_kw"}, 66.195),
        *((f"90 {unit}", {"field": "power_kw"}, 66.195) for unit in ("PS", "b.h.p", "sức ngựa")),
        *((text, {"field": "length_m"}, 19.05) for text in ("62.5 ft", "62' 6\"", "62,5 feet")),
        ("1905 cm", {"field": "length_m"}, 19.05),
        ("66 kW", {"field": "power_hp"}, 66),
    ],
)
def test_the_numbers_around_settle_a_point_that_could_be_either(text, around, expected):
    assert read(text, **around) == expected


def test_with_nothing_to_go_by_it_is_not_guessed():
    with pytest.raises(api.InvalidInput, match="either"):
        read("1.200")


def test_zero_is_an_unknown_measure_but_a_known_lack_of_an_engine(office):
    summary = office.vessels(
        "registration,d (m),built,power_kw,class_expiry\nKH-1-TS,0.00,0,0.00,-"
    )
    vessel = office.vessel()
    assert (vessel.draught_m, vessel.built, vessel.power_kw, summary.warnings) == (
        None,
        None,
        0,
        (),
    )


@pytest.mark.parametrize("text", ["2000", "2000.0", "2000-01-01", "3/2000", "13/03/2000", "36526"])
def test_the_year_built_may_be_a_date(office, text):
    office.vessels(f"registration,built\nKH-1-TS,{text}")
    assert office.vessel().built == 2000


def test_a_vessel_may_be_older_than_any_believable_survey(office):
    office.vessels("registration,built,imo\nKH-1-TS,1931-01-01,8424680.0\nKH-2-TS,11324,")
    assert (office.vessel().built, office.vessel("KH-2-TS").built) == (1931, 1931)
    assert office.vessel().imo == "8424680"


def test_hull_codes_are_read_only_in_the_eu_register(office):
    office.vessels(
        "CFR;Registration Number;Hull material;UVI\nA;KH-1-TS;3.0;8 424 680\nB;KH-2-TS;2"
    )
    assert (office.vessel().hull, office.vessel().imo) == ("composite", "8424680")
    assert (office.vessel("KH-2-TS").hull, office.status("KH-2-TS").bad_cells) == (None, ())
    [notice] = office.vessels("Registration Number;Hull material\nKH-3-TS;3").warnings
    assert notice.code == "bad-cell"
