"""Load vessels with their facts and bookings, for the planner."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow, rows_where_in
from db.queries.facts import load_facts
from db.queries.packs import load_packs
from db.tables.fleet import owners, vessels
from scheduling.appointments import Appointment, AppointmentState
from scheduling.common.ordering import registration_order
from scheduling.planning.simulation import Forecast
from survey_mgr.appointments.queries import load_appointments

_WITH_OWNER = select(
    vessels, owners.c.name.label("owner"), owners.c.phone.label("owner_phone")
).outerjoin_from(vessels, owners)


class VesselToPlan(NamedTuple):
    row: AnyRow
    """Of the vessel table, with `owner` and `owner_phone`."""
    booked: list[Appointment]
    """Those still ahead. A missed one is not counted on."""
    forecast: Forecast


def load_vessels_to_plan(
    connection: Connection, today: date, vessel_ids: Collection[str]
) -> dict[str, VesselToPlan]:
    """By id, in the order of their registrations."""
    rows = list(rows_where_in(connection, _WITH_OWNER, vessels.c.id, vessel_ids))
    packs, facts = load_packs(connection), load_facts(connection, rows)
    booked = defaultdict(list)
    for appointment in load_appointments(connection, today, vessel_ids=vessel_ids, first=today):
        if appointment.state is AppointmentState.BOOKED:
            booked[appointment.vessel_id].append(appointment)
    to_plan = {}
    for row in sorted(
        rows, key=lambda row: (registration_order(row.registration), row.registration_key)
    ):
        bookings = [(appointment.day, appointment.remaining) for appointment in booked[row.id]]
        forecast = Forecast.start(packs[row.rules], facts[row.id], today, bookings)
        to_plan[row.id] = VesselToPlan(row, booked[row.id], forecast)
    return to_plan
