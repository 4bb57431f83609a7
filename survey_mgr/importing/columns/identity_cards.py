"""Detect, remove and mask identity-card numbers that turn up outside their own column."""

import re

_LABELLED = re.compile(
    r"[\s,;(-]{0,3}(?:số )?\b(?:cmnd|cccd|cmt|căn cước(?: công dân)?|chứng minh(?: nhân dân| thư)?"
    r"|id card|identity card)\b\W{0,3}(?:(?:số|so|no)\W{0,3})?\d(?:[ .]?\d){8,11}\)?",
    re.IGNORECASE,
)
# The old card has nine digits, and the new one twelve.
_LONG_NUMBER = re.compile(r"\d{9,}|\d{3}(?:[ .]\d{3}){2,3}")


def without_identity(text: str) -> str:
    """Remove a labelled card number: “Lê Văn Ba, CMND 225000111” becomes “Lê Văn Ba”."""
    return _LABELLED.sub("", text).strip() if len(text) > 12 and _LONG_NUMBER.search(text) else text


def is_card_number(text: str) -> bool:
    """Whether it is twelve digits from 0, like a new card. A Vietnamese phone has ten or eleven."""
    return len(text) == 12 and text.startswith("0") and text.isdigit()


def masked(text: str) -> str:
    """Hide long numbers in a cell that could not be read, since they may be card numbers."""
    return _LONG_NUMBER.sub("***", text)
