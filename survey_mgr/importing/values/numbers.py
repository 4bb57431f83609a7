"""Numbers as lists spell them: with a unit, a decimal comma, or their thousands grouped."""

import re
from collections.abc import Iterable
from typing import NamedTuple, Self

from scheduling.common.i18n import _
from scheduling.model.particulars import KW_PER_HP
from survey_mgr import entry
from survey_mgr.importing.columns.fields import POWER_FIELDS
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.mapping import DECIMALS
from survey_mgr.importing.columns.units import LENGTH_FIELDS, METRES_IN, UNITS, spelling
from survey_mgr.importing.files.sheets import Cell, cell_key, cell_text
from survey_mgr.vessel_fields import FIELDS, kw_from_hp

_WITH_UNIT = re.compile(r"(.*\d) ?\(?([a-z][a-z. ]{0,17})\)?")
_FEET = re.compile(
    r"""(\d{1,4}(?:\.\d+)?) ?(?:['’′]|ft\.?)(?:[ -]?(\d\d?) ?(?:["”]|''|′′|in\.?))?"""
)
_EXPONENT = re.compile(r"\d+(?:[.,]\d+)?e[+-]\d\d?", re.ASCII)
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_DECIMAL = re.compile(r"(?:\d+|\d{1,3}(?:[., ]\d{3})+)([.,])(?:\d\d?|\d{4,})|0([.,])\d+", re.ASCII)


class Habits(NamedTuple):
    """How a column's numbers are written."""

    decimal_marks: frozenset[str]
    """The decimal marks proved by numbers such as 14,5, where the mark cannot group thousands."""
    bare_wholes: bool
    """Whether it has 90 as well as 90.000, and so is not padded to three decimals."""
    mark: str | None = None
    """THOUSANDS or DECIMALS, where the user has said which the mark in 1.200 is."""

    @classmethod
    def of(cls, cells: Iterable[Cell]) -> Self:
        texts = [(cell, cell_key(cell)) for cell in cells]
        matches = (_DECIMAL.fullmatch(text) for cell, text in texts if isinstance(cell, str))
        marks = frozenset(match[1] or match[2] for match in matches if match)
        return cls(marks, any(text.isdigit() and text != "0" for _cell, text in texts))


def read_quantity(
    cell: Cell,
    field: str,
    column: Habits,
    file: frozenset[str],
    unit: str | None = None,
    unit_cell: Cell | None = None,
) -> float | None:
    """Read a number, in metres or kW. `file` has all columns' decimal marks.

    Its unit is the one in the cell, or else in the row's `unit_cell`, or else the column's `unit`.
    """
    value: str | float = cell if isinstance(cell, float) else cell_key(cell)
    match = _WITH_UNIT.fullmatch(value) if isinstance(value, str) else None
    if field in LENGTH_FIELDS and (feet := _FEET.fullmatch(str(value))):
        value, unit = float(feet[1]) + int(feet[2] or 0) / 12, "ft"
    elif match:
        value, unit = match[1], _unit(match[2], field)
    elif unit_cell is not None and (cell_text(unit_cell) or not unit):
        unit = _unit(cell_text(unit_cell), field)
    if field in POWER_FIELDS:
        field = unit or field
    if isinstance(value, str):
        value = _settled(value, field, column, file)
    if unit and METRES_IN.get(unit, 1) != 1:
        most = 500 / METRES_IN[unit]
        value = round((entry.read_number(value, field, 0, most) or 0) * METRES_IN[unit], 2)
    number: float | None = FIELDS[field].read(value)
    return kw_from_hp(number) if number and field == "power_hp" else number


def could_be_either(cell: Cell) -> bool:
    """Whether the cell is written as 1.200 is, with three digits after its only mark."""
    return isinstance(cell, str) and bool(_EITHER.fullmatch(cell.strip()))


def _unit(text: str, field: str) -> str:
    unit = UNITS[field].get(spelling(cell_key(text)))
    if unit is not None:
        return unit
    if field not in (*LENGTH_FIELDS, *POWER_FIELDS):
        raise entry.refusal(field, text, _("write the number alone."))
    units = "m, ft" if field in LENGTH_FIELDS else "kW, CV, hp"
    remedy = _(
        "its unit ({unit}) is not known; write one of: {units}.",
        unit=masked(text)[:20] or "?",
        units=units,
    )
    raise entry.refusal(field, text, remedy)


def _settled(text: str, field: str, column: Habits, file: frozenset[str]) -> str | float:
    """Read 1.200 as 1.2 or 1200 where other numbers show which. Else leave it to be refused."""
    if _EXPONENT.fullmatch(text):
        return float(text.replace(",", "."))
    either = _EITHER.fullmatch(text)
    # No vessel is a thousand metres in any direction, so the field's limits settle those.
    if not either or field in LENGTH_FIELDS:
        return text
    mark, decimal = either[1], float(text.replace(",", "."))
    if column.mark:
        return decimal if column.mark == DECIMALS else text.replace(mark, "")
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
