"""Book, move, cancel and list appointments."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from sqlalchemy import Connection

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.queries.lookup import find_record, find_vessel
from db.tables.appointments import appointments
from scheduling.appointments import OPEN_STATES, Appointment, AppointmentState
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.common.text import is_number, number_key, search_text
from scheduling.model.advice import Remedy
from scheduling.values import Receipt
from survey_mgr import entry
from survey_mgr._shared.records.dossier import select_vessels
from survey_mgr.appointments.booking_warnings import BookingChecker
from survey_mgr.appointments.diary import read_inspector
from survey_mgr.appointments.queries import inspector_key, load_appointments
from survey_mgr.entry import Day
from survey_mgr.register import Register

# A day further ahead than any class cycle is a mistyped year.
_FURTHEST_MONTHS = 120


@entry.reads_flags
def book_appointment(
    register: Register,
    registration: str,
    kind: str | Iterable[str],
    *,
    on: Day,
    inspector: str,
    place: str | None = None,
    note: str | None = None,
    dry_run: bool = False,
) -> Receipt:
    """Book a visit. A clash, a day off or a day outside the window is only a warning.

    Args:
        register: The open register.
        registration: The vessel's registration.
        kind: The kinds of survey: one, several, or text joined by +.
        on: The day of the visit.
        inspector: Who goes.
        place: Where; by default the vessel's port.
        note: A note for the inspector.
        dry_run: Give the result, but write nothing.

    Returns:
        The appointment's id, and the warnings.

    Raises:
        InvalidInput: A value is missing or cannot be read, the day is past or over ten years ahead,
            or the kinds do not go together.
        NotFound: No vessel has that registration.
        Refused: The vessel already has the same appointment.
    """
    with register.writing("appointment.book", dry_run=dry_run) as change:
        vessel = find_vessel(change.connection, registration)
        values = new_row(change.today, vessel.id, kind, on, inspector, place)
        values["place"] = values["place"] or vessel.port
        id = change.insert(appointments, note=entry.read_text(note, "note"), **values)
        return _checked(change, id)


@entry.reads_flags
def move_appointment(
    register: Register,
    appointment_id: str,
    *,
    on: Day | None = None,
    inspector: str | None = None,
    place: str | None = None,
    kind: str | Iterable[str] | None = None,
    note: str | None = None,
    dry_run: bool = False,
) -> Receipt:
    """Change an appointment. What is not given stays as it is.

    Args:
        register: The open register.
        appointment_id: The appointment's id, whole or short.
        on: The new day.
        inspector: The new inspector.
        place: The new place; a blank removes it.
        kind: The new kinds of survey.
        note: The new note; a blank removes it.
        dry_run: Give the result, but write nothing.

    Returns:
        Its id, and warnings as for a new booking.

    Raises:
        InvalidInput: A value is missing or cannot be read, the day is past or over ten years ahead,
            or the kinds do not go together.
        NotFound: No appointment has that id.
        Refused: It is done or cancelled, or would be the same as another.
    """
    with register.writing("appointment.move", dry_run=dry_run) as change:
        row, _appointment = find_open(change.connection, change.today, appointment_id)
        values: dict[str, Any] = {
            name: entry.read_text(text, name)
            for name, text in (("place", place), ("note", note))
            if text is not None
        }
        if on is not None:
            values["day"] = read_day_ahead(on, "on", change.today)
        if inspector is not None:
            values |= _inspector_columns(inspector)
        if kind is not None:
            values["kinds"] = _joined_kinds(kind)
        if any(getattr(row, name) != value for name, value in values.items()):
            change.update(appointments, row, revision=row.revision + 1, **values)
        return _checked(change, row.id)


def cancel_appointment(
    register: Register, appointment_id: str, *, reason: str | None = None
) -> Receipt:
    """Cancel an appointment. It stays on record, so that calendars can withdraw it.

    Args:
        register: The open register.
        appointment_id: The appointment's id, whole or short.
        reason: Why it is cancelled.

    Returns:
        Its id.

    Raises:
        InvalidInput: The reason is too long.
        NotFound: No appointment has that id.
        Refused: It is already done or cancelled.
    """
    with register.writing("appointment.cancel") as change:
        row, _appointment = find_open(change.connection, change.today, appointment_id)
        change.update(
            appointments,
            row,
            cancelled_on=change.today,
            cancel_reason=entry.read_text(reason, "reason"),
            revision=row.revision + 1,
        )
        return Receipt(row.id)


def list_appointments(
    register: Register,
    *,
    first: Day | None = None,
    last: Day | None = None,
    inspector: str | None = None,
    vessels: str | Iterable[str] = (),
    states: str | Iterable[str] = (),
    search: str | None = None,
) -> list[Appointment]:
    """List appointments.

    Args:
        register: The open register.
        first: The first day to include.
        last: The last day to include.
        inspector: An inspector's whole name, in any case, with or without accents.
        vessels: Registrations, to list only those vessels.
        states: The states to list; by default booked and missed.
        search: Words to find in the registration, inspector, place or owner.

    Returns:
        Those that match every filter, by day and inspector.

    Raises:
        InvalidInput: A day or a state cannot be read.
        NotFound: No vessel has one of the registrations.
    """
    words = (entry.read_text(search, "search") or "").split()
    wanted = entry.read_terms(AppointmentState, states, "state") or OPEN_STATES
    with register.reading() as connection:
        found = load_appointments(
            connection,
            register.day(connection),
            vessel_ids=select_vessels(connection, vessels=vessels).vessel_ids,
            inspector=entry.read_text(inspector, "inspector"),
            first=entry.read_date(first, "first"),
            last=entry.read_date(last, "last"),
            cancelled=AppointmentState.CANCELLED in wanted,
        )
    return [a for a in found if a.state in wanted and (not words or _matches(a, words))]


def new_row(
    today: date,
    vessel_id: str,
    kind: str | Iterable[str],
    on: Day,
    inspector: object,
    place: object,
) -> dict[str, Any]:
    return {
        "vessel_id": vessel_id,
        "kinds": _joined_kinds(kind),
        "day": read_day_ahead(on, "on", today),
        **_inspector_columns(inspector),
        "place": entry.read_text(place, "place"),
        "booked_on": today,
    }


def read_day_ahead(value: object, field: str, today: date) -> date:
    day = entry.required(entry.read_date(value, field), field)
    if day < today:
        remedy = _("that is in the past. Give a day from {today} on.", today=show_date(today))
        raise entry.refusal(field, day, remedy)
    if day > add_months(today, _FURTHEST_MONTHS):
        raise entry.refusal(field, day, _("that is over ten years ahead. Check the year."))
    return day


def find_open(connection: Connection, today: date, id: str) -> tuple[AnyRow, Appointment]:
    """The appointment that a person names, unless it is done or cancelled."""
    row, appointment = _find(connection, today, id)
    if not appointment.is_open:
        raise Refused(
            _(
                "The appointment of {registration} on {day} is closed ({state}). Book a new one.",
                registration=appointment.registration,
                day=show_date(appointment.day),
                state=appointment.state.label,
            )
        )
    return row, appointment


def _find(connection: Connection, today: date, id: str) -> tuple[AnyRow, Appointment]:
    row = find_record(connection, appointments, id, Remedy.LIST_APPOINTMENTS)
    its_vessels = load_appointments(connection, today, vessel_ids=[row.vessel_id], cancelled=True)
    return row, next(appointment for appointment in its_vessels if appointment.id == row.id)


def _checked(change: Change, id: str) -> Receipt:
    _row, appointment = _find(change.connection, change.today, id)
    checker = BookingChecker(change.connection, change.today, [appointment])
    for other in checker.others(appointment):
        if _booking(other) == _booking(appointment):
            raise Refused(
                _(
                    "{registration} already has this appointment on {day}. Move that one instead.",
                    registration=other.registration,
                    day=show_date(other.day),
                )
            )
    warnings = checker.warnings(appointment)
    if appointment.state is AppointmentState.DONE:
        warnings.append(_("A survey on record already covers it, so it is listed as done."))
    return Receipt(id, tuple(warnings))


def _matches(appointment: Appointment, words: list[str]) -> bool:
    numbers = appointment.registration, number_key(appointment.registration)
    parts = *numbers, appointment.inspector, appointment.place, appointment.owner
    text = search_text(" ".join(filter(None, parts)))
    return all(
        search_text(word) in text or is_number(word, appointment.registration) for word in words
    )


def _booking(appointment: Appointment) -> tuple[object, ...]:
    return appointment.day, appointment.kinds, inspector_key(appointment.inspector)


def _inspector_columns(inspector: object) -> dict[str, str]:
    name = read_inspector(inspector)
    return {"inspector": name, "inspector_key": inspector_key(name)}


def _joined_kinds(kind: str | Iterable[str]) -> str:
    return "+".join(entry.required(entry.read_visit(kind) or None, "kind"))
