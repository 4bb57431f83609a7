"""`calendar`, `remind`, `reminders` and `serve`."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import display, output
from tui.commands import common
from tui.commands.common import opened, root, text_option, whole_number
from tui.display import Column, reminders as words
from tui.display.remedies import for_command

_MAIL_COLUMNS = (
    Column(N_("Owner"), "owner"),
    Column(N_("E-mail"), "address"),
    Column(N_("Sent"), "sent"),
    Column(N_("Reminders"), words.mail_contents),
)


@root.command(help=_("Write a calendar: of vessels, an owner, an inspector or the fleet."))
def calendar(
    context: typer.Context,
    file: common.Output,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    owner_of: Annotated[
        str | None,
        typer.Option("--owner-of", metavar="REG", help=_("All the vessels of this one's owner.")),
    ] = None,
    inspector: Annotated[
        str | None,
        text_option("--inspector", help=_("This inspector's appointments and their vessels.")),
    ] = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    papers: Annotated[
        bool, typer.Option("--papers", help=_("Add the latest paper of each sort."))
    ] = False,
    as_of: common.AsOf = None,
) -> None:
    with output.progress_bar(_("Calendar")) as progress:
        saved = api.calendars.save_calendar(
            opened(context),
            file,
            vessels=vessels or (),
            owner=owner,
            owner_id=owner_of,
            inspector=inspector,
            port=port,
            exact_port=exact_port,
            papers=papers,
            as_of=as_of,
            progress=progress,
        )
    output.warn(saved.warnings)
    output.say(str(saved.path))


@root.command(help=_("Mail the reminders that are due, once."))
def remind(
    context: typer.Context,
    as_of: common.AsOf = None,
    dry_run: common.DryRun = False,
    full: Annotated[bool, typer.Option("--full", help=_("Print each mail's text."))] = False,
    format: common.Format = "table",
) -> None:
    with output.progress_bar(_("Reminders")) as progress:
        done = api.reminders.sweep(opened(context), as_of=as_of, dry_run=dry_run, progress=progress)
    if format != "table":
        output.listing(done.mails, format, (), keys=output.keys_of(api.reminders.Mail))
    elif full:
        for mail in done.mails:
            output.say(f"=== {mail.address}: {mail.subject}\n\n{mail.text}")
    elif done.mails:
        output.table(done.mails, _MAIL_COLUMNS)
        if any(reminder.indicative for mail in done.mails for reminder in mail.reminders):
            output.say(display.indicative_note())
    output.warn([*done.warnings, *done.problems])
    output.note(done.summary)
    if dry_run:
        output.note(_("Owners with no e-mail are in “survey-mgr calls list”."))
    if done.problems:
        raise typer.Exit(common.PARTLY_DONE)


@root.command(help=_("List the reminders that were given, newest first."))
def reminders(
    context: typer.Context,
    registration: Annotated[
        str | None, typer.Argument(metavar="[REG]", help=_("The vessel's registration."))
    ] = None,
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    sent = api.reminders.list_sent(opened(context), registration, limit=limit)
    columns = (*words.SENT_COLUMNS, Column(N_("Owner"), words.recipient))
    output.listing(sent, format, columns, keys=output.keys_of(api.reminders.SentReminder))


@root.command(help=_("Keep running: send reminders, serve owners' links and back up daily."))
def serve(
    context: typer.Context,
    host: Annotated[
        str, typer.Option("--host", metavar="HOST", help=_("The address to listen on."))
    ] = "127.0.0.1",
    port: Annotated[
        int, whole_number("--port", most=65535, help=_("The port to listen on."))
    ] = 8000,
    every: Annotated[
        str, typer.Option("--every", metavar="MINUTES", help=_("The time between sweeps."))
    ] = "30",
) -> None:
    import logging

    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%Y-%m-%d %H:%M:%S")

    def with_commands(record: logging.LogRecord) -> bool:
        if isinstance(record.args, tuple):
            record.args = tuple(
                for_command(a) if isinstance(a, str | api.SurveyMgrError) else a
                for a in record.args
            )
        return True

    log = logging.getLogger("survey_mgr.serving")
    log.setLevel(logging.INFO)
    log.addFilter(with_commands)
    api.serving.serve(opened(context), host=host, port=port, every=every)
