"""A form over a page. The API checks its values; the form only shows where the error is."""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from inspect import isawaitable
from typing import Any, ClassVar, Generic, TypeVar

from rich.text import Text
from textual.actions import SkipAction
from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.widget import Widget
from textual.widgets import Button, Label, OptionList, Select, Static

import survey_mgr as api
from survey_mgr import Advice, InvalidInput, SurveyMgrError, _, show_kinds, show_number
from tui.display.remedies import for_screen
from tui.key_order import before_next_key, caught_up, holding_keys, in_order, key, show
from tui.screens.base.dialogs import Dialog, Message
from tui.screens.base.page import Keys
from tui.widgets.inputs import NoteArea, TextInput

T = TypeVar("T")
Values = dict[str, Any]
Options = Sequence[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class Entry:
    """One line of a form. Name it as the API names the argument, and errors will find it."""

    name: str
    label: str
    value: str = ""
    hint: str = ""
    options: Options = ()
    """(label, value) pairs make it a choice."""
    note: bool = False
    """Several lines of text."""
    must_choose: bool = False
    """Without a `value`, no option is taken until the user picks one."""

    def widget(self) -> Widget:
        if self.options:
            options = [(Text(label), value) for label, value in self.options]
            known = any(value == self.value for _label, value in options)
            if self.must_choose and not known and len(options) > 1:
                options.insert(0, (Text(_("Choose…")), ""))
            chosen = self.value if known else options[0][1]
            return Select(options, value=chosen, allow_blank=False, compact=True, name=self.name)
        if self.note:
            return NoteArea(self.value, compact=True, name=self.name, placeholder=self.hint)
        return TextInput(self.value, self.hint, compact=True, name=self.name)


def term_options(terms: Iterable[Any], blank: str | None = None) -> Options:
    options = [(term.label, term.value) for term in terms]
    return options if blank is None else [(blank, ""), *options]


def visit_entry(name: str, proposed: Iterable[str], pack: "api.Pack | None" = None) -> Entry:
    """A choice of the surveys of one visit, joined by +, with the proposed ones first."""
    visits = api.surveys.visit_choices(proposed, pack)
    options = [(show_kinds(visit), "+".join(visit)) for visit in visits]
    return Entry(name, _("Kind"), options[0][1], options=options)


def yes_or_no(blank: str | None = None) -> Options:
    options = [(_("yes"), "yes"), (_("no"), "no")]
    return options if blank is None else [(blank, ""), *options]


def flag_text(value: bool | None) -> str:
    return "" if value is None else "yes" if value else "no"


def number_text(number: float | None) -> str:
    """A number to edit: no grouping, and never three decimals, which could mean thousands."""
    if number is None:
        return ""
    whole, _point, decimals = f"{number:.6f}".rstrip("0").partition(".")
    point = show_number(0.5)[1]
    return whole + (point + decimals + "0" * (len(decimals) == 3) if decimals else "")


def changed_values(entries: Iterable[Entry], values: Values) -> Values:
    """The values that were edited. Saving only these keeps a colleague's edit of another field."""
    return {each.name: values[each.name] for each in entries if values[each.name] != each.value}


def typed_path(text: str) -> str:
    """A file's name as typed, or dropped on the terminal, which puts it in quotes."""
    path = text.strip().strip("\"'")
    if not path:
        raise InvalidInput(_("{field} is empty. Fill it in.", field=_("File")), "file")
    return path


class Form(Dialog, Generic[T]):
    """`submit` runs in a thread with the texts by name, and `then`, perhaps async, with its result.

    With `preview`, its lines are shown first, and `submit` runs only once they are accepted.
    """

    DEFAULT_CSS = """
    Form .entry { height: auto; }
    Form .entry > Label { width: 24; color: $text-muted; }
    Form .entry:focus-within > Label { color: $text; text-style: bold; }
    Form TextInput, Form Select, Form NoteArea { width: 1fr; }
    Form TextInput, Form NoteArea, Form SelectCurrent { background: $panel; }
    Form NoteArea { height: 4; }
    Form #intro { margin-bottom: 1; }
    Form #error { color: #ff8787; display: none; }
    """
    FRAME_LINES = 7
    AUTO_FOCUS = "TextInput, Select, NoteArea"
    BINDINGS: ClassVar[Keys] = [
        key("ctrl+s,f2", "save"),
        key("enter", "enter"),
        key("escape", "leave"),
        key("tab", "move(1)"),
        key("shift+tab", "move(-1)"),
        key("down", "arrow(1)"),
        key("up", "arrow(-1)"),
    ]

    def __init__(
        self,
        title: str,
        entries: Sequence[Entry],
        submit: Callable[[Values], T],
        then: Callable[[T], object] | None = None,
        *,
        intro: str = "",
        accept: str | None = None,
        preview: Callable[[Values], Sequence[str | Text]] | None = None,
    ) -> None:
        super().__init__(title)
        self._entries, self._intro, self._accept = entries, intro, accept or _("Save")
        self._submit, self._then, self._preview = submit, then, preview
        self._inputs = {entry.name: entry.widget() for entry in entries}
        self._first_values: Values = {}
        self._busy = False

    @property
    def values(self) -> Values:
        return {
            name: widget.text if isinstance(widget, NoteArea) else getattr(widget, "value", "")
            for name, widget in self._inputs.items()
        }

    def body(self) -> ComposeResult:
        with _Entries(can_focus=False):
            if self._intro:
                yield Static(Text(self._intro), id="intro")
            for entry in self._entries:
                yield Horizontal(
                    Label(Text(entry.label)), self._inputs[entry.name], classes="entry"
                )
        yield Static(id="error")
        yield self.buttons(f"{self._accept} (Ctrl+S)", _("Cancel") + " (Esc)")

    def on_mount(self) -> None:
        self._first_values = self.values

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

    def action_cancel(self) -> None:
        if self._busy:
            return
        typed = any(
            self.values[e.name] != self._first_values[e.name]
            for e in self._entries
            if not e.options
        )
        if typed:
            question = [_("What you typed is not saved.")]
            self.app.push_screen(
                Message(self._title, question, accept=_("Discard it"), then=self.close)
            )
        else:
            self.close()

    def action_accept(self) -> None:
        before_next_key(self, self.action_save)

    async def action_save(self) -> None:
        if self.is_active:
            await caught_up(self.focused)
            values = self.values
            if left := next(
                (e for e in self._entries if e.must_choose and not values[e.name]), None
            ):
                message = _("{field}: choose one. Enter opens the list.", field=left.label)
                self._show_error(InvalidInput(message, left.name))
            else:
                await self.submitted(values)

    async def submitted(self, values: Values) -> None:
        preview = self._preview
        if preview is None:
            await self._keep(values)
            return

        async def ask(lines: Sequence[str | Text]) -> None:
            agreed = partial(before_next_key, self, self._keep, values)
            await show(self, Message(self._title, lines, accept=self._accept, then=agreed))

        await self._run(lambda: preview(values), ask)

    async def _keep(self, values: Values) -> None:
        async def saved(result: T) -> None:
            self.close()
            if self._then and isawaitable(more := self._then(result)):
                await more

        await self._run(lambda: self._submit(values), saved)

    async def _run(self, work: Callable[[], Any], then: Callable[[Any], Awaitable[None]]) -> None:
        async def finish() -> None:
            try:
                result = await in_order(work)
            except SurveyMgrError as error:
                self._show_error(error)
                return
            finally:
                self._busy = False
            await then(result)

        if not self._busy:
            self._busy = True
            await holding_keys(self, finish)

    def _show_error(self, error: SurveyMgrError) -> None:
        message = str(error)
        for entry in self._entries:
            if entry.name == error.field:
                self._inputs[entry.name].focus()
                if isinstance(message, Advice):
                    message = message.relabelled(entry.label)
        shown = self.query_one("#error", Static)
        shown.update(Text(for_screen(message)))
        shown.display = True


class _Entries(VerticalScroll, inherit_bindings=False):
    """The arrow keys go from entry to entry, and do not scroll."""
