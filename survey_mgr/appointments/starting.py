"""Start the survey that an appointment is for."""

from typing import TYPE_CHECKING

from survey_mgr.appointments.booking import find_open
from survey_mgr.register import Register

if TYPE_CHECKING:
    from survey_mgr.inspections import Inspection


def start_appointment(register: Register, appointment_id: str) -> "Inspection":
    """A draft of what is left of it, with its inspector and place. Signing it marks it done."""
    # Imported here, so that calendars and the planner do not wait for the checklists.
    from survey_mgr.inspections import start_inspection

    with register.reading() as connection:
        _row, booked = find_open(connection, register.day(connection), appointment_id)
    return start_inspection(
        register,
        booked.registration,
        booked.remaining,
        inspector=booked.inspector,
        place=booked.place,
    )
