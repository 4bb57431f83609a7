"""The rows under the headings: which of them are records, and the cells that are wanted."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from itertools import groupby, islice, pairwise
from operator import itemgetter

from db.engine.bulk import batches
from db.queries.derived_rows import Progress
from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from scheduling.common.text import fold
from survey_mgr.importing.columns.headings import TIER, bare_key, heading_key, meaning
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.results import speaks_of_result
from survey_mgr.importing.columns.subjects import PERSON, subject_of
from survey_mgr.importing.columns.units import UNITS, unit_named
from survey_mgr.importing.files import garbled_text, limits
from survey_mgr.importing.files.sheets import Cell, Row, cell_text
from survey_mgr.importing.summaries.summary import Notice

USUAL_REGISTRATION = re.compile(r"[A-ZĐa-z]{1,5}-?[0-9][A-Za-z0-9-]{0,30}")
_COLUMN_NUMBER = re.compile(r"[(\[-]?(\d{1,3})[)\].]?|\(?[A-Za-z]\)?")
_TOTALS = re.compile(
    r"(tong cong|tong so|tong|cong|(grand |sub-? ?)?totals?|sum)"
    r"\s*($|[:=(\d]|tau\b|phuong tien|vessels|ships|surveys|rows)"
)
_RUNS_SHOWN = 30
_WORD = re.compile(r"(?<![\w-])[^\W\d]{2,}(?![\w-])")


@dataclass(slots=True)
class Records:
    """A list's cells, kept by column, so that each different value is read only once."""

    numbers: list[int] = field(default_factory=list)
    cells: dict[int, list[Cell]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    shifted: list[int] = field(default_factory=list)
    """The numbers of rows with more cells than there are headings."""
    overlong: list[int] = field(default_factory=list)
    """The numbers of rows whose extra cells are all empty, as after a trailing comma."""
    asides: dict[int, str] = field(default_factory=dict)
    """The sections' titles, notes and totals among the records, by row number."""


def rows_under_headings(layout: Layout) -> Iterator[tuple[int, Row]]:
    rows = islice(enumerate(layout.sheet.rows(), 1), layout.last_heading_row, None)
    for number, row in rows:
        if texts := [text for text in map(cell_text, row) if text]:
            if not _numbers_the_columns(texts):
                yield number, row
            break
    yield from filter(itemgetter(1), rows)


def read_records(layout: Layout, indexes: Collection[int], progress: Progress) -> Records:
    records = Records(cells={index: [] for index in indexes})
    for batch in batches(_record_rows(layout, records)):
        for index, cells in records.cells.items():
            column = list(map(itemgetter(index), batch))
            # Equal texts become one object, so that a long list takes less memory.
            seen: dict[Cell, Cell] = {}
            cells += map(seen.setdefault, column, column)
        progress(records.numbers[-1], layout.sheet.height)
    records.notices += _marked_rows(layout, records.numbers)
    return records


def _record_rows(layout: Layout, records: Records) -> Iterator[Row]:
    """Yield the record rows, padded to the headings' width. Others are noted in `records`."""
    width, key = len(layout.headings), layout.indexes["registration"]
    ended = False
    for number, lines in layout.sheet.marks.captions.items():
        if number > layout.last_heading_row:
            records.asides[number] = " ".join(lines)
    for number, row in rows_under_headings(layout):
        if len(row) < width:
            row = [*row, *[""] * (width - len(row))]
        elif len(row) > width and any(map(cell_text, row[width:])):
            limits.check_shape(layout.file, 0, len(row))
            records.shifted.append(number)
            continue
        cell = row[key]
        if not (isinstance(cell, str) and USUAL_REGISTRATION.fullmatch(cell)):
            first = next(filter(None, map(cell_text, row)), "")
            if not first:
                continue
            if _repeats_headings(layout, row, number):
                _check_same_paper(layout, records, number)
                continue
            totals = bool(_TOTALS.match(fold(first)) or _TOTALS.match(fold(cell_text(cell))))
            ended |= totals
            if totals or _is_aside(layout, row, ended):
                records.notices.append(_not_a_record(number, first))
                records.asides[number] = " ".join(filter(None, map(cell_text, row)))
                continue
        if len(row) > width:
            records.overlong.append(number)
        records.numbers.append(number)
        yield row


def _marked_rows(layout: Layout, numbers: list[int]) -> Iterator[Notice]:
    """Name the records that a typist may have meant to take off the list."""
    marks, read = layout.sheet.marks, set(layout.indexes.values())
    if struck := [n for n in numbers if n in marks.struck and read.intersection(marks.struck[n])]:
        message = _(
            "Rows with struck-out text are read like the others: {rows}. Delete what no longer "
            "holds from the file.",
            rows=_runs(struck, _RUNS_SHOWN),
        )
        yield Notice("struck-rows", message, value=_runs(struck))
    if hidden := [number for number in numbers if number in marks.hidden]:
        message = _(
            "Hidden rows are read like the others: {rows}. Show them, and delete those that do "
            "not belong in the list.",
            rows=_runs(hidden, _RUNS_SHOWN),
        )
        yield Notice("hidden-rows", message, value=_runs(hidden))


def _runs(numbers: list[int], most: int | None = None) -> str:
    """Write row numbers briefly: 3, 5, 8-12."""
    groups = groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
    runs = [[number for _index, number in run] for _offset, run in groups]
    texts = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:most]]
    return ", ".join(texts + ["…"] * (len(runs) > len(texts)))


