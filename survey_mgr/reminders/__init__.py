"""Reminders: mail for owners who have it, a call sheet for the rest, and the record of both."""

from forms.wording import time_left
from scheduling.reminding import Channel, Reminder, show_step
from survey_mgr.reminders.calls import (
    Call,
    CallSheet,
    call_sheet,
    save_call_sheet,
    tick_off,
    undo_tick,
)
from survey_mgr.reminders.mails import Mail
from survey_mgr.reminders.sent import SentReminder, list_sent
from survey_mgr.reminders.smtp import URL_VARIABLE as URL_VARIABLE, mail_server as mail_server
from survey_mgr.reminders.sweeping import Sweep, sweep
from survey_mgr.saving import SavedFile

__all__ = [
    "Call",
    "CallSheet",
    "Channel",
    "Mail",
    "Reminder",
    "SavedFile",
    "SentReminder",
    "Sweep",
    "call_sheet",
    "list_sent",
    "save_call_sheet",
    "show_step",
    "sweep",
    "tick_off",
    "time_left",
    "undo_tick",
]
