"""A letter as the bytes of an e-mail."""

from datetime import datetime
from email.header import Header
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import quote
from typing import NamedTuple

from forms.notices.reminders import Letter
from scheduling.common.i18n import current_language
from scheduling.common.text import one_line

# The policy's own folding gains and loses spaces between Vietnamese words, so Header does it.
_POLICY = SMTP.clone(cte_type="7bit", refold_source="none")


class Party(NamedTuple):
    name: str
    address: str

    @property
    def domain(self) -> str:
        return self.address.rpartition("@")[2]


def compose(
    letter: Letter,
    sender: Party,
    recipient: Party,
    message_id: str,
    now: datetime,
    calendar: bytes | None = None,
) -> bytes:
    mail = EmailMessage(_POLICY)
    mail.set_raw("From", _address(sender))
    mail.set_raw("To", _address(recipient))
    mail.set_raw("Subject", _encoded(letter.subject))
    mail["Date"] = now
    mail.set_raw("Message-ID", f"<{message_id}@{sender.domain}>")
    mail["Auto-Submitted"] = "auto-generated"
    mail.set_content(letter.text)
    mail["Content-Language"] = current_language()
    if calendar:
        parameters = {"method": "PUBLISH", "charset": "utf-8"}
        mail.add_attachment(calendar, "text", "calendar", filename="surveys.ics", params=parameters)
    return mail.as_bytes()


def _address(party: Party) -> str:
    if not party.name:
        return party.address
    name = f'"{quote(party.name)}"' if _is_plain(party.name) else _encoded(party.name)
    return f"{name} <{party.address}>"


def _encoded(text: str) -> str:
    charset = "us-ascii" if _is_plain(text) else "utf-8"
    return Header(one_line(text), charset, header_name="Subject").encode()


def _is_plain(text: str) -> bool:
    # A typed =? would be read as the start of an encoded word, which could hold a line break.
    return text.isascii() and text.isprintable() and "=?" not in text
