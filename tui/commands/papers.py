"""`paper`: add, list and void."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import display, output
from tui.commands import common
from tui.commands.common import opened, text_option

paper = common.group("paper", _("Fishing licences, food-safety certificates and other papers."))

_SORTS = _("licence, food-safety, or a name of your own.")


@paper.command(help=_("Add a paper. Of each sort, the one that expires last counts."))
def add(
    context: typer.Context,
    registration: common.Registration,
    sort: Annotated[str, typer.Argument(metavar="SORT", help=_SORTS)],
    expires: Annotated[str, common.day_option("--expires", help=_("Its last day."))],
    number: Annotated[str | None, text_option("--number", help=_("The number on it."))] = None,
) -> None:
    added = api.papers.add_paper(
        opened(context), registration, sort, expires=expires, number=number
    )
    output.done(added, _("Recorded, with the id {id}.", id=api.short_id(added.id)))


@paper.command("list", help=_("List the latest paper of each sort, of one vessel or of all."))
def list_papers(
    context: typer.Context,
    registration: Annotated[
        str | None, typer.Argument(metavar="[REG]", help=_("Only this vessel's papers."))
    ] = None,
    sort: Annotated[str | None, typer.Option("--sort", metavar="SORT", help=_SORTS)] = None,
    everything: Annotated[
        bool, typer.Option("--all", help=_("Add the superseded and the voided ones."))
    ] = False,
    as_of: common.AsOf = None,
    format: common.Format = "table",
) -> None:
    found = api.papers.list_papers(
        opened(context), registration, sort=sort, everything=everything, as_of=as_of
    )
    columns = (display.ID, display.REGISTRATION, *display.PAPER_COLUMNS)
    output.listing(found, format, columns, keys=output.keys_of(api.Paper))


@paper.command(help=_("Void a paper."))
def void(context: typer.Context, id: common.RecordId, reason: common.Reason) -> None:
    output.done(api.papers.void_paper(opened(context), id, reason=reason), _("Voided."))
