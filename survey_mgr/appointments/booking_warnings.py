"""What is wrong with an appointment: a clash, a day off, or a day outside the window."""

from collections.abc import Iterator, Sequence
from datetime import date

from sqlalchemy import Connection

from scheduling.appointments import Appointment
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.planning.simulation import SimulatedVisit
from scheduling.planning.visit_warnings import remarks_on
from survey_mgr.appointments.diary import Diary
from survey_mgr.appointments.vessels_to_plan import load_vessels_to_plan
from survey_mgr.appointments.workdays import day_off, estimate_warnings, holidays_near


class BookingChecker:
    """Finds the warnings for appointments that are already written and are still ahead."""

    def __init__(
        self, connection: Connection, today: date, appointments: Sequence[Appointment]
    ) -> None:
        days = [appointment.day for appointment in appointments]
        self._diary = Diary(connection, today, min(days), max(days))
        self._to_plan = load_vessels_to_plan(connection, today, {a.vessel_id for a in appointments})

    def warnings(self, appointment: Appointment) -> list[str]:
        found = [*self.clashes(appointment), *_days_off(appointment.day)]
        schedule = self._to_plan[appointment.vessel_id].forecast.schedule
        if schedule.held and not schedule.in_service:
            found.append(
                _("The vessel is out of service: {standing}.", standing=schedule.held.label)
            )
        if step := self.steps(appointment).get(appointment.day):
            found += remarks_on(step)
        return found

    def clashes(self, appointment: Appointment) -> Iterator[str]:
        yield from self._for_the_inspector(appointment)
        yield from self._for_the_vessel(appointment)

    def steps(self, appointment: Appointment) -> dict[date, SimulatedVisit]:
        """Simulate its vessel's booked visits in order. Returns them by day."""
        forecast, steps = self._to_plan[appointment.vessel_id].forecast, {}
        while forecast.bookings:
            step = forecast.next_booked()
            steps[step.day], forecast = step, step.after
        return steps

    def others(self, appointment: Appointment) -> list[Appointment]:
        """Its vessel's other appointments."""
        return [a for a in self._to_plan[appointment.vessel_id].booked if a.id != appointment.id]

    def _for_the_inspector(self, appointment: Appointment) -> Iterator[str]:
        who, day = appointment.inspector, appointment.day
        values = {"inspector": who, "day": show_date(day)}
        visits, most = self._diary.visits(who, day), self._diary.capacity(who)
        if visits > most:
            yield _(
                "{inspector} has {visits} visits on {day}, and a day holds {most}.",
                visits=visits,
                most=most,
                **values,
            )
        if places := self._diary.elsewhere(who, day, appointment.place):
            yield _(
                "{inspector} is also booked at {places} on {day}.",
                places=", ".join(places),
                **values,
            )

    def _for_the_vessel(self, appointment: Appointment) -> Iterator[str]:
        for other in self.others(appointment):
            values = {
                "registration": other.registration,
                "day": show_date(other.day),
                "inspector": other.inspector,
            }
            if other.day == appointment.day:
                yield _(
                    "{registration} has another appointment on {day}, with {inspector}.", **values
                )
            elif self._repeats(*sorted((appointment, other), key=lambda a: a.day)):
                yield _(
                    "{registration} is also booked for this survey on {day}, with {inspector}.",
                    **values,
                )

    def _repeats(self, earlier: Appointment, later: Appointment) -> bool:
        step = self.steps(later).get(later.day)
        useful = {o.kind.value for o in step.cleared if o.opens <= later.day} if step else set()
        same = any(done.includes(kind) for done in earlier.kinds for kind in later.kinds)
        return same and not useful


def _days_off(day: date) -> list[str]:
    if name := day_off(day):
        return [_("{day} is a day off: {name}.", day=show_date(day), name=name)]
    return estimate_warnings(holidays_near(day))
