"""Record and void surveys."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from sqlalchemy import ColumnElement, Table, or_, select

from db.engine.bulk import AnyRow
from db.engine.ids import new_id
from db.journal.change import Change
from db.tables.records import certificates, findings, surveys
from scheduling.common.dates import show_date
from scheduling.common.errors import InvalidInput, Refused
from scheduling.common.i18n import _
from scheduling.counting.certificates import renews_certificate
from scheduling.counting.cycle import Renewal
from scheduling.model.terms import ObligationKind, Result, Standing, SurveyKind, show_kinds
from scheduling.packs import Pack
from scheduling.values import Certificate, DueLine, Receipt
from survey_mgr import entry
from survey_mgr._shared.records.bad_cells import clear_bad_cells
from survey_mgr._shared.records.dossier import Dossier, read_expiry
from survey_mgr._shared.records.unseen_records import conflict_warnings, note_entered
from survey_mgr._shared.records.voiding import void_record, void_row
from survey_mgr.certificates import CertificateRequest, issue
from survey_mgr.decisions import not_unfit_warning
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["SurveyReceipt", "record_survey", "states_class_expiry", "visit_choices", "void_survey"]


@dataclass(frozen=True, slots=True, kw_only=True)
class SurveyReceipt:
    id: str
    """Of the first survey, when several were signed together."""
    registration: str
    before: tuple[DueLine, ...]
    after: tuple[DueLine, ...]
    standing: Standing
    certificate: Certificate | None
    offers_certificate: bool
    """The vessel has no certificate, and this survey would allow a first one."""
    warnings: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Visit:
    """Surveys signed together, with their values already checked for form."""

    id: str
    kinds: list[SurveyKind]
    completed: date
    result: Result
    class_expiry: date | None = None
    docked: date | None = None
    inspector: str | None = None
    place: str | None = None
    remarks: str | None = None


@entry.reads_flags
def record_survey(
    register: Register,
    registration: str,
    kind: str | Iterable[str],
    *,
    on: Day,
    result: str = Result.PASSED,
    class_expiry: Day | None = None,
    docked: Day | None = None,
    inspector: str | None = None,
    place: str | None = None,
    remarks: str | None = None,
    certificate_expiry: Day | None = None,
    certificate_number: str | None = None,
    provisional: bool = False,
    issue_certificate: bool | None = None,
    dry_run: bool = False,
) -> SurveyReceipt:
    """Record a finished survey, or several kinds done in one visit.

    The next certificate is issued where the vessel has one, or where one is asked for or its
    details are given. If the vessel may not have one, the receipt warns of it.

    Args:
        register: The open register.
        registration: The vessel's registration.
        kind: The kinds of survey: one, several, or text joined by +.
        on: The day it was completed, not after today.
        result: Passed, conditional or failed.
        class_expiry: The new class expiry, if an initial or special survey states it.
        docked: The day of an initial or special survey's docking.
        inspector: Who surveyed.
        place: Where.
        remarks: Remarks on the survey.
        certificate_expiry: The certificate's last day; by default as the rules give it.
        certificate_number: The certificate's number; by default a new one.
        provisional: Issue a certificate for three months at most.
        issue_certificate: True issues a first certificate; False holds the next one back.
        dry_run: Give the result, but write nothing.

    Returns:
        The dates before and after, any certificate, and warnings.

    Raises:
        InvalidInput: A value cannot be read or does not fit the survey, or the kinds do not go
            together.
        NotFound: No vessel has that registration.
        Refused: The same survey is already on record.
    """
    visit = Visit(
        id="",
        kinds=entry.required(entry.read_visit(kind) or None, "kind"),
        completed=entry.required(entry.read_date(on, "on"), "on"),
        result=entry.read_term(Result, result, "result") or Result.PASSED,
        class_expiry=entry.read_date(class_expiry, "class_expiry"),
        docked=entry.read_date(docked, "docked"),
        inspector=entry.read_text(inspector, "inspector"),
        place=entry.read_text(place, "place"),
        remarks=entry.read_note(remarks, "remarks"),
    )
    request = CertificateRequest(certificate_expiry, certificate_number, provisional)
    with register.writing("survey.record", dry_run=dry_run) as change:
        dossier = Dossier.find(change.connection, registration)
        # Made in the transaction, so that it sorts after every record that is there.
        visit = replace(visit, id=new_id())
        return record_visit(change, dossier, visit, request, issue_certificate)


def void_survey(register: Register, survey_id: str, *, reason: str) -> Receipt:
    """Void a survey, those signed with it, and their certificate.

    Args:
        register: The open register.
        survey_id: The survey's id, whole or short.
        reason: Why it is voided.

    Returns:
        Its id, and warnings about what else is voided or stays open.

    Raises:
        InvalidInput: The reason is empty.
        NotFound: No survey has that id.
        Refused: It is already voided.
    """
    with register.writing("survey.void") as change:
        row = void_record(change, surveys, survey_id, reason)
        return Receipt(row.id, tuple(void_visit(change, row, reason)))


def visit_choices(
    proposed: str | Iterable[str] = (), pack: Pack | None = None
) -> list[tuple[SurveyKind, ...]]:
    """List the visits to offer in a form: each kind alone, and the usual pairs.

    Args:
        proposed: The kinds of the visit to put first; an annual survey if there are none.
        pack: The vessel's rules. The intermediate survey is left out if they have none.

    Returns:
        The kinds of each visit.

    Raises:
        InvalidInput: A proposed kind is unknown.
    """
    annual, intermediate = SurveyKind.ANNUAL, SurveyKind.INTERMEDIATE
    afloat = [annual, intermediate] if pack is None or pack.intermediate else [annual]
    visits = [
        # Not read_visit: an old appointment's kinds are shown as booked, for a person to correct.
        tuple(entry.read_terms(SurveyKind, proposed, "kind")) or (annual,),
        *((kind,) for kind in afloat),
        *((SurveyKind.DOCKING, kind) for kind in afloat),
        *((kind,) for kind in SurveyKind if kind is not intermediate),
    ]
    return list(dict.fromkeys(visits))


def states_class_expiry(kinds: str | Iterable[str]) -> bool:
    """Tell whether a visit may state a class expiry and a docking day.

    Args:
        kinds: The visit's kinds of survey.

    Returns:
        True if one of them renews class.

    Raises:
        InvalidInput: A kind is unknown.
    """
    return any(kind.traits.renews_class for kind in entry.read_terms(SurveyKind, kinds, "kind"))


def void_visit(change: Change, row: AnyRow, reason: str) -> list[str]:
    """Void the surveys of this survey's visit, and their certificate. Returns the warnings."""

    def rows(table: Table, *conditions: ColumnElement[bool]) -> Sequence[AnyRow]:
        query = select(table).where(table.c.vessel_id == row.vessel_id, *conditions)
        return change.connection.execute(query).all()

    first = row.visit_id or row.id
    visit = rows(surveys, or_(surveys.c.id == first, surveys.c.visit_id == first))
    ids = [survey.id for survey in visit]
    for survey in visit:
        void_row(change, surveys, survey, reason)
    for certificate in rows(certificates, certificates.c.survey_id.in_(ids)):
        void_row(change, certificates, certificate, reason)
    warnings = []
    if len(visit) > 1:
        kinds = ", ".join(SurveyKind(survey.kind).label for survey in visit)
        warnings.append(_("These were signed together, and all are voided: {kinds}.", kinds=kinds))
    if rows(findings, findings.c.survey_id.in_(ids), findings.c.closed.is_(None)):
        warnings.append(_("Its findings stay open. Close them if they were raised in error."))
    return warnings


