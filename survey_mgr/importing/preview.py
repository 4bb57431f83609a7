"""A look at a file before it is imported."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice

from survey_mgr._shared.files import StrPath
from survey_mgr.importing.columns.fields import SURVEYS, VESSELS, read_kind
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Source
from survey_mgr.importing.columns.rows import check_headings, rows_under_headings
from survey_mgr.importing.files.sheets import cell_text
from survey_mgr.importing.summary import Preview

_ROWS_SAMPLED = 200
_SAMPLES = 3


def preview_file(
    file: StrPath,
    kind: str | None = None,
    *,
    mapping: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Preview:
    """Which heading would become which field. With no `kind`, the headings decide it."""
    source = Source(file)
    layout = source.find_list(read_kind(kind or VESSELS), mapping or {}, sheet)
    if not kind and layout.lists_surveys:
        layout = source.find_list(SURVEYS, {}, sheet)
    check_headings(layout)
    rows = [row for _number, row in islice(rows_under_headings(layout), _ROWS_SAMPLED)]
    columns = []
    for place, column in enumerate(layout.columns()):
        texts = (cell_text(row[place])[:80] for row in rows if place < len(row))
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
