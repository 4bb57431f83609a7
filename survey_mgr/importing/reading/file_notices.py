"""Warnings about a file as a whole: its encoding, its fonts, stray cells and other sheets."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from scheduling.common.errors import FileError, InvalidInput
from scheduling.common.i18n import _, show_number
from scheduling.common.text import one_line
from scheduling.model.advice import Advice, Remedy
from survey_mgr.importing.columns.fields import VESSELS
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Layout, Source
from survey_mgr.importing.columns.mapping import ColumnMapping
from survey_mgr.importing.columns.rows import USUAL_REGISTRATION, rows_under_headings
from survey_mgr.importing.files.old_fonts import Change
from survey_mgr.importing.files.sheets import cell_text
from survey_mgr.importing.summaries.summary import Notice

_EXAMPLES = 3
_ROWS_GLANCED_AT = 40


def about_the_file(layout: Layout) -> Iterator[Notice]:
    if layout.sheet.code_page:
        message = _(
            "The file is not Unicode, and is read as {encoding}. Check the accents in a few names.",
            encoding=layout.sheet.code_page,
        )
        yield Notice("encoding", message, value=layout.sheet.code_page)
    yield from _about_fonts(layout)
    if strays := layout.sheet.marks.strays:
        cells = ", ".join(strays[:20])
        message = _("Cells far outside the list are ignored: {cells}.", cells=cells)
        yield Notice("stray-cells", message, value=cells)
    if layout.kind == VESSELS and layout.lists_surveys:
        message = Advice.of(_("The file also lists surveys."), Remedy.IMPORT_SURVEYS)
        yield Notice("lists-surveys", message)


def about_other_sheets(source: Source, read: Layout, mapping: ColumnMapping) -> Iterator[Notice]:
    """Name the sheets with a list of the same kind, and those that only mention vessels."""
    alike, doubtful = [], []
    for name in source.other_sheets(read.sheet.name):
        if (layout := _list_on(source, name, read.kind, mapping)) is None:
            continue
        fitting = not layout.missing and (read.lists_surveys or not layout.lists_surveys)
        if fitting and any(any(map(cell_text, row)) for _n, row in rows_under_headings(layout)):
            alike.append(name)
        elif _names_a_vessel(layout):
            doubtful.append(name)
    if alike:
        message: str = Advice.of(
            _(
                "Only the sheet “{sheet}” is read, and not: {others}.",
                sheet=read.sheet.name,
                others=", ".join(alike),
            ),
            Remedy.PICK_SHEET,
        )
        yield Notice("other-sheets", message)
    if doubtful:
        message = _(
            "These sheets name vessels, but are not read, as their headings are not those of "
            "such a list: {others}.",
            others=", ".join(doubtful),
        )
        yield Notice("sheet-without-list", message)


def _list_on(source: Source, name: str, kind: str, mapping: ColumnMapping) -> Layout | None:
    """Find a sheet's list by the mapped headings, or else by the usual ones."""
    for wanted in mapping, {}:
        with suppress(FileError, InvalidInput):
            return source.find_list(kind, wanted, name)
    return None


def _names_a_vessel(layout: Layout) -> bool:
    texts = (cell_text(c) for row in islice(layout.sheet.rows(), _ROWS_GLANCED_AT) for c in row)
    return any(len(text) > 5 and USUAL_REGISTRATION.fullmatch(text) for text in texts)


def _about_fonts(layout: Layout) -> Iterator[Notice]:
    if (fonts := layout.sheet.fonts) is None:
        return
    if changes := _in_read_columns(layout, fonts.changes):
        names = ", ".join(sorted({change.font for _row, change in changes}))
        # The records show more than their headings do.
        records = [pair for pair in changes if pair[0] > layout.last_heading_row]
        examples = dict.fromkeys(change for _row, change in records or changes)
        message = _(
            "Text in an old font ({fonts}) is converted to Unicode. Cells: {count}. Check these: "
            "{examples}.",
            fonts=names,
            count=show_number(len(changes)),
            examples="; ".join(
                f"“{_brief(change.before)}” → “{_brief(change.after)}”"
                for change in list(examples)[:_EXAMPLES]
            ),
        )
        yield Notice("old-font", message, value=names)
    for row, change in _in_read_columns(layout, fonts.doubts):
        message = _(
            "Row {row}: “{text}” is kept as it is. If it is in the old {font} font, correct it to "
            "“{other}”.",
            row=row,
            text=_brief(change.before),
            font=change.font,
            other=_brief(change.after),
        )
        yield Notice("maybe-old-font", message, row, value=_brief(change.before))


def _in_read_columns(
    layout: Layout, rows: dict[int, dict[int, Change]]
) -> list[tuple[int, Change]]:
    read = layout.indexes.values()
    return [(row, found[n]) for row, found in rows.items() for n in read if n in found]


def _brief(text: str) -> str:
    return masked(one_line(text))[:60]
