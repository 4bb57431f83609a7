"""Field work: check out, check in, and settle conflicts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.dom import DOMNode
from textual.widgets import ProgressBar

import survey_mgr as api
from survey_mgr import N_, _
from tui.background import in_background
from tui.display import field as words
from tui.screens.base.dialogs import Action, Menu, Message, Progress, tell, warning_text
from tui.screens.base.form import Entry, Form, Values, typed_path
from tui.screens.base.page import BACK, Keys, ListPage, register_of
from tui.screens.base.port_entry import port_entry

T = TypeVar("T")


def field_menu(node: DOMNode) -> None:
    """Check out, check in and conflicts."""
    register = register_of(node)

    def look() -> int | None:
        return None if register.is_field_file() else len(api.field.list_conflicts(register))

    def check_out() -> None:
        in_background(node, partial(api.fleet.list_ports, register), partial(_check_out, node))

    def show(waiting: int | None) -> None:
        if waiting is None:
            advice = _(
                "This is a field file. To hand its work in, quit, copy {file} to the office, and "
                "check it in there. You can go on working in it afterwards.",
                file=register.place,
            )
            node.app.push_screen(Message(_("Field work"), [advice]))
            return
        options: list[tuple[str, Action]] = [
            (_("Check vessels out to a laptop"), check_out),
            (_("Check a field file in"), partial(_check_in, node)),
            (f"{_('Conflicts')} ({waiting})", lambda: node.app.push_screen(ConflictsPage())),
        ]
        node.app.push_screen(Menu(_("Field work"), options))

    in_background(node, look, show)


class _LongForm(Form[T]):
    """A form that stays open with a progress bar, so a refusal loses nothing typed."""

    DEFAULT_CSS = """
    _LongForm ProgressBar { display: none; }
    """

    def __init__(
        self,
        title: str,
        entries: Sequence[Entry],
        work: Callable[[Values, Progress], T],
        then: Callable[[T], object],
        **texts: Any,
    ) -> None:
        super().__init__(title, entries, lambda values: work(values, self._report), then, **texts)
        self._bar = ProgressBar(show_eta=False)
        self._reached: tuple[int, int | None] = (0, None)

    def body(self) -> ComposeResult:
        yield from super().body()
        yield self._bar

    def on_mount(self) -> None:
        self.set_interval(0.1, self._show_progress)

    def _report(self, done: int, total: int) -> None:
        self._reached = (done, total)

    def _show_progress(self) -> None:
        self._bar.display = self._busy
        if self._busy:
            self._bar.update(progress=self._reached[0], total=self._reached[1])


def _check_out(node: DOMNode, ports: list[str]) -> None:
    register = register_of(node)
    entries = [
        Entry("file", _("File"), hint="field.db"),
        port_entry("port", ports, "—"),
        Entry("vessels", _("Registrations"), hint=_("with commas between")),
        Entry("inspector", _("Appointments of"), hint=_("an inspector's name")),
        Entry("until", _("Appointments up to"), hint=_("dd/mm/yyyy")),
    ]

    def submit(values: Values, progress: Progress) -> api.field.CheckOut:
        numbers = values["vessels"].replace(";", ",").split(",")
        return api.field.check_out(
            register,
            typed_path(values["file"]),
            vessels=[number for number in numbers if number.strip()],
            exact_port=values["port"] or None,
            inspector=values["inspector"].strip() or None,
            until=values["until"],
            progress=progress,
        )

    def written(done: api.field.CheckOut) -> None:
        how = _("On the laptop, open it with “survey-mgr --db {file}”.", file=done.file.name)
        node.app.push_screen(Message(_("Field file"), [words.checked_out_words(done), how]))

    intro = _("The file gets all the vessels that you choose below, or else the whole fleet.")
    node.app.push_screen(
        _LongForm(
            _("Check vessels out to a laptop"),
            entries,
            submit,
            written,
            intro=intro,
            accept=_("Check out"),
        )
    )


def _check_in(node: DOMNode) -> None:
    register, title = register_of(node), _("Check a field file in")

    def merged(done: api.field.CheckIn) -> None:
        node.app.push_screen(
            Message(
                _("Field file checked in"),
                [*words.check_in_lines(done), *map(warning_text, done.warnings)],
                accept=_("See the conflicts") if done.conflicts else None,
                then=lambda: node.app.push_screen(ConflictsPage()),
            )
        )

    node.app.push_screen(
        _LongForm(
            title,
            [Entry("file", _("File"), hint="field.db")],
            lambda values, bar: api.field.check_in(
                register, typed_path(values["file"]), progress=bar
            ),
            merged,
            accept=_("Check in"),
        )
    )


class ConflictsPage(ListPage):
    DEFAULT_CSS = """
    ConflictsPage #detail { max-height: 50%; }
    """
    COLUMNS = words.CONFLICT_COLUMNS
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("1", "keep('office')", N_("Keep the office's")),
        Binding("2", "keep('field')", N_("Keep the laptop's")),
        Binding("3", "keep('both')", N_("Keep both")),
    ]

    def __init__(self, registration: str | None = None) -> None:
        super().__init__(_("Conflicts"))
        self._registration = registration

    def fetch(self) -> list[api.field.Conflict]:
        return api.field.list_conflicts(self.register, self._registration)

    def when_empty(self) -> str:
        return _("No conflict is waiting.")

    def detail(self, conflict: api.field.Conflict) -> str:
        return "\n".join(words.conflict_lines(conflict))

    def opened(self, conflict: api.field.Conflict) -> None:
        options = [
            (side.label, partial(self._ask, conflict, side))
            for side in words.shown_choices(conflict)
        ]
        self.app.push_screen(Menu(_("Keep which?"), options))

    def action_keep(self, side: str) -> None:
        if self.selected is None:
            return
        if self.selected.kind is api.field.ConflictKind.UNSEEN:
            self.opened(self.selected)
        else:
            self._ask(self.selected, api.field.Side(side))

    def _ask(self, conflict: api.field.Conflict, side: api.field.Side) -> None:
        """Ask first, since settling a conflict is final and can void a survey."""
        lines = [*words.conflict_lines(conflict), "", f"{_('Keep which?')} {side.label}"]
        if conflict.kind is api.field.ConflictKind.DUPLICATE and side is not api.field.Side.BOTH:
            lines.append(_("The other is voided, with its certificate."))
        keep = partial(self._keep, conflict, side)
        if side in conflict.choices:
            self.app.push_screen(Message(conflict.kind.label, lines, accept=_("Keep"), then=keep))
        else:
            keep()  # The API refuses this side, and its error says why.

    def _keep(self, conflict: api.field.Conflict, side: api.field.Side) -> None:
        def settled(receipt: api.Receipt) -> None:
            tell(self, _("Settled."), receipt.warnings)
            self.reload()

        in_background(
            self,
            lambda: api.field.resolve_conflict(self.register, conflict.id, side, seen=conflict),
            settled,
            failed=lambda error: self.app.push_screen(Message(conflict.what, [str(error)])),
        )
