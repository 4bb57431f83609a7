"""The vessel page: dates and timeline, particulars, history, and why."""

from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.dom import DOMNode
from textual.widget import Widget
from textual.widgets import Static, TabbedContent, TabPane

import survey_mgr as api
from survey_mgr import N_, _
from tui import display
from tui.background import in_background
from tui.screens import capture, findings, history, planning, record_forms, reminders, reports
from tui.screens.base.dialogs import Action, Menu, Message, warning_text
from tui.screens.base.page import BACK, Keys, Page
from tui.screens.field import ConflictsPage
from tui.screens.vessel_forms import edit_vessel
from tui.widgets.colours import QUIET, style_of, styled
from tui.widgets.records import RecordTable
from tui.widgets.timeline import TimelineChart

StatusAction = Callable[[DOMNode, api.VesselStatus], object]

_TABS = {
    "dates": N_("Dates"),
    "particulars": N_("Particulars"),
    "records": N_("History"),
    "why": N_("Why"),
    "reminders": N_("Reminders"),
}


def _by_number(action: Callable[[DOMNode, str], object]) -> StatusAction:
    return lambda node, status: action(node, status.vessel.registration)


# What can be done to one vessel, here and from the office list.
ACTIONS: dict[str, tuple[str, StatusAction]] = {
    "survey": (N_("Survey with the checklist"), _by_number(capture.start_survey)),
    "record": (N_("Record a survey"), record_forms.record_survey),
    "extend": (N_("Grant an extension"), record_forms.grant_extension),
    "edit": (N_("Edit the vessel"), lambda node, status: edit_vessel(node, status.vessel)),
    "findings": (N_("Findings"), _by_number(findings.show_findings)),
    "print": (N_("Print or export"), reports.vessel_reports),
    "plan": (N_("Plan and book visits"), _by_number(planning.plan_vessel)),
    "certificate": (N_("Issue a certificate"), record_forms.issue_certificate),
    "paper": (N_("Add a paper"), record_forms.add_paper),
    "damage": (N_("Report damage"), record_forms.report_damage),
    "decide": (N_("Record a decision"), record_forms.record_decision),
    "remind": (N_("Calendar and owner's link"), reminders.vessel_menu),
    "conflicts": (
        N_("Conflicts"),
        _by_number(lambda node, number: node.app.push_screen(ConflictsPage(number))),
    ),
    "changes": (N_("Who changed what"), _by_number(history.show_history)),
}


