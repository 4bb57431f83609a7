"""The commands. Importing a module adds its commands to `root`, in the order that --help shows.

They reach the API as `api.module.function` when they run, so --help loads none of it.
"""

import os
from collections.abc import Sequence
from copy import copy
from importlib import import_module
from typing import Any

import typer
from typer.main import get_command_name
from typer.models import CommandInfo

from tui.commands.common import root

_MODULES = (
    "start",
    "importing",
    "vessels",
    "due",
    "surveys.records",
    "surveys.inspections",
    "standing",
    "papers",
    "owners",
    "rules",
    "reports",
    "reminders.sending",
    "reminders.calls",
    "reminders.links",
    "planning",
    "field",
    "backups",
    "settings",
)

for _name in _MODULES:
    import_module(f"{__name__}.{_name}")

__all__ = ["narrowed_to", "root"]


def narrowed_to(arguments: Sequence[str]) -> typer.Typer:
    """`root` with only what these arguments need: building every option takes Typer 0.1 s."""
    if "_SURVEY_MGR_COMPLETE" in os.environ:
        return root
    named: dict[str, Any] = {_name_of(command): command for command in root.registered_commands}
    named |= {str(group.name): group for group in root.registered_groups}
    word = next((argument for argument in arguments if not argument.startswith("-")), None)
    if word and word not in named:
        return root
    narrow = copy(root)
    narrow.registered_commands = [c for c in root.registered_commands if _name_of(c) == word]
    narrow.registered_groups = [g for g in root.registered_groups if g.name == word]
    if word is None:
        # The list in --help needs each one's name and help alone.
        for name, each in sorted(named.items()):
            described = each.typer_instance.info if each in root.registered_groups else each
            narrow.command(name, help=described.help)(lambda: None)
    return narrow


def _name_of(command: CommandInfo) -> str:
    return command.name or get_command_name(getattr(command.callback, "__name__", ""))
