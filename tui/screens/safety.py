"""Screens."""

from textual.dom import DOMNode


def safety_menu(node: DOMNode) -> None:
    """Backup, restore and check."""
