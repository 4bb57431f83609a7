"""Convert text that was typed in the TCVN3 and VNI fonts to Unicode.

These fonts draw Vietnamese letters in the places of Western ones. A word is in such a font when it
is no Vietnamese syllable as it stands, and is one when read through the font's table.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Generic, NamedTuple, TypeVar

from scheduling.common.errors import FileError
from survey_mgr.importing.files.garbled_text import (
    WORD,
    accented_words,
    is_syllable,
    is_twice_encoded,
)

_Cell = TypeVar("_Cell")

_UNICODE, _TCVN3, _VNI = "Unicode", "TCVN3", "VNI"
_TONES = ("\u0301", "\u0300", "\u0309", "\u0303", "\u0323")
_VNI_SMALL = (
    dict(zip("ôöñæóòîíì", "ơưđỉĩịỵíì", strict=True))
    | dict(zip("ùøûõï", _TONES, strict=True))
    | {sign: f"\u0302{tone}" for sign, tone in zip("âáàåãä", ("", *_TONES), strict=True)}
    | {sign: f"\u0306{tone}" for sign, tone in zip("êéèúüë", ("", *_TONES), strict=True)}
)
_TABLES: dict[str, dict[int, str]] = {
    _TCVN3: dict(
        zip(
            map(
                ord, "¡¢£¤¥¦§¨©ª«¬\xad®µ¶·¸¹»¼½¾ÆÇÈÉÊËÌÎÏÐÑÒÓÔÕÖ×ØÜÝÞßáâãäåæçèéêëìíîïñòóôõö÷øùúûüýþ"
            ),
            "ĂÂÊÔƠƯĐăâêôơưđàảãáạằẳẵắặầẩẫấậèẻẽéẹềểễếệìỉĩíịòỏõóọồổỗốộờởỡớợùủũúụừửữứựỳỷỹýỵ",
            strict=True,
        )
    ),
    _VNI: {ord(case(a)): case(b) for a, b in _VNI_SMALL.items() for case in (str.lower, str.upper)},
}
# Sequences that few Western words have. Without them, Mö and Bø would pass for Vietnamese.
_TELLTALE = {
    _TCVN3: re.compile("[¡-¾×÷][a-zA-Z]|[a-zA-Z][¡-ª¬-¾×÷]|[a-z][Æ-Þ]|[A-Z][Æ-Þ][a-z]"),
    _VNI: re.compile("(?i)^ñ|öô|[aeouyôö][ùøûõïâáàåãä]|aê|a[éèúüë]."),
}
# Letters that Unicode has, and neither font.
_ONLY_UNICODE = re.compile("[\u0100-\u036f\u1ea0-\u1ef9]")
# ĐK, BĐ and ĐNa; and the Đắk and Krông of the Highlands.
_NO_SYLLABLE = re.compile("Đ[A-Z][A-Za-z]?|[A-Z]{1,4}Đ[A-Z]{0,3}|(?i:[đl][ăắ]k|krông)")
_ENOUGH_WORDS = 3


class Change(NamedTuple):
    font: str
    before: str
    after: str


class Conversion(Generic[_Cell]):
    """A sheet's rows with each cell in Unicode. Row numbers count from 1, and columns from 0."""

    def __init__(self, rows: Callable[[], Iterator[Sequence[_Cell]]], needed: bool) -> None:
        self._rows, self._needed = rows, needed

    def rows(self) -> Iterator[Sequence[_Cell | str]]:
        return self._converted() if self.changes else self._rows()

    @property
    def changes(self) -> dict[int, dict[int, Change]]:
        """The cells that are converted, by row and column."""
        return self._decided[0]

    @property
    def doubts(self) -> dict[int, dict[int, Change]]:
        """The cells that may be in an old font, and are left as they are."""
        return self._decided[1]

    def _converted(self) -> Iterator[Sequence[_Cell | str]]:
        for number, row in enumerate(self._rows(), 1):
            found = self.changes.get(number, {})
            yield [found[n].after if n in found else cell for n, cell in enumerate(row)]

    def _accented(self) -> Iterator[tuple[int, dict[int, str]]]:
        # Reading the list raises the same error again, if this separator is the right one.
        with suppress(FileError):
            for number, row in enumerate(self._rows() if self._needed else (), 1):
                typed = ((n, str(cell)) for n, cell in enumerate(row) if type(cell) is str)
                if texts := {column: text for column, text in typed if not text.isascii()}:
                    yield number, texts

    @cached_property
    def _decided(self) -> tuple[dict[int, dict[int, Change]], dict[int, dict[int, Change]]]:
        changes: dict[int, dict[int, Change]] = {}
        doubts: dict[int, dict[int, Change]] = {}
        fonts = _proven({text for _number, row in self._accented() for text in row.values()})
        around = _Surroundings(self._accented(), fonts)
        for number, row in self._accented():
            in_row = {fonts[text] for text in row.values() if text in fonts}
            for column, text in row.items():
                font, sure = fonts.get(text), True
                if font is None:
                    font, sure = around.font_of(text, number, column, in_row)
                if font and font != _UNICODE and (change := _change(text, font)).after != text:
                    (changes if sure else doubts).setdefault(number, {})[column] = change
        return changes, doubts


