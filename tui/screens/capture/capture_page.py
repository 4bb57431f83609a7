"""The page on which a survey is done. A key marks an item and moves on; the save follows."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from typing import ClassVar

from rich.text import Text

from survey_mgr import N_, SurveyMgrError, _, inspections
from survey_mgr.inspections import Mark
from tui.display import surveys as words
from tui.key_order import before_next_key, key, opened_by, show
from tui.screens import findings
from tui.screens.base.dialogs import Action, Menu, Message
from tui.screens.base.page import Keys
from tui.screens.capture import finishing, item_forms, readings
from tui.screens.capture.autosave_page import AutosavePage
from tui.screens.capture.item_list import BAD, GOOD, NOTICE
from tui.screens.vessel_forms import edit_vessel
from tui.widgets.colours import QUIET

_BAR_WIDTH = 20
_FORMS = {
    "readings": readings.take_readings,
    "note": item_forms.write_note,
    "photo": item_forms.add_photo,
    "finding": item_forms.word_finding,
    "thickness": item_forms.gauge_thickness,
    "overrule": item_forms.overrule,
    "remove": item_forms.remove_something,
}


class CapturePage(AutosavePage):
    # Digits, because a Telex keyboard rewrites letters that are pressed in a run.
    BINDINGS: ClassVar[Keys] = [
        key("1,space", "mark('satisfactory')", N_("Satisfactory"), "1"),
        key("2", "mark('deficient')", N_("Deficient"), "2"),
        key("3", "mark('not-applicable')", N_("N/A")),
        key("4", "form('readings')", N_("Readings")),
        key("5", "form('note')", N_("Note")),
        key("6", "form('photo')", N_("Photo")),
        key("7", "form('finding')", N_("Finding")),
        key("8", "form('thickness')", N_("Thickness")),
        key("9", "rest('satisfactory')", N_("Rest of section")),
        key("0", "finish", N_("Finish")),
        key("m,question_mark", "menu", N_("More"), "m"),
        key("escape", "back", N_("Back")),
        key("delete", "mark('')"),
        key("e", "particulars"),
        key("i", "about"),
        key("n", "findings"),
    ]

    def progress(self) -> list[Text]:
        survey = self.inspection
        items = len(survey.checklist.items)
        done = _BAR_WIDTH * (items - len(survey.unanswered)) // items
        bar = Text.assemble(("█" * done, GOOD), ("░" * (_BAR_WIDTH - done), QUIET), " ")
        lines = [bar + words.progress_words(survey)]
        if self._trouble:
            lines.append(Text(self._trouble, BAD))
        elif needs := words.needs_words(survey.checklist.needs):
            lines.append(Text(_("Press e to give what figures need: {names}", names=needs), NOTICE))
        return lines

    def details(self) -> list[Text]:
        if self.item:
            return super().details()
        if left := self.inspection.unanswered:
            advice = _("Unanswered: {count}. Enter goes to the first.", count=len(left))
            return [Text(advice, NOTICE)]
        return [Text(_("Every item is answered and saved. Press Enter to finish."), GOOD)]

    async def action_mark(self, code: str) -> None:
        item, mark = self.item, Mark(code) if code else None
        if item is None:
            return
        if inspections.needs_reason(self.inspection.answer(item.id), mark):
            await self.open_form(partial(item_forms.overrule, mark=code))
            return
        register, id = self.register, self.inspection.id
        self._save(
            [item],
            mark,
            lambda shown: [inspections.answer_item(register, id, item.id, code, expected=shown)],
        )

    def action_rest(self, code: str) -> None:
        if item := self.item:
            register, id = self.register, self.inspection.id
            rest = [each for each in self._unanswered() if each.section == item.section]
            self._save(
                rest,
                Mark(code),
                lambda shown: inspections.mark_rest(
                    register, id, code, section_of=item.id, expected=shown
                ),
            )

    async def action_form(self, name: str) -> None:
        await self.open_form(_FORMS[name])

    async def action_details(self) -> None:
        await (super().action_details() if self.item else self.action_finish())

    async def action_finish(self) -> None:
        if not await self.is_as_shown():
            return
        if left := self.inspection.unanswered:
            self._move_on(start=0)
            self.redraw()
            self.notify(_("Unanswered: {count}. Here is the first.", count=len(left)))
        elif self.is_active:
            await finishing.finish(self)

    async def action_discard(self) -> None:
        if await self.is_as_shown():
            finishing.discard(self, self.inspection.id, self.dismiss, self.inspection)

    async def action_about(self) -> None:
        register, registration = self.register, self.inspection.vessel.registration

        def tell(briefing: inspections.Briefing) -> None:
            self.app.push_screen(Message(registration, words.briefing_lines(briefing)))

        with suppress(SurveyMgrError):
            await self._queue(lambda: inspections.get_briefing(register, registration), tell)

    def action_findings(self) -> None:
        findings.show_findings(self, self.inspection.vessel.registration)

    async def action_particulars(self) -> None:
        edit_vessel(self, self.inspection.vessel, only=self.inspection.checklist.needs)
        await opened_by(self)

    async def action_menu(self) -> None:
        def step(run: Callable[..., Awaitable[object]], *arguments: object) -> Action:
            return lambda: before_next_key(self, run, *arguments)

        options: list[tuple[str, Action]] = [
            (_("The last survey and open findings") + " (i)", step(self.action_about)),
            (_("Close or postpone findings") + " (n)", self.action_findings),
            (_("Give the vessel's particulars") + " (e)", step(self.action_particulars)),
            (_("Rest of section: not applicable"), lambda: self.action_rest(Mark.NOT_APPLICABLE)),
            (_("Take back this item's mark") + " (Del)", step(self.action_mark, "")),
            (_("Overrule this item's readings"), step(self.action_form, "overrule")),
            (_("Remove a photo or a thickness"), step(self.action_form, "remove")),
            (_("Save a photo"), step(self.action_save_photo)),
            (_("Print the draft") + " (p)", step(self.action_print)),
            (_("Suspend the survey"), step(finishing.suspend, self)),
            (_("Discard the draft"), step(self.action_discard)),
        ]
        await show(self, Menu(_("More"), options))
