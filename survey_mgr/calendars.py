"""Calendar files for a vessel, an owner, an inspector or the fleet."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from datetime import UTC, date, datetime

from sqlalchemy import Connection, select

from db.engine.bulk import rows_where_in
from db.queries.calendar_editions import load_editions
from db.queries.derived_rows import Progress
from db.queries.fleet_lists import FleetOnDay, Selection
from db.queries.meta import REGISTER_ID, RESTORES, get_meta
from db.queries.values import due_lines
from db.tables.records import decisions, findings, surveys
from forms.notices.calendars import CalendarContents, Edition, calendar_parts
from scheduling.appointments import Appointment
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _, ngettext
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import ObligationKind, Standing, State
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, replacing
from survey_mgr._shared.office_signature import office_line
from survey_mgr._shared.records.dossier import select_vessels
from survey_mgr._shared.saved_files import SavedFile
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr._shared.version import __version__
from survey_mgr.appointments.queries import load_appointments
from survey_mgr.entry import Day
from survey_mgr.owners import find_owner
from survey_mgr.register import Register

__all__ = ["SavedFile", "save_calendar"]

# A release may bring new rules, and so move dates with no change to the register.
_MAJOR, _MINOR, _PATCH = map(int, re.findall(r"\d+", __version__)[:3])
_RELEASE = _MAJOR * 10_000 + _MINOR * 100 + _PATCH
# A restore undoes changes that calendars have seen, so it raises SEQUENCE beyond any of them.
_RESTORE = 1000
_NEVER_CHANGED = datetime(2000, 1, 1, tzinfo=UTC)


@entry.reads_flags
def save_calendar(
    register: Register,
    file: StrPath,
    *,
    vessels: str | Iterable[str] = (),
    owner: str | None = None,
    owner_id: str | None = None,
    inspector: str | None = None,
    port: str | None = None,
    exact_port: str | None = None,
    as_of: Day | None = None,
    papers: bool = False,
    progress: Progress | None = None,
) -> SavedFile:
    """Write the dates and appointments of the vessels that meet every filter, as iCalendar.

    Args:
        register: The open register.
        file: The .ics file to write.
        vessels: Only these registrations.
        owner: A part of the owner's name.
        owner_id: One owner, by id or by the registration of one of their vessels.
        inspector: Only this person's appointments, and the vessels that they are still to visit.
        port: A part of the port's name; case and accents do not matter.
        exact_port: A port's whole name; accents matter, case does not.
        as_of: The day asked about; else today.
        papers: Add the latest paper of each sort.
        progress: Called with how many are done, and the total.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: A vessel or the owner is not in the register.
        FileError: The file cannot be written.
    """
    path = full_path(file)
    if path.suffix.lower() not in (".ics", ".ical"):
        message = _("{file} is not a calendar's name. End it in .ics.", file=path.name)
        raise InvalidInput(message, "file")
    inspector = entry.read_text(inspector, "inspector")
    with register.reading() as connection:
        selection = select_vessels(
            connection, vessels=vessels, owner=owner, port=port, exact_port=exact_port
        )
        if owner_id:
            selection = replace(selection, owner_id=find_owner(connection, owner_id).id)
        day = register.day(connection, as_of)
        contents = load_calendar(connection, selection, day, inspector, papers)
    # A file for one owner or their vessels may be handed to them.
    if inspector or not (selection.vessel_ids or selection.owner or owner_id):
        contents = replace(contents, for_staff=True)
    total = len(contents.lines) + len(contents.appointments) + 2
    with replacing(path) as draft, draft.open("wb") as written:
        for done, part in enumerate(calendar_parts(contents), 1):
            written.write(part)
            if progress and (done % 500 == 0 or done == total):
                progress(done, total)
    return SavedFile(path, tuple(_warnings(contents, selection)))


def load_calendar(
    connection: Connection,
    selection: Selection,
    day: date,
    inspector: str | None = None,
    papers: bool | None = None,
) -> CalendarContents:
    """Unless `papers` is given, the office's setting decides, as for what an owner is sent."""
    fleet, settings = FleetOnDay(connection, day, selection), load_settings(connection)
    papers = settings.remind_of_papers if papers is None else papers
    query = fleet.due(list(State), list(ObligationKind) if papers else (), "registration")
    lines = due_lines(connection.execute(query).all())
    visits = _appointments(fleet, selection, inspector)
    if inspector:
        to_visit = {
            visit.vessel_id for visit in visits if visit.remaining and not visit.cancelled_on
        }
        lines = [line for line in lines if line.vessel_id in to_visit]
    ids = {line.vessel_id for line in lines} | {visit.vessel_id for visit in visits}
    with_papers = {line.vessel_id for line in lines if line.sort}
    raised = [line.record_id for line in lines if line.kind is ObligationKind.FINDING]
    said = rows_where_in(
        connection, select(*findings.c["id", "description"]), findings.c.id, raised
    )
    return CalendarContents(
        title=" – ".join(filter(None, (_("Vessel surveys"), inspector or settings.office_name))),
        register_id=get_meta(connection, REGISTER_ID) or "",
        lines=lines,
        appointments=visits,
        editions=_editions(connection, ids, day),
        paper_editions=_editions(connection, with_papers, day, True) if with_papers else {},
        first_sequence=_RESTORE * int(get_meta(connection, RESTORES) or 0),
        findings={row.id: row.description for row in said},
        alarm_days=settings.reminder_days,
        office=office_line(settings),
    )


