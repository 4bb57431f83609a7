"""A real SMTP server on this computer, and what the tests of reminders share."""

import asyncio
import socket
from contextlib import contextmanager
from datetime import timedelta
from email import message_from_bytes, policy

from aiosmtpd.controller import Controller

import survey_mgr as api


class Mailbox:
    def __init__(self, **options):
        self.mails = []
        self.refusing = {}
        self.at_data = None
        """Called in a thread, once a mail is in and before the answer. It may give another."""
        self._options, self._controller = options, None
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]

    def start(self):
        self._controller = Controller(
            self, "127.0.0.1", self.port, server_hostname="localhost", **self._options
        )
        self._controller.start()

    def stop(self):
        if self._controller:
            self._controller.stop()
        self._controller = None

    def take(self):
        mails, self.mails = self.mails, []
        return mails

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refusing:
            return self.refusing[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        mail = message_from_bytes(envelope.content, policy=policy.default)
        mail.recipients, mail.line = envelope.rcpt_tos, server
        self.mails.append(mail)
        answer = self.at_data and await asyncio.to_thread(self.at_data, mail)
        return answer or "250 OK"


@contextmanager
def mail_server(monkeypatch, address="smtp://127.0.0.1", **options):
    mailbox = Mailbox(**options)
    mailbox.start()
    monkeypatch.setenv("SURVEY_MGR_SMTP_URL", f"{address}:{mailbox.port}")
    monkeypatch.setenv("SURVEY_MGR_MAIL_FROM", "office@example.com")
    try:
        yield mailbox
    finally:
        mailbox.stop()


def text_of(mail):
    return mail.get_body(("plain",)).get_content()


def listed(register, number, days_left, who="an", **fields):
    """A vessel as a provincial list has it: an owner, and a certificate with so many days left."""
    registration = f"KH-{number}-TS"
    details = {"owner": who.title(), "owner_email": f"{who}@example.com"} | fields
    expiry = register.today() + timedelta(days_left)
    api.fleet.add_vessel(register, registration, certificate_expiry=expiry, **details)
    return registration


def by_phone(register, number, days_left, who="ba", **fields):
    phone = f"000{sum(map(ord, who)):07}"
    return listed(register, number, days_left, who, owner_email=None, owner_phone=phone, **fields)


def classed(register, registration="KH-1-TS", **fields):
    """Annual due 2027-03-31, with grace to 06-30; docking 2027-01-15; special 2029-03-31."""
    details = {"owner": "An", "owner_email": "an@example.com"} | fields
    api.fleet.add_vessel(register, registration, class_expiry="2029-03-31", **details)
    for kind, day in ("docking", "2024-07-15"), ("annual", "2026-03-20"):
        api.surveys.record_survey(register, registration, kind, on=day)
    return registration
