"""The report of a survey, captured with a checklist or recorded without one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from forms.checklists.checklist import Item
from forms.checklists.figures import Figure
from forms.inspections.inspection import Answer, Inspection
from forms.pdf import checklist, common_blocks
from forms.pdf.common_blocks import small
from forms.pdf.layout.blocks import (
    Band,
    Banner,
    Block,
    Cell,
    Column,
    Details,
    Heading,
    Paragraph,
    Picture,
    Pictures,
    Piece,
    Report,
    Table,
    Text,
)
from forms.pdf.layout.typography import AMBER, BODY, GREEN, GREY, LABEL, RED, SMALL, STRONG
from scheduling.common.dates import show_date
from scheduling.common.i18n import Words, _, ngettext, show_number
from scheduling.common.text import joined
from scheduling.model.inspection_terms import InspectionStatus, Mark
from scheduling.model.terms import Result, SurveyKind, show_kinds
from scheduling.values import Certificate, DueLine, Finding, Survey, Vessel

_MARKS = {
    Mark.SATISFACTORY: BODY.coloured(GREEN),
    Mark.DEFICIENT: STRONG.coloured(RED),
    Mark.NOT_APPLICABLE: BODY.coloured(GREY),
}


@dataclass(frozen=True, slots=True, kw_only=True)
class SurveyPapers:
    number: str
    survey: Inspection | Survey
    kinds: Sequence[SurveyKind]
    vessel: Vessel
    rules: Words
    findings: Sequence[Finding]
    next_due: Sequence[DueLine]
    certificate: Certificate | None
    photos: Mapping[str, bytes | None]
    """Each photo as `photo_to_print` returns it, by photo id."""
    digest: str | None = None
    """None for a draft."""
    altered: bool = False
    """One of its records differs from its digest."""


def survey_report(papers: SurveyPapers, particulars: common_blocks.Pairs) -> Report:
    survey = papers.survey
    captured = survey if isinstance(survey, Inspection) else None
    plain = _("This survey was recorded without a checklist. The particulars are the present ones.")
    blocks = [
        *([_altered_banner()] if papers.altered else ()),
        _banner(survey),
        Paragraph(None),
        Details(list(_visit(papers))),
        Heading(_("Particulars")),
        Details(particulars),
        *(_examination(captured) if captured else [Paragraph(Text(plain, LABEL))]),
        Heading(_("Findings")),
        common_blocks.findings_table(papers.findings),
        *(_photos(captured, papers.photos) if captured else ()),
        *_conclusion(papers),
        *_next_due(papers),
        checklist.survey_signatures(
            survey.inspector, captured.representative if captured else None
        ),
    ]
    watermark = _("VOIDED") if survey.voided_on else "" if survey.result else _("DRAFT")
    return Report(_("Survey report"), common_blocks.vessel_title(papers.vessel), blocks, watermark)


def _altered_banner() -> Banner:
    advice = _("Do not rely on this report until the office has checked its register.")
    return Banner(_("This record is damaged, or was changed outside survey-mgr"), [advice], RED)


def _banner(survey: Inspection | Survey) -> Banner:
    if survey.voided_on:
        words = _("Voided on {day}", day=show_date(survey.voided_on))
        return Banner(words, [joined(survey.void_reason, survey.voided_by)], RED)
    if survey.result:
        words = _("Result: {result}", result=survey.result.label)
        return Banner(words, colour=common_blocks.colour_for(survey.result))
    details: list[Piece] = []
    if isinstance(survey, Inspection):
        if left := len(survey.unanswered):
            details.append(ngettext("{n} item has no answer.", "{n} items have no answer.", left))
        if survey.status is InspectionStatus.SUSPENDED:
            held = _("On hold since {day}:", day=show_date(survey.suspended_on))
            details += [held, survey.suspension_reason]
    return Banner(_("Draft: not signed, and it moves no date"), details, AMBER)


def _visit(papers: SurveyPapers) -> Iterator[tuple[str, Cell]]:
    survey = papers.survey
    yield _("Survey"), Text(show_kinds(papers.kinds), STRONG)
    yield _("Report number"), papers.number
    days: list[tuple[str, date | None]] = [
        (_("Started"), survey.started if isinstance(survey, Inspection) else None),
        (_("Completed"), survey.completed),
        (_("Docked on"), survey.docked),
    ]
    yield from ((label, show_date(day)) for label, day in days if day)
    yield _("Inspector"), survey.inspector or "—"
    yield _("Place"), survey.place or "—"
    if papers.digest:
        yield _("Record digest"), papers.digest


def _examination(inspection: Inspection) -> Iterator[Block]:
    columns = (
        Column(_("No."), 5.5, "right"),
        Column(_("Item"), 41.5),
        Column(_("Methods"), 9.5),
        Column(_("Result"), 15.5),
        Column(_("Remarks"), 28),
    )

    def row(number: str, item: Item) -> Iterator[Sequence[Cell]]:
        answer = inspection.answer(item.id)
        mark = Text(answer.mark.label, _MARKS[answer.mark]) if answer.mark else "—"
        remarks: list[Piece] = [answer.note]
        if answer.overruling:
            remarks += [small(_("The inspector overrules the readings:")), answer.overruling]
        words = [str(item.title), checklist.source_of(item)]
        yield number, words, " ".join(item.methods), mark, remarks

    yield Heading(_("Items"))
    yield checklist.methods_key()
    yield Table(columns, checklist.by_section(inspection.checklist.items, row), _("None."))
    answered = [
        (str(number), item, inspection.answer(item.id))
        for number, item in enumerate(inspection.checklist.items, 1)
    ]
    yield from _readings(answered)
    yield from _thicknesses(answered)


def _readings(answered: Sequence[tuple[str, Item, Answer]]) -> Iterator[Block]:
    columns = (
        Column(_("Item no."), 7, "right"),
        Column(_("What was measured"), 38),
        Column(_("Required"), 26),
        Column(_("Found"), 14),
        Column(_("Result"), 15),
    )
    rows: list[Sequence[Cell] | Band] = []
    for number, item, answer in answered:
        found = answer.readings
        rows += [
            (
                number,
                str(given.label),
                None,
                f"{show_number(found[given.id], 4)} {given.unit}",
                None,
            )
            for given in item.inputs
            if given.id in found
        ]
        rows += [(number, *_reading(f, found)) for f in item.figures if f.id in found]
    if rows:
        yield Heading(_("Readings"))
        yield Table(columns, rows)


def _reading(figure: Figure, found: Mapping[str, float]) -> Sequence[Cell]:
    verdicts = {
        True: Text(_("Within the limit"), _MARKS[Mark.SATISFACTORY]),
        False: Text(_("Outside the limit"), _MARKS[Mark.DEFICIENT]),
        None: Text(_("Not judged"), LABEL),
    }
    return (
        [str(figure.label), small(figure.clause)],
        figure.requirement(found),
        Text(figure.show(found[figure.id]), STRONG),
        verdicts[figure.is_met(found)],
    )


def _thicknesses(answered: Sequence[tuple[str, Item, Answer]]) -> Iterator[Block]:
    over = Text(_("Outside the limit"), SMALL.coloured(RED))
    rows = [
        (
            number,
            gauging.place,
            show_number(gauging.as_built_mm),
            show_number(gauging.measured_mm),
            [
                show_number(gauging.loss_percent),
                over if gauging.within_allowance is False else None,
            ],
            "—" if gauging.allowance_percent is None else show_number(gauging.allowance_percent),
        )
        for number, _item, answer in answered
        for gauging in answer.thicknesses
    ]
    if rows:
        yield Heading(_("Thickness readings"))
        yield Table(checklist.gauging_columns(), rows)


def _photos(inspection: Inspection, contents: Mapping[str, bytes | None]) -> Iterator[Block]:
    pictures = [
        Picture(contents[photo.id], [Text(f"{number}. {item.title}", LABEL), photo.caption])
        for number, item in enumerate(inspection.checklist.items, 1)
        for photo in inspection.photos_of(item.id)
    ]
    if pictures:
        yield Heading(_("Photos"))
        yield Pictures(pictures)


def _conclusion(papers: SurveyPapers) -> Iterator[Block]:
    survey, certificate = papers.survey, papers.certificate
    conclusions = {
        Result.PASSED: _("The vessel has passed this survey."),
        Result.CONDITIONAL: _(
            "The vessel has passed this survey, on condition that its findings are put right "
            "in time."
        ),
        Result.FAILED: _(
            "The vessel has failed this survey, and is unfit until a later one passes."
        ),
        None: _("None yet: the survey is not finished."),
    }
    voided = _("This survey is voided, and counts for nothing.")
    yield Heading(_("Conclusion"))
    yield Paragraph(Text(voided if survey.voided_on else conclusions[survey.result], STRONG))
    if certificate:
        words = _(
            "Certificate {number} is issued, to {day}.",
            number=certificate.number or "—",
            day=show_date(certificate.expires),
        )
        yield Paragraph([words, _("Provisional certificate") if certificate.provisional else None])
    if survey.remarks:
        yield Paragraph(Text(_("Remarks"), LABEL), keep=True)
        yield Paragraph(survey.remarks, space=0)


def _next_due(papers: SurveyPapers) -> Iterator[Block]:
    if papers.survey.voided_on:
        return
    signed = papers.survey.result
    yield Heading(_("Next due, as this survey left them") if signed else _("Dates as they stand"))
    yield from common_blocks.obligations(papers.next_due, _("Unknown"), past=bool(signed))
