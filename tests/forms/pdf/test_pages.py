import unicodedata
from datetime import date

import pytest
from hypothesis import given, settings, strategies as st
from pypdf import PdfReader

from forms.pdf.layout import blocks, typography
from forms.pdf.layout.block_layout import strips_of
from forms.pdf.layout.blocks import (
    Band,
    Column,
    Heading,
    Letterhead,
    Paragraph,
    Report,
    Table,
    Text,
)
from forms.pdf.layout.pages import Document, paginate, write_pdf
from forms.pdf.layout.strips import PAGE_HEIGHT, Setter, Strip
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, show_number
from tests.helpers.papers import AWKWARD, pages_of, text_of

OFFICE = Letterhead("Trạm Hòn Rớ", "1 Bến Cá", "0258 1", None, date(2026, 12, 20))
COLUMNS = Column("Left heading", 1), Column("Right heading", 3)
VOWELS = "aăâeêioôơuưy"
ALPHABET = [
    unicodedata.normalize("NFC", vowel + tone)
    for vowel in VOWELS + VOWELS.upper()
    for tone in ("", "\u0300", "\u0301", "\u0303", "\u0309", "\u0323")
] + list("đĐΩ")


@pytest.fixture
def file(tmp_path):
    return tmp_path / "report.pdf"


def write(file, *content, **more):
    report = Report("Title", "Subject", content, **more)
    return write_pdf(file, OFFICE, [Document(report, ["en"])])


@pytest.mark.parametrize("style", [typography.BODY, typography.STRONG])
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_every_vietnamese_letter_and_ohm_prints(file, style, form):
    letters = " ".join(ALPHABET)
    assert write(file, Paragraph(Text(unicodedata.normalize(form, letters), style))) == []
    assert letters in text_of(file)


def test_every_font_is_inside_the_file(file):
    write(file, Paragraph("Kiểm định"))
    fonts = [font.get_object() for font in PdfReader(file).pages[0]["/Resources"]["/Font"].values()]
    assert fonts
    assert all("/FontFile2" in font["/FontDescriptor"] for font in fonts)


def test_a_character_that_the_font_lacks_is_named(file):
    [warning] = write(file, Paragraph("tàu 船"))
    assert "船 (U+8239)" in warning
    assert "tàu ?" in text_of(file)


def test_text_is_never_markup(file):
    write(
        file, Heading(AWKWARD), Paragraph(AWKWARD), Table(COLUMNS, [Band(AWKWARD), ("", AWKWARD)])
    )
    assert text_of(file).count(AWKWARD) == 4


def test_only_a_notation_turns_underscores_into_underlines(file):
    write(file, Paragraph(Text("VR _H_ II", typography.NOTATION)), Paragraph("a _b_ c"))
    assert "VR H II a _b_ c" in text_of(file)


def test_each_page_has_its_number_the_office_and_the_tables_headers(file):
    write(file, Table(COLUMNS, [Band("Sa Kỳ"), *((f"row{n}.", "") for n in range(150))]))
    pages = pages_of(file)
    assert len(pages) > 2
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Trạm Hòn Rớ" in page
        assert "Left heading Right heading Sa Kỳ row" in page
    assert [word for word in text_of(file).split() if word.startswith("row")] == [
        f"row{n}." for n in range(150)
    ]


def test_a_remark_of_three_pages_breaks_across_them_and_loses_no_word(file):
    words = [f"w{n}" for n in range(2500)]
    write(file, Table(COLUMNS, [("", " ".join(words))]))
    assert len(pages_of(file)) >= 3
    assert [word for word in text_of(file).split() if word[0] == "w"] == words


@pytest.mark.parametrize("rows", range(33, 42))
def test_signatures_never_stand_alone_on_a_page(file, rows):
    table = Table(COLUMNS, [(f"row{n}", "") for n in range(rows)])
    write(file, table, blocks.Signatures([blocks.Signature("Inspector")], "sign here"))
    assert f"row{rows - 1} Inspector" in pages_of(file)[-1]


def test_both_languages_give_words_twice_and_figures_once(file):
    def report():
        cells = [_("Annual"), show_date(date(2026, 8, 31)), show_number(1234.5), "as typed"]
        return Report("Title", "Subject", [Paragraph(cells)])

    write_pdf(file, OFFICE, [Document.of(["vi", "en"], report)])
    assert "Hàng năm Annual 31/08/2026 1.234,5 as typed" in text_of(file)
    assert "Dates are day/month/year" in text_of(file)


def test_a_damaged_picture_gives_a_warning_and_the_rest_prints(file):
    [warning] = write(file, blocks.Pictures([blocks.Picture(b"\xff\xd8 cut", "the caption")]))
    assert "1 picture is damaged" in warning
    assert "the caption" in text_of(file)


texts = st.lists(
    st.sampled_from(["tàu ", "W" * 70, "\n", "  ", "i", "đăng kiểm " * 60]), max_size=25
)


@settings(max_examples=40)
@given(st.lists(st.tuples(texts.map("".join), texts.map("".join)), min_size=1, max_size=8))
def test_all_text_stays_inside_its_column_and_its_page(rows):
    pages = paginate(strips_of(Table(COLUMNS, rows), Setter()), Strip(height=12))
    printed = ["", ""]
    for top, strip in (placed for page in pages for placed in page):
        assert 50 < top - strip.height < top < PAGE_HEIGHT
        for column, box in enumerate(strip.boxes):
            assert all(typography.width_of(*line) <= box.width + 0.01 for line in box.lines)
            printed[column] += "".join(t for t, style in box.lines if style == typography.BODY)
    for column, text in enumerate(printed):
        assert "".join(text.split()) == "".join("".join(row[column] for row in rows).split())
