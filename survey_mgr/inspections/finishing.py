"""Sign a draft: its survey, findings, certificate and seal are written together or not at all."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from datetime import date

from db.engine.ids import derived_id
from db.journal.change import Change
from db.queries.values import load_findings
from db.tables.inspections import inspections, seals
from db.tables.records import findings
from forms.checklists.snapshots import write_snapshot
from forms.inspections.answers import work_out_answers
from forms.inspections.inspection import Inspection
from scheduling.common.dates import show_date
from scheduling.common.errors import InvalidInput, Refused
from scheduling.common.i18n import _, ngettext
from scheduling.model.inspection_terms import InspectionStatus, Mark
from scheduling.model.terms import Result, Severity
from scheduling.values import Finding
from survey_mgr import entry
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.certificates import CertificateRequest
from survey_mgr.entry import Day
from survey_mgr.inspections.drafts import Draft, editing
from survey_mgr.inspections.edit_conflicts import check_whole
from survey_mgr.inspections.viewing import draft_value
from survey_mgr.register import Register
from survey_mgr.surveys import SurveyReceipt, Visit, record_visit

_IDS_NAMED = 6


@dataclass(frozen=True, slots=True, kw_only=True)
class InspectionReceipt(SurveyReceipt):
    result: Result
    findings: tuple[Finding, ...]
    """Those that the survey raised."""


@entry.reads_flags
def finish_inspection(
    register: Register,
    survey: str,
    *,
    result: str | None = None,
    on: Day | None = None,
    inspector: str | None = None,
    representative: str | None = None,
    place: str | None = None,
    remarks: str | None = None,
    class_expiry: Day | None = None,
    docked: Day | None = None,
    certificate_expiry: Day | None = None,
    certificate_number: str | None = None,
    provisional: bool = False,
    issue_certificate: bool | None = None,
    expected: Inspection | None = None,
    dry_run: bool = False,
) -> InspectionReceipt:
    """Sign and lock a draft, raise its findings, and certify as `record_survey` does.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        result: By default passed, or conditional when an item is deficient.
        on: The day it was completed; by default today.
        inspector: Who signs; by default the draft's inspector.
        representative: Who attended for the owner.
        place: Where; by default the draft's place.
        remarks: Remarks on the survey.
        class_expiry: The new class expiry, if an initial or special survey states it.
        docked: The day of an initial or special survey's docking.
        certificate_expiry: The certificate's last day; by default as the rules give it.
        certificate_number: The certificate's number; by default a new one.
        provisional: Issue a certificate for three months at most.
        issue_certificate: True issues a first certificate; False holds the next one back.
        expected: The draft as it was shown, so that nothing unseen is signed.
        dry_run: Give the result, but write nothing.

    Returns:
        The result, the findings, the dates before and after, any certificate, and warnings.

    Raises:
        InvalidInput: A value cannot be read or does not fit the survey, or the result is not among
            `allowed_results`.
        NotFound: There is no such draft.
        EditConflict: An item, answer or photo is no longer as in `expected`.
        Refused: The survey is signed, suspended or already on record; an item has no answer; or a
            finding's date is before the survey.
    """
    request = CertificateRequest(certificate_expiry, certificate_number, provisional)
    with editing(register, "inspection.finish", survey, dry_run=dry_run) as (change, draft):
        check_whole(change.connection, draft, expected, change.today)
        day = entry.read_past_date(on, "on", change.today)
        signed = replace(
            draft_value(change.connection, draft, change.today),
            status=InspectionStatus.SIGNED,
            answers=work_out_answers(draft.checklist, draft.given, day),
            completed=day,
            inspector=entry.read_text(inspector, "inspector") or draft.row.inspector,
            representative=entry.read_text(representative, "representative"),
            place=draft.row.place if place is None else entry.read_text(place, "place"),
            remarks=entry.read_note(remarks, "remarks"),
            docked=entry.read_date(docked, "docked"),
        )
        _check_ready(signed, day)
        visit = Visit(
            id=signed.id,
            kinds=list(signed.kinds),
            completed=day,
            result=_result(signed, result),
            class_expiry=entry.read_date(class_expiry, "class_expiry"),
            docked=signed.docked,
            inspector=signed.inspector,
            place=signed.place,
            remarks=signed.remarks,
        )
        before = Dossier.of(change.connection, draft.vessel)
        receipt = record_visit(change, before, visit, request, issue_certificate)
        signed = replace(signed, result=visit.result, certificate=receipt.certificate)
        raised = _raise_findings(change, signed, day)
        signed = _with_dates_after(change, draft, signed)
        _seal(change, draft, signed)
        return InspectionReceipt(
            id=receipt.id,
            registration=receipt.registration,
            result=visit.result,
            findings=raised,
            certificate=receipt.certificate,
            offers_certificate=receipt.offers_certificate,
            before=receipt.before,
            after=signed.next_due,
            standing=signed.vessel.standing,
            warnings=(*receipt.warnings, *_warnings(signed, before)),
        )


def allowed_results(inspection: Inspection) -> list[Result]:
    """List the results that a draft may be signed with: a deficient item rules out a plain pass.

    Args:
        inspection: The draft.

    Returns:
        The results, with the default first.
    """
    return [result for result in Result if result is not Result.PASSED or not inspection.findings]


def _check_ready(signed: Inspection, day: date) -> None:
    if left := [item.id for item in signed.unanswered]:
        named = ", ".join(left[:_IDS_NAMED]) + ("…" if len(left) > _IDS_NAMED else "")
        raise Refused(
            ngettext(
                "{n} item has no answer ({items}). Answer it, or suspend the survey.",
                "{n} items have no answer ({items}). Answer them, or suspend the survey.",
                len(left),
                items=named,
            )
        )
    for item_id, finding in signed.findings.items():
        if finding.fix_by < day:
            raise Refused(
                _(
                    "{item}: the finding's date to fix by, {day}, is before the survey. Change it.",
                    item=signed.checklist.item(item_id).title,
                    day=show_date(finding.fix_by),
                )
            )


def _result(signed: Inspection, typed: str | None) -> Result:
    result = entry.read_term(Result, typed, "result")
    if result and result not in allowed_results(signed):
        message = ngettext(
            "{n} item is deficient, so this is no plain pass. Choose conditional or failed.",
            "{n} items are deficient, so this is no plain pass. Choose conditional or failed.",
            len(signed.findings),
        )
        raise InvalidInput(message, "result")
    return result or allowed_results(signed)[0]


def _raise_findings(change: Change, signed: Inspection, day: date) -> tuple[Finding, ...]:
    ids = [
        change.insert(
            findings,
            id=derived_id(signed.id, f"finding/{item_id}"),
            vessel_id=signed.vessel.id,
            raised=day,
            raised_by=signed.inspector,
            survey_id=signed.id,
            item_id=item_id,
            **asdict(finding),
        )
        for item_id, finding in signed.findings.items()
    ]
    raised = load_findings(change.connection, findings.c.id.in_(ids))
    return tuple(sorted(raised, key=lambda finding: ids.index(finding.id)))


def _with_dates_after(change: Change, draft: Draft, signed: Inspection) -> Inspection:
    # Counted from the facts: the stored obligations are rewritten only at commit.
    after, today = Dossier.of(change.connection, draft.vessel), change.today
    schedule = after.schedule(today)
    certificate = schedule.certificate
    vessel = replace(
        signed.vessel,
        class_expiry=schedule.class_expiry,
        certificate_number=certificate.number if certificate else None,
        certificate_expiry=certificate.expires if certificate else None,
        standing=schedule.standing(today),
        incomplete=schedule.incomplete,
    )
    lines = after.lines(today, vessel.owner, vessel.owner_phone)
    return replace(signed, vessel=vessel, next_due=lines)


def _seal(change: Change, draft: Draft, signed: Inspection) -> None:
    change.insert(
        seals,
        id=signed.id,
        vessel_id=signed.vessel.id,
        checklist_id=draft.row.checklist_id,
        snapshot=write_snapshot(signed, without="checklist"),
    )
    change.update(inspections, draft.row, status=InspectionStatus.SIGNED)


def _warnings(signed: Inspection, before: Dossier) -> Iterator[str]:
    if not signed.representative:
        yield _("No representative of the owner is recorded.")
    if signed.result is Result.FAILED:
        return
    earlier = sum(finding.closed is None for finding in before.facts.findings)
    if earlier:
        yield ngettext(
            "{n} earlier finding stays open. Close it if you have seen the repair.",
            "{n} earlier findings stay open. Close those whose repair you have seen.",
            earlier,
        )
    elif signed.result is Result.CONDITIONAL and not signed.findings:
        yield _("The result is conditional, but no finding says on what.")
    if any(finding.severity is Severity.CRITICAL for finding in signed.findings.values()):
        yield _("A finding is critical, yet this result leaves the vessel fit to sail.")
    if all(answer.mark is Mark.NOT_APPLICABLE for answer in signed.answers.values()):
        yield _("Every item is marked not applicable: nothing was examined.")
    for item in signed.checklist.items:
        answer = signed.answer(item.id)
        waiting = (f for f in item.figures if f.id in answer.readings and not f.reference_only)
        if any((f.needs or f.scaling) and f.is_met(answer.readings) is None for f in waiting):
            yield _("{item}: a reading is not judged, for lack of a particular.", item=item.title)
