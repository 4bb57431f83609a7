"""What commands share: the root, the register, and the usual options."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Annotated, Any, cast

import typer

import survey_mgr as api
from survey_mgr import _

PARTLY_DONE = 3

# Plain help: Rich's takes longer to import than all the rest of --help.
root = typer.Typer(rich_markup_mode=None, pretty_exceptions_enable=False)


def group(name: str, help: str) -> typer.Typer:
    commands = typer.Typer(help=help, no_args_is_help=True, rich_markup_mode=None)
    root.add_typer(commands, name=name)
    return commands


def location(context: typer.Context) -> str | None:
    """What --db gave."""
    return cast(str | None, context.find_root().params["db"])


def opened(context: typer.Context, *, create: bool = False) -> api.Register:
    """The register, closed when the command ends. Only what can start one passes `create`."""
    register = context.with_resource(api.open_register(location(context), create=create))
    if today := context.find_root().params["today"]:
        register.set_today(today)
    return register


def choice(
    *names: str, among: Iterable[str], help: str, metavar: str | None = None, **more: Any
) -> Any:
    """An option with a fixed set of values, which the shell can complete."""
    choices = list(among)

    def parse(value: str) -> str:
        if value.lower() not in choices:
            remedy = _("write one of: {choices}.", choices=", ".join(choices))
            raise typer.BadParameter(f"“{value}”: {remedy}")
        return value.lower()

    return typer.Option(
        *names,
        parser=parse,
        metavar=metavar or "|".join(choices),
        autocompletion=lambda: choices,
        help=help,
        **more,
    )


def whole_number(*names: str, help: str, least: int = 0, most: int = 10**9) -> Any:
    parse = _as_usage_error(lambda value: api.entry.read_whole(value, "N", least, most))
    return typer.Option(*names, parser=parse, metavar="N", help=help)


def day_option(*names: str, help: str) -> Any:
    # The text goes on as typed, since a blank may mean "clear it".
    parse = _as_usage_error(lambda value: value if api.entry.read_date(value, "DATE") else "")
    return typer.Option(*names, parser=parse, metavar="DATE", help=help)


def text_option(*names: str, help: str) -> Any:
    return typer.Option(*names, metavar="TEXT", help=help)


def _listed(name: str, metavar: str, among: Iterable[str]) -> Any:
    return choice(name, among=among, metavar=metavar, help=", ".join(among))


def _as_usage_error(read: Callable[[str], object]) -> Callable[[str], object]:
    def parse(value: str) -> object:
        try:
            return read(value)
        except api.InvalidInput as error:
            # Typer names the option, so the stand-in for the field goes.
            raise typer.BadParameter(str(error).partition(" ")[2]) from None

    return parse


Registration = Annotated[str, typer.Argument(metavar="REG", help=_("The vessel's registration."))]
RecordId = Annotated[str, typer.Argument(metavar="ID", help=_("The id that lists show."))]
Format = Annotated[
    str, choice("--format", among=("table", "json", "csv"), help=_("How to print it."))
]
AsOf = Annotated[str | None, day_option("--as-of", help=_("The day asked about; else today."))]
On = Annotated[str | None, day_option("--on", help=_("The day it was done; else today."))]
By = Annotated[str | None, text_option("--by", help=_("Who did it; else you."))]
Reason = Annotated[str, text_option("--reason", help=_("Why."))]
Limit = Annotated[int | None, whole_number("--limit", help=_("List no more than this."))]
DryRun = Annotated[
    bool, typer.Option("--dry-run", help=_("Show what would happen; change nothing."))
]
Output = Annotated[
    Path, typer.Option("-o", "--output", metavar="FILE", help=_("The file to write."))
]
Vessels = Annotated[
    list[str] | None,
    typer.Option("--vessel", metavar="REG", help=_("Only this vessel; repeatable.")),
]
Search = Annotated[
    str | None, text_option("--search", help=_("A part of a number, name or phone."))
]
OwnerText = Annotated[str | None, text_option("--owner", help=_("A part of the owner's name."))]
PortText = Annotated[str | None, text_option("--port", help=_("A part of the port's name."))]
ExactPort = Annotated[
    str | None, text_option("--exact-port", help=_("A port's whole name, with its accents."))
]
Rules = Annotated[str | None, typer.Option("--rules", metavar="PACK", help=_("A rule pack's id."))]
Sort = Annotated[
    str, _listed("--sort", "ORDER", ("worst", "deadline", "registration", "owner", "port"))
]
All = Annotated[bool, typer.Option("--all", help=_("Add what is upcoming or unknown."))]
States = Annotated[list[str] | None, _listed("--state", "STATE", api.State)]
Standings = Annotated[
    list[str] | None, typer.Option("--standing", metavar="STANDING", help=", ".join(api.Standing))
]
Kinds = Annotated[list[str] | None, _listed("--kind", "KIND", api.ObligationKind)]
SurveyKinds = Annotated[
    str,
    typer.Argument(
        metavar="KIND",
        help=_("{kinds}; join several with +.", kinds=", ".join(api.SurveyKind)),
        autocompletion=lambda: list(api.SurveyKind),
    ),
]


def wanted_states(states: list[str] | None, everything: bool) -> list[str]:
    """What --state and --all ask for together."""
    return states or (list(api.State) if everything else [])


def given(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value is not None}


def some_given(options: dict[str, Any]) -> dict[str, Any]:
    """Like `given`, but refuse an edit that names no field."""
    if not (found := given(options)):
        raise api.InvalidInput(_("Name at least one field to change; --help lists them."))
    return found


def pairs(values: list[str] | None, option: str) -> dict[str, Any]:
    """A repeated NAME=VALUE option."""
    for value in values or ():
        if "=" not in value:
            remedy = _("write it as NAME=VALUE.")
            raise typer.BadParameter(f"“{value}”: {remedy}", param_hint=option)
    return {name.strip(): text for name, text in (value.split("=", 1) for value in values or ())}
