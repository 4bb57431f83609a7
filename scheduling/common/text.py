"""How text is stored and compared."""

import re
import unicodedata

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\ufeff\ud800-\udfff]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_FORMULA = re.compile(r"'*(?:[=@\t\r]|[+-](?![\d .,]*$))")
_SEPARATORS = re.compile(r"[\s\-\u2010-\u2015\u2212]+")
_DASHES = re.compile(r"[\-\u2010-\u2015\u2212]")


def tidy(text: str) -> str:
    """Normalise text for storing: NFC, trimmed, no control characters but line breaks and tabs."""
    if not text.isprintable():
        text = _UNPRINTABLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    return unicodedata.normalize("NFC", text).strip()


def one_line(text: str) -> str:
    """Tidy text with every run of white space made one space."""
    return " ".join(tidy(text).split())


def fold(text: str) -> str:
    """Lower the case and drop accents, for search. Unicode does not decompose đ, so we map it."""
    if text.isascii():
        return text.lower()
    bare = _ACCENTS.sub("", unicodedata.normalize("NFD", text.casefold()))
    return bare.replace("đ", "d").replace("ð", "d")


def registration_key(registration: str) -> str:
    """Give the key by which registrations are compared: no case, spaces or dashes. Accents stay."""
    # Icelandic Ð looks like Đ, and Western code pages put it in Đ's place.
    return _SEPARATORS.sub("", tidy(registration)).upper().replace("Ð", "Đ")


def search_text(text: str) -> str:
    """Fold text and drop its dashes. Both the stored text and the query go through this."""
    return _DASHES.sub("", fold(text))


def spreadsheet_text(text: str) -> str:
    """Make text safe to write in a CSV cell.

    Args:
        text: The cell's text.

    Returns:
        The text, with an apostrophe before it if a spreadsheet would run it as a formula.
    """
    return "'" + text if _FORMULA.match(text) else text


def from_spreadsheet_text(text: str) -> str:
    """Undo `spreadsheet_text`."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text


def joined(*parts: str | None) -> str:
    """Join short phrases on one line, leaving out the blank ones."""
    return " · ".join(filter(None, parts))
