"""Find the list in a file: its sheet, its row of headings, and the field of each column."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from scheduling.common.errors import FileError, InvalidInput
from scheduling.common.i18n import _
from scheduling.common.text import fold, one_line
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, read_file
from survey_mgr.importing.columns.fields import REQUIRED, SURVEYS, VESSELS, field_labels
from survey_mgr.importing.columns.headings import TIER, is_identity
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.mapping import (
    ColumnMapping,
    Wanted,
    find_column,
    numbered,
    read_mapping,
)
from survey_mgr.importing.columns.placing import Placing, add_by_cells, by_headings
from survey_mgr.importing.columns.subjects import subject_of
from survey_mgr.importing.columns.tiers import is_title, whole_headings
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.sheets import Sheet, cell_text, text_sheets
from survey_mgr.importing.files.workbooks import Workbook, is_workbook
from survey_mgr.importing.summaries.column_summary import ListColumn

# How far down the headings may be.
_TITLE_ROWS = 40
_ROWS_SAMPLED = 200
_COLUMN_NUMBER = re.compile(r"\W?\d{1,3}\W?")


@dataclass(frozen=True, slots=True)
class Layout:
    """Where a list is in a file, and which column holds each field."""

    file: str
    kind: str
    sheet: Sheet
    headings: list[str]
    last_heading_row: int
    placing: Placing
    wanted: Wanted
    """The user's mapping."""
    title: str
    """The sheet's name, and the titles and notes above the headings."""
    samples: tuple[list[str], ...] = ()
    """For each column, its cells in the first rows, without the blanks."""

    @property
    def indexes(self) -> dict[str, int]:
        """The index of each field's column, from 0."""
        return self.placing.indexes

    @property
    def unplaced(self) -> list[int]:
        """The columns that nothing is read from, apart from those of identity cards."""
        used = self.placing.used
        return [
            n for n, text in enumerate(self.headings) if n not in used and not is_identity(text)
        ]

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(field for field in REQUIRED[self.kind] if field not in self.indexes)

    @property
    def lists_surveys(self) -> bool:
        return by_headings(self.headings, SURVEYS, {}).indexes.keys() >= set(REQUIRED[SURVEYS])

    @property
    def heading_list(self) -> str:
        """The headings for an error message; masked, as they may really be a row of data."""
        return masked("; ".join(filter(None, self.headings)))[:2000]

    def heading(self, field: str) -> str:
        return " + ".join(map(self.column_name, self.placing.columns(field)))

    def column_name(self, index: int) -> str:
        return self.headings[index] or numbered([index])

    def columns(self) -> list[ListColumn]:
        fields = {index: field for field in self.indexes for index in self.placing.columns(field)}
        # A column of units is shown with the first field that it serves.
        fields |= {index: field for field, index in reversed(self.placing.units.items())}
        return [
            ListColumn(number=n + 1, heading=text, field=fields.get(n), identity=is_identity(text))
            for n, text in enumerate(self.headings)
        ]

    def label(self, field: str) -> str:
        return field_labels(self.kind)[field]

    def mapped(self, field: str, index: int) -> dict[str, str]:
        """The values of `Remedy.MAP_COLUMN`. `column` is safe to paste in any shell."""
        heading = self.column_name(index)
        plain = self.headings.count(heading) == 1 and not re.search(r"[\"$`\\!%]", heading)
        name = heading if plain else f"#{index + 1}"
        return {"field": field, "label": self.label(field), "heading": heading, "column": name}


