"""The report of one survey."""

from dataclasses import replace
from datetime import date

from sqlalchemy import Connection, or_, select

from db.engine.ids import short_id
from db.queries.lookup import find_record
from db.queries.values import from_row, load_findings
from db.tables.fleet import vessels
from db.tables.records import certificates, findings, surveys
from forms.inspections.answers import Given, work_out_answer
from forms.inspections.inspection import Inspection
from forms.pdf.layout.blocks import Report
from forms.pdf.layout.pages import Document
from forms.pdf.layout.pictures import photo_to_print
from forms.pdf.survey import SurveyPapers, survey_report
from scheduling.common.i18n import LANGUAGES, current_language, language as speaking
from scheduling.counting.cycle import latest_believable_expiry
from scheduling.model.terms import ObligationKind, SurveyKind
from scheduling.values import Certificate, DueLine, Finding, Survey
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.saved_files import SavedFile, read_languages
from survey_mgr.entry import Day
from survey_mgr.fleet.viewing import load_vessel
from survey_mgr.inspections.viewing import load_inspection, load_photo
from survey_mgr.register import Register
from survey_mgr.reports.pdf_output import load_letterhead, particulars, save_pdf
from survey_mgr.reports.survey_digest import survey_digest


def write_survey(
    register: Register,
    survey_id: str,
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
) -> SavedFile:
    """Write the report of a signed, voided or unfinished survey, with or without a checklist.

    Args:
        register: The open register.
        survey_id: The survey's id, or its last eight characters.
        file: The PDF to write.
        as_of: The day of a draft's obligations. A finished survey reads the same on any day.
        language: vi, en or both; else the reader's.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: No survey has that id.
        FileError: The file cannot be written.
    """
    languages = read_languages(language)
    with register.reading() as connection:
        day = register.day(connection, as_of)
        inspection = load_inspection(connection, survey_id, day)
        papers = _captured(connection, inspection) if inspection else _plain(connection, survey_id)
        if papers.survey.result:
            digest, altered = survey_digest(connection, papers.survey.id)
            papers = replace(papers, digest=digest, altered=altered)
        letterhead = load_letterhead(connection, register.day(connection))

    def write() -> Report:
        worded = replace(papers, findings=_raised(inspection, day)) if inspection else papers
        return survey_report(worded, particulars(papers.vessel, papers.rules, papers.next_due))

    return save_pdf(file, letterhead, [Document.of(languages, write)])


def _raised(inspection: Inspection, day: date) -> list[Finding]:
    """List the survey's findings as they were signed, without later closings or postponements."""
    return [
        Finding(
            id=item_id,
            registration=inspection.vessel.registration,
            description=_reworded(inspection, item_id, finding.description),
            severity=finding.severity,
            clause=finding.clause,
            raised=inspection.completed or day,
            raised_by=inspection.inspector,
            fix_by=finding.fix_by,
            postponements=(),
            survey_id=inspection.id,
            item_id=item_id,
            closed=None,
            closed_by=None,
            closing_note=None,
        )
        for item_id, finding in inspection.findings.items()
    ]


def _reworded(inspection: Inspection, item_id: str, description: str) -> str:
    """Words that the program drafted follow the report's language; the inspector's own stay."""
    item, answer = inspection.checklist.item(item_id), inspection.answer(item_id)
    given = Given(
        mark=answer.mark, readings=answer.readings, thicknesses=answer.thicknesses, note=answer.note
    )
    drafts = {}
    for code in LANGUAGES:
        with speaking(code):
            finding = work_out_answer(item, given, inspection.started).finding
            drafts[code] = finding.description if finding else description
    return drafts[current_language()] if description in drafts.values() else description


def _captured(connection: Connection, inspection: Inspection) -> SurveyPapers:
    return SurveyPapers(
        number=short_id(inspection.id),
        survey=inspection,
        kinds=inspection.kinds,
        vessel=inspection.vessel,
        rules=inspection.pack_title,
        findings=(),
        next_due=inspection.next_due,
        certificate=_certificate(connection, inspection.vessel.id, [inspection.id]),
        photos={p.id: photo_to_print(load_photo(connection, p.id)) for p in inspection.photos},
    )


def _plain(connection: Connection, survey_id: str) -> SurveyPapers:
    row = find_record(connection, surveys, survey_id)
    first = row.visit_id or row.id
    together = or_(surveys.c.id == first, surveys.c.visit_id == first)
    visit = connection.execute(
        select(surveys).where(surveys.c.vessel_id == row.vessel_id, together)
    ).all()
    ids = [survey.id for survey in visit]
    dossier = Dossier.of(connection, find_record(connection, vessels, row.vessel_id))
    raised = findings.c.vessel_id == row.vessel_id, findings.c.survey_id.in_(ids)
    return SurveyPapers(
        number=short_id(first),
        survey=from_row(Survey, row, docked=next((s.docked for s in visit if s.docked), None)),
        kinds=[kind for kind in SurveyKind if any(survey.kind == kind for survey in visit)],
        vessel=load_vessel(connection, row.vessel_id, row.completed),
        rules=dossier.pack.title,
        findings=load_findings(connection, *raised),
        next_due=_dates_after(dossier, row.completed),
        certificate=_certificate(connection, row.vessel_id, ids),
        photos={},
    )


def _dates_after(dossier: Dossier, day: date) -> list[DueLine]:
    """List the obligations as of a survey's day, less those that rest on later stated dates."""
    if (dossier.schedule(day).class_expiry or day) > latest_believable_expiry(dossier.pack, day):
        return []
    lines = dossier.lines(day)
    return [o for o in lines if o.kind is not ObligationKind.CERTIFICATE or o.last_done]


def _certificate(connection: Connection, vessel_id: str, ids: list[str]) -> Certificate | None:
    query = select(certificates).where(
        certificates.c.vessel_id == vessel_id,
        certificates.c.survey_id.in_(ids),
        certificates.c.voided_on.is_(None),
    )
    row = connection.execute(query.order_by(certificates.c.id.desc())).first()
    return from_row(Certificate, row) if row else None
