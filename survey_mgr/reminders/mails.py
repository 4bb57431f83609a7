"""A sweep's mails as values, and those that are waiting."""

from dataclasses import dataclass

from sqlalchemy import Connection

from db.reminders.reminder_log import WITH_EMAIL, Owed, ReminderDay
from forms.notices.reminders import reminder_letter
from scheduling.common.i18n import language
from scheduling.reminder_steps import Reminder
from survey_mgr._shared.office_signature import office_line
from survey_mgr._shared.stored_settings import Settings, load_settings
from survey_mgr.reminders import digest


@dataclass(frozen=True, slots=True, kw_only=True)
class Mail:
    """To an owner; or, with no `owner_id` and no reminders, the office's digest."""

    address: str
    owner: str | None = None
    owner_id: str | None = None
    subject: str
    text: str
    """Without the owner's link, so that it is safe to print."""
    reminders: tuple[Reminder, ...] = ()
    sent: bool = False


def waiting_mails(connection: Connection, reminder_day: ReminderDay) -> list[Mail]:
    """The nearest deadline first, in case the server takes only so many in a day."""
    settings = load_settings(connection)
    owed = sorted(reminder_day.owed(connection, WITH_EMAIL), key=lambda each: each.urgency)
    mails = [owner_mail(each, reminder_day, settings) for each in owed]
    if addresses := digest.awaiting_digest(connection, reminder_day):
        subject, text = digest.write_digest(connection, reminder_day)
        mails += [Mail(address=address, subject=subject, text=text) for address in addresses]
    return mails


def owner_mail(owed: Owed, reminder_day: ReminderDay, settings: Settings) -> Mail:
    with language(owed.language or settings.owner_language):
        subject, text = reminder_letter(
            owed.name, owed.reminders, reminder_day.day, office_line(settings), None
        )
    return Mail(
        address=owed.email or "",
        owner=owed.name,
        owner_id=owed.id,
        subject=subject,
        text=text,
        reminders=tuple(owed.reminders),
    )
