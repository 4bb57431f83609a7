"""Handle keys and saves in the order that they were given, however fast they are typed.

Textual hands each key to whatever has the focus as it arrives, and runs ordinary bindings later,
so a quick key can land in a window that is closing. A priority binding runs before the next key
is handed out, and the keys behind it wait while it awaits. Every key here that moves the focus,
or opens or closes a window, is therefore a priority binding.
"""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

from textual.binding import Binding
from textual.dom import DOMNode
from textual.screen import Screen

from survey_mgr import SurveyMgrError
from tui.background import show_error

T = TypeVar("T")

_SAVER = ThreadPoolExecutor(max_workers=1, thread_name_prefix="saving")
# A timeout is needed only because a widget that is being removed never reads its queue.
_CATCH_UP_SECONDS = 5
_HOLD_SECONDS = 2


def key(keys: str, action: str, description: str = "", display: str | None = None) -> Binding:
    return Binding(keys, action, description, key_display=display, priority=True)


def in_order(work: Callable[[], T]) -> "asyncio.Future[T]":
    """Run `work` in a thread after all that was asked before, even if nobody waits for it."""
    return asyncio.shield(asyncio.get_running_loop().run_in_executor(_SAVER, work))


def before_next_key(node: DOMNode, step: Callable[..., Awaitable[object]], *arguments: Any) -> None:
    """Run a step that no key started, such as a click's, as a priority binding would."""
    app = node.app

    async def run() -> None:
        try:
            await step(*arguments)
        except SurveyMgrError as error:
            show_error(app, error)

    app.call_next(run)


async def holding_keys(node: DOMNode, step: Callable[[], Coroutine[Any, Any, None]]) -> None:
    """Make later keys wait for a step, but release them if it is slow, as on a busy register."""
    done = asyncio.Event()

    async def run() -> None:
        try:
            await step()
        except SurveyMgrError as error:
            show_error(node, error)
        finally:
            done.set()

    # The app's worker, since the step may close the window that started it.
    node.app.run_worker(run())
    with suppress(TimeoutError):
        await asyncio.wait_for(done.wait(), _HOLD_SECONDS)


async def show(node: DOMNode, screen: Screen[None]) -> None:
    """Open a screen, and return once it is ready for keys."""
    await node.app.push_screen(screen)
    await caught_up(screen)


async def opened_by(node: DOMNode) -> None:
    """Wait until the window that the node is preparing in the background is ready for keys."""
    if preparing := [worker for worker in node.workers if worker.node is node]:
        await node.workers.wait_for_complete(preparing)
    await caught_up(node.app.screen)


async def caught_up(node: DOMNode | None) -> None:
    """Wait until the node has handled every message that it was sent."""
    done = asyncio.Event()
    if node and node.call_later(done.set):
        with suppress(TimeoutError):
            await asyncio.wait_for(done.wait(), _CATCH_UP_SECONDS)
