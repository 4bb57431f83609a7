"""Appointments: book, move, cancel and list them, and start a survey from one."""

from scheduling.appointments import Appointment, AppointmentState
from survey_mgr.appointments.booking import (
    book_appointment,
    cancel_appointment,
    list_appointments,
    move_appointment,
)
from survey_mgr.appointments.diary import Inspector, list_inspectors, set_capacity
from survey_mgr.appointments.starting import start_appointment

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
