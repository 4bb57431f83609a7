"""Screens."""

from collections.abc import Sequence

from textual.dom import DOMNode

from tui.showing import Event


def start_survey(
    node: DOMNode,
    registration: str,
    *,
    kinds: Sequence[str] = (),
    inspector: str | None = None,
    place: str | None = None,
) -> None:
    """Start or resume this vessel's survey."""


def offer_drafts(node: DOMNode) -> None:
    """At start-up: offer any survey that was left unfinished."""


def show_drafts(node: DOMNode) -> None:
    """All draft and suspended surveys."""


def show_survey(node: DOMNode, event: Event) -> None:
    """A finished survey from the history, with its answers where it has a checklist."""
