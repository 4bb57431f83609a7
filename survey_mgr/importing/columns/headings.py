"""Which field a heading means."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from scheduling.common.i18n import LANGUAGES, _, language
from survey_mgr.importing.columns.fields import HEADINGS, LABELS, POWER_FIELDS, VESSELS
from survey_mgr.importing.files.sheets import cell_key

_LONGEST = 200
_DATE_FORM = r"\b(?:dd?|mm?|yyyy)(?:[/.-](?:dd?|mmm?|m|yy|yyyy)){2}\b"
_HINT = re.compile(rf"[(（][^()（）]*[)）]?|\[[^\[\]]*\]?|{_DATE_FORM}", re.IGNORECASE)
_MEASURE = re.compile(rf"{_DATE_FORM}|m|ft|cm|kw|cv|hp|gt|rt|t|tan|nguoi|nam|year|date|units?|-")
_SAME_WORD = {
    "number": "no",
    "nr": "no",
    "num": "no",
    "ki": "ky",
    "kt": "kiem tra",
    "owners": "owner",
}
# These turn a heading into another thing: a date to come, an old number, another unit or engine.
_ANOTHER_THING = re.compile(
    r"\b(next|due|planned|tiep theo|ke tiep|lan toi|lan sau|du kien|old|former|previous"
    r"|(?<!ngu )cu(?! tru)|ft|feet|cm|aux|auxiliary|phu|giay phep|licen[cs]e)\b"
)
_UNITS = {"kw": "power_kw", "cv": "power_hp", "hp": "power_hp", "ma luc": "power_hp"}
_UNIT = re.compile(r"\b(kw|cv|hp|ma luc)\b")
_TRAILING_UNIT = re.compile(r" (in )?(m|met|metres|meters|kw|cv|hp|ma luc)$")
_IDENTITY = re.compile(
    r"\b(cmnd|cccd|cmt|cmtnd|can cuoc|chung minh|dinh danh|ho chieu|identity|id card|id no"
    r"|national id|citizen id|personal id|passport)\b"
)
_EXPIRY = re.compile(r"\b(han|hieu luc|expiry|expires?|expiration|valid)\b")


class Meaning(NamedTuple):
    field: str
    rank: int
    """How well the heading fits. Of two columns for one field, the lower rank is taken."""


def heading_key(heading: str) -> str:
    """Reduce a heading to its words, without case, accents or punctuation."""
    text = re.sub(r"['’]s\b", "", cell_key(re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading)))
    words = re.findall(r"[^\W_]+", text.replace("e-mail", "email"))
    return " ".join(_SAME_WORD.get(word, word) for word in words)


def bare_key(heading: str) -> str:
    """Give `heading_key` without hints such as (m) or dd/mm/yyyy."""
    return _TRAILING_UNIT.sub("", heading_key(_HINT.sub(" ", heading)))


@lru_cache(maxsize=1 << 12)
def meaning(heading: str, kind: str) -> Meaning | None:
    if len(heading) > _LONGEST or is_identity(heading):
        return None
    known, whole = _known(kind), heading_key(heading)
    if _ANOTHER_THING.search(whole):
        return None
    if kind == VESSELS and bare_key(heading) == "d":
        return Meaning("draught_m" if heading.startswith("d") else "depth_m", len(known))
    halves = _HINT.sub(" ", heading).split("/")
    for key in whole, bare_key(heading), *map(bare_key, halves if len(halves) == 2 else ()):
        if found := known.get(key):
            unit = _UNIT.search(whole) if found.field in POWER_FIELDS else None
            return found._replace(field=_UNITS[unit[0]]) if unit else found
    return None


def is_hint(text: str) -> bool:
    """Whether the text is a unit or a date format, as some lists put under the headings."""
    bracketed = _HINT.fullmatch(text) and not any(map(str.isdigit, text))
    return bool(bracketed or _MEASURE.fullmatch(cell_key(text)))


def names_power_unit(heading: str) -> bool:
    key = heading_key(heading)
    return bool(_UNIT.search(key)) or key == "horsepower"


def is_identity(heading: str) -> bool:
    return bool(_IDENTITY.search(heading_key(heading)))


def speaks_of_expiry(heading: str) -> bool:
    return bool(_EXPIRY.search(heading_key(heading)))


@cache
def _known(kind: str) -> dict[str, Meaning]:
    known: dict[str, Meaning] = {}
    labels: list[tuple[str, str]] = []
    for field, message in LABELS[kind].items():
        own = [field]
        for code in LANGUAGES:
            with language(code):
                own.append(_(message))
        for rank, heading in enumerate([*own, *filter(None, HEADINGS.get(field, "").split(","))]):
            known.setdefault(heading_key(heading), Meaning(field, 0 if heading in own else rank))
        labels += [(bare_key(label), field) for label in own]
    # Each half of a heading in two languages is looked up without its unit.
    for key, field in labels:
        known.setdefault(key, Meaning(field, len(known)))
    return known
