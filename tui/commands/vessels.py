"""`vessel`: add, edit, show and list."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from functools import cache
from typing import Annotated, Any

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import display, output
from tui.commands import common
from tui.commands.common import opened
from tui.display import Column

vessel = common.group("vessel", _("Add, edit, show and list vessels."))

Command = Callable[..., None]

_LIST_COLUMNS = (
    display.REGISTRATION,
    Column(N_("Vessel name"), "name"),
    Column(N_("Standing"), "standing"),
    Column(N_("Port"), "port"),
    Column(N_("Owner"), "owner"),
)
_RECORDS = ("surveys", "certificates", "extensions", "findings", "damages", "decisions")


def _field_options(*leaving_out: str) -> Callable[[Command], Command]:
    """Give a command that takes **fields one option for each of a vessel's fields."""

    def decorate(command: Command) -> Command:
        signature = inspect.signature(command, eval_str=True)
        *own, _fields = signature.parameters.values()
        options = [
            inspect.Parameter(
                name,
                inspect.Parameter.KEYWORD_ONLY,
                default=None,
                annotation=Annotated[
                    str | None, common.text_option("--" + name.replace("_", "-"), help=field.label)
                ],
            )
            for name, field in api.vessel_fields.FIELDS.items()
            if name not in leaving_out
        ]
        command.__signature__ = signature.replace(parameters=[*own, *options])  # type: ignore[attr-defined]
        command.__annotations__ = {p.name: p.annotation for p in [*own, *options]}
        return command

    return decorate


@vessel.command(help=_("Add a vessel."))
@_field_options("registration")
def add(context: typer.Context, number: common.Registration, **fields: Any) -> None:
    receipt = api.fleet.add_vessel(opened(context, create=True), number, **common.given(fields))
    output.done(receipt, _("{registration} is added.", registration=number))


@vessel.command(help=_("Change the fields named. An empty value clears one."))
@_field_options()
def edit(
    context: typer.Context,
    number: common.Registration,
    expect: Annotated[
        list[str] | None,
        typer.Option(
            "--expect",
            metavar="FIELD=VALUE",
            help=_("Refuse unless the field still has this value."),
        ),
    ] = None,
    **fields: Any,
) -> None:
    changes = common.some_given(fields)
    expected = common.pairs(expect, "--expect")
    receipt = api.fleet.edit_vessel(opened(context), number, expected=expected, **changes)
    output.done(receipt, _("Saved."))


@vessel.command(help=_("Show one vessel: particulars, obligations and history."))
def show(
    context: typer.Context,
    registration: common.Registration,
    as_of: common.AsOf = None,
    format: common.Format = "table",
) -> None:
    status = api.fleet.vessel_status(opened(context), registration, as_of=as_of)
    if format == "table":
        _print_status(status)
        return
    more = ("obligations", *_RECORDS, "former_registrations", "bad_cells", "grounds", "warnings")
    whole = _row(status.vessel) | {name: getattr(status, name) for name in more}
    whole["notation_parts"] = status.notation.parts
    whole["papers"] = status.papers
    output.one(whole, format)


@vessel.command("list", help=_("List vessels."))
def list_vessels(
    context: typer.Context,
    search: common.Search = None,
    standings: common.Standings = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    as_of: common.AsOf = None,
    sort: common.Sort = "registration",
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    found = api.fleet.list_vessels(
        opened(context),
        as_of=as_of,
        standings=standings or (),
        search=search,
        owner=owner,
        port=port,
        exact_port=exact_port,
        rules=rules,
        sort=sort,
        limit=limit,
    )
    output.listing([_row(each) for each in found], format, _LIST_COLUMNS, keys=_keys())


@cache
def _keys() -> list[str]:
    return [*output.keys_of(api.Vessel), "power_hp"]


def _row(one: api.Vessel) -> dict[str, object]:
    return {key: getattr(one, key) for key in _keys()}


def _print_status(status: api.VesselStatus) -> None:
    output.details(
        [(_("Standing"), display.standing_words(status.vessel)), *display.particulars(status)]
    )
    if status.notation.parts:
        output.say()
        output.details((part.symbol, part.meaning) for part in status.notation.parts)
    if status.obligations:
        output.say()
        output.table(status.obligations, display.OBLIGATION_COLUMNS)
    if any(line.indicative for line in status.obligations):
        output.say(display.indicative_note())
    if events := display.events(status):
        output.say()
        id_column = Column(N_("Id"), lambda event: api.short_id(event.record.id))
        output.table(events, (id_column, *display.EVENT_COLUMNS))
    output.warn(status.warnings)
