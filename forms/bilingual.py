"""One form in two languages: it is built once in each, and the two results are merged."""

import re
from collections.abc import Callable, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any, Self, TypeVar, cast

from scheduling.common.i18n import language

T = TypeVar("T")

_FIGURES = re.compile(r"[\d.,/-]+")


class Both(str):
    """Text in the first language, with its translation in `second`."""

    second: str

    def __new__(cls, first: str, second: str = "") -> Self:
        text = super().__new__(cls, first)
        text.second = second
        return text


def in_languages(languages: Sequence[str], write: Callable[[], T]) -> T:
    """Call `write` in each language, and merge the results with `Both` where their text differs.

    `write` must return the same structure in each language.
    """
    versions = []
    for code in languages:
        with language(code):
            versions.append(write())
    return versions[0] if len(versions) == 1 else cast(T, _together(*versions))


def side_by_side(text: str, separator: str = " / ") -> str:
    return f"{text}{separator}{text.second}" if isinstance(text, Both) else text


def _together(first: Any, second: Any) -> Any:
    if first == second:
        return first
    if isinstance(first, str):
        # A date or a number is given once, in the first language's form.
        same_words = _FIGURES.sub("", first) == _FIGURES.sub("", second)
        return first if same_words else Both(first, second)
    if isinstance(first, list | tuple):
        return [_together(*pair) for pair in zip(first, second, strict=True)]
    if is_dataclass(first) and not isinstance(first, type):
        names = (field.name for field in fields(first))
        return replace(
            first, **{n: _together(getattr(first, n), getattr(second, n)) for n in names}
        )
    return first
