"""How much one file may hold: well above a national fleet, and within a laptop's memory."""

from scheduling.common.errors import FileError
from scheduling.common.i18n import _, show_number
from survey_mgr.entry import MAX_NOTE

FILE_BYTES = 200_000_000
UNPACKED_BYTES = 600_000_000
ROWS = 1_500_000
COLUMNS = 500
SHEETS = 1000
# Each row counts as far as its last filled cell.
CELLS = 25_000_000
CELL_LENGTH = MAX_NOTE


def check_shape(file: str, rows: int, columns: int) -> None:
    if rows > ROWS:
        raise _too_large(file, _("{count} rows", count=show_number(ROWS)))
    if columns > COLUMNS:
        raise _too_large(file, _("{count} columns", count=show_number(COLUMNS)))


def check_sheets(file: str, sheets: int) -> None:
    if sheets > SHEETS:
        raise _too_large(file, _("{count} sheets", count=show_number(SHEETS)))


def check_cells(file: str, cells: int) -> None:
    if cells > CELLS:
        raise _too_large(file, _("{count} cells", count=show_number(CELLS)))


def out_of_memory(file: str) -> FileError:
    return _too_large(file, _("this computer's memory"))


def check_unpacked(file: str, size: int) -> None:
    if size > UNPACKED_BYTES:
        raise _too_large(file, _("{size} MB unpacked", size=show_number(UNPACKED_BYTES / 1e6)))


def long_cell(file: str, row: int) -> FileError:
    return FileError(
        _(
            "{file}, row {row}: a cell is over the limit of {count} characters. Shorten it, or "
            "look for a quotation mark that is never closed.",
            file=file,
            row=row,
            count=show_number(CELL_LENGTH),
        )
    )


def _too_large(file: str, limit: str) -> FileError:
    return FileError(
        _(
            "{file} is over the limit of {limit}. Delete what is not part of the list, or split "
            "the file.",
            file=file,
            limit=limit,
        )
    )
