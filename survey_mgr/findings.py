"""Findings: raised, postponed with a reason, and closed when the repair has been seen."""

from collections.abc import Iterable
from datetime import date

from db.journal.change import Change
from db.queries.lookup import find_record, find_vessel, find_vessel_ids
from db.queries.values import load_findings
from db.tables.records import findings, postponements
from forms.inspections.answers import USUAL_SEVERITY
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.common.text import is_number, search_text
from scheduling.model.advice import Remedy
from scheduling.model.terms import Severity
from scheduling.values import Finding
from survey_mgr import entry
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["close_finding", "list_findings", "postpone_finding", "raise_finding"]

# A date to fix by that is more than a whole survey cycle away has a mistyped year.
_LONGEST_MONTHS = 60


def raise_finding(
    register: Register,
    registration: str,
    description: str,
    *,
    fix_by: Day | None = None,
    severity: str | None = None,
    clause: str | None = None,
    on: Day | None = None,
    by: str | None = None,
) -> Finding:
    """Raise a finding on a vessel, outside any checklist.

    Args:
        register: The open register.
        registration: The vessel's registration, present or former.
        description: What must be repaired.
        fix_by: The day to fix it by. Without one, the finding is open but never falls due.
        severity: minor, major or critical; major by default.
        clause: The clause of the rules that is not met.
        on: The day on which it was raised; today by default.
        by: Who raised it; the register's actor by default.

    Returns:
        The new finding.

    Raises:
        NotFound: No vessel has that registration.
        InvalidInput: A value cannot be read, the description is blank, `on` is in the future, or
            `fix_by` is before `on` or more than five years after it.
    """
    with register.writing("finding.raise") as change:
        day = entry.read_past_date(on, "on", change.today)
        id = change.insert(
            findings,
            vessel_id=find_vessel(change.connection, registration).id,
            description=entry.required(entry.read_note(description, "description"), "description"),
            severity=entry.read_term(Severity, severity, "severity") or USUAL_SEVERITY,
            clause=entry.read_text(clause, "clause"),
            raised=day,
            raised_by=entry.read_text(by, "by") or change.actor,
            fix_by=read_fix_by(fix_by, day),
        )
        return _as_it_is(change, id)


@entry.reads_flags
def list_findings(
    register: Register,
    *,
    vessels: str | Iterable[str] = (),
    closed: bool = False,
    search: str | None = None,
) -> list[Finding]:
    """List the open findings, and the closed ones too if asked.

    Args:
        register: The open register.
        vessels: One registration or several; the whole fleet by default.
        closed: Include the closed findings.
        search: A part of the registration or the description, with or without accents.

    Returns:
        The open findings, earliest date to fix by first; then the closed ones, latest first.

    Raises:
        NotFound: No vessel has one of the registrations.
        InvalidInput: `closed` or `search` cannot be read.
    """
    typed = entry.read_text(search, "search") or ""
    wanted = search_text(typed)
    with register.reading() as connection:
        ids = find_vessel_ids(connection, [vessels] if isinstance(vessels, str) else vessels)
        found = load_findings(
            connection,
            *([findings.c.vessel_id.in_(ids)] if ids else []),
            *([] if closed else [findings.c.closed.is_(None)]),
        )
    return sorted(
        (
            f
            for f in found
            if wanted in search_text(f"{f.registration} {f.description}")
            or is_number(typed, f.registration)
        ),
        key=lambda f: (1, -f.closed.toordinal()) if f.closed else (0, f.fix_by or date.max),
    )


def postpone_finding(
    register: Register,
    finding_id: str,
    *,
    until: Day,
    reason: str,
    on: Day | None = None,
    by: str | None = None,
) -> Finding:
    """Give a finding a later date to fix by. The earlier dates stay on record.

    Args:
        register: The open register.
        finding_id: The finding's whole or short id.
        until: The new date to fix by.
        reason: Why it is postponed.
        on: The day on which it was postponed; today by default.
        by: Who postponed it; the register's actor by default.

    Returns:
        The finding, with its new date and its postponements.

    Raises:
        NotFound: The id matches no finding, or more than one.
        InvalidInput: The reason is blank; `on` is in the future, or before the finding was raised
            or last postponed; or `until` is not after the present date to fix by, or not within the
            five years from `on`.
        Refused: The finding is closed.
    """
    with register.writing("finding.postpone") as change:
        row = find_record(change.connection, findings, finding_id, Remedy.LIST_FINDINGS)
        finding = _as_it_is(change, row.id)
        day = _day_of_next_step(finding, on, change.today)
        fix_by = entry.required(read_fix_by(until, day, "until"), "until")
        if finding.fix_by and fix_by <= finding.fix_by:
            remedy = _("give a day after {day}.", day=show_date(finding.fix_by))
            raise entry.refusal("until", fix_by, remedy)
        change.insert(
            postponements,
            vessel_id=row.vessel_id,
            finding_id=row.id,
            day=day,
            fix_by=fix_by,
            postponed_by=entry.read_text(by, "by") or change.actor,
            reason=entry.required(entry.read_note(reason, "reason"), "reason"),
        )
        return _as_it_is(change, row.id)


def close_finding(
    register: Register, finding_id: str, *, note: str, on: Day | None = None, by: str | None = None
) -> Finding:
    """Close a finding whose repair has been seen.

    Args:
        register: The open register.
        finding_id: The finding's whole or short id.
        note: What the inspector saw.
        on: The day on which it was seen; today by default.
        by: The inspector who saw the repair; the register's actor by default.

    Returns:
        The closed finding.

    Raises:
        NotFound: The id matches no finding, or more than one.
        InvalidInput: The note is blank; or `on` is in the future, or before the finding was raised
            or last postponed.
        Refused: The finding is already closed.
    """
    with register.writing("finding.close") as change:
        row = find_record(change.connection, findings, finding_id, Remedy.LIST_FINDINGS)
        change.update(
            findings,
            row,
            closed=_day_of_next_step(_as_it_is(change, row.id), on, change.today),
            closed_by=entry.read_text(by, "by") or change.actor,
            closing_note=entry.required(entry.read_note(note, "note"), "note"),
        )
        return _as_it_is(change, row.id)


def read_fix_by(value: object, day: date, field: str = "fix_by") -> date | None:
    """Read a date to fix by, which must be within five years from `day`, the day it is set."""
    fix_by, latest = entry.read_date(value, field), add_months(day, _LONGEST_MONTHS)
    if fix_by and not day <= fix_by <= latest:
        remedy = _(
            "give a day from {first} to {last}.", first=show_date(day), last=show_date(latest)
        )
        raise entry.refusal(field, fix_by, remedy)
    return fix_by


def _day_of_next_step(finding: Finding, on: Day | None, today: date) -> date:
    if finding.closed:
        raise Refused(
            _(
                "That finding was closed on {day}, by {who}. Raise a new one if it is needed.",
                day=show_date(finding.closed),
                who=finding.closed_by,
            )
        )
    day = entry.read_past_date(on, "on", today)
    latest = max([finding.raised, *(each.day for each in finding.postponements)])
    if day < latest:
        raise entry.refusal("on", day, _("give a day from {day} on.", day=show_date(latest)))
    return day


def _as_it_is(change: Change, id: str) -> Finding:
    return load_findings(change.connection, findings.c.id == id)[0]
