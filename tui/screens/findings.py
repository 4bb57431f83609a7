"""Findings, of one vessel or of all: raise, postpone and close them."""

from collections.abc import Callable, Sequence
from typing import ClassVar

from textual.binding import Binding
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import N_, _
from tui.display import cell_text, joined, surveys as words
from tui.screens import reports
from tui.screens.base.dialogs import Message, tell
from tui.screens.base.form import Entry, Form, term_options
from tui.screens.base.page import BACK, SEARCH, Keys, ListPage


def show_findings(node: DOMNode, registration: str | None) -> None:
    """Open the findings of one vessel, or of all."""
    node.app.push_screen(FindingsPage(registration))


class FindingsPage(ListPage):
    COLUMNS = words.FINDING_COLUMNS
    SEARCHABLE = True
    BINDINGS: ClassVar[Keys] = [
        BACK,
        SEARCH,
        Binding("a", "raise", N_("Raise")),
        Binding("c", "close", N_("Close it")),
        Binding("x", "postpone", N_("Postpone")),
        Binding("f", "closed", N_("Show or hide closed")),
        Binding("p", "print", N_("Print")),
    ]

    def __init__(self, registration: str | None) -> None:
        super().__init__(joined(_("Findings"), registration))
        self._registration = registration
        self._with_closed = registration is not None

    def fetch(self) -> Sequence[api.Finding]:
        return api.findings.list_findings(
            self.register,
            vessels=self._registration or (),
            closed=self._with_closed,
            search=self.search,
        )

    def detail(self, record: api.Finding) -> str:
        return "\n".join([cell_text(record.description), *words.finding_life(record)])

    def when_empty(self) -> str:
        return _("No finding. Press a to raise one.")

    def opened(self, record: api.Finding) -> None:
        lines = [record.description, "", *words.finding_life(record)]
        self.app.push_screen(Message(joined(_("Finding"), record.registration), lines))

    def action_closed(self) -> None:
        self._with_closed = not self._with_closed
        self.reload(keep_place=False)

    def action_print(self) -> None:
        if self.selected:
            reports.status_report(self, self.selected.registration)

    def action_raise(self) -> None:
        entries = [
            *([] if self._registration else [Entry("registration", _("Registration"))]),
            Entry("description", _("Finding"), note=True),
            Entry("fix_by", _("Fix by"), hint=_("dd/mm/yyyy")),
            Entry(
                "severity", _("Severity"), api.Severity.MAJOR, options=term_options(api.Severity)
            ),
            Entry("clause", _("Clause")),
        ]
        subject = [self._registration] if self._registration else []
        self._ask(_("Raise a finding"), "", entries, api.findings.raise_finding, *subject)

    def action_postpone(self) -> None:
        entries = [
            Entry("until", _("New deadline"), hint=_("dd/mm/yyyy")),
            Entry("reason", _("Reason")),
        ]
        self._next_step(_("Postpone the finding"), entries, api.findings.postpone_finding)

    def action_close(self) -> None:
        entries = [Entry("note", _("Note"), hint=_("what you saw of the repair"))]
        self._next_step(_("Close the finding"), entries, api.findings.close_finding)

    def _next_step(self, title: str, entries: list[Entry], step: Callable[..., object]) -> None:
        finding = self.selected
        if finding and finding.closed:
            self.notify(words.finding_life(finding)[-1])
        elif finding:
            intro = joined(finding.registration, words.finding_words(finding))
            self._ask(title, intro, entries, step, finding.id)

    def _ask(
        self, title: str, intro: str, entries: list[Entry], step: Callable[..., object], *first: str
    ) -> None:
        register = self.register
        signed = [
            Entry("by", _("Inspector"), register.actor),
            Entry("on", _("Date"), hint=_("today, unless you give a day")),
        ]
        form = Form(
            title,
            [*entries, *signed],
            lambda values: step(register, *first, **values),
            lambda _finding: tell(self, _("Saved.")),
            intro=intro,
        )
        self.app.push_screen(form)
