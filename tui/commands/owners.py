"""`owner`: list, edit and merge."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import display, output
from tui.commands import common
from tui.commands.common import opened, text_option

owner = common.group("owner", _("List, edit and merge owners."))

_NAMED_BY = _("An owner's id, or the registration of one of their vessels.")
OwnerArgument = Annotated[str, typer.Argument(metavar="OWNER", help=_NAMED_BY)]


@owner.command("list", help=_("List owners."))
def list_owners(
    context: typer.Context,
    search: common.Search = None,
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    found = api.owners.list_owners(opened(context), search=search, limit=limit)
    output.listing(found, format, display.OWNER_COLUMNS, keys=output.keys_of(api.Owner))


@owner.command(help=_("Correct an owner's details, for all their vessels."))
def edit(
    context: typer.Context,
    who: OwnerArgument,
    name: Annotated[str | None, text_option("--name", help=_("Name"))] = None,
    email: Annotated[str | None, text_option("--email", help=_("E-mail"))] = None,
    phone: Annotated[str | None, text_option("--phone", help=_("Phone"))] = None,
    address: Annotated[str | None, text_option("--address", help=_("Address"))] = None,
    language: Annotated[
        str | None,
        typer.Option("--language", metavar="vi|en", help=_("The language of their reminders.")),
    ] = None,
    opted_out: Annotated[
        bool | None, typer.Option("--opt-out/--opt-in", help=_("Stop or resume their reminders."))
    ] = None,
) -> None:
    fields = {
        "name": name,
        "email": email,
        "phone": phone,
        "address": address,
        "language": language,
        "opted_out": opted_out,
    }
    saved = api.owners.edit_owner(opened(context), who, **common.some_given(fields))
    output.table([saved], display.OWNER_COLUMNS)


@owner.command(help=_("Make two owners one: KEEP takes the vessels of OTHER."))
def merge(
    context: typer.Context,
    keep: Annotated[str, typer.Argument(metavar="KEEP", help=_NAMED_BY)],
    other: Annotated[str, typer.Argument(metavar="OTHER", help=_NAMED_BY)],
) -> None:
    output.table([api.owners.merge_owners(opened(context), keep, other)], display.OWNER_COLUMNS)
