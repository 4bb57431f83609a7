import unicodedata

import pytest
from hypothesis import given, seed, settings, strategies as st

from scheduling.common.i18n import language
from scheduling.common.text import one_line
from scheduling.notation import parse_notation

FAMILIES = ["tcvn-7111", "qcvn-03", "qcvn-84", "tcvn-6259-8a", "wooden-seagoing", "harmonised"]


def symbols(text, family):
    parts = parse_notation(text, family).parts
    return [f"_{part.symbol}_" if part.underlined else part.symbol for part in parts]


@pytest.mark.parametrize(
    ("family", "text", "area"),
    [
        ("tcvn-7111", "Hạn chế I", "I"),
        ("tcvn-7111", "Hạn chế II", "II"),
        ("tcvn-7111", unicodedata.normalize("NFD", "HẠN CHẾ III"), "III"),
        ("tcvn-7111", " han  che ii ", "II"),
        ("tcvn-7111", "Hạn chế 3", "III"),
        ("tcvn-7111", "HC2", "II"),
        ("tcvn-7111", "Không hạn chế", "unrestricted"),
        ("tcvn-7111", "VRHIII VRM", "III"),
        ("tcvn-7111", "Hạn chế III, hạn chế II", "II"),
        ("tcvn-7111", "VR H M", None),
        *[("qcvn-03", f"Vùng {n}", str(n)) for n in range(7)],
        ("qcvn-03", "vung 4, vung 2", "2"),
        ("qcvn-03", "3", "3"),
        ("qcvn-84", "VR-SB", "SB"),
        ("qcvn-84", "vr sii", "SII"),
        ("qcvn-84", "VRSIII", "SIII"),
        ("qcvn-84", "VR-SII-SI", "SI"),
        ("wooden-seagoing", "*VRH III Gỗ", "III"),
        ("wooden-seagoing", "*VRH", None),
        ("tcvn-6259-8a", "(*)VRH II Sà lan", "II"),
        ("tcvn-6259-8a", "Vùng hoạt động hạn chế I", "I"),
        ("harmonised", "*VRH Tàu dầu *VRM", "unrestricted"),
    ],
)
def test_the_service_area_is_found_however_it_is_typed(family, text, area):
    notation = parse_notation(text, family)
    assert (notation.area, notation.unparsed, notation.warning) == (area, (), None)


def test_a_full_fishing_notation_is_explained_symbol_by_symbol():
    text = 'VR _H_ II (30) (_2,5_) "6" (M) A EXP -Tàu cá (lưới vây)'
    assert symbols(text, "tcvn-7111") == [
        *("VR", "_H_", "II", "(30)", "_(2,5)_", '"6"', "(M)", "A", "EXP"),
        "-Tàu cá (lưới vây)",
    ]
    assert parse_notation(text, "tcvn-7111").parts[4].meaning == "Waves of at most 2,5 m"
    assert symbols("VR(H)I _M_ - Câu mực", "tcvn-7111") == ["VR", "(H)", "I", "_M_", "-Câu mực"]


def test_meanings_follow_the_readers_language():
    assert "50 nautical miles" in parse_notation("II", "tcvn-7111").parts[0].meaning
    with language("vi"):
        assert "50 hải lý" in parse_notation("II", "tcvn-7111").parts[0].meaning


@pytest.mark.parametrize(
    ("family", "text"),
    [
        ("tcvn-7111", "Vùng khơi biển Việt Nam"),
        ("tcvn-7111", "Vùng lộng và vùng khơi biển Việt Nam"),
        ("tcvn-7111", "21"),
        ("tcvn-7111", "Hạn chế IV"),
        ("tcvn-7111", "IIII"),
        ("tcvn-7111", "hai"),
        ("qcvn-03", "Vùng 7"),
        ("qcvn-03", "Vùng 12"),
        ("qcvn-84", "Hạn chế II"),
    ],
)
def test_what_is_no_notation_is_kept_with_a_warning_and_gives_no_area(family, text):
    notation = parse_notation(text, family)
    assert (notation.text, notation.area, notation.unparsed) == (text, None, (text,))
    assert text in notation.warning


@pytest.mark.parametrize(("family", "area"), [("wooden-seagoing", "II"), ("harmonised", "IV")])
def test_an_area_that_the_rules_do_not_give_is_not_taken_for_a_further_mark(family, area):
    notation = parse_notation(f"*VRH {area} Gỗ", family)
    assert (notation.area, notation.unparsed) == (None, (area,))


@pytest.mark.parametrize("text", [None, "", "  "])
def test_a_missing_notation_is_no_fault(text):
    notation = parse_notation(text, "tcvn-7111")
    assert (notation.text, notation.parts, notation.warning) == ("", (), None)


PIECES = [*'HMAI()_*-" {}İß\u0332', "VR", "SI", "Vùng ", "Hạn chế ", "Tàu ", "3", "{value}"]


@seed(1)
@settings(max_examples=300, deadline=None, database=None)
@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from(FAMILIES))
def test_any_text_is_kept_and_never_raises(text, family):
    notation = parse_notation(text, family)
    assert notation.text == one_line(text)
    assert all(words in notation.text for words in notation.unparsed)
    assert (notation.warning is None) == (not notation.unparsed)
