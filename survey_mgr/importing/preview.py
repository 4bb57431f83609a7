"""Preview how a file's columns would be imported."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice

from survey_mgr._shared.files import StrPath
from survey_mgr.importing.column_summary import Preview
from survey_mgr.importing.columns.fields import SURVEYS, VESSELS, read_kind
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Source
from survey_mgr.importing.columns.rows import check_headings, rows_under_headings
from survey_mgr.importing.files.sheets import cell_text

_ROWS_SAMPLED = 200
_SAMPLES = 3


def preview_file(
    file: StrPath,
    kind: str | None = None,
    *,
    mapping: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Preview:
    """Show which heading would become which field, without importing anything.

    Args:
        file: A CSV file or a workbook.
        kind: vessels or surveys. By default the headings decide.
        mapping: A column for a field, by its heading or as "#7". A blank leaves the field out.
        sheet: The workbook's sheet to read; by default the first that holds such a list.

    Returns:
        The columns with their fields and sample values, the sheets, and any required fields that
        have no column.

    Raises:
        FileError: The file is missing, too large or unreadable, has no list, or has garbled
            headings.
        InvalidInput: `kind`, `sheet` or `mapping` names something that is not there, or `mapping`
            names a column of identity-card numbers.
    """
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
    return Preview(
        kind=layout.kind,
        sheet=layout.sheet.name,
        sheets=tuple(source.sheet_names),
        columns=tuple(columns),
        missing=layout.missing,
    )
