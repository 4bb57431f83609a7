"""Class notation: what was typed is kept, and read to explain it and to find the service area."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from scheduling.common.i18n import N_, _, current_language
from scheduling.common.text import fold, one_line


@dataclass(frozen=True, slots=True)
class NotationPart:
    """One symbol. It is printed underlined where it was typed between underscores."""

    symbol: str
    meaning: str
    underlined: bool = False


@dataclass(frozen=True, slots=True)
class Notation:
    """A parsed notation. `area` is the most demanding area that it names, or None."""

    text: str
    parts: tuple[NotationPart, ...] = ()
    area: str | None = None
    unparsed: tuple[str, ...] = ()

    @property
    def warning(self) -> str | None:
        if not self.unparsed:
            return None
        return _(
            "“{words}” is not a class notation of these rules. It is kept as typed.",
            words=" … ".join(self.unparsed),
        )


@dataclass(frozen=True, slots=True)
class _Mark:
    """A pattern over folded text. Its one group, if any, is the {value} of symbol and meaning."""

    pattern: str
    symbol: str
    meaning: str
    area: str | None = None
    underlined: bool = False


_AREAS_MOST_DEMANDING_FIRST = (
    *("unrestricted", "I", "II", "III"),
    *"0123456",
    *("SB", "SI", "SII", "SIII"),
)
_NUMBER = r"(\d{1,3}(?:[.,]\d{1,2})?)"
_SEPARATORS = " -‐‑‒–—−,;/+&."
_REGISTER = _Mark("vr", "VR", N_("Classed by Vietnam Register"))
_UNRESTRICTED = _Mark(
    r"khong (?:bi )?han che|khc\b|unrestricted",
    "Không hạn chế",
    N_("Unrestricted service"),
    "unrestricted",
)


def _restricted(area: str, meaning: str) -> _Mark:
    named = r"(?:(?:vung|cap) )?(?:hoat dong )?(?:bien )?(?:han che|hc|restricted|area|vung|cap) ?"
    roman = f"{area.lower()}(?![iv])"
    return _Mark(rf"{named}(?:{roman}|{len(area)}(?!\d))|{roman}", area, meaning, area)


def _zone(area: str, meaning: str) -> _Mark:
    pattern = rf"(?:vung(?: hoat dong)?|area|zone) ?{area}(?![.,]?\d)|^{area}$"
    return _Mark(pattern, f"Vùng {area}", meaning, area)


def _inland(area: str, meaning: str) -> _Mark:
    digit = "" if area == "SB" else f"|s{len(area) - 1}"
    return _Mark(f"(?:(?:vung|cap) )?(?:{area.lower()}(?![iv]){digit})", area, meaning, area)


# Each family's marks are in the order in which a notation gives them.
_FISHING = (
    _REGISTER,
    _Mark("_h_|h\u0332", "H", N_("Hull built under a recognised society"), underlined=True),
    _Mark(r"\( ?h ?\)", "(H)", N_("Hull built under no society, and surveyed for class later")),
    _Mark("h(?!an che|c)", "H", N_("Hull built under Vietnam Register's survey")),
    _UNRESTRICTED,
    _restricted("I", N_("Restricted area I: up to 200 nautical miles from shore or shelter")),
    _restricted("II", N_("Restricted area II: up to 50 nautical miles from shore or shelter")),
    _restricted("III", N_("Restricted area III: up to 20 nautical miles from shore or shelter")),
    _Mark(
        rf"_?\( ?_?{_NUMBER} ?m?_? ?\)_?(?:(?<=_)|(?<=_\))|(?<=m\)))",
        "({value})",
        N_("Waves of at most {value} m"),
        underlined=True,
    ),
    _Mark(
        rf"\( ?{_NUMBER} ?(?:hai ly|hl|nm)? ?\)",
        "({value})",
        N_("At most {value} nautical miles from shore or shelter"),
    ),
    _Mark(r"[\"“”](?:cap )?(\d{1,2})[\"“”]", '"{value}"', N_("Wind of at most force {value}")),
    _Mark("_m_|m\u0332", "M", N_("Machinery built under a recognised society"), underlined=True),
    _Mark(
        r"\( ?m ?\)", "(M)", N_("Machinery built under no society, and surveyed for class later")
    ),
    _Mark("m", "M", N_("Machinery built under Vietnam Register's survey")),
    _Mark("a", "A", N_("Engine room may be unattended, with a watch in the control room")),
    _Mark("exp", "EXP", N_("Experimental structure, material, equipment or fishing method")),
    _Mark(r"(tau \w.*)", "-{value}", N_("Purpose: {value}")),
)
_SMALL_SHIPS = (
    _REGISTER,
    _zone("0", N_("Area 0: unrestricted")),
    _Mark(_UNRESTRICTED.pattern, "Vùng 0", N_("Area 0: unrestricted"), "0"),
    _zone("1", N_("Area 1: up to 150 nautical miles from a safe haven")),
    _zone("2", N_("Area 2: up to 60 nautical miles from a safe haven, in waves up to 4 m")),
    _zone("3", N_("Area 3: up to 20 nautical miles from a safe haven, in waves up to 4 m")),
    _zone(
        "4",
        N_(
            "Area 4: up to 20 nautical miles from a safe haven, "
            "by day, in fair weather and waves up to 2 m"
        ),
    ),
    _zone(
        "5",
        N_(
            "Area 5: within 20 nautical miles of a named departure point, "
            "by day, in fair weather and waves up to 2 m"
        ),
    ),
    _zone(
        "6",
        N_(
            "Area 6: within 3 nautical miles of a named departure point and of the shore, "
            "by day, in fair weather and waves up to 2 m"
        ),
    ),
)
_INLAND = (
    _REGISTER,
    _inland("SB", N_("Area SB: inland and coastal waters")),
    _inland("SI", N_("Area SI: the more exposed inland waters")),
    _inland("SII", N_("Area SII: sheltered inland waters")),
    _inland("SIII", N_("Area SIII: the most sheltered inland waters (indicative)")),
)
_SEAGOING_HULL = (
    _Mark(r"\( ?\* ?\)", "(*)", N_("Built under no society's survey (indicative)")),
    _Mark(r"_\*_", "*", N_("Built under a recognised society (indicative)"), underlined=True),
    _Mark(r"\*", "*", N_("Built under Vietnam Register's survey (indicative)")),
    _Mark("vr ?h(?!an che)", "VRH", N_("Hull classed by Vietnam Register")),
    _Mark("vr ?m", "VRM", N_("Machinery classed by Vietnam Register (indicative)")),
)
_AREA_III = _restricted("III", N_("Restricted area III"))
_WOOD = _Mark("(?:vo )?go", "Gỗ", N_("Wooden hull"))
_SEAGOING = (
    *_SEAGOING_HULL,
    _UNRESTRICTED,
    _restricted("I", N_("Restricted area I")),
    _restricted("II", N_("Restricted area II")),
    _AREA_III,
    _WOOD,
)
_MARKS = {
    "tcvn-7111": _FISHING,
    "qcvn-03": _SMALL_SHIPS,
    "qcvn-84": _INLAND,
    "wooden-seagoing": (*_SEAGOING_HULL, _AREA_III, _WOOD),
    "tcvn-6259-8a": _SEAGOING,
    "harmonised": _SEAGOING,
}
_WORD = re.compile(r"\S+")
_DASHED_PURPOSE = re.compile(r"[-–—] ?$")
_LOOKS_LIKE_AN_AREA = re.compile(r"\b(?:[ivx]+|han che|vung|khc|hc\w*|\w*restricted|\d)\b")


def parse_notation(text: str | None, family: str) -> Notation:
    """Explain a notation in the reader's language. `family` is a built-in rule pack's id."""
    return _parse(text or "", family, current_language())


@lru_cache(maxsize=4096)
def _parse(typed: str, family: str, _language: str) -> Notation:
    text = one_line(typed)
    parts: list[NotationPart] = []
    unparsed: list[str] = []
    areas: set[str] = set()
    for mark, value in _scan(text, family):
        if mark is None:
            mark = _free_words(value, parts, text, family)
        if mark is None:
            unparsed.append(value)
            continue
        symbol = mark.symbol.format(value=value)
        parts.append(NotationPart(symbol, _(mark.meaning, value=value), mark.underlined))
        areas.add(mark.area or "")
    area = next((code for code in _AREAS_MOST_DEMANDING_FIRST if code in areas), None)
    if not area and not unparsed and _MARKS.get(family) is _SEAGOING and _has(parts, "VRH"):
        # A steel ship's notation names an area only to restrict it.
        area = "unrestricted"
    return Notation(text, tuple(parts), area, tuple(unparsed))


def _has(parts: list[NotationPart], symbol: str) -> bool:
    return any(part.symbol == symbol for part in parts)


def _free_words(words: str, before: list[NotationPart], text: str, family: str) -> _Mark | None:
    """Take unknown words as a further mark or a purpose, where the rules allow free text."""
    if _LOOKS_LIKE_AN_AREA.search(fold(words)):
        return None
    if _has(before, "VRH"):
        return _Mark("", "{value}", N_("Further mark: {value}"))
    dashed = text.endswith(words) and _DASHED_PURPOSE.search(text.removesuffix(words))
    return _FISHING[-1] if family == "tcvn-7111" and before and dashed else None


def _scan(text: str, family: str) -> Iterator[tuple[_Mark | None, str]]:
    """Yield (mark, its value) for each known mark, and (None, the words) for other text."""
    # Folded letter by letter, so that an index into `folded` is also one into `text`.
    folded = "".join(bare if len(bare := fold(char)) == 1 else char for char in text)
    at = stray_start = stray_end = 0
    while at < len(text):
        if text[at] in _SEPARATORS:
            at += 1
        elif run := _marks_at(folded, at, family):
            if stray_end:
                yield None, text[stray_start:stray_end]
                stray_end = 0
            for mark, match in run:
                yield mark, text[match.start(1) : match.end(1)] if match.lastindex else ""
            at = run[-1][1].end()
        else:
            stray_start = stray_start if stray_end else at
            word = _WORD.match(text, at)
            at = stray_end = word.end() if word else at + 1
    if stray_end:
        yield None, text[stray_start:stray_end]


def _marks_at(
    folded: str, at: int, family: str, first: int = 0
) -> list[tuple[_Mark, re.Match[str]]]:
    """Match marks from `at` to a word's end. They may run together in order, as in VRHIII."""
    for index, (mark, pattern) in enumerate(_patterns(family)[first:], first):
        if not (match := pattern.match(folded, at)):
            continue
        end = match.end()
        if end == len(folded) or not folded[end - 1 : end + 1].isalnum():
            return [(mark, match)]
        if rest := _marks_at(folded, end, family, index + 1):
            # Two areas run together are a slip such as SISI, not two areas.
            return [] if mark.area and rest[0][0].area else [(mark, match), *rest]
    return []


@cache
def _patterns(family: str) -> tuple[tuple[_Mark, re.Pattern[str]], ...]:
    return tuple((mark, re.compile(mark.pattern)) for mark in _MARKS.get(family, ()))
