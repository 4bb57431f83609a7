"""Reports on one vessel: its status, a certificate, and a blank checklist."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from sqlalchemy import Connection

from db.queries.lookup import find_record, find_vessel, record_or_none, vessel_or_none
from db.queries.values import from_row
from db.tables.fleet import vessels
from db.tables.records import certificates
from forms.pdf.certificate import Endorsement, certificate_report
from forms.pdf.checklist import checklist_report
from forms.pdf.common_blocks import Pairs
from forms.pdf.layout.blocks import Report
from forms.pdf.layout.pages import Document
from forms.pdf.status import status_report
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import NotFound
from scheduling.common.i18n import _
from scheduling.counting.cycle import anniversaries
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import Result
from scheduling.values import Certificate, Decision, Finding, VesselStatus
from survey_mgr import entry, feeds
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.saved_files import SavedFile, read_languages
from survey_mgr.checklists import checklist_for
from survey_mgr.entry import Day
from survey_mgr.feeds.links import public_link
from survey_mgr.fleet.viewing import load_status
from survey_mgr.register import Register
from survey_mgr.reports.pdf_output import load_letterhead, particulars, save_pdf
from survey_mgr.vessel_fields import FIELDS


@entry.reads_flags
def write_status(
    register: Register,
    registration: str,
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
    link: bool = True,
) -> SavedFile:
    """Write a vessel's class status report.

    Args:
        register: The open register.
        registration: The vessel's present or former registration.
        file: The PDF to write.
        as_of: The day asked about; else today.
        language: vi, en or both; else the reader's.
        link: Add a QR code of the owner's link, where there is one.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: No vessel has that registration.
        FileError: The file cannot be written.
    """
    languages = read_languages(language)
    with register.reading() as connection:
        owner_id = find_vessel(connection, registration).owner_id if link else None
    feeds.ensure_links(register, [owner_id])
    with register.reading() as connection:
        dossier, day = Dossier.find(connection, registration), register.day(connection, as_of)
        latest = dossier.schedule(day).certificate

        def write() -> Report:
            status = _status_on(connection, dossier, day)
            return status_report(
                status,
                _particulars(status),
                certificate=next(
                    (c for c in status.certificates if latest and c.id == latest.id), None
                ),
                decision=_decision(dossier, status),
                link=public_link(connection, owner_id),
            )

        document = Document.of(languages, write)
        letterhead = load_letterhead(connection, register.day(connection))
    return save_pdf(file, letterhead, [document])


def write_certificate(
    register: Register,
    certificate: str,
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
) -> SavedFile:
    """Write the record of a certificate, with its annual endorsements.

    Args:
        register: The open register.
        certificate: Its id, or a vessel's registration for its latest one.
        file: The PDF to write.
        as_of: The day asked about; else today.
        language: vi, en or both; else the reader's.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the certificate was issued after `as_of`.
        NotFound: There is no such vessel or certificate.
        FileError: The file cannot be written.
    """
    with register.reading() as connection:
        day = register.day(connection, as_of)
        dossier, found = _find_certificate(connection, certificate, day)

        def write() -> Report:
            status = _status_on(connection, dossier, day)
            endorsements = _endorsements(dossier, status, found)
            decision = _decision(dossier, status)
            return certificate_report(found, status, _particulars(status), endorsements, decision)

        document = Document.of(read_languages(language), write)
        letterhead = load_letterhead(connection, register.day(connection))
    return save_pdf(file, letterhead, [document])


def write_checklist(
    register: Register,
    registration: str,
    kinds: str | Iterable[str],
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
) -> SavedFile:
    """Write a blank checklist for a visit, with the vessel's own figures and its open findings.

    Args:
        register: The open register.
        registration: The vessel's present or former registration.
        kinds: The visit's kinds of survey; text may join them with +.
        file: The PDF to write.
        as_of: The day asked about; else today.
        language: vi, en or both; else the reader's.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: No vessel has that registration.
        FileError: The file cannot be written.
    """
    with register.reading() as connection:
        dossier = Dossier.find(connection, registration)
        checklist = checklist_for(connection, dossier, kinds)
        status = _status_on(connection, dossier, register.day(connection, as_of))
        letterhead = load_letterhead(connection, register.day(connection))
    document = Document.of(
        read_languages(language), lambda: checklist_report(checklist, status, _particulars(status))
    )
    saved = save_pdf(file, letterhead, [document])
    if not checklist.needs:
        return saved
    wanting = _(
        "Some figures wait for these particulars of the vessel: {fields}.",
        fields=", ".join(FIELDS[name].label for name in checklist.needs),
    )
    return replace(saved, warnings=(*saved.warnings, wanting))


def _particulars(status: VesselStatus) -> Pairs:
    return particulars(status.vessel, status.pack.title, status.obligations)


def _status_on(connection: Connection, dossier: Dossier, day: date) -> VesselStatus:
    """Load the status without voided or later records, and with the findings then open."""
    status = load_status(connection, dossier, day)
    closed_by_then = {
        finding.id for finding in status.findings if (finding.closed or date.max) <= day
    }
    return replace(
        status,
        surveys=tuple(s for s in status.surveys if not s.voided_on and s.completed <= day),
        certificates=tuple(
            c for c in status.certificates if not c.voided_on and (c.issued or day) <= day
        ),
        extensions=tuple(e for e in status.extensions if not e.voided_on and e.granted <= day),
        findings=tuple(
            _finding_on(finding, dossier, day)
            for finding in reversed(status.findings)
            if finding.raised <= day and finding.id not in closed_by_then
        ),
    )


def _finding_on(finding: Finding, dossier: Dossier, day: date) -> Finding:
    moves = tuple(move for move in finding.postponements if move.day <= day)
    first = next(fact.fix_by for fact in dossier.facts.findings if fact.id == finding.id)
    fix_by = moves[-1].fix_by if moves else first
    return replace(finding, postponements=moves, fix_by=fix_by, closed=None)


def _decision(dossier: Dossier, status: VesselStatus) -> Decision | None:
    in_force = dossier.schedule(status.as_of).decision
    return next((d for d in status.decisions if in_force and d.id == in_force.id), None)


def _find_certificate(connection: Connection, typed: str, day: date) -> tuple[Dossier, Certificate]:
    row = (
        None
        if vessel_or_none(connection, typed)
        else record_or_none(connection, certificates, typed)
    )
    if row:
        if row.issued and row.issued > day:
            remedy = _("the certificate was issued later, on {day}.", day=show_date(row.issued))
            raise entry.refusal("as_of", day, remedy)
        vessel = find_record(connection, vessels, row.vessel_id)
        return Dossier.of(connection, vessel), from_row(Certificate, row)
    dossier = Dossier.find(connection, typed)
    if latest := dossier.schedule(day).certificate:
        row = find_record(connection, certificates, latest.id)
        return dossier, from_row(Certificate, row)
    raise NotFound(
        Advice.of(
            _(
                "{registration} has no certificate on {day}.",
                registration=dossier.row.registration,
                day=show_date(day),
            ),
            Remedy.ISSUE_CERTIFICATE,
        )
    )


def _endorsements(
    dossier: Dossier, status: VesselStatus, certificate: Certificate
) -> list[Endorsement]:
    """Pair each anniversary with the first survey passed between its window and the next."""
    pack = dossier.pack
    held_on = certificate.issued or min(status.as_of, certificate.expires)
    expiry = dossier.schedule(held_on).class_expiry
    if expiry is None:
        return []
    days = anniversaries(expiry, pack.cycle.months)
    openings = [add_months(day, -pack.annual.before) for day in (*days, expiry)]
    passed = [
        survey
        for survey in reversed(status.surveys)
        if survey.result is not Result.FAILED and survey.kind.traits.endorses_certificate
    ]
    return [
        Endorsement(
            opens,
            due,
            add_months(due, pack.annual.after),
            next((survey for survey in passed if opens <= survey.completed < next_opens), None),
        )
        for due, opens, next_opens in zip(days, openings, openings[1:], strict=False)
    ]
