"""The options before any command, the full-screen app and the demo."""

from __future__ import annotations

import gc
import sys
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands.common import choice, day_option, location, opened, root, whole_number


@root.callback(
    invoke_without_command=True,
    help=_("The survey register for small-vessel fleets. With no command, it opens the app."),
)
def start(
    context: typer.Context,
    db: Annotated[
        str | None,
        typer.Option(
            "--db", metavar="PATH|URL", help=_("The register; else SURVEY_MGR_DB, else your own.")
        ),
    ] = None,
    lang: Annotated[
        str | None, choice("--lang", among=api.LANGUAGES, help=_("The language."))
    ] = None,
    today: Annotated[
        str | None,
        day_option(
            "--today", help=_("Today's date, for a field file on a laptop whose clock is wrong.")
        ),
    ] = None,
    version: Annotated[bool, typer.Option("--version", help=_("Show the version."))] = False,
) -> None:
    if version:
        output.say(f"survey-mgr {api.__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        if not _on_a_terminal():
            raise api.Refused(
                _("The app needs a terminal. “survey-mgr --help” lists the commands.")
            )
        _run_app(opened(context, create=True))


@root.command(help=_("Try it on a made-up fleet."))
def demo(
    context: typer.Context,
    vessels: Annotated[
        int, whole_number("--vessels", least=1, most=1_000_000, help=_("How many vessels."))
    ] = 200,
    no_ui: Annotated[
        bool, typer.Option("--no-ui", help=_("Build it, and do not open the app."))
    ] = False,
) -> None:
    with output.progress_bar(_("Building the demo")) as progress:
        register = api.demo.open_demo(location(context), vessels=vessels, progress=progress)
    context.with_resource(register)
    if not no_ui and _on_a_terminal():
        _run_app(register)
    output.say(
        _(
            "The made-up fleet is in {place}. Name it with --db to use it again.",
            place=register.place,
        )
    )


def _on_a_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def _run_app(register: api.Register) -> None:
    from tui.app import SurveyApp

    app = SurveyApp(register)
    # Or a search of the libraries' objects for garbage would now and then stall a keystroke.
    gc.freeze()
    app.run()
    if app.return_code:
        raise typer.Exit(app.return_code)
