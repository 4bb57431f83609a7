"""Start the survey that an appointment is for."""

from forms.inspections.inspection import Inspection
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from survey_mgr import entry, inspections
from survey_mgr.appointments.booking import find_open
from survey_mgr.register import Register


def start_appointment(register: Register, appointment_id: str) -> Inspection:
    """Start a draft of an appointment's remaining kinds. Signing it marks the appointment done.

    Args:
        register: The open register.
        appointment_id: The appointment's id, whole or short.

    Returns:
        The draft, with the appointment's inspector and place.

    Raises:
        InvalidInput: Its kinds do not go together, or have no checklist items.
        NotFound: No appointment has that id.
        Refused: It is done or cancelled, or the vessel already has an unfinished survey.
    """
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
