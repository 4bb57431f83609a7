"""Values as people type them, in an option or a form. The API checks every argument here.

Each reader takes text or the value itself, gives None for a blank, and names `field` in its error.
"""

import math
import re
from collections.abc import Callable, Iterable
from datetime import date, datetime
from functools import cache, wraps
from typing import ParamSpec, TypeVar

from scheduling.common.dates import EARLIEST_DAY, LATEST_DAY, show_date
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import LANGUAGES, _, language, show_number
from scheduling.common.text import fold, one_line, tidy
from scheduling.model.advice import Advice
from scheduling.model.field_labels import field_label
from scheduling.model.terms import DecisionKind, Hull, ObligationKind, Result, SurveyKind, Term

__all__ = ["Day", "read_date", "read_number", "read_whole"]

P = ParamSpec("P")
T = TypeVar("T")
TermT = TypeVar("TermT", bound=Term)
# A date, or text in ISO or day-first form.
Day = date | str

MAX_LINE = 500
MAX_NOTE = 50_000

_ISO = re.compile(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})", re.ASCII)
_DAY_FIRST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})", re.ASCII)
_PLAIN_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(r"([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_ATOM = r"[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+"
_EMAIL = re.compile(rf"{_ATOM}(\.{_ATOM})*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+")
_YES = {"yes", "y", "true", "1", "x", "co", "c"}
_NO = {"no", "n", "false", "0", "khong", "k"}

# What offices write besides a term's code and its label in either language, folded.
_ALSO_WRITTEN: dict[str, tuple[str, ...]] = {
    **{kind: kind.traits.also_written for kind in SurveyKind},
    ObligationKind.CERTIFICATE: ("gcn", "chung nhan"),
    Result.PASSED: ("pass", "satisfactory", "dat", "dat yeu cau"),
    Result.CONDITIONAL: ("thoa man co dieu kien", "dat co dieu kien"),
    Result.FAILED: ("fail", "unsatisfactory", "khong dat", "khong dat yeu cau"),
    DecisionKind.LAID_UP: ("laidup",),
    Hull.WOOD: ("wooden", "timber", "vo go"),
    Hull.STEEL: ("sat", "vo thep", "vo sat"),
    Hull.COMPOSITE: (
        "frp",
        "grp",
        "fibreglass",
        "fiberglass",
        "compozit",
        "composit",
        "vo composite",
    ),
    Hull.ALUMINIUM: ("aluminum", "hop kim nhom"),
    Hull.FERROCEMENT: ("xi mang", "xmlt"),
}


def refusal(field: str, value: object, remedy: str) -> InvalidInput:
    """The usual error: the field, what was given, and what to give instead."""
    shown = one_line(show_date(value) if isinstance(value, date) else str(value))
    shown = shown if len(shown) <= 60 else shown[:59] + "…"
    label = field_label(field)
    return InvalidInput(Advice.about(field, label, f"{label} “{shown}”: {remedy}"))


def required(value: T | None, field: str) -> T:
    if value is None:
        label = field_label(field)
        text = _("{field} is empty. Fill it in.", field=label)
        raise InvalidInput(Advice.about(field, label, text))
    return value


def relabelled(error: InvalidInput, label: str) -> InvalidInput:
    """The same error, for a field that has a label of its own."""
    text = str(error)
    return InvalidInput(text.relabelled(label), error.field) if isinstance(text, Advice) else error


def read_text(value: object, field: str, limit: int = MAX_LINE) -> str | None:
    """One line of text."""
    return _within(one_line("" if value is None else str(value)), field, limit)


def read_note(value: object, field: str) -> str | None:
    """Text that keeps its line breaks."""
    return _within(tidy("" if value is None else str(value)), field, MAX_NOTE)


def read_date(value: object, field: str) -> date | None:
    """Read a day as people type it.

    Args:
        value: A date, or text as 31/08/2026 or 2026-08-31.
        field: The name of the argument, for the error.

    Returns:
        The day, or None for a blank.

    Raises:
        InvalidInput: It is not a real date, or its year is out of range.
    """
    if isinstance(value, date):
        day: date | None = value.date() if isinstance(value, datetime) else value
    elif text := read_text(value, field):
        day = _spelt_date(text)
    else:
        return None
    if day is None or not EARLIEST_DAY <= day <= LATEST_DAY:
        raise refusal(field, value, _("write a real date, as 31/08/2026 or 2026-08-31."))
    return day


def read_past_date(value: object, field: str, today: date) -> date:
    """The day on which something happened: today when blank, and never later."""
    day = read_date(value, field) or today
    if day > today:
        remedy = _("that is in the future. Give a day up to {today}.", today=show_date(today))
        raise refusal(field, day, remedy)
    return day


def read_number(value: object, field: str, least: float = 0, most: float = 1e9) -> float | None:
    """Read a number with a decimal comma or point.

    Args:
        value: A number, or text.
        field: The name of the argument, for the error.
        least: The smallest value allowed.
        most: The largest value allowed.

    Returns:
        The number, or None for a blank.

    Raises:
        InvalidInput: It is no number, is out of range, or could mean two in range, as 1.200 could.
    """
    if isinstance(value, int | float) and not isinstance(value, bool):
        readings = [value]
    elif text := read_text(value, field):
        readings = _spelt_numbers(text)
    else:
        return None
    possible = [float(n) for n in readings if least <= n <= most and math.isfinite(n)]
    if len(possible) > 1:
        small, large = f"{possible[0]:.4f}", f"{possible[1]:.0f}"
        raise refusal(field, value, _("write either {small} or {large}.", small=small, large=large))
    if not possible:
        span = {"least": show_number(least, 3), "most": show_number(most, 3)}
        raise refusal(field, value, _("write a number from {least} to {most}.", **span))
    return possible[0]


def read_whole(value: object, field: str, least: int = 0, most: int = 10**9) -> int | None:
    """Read a whole number.

    Args:
        value: A number, or text.
        field: The name of the argument, for the error.
        least: The smallest value allowed.
        most: The largest value allowed.

    Returns:
        The number, or None for a blank.

    Raises:
        InvalidInput: It is not a whole number in the range.
    """
    try:
        number = read_number(value, field, least, most)
        if number is None or number.is_integer():
            return None if number is None else int(number)
    except InvalidInput:
        pass
    raise refusal(
        field, value, _("write a whole number from {least} to {most}.", least=least, most=most)
    )


def read_flag(value: object, field: str) -> bool | None:
    word = fold(read_text(value, field) or "")
    if word and word not in _YES | _NO:
        raise refusal(field, value, _("write yes or no."))
    return word in _YES if word else None


def reads_flags(function: Callable[P, T]) -> Callable[P, T]:
    """Read each keyword argument that is typed as a bool. To Python, "no" would be true."""
    hints = function.__annotations__
    flags = [name for name in hints if hints[name] in (bool, bool | None)]

    @wraps(function)
    def reading(*given: P.args, **named: P.kwargs) -> T:
        for name in named.keys() & flags:
            try:
                if named[name] is not None:
                    named[name] = bool(read_flag(named[name], name))
            except InvalidInput as error:
                # Only a program can get this wrong, and its author knows the argument's own name.
                raise relabelled(error, f"{name}=") from None
        return function(*given, **named)

    return reading


def read_email(value: object, field: str) -> str | None:
    text = read_text(value, field, 254)
    if text and not _EMAIL.fullmatch(text):
        raise refusal(field, value, _("write one e-mail address, as name@example.com."))
    return text


def read_choice(value: object, field: str, choices: Iterable[str]) -> str | None:
    text = read_text(value, field)
    if text and text.lower() not in choices:
        raise refusal(field, value, _("write one of: {choices}.", choices=", ".join(choices)))
    return text and text.lower()


def read_language(value: object, field: str) -> str | None:
    return read_choice(value, field, LANGUAGES)


def read_term(kind: type[TermT], value: object, field: str) -> TermT | None:
    """By its code, its label in either language or an office's abbreviation, in any case."""
    text = read_text(value, field)
    if text is None:
        return None
    word = fold(text).removeprefix("kiem tra ").removesuffix(" survey")
    # The code is tried first, so that a script never waits for the Vietnamese catalogue.
    term = next((term for term in kind if term == word), None) or _words_for(kind).get(word)
    if term is None:
        raise refusal(field, value, _("write one of: {choices}.", choices=", ".join(kind)))
    return kind(term)


def read_terms(kind: type[TermT], values: str | Iterable[object], field: str) -> list[TermT]:
    """One or several, in the term's own order. Text may join them with + or a comma."""
    given = [values] if isinstance(values, str) else values
    words = [word for value in given for word in re.split("[+,]", str(value))]
    found = {read_term(kind, word, field) for word in words}
    return [term for term in kind if term in found]


def read_visit(values: str | Iterable[object]) -> list[SurveyKind]:
    """The kinds of survey of one visit. Refuses those that cannot be done together."""
    kinds = read_terms(SurveyKind, values, "kind")
    renewing = [kind for kind in kinds if kind.traits.renews_class]
    if len(renewing) > 1:
        one, other = (kind.label.lower() for kind in renewing[:2])
        message = _("A survey is either {one} or {other}. Choose one.", one=one, other=other)
        raise InvalidInput(message, "kind")
    return kinds


@cache
def _words_for(kind: type[Term]) -> dict[str, Term]:
    words = {word: term for term in kind for word in _ALSO_WRITTEN.get(term, ())}
    for code in LANGUAGES:
        with language(code):
            words |= {fold(term.label): term for term in kind}
    return words


def _within(text: str, field: str, limit: int) -> str | None:
    if len(text) > limit:
        raise refusal(field, text, _("shorten it to {limit} characters.", limit=show_number(limit)))
    return text or None


def _spelt_date(text: str) -> date | None:
    if match := _ISO.fullmatch(text):
        year, month, day = match.groups()
    elif match := _DAY_FIRST.fullmatch(text):
        day, month, year = match.groups()
    else:
        return None
    try:
        return date(int(year), int(month), int(day))
    except ValueError:
        return None


def _spelt_numbers(text: str) -> list[float]:
    """Each number that the text could mean."""
    if _PLAIN_NUMBER.fullmatch(text):
        decimal = float(text.replace(",", "."))
        return [decimal, round(decimal * 1000)] if _MAYBE_THOUSANDS.fullmatch(text) else [decimal]
    if match := _GROUPED.fullmatch(text):
        whole, separator, fraction = match.groups()
        return [float(f"{whole.replace(separator, '')}.{fraction or 0}")]
    return []
