"""Find the list in a file: its sheet, its row of headings, and the field of each column."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, zip_longest

from scheduling.common.errors import FileError, InvalidInput
from scheduling.common.i18n import _
from scheduling.common.text import fold, one_line
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, read_file
from survey_mgr.importing.column_summary import ListColumn
from survey_mgr.importing.columns.fields import (
    LABELS,
    POWER_FIELDS,
    REQUIRED,
    SURVEYS,
    VESSELS,
    field_labels,
)
from survey_mgr.importing.columns.headings import (
    bare_key,
    heading_key,
    is_hint,
    is_identity,
    meaning,
)
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.sheets import Sheet, cell_text, text_sheets
from survey_mgr.importing.files.workbooks import Workbook, is_workbook

# How far down the headings may be.
_TITLE_ROWS = 40


@dataclass(frozen=True, slots=True)
class Layout:
    """Where a list is in a file, and which column holds each field."""

    file: str
    kind: str
    sheet: Sheet
    headings: list[str]
    last_heading_row: int
    indexes: dict[str, int]
    """The index of each field's column, from 0."""

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(field for field in REQUIRED[self.kind] if field not in self.indexes)

    @property
    def lists_surveys(self) -> bool:
        return _match_columns(self.headings, SURVEYS, {}).keys() >= set(REQUIRED[SURVEYS])

    @property
    def heading_list(self) -> str:
        """The headings for an error message; masked, as they may really be a row of data."""
        return masked("; ".join(filter(None, self.headings)))[:2000]

    def heading(self, field: str) -> str:
        return self.headings[self.indexes[field]] or f"#{self.indexes[field] + 1}"

    def columns(self) -> list[ListColumn]:
        fields = {index: field for field, index in self.indexes.items()}
        return [
            ListColumn(number=n + 1, heading=text, field=fields.get(n), identity=is_identity(text))
            for n, text in enumerate(self.headings)
        ]

    def label(self, field: str) -> str:
        return field_labels(self.kind)[field]

    def mapped(self, field: str, index: int) -> dict[str, str]:
        """The values of `Remedy.MAP_COLUMN`. `column` is safe to paste in any shell."""
        heading = self.headings[index]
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

    def find_list(self, kind: str, mapping: Mapping[str, str], sheet: str | None) -> Layout:
        """Find the list on the sheet named, or else on the first that holds such a list."""
        wanted = _read_mapping(mapping, kind)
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
        _check_mapping(best, wanted)
        return best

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

    def _layouts(self, sheet: Sheet, kind: str, wanted: dict[str, str]) -> Iterator[Layout]:
        def under(headings: list[str], last_row: int) -> Layout:
            hints = rows[last_row] if last_row < len(rows) else []
            if any(hints) and all(map(is_hint, filter(None, hints))):
                headings, last_row = _with_hints(headings, hints), last_row + 1
            indexes = _match_columns(headings, kind, wanted)
            return Layout(self.file, kind, sheet, headings, last_row, indexes)

        rows = list(self._top_rows(sheet))
        found = None
        for number, (above, row) in enumerate(pairwise([[], *rows]), 1):
            # Headings further down, however good, would lose the rows above them.
            if found and number > found + 1:
                return
            if any(row):
                yield (single := under(row, number))
                found = found or (
                    number if len(single.indexes) > 1 and not single.missing else None
                )
            if any(row) and any(above):
                both = under(_two_tiers(above, row, kind), number)
                if _heads_the_list(both.indexes.get("registration"), above, row, kind):
                    yield both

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


def _merit(layout: Layout) -> tuple[bool, bool, int, int]:
    """Score a layout. Ties go to the earlier; with no known heading, the row of most words wins."""
    complete = not layout.missing
    fitting = complete and not (layout.kind == VESSELS and layout.lists_surveys)
    words = sum(any(map(str.isalpha, text)) for text in layout.headings)
    return complete, fitting, len(layout.indexes), 0 if layout.indexes else words


def _with_hints(headings: list[str], hints: list[str]) -> list[str]:
    pairs = zip_longest(headings, (hint.strip("()[]-") for hint in hints), fillvalue="")
    return [f"{heading} ({hint})" if heading and hint else heading for heading, hint in pairs]


def _two_tiers(upper: list[str], lower: list[str], kind: str) -> list[str]:
    """Join two rows of headings: a group such as “Owner”, over “Name”, “Phone” and “Address”."""
    headings, group = [], ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        group = top or (group if bottom else "")
        joined = f"{group} {bottom}".strip()
        if not bottom or bottom == top:
            headings.append(top)
        elif not meaning(joined, kind) and meaning(f"{bottom} ({group})", kind):
            headings.append(bottom)
        else:
            headings.append(joined)
    return headings


def _heads_the_list(index: int | None, upper: list[str], lower: list[str], kind: str) -> bool:
    """Whether the lower row is more headings, and not the first vessel."""
    if index is None or not any(map(str.isalpha, "".join(lower))):
        return False
    below = lower[index] if index < len(lower) else ""
    return not below or [below] == upper[index : index + 1] or bool(meaning(below, kind))


def _match_columns(headings: list[str], kind: str, wanted: Mapping[str, str]) -> dict[str, int]:
    chosen = {field: _find_heading(headings, text) for field, text in wanted.items() if text}
    indexes = {field: index for field, index in chosen.items() if index is not None}
    settled = {*wanted, *(POWER_FIELDS if chosen.keys() & POWER_FIELDS else ())}
    meanings = [
        (found.rank, index, found.field)
        for index, heading in enumerate(headings)
        if heading and (found := meaning(heading, kind))
    ]
    # Only case tells D from d. Where it was lost, depth comes before draught, as on every form.
    letters = [m for m in meanings if m[2] in ("depth_m", "draught_m")]
    if [bare_key(headings[m[1]]) for m in letters] == ["d", "d"] and letters[0][2] == letters[1][2]:
        meanings = [m for m in meanings if m not in letters]
        meanings += [(0, letters[0][1], "depth_m"), (0, letters[1][1], "draught_m")]
    for _rank, index, field in sorted(meanings):
        if field not in settled and field not in indexes and index not in indexes.values():
            indexes[field] = index
    return dict(sorted(indexes.items(), key=lambda pair: pair[1]))


def _find_heading(headings: Sequence[str], text: str) -> int | None:
    if number := re.fullmatch(r"#([1-9][0-9]{0,3})", text):
        return int(number[1]) - 1 if int(number[1]) <= len(headings) else None
    for form in str, heading_key, bare_key:
        if (key := form(text)) and key in (keys := [form(heading) for heading in headings]):
            return keys.index(key)
    return None


def _read_mapping(mapping: Mapping[str, str], kind: str) -> dict[str, str]:
    return {
        entry.required(entry.read_choice(field, "map", LABELS[kind]), "map"): one_line(heading)
        for field, heading in mapping.items()
    }


def _check_mapping(layout: Layout, wanted: Mapping[str, str]) -> None:
    for field, heading in wanted.items():
        if heading and field not in layout.indexes:
            choices = layout.heading_list
            remedy = _("no column has that heading. There are: {headings}.", headings=choices)
            raise entry.refusal("map", heading, remedy)
        if heading and is_identity(layout.heading(field)):
            raise InvalidInput(
                _(
                    "“{heading}” holds identity-card numbers, which are never stored. Choose "
                    "another column.",
                    heading=layout.heading(field),
                ),
                "map",
            )