def _editions(
    connection: Connection, ids: set[str], day: date, of_papers: bool = False
) -> dict[str, Edition]:
    return {
        id: Edition(_RELEASE + count, datetime.fromisoformat(at) if at else _NEVER_CHANGED)
        for id, (count, at) in load_editions(connection, ids, day, of_papers).items()
    }


def _appointments(
    fleet: FleetOnDay, selection: Selection, inspector: str | None
) -> list[Appointment]:
    """Load appointments since last year, with cancelled ones so that calendars drop them."""
    shown = select(fleet.summary.c.vessel_id).where(fleet.selected)
    if selection.owner_id:
        # A removed vessel may be someone else's now.
        shown = shown.where(fleet.standing != Standing.REMOVED)
    visits = load_appointments(
        fleet.connection,
        fleet.day,
        vessel_ids=fleet.connection.scalars(shown).all(),
        inspector=inspector,
        first=date(fleet.day.year - 1, 1, 1),
        cancelled=True,
    )
    turns = _standing_changes(fleet.connection, {visit.vessel_id for visit in visits})
    return [replace(visit, revision=visit.revision + turns[visit.vessel_id]) for visit in visits]


def _standing_changes(connection: Connection, vessel_ids: set[str]) -> Counter[str]:
    """Count what may have made a vessel's appointments lapse or return, with no new revision."""
    d, s = decisions.c, surveys.c
    counts: Counter[str] = Counter()
    for row in rows_where_in(connection, select(d.vessel_id, d.voided_on), d.vessel_id, vessel_ids):
        counts[row.vessel_id] += 2 if row.voided_on else 1
    # Voiding a survey undoes the reinstatement that rested on it.
    voided = select(s.vessel_id).where(s.voided_on.is_not(None))
    counts.update(row[0] for row in rows_where_in(connection, voided, s.vessel_id, list(counts)))
    return counts


def _warnings(contents: CalendarContents, selection: Selection) -> Iterable[str]:
    unknown = sum(line.due is None for line in contents.lines)
    if unknown == len(contents.lines) and not contents.appointments:
        yield _("The calendar is empty: no known date or appointment matches.")
    if unknown:
        yield ngettext(
            "{n} obligation is left out, since its dates are unknown.",
            "{n} obligations are left out, since their dates are unknown.",
            unknown,
        )
    if selection.owner and len({line.owner_id for line in contents.lines}) > 1:
        yield Advice.of(_("More than one owner has that name."), Remedy.NAME_ONE_OWNER)
