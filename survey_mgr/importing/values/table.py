"""A list read from its file: each row's values, and the cells that could not be read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from itertools import filterfalse
from typing import Any, NamedTuple

from db.queries.derived_rows import Progress
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.model.terms import Result
from scheduling.packs import Pack
from survey_mgr._shared.records.paper_fields import OTHER_PAPERS
from survey_mgr.entry import MAX_LINE, refusal
from survey_mgr.importing.columns.fields import DATE_FIELDS, FORBIDDEN, LAST_SURVEYS, SURVEYS
from survey_mgr.importing.columns.headings import heading_key, is_identity, meaning
from survey_mgr.importing.columns.identity_cards import card_key, masked
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.mapping import MARKS
from survey_mgr.importing.columns.results import (
    are_results,
    forbids,
    mentions_ban,
    mentions_failure,
    result_of,
    speaks_of_remarks,
    speaks_of_result,
    speaks_of_state,
    ticked_result,
)
from survey_mgr.importing.columns.rows import Records, check_lettering, read_records
from survey_mgr.importing.columns.units import LENGTH_FIELDS, UNITS, unit_named
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.sheets import Cell, Unreadable, cell_text
from survey_mgr.importing.values import cells, dittos, doubts, numbers, results
from survey_mgr.importing.values.date_order import DateColumns

# Where “none” or “0” can only mean that nothing is known.
_NEVER_WORDS = DATE_FIELDS | {*UNITS, "built", "hull", "rules", "owner_email"}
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
        self.rivals = find_rivals(layout)
        self._cards = [n for n, heading in enumerate(layout.headings) if is_identity(heading)]
        self._verdicts = [] if layout.kind == SURVEYS else _verdicts(layout)
        dated = not LAST_SURVEYS.keys().isdisjoint(layout.indexes)
        own = [n for n in layout.unplaced if n not in layout.placing.subjects]
        # Where a list gives surveys, any column may turn out to hold their results.
        self.spare = layout.unplaced if layout.kind == SURVEYS else own if dated else self._verdicts
        """The ignored columns that are searched for results."""
        self._states = [] if layout.kind == SURVEYS else _states(layout)
        self._remarks = [n for n in own if speaks_of_remarks(layout.headings[n])]
        sorts = doubts.paper_sort_columns(layout)
        read = {
            *layout.placing.used,
            *self.rivals,
            *self.spare,
            *self._states,
            *self._remarks,
            *sorts,
        }
        self.records = read_records(layout, {*read, *self._cards}, progress)
        self.ditto_notice = dittos.fill_in(layout, self.records, read)
        self._check_text()
        self.dates = DateColumns(layout, self._with_all_dates(), date_order)
        self._habits = {field: self._habits_of(field) for field in UNITS if field in layout.indexes}
        self.unsettled: dict[str, list[str]] = {}
        """For each field, the numbers such as 1.200 that were left out for want of an answer."""
        self.from_eu_register = "cfr" in map(heading_key, layout.headings)
        self.values: dict[str, list[Any]] = {}
        self._faults: dict[int, tuple[Fault, ...]] = {}
        for field in layout.indexes:
            self.values[field], unread = self._read(field)
            for row_index, fault in unread.items():
                self._faults[row_index] = (*self._faults.get(row_index, ()), fault)
        self.failures = {} if layout.kind == SURVEYS else self._failures()
        """For each row of a list of vessels that tells of a failed survey: the column and text."""
        if dated:
            for row_index in {
                *self.failures,
                *doubts.unsure_of_pass(layout, self.records, self._verdicts),
            }:
                self._withhold_last_survey(row_index)
        self.other_papers = self._find(sorts, lambda _index, cell: doubts.is_another_paper(cell))
        """For each row whose certificate is another paper: the column and text that say so."""
        for row_index in self.other_papers:
            for field in self.values.keys() & {"certificate_expiry", "certificate_number"}:
                self.values[field][row_index] = None
        if layout.kind != SURVEYS:
            self._read_bans()

    def line(self, index: int) -> Line:
        """Build one row on demand: a million of them at once would take a gigabyte."""
        given = {f: column[index] for f, column in self.values.items() if column[index] is not None}
        return Line(index, self.records.numbers[index], given, self._faults.get(index, ()))

    def column(self, field: str, index: int) -> tuple[list[Any], dict[int, Fault]]:
        """Read a column: its values (None for a blank or a fault), and its faults by row index."""
        return self._read_cells(field, self._cells(field, index))

    def unit(self, field: str) -> str | None:
        """Give the unit that a length's heading names, or else the list's title."""
        texts = (self.layout.heading(field), self.layout.title) if field in LENGTH_FIELDS else ()
        in_heading, in_title = [unit_named(heading_key(t), field) for t in texts] or (None, None)
        # A title's “m” or “mm” may be about anything.
        return in_heading or (in_title if in_title == "ft" else None)

    def reject(self, line: Line, field: str, error: InvalidInput) -> None:
        """Turn a value into a fault, when it can be read but does not fit its row."""
        del line.values[field]
        cell = self.records.cells[self.layout.indexes[field]][line.index]
        line.faults += (_fault(field, cell, error),)

    def release(self) -> None:
        """Free the columns, once every line has been made."""
        self.values.clear()
        self.records.cells.clear()

    def _read(self, field: str) -> tuple[list[Any], dict[int, Fault]]:
        indexes = self.layout.placing.columns(field)
        columns = [self._cells(field, index) for index in indexes]
        if field == "result":
            headings = [self.layout.headings[index] for index in indexes]
            return _each_once(field, list(zip(*columns, strict=True)), results.reader(headings))
        if len(indexes) > 1 and field in DATE_FIELDS:
            return self._latest(field, columns)
        if len(indexes) > 1:
            joint = " " if field == "owner" else ", "
            columns = [[_joined(row, joint) for row in zip(*columns, strict=True)]]
        values, faults = self._read_cells(field, columns[0])
        if field in UNITS:
            self._set_aside_unsettled(field, columns[0], faults)
        return values, faults

    def _cells(self, field: str, index: int) -> list[Cell]:
        column = self.records.cells[index]
        for index in self._cards if field.startswith("owner") else ():
            cards = self.records.cells[index]
            # Any row's card counts, as a ditto mark carries a number down.
            keys = {card_key(cell_text(card)) for card in set(cards)} - {None}
            known = {cell for cell in set(column) if card_key(cell_text(cell)) in keys}
            pairs = zip(column, cards, strict=True)
            column = ["" if cell == card or cell in known else cell for cell, card in pairs]
        return column

    def _read_cells(self, field: str, column: list[Cell]) -> tuple[list[Any], dict[int, Fault]]:
        read, wordless = self._reader(field), field in _NEVER_WORDS

        def value_of(cell: Cell, **unit: Cell) -> Any:
            if isinstance(cell, Unreadable):
                raise refusal(field, cell, cell.remedy)
            value = None if wordless and _is_empty(cell, field) else read(cell, **unit)
            # Text that needed no tidying is not held twice.
            return cell if type(value) is str and value == cell else value

        if field not in self.layout.placing.units:
            return _each_once(field, column, value_of)
        pairs = zip(column, self.records.cells[self.layout.placing.units[field]], strict=True)
        return _each_once(field, list(pairs), lambda pair: value_of(pair[0], unit_cell=pair[1]))

    def _latest(self, field: str, columns: list[list[Cell]]) -> tuple[list[Any], dict[int, Fault]]:
        """Read the latest of several dates. One that cannot be read is still a fault."""
        days, unread = zip(*(self._read_cells(field, column) for column in columns), strict=True)
        rows = list(zip(*days, strict=True))
        latest = [max(filter(None, row), default=None) for row in rows]
        # `reject` quotes the first column, so that must hold the cell that was taken.
        taken = [columns[row.index(latest[n])][n] for n, row in enumerate(rows)]
        self.records.cells[self.layout.indexes[field]] = taken
        return latest, {n: fault for faults in unread for n, fault in faults.items()}

    def _set_aside_unsettled(
        self, field: str, column: list[Cell], faults: dict[int, Fault]
    ) -> None:
        """Turn several faults such as 1.200 into one question about their column."""
        either = [n for n in faults if numbers.could_be_either(column[n])]
        if len(either) > 1 and field not in LENGTH_FIELDS:
            habits = self._habits[field]
            for mark in MARKS:
                self._habits[field] = habits._replace(mark=mark)
                unread = self._read_cells(field, column)[1]
                either = [n for n in either if n not in unread]
            self._habits[field] = habits
            if either:
                self.unsettled[field] = [faults.pop(n).text for n in either]

    def _find(
        self, indexes: list[int], test: Callable[[int, Cell], bool]
    ) -> dict[int, tuple[int, str]]:
        """Give the column and text, by row, of the cells in these columns that meet a test."""
        found: dict[int, tuple[int, str]] = {}
        for index in indexes:
            column = self.records.cells[index]
            met = {c: (index, masked(cell_text(c))[:60]) for c in set(column) if test(index, c)}
            found |= {n: met[cell] for n, cell in enumerate(column) if cell in met}
        return found

    def _failures(self) -> dict[int, tuple[int, str]]:
        ticks = [n for n in self.spare if ticked_result(self.layout.headings[n]) is Result.FAILED]
        return self._find(
            self.spare,
            lambda n, c: mentions_failure(cell_text(c)) or (n in ticks and results.is_tick(c)),
        )

    def _read_bans(self) -> None:
        found = self._find([*self._verdicts, *self._states], lambda _n, c: forbids(cell_text(c)))
        bans = {row: text for row, (_index, text) in found.items()}
        # Any other word of a ban, such as one that was lifted, is for a person to read.
        self.failures |= self._find(
            [*self._states, *self._remarks], lambda _n, c: mentions_ban(cell_text(c))
        )
        if bans:
            self.values[FORBIDDEN] = [bans.get(n) for n in range(len(self.records.numbers))]
            self.failures = {n: each for n, each in self.failures.items() if n not in bans}

    def _withhold_last_survey(self, row: int) -> None:
        """Keep a row's latest survey from coming in as passed, when it may be the failed one."""
        days = {f: self.values[f][row] for f in LAST_SURVEYS if f in self.values}
        latest = max(filter(None, days.values()), default=None)
        for field in (field for field, day in days.items() if latest and day == latest):
            self.values[field][row] = None
            text = cell_text(self.records.cells[self.layout.indexes[field]][row])
            fault = Fault(field, text, _("this survey may have failed. Record it with its result."))
            self._faults[row] = (*self._faults.get(row, ()), fault)

    def _habits_of(self, field: str) -> numbers.Habits:
        habits = numbers.Habits.of(set(self.records.cells[self.layout.indexes[field]]))
        named = "".join(self.layout.wanted.get(field, ()))
        return habits._replace(mark=next(filter(named.endswith, MARKS), None))

    def _with_all_dates(self) -> Records:
        """Put the columns of one date end to end, so that all have a say in the date order."""
        columns, most = dict(self.records.cells), 1
        for field, indexes in self.layout.placing.several.items():
            if field in DATE_FIELDS:
                columns[indexes[0]] = [cell for n in indexes for cell in self.records.cells[n]]
                most = max(most, len(indexes))
        return replace(self.records, numbers=self.records.numbers * most, cells=columns)

    def _reader(self, field: str) -> Callable[..., Any]:
        if field in DATE_FIELDS:
            return partial(
                cells.read_listed_date,
                field=field,
                readings=self.dates.readings[field],
                order=self.dates.order,
                today=self._today,
                epoch=self.layout.sheet.epoch,
            )
        if field in UNITS:
            in_file = frozenset(m for habits in self._habits.values() for m in habits.decimal_marks)
            return partial(
                numbers.read_quantity,
                field=field,
                column=self._habits[field],
                file=in_file,
                unit=self.unit(field),
            )
        if field == OTHER_PAPERS:
            return partial(cells.read_other_papers, today=self._today)
        if field == "hull":
            return partial(cells.read_hull, codes=cells.EU_HULLS if self.from_eu_register else {})
        if field == "built":
            return partial(cells.read_built, epoch=self.layout.sheet.epoch)
        if field == "rules":
            return partial(cells.read_rules, packs=self._packs)
        return cells.plain_reader(field)

    def _check_text(self) -> None:
        accented: list[str] = []
        for index in sorted(self.layout.placing.used):
            column = self.records.cells[index]
            texts = [cell for cell in dict.fromkeys(column) if isinstance(cell, str)]
            if len(longest := max(texts, key=len, default="")) > limits.CELL_LENGTH:
                raise limits.long_cell(self.layout.file, self._row_of(longest))
            accented += filterfalse(str.isascii, texts)
        check_lettering(self.layout, accented, self._row_of)

    def _row_of(self, text: str) -> int:
        columns = (column for column in self.records.cells.values() if text in column)
        return self.records.numbers[min(column.index(text) for column in columns)]


