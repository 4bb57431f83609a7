"""A letter as the bytes of an e-mail."""

from datetime import datetime
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from typing import NamedTuple

from forms.reminders import Letter
from scheduling.messages import current_language
from scheduling.text import one_line

_POLICY = SMTP.clone(cte_type="7bit")
# A header may not pass 998 characters, and a name is not always folded.
_LONGEST_NAME = 80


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
    mail["From"] = _address(sender)
    mail["To"] = _address(recipient)
    mail["Subject"] = _header_text(letter.subject)
    mail["Date"] = now
    mail["Message-ID"] = f"<{message_id}@{sender.domain}>"
    mail["Auto-Submitted"] = "auto-generated"
    mail.set_content(letter.text)
    mail["Content-Language"] = current_language()
    if calendar:
        parameters = {"method": "PUBLISH", "charset": "utf-8"}
        mail.add_attachment(calendar, "text", "calendar", filename="surveys.ics", params=parameters)
    return mail.as_bytes()


def _address(party: Party) -> Address:
    user, _at, domain = party.address.rpartition("@")
    return Address(_header_text(party.name)[:_LONGEST_NAME], _header_text(user), domain)


def _header_text(text: str) -> str:
    # =? starts an encoded word, which would be decoded and could hold a line break.
    return one_line(text).replace("=?", "= ?")