class _Surroundings:
    """Settles a cell that reads well both ways, as Dòng does: in TCVN3 it is Dũng."""

    def __init__(self, rows: Iterable[tuple[int, dict[int, str]]], fonts: dict[str, str]) -> None:
        self._columns: dict[int, set[str]] = defaultdict(set)
        self._old = set(fonts.values()) - {_UNICODE}
        first_old = self._last_unicode = 0
        for number, row in rows:
            for column, text in row.items():
                if font := fonts.get(text):
                    self._columns[column].add(font)
                    if font == _UNICODE:
                        self._last_unicode = number
                    else:
                        first_old = first_old or number
        # A title or headings in Unicode may stand over a list that is all in one old font.
        self._all_old = len(self._old) == 1 and self._last_unicode < first_old

    def font_of(
        self, text: str, row: int, column: int, in_row: set[str]
    ) -> tuple[str | None, bool]:
        """Give the font that the text may be in, and whether that is sure."""
        in_column = self._columns[column]
        if _foreign_words(text):
            return next((font for font in _TABLES if _telltales(text, font)), None), False
        fitting = [f for f in sorted(in_row | in_column) if f in _TABLES and _share(text, f) == 1]
        if not fitting or in_row == {_UNICODE} <= in_column:
            return None, True
        font = next((font for font in fitting if font in in_row), fitting[0])
        if self._all_old and row > self._last_unicode and (in_row or len(in_column) == 1):
            return font, True
        return font, in_row == {font} <= in_column


def may_be_old(texts: Iterable[str]) -> bool:
    """Whether a sheet with these texts needs a closer look. Most do not."""
    return any(_fits(w, font) for text in texts for w in _foreign_words(text) for font in _TABLES)


def is_old(texts: Iterable[str]) -> bool:
    return bool(set(_proven(set(texts)).values()) - {_UNICODE})


def _proven(texts: set[str]) -> dict[str, str]:
    """Give the font of each text that shows it, by itself or with the sheet's other words."""
    fonts = {text: _UNICODE for text in texts if _ONLY_UNICODE.search(text)}
    foreign = {text: words for text in texts if (words := _foreign_words(text))}
    everything = set().union(*foreign.values())
    fitting = Counter(font for font in _TABLES for word in everything if _fits(word, font))
    # In a European list, the few words that fit a font do so by chance.
    vietnamese = 2 * sum(any(_fits(w, f) for f in _TABLES) for w in everything) > len(everything)
    shown = set()
    for text, words in foreign.items():
        for font in _TABLES:
            if _share(text, font) == 1:
                telltales, whole = _telltales(text, font), _is_all_syllables(text, font)
                if telltales > 1 or (telltales and whole and (vietnamese or len(words) > 1)):
                    fonts[text] = font
                    shown.add(font)
    if vietnamese and not shown:
        shown = {font for font, count in fitting.most_common(1) if count >= _ENOUGH_WORDS}
        # Short Nordic names fit too, but hardly end as Vietnamese words do.
        if not any(re.search("(?i)n[gh]|^(th|ph|kh|qu)", word) for word in everything):
            shown = set()
    for text in foreign.keys() - fonts.keys() if vietnamese else ():
        scores = [(_share(text, f), _telltales(text, f), fitting[f], f) for f in shown]
        share, telltales, _count, font = max(scores, default=(0, 0, 0, ""))
        if share == 1 or (share >= 0.5 and telltales):
            fonts[text] = font
    return fonts


def _foreign_words(text: str) -> set[str]:
    """Give the words that are not Vietnamese as they stand, if the text could be in an old font."""
    if text.isascii() or _ONLY_UNICODE.search(text) or is_twice_encoded(text):
        return set()
    return {word for word in accented_words(text) if not is_syllable(word) and not _is_sign(word)}


def _is_sign(word: str) -> bool:
    """Whether it is a sign such as × or ½, or the unit µm or the Spanish Mª."""
    return (len(word) == 1 and not word.isalpha() and word != "§") or word in ("µm", "Mª")


def _share(text: str, font: str) -> float:
    """Give the share of the accented words that are Vietnamese in this font."""
    words = accented_words(text)
    return sum(_fits(word, font) for word in words) / len(words) if words else 0


def _telltales(text: str, font: str) -> int:
    return sum(_fits(w, font) and bool(_TELLTALE[font].search(w)) for w in _foreign_words(text))


def _is_all_syllables(text: str, font: str) -> bool:
    words = WORD.findall(text)
    return all(_fits(word, font) or (word.isascii() and word.isupper()) for word in words)


@lru_cache(maxsize=1 << 14)
def _fits(word: str, font: str) -> bool:
    table = _TABLES[font]
    if not all(letter.isascii() or ord(letter) in table for letter in word):
        return False
    converted = unicodedata.normalize("NFC", word.translate(table))
    return is_syllable(converted) or bool(_NO_SYLLABLE.fullmatch(converted))


@lru_cache(maxsize=1 << 14)
def _change(text: str, font: str) -> Change:
    # TCVN3 has no capitals with tones: a font of capitals draws them for the small letters.
    words = (word for word in accented_words(text) if is_syllable(word.translate(_TABLES[font])))
    in_capitals = {word for word in words if re.fullmatch("[^a-z]+[A-Z][^a-z]*", word)}
    all_capitals = in_capitals and not re.search("[a-z]", text)

    def convert(found: re.Match[str]) -> str:
        word = unicodedata.normalize("NFC", found[0].translate(_TABLES[font]))
        return word.upper() if all_capitals or found[0] in in_capitals else word

    return Change(font, text, WORD.sub(convert, text))
