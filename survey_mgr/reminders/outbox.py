"""An owner's mail is claimed before it is sent and recorded after, each in a short transaction.

A claim that a later sweep finds was left by a crash. The mail may have gone, so it keeps its id.
"""

import json
from typing import NamedTuple

from sqlalchemy import delete, insert, select, update

from db.engine.ids import new_id
from db.journal.change import Change
from db.reminders.reminder_log import WITH_EMAIL, Owed, ReminderDay
from db.tables.fleet import vessels
from db.tables.reminders import outbox
from scheduling.model.terms import Channel
from survey_mgr.reminders.smtp import NotDelivered


class Claim(NamedTuple):
    owed: Owed
    message_id: str
    taken_over: bool
    more: bool
    """New reminders are owed too. They need a new id, or a mailbox might drop them as a repeat."""


def claim(change: Change, reminder_day: ReminderDay, owner_id: str) -> Claim | None:
    """Claim an owner's mail. It is read afresh, since staff work on during a long sweep."""
    connection, own = change.connection, outbox.c.owner_id == owner_id
    found = reminder_day.owed(connection, WITH_EMAIL, vessels.c.owner_id == owner_id)
    if not found:
        return None
    owed = found[0]
    keyed = {f"{reminder.key} {reminder_day.ahead}": reminder for reminder in owed.reminders}
    left = connection.execute(select(outbox).where(own, outbox.c.address == owed.email)).first()
    claimed = set(json.loads(left.contents)) if left else set()
    if left and (again := [reminder for key, reminder in keyed.items() if key in claimed]):
        return Claim(owed._replace(reminders=again), left.message_id, True, len(again) < len(keyed))
    message_id = new_id()
    connection.execute(delete(outbox).where(own))
    connection.execute(
        insert(outbox).values(
            owner_id=owner_id,
            address=owed.email,
            message_id=message_id,
            contents=json.dumps(list(keyed)),
            refusal=left.refusal if left else None,
        )
    )
    return Claim(owed, message_id, False, False)


def record_sent(change: Change, reminder_day: ReminderDay, sent: Claim) -> None:
    reminder_day.record(change, sent.owed, Channel.MAIL, sent.message_id)
    change.connection.execute(delete(outbox).where(outbox.c.owner_id == sent.owed.id))


def record_failure(change: Change, failed: Claim, failure: Exception) -> None:
    """Note a failure. If the mail surely never went, its claim is emptied for the next one."""
    own = update(outbox).where(outbox.c.owner_id == failed.owed.id)
    refused = failure if isinstance(failure, NotDelivered) else None
    if not (failed.taken_over or (refused and refused.unsure)):
        change.connection.execute(own.values(contents="[]"))
    if refused and refused.bad_address:
        change.connection.execute(own.values(refusal=str(refused)))
