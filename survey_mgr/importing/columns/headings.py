"""Which field a heading means. It means one only if every word of it is understood."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from scheduling.common.i18n import LANGUAGES, _, language
from survey_mgr.importing.columns.fields import HEADINGS, LABELS, POWER_FIELDS, QUALIFIERS, WITH_ANY
from survey_mgr.importing.columns.units import UNITS, spelling, unit_named
from survey_mgr.importing.files.sheets import cell_key

# Joins the tiers of a heading.
TIER = " / "

_LONGEST = 200
_LONGEST_PHRASE = 10
_DATE_FORM = r"\b(?:dd?|mm?|yyyy)(?:[/.-](?:dd?|mmm?|m|yy|yyyy)){2}\b"
_HINT = re.compile(rf"[(（][^()（）]*[)）]?|\[[^\[\]]*\]?|{_DATE_FORM}", re.IGNORECASE)
# A date's format, or the number of a column or a footnote.
_NO_WORDS = re.compile(rf"{_DATE_FORM}|[(\[]\d\d?[)\]]", re.IGNORECASE)
_MEASURE = re.compile(rf"{_DATE_FORM}|t|tan|nam|year|date|units?|-")
_SAME_WORD = {
    "number": "no",
    "nbr": "no",
    "nr": "no",
    "num": "no",
    "ki": "ky",
    "kt": "kiem tra",
    "owners": "owner",
    "molded": "moulded",
}
# What would be lost with the punctuation and accents: marks for feet and inches, and vợ from vỏ.
_SPELT_OUT = (
    (re.compile(r"""(?<![^\s(\[/,])(["”″]|['’′]{2})(?=\s*([)\]]|$))"""), "inches"),
    (re.compile(r"(?<![^\s(\[/,])['‘’′](?=\s*([)\]/]|$))|(?<=[^\Ws])['’′]$"), " ft"),
    (re.compile(r"\b(vợ|chồng)\b", re.IGNORECASE), "spouse"),
)
# A database's export runs words together, and cuts them short: KT_GIAYPHEPExpo...
_RUN_TOGETHER = re.compile(r"(?<![a-z])(dang(?=kiem)|giay(?=phep))(kiem|phep)[a-z]*")
_SKIPPED = frozenset({"of", "the", "cua", "fishing"})
# These mean a field on their own, but turn up in headings of every sort.
_COMMON = frozenset(
    {"vessel", "ship", "cao", "dang ky", "kiem tra", "survey", "ngay", "date", "type"}
)
# These are other words under other accents, as in “Ghi chú” and “Tình trạng”.
_ACCENTED = {"chu": "chủ", "tinh": "tỉnh", "dai": "dài", "ben": "bến", "nghe": "nghề"}
_TRAILING_UNIT = re.compile(r" (in )?(m|met|metres|meters|kw|cv|hp|ma luc)$")
_TOTAL = re.compile(r"\b(tong|total)\b")
_IDENTITY = re.compile(
    r"\b(cmnd|cccd|cmt|cmtnd|can cuoc|chung minh|dinh danh|ho chieu|identity|id card|id no"
    r"|national id|citizen id|personal id|passport)\b"
)
_EXPIRY = re.compile(
    r"\b(han(?! che| ngach)|hieu luc|gia tri den|expiry|expires?|expiration|valid"
    r"|extended|extension)\b"
)


class Meaning(NamedTuple):
    field: str
    rank: int
    """How well the heading fits. Of two columns for one field, the lower rank is taken."""


@lru_cache(maxsize=1 << 12)
def heading_key(heading: str) -> str:
    """Reduce a heading to its words, without case, accents or punctuation."""
    for pattern, word in _SPELT_OUT:
        heading = pattern.sub(word, heading)
    text = re.sub(r"['’]s\b", "", cell_key(re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", heading)))
    words = re.findall(r"[^\W_]+", _RUN_TOGETHER.sub(r"\1 \2", text).replace("e-mail", "email"))
    return " ".join(_SAME_WORD.get(word, word) for word in words)


def bare_key(heading: str) -> str:
    """Give `heading_key` without hints such as (m) or dd/mm/yyyy."""
    return _TRAILING_UNIT.sub("", heading_key(_HINT.sub(" ", heading)))


def last_tier(heading: str) -> str:
    return heading.rpartition(TIER)[2]


@lru_cache(maxsize=1 << 12)
def meaning(heading: str, kind: str) -> Meaning | None:
    if len(heading) > _LONGEST or is_identity(heading):
        return None
    words = _words(heading)
    found = _known(kind).get(words) or _by_phrases(words, kind)
    if found and found.field == "depth_m" and bare_key(last_tier(heading)) == "d":
        # Only its case tells draught from depth.
        return found._replace(field="draught_m") if last_tier(heading)[0] == "d" else found
    if found and found.field in POWER_FIELDS:
        key = " ".join(words)
        # The total comes before any one engine's power.
        rank = -1 if _TOTAL.search(key) else found.rank
        return Meaning(unit_named(key, found.field) or found.field, rank)
    return found


def resembles(heading: str, kind: str) -> str | None:
    """Give the field whose heading is a part of this one, whatever its other words mean."""
    if len(heading) > _LONGEST or is_identity(heading):
        return None
    words, known = _words(heading), _known(kind)
    for length in range(min(len(words), _LONGEST_PHRASE), 0, -1):
        for start in range(len(words) - length + 1):
            text = " ".join(phrase := words[start : start + length])
            same = _ACCENTED.get(text, "") in heading.casefold()
            if phrase in known and len(text) > 2 and text not in _COMMON and same:
                return known[phrase].field
    found = meaning(_HINT.sub(" ", last_tier(heading)), kind)
    return found.field if found else None


def is_hint(text: str) -> bool:
    """Whether the text is a unit or a date format, as some lists put under the headings."""
    bracketed = _HINT.fullmatch(text) and not any(map(str.isdigit, text))
    return bool(bracketed or is_unit(text) or _MEASURE.fullmatch(cell_key(text)))


def is_unit(text: str) -> bool:
    word = spelling(cell_key(text))
    return any(word in units for units in UNITS.values())


def is_identity(heading: str) -> bool:
    return bool(_IDENTITY.search(heading_key(heading)))


def speaks_of_expiry(heading: str) -> bool:
    return bool(_EXPIRY.search(heading_key(heading)))


def _words(heading: str) -> tuple[str, ...]:
    return tuple(w for w in heading_key(_NO_WORDS.sub(" ", heading)).split() if w not in _SKIPPED)


def _by_phrases(words: tuple[str, ...], kind: str) -> Meaning | None:
    """Find the field whose headings and qualifiers, end to end, make up all of the words."""
    known, phrases = _known(kind), _phrases(kind)
    # For each count of words: the fields that cover so many, and the longest heading among them.
    covered: dict[int, dict[str, tuple[str, ...]]] = defaultdict(dict)
    covered[0] = dict.fromkeys(LABELS[kind], ())
    for start in range(len(words)):
        if not covered[start]:
            continue
        for end in range(start + 1, min(start + _LONGEST_PHRASE, len(words)) + 1):
            phrase = words[start:end]
            for field in covered[start].keys() & phrases.get(phrase, ()):
                own = phrase if phrase in known and known[phrase].field == field else ()
                so_far = covered[end].get(field, ())
                covered[end][field] = max(so_far, covered[start][field], own, key=len)
    longest = sorted(filter(None, covered[len(words)].values()), key=lambda p: (-len(p), p))
    return known[longest[0]] if longest else None


@cache
def _phrases(kind: str) -> dict[tuple[str, ...], set[str]]:
    """Give the fields in whose heading each phrase may stand."""
    phrases: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for phrase, found in _known(kind).items():
        phrases[phrase].update(POWER_FIELDS if found.field in POWER_FIELDS else [found.field])
    for field in LABELS[kind]:
        units = [f"{word}{unit}" for unit in UNITS.get(field, ()) for word in ("", "in ")]
        for text in *units, *WITH_ANY.split(","), *QUALIFIERS.get(field, "").split(","):
            phrases[_words(text)].add(field)
    return dict(phrases)


@cache
def _known(kind: str) -> dict[tuple[str, ...], Meaning]:
    known: dict[tuple[str, ...], Meaning] = {}
    labels: list[tuple[str, str]] = []
    for field, message in LABELS[kind].items():
        own = [field]
        for code in LANGUAGES:
            with language(code):
                own.append(_(message))
        for rank, heading in enumerate([*own, *filter(None, HEADINGS.get(field, "").split(","))]):
            known.setdefault(_words(heading), Meaning(field, 0 if heading in own else rank))
        labels += [(bare_key(label), field) for label in own]
    # A label may come with another unit, or with none.
    for key, field in labels:
        known.setdefault(_words(key), Meaning(field, len(known)))
    return known
