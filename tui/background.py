"""Run calls to the register in a worker thread, so that the screen never freezes."""

import asyncio
from collections.abc import Callable
from typing import TypeVar

from textual.dom import DOMNode

from survey_mgr import SurveyMgrError

T = TypeVar("T")


def show_error(node: DOMNode, error: SurveyMgrError) -> None:
    node.app.notify(str(error), severity="error", timeout=12)


def in_background(
    node: DOMNode,
    work: Callable[[], T],
    then: Callable[[T], object] | None = None,
    *,
    failed: Callable[[SurveyMgrError], object] | None = None,
    latest_of: str | None = None,
) -> None:
    """Run `work` in a thread, and then `then` with its result. An error is shown, not raised.

    Of the calls that share `latest_of`, only the last one's result is used.
    """

    async def run() -> None:
        try:
            result = await asyncio.to_thread(work)
        except SurveyMgrError as error:
            if failed:
                failed(error)
            else:
                show_error(node, error)
        else:
            # A page that is closing stays attached for a moment after its widgets have gone.
            if then and node.is_attached and node.screen in node.app.screen_stack:
                then(result)

    # The function, not a coroutine: one that is replaced before it starts would never be awaited.
    start: Callable[..., object] = node.run_worker
    start(run, group=latest_of or "default", exclusive=latest_of is not None)
