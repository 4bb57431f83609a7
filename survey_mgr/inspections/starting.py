"""Start a survey, put it on hold, take it up again, or give it up."""

from collections.abc import Iterable

from db.engine.ids import short_id
from db.journal.change import Change
from db.tables.inspections import inspections
from forms.inspections.inspection import Inspection
from scheduling.common.dates import show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.model.inspection_terms import DISCARDED, InspectionStatus
from survey_mgr import entry
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.checklists import checklist_for
from survey_mgr.inspections.drafts import (
    Draft,
    editing,
    find_row,
    find_unfinished,
    keep_checklist,
    particulars_digest,
    unfinished_rows,
)
from survey_mgr.inspections.edit_conflicts import check_whole
from survey_mgr.inspections.viewing import draft_value
from survey_mgr.register import Register


def start_inspection(
    register: Register,
    registration: str,
    kinds: str | Iterable[str],
    *,
    inspector: str | None = None,
    place: str | None = None,
    items: Iterable[str] | None = None,
) -> Inspection:
    """Start a draft survey, which moves no date until it is signed.

    Args:
        register: The open register.
        registration: The vessel's registration.
        kinds: The kinds of survey: one, several, or text joined by +.
        inspector: Who surveys; by default the register's user.
        place: Where.
        items: The ids picked for an occasional survey. Without them, an occasional survey alone has
            the whole list.

    Returns:
        The draft, with its checklist.

    Raises:
        InvalidInput: The kinds are unknown, do not go together or have no items, or the picked
            items do not fit them.
        NotFound: No vessel has that registration.
        Refused: The vessel already has an unfinished survey.
    """
    visit = entry.read_visit(kinds)
    picked = None if items is None else [items] if isinstance(items, str) else list(items)
    with register.writing("inspection.start") as change:
        dossier = Dossier.find(change.connection, registration)
        _refuse_a_second(change, dossier)
        checklist = checklist_for(change.connection, dossier, visit, picked)
        id = change.insert(
            inspections,
            vessel_id=dossier.row.id,
            status=InspectionStatus.DRAFT,
            checklist_id=keep_checklist(change, dossier.row.id, checklist),
            fitted_to=particulars_digest(dossier.row),
            picked=" ".join(picked) if picked else None,
            started=change.today,
            started_by=change.actor,
            inspector=entry.read_text(inspector, "inspector") or change.actor,
            place=entry.read_text(place, "place"),
        )
        return _reloaded(change, id)


def suspend_inspection(register: Register, survey: str, *, reason: str) -> Inspection:
    """Put a draft on hold. It keeps its answers, and takes no more until it is resumed.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        reason: Why it is put on hold.

    Returns:
        The suspended survey.

    Raises:
        InvalidInput: The reason is empty.
        NotFound: There is no such draft.
        Refused: The survey is signed or suspended.
    """
    why = entry.required(entry.read_note(reason, "reason"), "reason")
    with editing(register, "inspection.suspend", survey) as (change, draft):
        change.update(
            inspections,
            draft.row,
            status=InspectionStatus.SUSPENDED,
            suspended_on=change.today,
            suspension_reason=why,
        )
        return _reloaded(change, draft.row.id)


def resume_inspection(register: Register, survey: str) -> Inspection:
    """Take up an unfinished survey, whether or not it was suspended.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.

    Returns:
        The draft.

    Raises:
        NotFound: There is no such draft.
        Refused: The survey is signed.
    """
    with register.writing("inspection.resume") as change:
        row = find_unfinished(change.connection, survey)
        change.update(inspections, row, status=InspectionStatus.DRAFT)
        return _reloaded(change, row.id)


def discard_inspection(
    register: Register, survey: str, *, expected: Inspection | None = None
) -> None:
    """Give up an unfinished survey.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        expected: The draft as it was shown, so that no unseen answer is given up.

    Raises:
        NotFound: There is no such draft.
        EditConflict: An item, answer or photo is no longer as in `expected`.
        Refused: The survey is signed.
    """
    with register.writing("inspection.discard") as change:
        # Its rows stay, since a laptop may yet hand back answers to it, or sign it.
        row = find_unfinished(change.connection, survey)
        if expected:
            draft = Draft.read(change.connection, row)
            check_whole(change.connection, draft, expected, change.today)
        change.update(inspections, row, status=DISCARDED)


def _refuse_a_second(change: Change, dossier: Dossier) -> None:
    if rows := unfinished_rows(change.connection, dossier.row.id):
        raise Refused(
            _(
                "{registration} has an unfinished survey, {id}, started on {day} by {who}. Go on "
                "with it, or discard it.",
                registration=dossier.row.registration,
                id=short_id(rows[0].id),
                day=show_date(rows[0].started),
                who=rows[0].inspector,
            )
        )


def _reloaded(change: Change, id: str) -> Inspection:
    draft = Draft.read(change.connection, find_row(change.connection, id))
    return draft_value(change.connection, draft, change.today)
