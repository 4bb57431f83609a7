"""What both imports do before they write: find the list, read it, and say how it was read."""

from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr.importing.columns.fields import VESSELS
from survey_mgr.importing.columns.layout import Layout, Source
from survey_mgr.importing.columns.mapping import ColumnMapping
from survey_mgr.importing.columns.results import mentions_ban
from survey_mgr.importing.columns.rows import check_headings
from survey_mgr.importing.reading import questions
from survey_mgr.importing.reading.column_notices import about_the_columns
from survey_mgr.importing.reading.file_notices import about_other_sheets, about_the_file
from survey_mgr.importing.reading.overdue_counts import Counting
from survey_mgr.importing.summaries.summary import Notice
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.values.dates import ORDERS
from survey_mgr.importing.values.table import Table
from survey_mgr.register import Register

# How far through the whole import each stage ends.
READ, WRITTEN = 0.2, 0.65


def read_list(
    register: Register,
    file: StrPath,
    kind: str,
    mapping: ColumnMapping | None,
    sheet: str | None,
    date_order: str | None,
    progress: Progress | None,
    rules: str | None = None,
) -> Tally:
    """Find and read the list. No transaction is open, so others can write during a long read."""
    order = entry.read_choice(date_order, "date_order", ORDERS)
    with register.reading() as connection:
        packs, today = load_packs(connection), register.day(connection)
    source = Source(file)
    layout = source.find_list(kind, mapping or {}, sheet)
    check_headings(layout)
    _check_complete(layout)
    table = Table(layout, order, packs, today, stage(progress, layout, 0, READ))
    tally = Tally(table)
    tally.notices += [
        *about_the_file(layout),
        *(() if sheet else about_other_sheets(source, layout, mapping or {})),
        *about_the_columns(table),
        *table.dates.notices(),
        *table.records.notices,
    ]
    _report_questions(tally, Counting(packs, rules, today))
    _report_failures(tally)
    _report_other_papers(tally)
    _report_long_rows(tally)
    return tally


def stage(progress: Progress | None, layout: Layout, start: float, end: float) -> Progress:
    """Make the callback that reports one stage as its share of the whole import, in rows."""
    rows = layout.sheet.height

    def report(done: int, total: int) -> None:
        if progress:
            progress(round(rows * (start + (end - start) * done / max(total, 1))), rows)

    return report


def _check_complete(layout: Layout) -> None:
    if layout.missing:
        problem = Advice.of(
            _(
                "{file} has no column for {fields}. Its headings seem to be: {headings}.",
                file=layout.file,
                fields=", ".join(map(layout.label, layout.missing)),
                headings=layout.heading_list,
            ),
            Remedy.NAME_COLUMN,
            field=layout.missing[0],
        )
        lines: list[str] = [problem]
        for question in questions.about_registration(layout):
            lines += questions.as_lines(question)
        raise InvalidInput(Advice.quoting("\n".join(lines), lines), "map")


def _report_questions(tally: Tally, counting: Counting) -> None:
    """Warn of what the file leaves open. A result that is open refuses the file."""
    table = tally.table
    for question in questions.about_cells(table, counting):
        lines, field = questions.as_lines(question), question.field
        message = Advice.quoting("\n".join(lines), lines)
        if question.code == "result":
            raise InvalidInput(message, "map")
        if question.code == "thousands":
            column = table.layout.heading(field)
            tally.faults.append(Notice(question.code, message, column=column, field=field))
            continue
        rivals = [index for index, name in table.rivals.items() if name == field]
        column, count = table.layout.headings[rivals[0]], questions.differing(table, field, rivals)
        notice = Notice(question.code, message, column=column, field=field, value=str(count))
        tally.notices.append(notice)


def _report_failures(tally: Tally) -> None:
    if tally.table.layout.kind == VESSELS and mentions_ban(tally.table.layout.title):
        message = _(
            "The title speaks of vessels that are forbidden to operate, and makes none unfit. Add "
            "a “Status” column that says so in each such row."
        )
        tally.notices.append(Notice("unread-failure", message))
    for index, (column, text) in tally.table.failures.items():
        message = _(
            "“{heading}” says “{text}”, which a list of vessels cannot record. Record the failed "
            "survey.",
            heading=tally.table.layout.column_name(column),
            text=text,
        )
        tally.warn(tally.table.line(index), "unread-failure", message, "result")


def _report_other_papers(tally: Tally) -> None:
    layout, field = tally.table.layout, "certificate_expiry"
    for index, (column, text) in tally.table.other_papers.items():
        message = _(
            "“{expiry}” is left out, as “{heading}” says “{text}”. Give each paper's expiry a "
            "column of its own.",
            expiry=layout.heading(field),
            heading=layout.column_name(column),
            text=text,
        )
        tally.warn(tally.table.line(index), "paper-in-row", message, field)


def _report_long_rows(tally: Tally) -> None:
    records = tally.table.records
    for number in records.shifted:
        reason = _("it has more cells than headings. Put quotation marks round text with commas.")
        tally.skip(number, None, "extra-cells", reason)
    # Where every row ends in a comma, that is only how the file was written.
    for number in records.overlong if len(records.overlong) < len(records.numbers) else ():
        message = _(
            "Row {row} has more cells than headings. Check that no comma has pushed its values "
            "into the next column.",
            row=number,
        )
        tally.notices.append(Notice("long-row", message, number))
