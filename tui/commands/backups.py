"""`backup`, `backups`, `restore`, `check` and `copy`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import opened, root
from tui.display import Column, backups as words

_FAULTS_FOUND = 1
_BACKUP_COLUMNS = (
    Column(N_("Taken"), words.taken),
    Column("MB", words.megabytes),
    Column(N_("File"), lambda backup: str(backup.file)),
)


@root.command(help=_("Take a verified backup, even while others work."))
def backup(
    context: typer.Context,
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help=_("The file to write, or a folder for it."))
    ],
) -> None:
    with output.progress_bar(_("Backing up")) as progress:
        taken = api.backups.back_up(opened(context), file, progress=progress)
    output.say(words.backed_up(taken))


@root.command(help=_("List the backups that were taken automatically."))
def backups(context: typer.Context, format: common.Format = "table") -> None:
    found = api.backups.list_backups(common.location(context))
    output.listing(found, format, _BACKUP_COLUMNS, keys=output.keys_of(api.backups.Backup))


@root.command(help=_("Put a backup in the register's place, and keep what it replaces."))
def restore(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_("A backup."))],
    dry_run: common.DryRun = False,
    check_in_again: Annotated[
        bool,
        typer.Option(
            "--check-in-again", help=_("Then check in the kept field files that it drops.")
        ),
    ] = False,
    format: common.Format = "table",
) -> None:
    with output.progress_bar(_("Restoring")) as progress:
        result = api.backups.restore(
            common.location(context), file, dry_run=dry_run, progress=progress
        )
    checks_in = check_in_again and not dry_run
    if checks_in:
        with output.progress_bar(_("Checking in")) as progress:
            result = api.backups.check_in_again(opened(context), result, progress=progress)
    output.warn(result.warnings)
    if format == "table":
        lines = [words.would_restore(result)] if dry_run else words.restored(result)
        output.say("\n".join([*lines, *words.dropped(result)]))
    else:
        output.one(result, format)
    if words.to_check_in(result) and not check_in_again:
        output.note(
            _("Add --check-in-again to take the kept files in again.")
            if dry_run
            else _("“survey-mgr field checkin FILE” takes a kept file in again.")
        )
    if checks_in and not all(each.checked_in_again for each in result.dropped_check_ins):
        raise typer.Exit(common.PARTLY_DONE)


@root.command(help=_("Look for damage, and check every stored date against its records."))
def check(
    context: typer.Context,
    rebuild: Annotated[
        bool, typer.Option("--rebuild", help=_("Work the dates out again if any is wrong."))
    ] = False,
    accept: Annotated[
        str | None,
        typer.Option("--accept", metavar="ID", help=_("First let this altered record stand.")),
    ] = None,
    reason: Annotated[str, typer.Option("--reason", help=_("Why it may stand."))] = "",
    format: common.Format = "table",
) -> None:
    register = opened(context)
    if accept is not None or reason:
        output.note(
            words.accepted(api.integrity.accept_record(register, accept or "", reason=reason))
        )
    report = _check(register)
    if words.can_rebuild(report) and (rebuild or _may_ask(format)):
        output.note("\n".join(words.checked(report)))
        if not (rebuild or _agrees()):
            raise typer.Exit(_FAULTS_FOUND)
        with output.progress_bar(_("Working out the dates")) as progress:
            output.note(words.rebuilt(api.integrity.rebuild(register, progress=progress)))
        report = _check(register)
    if format == "table":
        output.say("\n".join(words.checked(report)))
    else:
        output.one(report, format)
    if words.can_rebuild(report):
        output.note(_("“survey-mgr check --rebuild” works them out again. No record is changed."))
    if words.can_accept(report):
        output.note(_("“survey-mgr check --accept ID --reason TEXT” accepts one."))
    if not report.sound:
        raise typer.Exit(_FAULTS_FOUND)


@root.command(help=_("Copy the whole register to an empty SQLite file or PostgreSQL database."))
def copy(
    context: typer.Context,
    target: Annotated[str, typer.Argument(metavar="PATH|URL", help=_("Where to copy it."))],
) -> None:
    with output.progress_bar(_("Copying")) as progress:
        copied = api.backups.copy_register(opened(context), target, progress=progress)
    output.say(
        _(
            "The register is copied to {place}. Vessels: {count}. Work in only one of the two "
            "from now on.",
            place=copied.place,
            count=api.show_number(copied.vessels),
        )
    )


def _check(register: api.Register) -> api.integrity.CheckReport:
    with output.progress_bar(_("Checking")) as progress:
        return api.integrity.check(register, progress=progress)


def _may_ask(format: str) -> bool:
    return format == "table" and sys.stdin.isatty() and sys.stderr.isatty()


def _agrees() -> bool:
    question = _("Work them out again? No record is changed. (yes/no)")
    output.note(question, end=" ")
    try:
        return bool(api.entry.read_flag(sys.stdin.readline(), "answer"))
    except api.InvalidInput:
        return False
