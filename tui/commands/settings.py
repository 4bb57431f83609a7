"""`settings`: the office's, kept in the register, and those of this computer."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import output
from tui.commands import common
from tui.commands.common import opened
from tui.display import Column

settings = common.group("settings", _("Show and change settings."))

_COLUMNS = Column(N_("Name"), "name"), Column(N_("Setting"), "label"), Column(N_("Value"), "value")


@settings.command(help=_("Show every setting."))
def show(context: typer.Context, format: common.Format = "table") -> None:
    office = api.settings.get_settings(opened(context, create=True))
    folder = api.preferences.second_folder()
    rows: list[dict[str, object]] = [
        {"name": "user", "label": _("Your name"), "value": api.preferences.user()},
        {"name": "language", "label": _("Language"), "value": api.preferences.choose_language()},
        {
            "name": "second_folder",
            "label": _("Second backup folder"),
            "value": str(folder) if folder else None,
        },
    ]
    for name, label in api.settings.setting_labels().items():
        rows.append({"name": name, "label": label, "value": getattr(office, name)})
    output.listing(rows, format, _COLUMNS)


@settings.command("set", help=_("Change one setting. An empty value puts the default back."))
def set_setting(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="NAME", help=_("As “settings show” lists it."))],
    value: Annotated[str, typer.Argument(metavar="VALUE")],
) -> None:
    own: dict[str, Callable[[str], None]] = {
        "user": api.preferences.save_user,
        "language": api.preferences.save_language,
        "second_folder": api.preferences.save_second_folder,
    }
    name = name.replace("-", "_")
    if name in own:
        own[name](value)
    else:
        api.settings.update_settings(opened(context, create=True), **{name: value})
    output.say(_("Saved."))
