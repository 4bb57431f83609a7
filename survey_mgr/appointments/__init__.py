"""Appointments: book, move, cancel and list them, and start a survey from one."""

from scheduling.appointments import Appointment, AppointmentState
from survey_mgr.appointments.booking import (
    book_appointment,
    cancel_appointment,
    list_appointments,
    move_appointment,
    new_row as new_row,
    read_day_ahead as read_day_ahead,
)
from survey_mgr.appointments.checking import Checker as Checker
from survey_mgr.appointments.courses import Prospect as Prospect, load_prospects as load_prospects
from survey_mgr.appointments.diary import Diary as Diary, Inspector, list_inspectors, set_capacity
from survey_mgr.appointments.loading import (
    inspector_key as inspector_key,
    load_appointments as load_appointments,
)
from survey_mgr.appointments.starting import start_appointment
from survey_mgr.appointments.workdays import (
    estimate_warnings as estimate_warnings,
    working_days as working_days,
)

__all__ = [
    "Appointment",
    "AppointmentState",
    "Inspector",
    "book_appointment",
    "cancel_appointment",
    "list_appointments",
    "list_inspectors",
    "move_appointment",
    "set_capacity",
    "start_appointment",
]
