"""The commands. Importing a module adds its commands to `root`, in the order that --help shows.

They reach the API as `api.module.function` when they run, so --help loads none of it.
"""

from importlib import import_module

from tui.commands.common import root

_MODULES = (
    "start",
    "importing",
    "vessels",
    "due",
    "surveys",
    "inspections",
    "standing",
    "owners",
    "rules",
    "reports",
    "reminders",
    "planning",
    "field",
    "safety",
    "settings",
)

for _name in _MODULES:
    import_module(f"{__name__}.{_name}")

__all__ = ["root"]
