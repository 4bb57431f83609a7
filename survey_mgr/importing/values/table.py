"""A list read from its file: each row's values, and the cells that could not be read."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import filterfalse
from typing import Any, NamedTuple

from db.queries.derived_rows import Progress
from scheduling.common.errors import InvalidInput
from scheduling.packs import Pack
from survey_mgr.entry import MAX_LINE, refusal
from survey_mgr.importing.columns.fields import DATE_FIELDS
from survey_mgr.importing.columns.headings import heading_key, is_identity, meaning
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.rows import check_lettering, read_records
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.sheets import Cell, Unreadable, cell_text
from survey_mgr.importing.values import cells, numbers
from survey_mgr.importing.values.date_order import DateColumns

# Where “none” or “0” can only mean that nothing is known.
_NEVER_WORDS = DATE_FIELDS | {*numbers.UNITS, "built", "hull", "rules", "owner_email"}
_ZERO_COUNTS = ("power_kw", "power_hp", "crew", "passengers")


class Fault(NamedTuple):
    """A cell that could not be read, and what to do about it."""

    field: str
    text: str
    remedy: str


@dataclass(slots=True)
class Line:
    """One row of the list. `values` has no blanks, and `number` is as a spreadsheet shows it."""

    index: int
    number: int
    values: dict[str, Any]
    faults: tuple[Fault, ...]


class Table:
    def __init__(
        self,
        layout: Layout,
        date_order: str | None,
        packs: Mapping[str, Pack],
        today: date,
        progress: Progress,
    ) -> None:
        self.layout, self._packs, self._today = layout, packs, today
        self.rivals = _rivals(layout)
        self._cards = [n for n, heading in enumerate(layout.headings) if is_identity(heading)]
        wanted = {*layout.indexes.values(), *self.rivals, *self._cards}
        self.records = read_records(layout, wanted, progress)
        self._check_text()
        self.dates = DateColumns(layout, self.records, date_order)
        self._habits = {
            field: numbers.Habits.of(set(self.records.cells[index]))
            for field, index in layout.indexes.items()
            if field in numbers.UNITS
        }
        self.from_eu_register = "cfr" in map(heading_key, layout.headings)
        self.values: dict[str, list[Any]] = {}
        self._faults: dict[int, tuple[Fault, ...]] = {}
        for field, index in layout.indexes.items():
            self.values[field], unread = self.column(field, index)
            for row_index, fault in unread.items():
                self._faults[row_index] = (*self._faults.get(row_index, ()), fault)

    def line(self, index: int) -> Line:
        """Build one row on demand: a million of them at once would take a gigabyte."""
        given = {f: column[index] for f, column in self.values.items() if column[index] is not None}
        return Line(index, self.records.numbers[index], given, self._faults.get(index, ()))

    def column(self, field: str, index: int) -> tuple[list[Any], dict[int, Fault]]:
        """Read a column: its values (None for a blank or a fault), and its faults by row index."""
        column, read = self.records.cells[index], self._reader(field)
        if field.startswith("owner"):
            for card in self._cards:
                pairs = zip(column, self.records.cells[card], strict=True)
                column = ["" if cell == number else cell for cell, number in pairs]
        values: dict[Cell, Any] = dict.fromkeys(column)
        unread = {}
        wordless = field in _NEVER_WORDS
        for cell in values:
            try:
                if isinstance(cell, Unreadable):
                    raise refusal(field, cell, cell.remedy)
                value = None if wordless and _is_empty(cell, field) else read(cell)
                # Text that needed no tidying is not held twice.
                values[cell] = cell if type(value) is str and value == cell else value
            except InvalidInput as error:
                unread[cell] = _fault(field, cell, error)
        faults = {n: unread[c] for n, c in enumerate(column) if c in unread} if unread else {}
        return list(map(values.__getitem__, column)), faults

    def reject(self, line: Line, field: str, error: InvalidInput) -> None:
        """Turn a value into a fault, when it can be read but does not fit its row."""
        del line.values[field]
        cell = self.records.cells[self.layout.indexes[field]][line.index]
        line.faults += (_fault(field, cell, error),)

    def release(self) -> None:
        """Free the columns, once every line has been made."""
        self.values.clear()
        self.records.cells.clear()

    def _reader(self, field: str) -> cells.Reader:
        if field in DATE_FIELDS:
            return partial(
                cells.read_listed_date,
                field=field,
                readings=self.dates.readings[field],
                order=self.dates.order,
                today=self._today,
            )
        if field in numbers.UNITS:
            in_file = frozenset(m for habits in self._habits.values() for m in habits.decimal_marks)
            return partial(
                numbers.read_quantity, field=field, column=self._habits[field], file=in_file
            )
        if field == "hull":
            return partial(cells.read_hull, codes=cells.EU_HULLS if self.from_eu_register else {})
        if field == "built":
            return partial(cells.read_built, epoch=self.layout.sheet.epoch)
        if field == "rules":
            return partial(cells.read_rules, packs=self._packs)
        return cells.plain_reader(field)

    def _check_text(self) -> None:
        accented: list[str] = []
        for index in self.layout.indexes.values():
            column = self.records.cells[index]
            texts = [cell for cell in dict.fromkeys(column) if isinstance(cell, str)]
            if len(longest := max(texts, key=len, default="")) > limits.CELL_LENGTH:
                raise limits.long_cell(self.layout.file, self._row_of(longest))
            accented += filterfalse(str.isascii, texts)
        check_lettering(self.layout, accented, self._row_of)

    def _row_of(self, text: str) -> int:
        columns = (column for column in self.records.cells.values() if text in column)
        return self.records.numbers[min(column.index(text) for column in columns)]


def _is_empty(cell: Cell, field: str) -> bool:
    if field in _ZERO_COUNTS and cell_text(cell).startswith("0"):
        return False
    return cells.is_blank(cell) or cells.says_not_known(cell)


def _fault(field: str, cell: Cell, error: InvalidInput) -> Fault:
    """Make a fault from a reader's error, keeping the remedy that follows the field and value."""
    remedy = str(error).rpartition("”: ")[2]
    return Fault(field, masked(cell_text(cell))[:MAX_LINE], remedy)


def _rivals(layout: Layout) -> dict[int, str]:
    """Find ignored columns that fit a field as well as the one taken. Gives fields by index."""
    rivals = {}
    for index, heading in enumerate(layout.headings):
        found = meaning(heading, layout.kind)
        if found and found.field in layout.indexes and index not in layout.indexes.values():
            taken = meaning(layout.heading(found.field), layout.kind)
            if found.field in DATE_FIELDS or found == taken:
                rivals[index] = found.field
    return rivals
