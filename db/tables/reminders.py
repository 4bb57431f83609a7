"""Reminders that were sent, and the links of owners.

None of these is journalled or goes into a field file: each row says who made it, and a link is a
secret.
"""

from datetime import date

from sqlalchemy import Index
from sqlmodel import Field

from db.tables.base import Model, table_of


class Reminder(Model, table=True):
    """An owner was told of one deadline."""

    __table_args__ = (Index(None, "vessel_id", "kind", "deadline"),)

    id: str = Field(primary_key=True)
    vessel_id: str = Field(foreign_key="vessel.id")
    owner_id: str = Field(foreign_key="owner.id", index=True)
    kind: str
    finding_id: str
    """Empty for the other kinds, of which a vessel has one each."""
    deadline: date
    step: str
    day: date
    """The day that it was worked out for."""
    days_left: int
    """From `day` to `deadline`, kept because the engines subtract dates differently."""
    ahead: bool
    """`day` was still to come, so it does not stand in for that day's own reminder."""
    channel: str
    address: str | None = None
    message_id: str
    """Shared by all that went in one mail or one call."""
    sent_at: str
    sent_by: str
    note: str | None = None
    superseded_by: str | None = None
    """The message that has since given the owner another deadline."""


class Outbox(Model, table=True):
    """An owner's mail, from just before it is sent until it is recorded."""

    owner_id: str = Field(primary_key=True, foreign_key="owner.id")
    address: str
    message_id: str
    contents: str
    """JSON: the key of each reminder in it. Empty once the server has refused it."""
    refusal: str | None = None
    """What the server answered, where it refused the address for good."""


class Digest(Model, table=True):
    """A weekly digest that was sent."""

    monday: date = Field(primary_key=True)
    address: str = Field(primary_key=True)
    ahead: bool = Field(primary_key=True)


class OwnerLink(Model, table=True):
    """A revoked link keeps its row and loses its secret, so that none is made in its place."""

    __tablename__ = "owner_link"

    owner_id: str = Field(primary_key=True, foreign_key="owner.id")
    secret: str | None = None
    secret_hash: str | None = Field(default=None, unique=True)
    """What a request is looked up by, so that the secret is in no query that might be logged."""
    changed: date
    changed_by: str


reminders = table_of(Reminder)
outbox = table_of(Outbox)
digests = table_of(Digest)
owner_links = table_of(OwnerLink)
