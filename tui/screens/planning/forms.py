"""Book, move and cancel an appointment, and set an inspector's capacity."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from rich.text import Text
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import _, show_date, show_kinds
from tui.background import in_background
from tui.display import joined
from tui.display.plans import with_weekday
from tui.screens import capture
from tui.screens.base.dialogs import Action, Menu, tell, warning_text
from tui.screens.base.form import Entry, Form, Values, changed_values, visit_entry
from tui.screens.base.page import register_of


def with_inspectors(node: DOMNode, then: Callable[[list[str]], object]) -> None:
    """Call `then` with the names of the inspectors that the register knows."""
    register = register_of(node)
    in_background(node, lambda: [i.name for i in api.appointments.list_inspectors(register)], then)


def inspector_entry(known: Sequence[str]) -> Entry:
    return Entry("inspector", _("Inspector"), known[0] if len(known) == 1 else "", ", ".join(known))


def book(
    node: DOMNode, registration: str = "", visit: api.planning.ProposedVisit | None = None
) -> None:
    register = register_of(node)

    def save(values: Values, dry_run: bool) -> api.Receipt:
        given: Values = {"registration": registration, **values}
        return api.appointments.book_appointment(register, **given, dry_run=dry_run)

    def ask(known: list[str]) -> None:
        entries = [] if registration else [Entry("registration", _("Registration"))]
        entries += _entries(visit, inspector_entry(known), "")
        title = joined(_("Book an appointment"), registration)
        _checked_form(node, title, entries, save, _("It is booked."))

    with_inspectors(node, ask)


def move(node: DOMNode, booked: api.appointments.Appointment) -> None:
    register = register_of(node)
    inspector = Entry("inspector", _("Inspector"), booked.inspector)
    entries = _entries(booked, inspector, booked.note or "")

    def save(values: Values, dry_run: bool) -> api.Receipt:
        changed = changed_values(entries, values)
        return api.appointments.move_appointment(register, booked.id, **changed, dry_run=dry_run)

    title = joined(_("Move the appointment"), booked.registration)
    _checked_form(node, title, entries, save, _("Saved."))


def cancel(node: DOMNode, booked: api.appointments.Appointment) -> None:
    register = register_of(node)
    node.app.push_screen(
        Form(
            _("Cancel the appointment"),
            [Entry("reason", _("Reason"))],
            lambda values: api.appointments.cancel_appointment(register, booked.id, **values),
            lambda _receipt: tell(node, _("The appointment is cancelled.")),
            intro=_named(booked),
        )
    )


def start(node: DOMNode, booked: api.appointments.Appointment) -> None:
    capture.start_survey(
        node,
        booked.registration,
        kinds=booked.remaining,
        inspector=booked.inspector,
        place=booked.place,
    )


def appointment_menu(
    node: DOMNode, booked: api.appointments.Appointment, *more: tuple[str, Action]
) -> None:
    options: list[tuple[str, Action]] = [
        (_("Start the survey"), lambda: start(node, booked)),
        (_("Move the appointment"), lambda: move(node, booked)),
        (_("Cancel the appointment"), lambda: cancel(node, booked)),
    ]
    node.app.push_screen(Menu(_named(booked), [*(options if booked.is_open else ()), *more]))


def set_capacity(node: DOMNode, inspector: str = "") -> None:
    register = register_of(node)

    def ask(known: list[api.appointments.Inspector]) -> None:
        entries = [
            Entry("inspector", _("Inspector"), inspector),
            Entry("visits_per_day", _("Visits a day"), hint=_("blank: the office's setting")),
        ]
        node.app.push_screen(
            Form(
                _("An inspector's capacity"),
                entries,
                lambda values: api.appointments.set_capacity(register, **values),
                lambda _inspector: tell(node, _("Saved.")),
                intro=joined(*(f"{each.name}: {each.visits_per_day}" for each in known)),
            )
        )

    in_background(node, lambda: api.appointments.list_inspectors(register), ask)


def _entries(
    visit: api.planning.ProposedVisit | api.appointments.Appointment | None,
    inspector: Entry,
    note: str,
) -> list[Entry]:
    return [
        Entry("on", _("Day"), show_date(visit.day) if visit else "", _("dd/mm/yyyy")),
        inspector,
        visit_entry("kind", visit.kinds if visit else ()),
        Entry("place", _("Place"), (visit.place or "") if visit else ""),
        Entry("note", _("Note"), note),
    ]


def _checked_form(
    node: DOMNode,
    title: str,
    entries: Sequence[Entry],
    save: Callable[[Values, bool], api.Receipt],
    done: str,
) -> None:
    """Open a form that shows its warnings before it saves."""

    def preview(values: Values) -> Sequence[str | Text]:
        warnings = [warning_text(warning) for warning in save(values, True).warnings]
        return warnings or [_("It is a working day inside the window, with no clash.")]

    node.app.push_screen(
        Form(
            title,
            entries,
            lambda values: save(values, False),
            lambda _receipt: tell(node, done),
            preview=preview,
        )
    )


def _named(booked: api.appointments.Appointment) -> str:
    return joined(booked.registration, with_weekday(booked.day), show_kinds(booked.kinds))