class Source:
    """A CSV file or a workbook, read into memory."""

    def __init__(self, path: StrPath) -> None:
        content = read_file(path, limits.FILE_BYTES)
        self.file = one_line(full_path(path).name)
        self._book = Workbook(content, self.file) if is_workbook(content) else None
        self._readings = [] if self._book else text_sheets(content, self.file)
        self.sheet_names = self._book.names if self._book else []

    def find_list(self, kind: str, mapping: ColumnMapping, sheet: str | None) -> Layout:
        """Find the list on the sheet named, or else on the first that holds such a list."""
        wanted = read_mapping(mapping, kind)
        best: Layout | None = None
        for candidate in self._candidates(sheet):
            for layout in self._layouts(candidate, kind, wanted):
                if best is None or _merit(layout) > _merit(best):
                    best = layout
            if self._book and best and all(_merit(best)[:2]):
                break
        if best is None:
            raise FileError(_("{file} has no list in it. Choose another file.", file=self.file))
        limits.check_shape(self.file, 0, len(best.headings))
        _check_mapping(best)
        return _with_samples(best)

    def other_sheets(self, name: str | None) -> list[str]:
        """Name the other visible sheets that are not empty."""
        book = self._book
        return [n for n in book.visible if n != name and book.sheet(n).height] if book else []

    def _candidates(self, sheet: str | None) -> Iterator[Sheet]:
        if self._book is None:
            if sheet:
                raise entry.refusal("sheet", sheet, _("a CSV file has no sheets. Leave it out."))
            return iter(self._readings)
        if not sheet:
            return map(self._book.sheet, self._book.visible)
        names = self._book.names
        alike = [name for name in names if fold(one_line(name)) == fold(one_line(sheet))]
        if not alike:
            remedy = _("write one of: {choices}.", choices=", ".join(map(one_line, names)))
            raise entry.refusal("sheet", sheet, remedy)
        return map(self._book.sheet, [sheet if sheet in alike else alike[0]])

    def _layouts(self, sheet: Sheet, kind: str, wanted: Wanted) -> Iterator[Layout]:
        def match(headings: list[str]) -> dict[str, int]:
            return by_headings(headings, kind, wanted).indexes

        rows = list(self._top_rows(sheet))
        found, last_row = None, 0
        for index, row in enumerate(rows):
            # Headings further down, however good, would lose the rows above them.
            if found is not None and index > found + 1:
                return
            if not any(row) or (found is not None and index < last_row):
                continue
            headings, last_row = whole_headings(rows, index, kind, match)
            lines = list(_title_lines(sheet, rows[:index], headings))
            # A letterhead such as “Trung tâm đăng kiểm” must not outweigh the paper that is named.
            placing = by_headings(headings, kind, wanted, " ".join(filter(subject_of, lines)))
            title = " ".join(lines)
            layout = Layout(self.file, kind, sheet, headings, last_row, placing, wanted, title)
            yield layout
            if found is None and len(layout.indexes) > 1 and not layout.missing:
                found = index

    def _top_rows(self, sheet: Sheet) -> Iterator[list[str]]:
        read = 0
        try:
            for row in islice(sheet.rows(), _TITLE_ROWS):
                read += 1
                yield [cell_text(cell) for cell in row[: limits.COLUMNS + 1]]
        except FileError:
            # A wrong separator may be the cause. If not, reading the rows raises it again.
            if not read and len(self._readings) < 2:
                raise


def _title_lines(sheet: Sheet, above: list[list[str]], headings: list[str]) -> Iterator[str]:
    yield sheet.name or ""
    for number in range(1, len(above) + 2):
        yield from sheet.marks.captions.get(number, ())
    tiers = {tier for heading in headings for tier in heading.split(TIER)}
    for row in above:
        texts = list(dict.fromkeys(filter(None, row)))
        yield from (t for t in texts if is_title(t) or (len(texts) == 1 and t not in tiers))


def _merit(layout: Layout) -> tuple[bool, bool, int, int]:
    """Score a layout. Ties go to the earlier; with no known heading, the row of most words wins."""
    complete = not layout.missing
    fitting = complete and not (layout.kind == VESSELS and layout.lists_surveys)
    words = sum(any(map(str.isalpha, text)) for text in layout.headings)
    return complete, fitting, len(layout.indexes), 0 if layout.indexes else words


def _with_samples(layout: Layout) -> Layout:
    samples: list[list[str]] = [[] for _heading in layout.headings]
    first = layout.last_heading_row
    # A damaged row is reported when the list is read.
    with suppress(FileError):
        for row in islice(layout.sheet.rows(), first, first + _ROWS_SAMPLED):
            texts = [cell_text(cell) for cell in row[: len(samples)]]
            if not all(_COLUMN_NUMBER.fullmatch(text) for text in texts if text):
                for sample, text in zip(samples, texts, strict=False):
                    sample += [text] if text else []
    add_by_cells(layout.placing, layout.headings, samples, layout.kind, layout.wanted)
    return replace(layout, samples=tuple(samples))


def _check_mapping(layout: Layout) -> None:
    for text in (text for texts in layout.wanted.values() for text in texts):
        index = find_column(layout.headings, text)
        if index is None:
            choices = layout.heading_list
            remedy = _("no column has that heading. There are: {headings}.", headings=choices)
            raise entry.refusal("map", text, remedy)
        if is_identity(layout.headings[index]):
            raise InvalidInput(
                _(
                    "“{heading}” holds identity-card numbers, which are never stored. Choose "
                    "another column.",
                    heading=layout.headings[index],
                ),
                "map",
            )
