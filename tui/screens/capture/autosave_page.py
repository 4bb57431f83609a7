"""A draft's page without its keys: it saves answers in the background, in the order given."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import TypeVar

from survey_mgr import EditConflict, SurveyMgrError, _, inspections
from survey_mgr.checklists import Item
from survey_mgr.inspections import Answer, Inspection, Mark
from tui.display.remedies import for_screen
from tui.key_order import in_order
from tui.screens.base.dialogs import Action, Message
from tui.screens.capture.survey_page import SurveyPage

T = TypeVar("T")


class AutosavePage(SurveyPage):
    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection)
        self.asked_for: set[str] = set()
        """The missing particulars that the inspector has been asked for."""
        self._saving: list[tuple[str, Mark | None]] = []
        self._coming: list[list[Answer]] = []
        """The answers of each save that is not shown yet, filled in as it is written."""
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
        self.list.inspection = _with_answers(self.inspection, answers)
        self.redraw()

    async def read_again(self) -> None:
        """Returns once every answer so far is saved and shown."""
        with suppress(SurveyMgrError):
            await self._read()

    async def is_as_shown(self) -> bool:
        """Read again. If the draft has been changed elsewhere, show how and return False."""
        register, id, shown = self.register, self.inspection.id, self._shown()
        with suppress(SurveyMgrError):
            await self._queue(
                lambda: inspections.get_inspection(register, id, expected=shown()), self.take
            )
            return True
        return False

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

    def _shown(self) -> Callable[[], Inspection]:
        """For queued work to call: the draft as shown now, with this page's saves before it."""
        survey, earlier = self.inspection, list(self._coming)
        return lambda: _with_answers(survey, chain(*earlier))

    def _save(
        self, items: list[Item], mark: Mark | None, work: Callable[[Inspection], list[Answer]]
    ) -> None:
        """The marks show in grey, and count once they are saved. `work` gets what was shown."""
        shown = self._shown()
        written: list[Answer] = []
        self._coming.append(written)
        self._saving += [(item.id, mark) for item in items]
        self.list.saving = dict(self._saving)

        def over() -> None:
            del self._saving[: len(items)], self._coming[0]
            self.list.saving = dict(self._saving)

        def saved(_nothing: None) -> None:
            self._trouble = ""
            self.take_answers(written)

        self._queue(lambda: written.extend(work(shown())), saved, over)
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
            if isinstance(error, EditConflict) and self.is_running:
                self._show_conflict(error)
            elif isinstance(error, SurveyMgrError):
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

    def _show_conflict(self, error: EditConflict) -> None:
        """A window, so that the keys which follow in a run mark nothing."""
        ids = [item.id for item in self.inspection.checklist.items]
        if error.field in ids:
            self.list.cursor = ids.index(error.field)
        self.app.push_screen(Message(_("Changed elsewhere"), [str(error)]))
        self.reload()

    def _failed(self, message: str) -> None:
        if message != self._trouble:
            self._trouble = message
            self.app.notify(message, severity="error", timeout=12)
        if self.is_running:
            self.redraw()


def _with_answers(survey: Inspection, answers: Iterable[Answer]) -> Inspection:
    return replace(survey, answers={**survey.answers, **{each.item_id: each for each in answers}})
