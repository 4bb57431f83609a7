"""The mail server: where the environment says it is, and handing it one mail after another."""

import os
import re
import smtplib
import ssl
from base64 import b64encode
from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import unquote, urlsplit

from forms.notices.mail import Party
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from survey_mgr import entry

URL_VARIABLE, SENDER_VARIABLE = "SURVEY_MGR_SMTP_URL", "SURVEY_MGR_MAIL_FROM"
TIMEOUT_SECONDS = 60.0
_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}
_NAMED = re.compile(r"(.*)<(\S+)>")
_LONGEST_ANSWER = 200


class ServerDown(Exception):
    """No mail can go for now."""


class NotDelivered(Exception):
    """This mail did not go, though the next may."""

    def __init__(self, answer: str, *, bad_address: bool = False, unsure: bool = False) -> None:
        super().__init__(answer)
        self.bad_address = bad_address
        # The line went dead, so the server may have taken it after all.
        self.unsure = unsure


@dataclass(frozen=True, slots=True)
class MailServer:
    scheme: str
    host: str
    port: int
    user: str
    password: str = field(repr=False)
    sender: Party


def mail_server() -> MailServer | None:
    """Read the server's URL, if set. No error quotes it, since it may hold a password."""
    text = os.environ.get(URL_VARIABLE, "").strip()
    if not text:
        return None
    if parts := _url_parts(text):
        return MailServer(*parts, _sender())
    raise InvalidInput(
        _(
            "{variable} cannot be read. Write it as smtp+starttls://user:password@host:587, or "
            "with smtps:// or smtp://. In the user and password, write / as %2F, # as %23 and ? "
            "as %3F.",
            variable=URL_VARIABLE,
        )
    )


class MailConnection:
    """One connection, opened again when the server drops it."""

    def __init__(self, server: MailServer) -> None:
        self.server = server
        self._line: smtplib.SMTP | None = None

    def connect(self) -> smtplib.SMTP:
        try:
            return self._line or self._open()
        except OSError as error:
            self.close()
            raise ServerDown(self._words(error)) from None

    def close(self) -> None:
        line, self._line = self._line, None
        if line:
            with suppress(OSError):
                line.quit()
            line.close()

    def send(self, address: str, mail: bytes) -> None:
        line, addressed = self._begin(), False
        try:
            _expect_yes(*line.rcpt(address))
            addressed = True
            _expect_yes(*line.data(mail))
        except smtplib.SMTPResponseException as error:
            self._reset(line)
            bad_address = not addressed and error.smtp_code >= 500
            raise NotDelivered(self._words(error), bad_address=bad_address) from None
        except OSError as error:
            self.close()
            raise NotDelivered(self._words(error), unsure=True) from None

    def _begin(self) -> smtplib.SMTP:
        """Start a mail, reconnecting once: servers drop idle or much-used connections."""
        while True:
            fresh, line = self._line is None, self.connect()
            try:
                _expect_yes(*line.mail(self.server.sender.address))
            except OSError as error:
                self.close()
                if fresh:
                    raise ServerDown(self._words(error)) from None
            else:
                return line

    def _reset(self, line: smtplib.SMTP) -> None:
        try:
            line.rset()
        except OSError:
            self.close()

    def _open(self) -> smtplib.SMTP:
        server = self.server
        # Give our host name, or smtplib looks it up and waits long where there is no DNS.
        where = server.host, server.port, server.sender.domain
        if server.scheme == "smtps":
            verified = ssl.create_default_context()
            self._line = smtplib.SMTP_SSL(*where, timeout=TIMEOUT_SECONDS, context=verified)
        else:
            self._line = smtplib.SMTP(*where, timeout=TIMEOUT_SECONDS)
        if server.scheme == "smtp+starttls":
            self._line.starttls(context=ssl.create_default_context())
        self._line.ehlo_or_helo_if_needed()
        if server.user:
            _log_in(self._line, server.user, server.password)
        return self._line

    def _words(self, error: OSError) -> str:
        if isinstance(error, smtplib.SMTPResponseException):
            answer = error.smtp_error
            text = answer.decode(errors="replace") if isinstance(answer, bytes) else answer
            words = f"{error.smtp_code} {text}"
        else:
            words = error.strerror or str(error)
        if self.server.password:
            words = words.replace(self.server.password, "***")
        return one_line(words)[:_LONGEST_ANSWER].rstrip(".")


def _expect_yes(code: int, answer: bytes) -> None:
    if not 200 <= code < 300:
        raise smtplib.SMTPResponseException(code, answer)


def _log_in(line: smtplib.SMTP, user: str, password: str) -> None:
    if (user + password).isascii():
        line.login(user, password)
        return
    # smtplib's own login takes ASCII alone.
    token = b64encode(f"\0{user}\0{password}".encode(errors="replace")).decode()
    _expect_yes(*line.docmd("AUTH", f"PLAIN {token}"))


def _url_parts(text: str) -> tuple[str, str, int, str, str] | None:
    try:
        url = urlsplit(text)
        host, port = (url.hostname or "").encode("idna").decode(), url.port
    except ValueError:
        return None
    if url.scheme not in _PORTS or not host or url.path.strip("/") or url.query or url.fragment:
        return None
    user, password = unquote(url.username or ""), unquote(url.password or "")
    return url.scheme, host, port or _PORTS[url.scheme], user, password


def _sender() -> Party:
    text = one_line(os.environ.get(SENDER_VARIABLE, ""))
    if not text:
        message = _("Set {variable} to the address that mail comes from.", variable=SENDER_VARIABLE)
        raise InvalidInput(message)
    name, address = match.groups() if (match := _NAMED.fullmatch(text)) else ("", text)
    return Party(name.strip(' "'), entry.read_email(address, SENDER_VARIABLE) or "")
