"""Numbers as lists spell them: with a unit, a decimal comma, or their thousands grouped."""

import re
from collections.abc import Iterable
from typing import NamedTuple, Self

from scheduling.model.particulars import KW_PER_HP
from survey_mgr.importing.files.sheets import Cell, cell_key
from survey_mgr.vessel_fields import FIELDS, kw_from_hp

_METRES = ("m", "met", "metres", "meters")
_HORSEPOWER = ("cv", "hp", "ma luc")
_PEOPLE = ("nguoi", "khach", "persons", "people")
# The fields that are numbers, and what may follow one.
UNITS = {
    **{name: _METRES for name in FIELDS if name.endswith("_m")},
    **dict.fromkeys(("power_kw", "power_hp"), ("kw", *_HORSEPOWER)),
    **dict.fromkeys(("crew", "passengers"), _PEOPLE),
    "tonnage": ("gt", "rt", "grt"),
}

_WITH_UNIT = re.compile(r"(.*\d) ?([a-z][a-z ]{0,7})\.?")
_EXPONENT = re.compile(r"\d+(?:[.,]\d+)?e[+-]\d\d?", re.ASCII)
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_DECIMAL = re.compile(r"(?:\d+|\d{1,3}(?:[., ]\d{3})+)([.,])(?:\d\d?|\d{4,})|0([.,])\d+", re.ASCII)


class Habits(NamedTuple):
    """How a column's numbers are written."""

    decimal_marks: frozenset[str]
    """The decimal marks proved by numbers such as 14,5, where the mark cannot group thousands."""
    bare_wholes: bool
    """Whether it has 90 as well as 90.000, and so is not padded to three decimals."""

    @classmethod
    def of(cls, cells: Iterable[Cell]) -> Self:
        texts = [(cell, cell_key(cell)) for cell in cells]
        matches = (_DECIMAL.fullmatch(text) for cell, text in texts if isinstance(cell, str))
        marks = frozenset(match[1] or match[2] for match in matches if match)
        return cls(marks, any(text.isdigit() and text != "0" for _cell, text in texts))


def read_quantity(cell: Cell, field: str, column: Habits, file: frozenset[str]) -> float | None:
    """Read a number and any unit; power comes back in kW. `file` has all columns' decimal marks."""
    value: str | float = cell if isinstance(cell, float) else cell_key(cell)
    if isinstance(value, str):
        if (match := _WITH_UNIT.fullmatch(value)) and match[2] in UNITS[field]:
            value = match[1]
            field = "power_kw" if match[2] == "kw" else field
            field = "power_hp" if match[2] in _HORSEPOWER else field
        value = _settled(value, field, column, file)
    number: float | None = FIELDS[field].read(value)
    return kw_from_hp(number) if number and field == "power_hp" else number


def _settled(text: str, field: str, column: Habits, file: frozenset[str]) -> str | float:
    """Read 1.200 as 1.2 or 1200 where other numbers show which. Else leave it to be refused."""
    if _EXPONENT.fullmatch(text):
        return float(text.replace(",", "."))
    either = _EITHER.fullmatch(text)
    # No vessel is a thousand metres in any direction, so the field's limits settle those.
    if not either or UNITS[field] == _METRES:
        return text
    mark, decimal = either[1], float(text.replace(",", "."))
    marks, padded = column.decimal_marks or file, text.endswith("0")
    if len(marks) == 1 and mark not in marks:
        return text.replace(mark, "")
    # Those who type a length as 14.5 may still type 1.200 for twelve hundred.
    if padded and column.bare_wholes and not column.decimal_marks:
        return text.replace(mark, "")
    if marks == {mark} and not padded:
        return decimal
    # The register's own figure for a whole horsepower, as an export gives it.
    exported = field == "power_kw" and kw_from_hp(round(decimal / KW_PER_HP)) == decimal
    return (
        decimal if exported or (column.decimal_marks == {mark} and not column.bare_wholes) else text
    )
