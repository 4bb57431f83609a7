"""`due`, `overview`, `standings` and `explain`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import ATTENTION, EVERYTHING, N_, _, ngettext
from tui import display, output
from tui.commands import common
from tui.commands.common import opened, root
from tui.display import Column, overview as columns

_SHOWN = (ATTENTION, EVERYTHING, *api.Standing)
_DUE_COLUMNS = (
    display.REGISTRATION,
    *(column for column in display.OBLIGATION_COLUMNS if column.message != "Opens"),
    Column(N_("Owner"), "owner"),
)


@root.command(help=_("List what is open, in grace or overdue."))
def due(
    context: typer.Context,
    as_of: common.AsOf = None,
    everything: common.All = False,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    sort: common.Sort = "deadline",
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    lines = api.due.list_due(
        register,
        as_of=as_of,
        standings=standings or (),
        states=common.wanted_states(states, everything),
        kinds=kinds or (),
        vessels=vessels or (),
        owner=owner,
        port=port,
        exact_port=exact_port,
        rules=rules,
        search=search,
        sort=sort,
        limit=limit,
    )
    rows: Sequence[object] = lines
    if format != "table" and any(line.sort for line in lines):
        rows = [line._asdict() | {"sort": line.sort} for line in lines]
    output.listing(rows, format, _DUE_COLUMNS, keys=api.DueLine._fields)
    if format != "table":
        return
    if any(line.indicative for line in lines):
        output.say(display.indicative_note())
    # An unfit vessel may have nothing due, and must not pass unseen.
    counts = api.fleet.count_standings(
        register,
        as_of=as_of,
        owner=owner,
        port=port,
        exact_port=exact_port,
        rules=rules,
        search=search,
    )
    if (unfit := counts[api.Standing.UNFIT]) and not (vessels or standings):
        output.warn(
            [
                ngettext(
                    "{n} vessel is unfit: see “survey-mgr vessel list --standing unfit”.",
                    "{n} vessels are unfit: see “survey-mgr vessel list --standing unfit”.",
                    unfit,
                )
            ]
        )


@root.command(help=_("List the vessels that need attention, with what each needs next."))
def overview(
    context: typer.Context,
    show: Annotated[
        str,
        common.choice("--show", among=_SHOWN, metavar="WHICH", help=", ".join(_SHOWN)),
    ] = "attention",
    kinds: common.Kinds = None,
    as_of: common.AsOf = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    sort: common.Sort = "worst",
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    register, filters = opened(context), api.fleet.overview_filters(show, "+".join(kinds or ()))
    filters |= {
        "owner": owner,
        "port": port,
        "exact_port": exact_port,
        "rules": rules,
        "search": search,
    }
    lines = api.fleet.list_overview(register, as_of=as_of, sort=sort, limit=limit, **filters)
    output.listing(lines, format, columns.NARROW, keys=output.keys_of(api.fleet.OverviewLine))
    if format != "table":
        return
    if any(line.owed[0].indicative for line in lines if line.owed):
        output.say(display.indicative_note())
    if len(lines) == limit:
        total = api.fleet.count_overview(register, as_of=as_of, **filters)
        output.note(f"{api.show_number(len(lines))} / {api.show_number(total)}")


@root.command(help=_("Count the vessels in each standing."))
def standings(
    context: typer.Context,
    as_of: common.AsOf = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    format: common.Format = "table",
) -> None:
    counts = api.fleet.count_standings(
        opened(context), as_of=as_of, owner=owner, port=port, exact_port=exact_port, rules=rules
    )
    rows = [{"standing": standing, "vessels": count} for standing, count in counts.items()]
    output.listing(
        rows, format, (Column(N_("Standing"), "standing"), Column(N_("Vessels"), "vessels"))
    )


@root.command(help=_("Show how each date was reached."))
def explain(
    context: typer.Context,
    registration: common.Registration,
    as_of: common.AsOf = None,
    format: common.Format = "table",
) -> None:
    parts = api.due.explain(opened(context), registration, as_of=as_of)
    if format != "table":
        output.listing(parts, format, ())
        return
    for part in parts:
        output.say(part.title)
        for step in display.explanation_steps(part):
            output.say(f"  {step}")
