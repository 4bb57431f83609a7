"""Screens."""

from textual.dom import DOMNode


def show_agenda(node: DOMNode) -> None:
    """Appointments, port trips and the workload."""


def plan_vessel(node: DOMNode, registration: str) -> None:
    """Propose and book visits."""
