"""Detect a text file's encoding, and decode it."""

import codecs
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, filterfalse

from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from survey_mgr.importing.files.garbled_text import accented_words, is_syllable
from survey_mgr.importing.files.old_fonts import is_old

# UTF-32's mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SAMPLE = 1_000_000
_VIETNAMESE_IN_UTF8 = re.compile(rb"\xe1[\xba\xbb][\x80-\xbf]|[a-z]\xc3[\xa0-\xbf][a-z]")
# Another alphabet gives runs of accented letters; DOS and Mac code pages put signs inside words.
_OTHER_CODE_PAGE = re.compile("[À-ÿ]{5}|[A-Za-z][€‚ƒ„†‡ˆ‰‹•˜™›][a-z]|[a-z][ŠŒŽŸ”][a-z]")
_DECLARED = re.compile(r"""(?:charset|encoding)=["']?(windows-125\d|iso-8859-\d+)""", re.IGNORECASE)
_BETWEEN_CELLS = re.compile(r'[,;\t|"<>\r\n]')


def decode(content: bytes, file: str) -> tuple[str, str | None]:
    """Give the text, and the name of the code page where one had to be chosen."""
    encoding = _evident_encoding(content)
    try:
        text, code_page = content.decode(encoding or "utf-8"), None
    except UnicodeDecodeError as error:
        if encoding or _VIETNAMESE_IN_UTF8.search(content):
            raise FileError(
                _(
                    "{file}, line {line}: the text is damaged, or in two encodings. Save the list "
                    "again as xlsx or CSV UTF-8.",
                    file=file,
                    line=content.count(b"\n", 0, error.start) + 1,
                )
            ) from None
        text, code_page = _from_code_page(content, file)
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise not_a_list(file)
    return text, code_page


def decode_markup(content: bytes, file: str) -> tuple[str, str | None]:
    """Decode a web page or XML. Programs declare a code page over UTF-8, so that is tried first."""
    if not _evident_encoding(content) and (declared := _DECLARED.search(beginning(content))):
        for encoding in "utf-8", re.sub("(?i)iso-8859-1$", "cp1252", declared[1]):
            with suppress(UnicodeDecodeError, LookupError):
                return content.decode(encoding).replace("\0", ""), None
    return decode(content, file)


def beginning(content: bytes) -> str:
    """Give enough of the text to tell what kind of file it is."""
    return content[:8000].decode(_evident_encoding(content) or "latin-1", "ignore")


def rough_cells(lines: Iterable[str]) -> set[str]:
    """Give the texts with accents, cut at whatever may part two cells."""
    pieces = chain.from_iterable(map(_BETWEEN_CELLS.split, filterfalse(str.isascii, lines)))
    return set(filterfalse(str.isascii, pieces))


def not_a_list(file: str) -> FileError:
    return FileError(
        _(
            "{file} is damaged, or is not a CSV file or a workbook. Open it in a spreadsheet, and "
            "save it as xlsx or CSV UTF-8.",
            file=file,
        )
    )


def _evident_encoding(content: bytes) -> str | None:
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    return marked or _wide_encoding(content)


def _wide_encoding(content: bytes) -> str | None:
    """Detect UTF-16 that has no byte order mark: every other byte of Latin text is zero."""
    head = content[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) <= len(head) / 4:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_vietnamese(word: str) -> bool:
    """Whether a word is a Vietnamese syllable, or an abbreviation such as ĐK or BĐ.

    Those cannot be Icelandic, which never has its Ð first or in a word without a vowel.
    """
    return is_syllable(word) or bool(re.fullmatch("[Đđ].*|[B-DF-HJ-NP-TV-XĐ]+", word))


def _all_vietnamese(content: bytes) -> bool:
    words = accented_words(content[:_SAMPLE].decode("cp1258", "replace"))
    return sum(map(_is_vietnamese, words)) >= 0.9 * len(words)


def _from_code_page(content: bytes, file: str) -> tuple[str, str]:
    """Decode as Windows-1258 or 1252. The words with the dozen letters that differ decide which."""
    western = content[:_SAMPLE].decode("cp1252", "replace")
    if "\0" in western.rstrip("\0"):
        raise not_a_list(file)
    differing = accented_words(content[:_SAMPLE].decode("cp1258", "replace"))
    differing -= accented_words(western)
    vietnamese = differing and 2 * sum(map(_is_vietnamese, differing)) >= len(differing)
    # Windows-1258 has its tones as marks, and so gives syllables where the old fonts seldom do.
    if not (vietnamese and _all_vietnamese(content)) and is_old(rough_cells([western])):
        vietnamese, western = False, ""
    name = "Windows-1258" if vietnamese else "Windows-1252"
    text = content.decode(name, "replace")
    if "\ufffd" in text or (not vietnamese and _OTHER_CODE_PAGE.search(western)):
        raise FileError(
            _(
                "{file} is not in Unicode, Windows-1258 or Windows-1252. Save it as xlsx or "
                "CSV UTF-8.",
                file=file,
            )
        )
    return text, name
