"""The office's weekly digest: the first sweep of each week sends it."""

from datetime import date, timedelta
from uuid import NAMESPACE_OID, uuid5

from sqlalchemy import Connection, delete, insert, select

from db.queries.fleet_lists import FleetOnDay, Selection
from db.queries.meta import REGISTER_ID, get_meta
from db.queries.values import due_lines
from db.reminders.reminder_log import TO_PHONE, ReminderDay
from db.tables.reminders import digests
from forms.notices.reminders import DIGEST_DAYS_AHEAD, DIGEST_DAYS_BACK, Letter, digest_letter
from scheduling.model.terms import State
from survey_mgr._shared.office_signature import office_line
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.register import Register


def awaiting_digest(connection: Connection, reminder_day: ReminderDay) -> list[str]:
    served = select(digests.c.address).where(
        digests.c.monday == _monday(reminder_day), digests.c.ahead.in_([False, reminder_day.ahead])
    )
    done = set(connection.scalars(served))
    return [to for to in dict.fromkeys(load_settings(connection).digest_to) if to not in done]


def write_digest(connection: Connection, reminder_day: ReminderDay) -> Letter:
    day = reminder_day.day
    fleet = FleetOnDay(connection, day, Selection())
    near = fleet.obligation.c.deadline.between(
        day - timedelta(DIGEST_DAYS_BACK), day + timedelta(DIGEST_DAYS_AHEAD)
    )
    lines = due_lines(connection.execute(fleet.due(list(State), (), "deadline").where(near)).all())
    counts = fleet.counts()
    calls = len(reminder_day.owed(connection, TO_PHONE))
    return digest_letter(day, counts, lines, calls, office_line(load_settings(connection)))


def digest_id(connection: Connection, reminder_day: ReminderDay, address: str) -> str:
    """Make an id that stays the same all week, so a mailbox drops a repeat after a crash."""
    parts = get_meta(connection, REGISTER_ID), _monday(reminder_day), address, reminder_day.ahead
    early = select(digests).filter_by(monday=_monday(reminder_day), address=address, ahead=True)
    # One that a fast clock sent early has had this week's id.
    again = " again" if not reminder_day.ahead and connection.execute(early).first() else ""
    return str(uuid5(NAMESPACE_OID, " ".join(map(str, parts)) + again))


def record_digest(connection: Connection, reminder_day: ReminderDay, address: str) -> None:
    _put(connection, monday=_monday(reminder_day), address=address, ahead=reminder_day.ahead)


def mark_early_digests(register: Register, today: date) -> None:
    """Note that a fast clock sent the digests of weeks to come, so that each goes in its week."""
    future = digests.c.monday > today, ~digests.c.ahead
    with register.reading() as connection:
        early = connection.execute(select(digests).where(*future)).all()
    if early:
        with register.writing("digest.record") as change:
            change.connection.execute(delete(digests).where(*future))
            for row in early:
                _put(change.connection, monday=row.monday, address=row.address, ahead=True)


def _put(connection: Connection, **row: object) -> None:
    connection.execute(delete(digests).filter_by(**row))
    connection.execute(insert(digests).values(row))


def _monday(reminder_day: ReminderDay) -> date:
    return reminder_day.day - timedelta(reminder_day.day.weekday())
