"""Obligations and appointments as iCalendar.

icalendar writes each value and folds each line. The lines are strung together here, and repeated
ones kept, because building its Event objects takes minutes over a province's fleet.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import Any, NamedTuple
from uuid import NAMESPACE_OID, uuid5

from icalendar import vDate, vDatetime, vDuration, vText
from icalendar.parser import Contentline

from forms.notices.preparation import what_is_owed, what_to_prepare
from forms.notices.wording import indicative_note, vessel_title, window_words
from scheduling.appointments import Appointment, AppointmentState
from scheduling.common.i18n import _
from scheduling.model.terms import ObligationKind, show_kinds
from scheduling.values import DueLine

# An all-day event starts at midnight, so its alarms are moved into the day.
_ALARM_HOUR = 8
_REFRESH = "PT6H"


class Edition(NamedTuple):
    """The revision number of one vessel's dates, and when they last changed."""

    sequence: int
    changed: datetime


@dataclass(frozen=True, slots=True, kw_only=True)
class CalendarContents:
    title: str
    register_id: str
    lines: Sequence[DueLine]
    appointments: Sequence[Appointment]
    editions: Mapping[str, Edition]
    """The revision of each vessel's dates, by vessel id."""
    first_sequence: int
    """What every event's SEQUENCE counts from."""
    findings: Mapping[str, str]
    """What each finding says, by its id."""
    alarm_days: Sequence[int]
    office: str
    for_staff: bool = False
    """Adds the owner's name and phone, and the office's notes."""
    paper_editions: Mapping[str, Edition] = field(default_factory=dict)
    """The revision of each vessel's papers, which leave its other events as they were."""


class _Event(NamedTuple):
    identity: str
    day: date
    summary: str
    description: str
    edition: Edition
    alarm_days: Sequence[int]
    place: str | None = None
    cancelled: bool = False


def calendar_bytes(contents: CalendarContents) -> bytes:
    return b"".join(calendar_parts(contents))


def calendar_parts(contents: CalendarContents) -> Iterator[bytes]:
    """Yield the file in pieces. The same contents always give the same bytes."""
    yield _lines(
        "BEGIN:VCALENDAR",
        "VERSION:2.0",
        "PRODID:-//survey-mgr//Survey calendar//EN",
        "CALSCALE:GREGORIAN",
        "METHOD:PUBLISH",
        f"NAME:{_text(contents.title)}",
        f"X-WR-CALNAME:{_text(contents.title)}",
        f"REFRESH-INTERVAL;VALUE=DURATION:{_REFRESH}",
        f"X-PUBLISHED-TTL:{_REFRESH}",
    )
    for line in contents.lines:
        yield b"".join(_written(event, contents) for event in _dates(line, contents))
    for appointment in contents.appointments:
        yield _written(_visit(appointment, contents), contents)
    yield _lines("END:VCALENDAR")


def _dates(line: DueLine, contents: CalendarContents) -> Iterator[_Event]:
    if not (line.opens and line.due and line.deadline):
        return
    finding = line.record_id if line.kind is ObligationKind.FINDING else None
    description = _paragraphs(
        contents.findings.get(finding or ""),
        window_words(line.opens, line.due, line.deadline),
        indicative_note() if line.indicative else None,
        what_to_prepare(line.kind),
        _owner(line, contents),
        contents.office,
    )
    days = [("due", line.due, _("due"), contents.alarm_days)]
    if line.opens != line.due:
        days.insert(0, ("opens", line.opens, _("window opens"), (0,)))
    if line.deadline != line.due:
        days.append(("deadline", line.deadline, _("last day of grace"), contents.alarm_days))
    subject = f"{vessel_title(line.registration, line.name)}: {what_is_owed(line.kind, line.sort)}"
    which = f"paper/{line.sort.casefold()}" if line.sort else finding or line.kind.value
    edition = (contents.paper_editions if line.sort else contents.editions)[line.vessel_id]
    for role, day, words, alarm_days in days:
        identity = f"{line.vessel_id}/{which}/{role}"
        yield _Event(identity, day, f"{subject} – {words}", description, edition, alarm_days)


def _visit(visit: Appointment, contents: CalendarContents) -> _Event:
    cancelled = visit.state is AppointmentState.CANCELLED
    what = _("Survey appointment: {kinds}", kinds=show_kinds(visit.kinds))
    summary = f"{vessel_title(visit.registration, visit.name)}: {what}"
    owed = [kind for kind in ObligationKind if kind.value in visit.kinds]
    description = _paragraphs(
        f"{_('Inspector')}: {visit.inspector}",
        *map(what_to_prepare, owed),
        _owner(visit, contents),
        visit.note if contents.for_staff else None,
        contents.office,
    )
    return _Event(
        visit.id,
        visit.day,
        f"{summary} – {visit.state.label}" if cancelled else summary,
        description,
        contents.editions[visit.vessel_id]._replace(sequence=visit.revision),
        () if cancelled else (1,),
        visit.place,
        cancelled,
    )


def _owner(of: DueLine | Appointment, contents: CalendarContents) -> str | None:
    known = ", ".join(filter(None, (of.owner, of.owner_phone)))
    return f"{_('Owner')}: {known}" if known and contents.for_staff else None


def _paragraphs(*parts: str | None) -> str:
    return "\n".join(filter(None, parts))


def _written(event: _Event, contents: CalendarContents) -> bytes:
    summary = _text(event.summary)
    lines = [
        "BEGIN:VEVENT",
        f"UID:{uuid5(NAMESPACE_OID, f'{contents.register_id}/{event.identity}')}",
        f"DTSTAMP:{_moment(event.edition.changed)}",
        f"SEQUENCE:{contents.first_sequence + event.edition.sequence}",
        f"DTSTART;VALUE=DATE:{_day(event.day)}",
        # DTEND is exclusive, so it is the day after the last.
        f"DTEND;VALUE=DATE:{_day(event.day + timedelta(1))}",
        f"SUMMARY:{summary}",
        f"DESCRIPTION:{_text(event.description)}",
        f"STATUS:{'CANCELLED' if event.cancelled else 'CONFIRMED'}",
        "TRANSP:TRANSPARENT",
    ]
    if event.place:
        lines.append(f"LOCATION:{_text(event.place)}")
    for days in event.alarm_days:
        alarm = ("ACTION:DISPLAY", f"DESCRIPTION:{summary}", f"TRIGGER:{_trigger(days)}")
        lines += ["BEGIN:VALARM", *alarm, "END:VALARM"]
    return _lines(*lines, "END:VEVENT")


def _lines(*lines: str) -> bytes:
    return b"".join(map(_folded, lines))


@lru_cache(maxsize=4096)
def _folded(line: str) -> bytes:
    return bytes(Contentline(line).to_ical()) + b"\r\n"  # type: ignore[no-untyped-call]


def _value(typed: Any) -> str:
    return str(typed.to_ical().decode())


def _text(text: str) -> str:
    # vText would take a typed backslash and N for a line break.
    return "\\\\".join(_value(vText(part)) for part in text.split("\\"))


@lru_cache(maxsize=4096)
def _day(day: date) -> str:
    return _value(vDate(day))


@lru_cache(maxsize=64)
def _moment(moment: datetime) -> str:
    return _value(vDatetime(moment))


@lru_cache(maxsize=64)
def _trigger(days_before: int) -> str:
    return _value(vDuration(timedelta(days=-days_before, hours=_ALARM_HOUR)))
