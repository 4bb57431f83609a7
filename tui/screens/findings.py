"""Screens."""

from textual.dom import DOMNode


def show_findings(node: DOMNode, registration: str | None) -> None:
    """Of one vessel, or all."""
