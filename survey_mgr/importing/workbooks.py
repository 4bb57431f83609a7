"""Workbooks: xlsx, xls and ods."""

import io
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from scheduling.errors import FileError, SurveyMgrError
from scheduling.messages import _
from survey_mgr.importing import limits
from survey_mgr.importing.decoding import not_a_list
from survey_mgr.importing.sheets import Cell, Row, Sheet

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CHUNK = 1 << 22
# The column and the row of each cell that holds something.
_FILLED_COLUMN = re.compile(rb""" r=["']([A-Z]{1,7})\d+["'][^<>/]*>""")
_FILLED_ROW = re.compile(rb""" r=["'][A-Z]{1,7}(\d{1,12})["'][^<>/]*>""")
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


class Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self._file = file
        with _explained(file):
            if content.startswith(_ZIP):
                _check_size(content, file)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [s for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]

    def sheet(self, name: str) -> Sheet:
        with _explained(self._file):
            sheet = self._book.get_sheet_by_name(name)
        height, width = (sheet.end[0] + 1, sheet.end[1] + 1) if sheet.end else (0, 0)
        limits.check_sheet(self._file, height, width)
        return Sheet(partial(_rows, sheet, width, self._file), height, name)


def _rows(sheet: CalamineSheet, width: int, file: str) -> Iterator[Row]:
    """A cell merged down several rows, as a vessel's number over its surveys, is in each."""
    if not width:
        return
    merged = defaultdict(list)
    for (top, left), (bottom, _right) in sheet.merged_cell_ranges or ():
        if bottom > top and left < width:
            merged[top].append((left, bottom))
    carried: dict[int, tuple[Cell, int]] = {}
    with _explained(file):
        for number, cells in enumerate(sheet.iter_rows()):
            row: list[Cell] = [*[""] * (width - len(cells)), *cells]
            for column, (cell, bottom) in carried.items():
                if number <= bottom:
                    row[column] = cell
            for column, bottom in merged.get(number, ()):
                carried[column] = row[column], bottom
            yield row


def _check_size(content: bytes, file: str) -> None:
    """Before the reader sees it: out of memory, that ends the process with no message."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        limits.check_unpacked(file, sum(part.file_size for part in archive.infolist()))
        if "xl/workbook.bin" in archive.namelist():
            raise not_a_list(file)
        for part in archive.infolist():
            rows = columns = 0
            with archive.open(part) as stream:
                tail = b""
                while chunk := stream.read(_CHUNK):
                    text, tail = tail + chunk, chunk[-200:]
                    rows = max(rows, 0, *map(int, set(_FILLED_ROW.findall(text))))
                    columns = max(columns, 0, *map(_number, set(_FILLED_COLUMN.findall(text))))
                    limits.check_sheet(file, rows, columns)


def _number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


@contextmanager
def _explained(file: str) -> Iterator[None]:
    try:
        yield
    except SurveyMgrError:
        raise
    except PasswordError as error:
        raise FileError(
            _("{file} has a password. Save a copy without one, and import that.", file=file)
        ) from error
    except BaseException as error:
        # The reader's panics are no Exception, and their class cannot be imported.
        if isinstance(error, (*_DAMAGE, ValueError)) or type(error).__name__ == "PanicException":
            raise not_a_list(file) from error
        raise