def record_visit(
    change: Change, before: Dossier, visit: Visit, request: CertificateRequest, certify: bool | None
) -> SurveyReceipt:
    _check(visit, before, change.today)
    ids = change.insert_many(surveys, _rows(visit, before.row.id))
    if visit.result is not Result.FAILED:
        # A checklist has its id from its start, and may have been answered before that day's news.
        unfit = before.schedule().unfit
        ids = [cause.id for cause in unfit if cause[0] == visit.completed and cause.id > visit.id]
    if ids:
        note_entered(change, before.row.id, ids)
    stated = ["class_expiry"] if visit.class_expiry else []
    clear_bad_cells(change, before.row.id, [*stated, *(f"last_{kind}" for kind in visit.kinds)])
    after = Dossier.of(change.connection, before.row)
    warnings = list(_warnings(visit, before, after, change.today))
    warnings += conflict_warnings(change.connection, before.row.id) if ids else []
    renews = visit.result is not Result.FAILED and any(
        renews_certificate(before.pack, kind) for kind in visit.kinds
    )
    if (request or certify) and not renews:
        raise InvalidInput(
            _("This survey issues no certificate. Leave the certificate's details out."),
            "certificate_expiry",
        )
    has_one = bool(before.facts.certificates)
    certificate = None
    if renews and (bool(has_one or request) if certify is None else certify):
        try:
            certificate = issue(
                change, after, request, visit.id, surveyed=visit.completed, day=visit.completed
            )
            after = Dossier.of(change.connection, before.row)
        except Refused as reason:
            warnings.append(str(reason))
    return SurveyReceipt(
        id=visit.id,
        registration=before.row.registration,
        before=before.lines(change.today),
        after=after.lines(change.today),
        standing=after.schedule(change.today).standing(change.today),
        certificate=certificate,
        offers_certificate=renews and certify is None and not (has_one or request),
        warnings=tuple(warnings),
    )