class VesselPage(Page):
    DEFAULT_CSS = """
    VesselPage TabbedContent, VesselPage ContentSwitcher, VesselPage TabPane { height: 1fr; }
    VesselPage VerticalScroll { padding: 0 1; scrollbar-size-vertical: 1; }
    VesselPage TimelineChart, VesselPage .papers { margin-top: 1; }
    """
    AUTO_FOCUS = "#dates VerticalScroll"
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("s", "do('survey')", N_("Survey"), priority=True),
        Binding("r", "do('record')", N_("Record done")),
        Binding("x", "do('extend')", N_("Extend")),
        Binding("e", "do('edit')", N_("Edit")),
        Binding("n", "do('findings')", N_("Findings")),
        Binding("p", "print", N_("Print")),
        Binding("g", "do('plan')", N_("Plan")),
        Binding("v", "void", N_("Void")),
        Binding("m,question_mark", "menu", N_("More"), key_display="m"),
        *(Binding(str(n), f"tab('{tab}')") for n, tab in enumerate(_TABS, 1)),
    ]

    def __init__(self, registration: str) -> None:
        super().__init__(registration)
        self._registration = registration
        self.status: api.VesselStatus | None = None

    def body(self) -> ComposeResult:
        with TabbedContent():
            for number, (tab, title) in enumerate(_TABS.items(), 1):
                content = (
                    RecordTable(display.EVENT_COLUMNS) if tab == "records" else VerticalScroll()
                )
                yield TabPane(f"{number} {_(title)}", content, id=tab)

    def reload(self) -> None:
        register, registration = self.register, self._registration

        def read() -> tuple[api.VesselStatus, list[api.Explanation], list[str]]:
            status = api.fleet.vessel_status(register, registration)
            return (
                status,
                api.due.explain(register, registration),
                reminders.sent_lines(register, registration),
            )

        in_background(self, read, lambda found: self._fill(*found), latest_of="vessel")

    def action_tab(self, tab: str) -> None:
        self.query_one(TabbedContent).active = tab
        self.query_one(f"TabPane#{tab}").children[0].focus()

    def action_do(self, name: str) -> None:
        if self.status:
            ACTIONS[name][1](self, self.status)

    def action_print(self) -> None:
        if self.status:
            event = self._event()
            reports.vessel_reports(self, self.status, event.record if event else None)

    def action_void(self) -> None:
        if event := self._event():
            record_forms.void_record(self, event)
        else:
            self.action_tab("records")
            self.notify(_("Pick the record, then press v again."))

    def action_menu(self) -> None:
        def run(name: str) -> Action:
            return lambda: self.action_do(name)

        self.app.push_screen(
            Menu(
                self._registration,
                [(_(label), run(name)) for name, (label, _do) in ACTIONS.items()],
            )
        )

    def on_record_table_opened(self) -> None:
        event = self._event()
        if event and isinstance(event.record, api.Survey):
            capture.show_survey(self, event)
        elif event:
            self.app.push_screen(Message(display.joined(event.day, event.what), [event.detail]))

    def _event(self) -> display.Event | None:
        in_view = self.query_one(TabbedContent).active == "records"
        return self.query_one(RecordTable).selected if in_view else None

    def _fill(self, status: api.VesselStatus, why: list[api.Explanation], sent: list[str]) -> None:
        self.status, vessel = status, status.vessel
        self._registration = vessel.registration
        self.retitle(
            display.joined(vessel.registration, vessel.name, vessel.owner, vessel.owner_phone)
        )
        self.query_one(RecordTable).show(display.events(status), keep_place=True)
        reminded = [Static(Text("\n".join(sent) or _("No reminder has been sent.")))]
        tabs = {
            "dates": _dates(status),
            "particulars": _particulars(status),
            "why": _why(why),
            "reminders": reminded,
        }
        for tab, widgets in tabs.items():
            pane = self.query_one(f"#{tab} VerticalScroll")
            pane.remove_children()
            pane.mount_all(widgets)


def _dates(status: api.VesselStatus) -> Iterator[Widget]:
    vessel = status.vessel
    standing = Text(display.standing_words(vessel), style_of(vessel.standing))
    yield Static(Text.assemble(standing, (f" · {status.pack.title}", QUIET)))
    held = vessel.standing in (api.Standing.UNFIT, api.Standing.SUSPENDED, api.Standing.WITHDRAWN)
    for warning in (*(status.grounds if held else ()), *status.warnings):
        yield Static(warning_text(warning))
    if status.obligations:
        yield _table(status.obligations, display.OBLIGATION_COLUMNS)
    if any(line.indicative for line in status.obligations):
        yield Static(Text(display.indicative_note(), QUIET))
    if papers := [paper for paper in status.papers if paper.state]:
        yield _table(papers, display.PAPER_COLUMNS, "papers")
    if status.timeline:
        yield TimelineChart(status.timeline)
    else:
        yield Static(Text(_("No date is known. Press 4 to see why, or r to record a survey.")))


def _table(rows: Sequence[object], columns: Sequence[display.Column], classes: str = "") -> Static:
    table = Table(*(column.heading for column in columns), box=None, pad_edge=False)
    for row in rows:
        table.add_row(*(styled(column.value(row)) for column in columns))
    return Static(table, classes=classes)


def _particulars(status: api.VesselStatus) -> Iterator[Widget]:
    grid = Table.grid(padding=(0, 2))
    for label, value in display.particulars(status):
        if display.cell_text(value):
            grid.add_row(Text(label, QUIET), styled(value))
        if label == api.vessel_fields.FIELDS["notation"].label:
            for part in status.notation.parts:
                symbol = Text(part.symbol, "bold underline" if part.underlined else "bold")
                grid.add_row("", Text.assemble(symbol, ": ", part.meaning))
    yield Static(grid)


def _why(parts: list[api.Explanation]) -> Iterator[Widget]:
    for part in parts:
        steps = "".join(f"\n{step}" for step in display.explanation_steps(part))
        title = (part.title, style_of(part.state) if part.state else "bold")
        yield Static(Text.assemble(title, steps, "\n"))
