"""`rules`: the built-in packs and an office's own."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import display, output
from tui.commands import common
from tui.commands.common import opened
from tui.display import Column

rules = common.group("rules", _("Show, check and add rule packs."))

PackId = Annotated[str, typer.Argument(metavar="PACK", help=_("A rule pack's id."))]
PackFile = Annotated[Path, typer.Argument(metavar="FILE", help=_("A rule pack in TOML."))]


@rules.command("list", help=_("List the rule packs."))
def list_packs(context: typer.Context, format: common.Format = "table") -> None:
    # `create`, so that the built-in packs can be read before there is a register; none is made.
    packs = api.rules.list_packs(opened(context, create=True))
    rows = [{"id": p.id, "title": p.title, "family": p.family, "builtin": p.builtin} for p in packs]
    columns = (
        Column(N_("Id"), "id"),
        Column(N_("Built in"), "builtin"),
        Column(N_("Rules"), "title"),
    )
    output.listing(rows, format, columns)


@rules.command(help=_("Show a pack's figures, each with its clause and basis."))
def show(
    context: typer.Context,
    pack: PackId,
    source: Annotated[bool, typer.Option("--source", help=_("Print its TOML instead."))] = False,
    format: common.Format = "table",
) -> None:
    register = opened(context, create=True)
    if source:
        output.write_utf8(api.rules.pack_source(register, pack))
    else:
        _print_figures(api.rules.get_pack(register, pack), format)


@rules.command(help=_("Check a pack file without keeping it."))
def check(file: PackFile, format: common.Format = "table") -> None:
    _print_figures(api.rules.check_pack(file), format)


@rules.command(help=_("Keep a pack in the register, and work its vessels out again."))
def add(context: typer.Context, file: PackFile) -> None:
    with output.progress_bar(_("Working out the dates")) as progress:
        pack = api.rules.add_pack(opened(context, create=True), file, progress=progress)
    _print_figures(pack, "table")


@rules.command(help=_("Drop an office's own pack."))
def remove(context: typer.Context, pack: PackId) -> None:
    with output.progress_bar(_("Working out the dates")) as progress:
        api.rules.remove_pack(opened(context), pack, progress=progress)
    output.say(_("Saved."))


def _print_figures(pack: api.Pack, format: str) -> None:
    if format == "table":
        output.say(f"{pack.id}: {pack.title}")
    output.listing(api.rules.pack_figures(pack), format, display.FIGURE_COLUMNS)