def is_prose(text: str) -> bool:
    """Whether a registration cell holds words: a district, a signature, “not registered”."""
    words = len(_WORD.findall(text))
    in_capitals = text.isascii() and text.isupper()
    return words > 2 or (words == 2 and not in_capitals and not any(map(str.isdigit, text)))


def check_headings(layout: Layout) -> None:
    check_lettering(layout, layout.headings, lambda _text: layout.last_heading_row)
    if lost := next(filter(garbled_text.has_lost_letters, layout.headings), None):
        raise FileError(
            _(
                "{file} lost its accents when it was saved, as in “{text}”. Save the original "
                "again as xlsx or CSV UTF-8.",
                file=layout.file,
                text=lost[:60],
            )
        )


def check_lettering(layout: Layout, texts: list[str], row_of: Callable[[str], int]) -> None:
    """Refuse text that would be stored garbled."""
    if twice := next(filter(garbled_text.is_twice_encoded, texts), None):
        raise FileError(
            _(
                "{file}, row {row}: “{text}” is UTF-8 that was opened in another encoding and "
                "saved so. Import the original file, or type the cell again.",
                file=layout.file,
                row=row_of(twice),
                text=masked(twice)[:60],
            )
        )


def _numbers_the_columns(texts: list[str]) -> bool:
    matches = [_COLUMN_NUMBER.fullmatch(text) for text in texts]
    numbers = [int(match[1]) for match in matches if match and match[1]]
    steps = [after - before for before, after in pairwise(numbers)]
    if all(matches) and (steps == [1] or (len(steps) > 1 and min(steps) > 0)):
        return True
    # Columns have been moved or added since they were numbered.
    return (
        len(set(numbers)) == len(numbers) >= max(4, 0.8 * len(texts), max(numbers, default=0) / 2)
    )


def _repeats_headings(layout: Layout, row: Row, number: int) -> bool:
    """Whether the row repeats the headings, as at the top of each printed page.

    Different headings are refused, since they start another list that would be misread.
    """
    key = layout.indexes["registration"]
    if any(map(str.isdigit, cell_text(row[key]))) and cell_text(row[key]) != layout.headings[key]:
        return False
    texts = [cell_text(cell) for cell in row]
    fields = [found.field if (found := meaning(text, layout.kind)) else None for text in texts]
    if texts[key] != layout.headings[key] and "registration" not in fields:
        return False
    repeats = texts[key] == layout.headings[key] or fields[key] == "registration"
    names = {n: name for name in layout.indexes for n in layout.placing.columns(name)}
    for index, (text, heading) in enumerate(zip(texts, layout.headings, strict=False)):
        telling = fields[index] or speaks_of_result(text) or subject_of(text)
        if repeats:
            counts = bool(text and (index in names or telling))
        else:
            counts = index in names and bool(fields[index])
        if counts and not _is_same_heading(text, heading, names.get(index), layout.kind):
            raise _another_list(layout, number)
    return repeats


def _is_same_heading(text: str, heading: str, name: str | None, kind: str) -> bool:
    """Whether the text is the heading, a tier of it, or other words for its field and unit."""
    key, parts = heading_key(text), (heading, *heading.split(TIER))
    if any(key in (heading_key(part), bare_key(part)) for part in parts):
        return True
    found = meaning(text, kind)
    if not found or found.field != name:
        return False
    return name not in UNITS or unit_named(key, name) == unit_named(heading_key(heading), name)


def _check_same_paper(layout: Layout, records: Records, number: int) -> None:
    """Under a title that names another paper, the same headings start another list."""
    between = range(records.numbers[-1] + 1 if records.numbers else number, number + 1)
    title = " ".join(records.asides[n] for n in between if n in records.asides)
    if subject_of(title) not in (None, PERSON, subject_of(layout.title)):
        raise _another_list(layout, number)


def _another_list(layout: Layout, number: int) -> FileError:
    return FileError(
        _(
            "{file}, row {row}: another list starts here, with other columns. Move it to "
            "a sheet or a file of its own.",
            file=layout.file,
            row=number,
        )
    )


def _is_aside(layout: Layout, row: Row, after_totals: bool) -> bool:
    """Whether the row is a section's title, a note or a signature, and cannot be a vessel."""
    registration = cell_text(row[layout.indexes["registration"]])
    if registration and not is_prose(registration):
        return False
    texts = [text for index in layout.indexes.values() if (text := cell_text(row[index]))]
    return texts in ([], [registration]) or (after_totals and len(texts) < 3)


def _not_a_record(number: int, first: str) -> Notice:
    text = masked(first)[:60]
    message = _("Row {row} (“{text}”) is not part of the list.", row=number, text=text)
    return Notice("not-a-record", message, number, value=text)
