"""The reminders that were given."""

from dataclasses import dataclass
from datetime import date, datetime

from sqlalchemy import select

from db.queries.lookup import find_vessel
from db.queries.values import from_row
from db.tables.fleet import owners, vessels
from db.tables.reminders import reminders
from scheduling.model.terms import Channel, ObligationKind
from survey_mgr import entry
from survey_mgr._shared.stored_settings import load_zone
from survey_mgr.feeds.links import refuse_field_file
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class SentReminder:
    sent_on: date
    registration: str
    kind: ObligationKind
    deadline: date
    step: str
    day: date
    """The day that it was worked out for: `sent_on`, unless another was asked for."""
    channel: Channel
    owner: str
    address: str | None
    """The e-mail address or the phone."""
    sent_by: str
    note: str | None
    message_id: str
    """Shared by all that went in one mail or one call."""
    vessel_id: str
    owner_id: str
    sort: str | None = None
    """For a paper, its sort."""


def list_sent(
    register: Register,
    registration: str | None = None,
    *,
    limit: int | None = None,
    offset: int = 0,
) -> list[SentReminder]:
    """List the reminders that were given, by mail or by phone.

    Args:
        register: The open register.
        registration: Only this vessel's.
        limit: The most to give; else all.
        offset: How many to skip.

    Returns:
        The reminders, newest first.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has that registration.
        Refused: The register is a field file.
    """
    query = (
        select(reminders, vessels.c.registration, owners.c.name.label("owner"))
        .select_from(reminders.join(vessels).join(owners, owners.c.id == reminders.c.owner_id))
        .order_by(reminders.c.id.desc())
        .limit(entry.read_whole(limit, "limit"))
        .offset(entry.read_whole(offset, "offset"))
    )
    with register.reading() as connection:
        refuse_field_file(connection)
        if registration:
            query = query.where(reminders.c.vessel_id == find_vessel(connection, registration).id)
        zone = load_zone(connection)
        return [
            from_row(
                SentReminder,
                row,
                sort=row.finding_id if row.kind == ObligationKind.PAPER else None,
                sent_on=datetime.fromisoformat(row.sent_at).astimezone(zone).date(),
            )
            for row in connection.execute(query)
        ]
