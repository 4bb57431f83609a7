"""Appointments: book, move, cancel and list them, and start a survey from one."""

from scheduling.appointments import Appointment, AppointmentState
from survey_mgr.appointments.loading import load_appointments as load_appointments

__all__ = ["Appointment", "AppointmentState"]
