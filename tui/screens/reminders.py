"""Screens."""

from textual.dom import DOMNode

import survey_mgr as api


def show_call_sheet(node: DOMNode) -> None:
    """Owners to phone."""


def office_menu(node: DOMNode) -> None:
    """Sweep, calendars and links."""


def vessel_menu(node: DOMNode, status: api.VesselStatus) -> None:
    """Its calendar and its owner's link."""


def sent_lines(register: api.Register, registration: str) -> list[str]:
    """The reminders sent, newest first, for the vessel page. Runs in a thread."""
    return []
