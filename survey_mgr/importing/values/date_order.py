"""Decide, for a file as a whole, whether the day or the month comes first."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from scheduling.common.dates import show_date
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr.importing.columns.fields import DATE_FIELDS
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.rows import Records, rows_under_headings
from survey_mgr.importing.files.sheets import Cell, cell_text
from survey_mgr.importing.summaries.summary import Notice
from survey_mgr.importing.values.dates import (
    DAY_FIRST,
    MONTH_FIRST,
    Reading,
    may_be_swapped,
    read_day,
)

_FULL_DATE = re.compile(r"\s*\d\d?([/.-])\d\d?\1(19|20)\d\d\b")
_MONTH_FIRST_HINT = re.compile(r"\bmm?[/.-]dd?[/.-]yy", re.IGNORECASE)


class _Example(NamedTuple):
    row: int
    column: str
    text: str
    reading: Reading

    def __str__(self) -> str:
        return _("“{text}” (row {row}, {column})", text=self.text, row=self.row, column=self.column)


class DateColumns:
    def __init__(self, layout: Layout, records: Records, given: str | None) -> None:
        self._layout, self._records = layout, records
        self.readings: Mapping[str, dict[Cell, Reading]] = {
            field: {
                cell: read_day(cell, layout.sheet.epoch)
                for cell in dict.fromkeys(records.cells[index])
            }
            for field, index in layout.indexes.items()
            if field in DATE_FIELDS
        }
        settled = given or self._proven()
        self._doubt = None if settled else self._example(lambda reading: reading.ambiguous)
        if self._doubt and (settled := self._proven_by_ignored_columns()):
            self._doubt = None
        hinted = any(_MONTH_FIRST_HINT.search(layout.heading(field)) for field in self.readings)
        self.order = settled or (MONTH_FIRST if self._doubt and hinted else DAY_FIRST)

    def notices(self) -> Iterator[Notice]:
        if self._doubt:
            other = MONTH_FIRST if self.order == DAY_FIRST else DAY_FIRST
            message: str = Advice.of(
                _(
                    "No date shows whether the day or the month comes first. "
                    "{cell} is read as {day}.",
                    cell=self._doubt,
                    day=show_date(self._doubt.reading.on(self.order)),
                ),
                Remedy.SWAP_DATE_ORDER,
                order=other,
            )
            yield Notice("date-order", message)
        if found := self._example(lambda r: r.short_year and bool(r.on(self.order))):
            day = show_date(found.reading.on(self.order))
            message = _("Some years have two digits: {cell} is read as {day}.", cell=found, day=day)
            yield Notice("short-year", message)
        if found := self._example(lambda reading: reading.serial):
            message = _(
                "Some dates are a spreadsheet's count of days: {cell} is read as {day}.",
                cell=found,
                day=show_date(found.reading.dmy),
            )
            yield Notice("serial-date", message)
        for field, readings in self.readings.items():
            if may_be_swapped(readings.items()):
                heading = self._layout.heading(field)
                message = _(
                    "In “{heading}”, only days up to the 12th are date cells. The spreadsheet may "
                    "have swapped their day and month: check some against the papers.",
                    heading=heading,
                )
                yield Notice("swapped-dates", message, column=heading, field=field)

    def _proven(self) -> str | None:
        day_first = self._example(lambda reading: reading.proves == DAY_FIRST)
        month_first = self._example(lambda reading: reading.proves == MONTH_FIRST)
        if day_first and month_first:
            raise InvalidInput(
                Advice.of(
                    _(
                        "{file} has the day first in {one}, and the month first in {other}.",
                        file=self._layout.file,
                        one=day_first,
                        other=month_first,
                    ),
                    Remedy.GIVE_DATE_ORDER,
                ),
                "date_order",
            )
        return DAY_FIRST if day_first else MONTH_FIRST if month_first else None

    def _proven_by_ignored_columns(self) -> str | None:
        dates = {
            cell
            for _number, row in rows_under_headings(self._layout)
            for cell in row
            if isinstance(cell, str) and _FULL_DATE.match(cell)
        }
        orders = {read_day(cell).proves for cell in dates} - {None}
        return orders.pop() if len(orders) == 1 else None

    def _example(self, fits: Callable[[Reading], bool]) -> _Example | None:
        for field, readings in self.readings.items():
            for cell, reading in readings.items():
                if fits(reading):
                    index = self._records.cells[self._layout.indexes[field]].index(cell)
                    heading = self._layout.heading(field)
                    return _Example(self._records.numbers[index], heading, cell_text(cell), reading)
        return None
