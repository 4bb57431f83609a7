"""Scan a zipped workbook for its size and its formula errors, which calamine does not report."""

import io
import re
from collections import defaultdict
from typing import IO
from xml.etree import ElementTree
from zipfile import ZipFile

from survey_mgr.importing.files import limits
from survey_mgr.importing.files.decoding import not_a_list

# A sheet's formula errors by row, each with its column. Both count from 0.
Errors = dict[int, list[tuple[int, str]]]

_CHUNK = 1 << 22
# The column and the row of each cell that holds something.
_FILLED_COLUMN = re.compile(rb""" r=["']([A-Z]{1,7})\d+["'][^<>/]*>""")
_FILLED_ROW = re.compile(rb""" r=["'][A-Z]{1,7}(\d{1,12})["'][^<>/]*>""")
_ERROR = re.compile(
    rb""" r="([A-Z]{1,3})(\d{1,7})"[^<>]* t="e"[^<>]*>(?:<f[^<]*(?:</f>)?)?<v>(#[A-Z0-9/!?]+)<"""
)


def look_inside(content: bytes, file: str) -> dict[str, Errors]:
    """Refuse what is too large, and give each sheet's formula errors.

    The reader would end the process when it ran out of memory, and takes #REF! for an empty cell.
    """
    with ZipFile(io.BytesIO(content)) as archive:
        limits.check_unpacked(file, sum(part.file_size for part in archive.infolist()))
        if "xl/workbook.bin" in archive.namelist():
            raise not_a_list(file)
        errors = {}
        for part in archive.infolist():
            with archive.open(part) as stream:
                if part.filename.endswith(".xml") and (found := _scan(stream, file)):
                    errors[part.filename.rpartition("/")[2]] = found
        names = _sheet_names(archive) if errors else {}
    return {names[part]: found for part, found in errors.items() if part in names}


def _scan(stream: IO[bytes], file: str) -> Errors:
    rows, columns, tail = 0, 0, b""
    errors: Errors = defaultdict(list)
    while chunk := stream.read(_CHUNK):
        text, tail = tail + chunk, chunk[-2000:]
        rows = max(rows, 0, *map(int, set(_FILLED_ROW.findall(text))))
        columns = max(columns, 0, *map(_number, set(_FILLED_COLUMN.findall(text))))
        limits.check_sheet(file, rows, columns)
        for letters, row, error in _ERROR.findall(text) if b't="e"' in text else ():
            errors[int(row) - 1].append((_number(letters) - 1, error.decode()))
    return errors


def _sheet_names(archive: ZipFile) -> dict[str, str]:
    """Give each sheet's name, by the name of the XML file that holds it."""
    listing = ("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
    if not set(listing) <= set(archive.namelist()):
        return {}
    book, links = (ElementTree.fromstring(archive.read(part)) for part in listing)
    parts = {link.get("Id"): link.get("Target", "").rpartition("/")[2] for link in links}
    return {
        parts.get(value, ""): sheet.get("name", "")
        for sheet in book.iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }


def _number(letters: bytes) -> int:
    return sum((letter - 64) * 26**index for index, letter in enumerate(reversed(letters)))
