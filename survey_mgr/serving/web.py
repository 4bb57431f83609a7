"""The web application behind owners' links. It only reads, and never logs an address."""

import logging
import re
import traceback
from collections.abc import Callable
from hashlib import sha256

from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import Lifespan

from forms.owner_page import content_security_policy, notice_html
from scheduling.common.errors import SurveyMgrError
from scheduling.common.i18n import LANGUAGES, N_, _, language
from survey_mgr.feeds.links import CALENDAR_PATH, PAGE_PATH
from survey_mgr.register import Register
from survey_mgr.serving.link_contents import owner_calendar, owner_page

log = logging.getLogger("survey_mgr.serving")

_NOT_FOUND = N_("This link is wrong or has ended. Ask the survey office for a new one.")
_UNAVAILABLE = N_("The page cannot be shown just now. Try again later.")


def web_app(register: Register, lifespan: Lifespan[Starlette] | None = None) -> Starlette:
    def route(path: str, load: Callable[[Register, str], bytes | None], media_type: str) -> Route:
        def answer(request: Request) -> Response:
            secret = request.path_params["secret"]
            try:
                body = load(register, secret)
            except Exception as error:
                # Caught here, since the server's own log would not leave the secret out.
                known = isinstance(error, SurveyMgrError)
                log.error((str(error) if known else traceback.format_exc()).replace(secret, "…"))
                return _notice(_UNAVAILABLE, 503)
            return _notice(_NOT_FOUND, 404) if body is None else _found(request, body, media_type)

        return Route(path, answer)

    app = Starlette(
        routes=[
            route(PAGE_PATH, owner_page, "text/html"),
            route(CALENDAR_PATH, owner_calendar, "text/calendar"),
        ],
        exception_handlers={404: lambda _request, _error: _notice(_NOT_FOUND, 404)},
        lifespan=lifespan,
    )
    # A redirect would be built from the request's Host, and from http behind a TLS proxy.
    app.router.redirect_slashes = False
    return app


def _found(request: Request, body: bytes, media_type: str) -> Response:
    tag = f'"{sha256(body).hexdigest()[:32]}"'
    headers = _headers() | {"ETag": tag}
    held = re.findall(r'"[^"]*"|\*', ",".join(request.headers.getlist("If-None-Match")))
    if tag in held or "*" in held:
        return Response(status_code=304, headers=headers)
    return Response(body, headers=headers, media_type=media_type)


def _notice(message: str, status: int) -> Response:
    """Make an error page in every language, since the reader is not known."""
    words = []
    for code in reversed(LANGUAGES):
        with language(code):
            words.append(_(message))
    return Response(notice_html(words), status, _headers(), "text/html")


def _headers() -> dict[str, str]:
    return {
        "Cache-Control": "private, no-cache",
        "Content-Security-Policy": content_security_policy(),
        "Referrer-Policy": "no-referrer",
        "X-Content-Type-Options": "nosniff",
        "X-Robots-Tag": "noindex, nofollow",
    }
