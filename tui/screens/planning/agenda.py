"""The agenda: appointments by day, and the way to the port planner and the workload."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import N_, _
from tui.display import Column, joined
from tui.display.plans import APPOINTMENT_COLUMNS
from tui.screens.base.page import BACK, SEARCH, Keys, ListPage
from tui.screens.planning import forms
from tui.screens.planning.proposals import VesselPlanPage, ask_for_port
from tui.screens.planning.workload import WorkloadPage
from tui.widgets.colours import QUIET, style_of

_STYLES = {"missed": style_of("overdue"), "done": style_of("upcoming"), "cancelled": QUIET}


def _state(booked: api.appointments.Appointment) -> Text:
    return Text(booked.state.label, _STYLES.get(booked.state, ""))


class AgendaPage(ListPage):
    COLUMNS = (*APPOINTMENT_COLUMNS[:-1], Column(N_("State"), _state, 10))
    SEARCHABLE = True
    BINDINGS: ClassVar[Keys] = [
        BACK,
        SEARCH,
        Binding("s", "start", N_("Survey")),
        Binding("n", "book", N_("Book")),
        Binding("m", "move", N_("Move")),
        Binding("x", "cancel", N_("Call off")),
        Binding("p", "port", N_("Plan a port")),
        Binding("l", "workload", N_("Workload")),
        Binding("c", "capacity", N_("Capacity")),
        Binding("h", "closed", N_("Done and cancelled")),
    ]

    def __init__(self) -> None:
        super().__init__(_("Agenda"))
        self._with_closed = False

    def fetch(self) -> list[api.appointments.Appointment]:
        states = list(api.appointments.AppointmentState) if self._with_closed else []
        return api.appointments.list_appointments(self.register, states=states, search=self.search)

    def detail(self, booked: api.appointments.Appointment) -> str:
        lines = (
            joined(booked.inspector, booked.place, booked.name, booked.owner, booked.owner_phone),
            joined(booked.note, booked.cancel_reason),
        )
        return "\n".join(filter(None, lines))

    def when_empty(self) -> str:
        return _("No appointment. Press n to book one, or p to plan a port.")

    def opened(self, booked: api.appointments.Appointment) -> None:
        def plan() -> None:
            self.app.push_screen(VesselPlanPage(booked.registration))

        forms.appointment_menu(self, booked, (_("Plan and book visits"), plan))

    def action_start(self) -> None:
        self._if_open(forms.start)

    def action_move(self) -> None:
        self._if_open(forms.move)

    def action_cancel(self) -> None:
        self._if_open(forms.cancel)

    def action_book(self) -> None:
        forms.book(self)

    def action_port(self) -> None:
        ask_for_port(self)

    def action_workload(self) -> None:
        self.app.push_screen(WorkloadPage())

    def action_capacity(self) -> None:
        forms.set_capacity(self, self.selected.inspector if self.selected else "")

    def action_closed(self) -> None:
        self._with_closed = not self._with_closed
        self.retitle(joined(_("Agenda"), _("Done and cancelled") if self._with_closed else None))
        self.reload(keep_place=False)

    def _if_open(self, act: Callable[[DOMNode, api.appointments.Appointment], None]) -> None:
        if self.selected and self.selected.is_open:
            act(self, self.selected)
        elif self.selected:
            self.notify(_("That appointment is done or cancelled. Press n to book a new one."))
