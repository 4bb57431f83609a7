"""`checklist`, and `items` for an office's own."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands import common
from tui.commands.common import opened, root
from tui.display import joined, surveys as words

items = common.group("items", _("The office's own checklist items."))

PickedItems = Annotated[
    list[str] | None,
    typer.Option("--item", metavar="ITEM", help=_("An item of an occasional survey; repeatable.")),
]


@root.command(help=_("The checklist for a vessel, with the figures worked out for it."))
def checklist(
    context: typer.Context,
    registration: common.Registration,
    kind: common.SurveyKinds,
    item: PickedItems = None,
    format: common.Format = "table",
) -> None:
    found = api.checklists.get_checklist(opened(context), registration, kind, items=item or None)
    warn_of_needs(found)
    if format == "table":
        _print_checklist(found)
    else:
        output.listing(api.checklists.checklist_rows(found), format, ())


@items.command("add", help=_("Keep an item file in the register, in place of any with its name."))
def add_items(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_("The items, as TOML."))],
) -> None:
    output.table(
        api.checklists.add_office_items(opened(context, create=True), file),
        words.OFFICE_ITEM_COLUMNS,
    )


@items.command("list", help=_("List the office's own items."))
def list_items(context: typer.Context, format: common.Format = "table") -> None:
    found = api.checklists.list_office_items(opened(context))
    output.listing(
        found, format, words.OFFICE_ITEM_COLUMNS, keys=output.keys_of(api.checklists.OfficeItem)
    )


@items.command("remove", help=_("Drop an item file. Signed surveys keep its items."))
def remove_items(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="NAME", help=_("The name that it is kept under."))],
) -> None:
    api.checklists.remove_office_items(opened(context), name)
    output.say(_("The item file is dropped."))


def warn_of_needs(found: api.checklists.Checklist) -> None:
    if found.needs:
        warning = _(
            "Some figures wait for these particulars: {names}. Give them with “survey-mgr vessel "
            "edit”.",
            names=words.needs_words(found.needs),
        )
        output.warn([warning])


def _print_checklist(found: api.checklists.Checklist) -> None:
    width, section = max(len(item.id) for item in found.items), None
    for item in found.items:
        if item.section != section:
            output.say(str(section := item.section))
        output.say(f"  {item.id:{width}}  {words.methods_letters(item.methods):9}  {item.title}")
        for each in item.inputs:
            output.say(f"      {each.id} = {each.label} ({each.unit})")
        for figure in item.figures:
            output.say(f"      {figure.id} = {words.figure_words(figure, None)}")
    output.say(
        "\n" + joined(*(f"{letter} {meaning}" for letter, meaning in words.methods_legend()))
    )
    if any(item.basis is not api.Basis.TEXT for item in found.items):
        output.note(
            _("Some items or methods are indicative: they were not read in the regulation.")
        )