def _each_once(
    field: str, column: list[Any], read: Callable[[Any], Any]
) -> tuple[list[Any], dict[int, Fault]]:
    """Read each different cell, or tuple of a row's cells, only once."""
    values: dict[Any, Any] = dict.fromkeys(column)
    unread = {}
    for cell in values:
        try:
            values[cell] = read(cell)
        except InvalidInput as error:
            unread[cell] = _fault(field, _joined(cell, " ") if type(cell) is tuple else cell, error)
    faults = {n: unread[c] for n, c in enumerate(column) if c in unread} if unread else {}
    return list(map(values.__getitem__, column)), faults


def _joined(row: tuple[Cell, ...], joint: str) -> Cell:
    lost = next((cell for cell in row if isinstance(cell, Unreadable)), None)
    texts = (cell_text(cell) for cell in row if not cells.is_blank(cell))
    return joint.join(texts) if lost is None else lost


def _verdicts(layout: Layout) -> list[int]:
    """Find the columns of a list of vessels that give the result of a survey."""
    return [
        n
        for n in layout.unplaced
        if n not in layout.placing.subjects
        and (
            speaks_of_result(layout.headings[n])
            or result_of(layout.headings[n])
            or are_results(layout.samples[n])
        )
    ]


def _states(layout: Layout) -> list[int]:
    """Find the columns that give a vessel's state, which may be that it is forbidden to operate."""
    own = (n for n in layout.unplaced if n not in layout.placing.subjects)
    return [n for n in own if speaks_of_state(layout.headings[n])]


def _is_empty(cell: Cell, field: str) -> bool:
    if field in _ZERO_COUNTS and cell_text(cell).startswith("0"):
        return False
    return cells.is_blank(cell) or cells.says_not_known(cell)


def _fault(field: str, cell: Cell, error: InvalidInput) -> Fault:
    """Make a fault from a reader's error, keeping the remedy that follows the field and value."""
    remedy = str(error).rpartition("”: ")[2]
    return Fault(field, masked(cell_text(cell))[:MAX_LINE], remedy)


def find_rivals(layout: Layout) -> dict[int, str]:
    """Find ignored columns that fit a field as well as the one taken. Gives fields by index."""
    rivals = {}
    for index in layout.unplaced:
        found = meaning(layout.headings[index], layout.kind)
        if not found or found.field not in layout.indexes.keys() - {*layout.wanted, "result"}:
            continue
        taken = meaning(layout.heading(found.field), layout.kind)
        if index not in layout.placing.subjects and (found.field in DATE_FIELDS or found == taken):
            rivals[index] = found.field
    return rivals
