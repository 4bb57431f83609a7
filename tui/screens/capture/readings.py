"""An item's readings, each judged against its figure as it is typed."""

from collections.abc import Callable
from contextlib import suppress

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.widgets import Label, Static

from survey_mgr import InvalidInput, _, inspections
from survey_mgr.checklists import Item
from survey_mgr.inspections import Answer, Verdict
from tui.display import joined
from tui.key_order import before_next_key, opened_by, show
from tui.screens.base.form import Entry, Form, Values, number_text
from tui.screens.capture.autosave_page import AutosavePage
from tui.screens.capture.item_forms import gauge_thickness
from tui.screens.capture.item_list import BAD, GOOD
from tui.screens.vessel_forms import edit_vessel
from tui.widgets.colours import QUIET


async def take_readings(page: AutosavePage, item: Item) -> None:
    """A particular without which a figure has no limit is asked for first, and only once."""
    lacking = {name for f in item.figures if f.limits() == (None, None) for name in f.needs}
    if lacking - page.asked_for:
        page.asked_for |= lacking
        edit_vessel(
            page,
            page.inspection.vessel,
            only=item.needs,
            then=lambda: before_next_key(page, page.open_form, take_readings),
        )
        await opened_by(page)
    elif item.figures:
        register, survey = page.register, page.inspection
        form = ReadingsForm(
            item,
            survey.answer(item.id),
            lambda typed: inspections.answer_item(
                register, survey.id, item.id, readings=typed, expected=survey
            ),
            lambda answer: page.take_answers([answer]),
        )
        await show(page, form)
    elif item.takes_thickness:
        await gauge_thickness(page, item)
    else:
        page.notify(_("This item has no figure. Press 5 to put a reading in a note."))


class ReadingsForm(Form[Answer]):
    DEFAULT_CSS = """
    ReadingsForm .entry > Label { width: 1fr; margin-right: 1; }
    ReadingsForm .entry > TextInput { width: 9; }
    ReadingsForm .limit { width: 30; margin-left: 1; }
    ReadingsForm #ground { height: auto; max-height: 3; margin-top: 1; }
    ReadingsForm #verdict { height: auto; max-height: 3; }
    """
    FRAME_LINES = 13

    def __init__(
        self,
        item: Item,
        answer: Answer,
        submit: Callable[[Values], Answer],
        then: Callable[[Answer], object],
    ) -> None:
        labels = {each.id: str(each.label) for each in item.inputs}
        labels |= {figure.id: str(figure.label) for figure in item.figures}
        entries = [
            Entry(id, text, number_text(answer.readings.get(id))) for id, text in labels.items()
        ]
        super().__init__(str(item.title), entries, submit, then)
        self._item = item
        self._figures = {figure.id: figure for figure in item.figures}
        self._limits = {id: Static(classes="limit") for id in labels}

    def body(self) -> ComposeResult:
        with VerticalScroll(can_focus=False):
            for entry in self._entries:
                parts = Label(Text(entry.label)), self._inputs[entry.name], self._limits[entry.name]
                yield Horizontal(*parts, classes="entry")
        yield Static(id="ground")
        yield Static(id="verdict")
        yield Static(id="error")
        yield self.buttons(_("Save") + " (Ctrl+S)", _("Cancel") + " (Esc)")

    def on_mount(self) -> None:
        self._judge()

    def on_input_changed(self) -> None:
        self._judge()

    def on_descendant_focus(self) -> None:
        figure = self._figures.get((self.focused and self.focused.name) or "")
        ground = joined(figure.clause, figure.note and str(figure.note)) if figure else ""
        self.query_one("#ground", Static).update(Text(ground, QUIET))

    def _judge(self) -> None:
        readings: dict[str, float] = {}
        for id, text in self.values.items():
            with suppress(InvalidInput):
                readings |= inspections.read_readings(self._item, {id: text})
        for each in self._item.inputs:
            self._limits[each.id].update(Text(each.unit, QUIET))
        for id, figure in self._figures.items():
            met = figure.is_met(readings)
            sign, style = {True: ("√ ", GOOD), False: ("× ", BAD), None: ("", "")}[met]
            self._limits[id].update(Text(sign + figure.requirement(readings), style))
        self.query_one("#verdict", Static).update(self._verdict())
        self.query_one("#error").display = False

    def _verdict(self) -> Text:
        try:
            judgement = inspections.judge_readings(self._item, self.values)
        except InvalidInput:
            return Text(_("A reading cannot be used as it is typed."), QUIET)
        style = {Verdict.SATISFACTORY: GOOD, Verdict.DEFICIENT: BAD}.get(judgement.verdict, QUIET)
        return Text(joined(judgement.verdict, judgement.finding), style)
