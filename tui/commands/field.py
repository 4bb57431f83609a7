"""`field` and `history`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import day_option, opened, text_option
from tui.display import Column, field as words

field = common.group("field", _("Work on a laptop with no network, and bring the work back."))

_HISTORY_LINES = 50
_HISTORY_PAGE = 2000

OneVessel = Annotated[
    str | None, typer.Argument(metavar="[REG]", help=_("The vessel's registration."))
]


@field.command(help=_("Write a field file for a laptop. With no choice, it holds every vessel."))
def checkout(
    context: typer.Context,
    file: common.Output,
    vessels: Annotated[
        list[str] | None,
        typer.Option("--vessel", metavar="REG", help=_("Add this vessel; repeatable.")),
    ] = None,
    port: Annotated[str | None, text_option("--port", help=_("Add this port's vessels."))] = None,
    exact_port: common.ExactPort = None,
    inspector: Annotated[
        str | None,
        text_option("--inspector", help=_("Add the vessels of this inspector's appointments.")),
    ] = None,
    until: Annotated[
        str | None, day_option("--until", help=_("Only appointments up to this day."))
    ] = None,
    format: common.Format = "table",
) -> None:
    with output.progress_bar(_("Checking out")) as progress:
        done = api.field.check_out(
            opened(context),
            file,
            vessels=vessels or (),
            port=port,
            exact_port=exact_port,
            inspector=inspector,
            until=until,
            progress=progress,
        )
    if format == "table":
        output.say(words.checked_out_words(done))
        output.note(_("On the laptop, open it with “survey-mgr --db {file}”.", file=done.file.name))
    else:
        output.one(done, format)


@field.command(help=_("Bring a field file's work into the register. It is safe to repeat."))
def checkin(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_("The field file."))],
    dry_run: common.DryRun = False,
    format: common.Format = "table",
) -> None:
    with output.progress_bar(_("Checking in")) as progress:
        done = api.field.check_in(opened(context), file, dry_run=dry_run, progress=progress)
    output.warn(done.warnings)
    if format != "table":
        output.one(done, format)
        return
    output.say("\n".join(words.check_in_lines(done)))
    if done.conflicts:
        output.say()
        _print_conflicts(done.conflicts, dry_run=dry_run)
    if dry_run:
        output.say(_("Dry run: nothing was changed."))


@field.command(help=_("List what both sides changed, until a person picks one."))
def conflicts(
    context: typer.Context, registration: OneVessel = None, format: common.Format = "table"
) -> None:
    found = api.field.list_conflicts(opened(context), registration)
    if found and format == "table":
        _print_conflicts(found)
    else:
        output.listing(found, format, (), keys=output.keys_of(api.field.Conflict))


@field.command(help=_("Settle a conflict."))
def resolve(
    context: typer.Context,
    id: common.RecordId,
    keep: Annotated[
        str,
        common.choice(
            "--keep",
            among=("office", "field", "both", "unfit", "cleared"),
            help=_("The side to keep. “field conflicts” shows each conflict's choices."),
        ),
    ],
    force: Annotated[
        bool,
        typer.Option("--force", help=_("Even if the office's value changed after the check-in.")),
    ] = False,
) -> None:
    register = opened(context)
    seen = api.field.get_conflict(register, id) if force else None
    output.done(api.field.resolve_conflict(register, id, keep, seen=seen), _("Settled."))


@common.root.command(help=_("Show who changed what and when, newest first."))
def history(
    context: typer.Context,
    registration: OneVessel = None,
    limit: common.Limit = None,
    before: Annotated[
        int | None, common.whole_number("--before", help=_("Only entries below this number."))
    ] = None,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    if format != "table":
        pages = _pages(register, registration, limit, before)
        output.paged_listing(pages, format, keys=output.keys_of(api.history.HistoryEntry))
        return
    most = _HISTORY_LINES if limit is None else limit
    found = api.history.list_history(register, registration, limit=most + 1, before=before)
    columns = (
        Column(N_("No."), "number"),
        words.WHEN,
        words.WHO,
        words.SUBJECT,
        words.OPERATION,
        Column(N_("Details"), "text"),
    )
    output.listing(found[:most], format, columns)
    if 0 < most < len(found):
        output.note(_("There are older ones: add --before {number}.", number=found[-2].number))


def _print_conflicts(found: Sequence[api.field.Conflict], *, dry_run: bool = False) -> None:
    for conflict in found:
        heading, *rest = words.conflict_lines(conflict)
        output.say(heading if dry_run else f"{api.short_id(conflict.id)}  {heading}")
        output.say("\n".join(rest))
        if conflict.kind is api.field.ConflictKind.UNSEEN:
            for side in words.shown_choices(conflict):
                output.say(f"  --keep {side}  {side.label}")
    if not dry_run:
        offered = {side for conflict in found for side in words.shown_choices(conflict)}
        choices = "|".join(side for side in api.field.Side if side in offered)
        output.note(
            _("Settle each with “survey-mgr field resolve ID --keep {choices}”.", choices=choices)
        )


def _pages(
    register: api.Register, registration: str | None, limit: int | None, before: int | None
) -> Iterator[list[api.history.HistoryEntry]]:
    """A long journal is never in memory whole, nor locked while a slow reader takes it."""
    while page := api.history.list_history(
        register,
        registration,
        limit=_HISTORY_PAGE if limit is None else min(limit, _HISTORY_PAGE),
        before=before,
    ):
        yield page
        before, limit = page[-1].number, limit and limit - len(page)
