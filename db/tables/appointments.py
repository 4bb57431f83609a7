"""Booked visits, and how many an inspector makes in a day."""

from datetime import date

from sqlmodel import Field

from db.tables.base import Record, VesselRecord, table_of


class Appointment(VesselRecord, table=True):
    """Whether it is done is not stored: the surveys on record tell."""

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


class Capacity(Record, table=True):
    """For an inspector who does not keep to the office's setting. The id is the name folded."""

    inspector: str
    visits_per_day: int


appointments = table_of(Appointment)
capacities = table_of(Capacity)
