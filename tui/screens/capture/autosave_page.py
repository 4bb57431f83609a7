"""A draft's page without its keys: it saves answers in the background, in the order given."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from survey_mgr import SurveyMgrError, _, inspections
from survey_mgr.checklists import Item
from survey_mgr.inspections import Answer, Inspection, Mark
from tui.display.remedies import for_screen
from tui.key_order import in_order
from tui.screens.base.dialogs import Action
from tui.screens.capture.survey_page import SurveyPage

T = TypeVar("T")


class AutosavePage(SurveyPage):
    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection)
        self.asked_for: set[str] = set()
        """The missing particulars that the inspector has been asked for."""
        self._saving: list[tuple[str, Mark | None]] = []
        self._trouble = ""
        self._move_on(start=0)

    def reload(self) -> None:
        self.redraw()
        self._read()

    def take(self, inspection: Inspection) -> None:
        """Show a newly read survey, keeping the cursor's item if it is still on the list."""
        at, ids = self.item, [item.id for item in inspection.checklist.items]
        self.list.inspection = inspection
        last = len(ids) - inspection.locked
        self.list.cursor = ids.index(at.id) if at and at.id in ids else last
        self.redraw()

    def take_answers(self, answers: Iterable[Answer]) -> None:
        given = {**self.inspection.answers, **{answer.item_id: answer for answer in answers}}
        self.list.inspection = replace(self.inspection, answers=given)
        self.redraw()

    async def read_again(self) -> None:
        """Returns once every answer so far is saved and shown."""
        with suppress(SurveyMgrError):
            await self._read()

    async def open_form(self, form: Callable[["AutosavePage", Item], Awaitable[None]]) -> None:
        """Open a form for the item at the cursor, once the earlier answers are saved."""
        await self.read_again()
        if self.item and self.is_active:
            await form(self, self.item)

    async def on_unmount(self) -> None:
        await in_order(lambda: None)

    def move_on(self) -> None:
        self._move_on(start=self.list.cursor + 1)
        self.redraw()

    def _move_on(self, start: int) -> None:
        """Go to the next unanswered item. It never wraps, so an extra key press marks nothing."""
        items, left = self.inspection.checklist.items, {item.id for item in self._unanswered()}
        indexes = range(start, len(items))
        self.list.cursor = next((n for n in indexes if items[n].id in left), len(items))

    def _unanswered(self) -> list[Item]:
        survey, saving = self.inspection, self.list.saving
        items = survey.checklist.items
        return [item for item in items if not saving.get(item.id, survey.answer(item.id).mark)]

    def _read(self) -> "asyncio.Future[Inspection]":
        register, id = self.register, self.inspection.id
        return self._queue(lambda: inspections.get_inspection(register, id), self.take)

    def _save(self, items: list[Item], mark: Mark | None, work: Callable[[], list[Answer]]) -> None:
        """The marks show in grey, and count only once they are saved."""
        self._saving += [(item.id, mark) for item in items]
        self.list.saving = dict(self._saving)

        def over() -> None:
            del self._saving[: len(items)]
            self.list.saving = dict(self._saving)

        def saved(answers: list[Answer]) -> None:
            self._trouble = ""
            self.take_answers(answers)

        self._queue(work, saved, over)
        if mark:
            self.move_on()

    def _queue(
        self, work: Callable[[], T], then: Callable[[T], object], over: Action | None = None
    ) -> "asyncio.Future[T]":
        """Run `work` after all earlier work, and pass its result to `then` in the same order.

        `over` is given for a save, and runs however that ends.
        """

        def landed(future: "asyncio.Future[T]") -> None:
            if over:
                over()
            error = None if future.cancelled() else future.exception()
            if isinstance(error, SurveyMgrError):
                why = for_screen(error)
                self._failed(_("Not saved: {why}", why=why) if over else why)
            elif not (error or future.cancelled()) and self.is_running:
                then(future.result())

        async def watch() -> None:
            with suppress(SurveyMgrError):
                await asyncio.shield(future)

        future = in_order(work)
        future.add_done_callback(landed)
        # So that any other error stops the app, as it does elsewhere.
        start: Callable[..., object] = self.app.run_worker
        start(watch)
        return future

    def _failed(self, message: str) -> None:
        if message != self._trouble:
            self._trouble = message
            self.app.notify(message, severity="error", timeout=12)
        if self.is_running:
            self.redraw()
