"""A proposed visit, and booking many of them at once."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from db.tables.appointments import appointments
from scheduling.appointments import Appointment
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.model.terms import Basis, ObligationKind, Standing, SurveyKind
from scheduling.planning.fewest_visits import NeededVisit
from scheduling.planning.simulation import SimulatedVisit
from scheduling.planning.visit_warnings import remarks_on
from survey_mgr import entry
from survey_mgr.appointments.booking import new_row
from survey_mgr.appointments.booking_warnings import BookingChecker
from survey_mgr.appointments.queries import load_appointments
from survey_mgr.appointments.vessels_to_plan import VesselToPlan
from survey_mgr.appointments.workdays import working_days
from survey_mgr.entry import Day
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class ProposedVisit:
    day: date
    registration: str
    kinds: tuple[SurveyKind, ...]
    clears: tuple[ObligationKind, ...]
    earliest: date
    latest: date
    """From `earliest` to here, another working day needs no further visit and no more grace."""
    deadline: date | None
    """The earliest deadline among the obligations that it clears."""
    indicative: bool
    """That deadline rests on a figure that was not read in the regulation."""
    standing: Standing
    """The vessel's, today."""
    inspector: str | None
    place: str | None
    appointment_id: str | None
    """Set where the visit is booked already."""
    notes: tuple[str, ...]
    owner: str | None
    owner_phone: str | None
    vessel_id: str


@dataclass(frozen=True, slots=True)
class BookedProposal:
    appointments: tuple[Appointment, ...]
    warnings: tuple[str, ...]


def book_proposal(
    register: Register,
    visits: Iterable[ProposedVisit],
    *,
    inspector: str | None = None,
    place: str | None = None,
) -> BookedProposal:
    """Book all the proposed visits that are not booked yet, or none of them.

    Args:
        register: The open register.
        visits: The visits of a vessel's or a port's plan.
        inspector: Who goes, instead of each visit's own inspector.
        place: Where, instead of each visit's own place.

    Returns:
        The new appointments, and warnings of clashes.

    Raises:
        InvalidInput: A visit has no inspector, its day is past, or its kinds do not go together.
        Refused: A vessel has been booked or changed since the proposal was made.
    """
    new = [visit for visit in visits if visit.appointment_id is None]
    if not new:
        return BookedProposal((), ())
    with register.writing("appointment.book") as change:
        connection, today = change.connection, change.today
        rows = [
            new_row(today, v.vessel_id, v.kinds, v.day, inspector or v.inspector, place or v.place)
            for v in new
        ]
        proposed = dict(zip(change.insert_many(appointments, rows), new, strict=True))
        found = load_appointments(connection, today, vessel_ids=[v.vessel_id for v in new])
        booked = [appointment for appointment in found if appointment.id in proposed]
        checker = BookingChecker(connection, today, booked)
        for appointment in booked:
            _check_still_needed(checker, appointment, proposed[appointment.id])
        clashes = dict.fromkeys(clash for each in booked for clash in checker.clashes(each))
        return BookedProposal(tuple(booked), tuple(clashes))


def proposed_visit(
    vessel: VesselToPlan,
    step: SimulatedVisit,
    need: NeededVisit | None,
    inspector: str | None,
    place: str | None,
) -> ProposedVisit:
    row, start = vessel.row, vessel.forecast
    booked = next((a for a in vessel.booked if step.booked and a.day == step.day), None)
    first = min(step.cleared, key=lambda owed: owed.deadline, default=None)
    at_once = [_("It is unfit or suspended, and needs a survey at once.")]
    earliest, latest = (need.earliest, need.latest) if need else (step.day, step.day)
    if not earliest <= step.day <= latest:
        earliest = latest = step.day
    return ProposedVisit(
        day=step.day,
        registration=row.registration,
        kinds=step.kinds,
        clears=tuple(dict.fromkeys(owed.kind for owed in step.cleared)),
        earliest=earliest,
        latest=latest,
        deadline=first.deadline if first else None,
        indicative=first is not None and first.obligation.basis is not Basis.TEXT,
        standing=start.schedule.standing(start.free_from),
        inspector=booked.inspector if booked else inspector,
        place=booked.place if booked else place,
        appointment_id=booked.id if booked else None,
        notes=(*(at_once if step.before.at_once else ()), *remarks_on(step)),
        owner=row.owner or None,
        owner_phone=row.owner_phone,
        vessel_id=row.id,
    )


def open_days(first: date, last: date, days_off: Day | Iterable[Day]) -> list[date]:
    """The working days, less the office's own days off."""
    given = [days_off] if isinstance(days_off, str | date) else days_off
    closed = {entry.read_date(day, "days_off") for day in given}
    return [day for day in working_days(first, last) if day not in closed]


def _check_still_needed(
    checker: BookingChecker, appointment: Appointment, visit: ProposedVisit
) -> None:
    step = checker.steps(appointment).get(appointment.day)
    doubled = any(other.day == appointment.day for other in checker.others(appointment))
    if doubled or step is None or not _does_as_proposed(step, visit):
        raise Refused(
            _(
                "{registration} has been booked or changed since this proposal was made. Nothing "
                "is booked: plan again.",
                registration=visit.registration,
            )
        )


def _does_as_proposed(step: SimulatedVisit, visit: ProposedVisit) -> bool:
    if not step.before.schedule.in_service:
        return False
    if visit.deadline is None:
        return bool(step.before.at_once)
    pressing = any(owed.deadline <= visit.deadline for owed in step.cleared)
    return pressing and {owed.kind for owed in step.cleared}.issuperset(visit.clears)
