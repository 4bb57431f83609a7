"""One vessel's visits over the next 12 months."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from db.queries.lookup import find_vessel
from scheduling.common.dates import add_months, show_date
from scheduling.common.i18n import _
from scheduling.counting.schedule import Schedule
from scheduling.model.terms import ObligationKind, Standing
from scheduling.planning.fewest_visits import Planner
from scheduling.planning.simulation import Forecast
from survey_mgr import entry
from survey_mgr.appointments.diary import Diary
from survey_mgr.appointments.vessels_to_plan import load_vessels_to_plan
from survey_mgr.appointments.workdays import estimate_warnings
from survey_mgr.entry import Day
from survey_mgr.planning.proposals import ProposedVisit, open_days, proposed_visit
from survey_mgr.register import Register

# Past the 12 months, for a window whose only working days lie beyond them.
DAYS_FOR_MONTHS = 13


@dataclass(frozen=True, slots=True, kw_only=True)
class VesselPlan:
    registration: str
    first: date
    last: date
    visits: tuple[ProposedVisit, ...]
    """In order, with those that are booked already."""
    unknown: tuple[ObligationKind, ...]
    """What the register lacks the records to plan."""
    warnings: tuple[str, ...]


@entry.reads_flags
def plan_vessel(
    register: Register,
    registration: str,
    *,
    inspector: str | None = None,
    place: str | None = None,
    days_off: Day | Iterable[Day] = (),
    early_docking: bool = True,
) -> VesselPlan:
    """Propose the fewest visits that meet all that falls due in 12 months. Books nothing.

    Args:
        register: The open register.
        registration: The vessel's registration.
        inspector: Use only the days on which this inspector has room.
        place: Where; by default the vessel's port.
        days_off: Days to avoid besides Sundays and public holidays.
        early_docking: Let a docking come before its window, to save a visit.

    Returns:
        The visits, with those already booked; what is unknown; and warnings.

    Raises:
        InvalidInput: A value cannot be read.
        NotFound: No vessel has that registration.
    """
    inspector = entry.read_text(inspector, "inspector")
    with register.reading() as connection:
        today, id = register.day(connection), find_vessel(connection, registration).id
        vessel = load_vessels_to_plan(connection, today, [id])[id]
        place = entry.read_text(place, "place") or vessel.row.port
        end = add_months(today, DAYS_FOR_MONTHS)
        days = open_days(today, end, days_off)
        if inspector:
            diary = Diary(connection, today, today, end)
            days = [day for day in days if diary.room(inspector, day, place)]
    planner, forecast = Planner(today, days, early_docking=early_docking), vessel.forecast
    steps = planner.plan(forecast) if forecast.schedule.in_service else []
    visits = [proposed_visit(vessel, step, need, inspector, place) for step, need in steps]
    unknown = unknown_kinds(forecast.schedule) if forecast.schedule.in_service else ()
    return VesselPlan(
        registration=vessel.row.registration,
        first=today,
        last=planner.horizon,
        visits=tuple(visits),
        unknown=unknown,
        warnings=(
            *_standing_warnings(forecast.schedule),
            *([unknown_words(unknown)] if unknown else ()),
            *_unmet(planner, steps[-1][0].after if steps else forecast),
            *estimate_warnings(visit.day for visit in visits if not visit.appointment_id),
        ),
    )


def unknown_kinds(schedule: Schedule) -> tuple[ObligationKind, ...]:
    return tuple(owed.kind for owed in schedule.obligations if owed.due is None)


def unknown_words(kinds: Iterable[ObligationKind]) -> str:
    return _(
        "Unknown, so not planned: {kinds}. Record the last surveys and the class expiry.",
        kinds=", ".join(kind.label for kind in kinds),
    )


def _standing_warnings(schedule: Schedule) -> Iterator[str]:
    if schedule.held and (schedule.held is Standing.EXEMPT or not schedule.in_service):
        yield _(
            "No visit is planned while the standing is “{standing}”.", standing=schedule.held.label
        )
    if schedule.held is Standing.SUSPENDED:
        yield _("Class is suspended: the certificate is renewed only once it is reinstated.")


def _unmet(planner: Planner, forecast: Forecast) -> Iterator[str]:
    if not forecast.schedule.in_service:
        return
    if forecast.at_once:
        yield _("It is unfit or suspended, and needs a survey at once.")
    for owed in planner.pending(forecast):
        yield _(
            "{kind}: no free day was found for it. Its deadline is {deadline}.",
            kind=owed.kind.label,
            deadline=show_date(owed.deadline),
        )
