"""Dates as lists spell them, and the order of day and month in a file."""

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from typing import NamedTuple

from scheduling.common.dates import LATEST_DAY
from survey_mgr.importing.files.sheets import EPOCH_1900, Cell, cell_key

DAY_FIRST, MONTH_FIRST = ORDERS = ("dmy", "mdy")

# Earlier years are typing mistakes, or the 1900 that a spreadsheet shows for an empty date.
_EARLIEST_YEAR = 1950
_CENTURY_TURNS = 70
_SERIALS = range(25_569, 73_051)  # 1970 to 2099
_LONGEST = 60

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
_MONTHS = {
    name[:length]: number
    for number, name in enumerate(_MONTH_NAMES.split(), 1)
    for length in (3, 4, 9)
}
_TIME = re.compile(
    r"(?:(?<=\d)t|(?<![\d:]))\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?"
    r"(?: ?(?:[ap]\.?m\b\.?|sa\b|ch\b))?(?: ?(?:z|utc|gmt))?(?: ?[+-]\d\d?(?::?\d\d)?$)?"
)
_WEEKDAY = re.compile(
    r"^((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|thu (hai|ba|tu|nam|sau|bay)"
    r"|chu nhat)\b[., ]+"
)
_GAP = r" ?[-/.\u2010-\u2015 ] ?"
_YEAR = r"(?P<y>\d{4}|'?\d\d)"
_NUMERIC = re.compile(rf"(?:ngay )?(\d\d?){_GAP}(\d\d?){_GAP}{_YEAR}", re.ASCII)
_DAY, _NAME, _BREAK = r"(?P<d>\d\d?)(?:st|nd|rd|th)?", r"(?P<m>[a-z]{3,9})", r"[-/., ]{0,3}"
_ONE_WAY = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"(?P<y>\d{{4}}){_GAP}(?P<m>\d\d?|[a-z]{{3,9}}){_GAP}(?P<d>\d\d?)",
        r"(?P<y>(?:19|20)\d\d)(?P<m>[01]\d)(?P<d>\d\d)",
        rf"{_DAY}(?: of)?{_BREAK}{_NAME}{_BREAK}{_YEAR}",
        rf"{_NAME}{_BREAK}{_DAY}[-/., ]{{1,3}}{_YEAR}",
        rf"(?:ngay ?)?{_DAY}{_BREAK}(?:thang|thg|th) ?(?P<m>\d\d?)[-/., ]{{1,3}}(?:nam ?)?{_YEAR}",
    )
]


class Reading(NamedTuple):
    """The day that a cell means in each order; None where it means none."""

    dmy: date | None = None
    mdy: date | None = None
    short_year: bool = False
    serial: bool = False
    """A spreadsheet's count of days, whose cell has lost its date format."""

    def on(self, order: str) -> date | None:
        return self.dmy if order == DAY_FIRST else self.mdy

    @property
    def proves(self) -> str | None:
        """The only order in which the cell is a date. None if it is one in both, or in neither."""
        if bool(self.dmy) == bool(self.mdy):
            return None
        return DAY_FIRST if self.dmy else MONTH_FIRST

    @property
    def ambiguous(self) -> bool:
        return bool(self.dmy and self.mdy and self.dmy != self.mdy)


def read_day(cell: Cell, epoch: date = EPOCH_1900) -> Reading:
    """Read a cell as a date in both orders. Any time and zone are dropped, not converted."""
    if isinstance(cell, date):
        day = cell.date() if isinstance(cell, datetime) else cell
        return _one_way(str(day.year).zfill(4), day.month, day.day)
    text = cell_key(cell)
    if len(text) > _LONGEST:
        return Reading()
    count = re.fullmatch(r"([0-9]{5})([.,][0-9]+)?", text)
    if count and int(count[1]) + (epoch - EPOCH_1900).days in _SERIALS:
        day = from_serial(int(count[1]), epoch)
        return Reading(day, day, serial=True)
    text = _WEEKDAY.sub("", _TIME.sub("", text, count=1)).strip(" ,.")
    if match := _NUMERIC.fullmatch(text):
        first, second, year = int(match[1]), int(match[2]), match["y"]
        return Reading(_day(year, second, first), _day(year, first, second), len(year) < 4)
    for pattern in _ONE_WAY:
        if match := pattern.fullmatch(text):
            month = int(match["m"]) if match["m"].isdigit() else _MONTHS.get(match["m"], 0)
            return _one_way(match["y"], month, int(match["d"]))
    return Reading()


def from_serial(count: int, epoch: date = EPOCH_1900) -> date:
    return epoch + timedelta(count)


def may_be_swapped(readings: Iterable[tuple[Cell, Reading]]) -> bool:
    """Whether a spreadsheet seems to have swapped the day and month in a column.

    One that is set to the other order misreads 05/11 as a date, and leaves 25/11 as text. So the
    date cells of such a column all have a day up to 12, and its text dates none.
    """
    dated = [(cell, reading) for cell, reading in readings if reading.dmy or reading.mdy]
    real = [cell for cell, _reading in dated if isinstance(cell, date)]
    typed = [reading for cell, reading in dated if not isinstance(cell, date)]
    return (
        any(day.day != day.month for day in real)
        and all(day.day <= 12 for day in real)
        and bool(typed)
        and all(reading.proves for reading in typed)
    )


def _one_way(year: str, month: int, day: int) -> Reading:
    found = _day(year, month, day)
    return Reading(found, found, len(year) < 4)


def _day(year: str, month: int, day: int) -> date | None:
    number = int(year.lstrip("'"))
    if len(year) < 4:
        number += 2000 if number < _CENTURY_TURNS else 1900
    try:
        return date(number, month, day) if _EARLIEST_YEAR <= number <= LATEST_DAY.year else None
    except ValueError:
        return None
