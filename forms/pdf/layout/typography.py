"""The typeface, the styles of text, and the breaking of text into lines. Nothing is markup."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from font_source_sans_pro import font_files_ttf
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

# reportlab's own fonts have no Vietnamese, and this family's italic has no Ω.
REGULAR, BOLD = "SourceSansPro", "SourceSansProSemibold"
STAND_IN = "?"

INK, GREY, NAVY = "#1a1a1a", "#56616d", "#17375e"
RED, AMBER, GREEN = "#b3261e", "#8f5400", "#1e6b3a"
RULE, PALE, HEADER = "#b9c2cc", "#f0f3f7", "#dfe7ef"

_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\ufe0f\ufeff]")
_WORDS = re.compile("[^ ]+(?: %)? *| +")


@dataclass(frozen=True, slots=True)
class Style:
    size: float = 9
    font: str = REGULAR
    colour: str = INK
    notation: bool = False
    """Whether the text is a class notation, in which a symbol typed as _H_ is underlined."""

    @property
    def leading(self) -> float:
        # Vietnamese stacks two accents over a letter.
        return self.size * 1.32

    def coloured(self, colour: str) -> "Style":
        return replace(self, colour=colour)


BODY = Style()
STRONG = Style(font=BOLD)
LABEL = Style(8.5, colour=GREY)
SMALL = Style(7.5, colour=GREY)
COLUMN = Style(8, BOLD, NAVY)
HEADING = Style(11, BOLD, NAVY)
TITLE = Style(17, BOLD, NAVY)
LETTER = Style(10.5)
NOTATION = Style(font=BOLD, notation=True)


@cache
def second_language(style: Style) -> Style:
    colour = GREY if style.colour in (INK, NAVY) else style.colour
    return Style(max(7, round(style.size * (0.7 if style.size > 12 else 0.88), 1)), REGULAR, colour)


@cache
def _widths(font: str) -> dict[str, float]:
    """Load a font, and return the width of each of its letters at size 1."""
    loaded = TTFont(font, font_files_ttf[font])
    pdfmetrics.registerFont(loaded)
    return {chr(code): width / 1000 for code, width in loaded.face.charWidths.items() if code}


def load_fonts() -> None:
    for font in REGULAR, BOLD:
        _widths(font)


def width_of(text: str, style: Style) -> float:
    """Measure text that has been through `printable`."""
    return sum(map(_widths(style.font).__getitem__, text)) * style.size


def printable(text: str, missing: set[str]) -> str:
    """Replace the letters that the fonts lack, and add them to `missing`."""
    # Accents are composed first, because loose ones are drawn in the wrong place.
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text)).replace("\t", "    ")
    lacking = set(text).difference(_in_both_fonts())
    if not lacking:
        return text
    missing.update(letter for letter in lacking if not letter.isspace())
    return text.translate({ord(c): " " if c.isspace() else STAND_IN for c in lacking})


def wrap(text: str, style: Style, width: float) -> Iterator[str]:
    for paragraph in text.split("\n"):
        if width_of(paragraph, style) <= width:
            yield paragraph
        else:
            yield from _broken(paragraph, style, width)


def shorten(text: str, style: Style, width: float) -> str:
    """Cut text to one line of `width`, ending it with an ellipsis."""
    if width_of(text, style) <= width:
        return text
    return next(wrap(text, style, width - style.size)) + "…"


def _broken(paragraph: str, style: Style, width: float) -> Iterator[str]:
    line, used = "", 0.0
    for word in _WORDS.findall(paragraph):
        # A word longer than the line is broken between its letters.
        for piece in word if width_of(word.rstrip(), style) > width else [word]:
            if line and used + width_of(piece.rstrip(), style) > width and piece.strip():
                yield line.rstrip()
                line, used = "", 0.0
            line, used = line + piece, used + width_of(piece, style)
    yield line.rstrip()


@cache
def _in_both_fonts() -> frozenset[str]:
    return frozenset(_widths(REGULAR).keys() & _widths(BOLD).keys() | {"\n"})
