"""Screens."""

from textual.dom import DOMNode


def field_menu(node: DOMNode) -> None:
    """Check out, check in and conflicts."""
