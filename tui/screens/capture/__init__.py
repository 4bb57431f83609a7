"""The inspector's screens. They are imported on first use, so the office list does not wait."""

from collections.abc import Sequence

from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import ngettext
from tui.background import in_background
from tui.display import Event
from tui.key_order import before_next_key
from tui.screens.base.page import register_of


def start_survey(
    node: DOMNode,
    registration: str,
    *,
    kinds: Sequence[str] = (),
    inspector: str | None = None,
    place: str | None = None,
) -> None:
    """Start this vessel's survey, proposing what is given or due; or resume its unfinished one."""
    from tui.screens.capture import briefing

    before_next_key(node, briefing.offer, node, registration, kinds, inspector, place)


def offer_drafts(node: DOMNode) -> None:
    """At start-up: offer the user's own drafts again, and mention those of others."""
    register = register_of(node)

    def offer(unfinished: "list[api.inspections.UnfinishedSurvey]") -> None:
        drafts = [d for d in unfinished if d.status is api.inspections.InspectionStatus.DRAFT]
        own = [d for d in drafts if register.actor in (d.started_by, d.inspector)]
        if own and node.app.screen is node:
            if len(own) == 1:
                start_survey(node, own[0].registration)
            else:
                show_drafts(node)
        elif drafts:
            node.app.notify(
                ngettext(
                    "{n} survey is unfinished. Press m to find it.",
                    "{n} surveys are unfinished. Press m to find them.",
                    len(drafts),
                )
            )

    in_background(node, lambda: api.inspections.list_unfinished(register), offer)


def show_drafts(node: DOMNode) -> None:
    """All draft and suspended surveys."""
    from tui.screens.capture.drafts import DraftsPage

    node.app.push_screen(DraftsPage())


def show_survey(node: DOMNode, event: Event) -> None:
    """A finished survey from the history, with its answers where it has a checklist."""
    from tui.screens.capture import briefing

    before_next_key(node, briefing.show_signed, node, event)
