"""What the sweep and the call sheet both start from."""

from sqlalchemy import Connection

from db.reminders.reminder_log import Reckoning
from scheduling.reminder_steps import Steps
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import Day
from survey_mgr.feeds.links import refuse_field_file
from survey_mgr.register import Register


def reckon(register: Register, connection: Connection, as_of: Day | None) -> Reckoning:
    refuse_field_file(connection)
    settings = load_settings(connection)
    steps = Steps(settings.remind_on_opening, settings.reminder_days, settings.remind_on_overdue)
    today = register.day(connection)
    return Reckoning(steps, register.day(connection, as_of or today), today)
