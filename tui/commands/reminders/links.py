"""`link`: make, show, list and revoke owners' links."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import opened
from tui.commands.owners import OwnerArgument
from tui.display import Column, reminders as words

link = common.group("link", _("Owners' secret links to their page and calendar."))

_COLUMNS = (
    Column(N_("Id"), lambda each: api.short_id(each.owner_id)),
    Column(N_("Owner"), "owner"),
    Column(N_("Phone"), "phone"),
    Column(N_("Page"), lambda each: each.page or _("Link revoked")),
)


@link.command(help=_("Give an owner a link, or show the one they have."))
def make(
    context: typer.Context,
    who: OwnerArgument,
    replace: Annotated[
        bool, typer.Option("--replace", help=_("End the present link and make another."))
    ] = False,
    format: common.Format = "table",
) -> None:
    _print(api.feeds.make_link(opened(context), who, replace=replace), format)


@link.command(help=_("Show an owner's link."))
def show(context: typer.Context, who: OwnerArgument, format: common.Format = "table") -> None:
    _print(api.feeds.get_link(opened(context), who), format)


@link.command("list", help=_("List owners' links."))
def list_links(
    context: typer.Context,
    search: common.Search = None,
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    found = api.feeds.list_links(opened(context), search=search, limit=limit)
    output.listing(found, format, _COLUMNS, keys=output.keys_of(api.feeds.Link))


@link.command(help=_("End an owner's link. They get no other until you make one."))
def revoke(context: typer.Context, who: OwnerArgument) -> None:
    _print(api.feeds.revoke_link(opened(context), who), "table")


def _print(found: api.feeds.Link, format: str) -> None:
    if format == "table":
        output.details(words.link_details(found))
    else:
        output.one(found, format)
    output.warn(words.link_warnings(found))
