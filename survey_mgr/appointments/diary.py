"""What inspectors already have in their days, and how much a day holds."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection, func, select

from db.tables.appointments import appointments, capacities
from scheduling.appointments import Appointment, AppointmentState
from scheduling.common.ordering import name_order
from scheduling.common.text import fold
from survey_mgr import entry
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.appointments.queries import inspector_key, load_appointments
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True)
class Inspector:
    name: str
    visits_per_day: int
    own_figure: bool
    """False where `visits_per_day` is the office's setting."""


def list_inspectors(register: Register) -> list[Inspector]:
    """List the inspectors who have had an appointment, or have a capacity of their own.

    Args:
        register: The open register.

    Returns:
        Each with their visits a day, by name.
    """
    with register.reading() as connection:
        usual, c = load_settings(connection).visits_per_day, appointments.c
        booked = select(c.inspector_key, func.max(c.inspector)).group_by(c.inspector_key)
        found = {key: Inspector(name, usual, False) for key, name in connection.execute(booked)}
        for row in connection.execute(select(capacities)):
            found[row.id] = Inspector(row.inspector, row.visits_per_day, True)
        return sorted(found.values(), key=lambda each: (name_order(each.name), each.name))


def set_capacity(register: Register, inspector: str, visits_per_day: int | str | None) -> Inspector:
    """Set how many vessels one inspector visits in a day.

    Args:
        register: The open register.
        inspector: The inspector's name.
        visits_per_day: From 1 to 99; a blank goes back to the office's setting.

    Returns:
        The inspector, with the figure now in force.

    Raises:
        InvalidInput: The name is empty, or the number is not from 1 to 99.
    """
    name = read_inspector(inspector)
    most = entry.read_whole(visits_per_day, "visits_per_day", 1, 99)
    with register.writing("inspector.capacity") as change:
        if most:
            change.put(capacities, inspector_key(name), inspector=name, visits_per_day=most)
        elif row := change.get(capacities, inspector_key(name)):
            change.delete(capacities, row)
        return Inspector(name, most or load_settings(change.connection).visits_per_day, bool(most))


def read_inspector(value: object) -> str:
    return entry.required(entry.read_text(value, "inspector"), "inspector")


def same_place(one: str | None, other: str | None) -> bool:
    """“Cảng Hòn Rớ” is at “Hòn Rớ”. A place left blank clashes with none."""
    shorter, longer = sorted((f" {fold(p or '').replace(',', '')} " for p in (one, other)), key=len)
    return shorter.isspace() or shorter in longer


class Diary:
    def __init__(self, connection: Connection, today: date, first: date, last: date) -> None:
        self._usual = load_settings(connection).visits_per_day
        own = connection.execute(select(capacities))
        self._own: dict[str, int] = {row.id: row.visits_per_day for row in own}
        self._days: dict[tuple[str, date], list[Appointment]] = defaultdict(list)
        for booked in load_appointments(connection, today, first=first, last=last):
            # An appointment that was done early no longer takes up its day.
            if booked.state is not AppointmentState.DONE or booked.day <= today:
                self._days[inspector_key(booked.inspector), booked.day].append(booked)

    def capacity(self, inspector: str) -> int:
        return self._own.get(inspector_key(inspector), self._usual)

    def visits(self, inspector: str, day: date) -> int:
        """Two appointments with one vessel are one visit."""
        return len({booked.vessel_id for booked in self._on(inspector, day)})

    def elsewhere(self, inspector: str, day: date, place: str | None) -> list[str]:
        places = {booked.place or "" for booked in self._on(inspector, day)}
        return sorted((other for other in places if not same_place(other, place)), key=name_order)

    def room(self, inspector: str, day: date, place: str | None) -> int:
        if self.elsewhere(inspector, day, place):
            return 0
        return max(0, self.capacity(inspector) - self.visits(inspector, day))

    def _on(self, inspector: str, day: date) -> Iterable[Appointment]:
        return self._days.get((inspector_key(inspector), day), ())
