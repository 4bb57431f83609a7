"""Keys and saves in the order that they were given, however fast the inspector types.

Textual hands each key to whatever has the focus as it arrives, and runs ordinary bindings later,
so a quick key can land in a window that is closing. A priority binding runs before the next key
is handed out, and the keys behind it wait while it awaits. Every key here that moves the focus,
or opens or closes a window, is therefore a priority binding.
"""

import asyncio
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from inspect import isawaitable
from typing import Any, ClassVar, TypeVar

from textual.actions import SkipAction
from textual.binding import Binding
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widgets import Button, OptionList

from survey_mgr import SurveyMgrError
from tui.screens.dialogs import Message
from tui.screens.form import Form, Values
from tui.screens.page import Keys
from tui.widgets.inputs import TextInput

T = TypeVar("T")

_SAVER = ThreadPoolExecutor(max_workers=1, thread_name_prefix="answers")
# Only a widget that is being removed leaves its queue unread.
_CATCH_UP_SECONDS = 5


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
            app.notify(str(error), severity="error", timeout=12)

    app.call_next(run)


async def show(node: DOMNode, screen: Screen[None]) -> None:
    """Returns once the screen is ready for keys."""
    await node.app.push_screen(screen)
    await caught_up(screen)


async def opened_by(node: DOMNode) -> None:
    """Returns once the window that the node is preparing in the background is ready for keys."""
    if preparing := [worker for worker in node.workers if worker.node is node]:
        await node.workers.wait_for_complete(preparing)
    await caught_up(node.app.screen)


async def caught_up(node: DOMNode | None) -> None:
    """Returns once the node has handled all that it was sent."""
    done = asyncio.Event()
    if node and node.call_later(done.set):
        with suppress(TimeoutError):
            await asyncio.wait_for(done.wait(), _CATCH_UP_SECONDS)


class OrderedForm(Form[T]):
    """A form that loses no key. Its `then` may be a coroutine function."""

    BINDINGS: ClassVar[Keys] = [
        key("ctrl+s,f2", "save"),
        key("enter", "enter"),
        key("escape", "leave"),
        key("tab", "move(1)"),
        key("shift+tab", "move(-1)"),
        key("down", "arrow(1)"),
        key("up", "arrow(-1)"),
    ]

    async def action_move(self, step: int) -> None:
        await caught_up(self.focused)
        if step > 0:
            self.focus_next()
        else:
            self.focus_previous()

    async def action_arrow(self, step: int) -> None:
        if not isinstance(self.focused, TextInput | Button):
            raise SkipAction
        await self.action_move(step)

    async def action_enter(self) -> None:
        focused = self.focused
        if not isinstance(focused, TextInput | Button):
            raise SkipAction
        if focused.id == "cancel":
            await self.action_leave()
        elif focused.id == "accept" or focused.name == self._entries[-1].name:
            await self.action_save()
        else:
            await self.action_move(1)

    async def action_leave(self) -> None:
        if isinstance(self.focused, OptionList):
            raise SkipAction
        await caught_up(self.focused)
        self.action_cancel()

    def action_accept(self) -> None:
        before_next_key(self, self.action_save)

    async def action_save(self) -> None:
        if not self.is_active:
            return
        await caught_up(self.focused)
        values, preview = self.values, self._preview
        if preview is None:
            await self._keep(values)
            return
        try:
            lines = await in_order(lambda: preview(values))
        except SurveyMgrError as error:
            self._show_error(error)
            return

        def agreed() -> None:
            before_next_key(self, self._keep, values)

        await show(self, Message(self._title, lines, accept=self._accept, then=agreed))

    async def _keep(self, values: Values) -> None:
        try:
            result = await in_order(lambda: self._submit(values))
        except SurveyMgrError as error:
            self._show_error(error)
            return
        self.close()
        if self._then and isawaitable(more := self._then(result)):
            await more
