"""Translation and the current language. They are in the lowest package, as all layers use them."""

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
    """Give the language that messages are in at this point.

    Returns:
        vi or en: that of the enclosing `language` block, or else the process's.
    """
    return _block_language.get() or _process_language


def set_language(code: str) -> None:
    """Choose the language of every message from here on, in all threads.

    Args:
        code: vi or en.

    Raises:
        InvalidInput: There is no such language.
    """
    global _process_language
    _process_language = _known(code)


@contextmanager
def language(code: str | None) -> Iterator[None]:
    """Use another language inside one `with` block, such as for a mail to an owner.

    Args:
        code: vi or en. None keeps the current language.

    Returns:
        A context manager. Other threads keep their language.

    Raises:
        InvalidInput: There is no such language.
    """
    token = _block_language.set(_known(code) if code else current_language())
    try:
        yield
    finally:
        _block_language.reset(token)


def _(message: str, /, **values: object) -> str:
    """Translate a message into the current language, and fill in its {names}.

    Args:
        message: The English text, as the catalogues have it.
        **values: The value of each {name}. A value is never read as a template.

    Returns:
        The translation, or the English text where there is none.
    """
    text = _catalogue(current_language()).gettext(message)
    return text.format(**values) if values else text


def ngettext(one: str, many: str, n: int, /, **values: object) -> str:
    """Translate a message that holds a count, in its singular or plural form.

    Args:
        one: The English text for a count of 1.
        many: The English text for any other count.
        n: The count. It fills {n}, with its thousands grouped.
        **values: The value of each other {name}.

    Returns:
        The message in the current language, filled in.
    """
    text = _catalogue(current_language()).ngettext(one, many, n)
    return text.format(n=show_number(n), **values)


def pgettext(context: str, message: str, /) -> str:
    """Translate a word that has more than one sense in English.

    Args:
        context: Which sense is meant, as the catalogues name it.
        message: The English word.

    Returns:
        The translation, or the English word where there is none.
    """
    return _catalogue(current_language()).pgettext(context, message)


def N_(message: str) -> str:
    """Mark a message in a constant for translation, to be passed through `_` when it is shown.

    Args:
        message: The English text.

    Returns:
        The same text, untranslated.
    """
    return message


def show_number(value: float, places: int = 2) -> str:
    """Format a number for the current language.

    Args:
        value: The number.
        places: The most decimal places to show. Trailing zeros are dropped.

    Returns:
        Text such as 1,234.5 in English and 1.234,5 in Vietnamese.
    """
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
