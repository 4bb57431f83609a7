"""Read a survey's result from its cells: a word, or a tick under one."""

from collections.abc import Callable, Sequence

from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.model.terms import Result
from survey_mgr.entry import refusal
from survey_mgr.importing.columns.results import result_of, ticked_result
from survey_mgr.importing.files.sheets import Cell, Unreadable, cell_key, cell_text
from survey_mgr.importing.values.cells import is_blank

# In the Wingdings fonts, ü, þ and P are drawn as ticks.
_TICKS = frozenset({*"xv1+*✓✔√☑☒✗✘×upþ", "co", "yes", "y", "true"})
_CROSSES = frozenset("✗✘")
_NOT_TICKED = frozenset({"0", "☐", "khong", "no", "n", "false"})
_BEST_FIRST = list(Result)


def reader(headings: Sequence[str]) -> Callable[[tuple[Cell, ...]], Result]:
    """Give the reader of a row's cells under these headings. It takes the worst result."""
    ticks = [ticked_result(heading) for heading in headings]
    one_set = None not in ticks and len(set(ticks)) == len(ticks)

    def read(row: tuple[Cell, ...]) -> Result:
        given = [_read_cell(c, tick, len(row) == 1) for c, tick in zip(row, ticks, strict=True)]
        found = {result for result in given if result}
        if one_set and len(found) > 1:
            raise refusal("result", "", _("more than one result is ticked. Tick one."))
        gaps = any(not result and not tick for result, tick in zip(given, ticks, strict=True))
        # Several sets of ticks, as for the hull and the engine, must each have one.
        gaps |= not one_set and sum(map(bool, given)) < ticks.count(Result.PASSED)
        if not found or (gaps and Result.FAILED not in found):
            raise refusal("result", "", _("a blank result is not a pass. Fill it in."))
        return max(found, key=_BEST_FIRST.index)

    return read


def is_pass(heading: str, cell: Cell) -> bool:
    try:
        return reader([heading])((cell,)) is Result.PASSED
    except InvalidInput:
        return False


def is_tick(cell: Cell) -> bool:
    return cell_key(cell).strip("()[]") in _TICKS


def _read_cell(cell: Cell, tick: Result | None, alone: bool) -> Result | None:
    if isinstance(cell, Unreadable):
        raise refusal("result", cell, cell.remedy)
    if is_blank(cell):
        return None
    # With no column for failures, a cross under “Passed” may be either.
    if tick and is_tick(cell) and not (alone and cell_text(cell) in _CROSSES):
        return tick
    if tick and cell_key(cell) in _NOT_TICKED:
        return Result.FAILED if alone and tick is Result.PASSED else None
    if result := result_of(cell_text(cell)):
        return result
    raise refusal("result", cell, _("write one of: {choices}.", choices=", ".join(Result)))
