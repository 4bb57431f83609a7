"""Reminders that were sent, and the links of owners.

None of these is journalled or goes into a field file: each row says who made it, and a link is a
secret.
"""

from datetime import date

from sqlalchemy import Index
from sqlmodel import Field

from db.tables.base import Model
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_
from scheduling.model.terms import Channel, ObligationKind


class Reminder(Model, table=True):
    """An owner was told of one deadline."""

    __table_args__ = (Index(None, "vessel_id", "kind", "deadline"),)

    id: str = Field(primary_key=True)
    vessel_id: str = Field(foreign_key="vessel.id")
    owner_id: str = Field(foreign_key="owner.id", index=True)
    kind: str
    finding_id: str
    """A finding's id or a paper's sort. Else empty: a vessel has one of each other kind."""
    deadline: date
    step: str
    day: date
    """The day that it was worked out for."""
    days_left: int
    """From `day` to `deadline`, kept because the engines subtract dates differently."""
    ahead: bool
    """It was sent before `day`, so it does not replace the reminder that is due on that day."""
    channel: str
    address: str | None = None
    message_id: str
    """Shared by all the reminders that went in one mail or one call."""
    sent_at: str
    sent_by: str
    note: str | None = None
    superseded_by: str | None = None
    """The message that has since given the owner another deadline."""


reminders = declare(
    Reminder,
    travel=Travel.NEVER,
    vessel="vessel_id",
    day="day",
    codes={"kind": ObligationKind, "channel": Channel},
    operations={
        "reminder.call": N_("Call ticked off"),
        "reminder.record": N_("Reminder sent"),
        "reminder.uncall": N_("Call taken back"),
    },
)


class Outbox(Model, table=True):
    """An owner's mail, from just before it is sent until it is recorded."""

    owner_id: str = Field(primary_key=True, foreign_key="owner.id")
    address: str
    message_id: str
    contents: str
    """JSON: the key of each reminder in it. Empty once the server has refused it."""
    refusal: str | None = None
    """What the server answered, where it refused the address for good."""


outbox = declare(
    Outbox,
    travel=Travel.NEVER,
    owner="owner_id",
    json=["contents"],
    operations={
        "reminder.claim": N_("Reminder prepared"),
        "reminder.fail": N_("Reminder not sent"),
    },
)


class Digest(Model, table=True):
    """A weekly digest that was sent."""

    monday: date = Field(primary_key=True)
    address: str = Field(primary_key=True)
    ahead: bool = Field(primary_key=True)


digests = declare(
    Digest, travel=Travel.NEVER, operations={"digest.record": N_("Weekly digest sent")}
)


class OwnerLink(Model, table=True):
    """An owner's link. A revoked one keeps its row, so that no new one is made automatically."""

    __tablename__ = "owner_link"

    owner_id: str = Field(primary_key=True, foreign_key="owner.id")
    secret: str | None = None
    secret_hash: str | None = Field(default=None, unique=True)
    """What a request is looked up by, so that the secret is in no query that might be logged."""
    changed: date
    changed_by: str


owner_links = declare(
    OwnerLink,
    travel=Travel.NEVER,
    owner="owner_id",
    operations={"link.make": N_("Link made"), "link.revoke": N_("Link revoked")},
)
