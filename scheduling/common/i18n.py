"""The reader's language. It sits in the lowest package because every layer speaks to users."""

import gettext
import io
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from scheduling.common.errors import InvalidInput

LANGUAGES = ("en", "vi")
# Each package has its catalogues beside it. They are read as one, so a message is translated once.
LOCALE_FOLDERS = tuple(
    Path(__file__).parents[2] / package / "locale"
    for package in ("scheduling", "db", "forms", "survey_mgr", "tui")
)

_process_language = "en"
_block_language: ContextVar[str | None] = ContextVar("language", default=None)


def current_language() -> str:
    return _block_language.get() or _process_language


def set_language(code: str) -> None:
    """Choose the language of every message from here on, in all threads."""
    global _process_language
    _process_language = _known(code)


@contextmanager
def language(code: str | None) -> Iterator[None]:
    """Speak another language inside one block, such as a mail to an owner. None keeps it."""
    token = _block_language.set(_known(code) if code else current_language())
    try:
        yield
    finally:
        _block_language.reset(token)


def _(message: str, /, **values: object) -> str:
    """Translate a message and fill in its {names}. The values are never read as a template."""
    text = _catalogue(current_language()).gettext(message)
    return text.format(**values) if values else text


def ngettext(one: str, many: str, n: int, /, **values: object) -> str:
    """Translate a message that counts. {n} is the count, with its thousands grouped."""
    text = _catalogue(current_language()).ngettext(one, many, n)
    return text.format(n=show_number(n), **values)


def pgettext(context: str, message: str, /) -> str:
    """Translate a word that has more than one sense in English."""
    return _catalogue(current_language()).pgettext(context, message)


def N_(message: str) -> str:
    """Mark a message in a constant, to be passed through `_` when it is shown."""
    return message


def show_number(value: float, places: int = 2) -> str:
    """1,234.5 in English and 1.234,5 in Vietnamese, with no trailing zeros."""
    text = f"{value:,.{places}f}"
    if places:
        text = text.rstrip("0").rstrip(".")
    return text.translate(str.maketrans(",.", ".,")) if current_language() == "vi" else text


@dataclass(frozen=True, slots=True)
class Words:
    """Text that a data file gives in both languages; `str` picks the reader's."""

    en: str
    vi: str

    def __str__(self) -> str:
        return self.vi if current_language() == "vi" else self.en


def _known(code: str) -> str:
    if code not in LANGUAGES:
        raise InvalidInput(_("There is no language “{code}”. Use vi or en.", code=code))
    return code


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    # Compiled as it is loaded, so there is no .mo file to go stale.
    if code == "en":
        return gettext.NullTranslations()
    import polib

    merged = polib.POFile()
    merged.metadata = {
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": "nplurals=1; plural=0;",
    }
    for folder in LOCALE_FOLDERS:
        for path in sorted((folder / code).glob("*.po")):
            merged.extend(polib.pofile(str(path), encoding="utf-8"))
    return gettext.GNUTranslations(io.BytesIO(merged.to_binary()))
