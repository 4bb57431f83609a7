"""Workbooks: xlsx, xls and ods."""

import io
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

from scheduling.common.errors import FileError, SurveyMgrError
from scheduling.common.i18n import _
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.archives import Errors, look_inside
from survey_mgr.importing.files.decoding import not_a_list
from survey_mgr.importing.files.sheets import Cell, Row, Sheet

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
    SyntaxError,
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


class Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self._file = file
        with _explained(file):
            self._errors = look_inside(content, file) if content.startswith(_ZIP) else {}
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [s for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]

    def sheet(self, name: str) -> Sheet:
        with _explained(self._file):
            sheet = self._book.get_sheet_by_name(name)
        height, width = (sheet.end[0] + 1, sheet.end[1] + 1) if sheet.end else (0, 0)
        limits.check_sheet(self._file, height, width)
        return Sheet(
            partial(_rows, sheet, width, self._errors.get(name, {}), self._file), height, name
        )


def _rows(sheet: CalamineSheet, width: int, errors: Errors, file: str) -> Iterator[Row]:
    """Yield the rows. A cell merged down several rows, such as a vessel's number, is in each."""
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
            for column, error in errors.get(number, ()):
                row[column : column + 1] = [error] if column < width else []
            for column, (cell, bottom) in carried.items():
                if number <= bottom:
                    row[column] = cell
            for column, bottom in merged.get(number, ()):
                carried[column] = row[column], bottom
            yield row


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
        if isinstance(error, _DAMAGE) or type(error).__name__ == "PanicException":
            raise not_a_list(file) from error
        raise
