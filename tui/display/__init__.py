"""How records read, in a command's table and on a screen alike."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import survey_mgr as api
from survey_mgr import N_, _, show_date


@dataclass(frozen=True, slots=True)
class Column:
    message: str
    source: str | Callable[[Any], object]
    """A field's name, or a function of the row."""
    width: int | None = None
    """On a screen; columns with none share what is left."""

    @property
    def heading(self) -> str:
        return _(self.message)

    def value(self, row: Any) -> object:
        if callable(self.source):
            return self.source(row)
        return row[self.source] if isinstance(row, Mapping) else getattr(row, self.source)


@dataclass(frozen=True, slots=True)
class Event:
    """One line of a vessel's history."""

    day: Any
    what: str
    detail: str
    record: Any

    @property
    def voided(self) -> bool:
        return bool(getattr(self.record, "voided_on", None))


def cell_text(value: object) -> str:
    return " ".join(api.vessel_fields.show_value(value).split())


def joined(*parts: object) -> str:
    return " · ".join(filter(None, map(cell_text, parts)))


def marked_deadline(line: api.DueLine) -> str:
    return show_date(line.deadline) + ("*" if line.indicative else "")


def indicative_note() -> str:
    return _("* Indicative: it rests on a figure that was not read in the regulation.")


def _id(row: Any) -> str:
    return api.short_id(row.id)


def _lapsed(paper: api.Paper) -> str:
    return _("Voided paper") if paper.voided_on else _("Superseded")


ID = Column(N_("Id"), _id, 8)
REGISTRATION = Column(N_("Registration"), "registration", 13)
OBLIGATION_COLUMNS = (
    Column(N_("Kind"), "label", 15),
    Column(N_("Opens"), lambda line: show_date(line.opens), 10),
    Column(N_("Due"), lambda line: show_date(line.due), 10),
    Column(N_("Deadline"), marked_deadline, 11),
    Column(N_("State"), "state", 11),
)
PAPER_COLUMNS = (
    Column(N_("Paper"), lambda paper: api.show_sort(paper.sort)),
    Column(N_("Paper number"), "number"),
    Column(N_("Expires"), "expires", 10),
    Column(N_("State"), lambda paper: paper.state or _lapsed(paper), 11),
)
EVENT_COLUMNS = (
    Column(N_("Date"), lambda event: show_date(event.day), 10),
    Column(N_("Record"), "what", 24),
    Column(N_("Details"), "detail"),
)
FIGURE_COLUMNS = (
    Column(N_("Rule"), "title"),
    Column(N_("Basis"), "basis"),
    Column(N_("Clause"), "clause"),
    Column(N_("Value"), "value"),
)
OWNER_COLUMNS = (
    ID,
    Column(N_("Owner"), "name"),
    Column(N_("Phone"), "phone", 13),
    Column(N_("E-mail"), "email"),
    Column(N_("Vessels"), "vessels", 7),
)


def standing_words(vessel: api.Vessel) -> str:
    hidden_gaps = vessel.incomplete and vessel.standing is not api.Standing.UNKNOWN
    return joined(vessel.standing, _("records incomplete") if hidden_gaps else None)


def particulars(status: api.VesselStatus) -> Iterator[tuple[str, object]]:
    for name, field in api.vessel_fields.FIELDS.items():
        yield field.label, status.pack.title if name == "rules" else getattr(status.vessel, name)
    yield _("Former registrations"), ", ".join(status.former_registrations)


def events(status: api.VesselStatus) -> list[Event]:
    """Every record of the vessel, newest first."""
    return sorted(_events(status), key=lambda event: event.day or status.as_of.min, reverse=True)


def survey_outcome(receipt: api.surveys.SurveyReceipt) -> list[str]:
    """What a survey does to the vessel's dates, a line each."""

    def deadlines(lines: tuple[api.DueLine, ...]) -> dict[api.ObligationKind, str]:
        return {
            line.kind: marked_deadline(line) if line.due else line.state.label for line in lines
        }

    before, after, none = deadlines(receipt.before), deadlines(receipt.after), _("none due")
    lines = [
        f"{kind.label}: {before.get(kind, none)} → {after.get(kind, none)}"
        for kind in api.ObligationKind
        if before.get(kind) != after.get(kind)
    ]
    heading = _("Deadlines that move:") if lines else _("No deadline moves.")
    standing = _("Standing: {standing}", standing=receipt.standing.label)
    return [heading, *(f"  {line}" for line in lines), standing]


def explanation_steps(part: api.Explanation) -> list[str]:
    if not (part.clause and part.basis):
        return list(part.steps)
    basis = part.basis.label
    if part.basis is not api.Basis.TEXT:
        basis = _("{basis}, so indicative", basis=basis)
    return [*part.steps, _("Rule: {clause} ({basis}).", clause=part.clause, basis=basis)]


def certificate_words(certificate: api.Certificate) -> str:
    return _(
        "Certificate {number} is issued, to {day}.",
        number=certificate.number,
        day=show_date(certificate.expires),
    )


def _events(status: api.VesselStatus) -> Iterator[Event]:
    for s in status.surveys:
        what = _("Survey: {kind}", kind=s.kind.label)
        yield _event(s.completed, what, s, s.result, s.inspector, s.place, s.remarks)
    for c in status.certificates:
        what = _("Provisional certificate") if c.provisional else _("Certificate")
        yield _event(c.issued, what, c, _until(c.expires), c.number)
    for e in status.extensions:
        what = _("Extension: {kind}", kind=e.kind.label)
        yield _event(e.granted, what, e, _until(e.until), e.reference, e.granted_by, e.reason)
    for f in status.findings:
        life = _("closed on {day}", day=show_date(f.closed)) if f.closed else _until(f.fix_by)
        yield _event(f.raised, _("Finding"), f, f.severity, life, f.description)
    for damage in status.damages:
        what = _("Forbidden to operate") if damage.listed_in else _("Damage")
        yield _event(damage.day, what, damage, damage.description, damage.listed_in)
    for paper in status.papers:
        yield _event(None, api.show_sort(paper.sort), paper, _until(paper.expires), paper.number)
    for d in status.decisions:
        yield _event(d.day, d.kind.label, d, d.reason, d.reference, d.decided_by)


def _event(day: object, what: str, record: Any, *details: object) -> Event:
    reason = getattr(record, "void_reason", None)
    voided = _("VOIDED: {reason}", reason=reason) if reason else None
    return Event(day, what, joined(voided, *details), record)


def _until(day: Any) -> str | None:
    return _("to {day}", day=show_date(day)) if day else None
