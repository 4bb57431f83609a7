"""The columns that a user names for fields."""

import re
from collections.abc import Iterable, Mapping, Sequence

from scheduling.common.i18n import _
from scheduling.common.text import one_line
from survey_mgr import entry
from survey_mgr.importing.columns.fields import DATE_FIELDS, LABELS
from survey_mgr.importing.columns.headings import TIER, bare_key, heading_key

# For each field, a heading or a number such as "#7", or several of them.
ColumnMapping = Mapping[str, str | Sequence[str]]
Wanted = Mapping[str, tuple[str, ...]]

# After a column's name, these say what the mark in 1,200 is.
THOUSANDS, DECIMALS = MARKS = (":thousands", ":decimals")

_NUMBER = re.compile(r"#([1-9][0-9]{0,3})")
_NUMBERS = re.compile(r"#[0-9]+(\+#[0-9]+)+")
_FROM_SEVERAL = DATE_FIELDS | {"owner", "owner_address", "result"}


def read_mapping(mapping: ColumnMapping, kind: str) -> Wanted:
    wanted = {}
    for name, given in mapping.items():
        field = entry.required(entry.read_choice(name, "map", LABELS[kind]), "map")
        texts: list[str] = []
        for text in map(one_line, [given] if isinstance(given, str) else given):
            texts += text.split("+") if _NUMBERS.fullmatch(text) else [text]
        wanted[field] = tuple(dict.fromkeys(filter(None, texts)))
        if len(wanted[field]) > 1 and field not in _FROM_SEVERAL:
            remedy = _("only a date, a result, an owner or an address can have several columns.")
            raise entry.refusal("map", field, remedy)
    return wanted


def numbered(indexes: Iterable[int]) -> str:
    """Name columns as a mapping does: #7, or #7+#9."""
    return "+".join(f"#{index + 1}" for index in indexes)


def find_columns(headings: Sequence[str], texts: Iterable[str]) -> list[int]:
    """Find every column named, or else none."""
    found = [find_column(headings, text) for text in texts]
    return [] if None in found else list(dict.fromkeys(n for n in found if n is not None))


def find_column(headings: Sequence[str], text: str) -> int | None:
    text = text.removesuffix(THOUSANDS).removesuffix(DECIMALS)
    if number := _NUMBER.fullmatch(text):
        return int(number[1]) - 1 if int(number[1]) <= len(headings) else None
    lower = [heading.rpartition(TIER)[2] for heading in headings]
    upper = [heading.partition(TIER)[0] for heading in headings]
    for tier in headings, lower, upper:
        for form in str, heading_key, bare_key:
            if (key := form(text)) and key in (keys := [form(heading) for heading in tier]):
                return keys.index(key)
    return None
