"""`calls`: the call sheet, and ticking owners off."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import opened, text_option
from tui.commands.owners import OwnerArgument
from tui.display import Column, reminders as words

calls = common.group("calls", _("The call sheet: owners to remind by phone."))

Everyone = Annotated[
    bool, typer.Option("--all", help=_("Add the owners who are still waiting for a mail."))
]
_COLUMNS = (
    Column(N_("Id"), lambda call: api.short_id(call.owner_id)),
    *words.CALL_COLUMNS[:-1],
    Column(N_("Message"), "message"),
)


@calls.command("list", help=_("List the owners to call, nearest deadline first."))
def list_calls(
    context: typer.Context,
    search: common.Search = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    everyone: Everyone = False,
    as_of: common.AsOf = None,
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    sheet = api.reminders.call_sheet(
        opened(context),
        as_of=as_of,
        search=search,
        port=port,
        exact_port=exact_port,
        everyone=everyone,
        limit=limit,
    )
    output.listing(sheet.calls, format, _COLUMNS, keys=output.keys_of(api.reminders.Call))
    output.warn(sheet.warnings)


@calls.command(help=_("Write the call sheet as .xlsx or .csv."))
def export(
    context: typer.Context,
    file: common.Output,
    search: common.Search = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    everyone: Everyone = False,
    as_of: common.AsOf = None,
    limit: common.Limit = None,
) -> None:
    sheet = api.reminders.call_sheet(
        opened(context),
        as_of=as_of,
        search=search,
        port=port,
        exact_port=exact_port,
        everyone=everyone,
        limit=limit,
    )
    saved = api.reminders.save_call_sheet(sheet, file)
    output.warn(saved.warnings)
    output.say(str(saved.path))


@calls.command(help=_("Tick off owners who have been told."))
def done(
    context: typer.Context,
    who: Annotated[
        list[str],
        typer.Argument(
            metavar="OWNER...",
            help=_("An owner's id, or the registration of one of their vessels."),
        ),
    ],
    on: Annotated[
        str | None, common.day_option("--on", help=_("The day of the sheet; else today."))
    ] = None,
    note: Annotated[str | None, text_option("--note", help=_("What they said."))] = None,
) -> None:
    told = api.reminders.tick_off(opened(context), who, on=on, note=note)
    output.say(words.ticked_off(told))


@calls.command(help=_("Take back an owner's latest tick."))
def undo(context: typer.Context, who: OwnerArgument) -> None:
    api.reminders.undo_tick(opened(context), who)
    output.say(_("The tick is taken back."))
