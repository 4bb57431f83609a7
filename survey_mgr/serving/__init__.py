"""`serve`: owners' links, scheduled sweeps and the daily backup, until it is stopped."""

import logging
import socket
from contextlib import suppress

import uvicorn

from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr.feeds.links import DEFAULT_HOST, DEFAULT_PORT, refuse_field_file
from survey_mgr.register import Register
from survey_mgr.reminders.smtp import URL_VARIABLE, mail_server
from survey_mgr.serving.scheduled_jobs import ScheduledJobs
from survey_mgr.serving.web import web_app

__all__ = ["serve"]

log = logging.getLogger(__name__)


def serve(
    register: Register,
    *,
    host: str | None = None,
    port: int | None = None,
    every: float | str | None = None,
) -> None:
    """Serve owners' links, send reminders and take the daily backup, until stopped.

    It ends at Ctrl+C or SIGTERM, after the mail that is being sent. It reports to the logger
    `survey_mgr.serving`.

    Args:
        register: The office's register.
        host: The address to listen on; 127.0.0.1 by default.
        port: The port to listen on; 8000 by default. 0 takes any that is free.
        every: The minutes between reminder sweeps, up to 1440; 30 by default.

    Raises:
        InvalidInput: An argument, or the mail server's setting in the environment, cannot be read.
        Refused: The register is a field file, or the host and port cannot be listened on.
    """
    host = entry.read_text(host, "host") or DEFAULT_HOST
    number = entry.read_whole(port, "port", 0, 65535)
    jobs = ScheduledJobs(register, entry.read_number(every, "every", 0.01, 1440) or 30)
    with register.reading() as connection:
        refuse_field_file(connection)
    if mail_server() is None:
        log.warning(_("No mail server is set. Name one in {variable}.", variable=URL_VARIABLE))
    config = uvicorn.Config(
        web_app(register, jobs.running),
        # Both the access log and the WebSocket handshake's would write down a link's secret.
        access_log=False,
        ws="none",
        log_config=None,
        log_level=logging.WARNING,
        server_header=False,
        timeout_graceful_shutdown=10,
    )
    with _listen(host, DEFAULT_PORT if number is None else number) as listener:
        name = f"[{host}]" if ":" in host else host
        address = f"http://{name}:{listener.getsockname()[1]}"
        log.info(_("Serving at {address}; Ctrl+C stops it.", address=address))
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError, ValueError) as error:
        raise Refused(
            Advice.of(
                _(
                    "Port {port} on {host} cannot be used: {detail}.",
                    host=host,
                    port=port,
                    detail=getattr(error, "strerror", error),
                ),
                Remedy.OTHER_ADDRESS,
            )
        ) from error
