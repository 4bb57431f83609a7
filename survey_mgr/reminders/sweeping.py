"""One sweep: find what is owed, mail it, and say what happened."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from db.queries.derived_rows import Progress
from db.reminders.reminder_log import ReminderDay
from db.reminders.sweep_lock import sweep_lock
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr._shared.lazy_modules import LOADING
from survey_mgr.entry import Day
from survey_mgr.register import Register
from survey_mgr.reminders.digest import mark_early_digests
from survey_mgr.reminders.mails import Mail, waiting_mails
from survey_mgr.reminders.reminder_day import load_reminder_day
from survey_mgr.reminders.smtp import URL_VARIABLE, MailServer, mail_server


@dataclass(frozen=True, slots=True, kw_only=True)
class Sweep:
    day: date
    mails: tuple[Mail, ...]
    problems: tuple[str, ...]
    """Why mail that was owed did not go. A later sweep sends it."""
    warnings: tuple[str, ...]

    @property
    def sent(self) -> int:
        return sum(mail.sent for mail in self.mails)

    @property
    def summary(self) -> str:
        if not self.mails:
            return _("No mail is due.")
        sent = ngettext("{n} mail was sent.", "{n} mails were sent.", self.sent)
        waiting = len(self.mails) - self.sent
        left = ngettext("{n} mail is waiting.", "{n} mails are waiting.", waiting)
        return " ".join(words for words, count in ((sent, self.sent), (left, waiting)) if count)


@entry.reads_flags
def sweep(
    register: Register,
    *,
    as_of: Day | None = None,
    dry_run: bool = False,
    progress: Progress | None = None,
) -> Sweep:
    """Mail each owner the latest step of each deadline, unless they have had it.

    The mail server is named in SURVEY_MGR_SMTP_URL.

    Args:
        register: The open register.
        as_of: Count the steps from this day, on today's facts. What is sent for a day still to come
            is sent again when it comes.
        dry_run: Give the mails, and send none.
        progress: Called with how many are done, and the total.

    Returns:
        Every mail, sent or not, with the problems and warnings.

    Raises:
        InvalidInput: `as_of` or the mail server's settings cannot be read.
        Refused: The register is a field file.
    """
    server = None if dry_run else mail_server()
    with register.reading() as connection:
        reminder_day = load_reminder_day(register, connection, as_of)
        mails = waiting_mails(connection, reminder_day)
        ownerless = reminder_day.ownerless(connection)
    if server:
        mark_early_digests(register, reminder_day.today)
    problems: list[str] = []
    if mails and server:
        mails, problems = _send(register, reminder_day, server, mails, progress)
    elif mails and not dry_run:
        problems = [_("No mail server is set. Name one in {variable}.", variable=URL_VARIABLE)]
    return Sweep(
        day=reminder_day.day,
        mails=tuple(mails),
        problems=tuple(problems),
        warnings=(*_other_day(reminder_day, mails), *ownerless_warning(ownerless)),
    )


def ownerless_warning(count: int) -> Iterator[str]:
    if count:
        yield ngettext(
            "{n} vessel needs a reminder but has no owner on record.",
            "{n} vessels need a reminder but have no owner on record.",
            count,
        )


def _send(
    register: Register,
    reminder_day: ReminderDay,
    server: MailServer,
    mails: list[Mail],
    progress: Progress | None,
) -> tuple[list[Mail], list[str]]:
    # Most sweeps have nothing to send, and need not load the calendar library.
    with LOADING:
        from survey_mgr.reminders.delivery import MailDelivery

    with sweep_lock(register.database) as alone:
        if not alone:
            return mails, [_("Another sweep is still sending. Leave the mail to it.")]
        # Another sweep may have sent them while this one waited.
        with register.reading() as connection:
            mails = waiting_mails(connection, reminder_day)
        return MailDelivery(register, reminder_day, server).deliver(mails, progress)


def _other_day(reminder_day: ReminderDay, mails: list[Mail]) -> Iterator[str]:
    if reminder_day.ahead and any(mail.sent for mail in mails):
        yield Advice.of(
            _(
                "{day} is still to come. These mails went out early, and the usual reminders will"
                " go as well.",
                day=show_date(reminder_day.day),
            ),
            Remedy.PREVIEW_REMINDERS,
        )
