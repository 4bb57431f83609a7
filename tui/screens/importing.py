"""Screens."""

from textual.dom import DOMNode


def import_file(node: DOMNode) -> None:
    """Pick a file, preview its columns, and import it."""
