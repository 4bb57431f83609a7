"""Read appointments, each with its state."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow, rows_where_in
from db.queries.values import from_row
from db.tables.appointments import appointments
from db.tables.derived import obligations
from db.tables.fleet import owners, vessels
from db.tables.records import surveys
from scheduling.appointments import Appointment, AppointmentState, Booking, remaining_kinds
from scheduling.common.i18n import _
from scheduling.common.ordering import name_order, registration_order
from scheduling.common.text import fold, one_line
from scheduling.model.facts import SurveyFact
from scheduling.model.terms import Result, Standing, SurveyKind
from survey_mgr.appointments.lapses import lapsed_by

_WITH_VESSEL = select(
    appointments,
    *vessels.c["registration", "name", "owner_id"],
    owners.c.name.label("owner"),
    owners.c.phone.label("owner_phone"),
).select_from(appointments.join(vessels).outerjoin(owners))


def inspector_key(name: str) -> str:
    return fold(one_line(name))


def load_appointments(
    connection: Connection,
    today: date,
    *,
    vessel_ids: Iterable[str] | None = None,
    inspector: str | None = None,
    first: date | None = None,
    last: date | None = None,
    cancelled: bool = False,
) -> list[Appointment]:
    """By day, inspector and registration, from `first` to `last`, both included.

    `inspector` is a whole name, whatever its case and accents. `cancelled` adds those too,
    with the lapsed ones. `today` tells a missed appointment from a booked one.
    """
    c, query = appointments.c, _WITH_VESSEL
    if inspector:
        query = query.where(c.inspector_key == inspector_key(inspector))
    if first:
        query = query.where(c.day >= first)
    if last:
        query = query.where(c.day <= last)
    if not cancelled:
        query = query.where(c.cancelled_on.is_(None))
    if vessel_ids is None:
        rows = list(connection.execute(query))
    else:
        rows = list(rows_where_in(connection, query, c.vessel_id, set(vessel_ids)))
    rows.sort(
        key=lambda row: (
            row.day,
            name_order(row.inspector),
            registration_order(row.registration),
            row.id,
        )
    )
    remaining = _remaining(connection, {row.vessel_id for row in rows})
    lapsed = lapsed_by(connection, [row for row in rows if remaining.get(row.id)], today)
    found = (_appointment(row, remaining.get(row.id, ()), today) for row in rows)
    if cancelled:
        return [_lapsed(each, lapsed[each.id]) if each.id in lapsed else each for each in found]
    return [each for each in found if each.id not in lapsed]


def _lapsed(appointment: Appointment, decision: AnyRow) -> Appointment:
    standing = Standing(decision.kind).label
    return replace(
        appointment,
        state=AppointmentState.CANCELLED,
        remaining=(),
        cancelled_on=max(decision.day, appointment.booked_on),
        cancel_reason=_("The vessel is out of service: {standing}.", standing=standing),
    )


def _appointment(row: AnyRow, remaining: tuple[SurveyKind, ...], today: date) -> Appointment:
    if row.cancelled_on:
        state = AppointmentState.CANCELLED
    elif not remaining:
        state = AppointmentState.DONE
    else:
        state = AppointmentState.MISSED if row.day < today else AppointmentState.BOOKED
    return from_row(Appointment, row, kinds=_kinds(row.kinds), remaining=remaining, state=state)


def _kinds(joined: str) -> tuple[SurveyKind, ...]:
    return tuple(map(SurveyKind, joined.split("+")))


def _remaining(
    connection: Connection, vessel_ids: Collection[str]
) -> dict[str, tuple[SurveyKind, ...]]:
    """The kinds left of each booking. A survey goes to the nearest, so all a vessel's are read."""
    bookings, done = defaultdict(list), defaultdict(list)
    opens: dict[str, dict[str, date]] = defaultdict(dict)
    a, s, o = appointments.c, surveys.c, obligations.c
    standing = select(*a["vessel_id", "day", "kinds", "booked_on", "id"])
    for vessel, day, kinds, booked_on, id in rows_where_in(
        connection, standing.where(a.cancelled_on.is_(None)), a.vessel_id, vessel_ids
    ):
        bookings[vessel].append(Booking(day, _kinds(kinds), booked_on, id))
    since = min((booking.booked_on for each in bookings.values() for booking in each), default=None)
    if since is None:
        return {}
    recent = select(*s["vessel_id", "completed", "kind", "result", "id"]).where(
        s.voided_on.is_(None), s.completed >= since
    )
    for vessel, day, kind, result, id in rows_where_in(connection, recent, s.vessel_id, bookings):
        done[vessel].append(SurveyFact(day, SurveyKind(kind), Result(result), id=id))
    owed = select(o.vessel_id, o.kind, o.opens).where(o.opens.is_not(None))
    for vessel, kind, day in rows_where_in(connection, owed, o.vessel_id, done):
        opens[vessel][kind] = day
    return {
        id: left
        for vessel, each in bookings.items()
        for id, left in remaining_kinds(each, done[vessel], opens[vessel]).items()
    }
