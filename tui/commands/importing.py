"""`import vessels`, `surveys`, `list` and `undo`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import choice, opened
from tui.display import ID, Column
from tui.display.imports import (
    IMPORT_COLUMNS,
    change_lines,
    count_lines,
    fitted_heading,
    undo_lines,
)

commands = common.group("import", _("Import vessels or surveys from a CSV file or a workbook."))

File = Annotated[
    Path, typer.Argument(metavar="FILE", help=_("A CSV file, a workbook or a Word document."))
]
Map = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="FIELD=HEADING",
        help=_(
            "Read a field from this column, or from none if it is left empty; repeatable. "
            "Two columns for one date give the later."
        ),
    ),
]
Sheet = Annotated[
    list[str] | None,
    typer.Option(
        "--sheet", metavar="NAME", help=_("Else the first sheet that holds the list; repeatable.")
    ),
]
AllSheets = Annotated[
    bool, typer.Option("--all-sheets", help=_("Read every sheet that holds such a list."))
]
Warnings = Annotated[
    Path | None,
    typer.Option("--warnings", metavar="FILE", help=_("Save every warning, as xlsx or CSV.")),
]
DateOrder = Annotated[
    str | None,
    choice("--date-order", among=("dmy", "mdy"), help=_("Else the file's dates decide it.")),
]
Strict = Annotated[
    bool,
    typer.Option(
        "--strict", help=_("Refuse the file if any cell, row or list is in doubt or left out.")
    ),
]
Format = Annotated[str, choice("--format", among=("table", "json"), help=_("How to print it."))]

_CHANGES_SHOWN = 20
_COLUMNS = (
    Column(N_("Heading"), lambda column: fitted_heading(column.heading, 40)),
    Column(N_("Field"), "field"),
)


@commands.command(help=_("Add the vessels of a list, and update those already here."))
def vessels(
    context: typer.Context,
    file: File,
    rules: Annotated[
        str | None,
        typer.Option(
            "--rules", metavar="PACK", help=_("The pack of new vessels whose row names none.")
        ),
    ] = None,
    mapping: Map = None,
    sheet: Sheet = None,
    all_sheets: AllSheets = False,
    date_order: DateOrder = None,
    dry_run: common.DryRun = False,
    strict: Strict = False,
    overwrite: Annotated[
        bool,
        typer.Option(
            "--overwrite", help=_("Take the list's values even over corrections and sales.")
        ),
    ] = False,
    warnings: Warnings = None,
    format: Format = "table",
) -> None:
    _run(
        api.importing.import_vessels,
        format,
        mapping=_mapping(mapping),
        register=opened(context, create=True),
        file=file,
        rules=rules,
        sheet=sheet,
        all_sheets=all_sheets,
        date_order=date_order,
        dry_run=dry_run,
        strict=strict,
        overwrite=overwrite,
        warnings_file=warnings,
    )


@commands.command(help=_("Add past surveys of vessels that are in the register."))
def surveys(
    context: typer.Context,
    file: File,
    mapping: Map = None,
    sheet: Sheet = None,
    all_sheets: AllSheets = False,
    date_order: DateOrder = None,
    dry_run: common.DryRun = False,
    strict: Strict = False,
    warnings: Warnings = None,
    format: Format = "table",
) -> None:
    _run(
        api.importing.import_surveys,
        format,
        mapping=_mapping(mapping),
        register=opened(context),
        file=file,
        sheet=sheet,
        all_sheets=all_sheets,
        date_order=date_order,
        dry_run=dry_run,
        strict=strict,
        warnings_file=warnings,
    )


@commands.command("list", help=_("List the imports that were made, with their ids."))
def list_imports(context: typer.Context, format: common.Format = "table") -> None:
    found = api.importing.list_imports(opened(context))
    keys = output.keys_of(api.importing.PastImport)
    output.listing(found, format, (ID, *IMPORT_COLUMNS), keys=keys)


@commands.command(help=_("Take a whole import back."))
def undo(
    context: typer.Context,
    id: Annotated[
        str | None, typer.Argument(metavar="[ID]", help=_("Else the last that is not undone."))
    ] = None,
    dry_run: common.DryRun = False,
    format: Format = "table",
) -> None:
    with output.progress_bar(_("Undo the import")) as progress:
        summary = api.importing.undo_import(opened(context), id, dry_run=dry_run, progress=progress)
    output.warn(summary.warnings)
    if format == "json":
        output.one(summary, format)
    else:
        output.say("\n".join(undo_lines(summary)))


def _mapping(given: list[str] | None) -> dict[str, str | list[str]]:
    """A field that is given once has a heading, and one that is repeated has a list of them."""
    headings = defaultdict(list)
    for pair in given or ():
        [(field, heading)] = common.pairs([pair], "--map").items()
        headings[field.lower()].append(heading)
    return {field: each if len(each) > 1 else each[0] for field, each in headings.items()}


def _run(work: Callable[..., api.importing.ImportSummary], format: str, **options: Any) -> None:
    with output.progress_bar(_("Importing")) as progress:
        summary = work(progress=progress, **options)
    warnings = summary.grouped_warnings()
    if format == "json":
        output.warn(warnings)
        output.one(summary, format)
        return
    output.table([column for column in summary.columns if column.field], _COLUMNS)
    bans = {notice.column for notice in summary.warnings if notice.code == "forbidden-column"}
    if ignored := [c.heading for c in summary.columns if not c.field and c.heading not in bans]:
        output.say(_("Ignored: {headings}", headings="; ".join(ignored)))
    output.say()
    for line in change_lines(summary, None if summary.dry_run else _CHANGES_SHOWN):
        output.say(line)
    output.warn(warnings)
    if file := options["warnings_file"]:
        output.note(_("Saved to {file}", file=file))
    elif not set(warnings) >= {notice.message for notice in summary.warnings}:
        output.note(_("--format json lists every warning, and --warnings FILE saves them."))
    for line in count_lines(summary):
        output.say(line)
    if summary.id:
        output.note(_("To take it back: survey-mgr import undo {id}", id=api.short_id(summary.id)))
