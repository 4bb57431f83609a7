"""Reminders: mail for owners who have it, a call sheet for the rest, and the record of both."""

from forms.notices.wording import time_left
from scheduling.model.terms import Channel
from scheduling.reminder_steps import Reminder, show_step
from survey_mgr._shared.saved_files import SavedFile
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
from survey_mgr.reminders.sweeping import Sweep, sweep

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