def check_stated(
    field: str, stated: date, kinds: list[SurveyKind], completed: date, pack: Pack, today: date
) -> None:
    """Refuse a `class_expiry` or a `docked` that does not fit its survey."""
    if not any(kind.traits.renews_class for kind in kinds):
        remedy = _("only an initial or special survey states this. Leave it out.")
        raise entry.refusal(field, stated, remedy)
    if field == "docked" and stated > completed:
        raise entry.refusal(field, stated, _("the docking cannot be after the survey."))
    if field == "class_expiry" and stated <= completed:
        raise entry.refusal(field, stated, _("give the new expiry, after the survey."))
    read_expiry(stated, field, pack, today)


def _check(visit: Visit, dossier: Dossier, today: date) -> None:
    day = entry.read_past_date(visit.completed, "on", today)
    for field, stated in ("class_expiry", visit.class_expiry), ("docked", visit.docked):
        if stated:
            check_stated(field, stated, visit.kinds, day, dossier.pack, today)
    for other in dossier.facts.surveys:
        if other.kind in visit.kinds and (other.completed, other.result) == (day, visit.result):
            raise Refused(
                _(
                    "{registration} already has this survey: {kind}, {day}. "
                    "Void it to record it anew.",
                    registration=dossier.row.registration,
                    kind=other.kind.label,
                    day=show_date(day),
                )
            )


def _rows(visit: Visit, vessel_id: str) -> Iterator[dict[str, object]]:
    for index, kind in enumerate(visit.kinds):
        yield {
            "id": None if index else visit.id,
            "visit_id": visit.id if index else None,
            "vessel_id": vessel_id,
            "kind": kind,
            "completed": visit.completed,
            "result": visit.result,
            "class_expiry": visit.class_expiry if kind.traits.renews_class else None,
            "docked": visit.docked if kind.traits.renews_class else None,
            "inspector": visit.inspector,
            "place": visit.place,
            "remarks": visit.remarks,
        }


def _warnings(visit: Visit, before: Dossier, after: Dossier, today: date) -> Iterator[str]:
    same_day = (s.kind for s in after.facts.surveys if s.completed == visit.completed)
    if len(renewing := {kind for kind in same_day if kind.traits.renews_class}) > 1:
        yield _(
            "This day now has surveys that do not go together: {kinds}. Void the wrong one.",
            kinds=show_kinds(sorted(renewing)),
        )
    unfit = after.schedule(today).unfit
    if visit.result is Result.FAILED:
        yield (
            _("A failed survey clears nothing. The vessel is unfit until a later survey passes.")
            if unfit
            else not_unfit_warning()
        )
        return
    if not any(kind.traits.renews_class for kind in visit.kinds):
        yield from _before_the_window(visit, before)
    else:
        yield from _cycle_surprises(visit, after)
    if unfit:
        yield _("The vessel stays unfit: this survey is not later than the failure or damage.")


def _before_the_window(visit: Visit, before: Dossier) -> Iterator[str]:
    schedule = before.schedule(visit.completed)
    for kind in ObligationKind.ANNUAL, ObligationKind.INTERMEDIATE:
        owed = schedule.find(kind)
        if kind.value not in visit.kinds or schedule.exempt:
            continue
        if owed is None:
            yield _("{kind}: none was due, so this survey clears none.", kind=kind.label)
        # Without a class expiry the next annual counts from this one, whenever it is done.
        elif schedule.class_expiry and owed.opens and visit.completed < owed.opens:
            yield _(
                "{kind}: this survey is before the window, which opens on {opens}, and clears "
                "nothing. It is still due on {due}.",
                kind=kind.label,
                opens=show_date(owed.opens),
                due=show_date(owed.due),
            )


def _cycle_surprises(visit: Visit, after: Dossier) -> Iterator[str]:
    for step in after.schedule(visit.completed).cycle:
        if step.survey.completed != visit.completed or step.survey.kind not in visit.kinds:
            continue
        if step.renewal is Renewal.HISTORY:
            yield _(
                "It is taken as history: the stated class expiry, {day}, stays.",
                day=show_date(step.expiry),
            )
        elif step.renewal is Renewal.STARTED and step.before and step.before > visit.completed:
            yield _(
                "This survey is before the window of the class expiry {before}, or is an initial "
                "one: it starts a new cycle, to {expiry}, and moves the anniversary.",
                before=show_date(step.before),
                expiry=show_date(step.expiry),
            )
