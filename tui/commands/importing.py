"""`import vessels` and `import surveys`."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import choice, opened
from tui.display import Column
from tui.display.imports import count_lines

commands = common.group("import", _("Import vessels or surveys from a CSV file or a workbook."))

File = Annotated[Path, typer.Argument(metavar="FILE", help=_("A CSV, xlsx, xls or ods file."))]
Map = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="FIELD=HEADING",
        help=_("Read a field from this column, or from none if it is left empty; repeatable."),
    ),
]
Sheet = Annotated[
    str | None,
    typer.Option("--sheet", metavar="NAME", help=_("Else the first sheet that holds the list.")),
]
DateOrder = Annotated[
    str | None,
    choice("--date-order", among=("dmy", "mdy"), help=_("Else the file's dates decide it.")),
]
Strict = Annotated[
    bool, typer.Option("--strict", help=_("Refuse the file if any cell or row cannot be read."))
]
Format = Annotated[str, choice("--format", among=("table", "json"), help=_("How to print it."))]

_COLUMNS = (Column(N_("Heading"), "heading"), Column(N_("Field"), "field"))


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
    date_order: DateOrder = None,
    dry_run: common.DryRun = False,
    strict: Strict = False,
    format: Format = "table",
) -> None:
    _run(
        api.importing.import_vessels,
        format,
        mapping=common.pairs(mapping, "--map"),
        register=opened(context, create=True),
        file=file,
        rules=rules,
        sheet=sheet,
        date_order=date_order,
        dry_run=dry_run,
        strict=strict,
    )


@commands.command(help=_("Add past surveys of vessels that are in the register."))
def surveys(
    context: typer.Context,
    file: File,
    mapping: Map = None,
    sheet: Sheet = None,
    date_order: DateOrder = None,
    dry_run: common.DryRun = False,
    strict: Strict = False,
    format: Format = "table",
) -> None:
    _run(
        api.importing.import_surveys,
        format,
        mapping=common.pairs(mapping, "--map"),
        register=opened(context),
        file=file,
        sheet=sheet,
        date_order=date_order,
        dry_run=dry_run,
        strict=strict,
    )


def _run(work: Callable[..., api.importing.ImportSummary], format: str, **options: Any) -> None:
    with output.progress_bar(_("Importing")) as progress:
        summary = work(progress=progress, **options)
    warnings = summary.grouped_warnings()
    if format == "json":
        output.warn(warnings)
        output.one(summary, format)
        return
    output.table([column for column in summary.columns if column.field], _COLUMNS)
    if ignored := [column.heading for column in summary.columns if not column.field]:
        output.say(_("Ignored: {headings}", headings="; ".join(ignored)))
    output.say()
    output.warn(warnings)
    if not set(warnings) >= {notice.message for notice in summary.warnings}:
        output.note(_("--format json lists every warning."))
    for line in count_lines(summary):
        output.say(line)
