"""Detect, remove and mask identity-card numbers that turn up outside their own column."""

import re

_LABELLED = re.compile(
    r"[\s,;(-]{0,3}(?:số )?\b(?:cmnd|cccd|cmt|căn cước(?: công dân)?|chứng minh(?: nhân dân| thư)?"
    r"|id card|identity card)\b\W{0,3}(?:(?:số|so|no)\W{0,3})?\d(?:[ .]?\d){8,11}\)?",
    re.IGNORECASE,
)
# The old card has nine digits, and the new one twelve.
_LONG_NUMBER = re.compile(r"\d{9,}|\d{3}(?:[ .]\d{3}){2,3}")
# Twelve digits from 0: three for the province, then 0 to 3 for sex and century. A numeric cell
# drops the zero, or Hà Nội's two. 842 and 843 begin phones with the country's code.
_NEW_CARD = re.compile(r"0\d{11}|(?!84[23])[1-9]\d[0-3]\d{8}|1[01]\d{8}")


def without_identity(text: str) -> str:
    """Remove a labelled card number: “Lê Văn Ba, CMND 225000111” becomes “Lê Văn Ba”."""
    return _LABELLED.sub("", text).strip() if len(text) > 12 and _LONG_NUMBER.search(text) else text


def is_card_number(text: str) -> bool:
    """Whether it is like a new card, and unlike a Vietnamese phone."""
    return bool(_NEW_CARD.fullmatch(text))


def card_key(text: str) -> str | None:
    """Give a long number as it is compared: a numeric cell loses its zeros and spaces."""
    digits = re.sub(r"[ .']", "", text).lstrip("0")
    return digits if len(digits) > 6 else None


def masked(text: str) -> str:
    """Hide long numbers in a cell that could not be read, since they may be card numbers."""
    return _LONG_NUMBER.sub("***", text)
