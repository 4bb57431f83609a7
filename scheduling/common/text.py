"""How text is stored and compared."""

import re
import unicodedata

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\ufeff\ud800-\udfff]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_FORMULA = re.compile(r"'*(?:[=@\t\r]|[+-](?![\d .,]*$))")
_SEPARATORS = re.compile(r"[\s\-\u2010-\u2015\u2212]+")
_DASHES = re.compile(r"[\-\u2010-\u2015\u2212]")
# Icelandic and Faroese have ð only after a vowel, or after a vowel and f, g, l or r. Vietnamese has
# đ only at the start of a word, or in an abbreviation such as BĐ.
_ETH = re.compile("(?<=[aeiouyáéíóúýæöø])[fglr]{0,3}ð|(ð)", re.IGNORECASE)
_PLAIN_REGISTRATION = re.compile("[A-Z]+-?[1-9][0-9]*-?[A-Z]*")
_GAPS = re.compile(r"[\s.\-\u2010-\u2015\u2212]+")
_THOUSANDS = re.compile(r"(?<![0-9])[0-9]{1,3}(?:[. ][0-9]{3})+(?![0-9])")
_LEADING_ZEROS = re.compile("(?<![0-9])0+(?=[0-9])")
_NEEDLESS_DASH = re.compile("(?<![0-9])-|-(?![0-9])")


def tidy(text: str) -> str:
    """Normalise text for storing: NFC, trimmed, no control characters but line breaks and tabs.

    Western code pages put the look-alike Ð in the place of Đ, which is put back.
    """
    if not text.isprintable():
        text = _UNPRINTABLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    text = unicodedata.normalize("NFC", text).strip()
    return _ETH.sub(_vietnamese_d, text) if "Ð" in text or "ð" in text else text


def _vietnamese_d(found: re.Match[str]) -> str:
    return {"Ð": "Đ", "ð": "đ"}.get(found[1], found[0])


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
    """Give the key of a registration's spelling: no case, spaces or dashes. Accents stay."""
    # Icelandic Ð looks like Đ, and Western code pages put it in Đ's place.
    return _SEPARATORS.sub("", tidy(registration)).upper().replace("Ð", "Đ")


def number_key(registration: str) -> str:
    """Give the key that a registration keeps when it is typed with dots or leading zeros.

    Two registrations are one if they share this key or `registration_key`. A gap between digits
    stays, so 1.23 is not 12.3 and 1-023 is not 123; but 90.001 is 90001.
    """
    if _PLAIN_REGISTRATION.fullmatch(registration):
        return registration.replace("-", "")
    text = one_line(registration).upper().replace("Ð", "Đ")
    text = _THOUSANDS.sub(lambda number: _GAPS.sub("", number[0]), text)
    return _NEEDLESS_DASH.sub("", _LEADING_ZEROS.sub("", _GAPS.sub("-", text)))


def is_number(typed: str, registration: str) -> bool:
    """Whether a search is this registration, but for case, accents, dots and leading zeros."""
    return fold(number_key(typed)) == fold(number_key(registration))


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
