"""How text is stored and compared."""

import re
import unicodedata

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\ufeff\ud800-\udfff]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_SEPARATORS = re.compile(r"[\s\-\u2010-\u2015\u2212]+")


def tidy(text: str) -> str:
    """Text as it is stored: NFC, trimmed, with no control character but line breaks and tabs."""
    if not text.isprintable():
        text = _UNPRINTABLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    return unicodedata.normalize("NFC", text).strip()


def one_line(text: str) -> str:
    """Tidy text with every run of white space made one space."""
    return " ".join(tidy(text).split())


def fold(text: str) -> str:
    """Lower case with no accents, for search. Unicode does not take đ apart, so we do."""
    if text.isascii():
        return text.lower()
    bare = _ACCENTS.sub("", unicodedata.normalize("NFD", text.casefold()))
    return bare.replace("đ", "d").replace("ð", "d")


def registration_key(registration: str) -> str:
    """What makes two registrations the same: all but case, spaces and dashes. Accents count."""
    # Icelandic Ð looks like Đ, and Western code pages put it in Đ's place.
    return _SEPARATORS.sub("", tidy(registration)).upper().replace("Ð", "Đ")
