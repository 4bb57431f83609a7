"""`due`, `standings` and `explain`."""

from __future__ import annotations

import typer

import survey_mgr as api
from survey_mgr import N_, _, ngettext
from tui import display, output
from tui.commands import common
from tui.commands.common import opened, root
from tui.display import Column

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
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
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
        states=common.wanted_states(states, everything),
        kinds=kinds or (),
        vessels=vessels or (),
        owner=owner,
        port=port,
        rules=rules,
        search=search,
        sort=sort,
        limit=limit,
    )
    output.listing(lines, format, _DUE_COLUMNS, keys=api.DueLine._fields)
    if format != "table":
        return
    if any(line.indicative for line in lines):
        output.say(display.indicative_note())
    # An unfit vessel may have nothing due, and must not pass unseen.
    counts = api.fleet.count_standings(
        register, as_of=as_of, owner=owner, port=port, rules=rules, search=search
    )
    if (unfit := counts[api.Standing.UNFIT]) and not vessels:
        output.warn(
            [
                ngettext(
                    "{n} vessel is unfit: see “survey-mgr vessel list --standing unfit”.",
                    "{n} vessels are unfit: see “survey-mgr vessel list --standing unfit”.",
                    unfit,
                )
            ]
        )


@root.command(help=_("Count the vessels in each standing."))
def standings(
    context: typer.Context,
    as_of: common.AsOf = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    rules: common.Rules = None,
    format: common.Format = "table",
) -> None:
    counts = api.fleet.count_standings(
        opened(context), as_of=as_of, owner=owner, port=port, rules=rules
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
