"""Start the survey that an appointment is for."""

from forms.inspections.inspection import Inspection
from survey_mgr import inspections
from survey_mgr.appointments.booking import find_open
from survey_mgr.register import Register


def start_appointment(register: Register, appointment_id: str) -> Inspection:
    """A draft of what is left of it, with its inspector and place. Signing it marks it done."""
    with register.reading() as connection:
        _row, booked = find_open(connection, register.day(connection), appointment_id)
    return inspections.start_inspection(
        register,
        booked.registration,
        booked.remaining,
        inspector=booked.inspector,
        place=booked.place,
    )
