"""Booked visits, and how many an inspector makes in a day."""

from datetime import date

from sqlmodel import Field

from db.tables.base import Record, VesselRecord
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_
from scheduling.model.terms import SurveyKind


class Appointment(VesselRecord, table=True):
    """A booked visit. Whether it is done is not stored, but read from the surveys on record."""

    kinds: str
    """Survey kinds, joined with +."""
    day: date = Field(index=True)
    inspector: str
    inspector_key: str
    """The name folded, so that its case and accents do not matter."""
    place: str | None = None
    note: str | None = None
    booked_on: date
    revision: int = 0
    """Rises at each move or cancellation."""
    cancelled_on: date | None = None
    cancel_reason: str | None = None


appointments = declare(
    Appointment,
    label=N_("Appointment"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="booked_on",
    codes={"kinds": SurveyKind},
    joined_codes=["kinds"],
    named_by=["kinds"],
    merged_together=[("inspector", "inspector_key"), ("cancelled_on", "cancel_reason")],
    bookkeeping=["inspector_key", "revision"],
    operations={
        "appointment.book": N_("Visit booked"),
        "appointment.cancel": N_("Visit cancelled"),
        "appointment.move": N_("Visit moved"),
    },
)


class Capacity(Record, table=True):
    """One inspector's visits a day, overriding the office's setting. The id is the folded name."""

    inspector: str
    visits_per_day: int


capacities = declare(
    Capacity,
    label=N_("Visits a day"),
    travel=Travel.WHOLE,
    named_by=["inspector"],
    operations={"inspector.capacity": N_("Visits a day set")},
)
