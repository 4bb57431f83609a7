"""Start the survey that an appointment is for."""

from forms.inspections.inspection import Inspection
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from survey_mgr import entry, inspections
from survey_mgr.appointments.booking import find_open
from survey_mgr.register import Register


def start_appointment(register: Register, appointment_id: str) -> Inspection:
    """A draft of what is left of it, with its inspector and place. Signing it marks it done."""
    with register.reading() as connection:
        _row, booked = find_open(connection, register.day(connection), appointment_id)
    try:
        entry.read_visit(booked.remaining)
    except InvalidInput as error:
        # Earlier releases booked kinds that cannot be done together.
        remedy = _("Move the appointment, giving that kind, and then start it.")
        raise InvalidInput(f"{error} {remedy}", error.field) from None
    return inspections.start_inspection(
        register,
        booked.registration,
        booked.remaining,
        inspector=booked.inspector,
        place=booked.place,
    )
