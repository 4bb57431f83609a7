"""An owner's page: their vessels' standing and timeline, for a phone. It loads nothing else."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from forms.notices import preparation, wording
from scheduling.appointments import Appointment
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, current_language
from scheduling.model.terms import Standing, show_kinds, show_sort
from scheduling.timeline import Timeline
from scheduling.values import DueLine, Paper

_FOLDER = Path(__file__).parent


@dataclass(frozen=True, slots=True, kw_only=True)
class OwnedVessel:
    registration: str
    name: str | None
    standing: Standing
    lines: Sequence[DueLine]
    timeline: Timeline | None
    appointments: Sequence[Appointment]
    papers: Sequence[Paper] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class OwnerPage:
    owner: str
    day: date
    vessels: Sequence[OwnedVessel]
    findings: Mapping[str, str]
    """What each finding says, by its id."""
    office: str
    office_phone: str | None
    download: str
    """The calendar's URL, relative to the page."""
    subscription: str | None
    """The calendar's absolute URL, where it is known."""


def page_html(page: OwnerPage) -> str:
    return _render("page.html", page=page)


def notice_html(words: Sequence[str]) -> str:
    """A page that says only why there is nothing to show."""
    return _render("notice.html", words=words)


@cache
def content_security_policy() -> str:
    """Return a policy that allows only the page's own style sheet and embedded images."""
    digest = b64encode(sha256(_style().encode()).digest()).decode()
    return (
        f"default-src 'none'; style-src 'sha256-{digest}'; img-src data:; base-uri 'none'; "
        "form-action 'none'; frame-ancestors 'none'"
    )


def _render(template: str, **values: object) -> str:
    return _templates().get_template(template).render(language=current_language(), **values)


@cache
def _style() -> str:
    return (_FOLDER / "page.css").read_text(encoding="utf-8")


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(
        _=_,
        style=_style(),
        show_date=show_date,
        show_kinds=show_kinds,
        show_sort=show_sort,
        preparation=preparation,
        wording=wording,
    )
    return templates
