"""Tell Vietnamese from what old fonts and wrong code pages make of it.

TCVN3 and VNI fonts draw Vietnamese letters in the places of Western ones. A word is in such a font
when it is no Vietnamese syllable as it stands, and is one when read through the font's table.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_TONES = re.compile("[\u0300\u0301\u0303\u0309\u0323]")
_SYLLABLE = re.compile(
    "(?:ngh|ng|nh|ch|gh|gi|kh|ph|qu|th|tr|[bcdđghklmnprstvx])?"
    "(?:(?:[aeêioôơuư]|oa|oe|uê|uy|[ăâ](?=.)|(?:oă|uâ|iê|yê|uyê|uô|ươ|oo)(?=.))(?:ch|ng|nh|[cmnpt])?"
    "|[aoôơuư]i|oai|uôi|ươi|[aâ]y|oay|uây|[ae]o|o[ae]o|[aâêiư]u|[iy]êu|ươu|[iuư]a|uy[au]|uơ|y)"
)
_MARK_ON_CONSONANT = re.compile("(?<![aeiouy\u0300-\u036f])[\u0300-\u036f]")
_WORD = re.compile("[A-Za-z\xa1-\u036f\u1ea0-\u1ef9]+")

_TCVN3 = str.maketrans(
    "¡¢£¤¥¦§¨©ª«¬\xad®µ¶·¸¹»¼½¾ÆÇÈÉÊËÌÎÏÐÑÒÓÔÕÖ×ØÜÝÞßáâãäåæçèéêëìíîïñòóôõö÷øùúûüýþ",
    "ĂÂÊÔƠƯĐăâêôơưđàảãáạằẳẵắặầẩẫấậèẻẽéẹềểễếệìỉĩíịòỏõóọồổỗốộờởỡớợùủũúụừửữứựỳỷỹýỵ",
)
_TONE_MARKS = ("\u0301", "\u0300", "\u0309", "\u0303", "\u0323")
_VNI = str.maketrans(
    dict(zip("ôöñæóòî", "ơưđỉĩịỵ", strict=True))
    | dict(zip("ùøûõï", _TONE_MARKS, strict=True))
    | {sign: f"\u0302{tone}" for sign, tone in zip("âáàåãä", ("", *_TONE_MARKS), strict=True)}
    | {sign: f"\u0306{tone}" for sign, tone in zip("êéèúüë", ("", *_TONE_MARKS), strict=True)}
)
# Sequences that no Western word has. Without them, Mö and Bø would pass for Vietnamese.
_TELLTALE = {
    "TCVN3": re.compile("[¡-¾×÷][a-zA-Z]|[a-zA-Z][¡-ª¬-¾×÷]|[a-z][Æ-Þ]|[A-Z][Æ-Þ][a-z]"),
    "VNI": re.compile("(?i)^ñ|öô|[aeouyôö][ùøûõïâáàåãä]|aê|a[éèúüë].", re.UNICODE),
}
_ENOUGH_WORDS = 3

# UTF-8 that was opened as a Western code page, and saved so.
_TWICE_ENCODED = re.compile("á[º»]|Ä[‘ƒ\x90]|Æ[°¡¯]|Ã[¡-º]")
_LOST_LETTER = re.compile(r"\ufffd|[^\W\d_]\?+[^\W\d_]")


def is_syllable(word: str) -> bool:
    letters = unicodedata.normalize("NFD", word.lower())
    bare, tones = _TONES.subn("", letters)
    if tones > 1 or _MARK_ON_CONSONANT.search(letters):
        return False
    return bool(_SYLLABLE.fullmatch(unicodedata.normalize("NFC", bare)))


def accented_words(text: str) -> set[str]:
    return {word for word in set(_WORD.findall(text)) if not word.isascii()}


def old_font(texts: Iterable[str]) -> tuple[str, str] | None:
    """Find an old font that some of these texts were typed in. Gives it and the first such text."""
    foreign = {text: words for text in texts if (words := _unexplained_words(text))}
    everything = set().union(*foreign.values())
    fitting = {font: {w for w in everything if _fits(w, font)} for font in _TELLTALE}
    for font in sorted(fitting, key=lambda font: -len(fitting[font])):
        common = len(fitting[font]) >= max(_ENOUGH_WORDS, len(everything) / 2)
        for text, words in foreign.items():
            if words <= fitting[font] and (common or any(map(_TELLTALE[font].search, words))):
                return font, text
    return None


def is_twice_encoded(text: str) -> bool:
    return bool(_TWICE_ENCODED.search(text))


def has_lost_letters(text: str) -> bool:
    """Whether a code page replaced letters that it lacks, as when Nguyễn becomes Nguy?n."""
    return bool(_LOST_LETTER.search(text))


def _unexplained_words(text: str) -> set[str]:
    # Both fonts keep to the first 256 characters.
    if text.isascii() or len(text.encode("latin-1", "ignore")) < len(text) - text.count("–"):
        return set()
    return {word for word in accented_words(text) if not _known_syllable(word)}


_known_syllable = lru_cache(maxsize=1 << 12)(is_syllable)


def _fits(word: str, font: str) -> bool:
    return is_syllable(word.translate(_TCVN3) if font == "TCVN3" else word.lower().translate(_VNI))
