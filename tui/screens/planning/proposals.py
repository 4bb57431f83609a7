"""Proposed visits, for a vessel or for a port, and booking them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any, ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.dom import DOMNode
from textual.widgets import Static

import survey_mgr as api
from survey_mgr import N_, _, show_kinds
from tui.background import in_background
from tui.display import joined, plans
from tui.screens.base.dialogs import Message, tell, warning_text, with_progress
from tui.screens.base.form import Entry, Form, Values, yes_or_no
from tui.screens.base.page import BACK, Keys, ListPage, register_of
from tui.screens.planning import forms
from tui.widgets.records import RecordTable

_VIEWS = {
    "visits": (N_("Visits"), plans.PORT_VISIT_COLUMNS),
    "days": (N_("Days"), plans.TRIP_COLUMNS),
    "left": (N_("Left out"), plans.UNPLACED_COLUMNS),
}


class _PlanPage(ListPage):
    """A list with lines about the whole plan above it."""

    DEFAULT_CSS = """
    _PlanPage #summary { height: auto; max-height: 8; padding: 0 1; }
    """

    def body(self) -> ComposeResult:
        yield Static(id="summary")
        yield from super().body()

    def summarise(self, lines: Iterable[str], warnings: Iterable[str]) -> None:
        text = Text("\n").join([*map(Text, lines), *map(warning_text, warnings)])
        self.query_one("#summary", Static).update(text)

    def told(self, booked: api.planning.BookedProposal) -> None:
        tell(self.app, plans.booked_words(len(booked.appointments)), booked.warnings)


class VesselPlanPage(_PlanPage):
    COLUMNS = plans.VESSEL_VISIT_COLUMNS
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("b", "book_all", N_("Book all")),
        Binding("n", "book", N_("Book")),
        Binding("k", "early_docking", N_("Early docking on/off")),
    ]

    def __init__(self, registration: str) -> None:
        super().__init__(registration)
        self._registration = registration
        self._early_docking = True
        self._visits: Sequence[api.planning.ProposedVisit] = ()

    def reload(self, *, keep_place: bool = True) -> None:
        def show(plan: api.planning.VesselPlan) -> None:
            self._visits = plan.visits
            self.retitle(plans.period_words(plan.registration, plan.first, plan.last))
            kept = [] if self._early_docking else [_("No docking comes before its window.")]
            self.summarise([*kept, *plans.indicative_lines(plan.visits)], plan.warnings)
            self.query_one(RecordTable).show(plan.visits, keep_place=keep_place)

        in_background(self, self._plan, show, latest_of="list")

    def detail(self, visit: api.planning.ProposedVisit) -> str:
        return "\n".join(filter(None, [joined(visit.clears), *plans.visit_lines(visit)]))

    def when_empty(self) -> str:
        return _("No visit is proposed. Press n to book one by hand.")

    def opened(self, visit: api.planning.ProposedVisit) -> None:
        if visit.appointment_id is None:
            forms.book(self, self._registration, visit)
            return

        def offer(found: list[api.appointments.Appointment]) -> None:
            for booked in found:
                if booked.id == visit.appointment_id:
                    forms.appointment_menu(self, booked)

        register = self.register
        in_background(
            self,
            lambda: api.appointments.list_appointments(register, vessels=visit.registration),
            offer,
        )

    def action_book(self) -> None:
        forms.book(self, self._registration)

    def action_early_docking(self) -> None:
        self._early_docking = not self._early_docking
        self.reload()

    def action_book_all(self) -> None:
        new = [visit for visit in self._visits if visit.appointment_id is None]
        if not new:
            self.notify(_("There is nothing to book."))
            return
        register = self.register

        def ask(known: list[str]) -> None:
            self.app.push_screen(
                Form(
                    _("Book all"),
                    [forms.inspector_entry(known), Entry("place", _("Place"), new[0].place or "")],
                    lambda values: api.planning.book_proposal(register, new, **values),
                    self.told,
                    intro="\n".join(
                        joined(plans.with_weekday(v.day), show_kinds(v.kinds)) for v in new
                    ),
                    accept=_("Book"),
                )
            )

        forms.with_inspectors(self, ask)

    def _plan(self) -> api.planning.VesselPlan:
        return api.planning.plan_vessel(
            self.register, self._registration, early_docking=self._early_docking
        )


class PortPlanPage(_PlanPage):
    COLUMNS = plans.PORT_VISIT_COLUMNS
    BINDINGS: ClassVar[Keys] = [
        BACK,
        *(Binding(str(n), f"view('{view}')", _VIEWS[view][0]) for n, view in enumerate(_VIEWS, 1)),
        Binding("b", "book_all", N_("Book all")),
    ]

    def __init__(self, plan: api.planning.PortPlan) -> None:
        super().__init__()
        self._plan, self._view = plan, "visits"

    def reload(self, *, keep_place: bool = True) -> None:
        plan, name = self._plan, _VIEWS[self._view][0]
        rows: dict[str, Sequence[Any]] = {
            "visits": plan.visits,
            "days": plans.trips_of(plan.visits),
            "left": plan.unplaced,
        }
        self.retitle(joined(plans.period_words(plan.port, plan.first, plan.last), _(name)))
        self.summarise([plans.port_summary(plan)], plan.warnings)
        self.query_one(RecordTable).show(rows[self._view], keep_place=keep_place)

    def detail(self, row: plans.Trip | api.planning.ProposedVisit | api.planning.Unplaced) -> str:
        if isinstance(row, plans.Trip):
            return ", ".join(row.vessels)
        who = joined(row.owner, row.owner_phone)
        if isinstance(row, api.planning.Unplaced):
            return "\n".join([joined(row.kinds, who), row.reason])
        deadline = f"{plans.DEADLINE.heading} {plans.DEADLINE.value(row)}" if row.deadline else None
        return "\n".join([joined(row.clears, deadline, who), *row.notes])

    def action_view(self, view: str) -> None:
        self._view, table = view, self.query_one(RecordTable)
        table.shown_columns = _VIEWS[view][1]
        self.reload(keep_place=False)

    def action_book_all(self) -> None:
        register, visits = self.register, self._plan.visits
        if not visits:
            self.notify(_("There is nothing to book."))
            return

        def booked(result: api.planning.BookedProposal) -> None:
            self.dismiss()
            self.told(result)

        def book() -> None:
            with_progress(
                self,
                _("Book all"),
                lambda _bar: api.planning.book_proposal(register, visits),
                booked,
            )

        lines = [plans.port_summary(self._plan)]
        self.app.push_screen(Message(_("Book all"), lines, accept=_("Book"), then=book))


def ask_for_port(node: DOMNode) -> None:
    register = register_of(node)

    def read() -> tuple[list[str], list[api.appointments.Inspector]]:
        return api.fleet.list_ports(register), api.appointments.list_inspectors(register)

    def plan(values: Values) -> api.planning.PortPlan:
        return api.planning.plan_port(
            register,
            values["port"],
            exact=True,
            inspectors=re.split("[,;]", values["inspectors"]),
            first=values["first"],
            last=values["last"],
            days_off=re.split(r"[,;\s]", values["days_off"]),
            early_docking=values["early_docking"] == "yes",
        )

    def ask(ports: list[str], known: list[api.appointments.Inspector]) -> None:
        if not ports:
            advice = _(
                "No vessel has a port on record. Give each its port with e on the list, or import "
                "the list again with a column of ports."
            )
            tell(node, _("Plan a port"), [advice])
            return
        names, several = ", ".join(each.name for each in known), _("several: with commas")
        entries = [
            Entry("port", _("Port"), options=[(port, port) for port in ports]),
            Entry("inspectors", _("Inspectors"), names, several),
            Entry("first", _("First day"), hint=_("today")),
            Entry("last", _("Last day"), hint=_("30 days on")),
            Entry("early_docking", _("Early docking"), "yes", options=yes_or_no()),
            Entry("days_off", _("Further days off"), hint=several),
        ]
        node.app.push_screen(
            Form(
                _("Plan a port"),
                entries,
                plan,
                lambda found: node.app.push_screen(PortPlanPage(found)),
                accept=_("Propose"),
            )
        )

    in_background(node, read, lambda found: ask(*found))
