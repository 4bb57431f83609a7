"""The report of one survey."""

from dataclasses import asdict
from datetime import date

from sqlalchemy import Connection, or_, select

from db.ids import short_id
from db.lookup import find_record
from db.tables.fleet import vessels
from db.tables.records import certificates, findings, surveys
from db.values import from_row, load_findings
from forms.inspection import Inspection
from forms.pdf.pages import Document
from forms.pdf.pictures import photo_to_print
from forms.pdf.survey import SurveyPapers, survey_report
from scheduling.terms import SurveyKind
from scheduling.values import Certificate, Finding, Survey
from survey_mgr.dossier import Dossier
from survey_mgr.entry import Day
from survey_mgr.files import StrPath
from survey_mgr.fleet.viewing import load_vessel
from survey_mgr.inspections import load_inspection, load_photo
from survey_mgr.register import Register
from survey_mgr.reports.printing import load_letterhead, particulars, save_pdf
from survey_mgr.saving import SavedFile, read_languages


def write_survey(
    register: Register,
    survey_id: str,
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
) -> SavedFile:
    """Of a signed, voided or unfinished survey, with or without a checklist.

    A finished survey reads the same on any day; `as_of` dates the obligations in a draft.
    """
    languages = read_languages(language)
    with register.reading() as connection:
        day = register.day(connection, as_of)
        inspection = load_inspection(connection, survey_id, day)
        papers = (
            _captured(connection, inspection, day) if inspection else _plain(connection, survey_id)
        )
        letterhead = load_letterhead(connection, register.day(connection))
    document = Document.of(
        languages,
        lambda: survey_report(papers, particulars(papers.vessel, papers.rules, papers.next_due)),
    )
    return save_pdf(file, letterhead, [document])


def _captured(connection: Connection, inspection: Inspection, day: date) -> SurveyPapers:
    # As they were signed: what became of them since is in the status report.
    raised = [
        Finding(
            id=item_id,
            registration=inspection.vessel.registration,
            raised=inspection.completed or day,
            raised_by=inspection.inspector,
            postponements=(),
            survey_id=inspection.id,
            item_id=item_id,
            closed=None,
            closed_by=None,
            closing_note=None,
            **asdict(finding),
        )
        for item_id, finding in inspection.findings.items()
    ]
    return SurveyPapers(
        number=short_id(inspection.id),
        survey=inspection,
        kinds=inspection.kinds,
        vessel=inspection.vessel,
        rules=inspection.pack_title,
        findings=raised,
        next_due=inspection.next_due,
        certificate=_certificate(connection, inspection.vessel.id, [inspection.id]),
        photos={p.id: photo_to_print(load_photo(connection, p.id)) for p in inspection.photos},
    )


def _plain(connection: Connection, survey_id: str) -> SurveyPapers:
    row = find_record(connection, surveys, survey_id, "vessel show")
    first = row.visit_id or row.id
    together = or_(surveys.c.id == first, surveys.c.visit_id == first)
    visit = connection.execute(
        select(surveys).where(surveys.c.vessel_id == row.vessel_id, together)
    ).all()
    ids = [survey.id for survey in visit]
    dossier = Dossier.of(connection, find_record(connection, vessels, row.vessel_id, "vessel list"))
    raised = findings.c.vessel_id == row.vessel_id, findings.c.survey_id.in_(ids)
    return SurveyPapers(
        number=short_id(first),
        survey=from_row(Survey, row, docked=next((s.docked for s in visit if s.docked), None)),
        kinds=[kind for kind in SurveyKind if any(survey.kind == kind for survey in visit)],
        vessel=load_vessel(connection, row.vessel_id, row.completed),
        rules=dossier.pack.title,
        findings=load_findings(connection, *raised),
        next_due=dossier.lines(row.completed),
        certificate=_certificate(connection, row.vessel_id, ids),
        photos={},
    )


def _certificate(connection: Connection, vessel_id: str, ids: list[str]) -> Certificate | None:
    query = select(certificates).where(
        certificates.c.vessel_id == vessel_id,
        certificates.c.survey_id.in_(ids),
        certificates.c.voided_on.is_(None),
    )
    row = connection.execute(query.order_by(certificates.c.id.desc())).first()
    return from_row(Certificate, row) if row else None
