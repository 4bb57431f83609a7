"""The line of a form on which a port is picked."""

from collections.abc import Iterable

from survey_mgr import _
from tui.screens.base.form import Entry


def port_entry(name: str, ports: Iterable[str], blank: str, chosen: str = "") -> Entry:
    """`blank` is the label of picking none. Pass the value on as `exact_port`."""
    return Entry(name, _("Port"), chosen, options=[(blank, ""), *((port, port) for port in ports)])
