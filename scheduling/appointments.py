"""An appointment as a plain value, and which surveys on record fulfil it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from scheduling.common.dates import add_months
from scheduling.common.i18n import N_
from scheduling.counting.cycle import NOTICE_MONTHS
from scheduling.model.facts import SurveyFact
from scheduling.model.terms import Result, SurveyKind, Term


class AppointmentState(Term):
    BOOKED = "booked", N_("Booked")
    MISSED = "missed", N_("Missed")
    DONE = "done", N_("Done")
    CANCELLED = "cancelled", N_("Cancelled")


OPEN_STATES = (AppointmentState.BOOKED, AppointmentState.MISSED)


@dataclass(frozen=True, slots=True, kw_only=True)
class Appointment:
    id: str
    day: date
    registration: str
    kinds: tuple[SurveyKind, ...]
    inspector: str
    place: str | None
    state: AppointmentState
    remaining: tuple[SurveyKind, ...]
    """The kinds that no survey on record has fulfilled yet."""
    note: str | None
    revision: int
    """From 0; it rises at each move or cancellation."""
    booked_on: date
    cancelled_on: date | None
    cancel_reason: str | None
    name: str | None
    """The vessel's name."""
    owner: str | None
    owner_phone: str | None
    vessel_id: str
    owner_id: str | None

    @property
    def is_open(self) -> bool:
        """Whether it can still be started, moved or cancelled."""
        return self.state in OPEN_STATES


class Booking(NamedTuple):
    day: date
    kinds: tuple[SurveyKind, ...]
    booked_on: date
    id: str


def remaining_kinds(
    bookings: Sequence[Booking], surveys: Iterable[SurveyFact], opens: Mapping[str, date]
) -> dict[str, tuple[SurveyKind, ...]]:
    """What is left of each of one vessel's bookings, by id.

    `opens` is the first day of each kind that the vessel still owes. A survey fulfils the bookings
    nearest to it, and any earlier ones that were missed.
    """
    left = {booking.id: booking.kinds for booking in bookings}
    for survey in surveys:
        day = survey.completed
        for wanted in (kind for kind in SurveyKind if survey.kind.includes(kind)):
            near = [b for b in bookings if _may_fulfil(survey, b, wanted, opens.get(wanted))]
            nearest = min((abs(booking.day - day) for booking in near), default=None)
            for booking in near:
                if booking.day <= day or booking.day - day == nearest:
                    left[booking.id] = tuple(k for k in left[booking.id] if k is not wanted)
    return left


def _may_fulfil(
    survey: SurveyFact, booking: Booking, wanted: SurveyKind, opens: date | None
) -> bool:
    # Ids sort by time, so a survey does not fulfil a booking made later on the same day.
    if wanted not in booking.kinds or (survey.completed, survey.id) < (
        booking.booked_on,
        booking.id,
    ):
        return False
    if survey.completed >= booking.day:
        return True
    # An early survey fulfils the booking only if it left nothing to do on the booked day.
    if survey.result is Result.FAILED or survey.completed < add_months(booking.day, -NOTICE_MONTHS):
        return False
    if wanted.traits.picks_items:
        return survey.kind is wanted
    return opens is None or opens > booking.day
