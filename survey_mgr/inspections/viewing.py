"""Read surveys that have a checklist, and what an inspector should know before one."""

from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import date

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow
from db.queries.lookup import find_vessel, record_or_none
from db.queries.values import from_row
from db.tables.fleet import vessels
from db.tables.inspections import answers, checklist_copies, inspections, photos
from db.tables.records import surveys
from forms.checklists.snapshots import read_snapshot
from forms.inspections.answers import Given, work_out_answers
from forms.inspections.inspection import Inspection, Photo
from scheduling.counting.certificates import renews_certificate
from scheduling.model.inspection_terms import InspectionStatus
from scheduling.model.terms import PRESSING, ObligationKind, Standing, State, SurveyKind
from scheduling.values import DueLine, Finding, Survey, VesselStatus
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.fleet.viewing import load_status, load_vessel
from survey_mgr.inspections.drafts import (
    UNFINISHED,
    Draft,
    find_row,
    given_from_row,
    load_checklist,
    parse_checklist,
    row_or_none,
    seal_of,
)
from survey_mgr.inspections.edit_conflicts import check_whole
from survey_mgr.register import Register

_PHOTO_DETAILS = select(*(column for column in photos.c if column.name != "content"))


@dataclass(frozen=True, slots=True, kw_only=True)
class UnfinishedSurvey:
    id: str
    registration: str
    kinds: tuple[SurveyKind, ...]
    status: InspectionStatus
    started: date
    started_by: str
    inspector: str
    answered: int
    items: int
    suspension_reason: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Briefing:
    """What to know before going aboard."""

    status: VesselStatus
    proposed: tuple[SurveyKind, ...]
    """The kinds that are due; with none, the next to fall due."""
    last_survey: Survey | None
    last_notes: tuple[str, ...]
    """Its notes on single items, each after the item's title."""
    open_findings: tuple[Finding, ...]
    unfinished: tuple[UnfinishedSurvey, ...]

    @property
    def due(self) -> tuple[DueLine, ...]:
        """The surveys and the certificate that are overdue, in grace or in their window."""
        lines = (line for line in self.status.obligations if line.state in PRESSING)
        return tuple(line for line in lines if line.kind is not ObligationKind.FINDING)


def get_inspection(
    register: Register, survey: str, *, expected: Inspection | None = None
) -> Inspection:
    """Read a survey that has a checklist, whether it is a draft or signed.

    Args:
        register: The open register.
        survey: Its id, or the registration of a vessel with one unfinished survey.
        expected: The draft as it was shown, to learn whether it has changed since.

    Returns:
        The survey, with its checklist, answers and photos.

    Raises:
        NotFound: There is no such survey, or it was recorded without a checklist.
        EditConflict: An item, answer or photo of a draft is no longer as in `expected`.
    """
    with register.reading() as connection:
        row, today = find_row(connection, survey), register.day(connection)
        found = _loaded(connection, row, today)
        if expected and not found.locked:
            check_whole(connection, Draft.read(connection, row), expected, today)
        return found


def list_unfinished(register: Register, registration: str | None = None) -> list[UnfinishedSurvey]:
    """List the draft and suspended surveys.

    Args:
        register: The open register.
        registration: Only this vessel's.

    Returns:
        Each with its progress, the latest started first.

    Raises:
        NotFound: No vessel has that registration.
    """
    with register.reading() as connection:
        vessel_id = find_vessel(connection, registration).id if registration else None
        return _unfinished(connection, vessel_id, register.day(connection))


def get_briefing(register: Register, registration: str) -> Briefing:
    """Gather what an inspector should know before going aboard.

    Args:
        register: The open register.
        registration: The vessel's registration.

    Returns:
        The vessel's status, the kinds to propose, its last survey, open findings and drafts.

    Raises:
        NotFound: No vessel has that registration.
    """
    with register.reading() as connection:
        today = register.day(connection)
        status = load_status(connection, Dossier.find(connection, registration), today)
        last = next((survey for survey in status.surveys if not survey.voided_on), None)
        return Briefing(
            status=status,
            proposed=_proposed(status),
            last_survey=last,
            last_notes=_notes(connection, last) if last else (),
            open_findings=tuple(finding for finding in status.findings if not finding.closed),
            unfinished=tuple(_unfinished(connection, status.vessel.id, today)),
        )


def load_inspection(
    connection: Connection, id: str, today: date | None = None
) -> Inspection | None:
    """By a whole or short id; None for a survey that was recorded without a checklist.

    A draft's dates are as of `today`, or else of the day that it was started.
    """
    row = row_or_none(connection, id)
    return _loaded(connection, row, today or row.started) if row else None


