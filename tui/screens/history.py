"""Screens."""

from textual.dom import DOMNode


def show_history(node: DOMNode, registration: str | None) -> None:
    """Of one vessel, or the register."""
