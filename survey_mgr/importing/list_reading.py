"""What both imports do before they write: find the list, read it, and say how it was read."""

from collections.abc import Iterator, Mapping

from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _, show_number
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr.importing.columns.fields import POWER_FIELDS, VESSELS
from survey_mgr.importing.columns.headings import names_power_unit, speaks_of_expiry
from survey_mgr.importing.columns.layout import Layout, Source
from survey_mgr.importing.columns.rows import check_headings
from survey_mgr.importing.file_notices import about_other_sheets, about_the_file
from survey_mgr.importing.summary import Notice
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
    mapping: Mapping[str, str] | None,
    sheet: str | None,
    date_order: str | None,
    progress: Progress | None,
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
    chosen = {field.strip().lower() for field in mapping or ()}
    tally.notices += [
        *about_the_file(layout),
        *(() if sheet else about_other_sheets(source, layout, mapping or {})),
        *_about_the_columns(table, chosen),
        *_about_rivals(table, chosen),
        *table.dates.notices(),
        *table.records.notices,
    ]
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
        raise InvalidInput(
            Advice.of(
                _(
                    "{file} has no column for {fields}. Its headings seem to be: {headings}.",
                    file=layout.file,
                    fields=", ".join(map(layout.label, layout.missing)),
                    headings=layout.heading_list,
                ),
                Remedy.NAME_COLUMN,
                field=layout.missing[0],
            ),
            "map",
        )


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


def _about_the_columns(table: Table, chosen: set[str]) -> Iterator[Notice]:
    layout = table.layout
    for field, other in POWER_FIELDS, POWER_FIELDS[::-1]:
        if field in layout.indexes.keys() - chosen and not names_power_unit(layout.heading(field)):
            message: str = Advice.of(
                _(
                    "“{heading}” names no unit, and is read as {unit}.",
                    heading=layout.heading(field),
                    unit="kW" if field == "power_kw" else _("horsepower (CV)"),
                ),
                Remedy.MAP_COLUMN,
                **layout.mapped(other, layout.indexes[field]),
            )
            yield Notice("power-unit", message, column=layout.heading(field), field=field)
    if table.from_eu_register and "hull" in layout.indexes:
        message = _(
            "Hull codes are read as the EU Fleet Register's: 1 wood, 3 composite. The others name "
            "no one material, so those hulls are left empty."
        )
        yield Notice("hull-codes", message, column=layout.heading("hull"), field="hull")
    if layout.kind != VESSELS or "certificate_expiry" in {*layout.indexes, *chosen}:
        return
    for index, heading in enumerate(layout.headings):
        if index not in layout.indexes.values() and speaks_of_expiry(heading):
            message = Advice.of(
                _("“{heading}” is ignored, as it does not say what expires.", heading=heading),
                Remedy.MAP_COLUMN,
                **layout.mapped("certificate_expiry", index),
            )
            yield Notice("unread-expiry", message, column=heading)


def _about_rivals(table: Table, chosen: set[str]) -> Iterator[Notice]:
    layout = table.layout
    for index, field in table.rivals.items():
        if field in chosen:
            continue
        taken, other = (table.column(field, n)[0] for n in (layout.indexes[field], index))
        pairs = [(a, b) for a, b in zip(taken, other, strict=True) if a != b]
        if differing := len(pairs):
            message = Advice.of(
                _(
                    "Two columns could be {field}. “{taken}” is used, not “{other}”. Rows that "
                    "differ: {count} (with both filled in: {both}).",
                    count=show_number(differing),
                    both=show_number(sum(None not in pair for pair in pairs)),
                    field=layout.label(field),
                    taken=layout.heading(field),
                    other=layout.headings[index],
                ),
                Remedy.MAP_COLUMN,
                **layout.mapped(field, index),
            )
            heading = layout.headings[index]
            yield Notice("two-columns", message, column=heading, field=field, value=str(differing))