def load_photo(connection: Connection, photo_id: str) -> bytes | None:
    row = record_or_none(connection, photos, photo_id)
    return bytes(row.content) if row else None


def draft_value(connection: Connection, draft: Draft, today: date) -> Inspection:
    row, dossier = draft.row, Dossier.of(connection, draft.vessel)
    vessel = load_vessel(connection, row.vessel_id, today)
    taken = _PHOTO_DETAILS.where(photos.c.inspection_id == row.id).order_by(photos.c.id)
    return Inspection(
        id=row.id,
        status=InspectionStatus(row.status),
        checklist=draft.checklist,
        answers=work_out_answers(draft.checklist, draft.given, today),
        photos=tuple(from_row(Photo, each) for each in connection.execute(taken)),
        vessel=vessel,
        pack_title=dossier.pack.title,
        next_due=dossier.lines(today, vessel.owner, vessel.owner_phone),
        started=row.started,
        inspector=row.inspector,
        place=row.place,
        suspended_on=row.suspended_on,
        suspension_reason=row.suspension_reason,
    )


def _loaded(connection: Connection, row: AnyRow, today: date) -> Inspection:
    if seal := seal_of(connection, row.id):
        return _signed(connection, seal)
    return draft_value(connection, Draft.read(connection, row), today)


def _signed(connection: Connection, seal: AnyRow) -> Inspection:
    checklist = load_checklist(connection, seal.checklist_id)
    signed = read_snapshot(Inspection, seal.snapshot, checklist=checklist)
    voiding = select(*surveys.c["voided_on", "voided_by", "void_reason"]).where(
        surveys.c.id == seal.id, surveys.c.voided_on.is_not(None)
    )
    if voided := connection.execute(voiding).first():
        return replace(signed, status=InspectionStatus.VOIDED, **voided._asdict())
    return signed


def _notes(connection: Connection, survey: Survey) -> tuple[str, ...]:
    seal = seal_of(connection, survey.visit_id or survey.id)
    if seal is None:
        return ()
    last = _signed(connection, seal)
    noted = (answer for answer in last.answers.values() if answer.note and not answer.finding)
    return tuple(f"{last.checklist.item(each.item_id).title}: {each.note}" for each in noted)


def _unfinished(
    connection: Connection, vessel_id: str | None, today: date
) -> list[UnfinishedSurvey]:
    wanted = [*UNFINISHED, *([inspections.c.vessel_id == vessel_id] if vessel_id else [])]
    given: dict[str, dict[str, Given]] = defaultdict(dict)
    for each in connection.execute(select(answers).join(inspections).where(*wanted)):
        given[each.inspection_id][each.item_id] = given_from_row(each)
    query = (
        select(inspections, vessels.c.registration, checklist_copies.c.snapshot)
        .join(vessels, vessels.c.id == inspections.c.vessel_id)
        .join(checklist_copies, checklist_copies.c.id == inspections.c.checklist_id)
    )
    found = []
    for row in connection.execute(query.where(*wanted).order_by(inspections.c.id.desc())):
        checklist = parse_checklist(row.snapshot)
        answered = work_out_answers(checklist, given[row.id], today).values()
        progress = {"answered": sum(bool(a.mark) for a in answered), "items": len(checklist.items)}
        found.append(from_row(UnfinishedSurvey, row, kinds=checklist.kinds, **progress))
    return found


def _proposed(status: VesselStatus) -> tuple[SurveyKind, ...]:
    owed = [line for line in status.obligations if line.kind.value in list(SurveyKind)]
    due = {SurveyKind(line.kind.value) for line in owed if line.state in PRESSING}
    pressing = {line.kind for line in status.obligations if line.state in PRESSING}
    # Where a docking renews it, the certificate runs to the next survey, whichever that is.
    any_renews = renews_certificate(status.pack, SurveyKind.DOCKING)
    if ObligationKind.CERTIFICATE in pressing and not any_renews:
        due.add(SurveyKind.ANNUAL)
    due -= {kind for kind in due for other in due - {kind} if other.includes(kind)}
    if due:
        return tuple(kind for kind in SurveyKind if kind in due)
    if status.vessel.standing is Standing.UNFIT:
        return (SurveyKind.OCCASIONAL,)
    if any(o.kind is ObligationKind.ANNUAL and o.state is State.UNKNOWN for o in owed):
        return (SurveyKind.ANNUAL,)
    coming = [(line.due, line.kind.value) for line in owed if line.due]
    return (SurveyKind(min(coming)[1]) if coming else SurveyKind.ANNUAL,)
