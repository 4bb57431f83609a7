"""Headings that take up several rows: a group such as “Owner”, over “Name” and “Phone”."""

import re
from collections.abc import Callable
from itertools import zip_longest

from survey_mgr.importing.columns.fields import DATE_FIELDS, POWER_FIELDS, VESSELS
from survey_mgr.importing.columns.headings import TIER, heading_key, is_hint, is_identity, meaning
from survey_mgr.importing.columns.subjects import PERSON, subject_of

Match = Callable[[list[str]], dict[str, int]]

_MORE_TIERS = 2
_TITLE = re.compile(
    r"^(danh sach|bang|bieu|bao cao|thong ke|tong hop|phu luc|mau so|so theo doi|ubnd|uy ban"
    r"|chi cuc|cong hoa|doc lap|don vi tinh|dvt)\b|\b(list|report|kem theo|tinh den|20\d\d)\b"
)
_DATA = re.compile(r"^\W*\d|^\S*(\d\d|-\d)\S*$")
# Fields that a paper, a person or an engine can have too.
_SHARED = DATE_FIELDS | {*POWER_FIELDS, "name", "certificate_number", "result", "kind", "place"}
_OF_A_CARD = re.compile(
    r"\b(so( hieu)?|no|ma|the|cu|moi|old|new|\d+|ngay|thang|nam|noi|co quan|cap|thoi|het|han"
    r"|(gia tri|hieu luc)( den)?|date|place|of|issued?|by|on|at|expiry|dd|mm|yyyy)\b"
)


def whole_headings(
    rows: list[list[str]], index: int, kind: str, match: Match
) -> tuple[list[str], int]:
    """Join a row of headings to its tiers above and below. Gives them, and their last row's number.

    `match` gives the column of each field that some headings name.
    """
    headings, last = rows[index], index + 1
    for lower in rows[last : last + _MORE_TIERS + 1]:
        if any(lower) and all(map(is_hint, filter(None, lower))):
            headings = _with_hints(headings, lower)
        elif last - index <= _MORE_TIERS and _is_lower_tier(headings, lower, kind, match):
            headings = _joined(headings, lower, kind)
        else:
            break
        last += 1
    for upper in reversed(rows[max(index - _MORE_TIERS, 0) : index]):
        groups = _groups(upper)
        if not any(groups) or _holds_data(rows[index]) or not (before := match(headings)):
            break
        key = before.get("registration", 0)
        # Words over the registration that make no sense of it are the list's title.
        if "registration" not in match(_joined(groups, headings, kind)):
            groups[: key + 1] = [""] * len(groups[: key + 1])
        headings = _joined(groups, headings, kind)
    return headings, last


def is_title(text: str) -> bool:
    return bool(_TITLE.search(heading_key(text)))


def _groups(row: list[str]) -> list[str]:
    """Give a row above the headings without its titles and notes."""
    if _holds_data(row) or any(":" in text for text in row):
        return []
    return ["" if is_title(text) else text for text in row]


def _holds_data(row: list[str]) -> bool:
    return any(map(_DATA.search, row))


def _is_lower_tier(upper: list[str], lower: list[str], kind: str, match: Match) -> bool:
    """Whether the lower row is more headings, and not the first vessel or a section's title."""
    if not any(map(str.isalpha, "".join(lower))) or _holds_data(upper):
        return False
    before, after = match(upper), match(_joined(upper, lower, kind))
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    key = after.get("registration", before.get("registration"))
    if key is not None:
        top, bottom = pairs[key]
        if bottom not in ("", top) and not meaning(top + TIER + bottom, kind):
            return False
        if len(after) > len(before) and "registration" in after and not is_title(top):
            return "registration" in before or not meaning(bottom, kind)
    if _holds_data(lower) or len(set(_groups(upper)) - {""}) < 2:
        return False
    own = [(n, top, bottom) for n, (top, bottom) in enumerate(pairs) if bottom not in ("", top)]
    spans = len(own) > 1 and any(n and top in ("", pairs[n - 1][0]) for n, top, _bottom in own)
    return spans or any(top and _continues(top, bottom, kind) for _n, top, bottom in own)


def _continues(top: str, bottom: str, kind: str) -> bool:
    """Whether the lower text is more of a heading: a field, a paper, a person or “old”."""
    found = meaning(top, kind)
    wrapped = found and found.field in DATE_FIELDS and bottom.islower()
    return bool(wrapped or meaning(bottom, kind) or subject_of(bottom))


def _joined(upper: list[str], lower: list[str], kind: str) -> list[str]:
    headings, group, before = [], "", ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        group = top or (group if bottom and not _ends(group, before, bottom, kind) else "")
        before = bottom
        if not bottom or bottom == top or bottom.startswith(top + TIER):
            headings.append(bottom or top)
        else:
            headings.append(group + TIER + bottom if group else bottom)
    return headings


def _ends(group: str, before: str, heading: str, kind: str) -> bool:
    """Whether a column is past the end of a group, which a CSV file does not mark."""
    if is_identity(group):
        # What is under it is dropped unseen, so it holds only a card's parts, or people's cards.
        holders = _is_person(before) and _is_person(heading)
        return not holders and bool(_OF_A_CARD.sub("", heading_key(heading)).strip())
    found = meaning(heading, kind)
    if not found or meaning(group + TIER + heading, kind):
        return False
    shared = found.field in _SHARED or found.field.startswith("owner")
    return bool(meaning(group, kind) or (subject_of(group) and not shared))


def _is_person(heading: str) -> bool:
    found = meaning(heading, VESSELS)
    return found.field == "owner" if found else subject_of(heading) == PERSON


def _with_hints(headings: list[str], hints: list[str]) -> list[str]:
    hinted, above = [], ""
    for heading, hint in zip_longest(headings, (h.strip("()[]-") for h in hints), fillvalue=""):
        above = heading or (above if hint else "")
        hinted.append(f"{above} ({hint})" if above and hint else heading)
    return hinted
