"""Sort keys for names and registrations.

Each key is text that sorts by its code points, so Python and both engines agree on the order.
"""

import re
import unicodedata
from functools import lru_cache

from scheduling.common.text import number_key, tidy

# Grave, hook, tilde, acute and dot, as a dictionary orders them after the level tone.
_TONES = "\u0300\u0309\u0303\u0301\u0323"
# { and | come after z, so ă, â, đ, ê, ô, ơ and ư follow every word with the plain letter.
_LETTERS = str.maketrans(
    {"ă": "a{", "â": "a|", "đ": "d{", "ê": "e{", "ô": "o{", "ơ": "o|", "ư": "u{", "ð": "d{"}
)
_NO_TONES = dict.fromkeys(map(ord, _TONES))
_WORD = re.compile(r"[^\W_]+")
_PART = re.compile(r"[0-9]+|[^\W0-9_]+")
_ACCENTS = re.compile("[\u0300-\u036f]")


def name_order(name: str | None) -> str:
    """Give the key for Vietnamese alphabetical order: word by word, letters and then tone.

    Case, punctuation and which vowel bears the tone do not count. One key is a part of another
    only where its words are whole words of the other, with the same accents.
    """
    return "".join(map(_word, (name or "").split()))


def registration_order(registration: str) -> str:
    """Give the key that sorts registrations by their letters and the values of their numbers."""
    return _parts(number_key(registration).lower())


@lru_cache(maxsize=8192)
def _word(text: str) -> str:
    key = ""
    for word in _WORD.findall(tidy(text).casefold()):
        marked = unicodedata.normalize("NFD", word)
        tone = next((n for n, mark in enumerate(_TONES, 1) if mark in marked), 0)
        key += f" {_parts(word)}{chr(ord('!') + tone)}"
    return key


def _parts(text: str) -> str:
    return "".join([_number(p) if p[0] <= "9" else _letters(p) for p in _PART.findall(text)])


def _number(digits: str) -> str:
    """Put the number of digits first, as a capital, which sorts before any small letter."""
    digits = digits.lstrip("0") or "0"
    return "Z" * (len(digits) // 25) + chr(ord("A") + len(digits) % 25) + digits


@lru_cache(maxsize=1024)
def _letters(letters: str) -> str:
    toneless = unicodedata.normalize("NFD", letters).translate(_NO_TONES)
    spelt = unicodedata.normalize("NFC", toneless).translate(_LETTERS)
    return _ACCENTS.sub("", unicodedata.normalize("NFD", spelt))
