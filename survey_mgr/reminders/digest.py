"""The office's weekly digest: the first sweep of each week sends it."""

from datetime import date, timedelta
from uuid import NAMESPACE_OID, uuid5

from sqlalchemy import Connection, delete, insert, select

from db.queries.fleet_lists import FleetOnDay, Selection
from db.queries.meta import REGISTER_ID, get_meta
from db.queries.values import due_lines
from db.reminders.reminder_log import TO_PHONE, Reckoning
from db.tables.reminders import digests
from forms.notices.reminders import DIGEST_DAYS_AHEAD, DIGEST_DAYS_BACK, Letter, digest_letter
from scheduling.model.terms import State
from survey_mgr._shared.office_signature import office_line
from survey_mgr._shared.stored_settings import load_settings


def awaiting_digest(connection: Connection, reckoning: Reckoning) -> list[str]:
    served = select(digests.c.address).where(
        digests.c.monday == _monday(reckoning), digests.c.ahead.in_([False, reckoning.ahead])
    )
    done = set(connection.scalars(served))
    return [to for to in dict.fromkeys(load_settings(connection).digest_to) if to not in done]


def write_digest(connection: Connection, reckoning: Reckoning) -> Letter:
    day = reckoning.day
    fleet = FleetOnDay(connection, day, Selection())
    near = fleet.obligation.c.deadline.between(
        day - timedelta(DIGEST_DAYS_BACK), day + timedelta(DIGEST_DAYS_AHEAD)
    )
    lines = due_lines(connection.execute(fleet.due(list(State), (), "deadline").where(near)).all())
    counts = fleet.counts()
    calls = len(reckoning.owed(connection, TO_PHONE))
    return digest_letter(day, counts, lines, calls, office_line(load_settings(connection)))


def digest_id(connection: Connection, reckoning: Reckoning, address: str) -> str:
    """The same all week, so that a repeat after a crash is known for one."""
    parts = get_meta(connection, REGISTER_ID), _monday(reckoning), address, reckoning.ahead
    return str(uuid5(NAMESPACE_OID, " ".join(map(str, parts))))


def record_digest(connection: Connection, reckoning: Reckoning, address: str) -> None:
    row = {"monday": _monday(reckoning), "address": address, "ahead": reckoning.ahead}
    connection.execute(delete(digests).filter_by(**row))
    connection.execute(insert(digests).values(row))


def _monday(reckoning: Reckoning) -> date:
    return reckoning.day - timedelta(reckoning.day.weekday())
