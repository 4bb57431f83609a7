"""Tell Vietnamese from what wrong code pages make of it."""

import re
import unicodedata
from functools import lru_cache

_TONES = re.compile("[\u0300\u0301\u0303\u0309\u0323]")
_SYLLABLE = re.compile(
    "(?:ngh|ng|nh|ch|gh|gi|kh|ph|qu|th|tr|[bcdđghklmnprstvx])?"
    "(?:(?:[aeêioôơuư]|oa|oe|uê|uy|[ăâ](?=.)|(?:oă|uâ|iê|yê|uyê|uô|ươ|oo)(?=.))(?:ch|ng|nh|[cmnpt])?"
    "|[aoôơuư]i|oai|uôi|ươi|[aâ]y|oay|uây|[ae]o|o[ae]o|[aâêiư]u|[iy]êu|ươu|[iuư]a|uy[au]|uơ|y)"
)
_MARK_ON_CONSONANT = re.compile("(?<![aeiouy\u0300-\u036f])[\u0300-\u036f]")
WORD = re.compile("[A-Za-z\xa1-\u036f\u1ea0-\u1ef9]+")

# UTF-8 that was opened as a Western code page, and saved so.
_TWICE_ENCODED = re.compile("á[º»]|Ä[‘ƒ\x90]|Æ[°¡¯]|Ã[¡-º]")
_LOST_LETTER = re.compile(r"\ufffd|[^\W\d_]\?+[^\W\d_]")


@lru_cache(maxsize=1 << 14)
def is_syllable(word: str) -> bool:
    letters = unicodedata.normalize("NFD", word.lower())
    bare, tones = _TONES.subn("", letters)
    if tones > 1 or _MARK_ON_CONSONANT.search(letters):
        return False
    return bool(_SYLLABLE.fullmatch(unicodedata.normalize("NFC", bare)))


def accented_words(text: str) -> set[str]:
    return {word for word in set(WORD.findall(text)) if not word.isascii()}


def is_twice_encoded(text: str) -> bool:
    return bool(_TWICE_ENCODED.search(text))


def has_lost_letters(text: str) -> bool:
    """Whether a code page replaced letters that it lacks, as when Nguyễn becomes Nguy?n."""
    return bool(_LOST_LETTER.search(text))
