"""Ditto marks, which stand for the cell above."""

import re
from collections.abc import Iterable

from scheduling.common.i18n import _, show_number
from survey_mgr.importing.columns.fields import VESSELS
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.rows import Records
from survey_mgr.importing.files.sheets import Cell, Unreadable, cell_key, cell_text
from survey_mgr.importing.summaries.summary import Notice

_LONGEST = 20
# Every mark has one of these, and few other cells do: it spares folding each cell of a long list.
_MAYBE = re.compile(
    r"""[-–( ]*(["“”„″〃'’/]|n[./ ]?t\b|nh\S+ tr|ditto|idem|same|as ab|do\b)""", re.I
)
_DITTO = re.compile(
    r"""[-–( ]*(["“”„〃]{1,2}|[’′]{2}|//|n[./ ]?t|nhu tren|ditto|idem|(same )?as above|(?<=-)do)"""
    r"[-–). ]*"
)
# Here NT in capitals is Nha Trang or Ninh Thuận.
_PLACES = ("port", "province", "place", "owner_address")


def fill_in(layout: Layout, records: Records, indexes: Iterable[int]) -> Notice | None:
    """Replace each ditto mark in these columns with the cell above. Gives the one warning."""
    places = {n for f in _PLACES if f in layout.indexes for n in layout.placing.columns(f)}
    own = layout.indexes["registration"] if layout.kind == VESSELS else None
    shifted, used = set(records.shifted), layout.placing.used
    filled: list[tuple[int, int, str]] = []
    for index in indexes:
        column = records.cells[index]
        marks = set(filter(_is_ditto, set(column))) - ({"NT"} if index in places else set())
        for n, cell in enumerate(column if marks else ()):
            if cell not in marks:
                continue
            if index == own:
                column[n] = lost = Unreadable(cell)
                lost.remedy = _("write the vessel's registration number.")
            elif n and cell_text(column[n - 1]) and records.numbers[n] - 1 not in shifted:
                column[n] = column[n - 1]
                if index in used and not isinstance(column[n], Unreadable):
                    filled.append((records.numbers[n], index, cell_text(cell)))
            else:
                column[n] = lost = Unreadable(cell)
                lost.remedy = _("it means the cell above, which has no value. Write the value.")
    if not filled:
        return None
    row, index, mark = min(filled)
    message = _(
        "Ditto marks are read as the cell above. Cells: {count}; the first is {mark} (row {row}, "
        "{column}).",
        count=show_number(len(filled)),
        mark=mark,
        row=row,
        column=layout.column_name(index),
    )
    return Notice("ditto", message, value=str(len(filled)))


def _is_ditto(cell: Cell) -> bool:
    if not isinstance(cell, str) or len(cell) > _LONGEST or not _MAYBE.match(cell):
        return False
    return cell.strip() == "''" or bool(_DITTO.fullmatch(cell_key(cell)))
