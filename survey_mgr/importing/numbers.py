"""Numbers as lists spell them: with a unit, a decimal comma, or their thousands grouped."""

import re
from collections.abc import Iterable

from scheduling.particulars import KW_PER_HP
from scheduling.text import fold
from survey_mgr.importing.sheets import Cell, cell_text
from survey_mgr.vessel_fields import FIELDS, kw_from_hp

_METRES = ("m", "met", "metres", "meters")
_HORSEPOWER = ("cv", "hp", "ma luc")
_PEOPLE = ("nguoi", "khach", "persons", "people")
# The fields that are numbers, and what may follow one.
UNITS = {
    **dict.fromkeys(("length_m", "waterline_m", "breadth_m", "depth_m", "draught_m"), _METRES),
    **dict.fromkeys(("power_kw", "power_hp"), ("kw", *_HORSEPOWER)),
    **dict.fromkeys(("crew", "passengers"), _PEOPLE),
    "tonnage": ("gt", "rt", "grt"),
}

_WITH_UNIT = re.compile(r"(.*\d) ?([a-z][a-z ]{0,7})\.?")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_DECIMAL = re.compile(r"(?:\d+|\d{1,3}(?:[., ]\d{3})+)([.,])(?:\d\d?|\d{4,})|0([.,])\d+", re.ASCII)


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """Those shown by numbers such as 14,5, which cannot be thousands."""
    matches = (_DECIMAL.fullmatch(cell.strip()) for cell in cells if isinstance(cell, str))
    return {match[1] or match[2] for match in matches if match}


def read_quantity(cell: Cell, field: str, column: set[str], file: set[str]) -> float | None:
    """Power is given in kW. 1.200 is settled by the decimal marks of its column, else its file."""
    value: str | float = cell if isinstance(cell, float) else fold(cell_text(cell)).lstrip("'")
    if isinstance(value, str):
        if (match := _WITH_UNIT.fullmatch(value)) and match[2] in UNITS[field]:
            value = match[1]
            field = "power_kw" if match[2] == "kw" else field
            field = "power_hp" if match[2] in _HORSEPOWER else field
        value = _settled(value, field, column, file)
    number: float | None = FIELDS[field].read(value)
    return kw_from_hp(number) if number and field == "power_hp" else number


def _settled(text: str, field: str, column: set[str], file: set[str]) -> str | float:
    either = _EITHER.fullmatch(text)
    # No vessel is a thousand metres in any direction, so the field's limits settle those.
    if not either or UNITS[field] == _METRES:
        return text
    mark, marks, decimal = either[1], column or file, float(text.replace(",", "."))
    if len(marks) == 1 and mark not in marks:
        return text.replace(mark, "")
    # Those who type a length as 14.5 may still type 1.200 for twelve hundred.
    if marks == {mark} and (column or not text.endswith("0")):
        return decimal
    # The register's own figure for a whole horsepower, as an export gives it.
    exported = field == "power_kw" and kw_from_hp(round(decimal / KW_PER_HP)) == decimal
    return decimal if exported else text
