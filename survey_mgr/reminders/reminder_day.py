"""Load the reminder steps and the day, for the sweep and the call sheet."""

from sqlalchemy import Connection

from db.reminders.reminder_log import ReminderDay
from scheduling.reminder_steps import Steps
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import Day
from survey_mgr.feeds.links import refuse_field_file
from survey_mgr.register import Register


def load_reminder_day(register: Register, connection: Connection, as_of: Day | None) -> ReminderDay:
    refuse_field_file(connection)
    settings = load_settings(connection)
    steps = Steps(settings.remind_on_opening, settings.reminder_days, settings.remind_on_overdue)
    today = register.day(connection)
    return ReminderDay(
        steps, register.day(connection, as_of or today), today, settings.remind_of_papers
    )
