"""Preview how a file's columns would be imported."""

from contextlib import suppress
from dataclasses import replace
from itertools import islice

from db.queries.packs import load_packs
from scheduling.common.dates import LATEST_DAY
from scheduling.common.errors import FileError, InvalidInput
from scheduling.packs import builtin_packs
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.dossier import read_pack
from survey_mgr.importing.columns.fields import SURVEYS, VESSELS, read_kind
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Source
from survey_mgr.importing.columns.mapping import ColumnMapping
from survey_mgr.importing.columns.rows import check_headings, rows_under_headings
from survey_mgr.importing.files.sheets import cell_text
from survey_mgr.importing.reading import questions
from survey_mgr.importing.reading.overdue_counts import Counting
from survey_mgr.importing.summaries.column_summary import Preview
from survey_mgr.importing.values.dates import ORDERS
from survey_mgr.importing.values.table import Table
from survey_mgr.register import Register

_ROWS_SAMPLED = 200
_SAMPLES = 3


def preview_file(
    file: StrPath,
    kind: str | None = None,
    *,
    mapping: ColumnMapping | None = None,
    sheet: str | None = None,
    date_order: str | None = None,
    rules: str | None = None,
    register: Register | None = None,
    as_of: entry.Day | None = None,
) -> Preview:
    """Show which heading would become which field, without importing anything.

    Args:
        file: A CSV file or a workbook.
        kind: vessels or surveys. By default the headings decide.
        mapping: A column for a field, by its heading or as "#7". A blank leaves the field out.
            Several columns for a date mean the latest of them.
        sheet: The workbook's sheet to read; by default the first that holds such a list.
        date_order: dmy or mdy. By default the file's dates decide.
        rules: For the overdue counts, the id of the rule pack of vessels whose row names none.
        register: Gives the counts its rule packs and today's date.
        as_of: The day of the counts. With neither this nor a register, nothing is counted.

    Returns:
        The columns with their fields and sample values, the sheets, any required fields that
        have no column, and the questions that the file leaves open.

    Raises:
        FileError: The file is missing, too large or unreadable, has no list, or has garbled
            headings.
        InvalidInput: An option names something that is not there, or `mapping` names a column of
            identity-card numbers.
    """
    order = entry.read_choice(date_order, "date_order", ORDERS)
    packs, day = dict(builtin_packs()), entry.read_date(as_of, "as_of")
    if register:
        with register.reading() as connection:
            packs, day = load_packs(connection), register.day(connection, day)
    pack = read_pack(rules, packs).id if rules else None
    source = Source(file)
    layout = source.find_list(read_kind(kind or VESSELS), mapping or {}, sheet)
    if not kind and layout.lists_surveys:
        layout = source.find_list(SURVEYS, {}, sheet)
    check_headings(layout)
    rows = [row for _number, row in islice(rows_under_headings(layout), _ROWS_SAMPLED)]
    columns = []
    for index, column in enumerate(layout.columns()):
        texts = (cell_text(row[index])[:80] for row in rows if index < len(row))
        samples = [] if column.identity else list(dict.fromkeys(filter(None, texts)))[:_SAMPLES]
        if column.heading or samples:
            shown = samples if column.field else map(masked, samples)
            columns.append(replace(column, samples=tuple(shown)))
    asked = questions.about_registration(layout)
    if not layout.missing and questions.may_arise(layout):
        # What stops the rows being read is for the import to say, as its options may mend it.
        with suppress(FileError, InvalidInput):
            table = Table(layout, order, packs, day or LATEST_DAY, lambda _done, _total: None)
            asked = questions.about_cells(table, Counting(packs, pack, day) if day else None)
    return Preview(
        kind=layout.kind,
        sheet=layout.sheet.name,
        sheets=tuple(source.sheet_names),
        columns=tuple(columns),
        missing=layout.missing,
        questions=tuple(asked),
    )
