"""Validate a TOML file that an office wrote. A refusal names the file, the key and the remedy.

Registers keep these files and parse them again, so a check must never become stricter.
"""

import json
import re
import tomllib
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Self, TypeVar

from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import LANGUAGES, Words, _, show_number
from scheduling.common.text import fold, one_line

T = TypeVar("T")
Choice = TypeVar("Choice", bound=str)

# Returns the value to use, or raises BadValue.
Check = Callable[[Any], T]

_MAX_SHOWN = 60
# What Python raises for a number with too many digits, or a value nested too deeply.
_TOO_BIG_TO_SHOW = (ValueError, RecursionError)
_IDENTIFIER = re.compile(r"[a-z0-9][a-z0-9-]*")
_BOTH_LANGUAGES = '{ en = "…", vi = "…" }'


class BadValue(Exception):
    """A check failed. The message is the remedy; `Table` adds the file and the key."""


@dataclass(frozen=True, slots=True)
class Table:
    """A whole file, or one section or item of it."""

    data: Mapping[str, Any]
    location: str
    """What a refusal begins with: the file's name, and an item's number."""
    prefix: str = ""
    """The section's name and a dot, shown before each key."""

    @classmethod
    def parse(cls, text: str, file: str) -> Self:
        try:
            # Notepad starts a UTF-8 file with a byte-order mark.
            return cls(tomllib.loads(text.removeprefix("\ufeff")), file)
        except (ValueError, RecursionError) as error:
            raise InvalidInput(
                _("{file} is not valid TOML: {detail}. Correct that line.", file=file, detail=error)
            ) from None

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def allow_only(self, keys: Collection[str]) -> None:
        for key in self.data:
            if key not in keys:
                remedy = _("this key is not known; use one of: {keys}", keys=", ".join(keys))
                raise self.refusal(key, remedy)

    def required(self, key: str, check: Check[T]) -> T:
        # TOML has no null, so every check refuses the None of a missing key, with its own remedy.
        value = self.data.get(key)
        try:
            return check(value)
        except BadValue as remedy:
            if value is None:
                raise self.refusal(key, _("it is missing; {remedy}", remedy=remedy)) from None
            raise self.refusal(key, str(remedy), value) from None

    def optional(self, key: str, check: Check[T], default: T) -> T:
        return self.required(key, check) if key in self else default

    def refusal(self, key: str, remedy: str, value: object = None) -> InvalidInput:
        name = self.prefix + one_line(key)[:_MAX_SHOWN]
        shown = name if value is None else f"{name} = {_as_typed(value)}"
        return InvalidInput(f"{self.location}: {shown}: {remedy}.", name)


def flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise BadValue(_("write true or false, with no quotes"))
    return value


def whole_number(least: int, most: int, step: int = 1) -> Check[int]:
    def check(value: object) -> int:
        if type(value) is not int or not least <= value <= most:
            raise BadValue(
                _(
                    "write a whole number from {least} to {most}, with no quotes",
                    least=least,
                    most=most,
                )
            )
        if value % step:
            raise BadValue(_("write a multiple of {step}", step=step))
        return value

    return check


def number(most: int, *, zero: bool) -> Check[float]:
    def check(value: float) -> float:
        if type(value) in (int, float) and 0 <= value <= most and (zero or value):
            return value
        limit = show_number(most)
        if zero:
            raise BadValue(_("write a number from 0 to {most}, with no quotes", most=limit))
        raise BadValue(_("write a number above 0 and up to {most}, with no quotes", most=limit))

    return check


def identifier(most: int) -> Check[str]:
    def check(value: object) -> str:
        if isinstance(value, str) and len(value) <= most and _IDENTIFIER.fullmatch(value):
            return value
        raise BadValue(
            _("write up to {most} lower-case letters, digits and dashes in quotes", most=most)
        )

    return check


def text(most: int) -> Check[str]:
    def check(value: object) -> str:
        if not isinstance(value, str) or not 0 < len(one_line(value)) <= most:
            raise BadValue(_("write up to {most} characters of text in quotes", most=most))
        return one_line(value)

    return check


def words(most: int, *, both: bool) -> Check[Words]:
    """Check text in two languages. Unless `both` are required, one text serves for the two."""

    def check(value: object) -> Words:
        texts = value if isinstance(value, dict) else {"en": value}
        languages, known = set(texts), set(LANGUAGES)
        if not (languages == known if both else languages and languages <= known):
            raise BadValue(_("write both languages, as {example}", example=_BOTH_LANGUAGES))
        given = {code: text(most)(each) for code, each in texts.items()}
        return Words(given.get("en") or given["vi"], given.get("vi") or given["en"])

    return check


def one_of(choices: Collection[Choice], *, loosely: bool = False) -> Check[Choice]:
    """Check a choice. `loosely` ignores case and accents, so that d is taken for Đ."""

    def check(value: object) -> Choice:
        with suppress(*_TOO_BIG_TO_SHOW):
            for choice in choices:
                if value == choice or (
                    loosely and value is not None and fold(str(value)) == fold(choice)
                ):
                    return choice
        raise BadValue(_("write one of: {choices}", choices=", ".join(choices)))

    return check


def list_of(check_one: Check[T], *, empty: bool = False) -> Check[tuple[T, ...]]:
    """Check each value of a list. A single value needs no brackets."""

    def check(value: object) -> tuple[T, ...]:
        values = value if isinstance(value, list) else [value]
        # An empty list that is not allowed is refused as a missing value, which names the choices.
        return tuple(map(check_one, values if values or empty else [None]))

    return check


def _as_typed(value: object) -> str:
    """Show a value much as the file has it: JSON spells most values as TOML does."""
    try:
        typed = one_line(json.dumps(value, ensure_ascii=False, default=str))
    except _TOO_BIG_TO_SHOW:
        return "…"
    return typed if len(typed) <= _MAX_SHOWN else typed[:_MAX_SHOWN] + "…"
