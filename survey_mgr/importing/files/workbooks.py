"""Workbooks and documents. Their content tells their format, whatever their suffix."""

import email
import io
import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from xlrd.biffh import XLRDError
from xlrd.compdoc import CompDocError

from scheduling.common.errors import FileError, SurveyMgrError
from scheduling.common.i18n import _
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.decoding import beginning, decode_markup, not_a_list
from survey_mgr.importing.files.formats import ods, web_page, word, xls, xlsb, xlsx, xml_2003
from survey_mgr.importing.files.formats.excel import Package
from survey_mgr.importing.files.formats.grid import Book
from survey_mgr.importing.files.sheets import Sheet

LIST_SUFFIXES = (
    *(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
    *(".docx", ".xml", ".html", ".htm", ".mht"),
)
"""The suffixes of the files that an import can read."""

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    r"\s*<(\?xml|!doctype|!--|(html|table|meta|head|body|style|div|workbook)\b|\w.*<table)"
    r"|MIME-Version",
    re.IGNORECASE | re.DOTALL,
)
_MAIN_PARTS = ("xl/workbook.xml", "xl/workbook.bin", "word/document.xml")
_DAMAGE = (
    *(BadZipFile, zlib.error, struct.error, ExpatError, XLRDError, CompDocError, EOFError, OSError),
    *(ArithmeticError, AssertionError, AttributeError, LookupError, RuntimeError, TypeError),
    ValueError,
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE)) or bool(_MARKUP.match(beginning(content)))


class Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        book = Book(file)
        with _explained(file):
            if content.startswith(_ZIP):
                _read_zipped(content, book)
            elif content.startswith(_OLE):
                _read_compound(content, book)
            else:
                _read_markup(content, book)
        self._file, self._grids = file, {grid.name: grid for grid in book.grids}
        if len(self._grids) < len(book.grids):
            raise not_a_list(file)
        self._sheets: dict[str, Sheet | FileError] = {}
        self.names = list(self._grids)
        self.visible = [grid.name for grid in book.grids if grid.visible]

    def sheet(self, name: str) -> Sheet:
        if name not in self._sheets:
            try:
                with _explained(self._file):
                    self._sheets[name] = self._grids.pop(name).sheet()
            except FileError as error:
                self._sheets[name] = error
        if isinstance(found := self._sheets[name], FileError):
            raise found
        return found


def _read_zipped(content: bytes, book: Book) -> None:
    archive = ZipFile(io.BytesIO(content))
    limits.check_unpacked(book.file, sum(part.file_size for part in archive.infolist()))
    package = Package(archive)
    if (manifest := "META-INF/manifest.xml") in package:
        if b"encryption-data" in package.open(manifest).read(1_000_000):
            raise _has_password(book.file)
        return ods.read(package.open("content.xml"), book)
    usual = next((part for part in _MAIN_PARTS if part in package), None)
    main = package.linked("", "officeDocument") or usual
    if main is None:
        raise not_a_list(book.file)
    if main.startswith("word/"):
        return word.read(package.open(main), book)
    return (xlsb.read if main.endswith(".bin") else xlsx.read)(package, main, book)


def _read_compound(content: bytes, book: Book) -> None:
    """Read an xls. Its container also holds old Word documents, and any file with a password."""
    try:
        xls.read(content, book)
    except XLRDError as error:
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content:
            raise _has_password(book.file) from error
        if "WordDocument".encode("utf-16-le") in content:
            raise FileError(
                _(
                    "{file} is a Word 97-2003 document. Open it in Word, and save it as docx.",
                    file=book.file,
                )
            ) from error
        raise


def _read_markup(content: bytes, book: Book) -> None:
    pages = [content]
    if content[:12].lower() == b"mime-version":
        parts = email.message_from_bytes(content).walk()
        bodies = (p.get_payload(decode=True) for p in parts if p.get_content_type() == "text/html")
        pages = [body for body in bodies if isinstance(body, bytes)]
    for page in pages:
        text, code_page = decode_markup(page, book.file)
        book.code_page = book.code_page or code_page
        is_xml = re.search(r"<(\w+:)?Workbook[\s>]", text)
        (xml_2003 if is_xml else web_page).read(text, book)


def _has_password(file: str) -> FileError:
    return FileError(
        _(
            "{file} has a password. Open it, remove the password, and save a copy to import. In "
            "Excel: File > Info > Protect Workbook > Encrypt with Password, and empty the box. In "
            "LibreOffice: Save As, and untick “Save with password”.",
            file=file,
        )
    )


@contextmanager
def _explained(file: str) -> Iterator[None]:
    try:
        yield
    except SurveyMgrError:
        raise
    except MemoryError:
        raise limits.out_of_memory(file) from None
    except _DAMAGE as error:
        raise not_a_list(file) from error
