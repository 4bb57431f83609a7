"""Phone numbers that a spreadsheet has taken for numbers."""

import re
from functools import cache

_WITHOUT_ZERO = re.compile(r"[2-9](?:[ .,]?[0-9]){8,9}")
_NOT_DIGITS = re.compile(r"[^0-9]")
_SHORTEST = 7
_VIETNAMESE_RULES = ("tcvn", "qcvn")
# Letters that no other language's names have.
_VIETNAMESE_LETTERS = re.compile("[ơư\u1ea0-\u1ef7]", re.IGNORECASE)


def with_zero(phone: str, rules: str, owner: str | None) -> str:
    """Give a Vietnamese number back its leading zero. Any other text is returned as it is.

    Nine digits may as well be a Spanish or a French number, so the vessel's rules or the owner's
    name must be Vietnamese too.
    """
    if not _WITHOUT_ZERO.fullmatch(phone):
        return phone
    if not (rules.startswith(_VIETNAMESE_RULES) or _VIETNAMESE_LETTERS.search(owner or "")):
        return phone
    digits = _NOT_DIGITS.sub("", phone)
    return f"0{digits}" if _vietnamese_numbers().fullmatch(digits) else phone


def is_worse_form(new: str, old: str) -> bool:
    """Whether `new` is `old` with its leading zero or plus lost, or with its end cut off."""
    if new == old or not old.lstrip("(").startswith(("0", "+")):
        return False
    kept, whole = _NOT_DIGITS.sub("", new), _NOT_DIGITS.sub("", old)
    if len(kept) < _SHORTEST:
        return False
    if new.lstrip("(").startswith(("0", "+")):
        # Where more is missing, `old` may have held a second number.
        return whole.startswith(kept) and len(kept) < 10 <= len(whole) <= 12
    return whole.endswith(kept) or kept == f"84{whole[1:]}"


@cache
def _vietnamese_numbers() -> re.Pattern[str]:
    """Take the library's patterns: parsing each number would add seconds to a long list."""
    from phonenumbers import PhoneMetadata

    plan = PhoneMetadata.metadata_for_region("VN")
    kinds = (plan.mobile, plan.fixed_line) if plan else ()
    return re.compile("|".join(f"(?:{kind.national_number_pattern})" for kind in kinds if kind))
