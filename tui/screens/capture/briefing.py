"""What comes before the checklist: the briefing, the kinds of survey, and the items to pick."""

from collections.abc import Callable, Sequence
from typing import ClassVar, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.dom import DOMNode
from textual.widgets import SelectionList, Static

from survey_mgr import (
    NotFound,
    Standing,
    State,
    SurveyKind,
    _,
    checklists,
    inspections,
    show_kinds,
)
from survey_mgr.checklists import Checklist
from survey_mgr.inspections import Briefing, Inspection, UnfinishedSurvey
from tui import display
from tui.display import surveys as words
from tui.key_order import in_order, key, show
from tui.screens import reports
from tui.screens.base.dialogs import Message
from tui.screens.base.form import Entry, Form, Values, visit_entry
from tui.screens.base.page import Keys, register_of
from tui.screens.capture.capture_page import CapturePage
from tui.screens.capture.survey_page import SurveyPage

T = TypeVar("T")

# What fits above the entries at 80x24. The i key shows it all.
_BRIEFING_LINES = 12
_BRIEFING_WIDTH = 72


class _BriefingForm(Form[T]):
    AUTO_FOCUS = "#accept"


class _StartForm(_BriefingForm[Inspection | Values]):
    BINDINGS: ClassVar[Keys] = [key("ctrl+p", "print")]

    registration = ""

    def on_mount(self) -> None:
        self.query_one("#box").border_subtitle = "Ctrl+P " + _("Print a blank checklist")

    def action_print(self) -> None:
        reports.blank_checklist(self, self.registration, self.values["kinds"].split("+"))


async def offer(
    node: DOMNode, registration: str, kinds: Sequence[str], inspector: str | None, place: str | None
) -> None:
    register = register_of(node)
    briefing = await in_order(lambda: inspections.get_briefing(register, registration))
    if briefing.unfinished:
        await _offer_again(node, briefing, briefing.unfinished[0])
        return
    vessel = briefing.status.vessel
    entries = [
        visit_entry("kinds", kinds or briefing.proposed, briefing.status.pack),
        Entry("inspector", _("Inspector"), inspector or register.actor),
        Entry("place", _("Place"), place or vessel.port or ""),
    ]

    def start(values: Values) -> Inspection:
        return inspections.start_inspection(register, registration, **values)

    async def go_on(found: Inspection | Values) -> None:
        if isinstance(found, Inspection):
            await show(node, CapturePage(found))
            return
        everything = await in_order(
            lambda: checklists.get_checklist(register, registration, _picking_kinds(found))
        )
        await show(node, _ItemPicker(everything, lambda picked: start(found | picked), go_on))

    def submit(values: Values) -> Inspection | Values:
        return values if _picking_kinds(values) else start(values)

    title = display.joined(vessel.registration, vessel.name, vessel.owner)
    intro = _intro(_due_words(briefing), briefing)
    form = _StartForm(title, entries, submit, go_on, intro=intro, accept=_("Start"))
    form.registration = registration
    await show(node, form)


async def resume(node: DOMNode, draft: UnfinishedSurvey) -> None:
    register = register_of(node)
    briefing = await in_order(lambda: inspections.get_briefing(register, draft.registration))
    await _offer_again(node, briefing, draft)


async def show_signed(node: DOMNode, event: display.Event) -> None:
    register = register_of(node)
    try:
        signed = await in_order(lambda: inspections.get_inspection(register, event.record.id))
    except NotFound:
        lines = [event.detail, "", _("It was recorded without a checklist.")]
        await show(node, Message(display.joined(event.day, event.what), lines))
    else:
        await show(node, SurveyPage(signed))


async def _offer_again(node: DOMNode, briefing: Briefing, draft: UnfinishedSurvey) -> None:
    register = register_of(node)
    done = _("{done}/{items} answered", done=draft.answered, items=draft.items)
    lines = [display.joined(show_kinds(draft.kinds), draft.started, draft.inspector, done)]
    if draft.status is inspections.InspectionStatus.SUSPENDED:
        lines.append(display.joined(draft.status, draft.suspension_reason))

    form: Form[Inspection] = _BriefingForm(
        words.labelled(_("Unfinished survey"), draft.registration),
        [],
        lambda _values: inspections.resume_inspection(register, draft.id),
        lambda found: show(node, CapturePage(found)),
        intro=_intro(lines, briefing),
        accept=_("Resume"),
    )
    await show(node, form)


def _picking_kinds(values: Values) -> list[SurveyKind]:
    """Of the kinds chosen in the form, those whose items the inspector picks."""
    return [kind for kind in map(SurveyKind, values["kinds"].split("+")) if kind.traits.picks_items]


def _due_words(briefing: Briefing) -> list[str]:
    pressing = [
        f"{line.kind.label} {display.marked_deadline(line)}"
        + (f" ({line.state.label})" if line.state is State.OVERDUE else "")
        for line in briefing.due
    ]
    due = (
        words.labelled(_("Deadline"), ", ".join(pressing))
        if pressing
        else _("No survey is known to be due.")
    )
    status = briefing.status
    grounds = status.grounds if status.vessel.standing is Standing.UNFIT else ()
    return [display.joined(display.standing_words(status.vessel), due), *grounds]


def _intro(heading: list[str], briefing: Briefing) -> str:
    """A long line takes two of the lines at most."""
    room, shown = _BRIEFING_LINES, []
    for line in (*heading, *words.briefing_lines(briefing)):
        room -= 1 + (len(line) > _BRIEFING_WIDTH)
        if room < 1:
            shown.append("… " + _("Press i during the survey to read it all."))
            break
        most = 2 * _BRIEFING_WIDTH - 14
        shown.append(line if len(line) <= most else line[: most - 1] + "…")
    return "\n".join(shown)


class _ItemPicker(Form[Inspection]):
    """The items of an occasional survey."""

    DEFAULT_CSS = """
    _ItemPicker SelectionList > .selection-list--button,
    _ItemPicker SelectionList > .selection-list--button-highlighted {
        color: $panel; background: $panel; }
    """
    AUTO_FOCUS = "SelectionList"
    BINDINGS: ClassVar[Keys] = [key("escape", "cancel")]

    def __init__(
        self,
        everything: Checklist,
        start: Callable[[Values], Inspection],
        then: Callable[[Inspection], object],
    ) -> None:
        super().__init__(_("Pick the items with the space bar"), [], start, then)
        choices = [(Text(str(item.title)), item.id) for item in everything.items]
        self._choices = SelectionList(*choices, compact=True, id="menu")

    @property
    def values(self) -> Values:
        return {"items": self._choices.selected}

    def body(self) -> ComposeResult:
        yield self._choices
        yield Static(id="error")
        yield self.buttons(_("Start") + " (Ctrl+S)", _("Cancel") + " (Esc)")
