"""Send a sweep's mails. No transaction is open while the mail server is spoken to."""

from collections import deque
from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace

from db.queries.derived_rows import Progress
from db.queries.fleet_lists import Selection
from db.reminders.reminder_log import ReminderDay
from forms.notices.calendars import calendar_bytes
from forms.notices.mail import Party, compose
from forms.notices.reminders import Letter, reminder_letter
from scheduling.common.errors import InvalidInput, RegisterError
from scheduling.common.i18n import _, language
from survey_mgr import entry
from survey_mgr._shared.office_signature import office_line
from survey_mgr.calendars import load_calendar
from survey_mgr.feeds.links import give_links, public_link
from survey_mgr.register import Register
from survey_mgr.reminders import digest, outbox
from survey_mgr.reminders.mails import Mail, owner_mail
from survey_mgr.reminders.smtp import MailConnection, MailServer, NotDelivered, ServerDown
from survey_mgr.settings import get_settings

# After this many unanswered mails in a row, the server counts as down.
_MOST_SILENCES = 3


class MailDelivery:
    def __init__(self, register: Register, reminder_day: ReminderDay, server: MailServer) -> None:
        self._register, self._reminder_day = register, reminder_day
        self._settings = get_settings(register)
        self._mail_connection = MailConnection(server)
        name = server.sender.name or self._settings.office_name or ""
        self._sender = server.sender._replace(name=name)
        self._waiting: deque[Mail] = deque()
        self._tried: list[Mail] = []
        self._problems: list[str] = []
        self._silences = 0

    def deliver(
        self, mails: Iterable[Mail], progress: Progress | None
    ) -> tuple[list[Mail], list[str]]:
        """Send the mails. Return each, sent or not, and what went wrong."""
        self._waiting.extend(mails)
        try:
            with closing(self._mail_connection):
                while self._waiting:
                    self._try_next()
                    if progress:
                        progress(len(self._tried), len(self._tried) + len(self._waiting))
        except ServerDown as error:
            self._problems.append(
                _(
                    "The mail server {host} takes no mail: {detail}. Check it and its settings; "
                    "the next sweep sends what is waiting.",
                    host=self._mail_connection.server.host,
                    detail=error,
                )
            )
        except RegisterError as error:
            if not any(mail.sent for mail in self._tried):
                raise
            self._problems.append(str(error))
        return [*self._tried, *self._waiting], self._problems

    def _try_next(self) -> None:
        mail = self._waiting[0]
        try:
            if mail.owner_id:
                self._remind(mail.owner_id)
            else:
                self._send_digest(mail)
        except NotDelivered as error:
            self._tried.append(self._waiting.popleft())
            self._problems.append(
                _("Mail to {address} was not sent: {detail}.", address=mail.address, detail=error)
            )
            self._silences = self._silences + 1 if error.unsure else 0
            if self._silences >= _MOST_SILENCES:
                raise ServerDown(str(error)) from None

    def _remind(self, owner_id: str) -> None:
        register, reminder_day = self._register, self._reminder_day
        with register.writing("reminder.claim") as change:
            claim = outbox.claim(change, reminder_day, owner_id)
            give_links(change, [owner_id])
        if claim is None:
            self._waiting.popleft()
            return
        mail = self._waiting[0] = owner_mail(claim.owed, reminder_day, self._settings)
        try:
            self._mail_connection.send(mail.address, self._composed(claim))
        except (NotDelivered, ServerDown) as error:
            with register.writing("reminder.fail") as change:
                outbox.record_failure(change, claim, error)
            raise
        self._sent()
        with register.writing("reminder.record") as change:
            outbox.record_sent(change, reminder_day, claim)
        if claim.more:
            self._waiting.append(mail)

    def _send_digest(self, mail: Mail) -> None:
        with self._register.reading() as connection:
            id = digest.digest_id(connection, self._reminder_day, mail.address)
        letter, to = Letter(mail.subject, mail.text), Party("", mail.address)
        self._mail_connection.send(
            to.address, compose(letter, self._sender, to, id, self._register.now())
        )
        self._sent()
        with self._register.writing("digest.record") as change:
            digest.record_digest(change.connection, self._reminder_day, mail.address)

    def _sent(self) -> None:
        self._tried.append(replace(self._waiting.popleft(), sent=True))
        self._silences = 0

    def _composed(self, claim: outbox.Claim) -> bytes:
        owed, reminder_day = claim.owed, self._reminder_day
        try:
            to = Party(owed.name, entry.read_email(owed.email, "email") or "")
        except InvalidInput as error:
            raise NotDelivered(str(error).rstrip("."), bad_address=True) from None
        with language(owed.language or self._settings.owner_language):
            with self._register.reading() as connection:
                link = public_link(connection, owed.id)
                dates = load_calendar(connection, Selection(owner_id=owed.id), reminder_day.today)
            office = office_line(self._settings)
            letter = reminder_letter(owed.name, owed.reminders, reminder_day.day, office, link)
            now, calendar = self._register.now(), calendar_bytes(dates)
            return compose(letter, self._sender, to, claim.message_id, now, calendar)
