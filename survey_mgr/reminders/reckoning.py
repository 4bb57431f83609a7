"""What the sweep and the call sheet both start from."""

from sqlalchemy import Connection

from db.reminding import Reckoning
from scheduling.reminding import Steps
from survey_mgr.entry import Day
from survey_mgr.feeds import refuse_field_file
from survey_mgr.register import Register
from survey_mgr.settings import load_settings


def reckon(register: Register, connection: Connection, as_of: Day | None) -> Reckoning:
    refuse_field_file(connection)
    settings = load_settings(connection)
    steps = Steps(settings.remind_on_opening, settings.reminder_days, settings.remind_on_overdue)
    today = register.day(connection)
    return Reckoning(steps, register.day(connection, as_of or today), today)
