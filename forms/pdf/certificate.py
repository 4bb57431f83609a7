"""The office's record of a certificate, with the annual endorsements of its class cycle."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from forms.pdf import common_blocks
from forms.pdf.common_blocks import small
from forms.pdf.layout.blocks import (
    Banner,
    Block,
    Cell,
    Column,
    Details,
    Heading,
    Paragraph,
    Report,
    Signature,
    Table,
    Text,
)
from forms.pdf.layout.typography import AMBER, GREEN, GREY, LABEL, RED, SMALL, STRONG
from forms.pdf.status import standing_banner
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.common.text import joined
from scheduling.model.terms import OUT_OF_SERVICE, Basis, ObligationKind, Standing, State
from scheduling.values import Certificate, Decision, Survey, VesselStatus

# These standings are shown even on a certificate that has not expired.
_TROUBLED = OUT_OF_SERVICE | {Standing.UNFIT, Standing.SUSPENDED, Standing.OVERDUE}


@dataclass(frozen=True, slots=True)
class Endorsement:
    """One anniversary, and the survey that was done for it."""

    opens: date
    due: date
    deadline: date
    survey: Survey | None


def certificate_report(
    certificate: Certificate,
    status: VesselStatus,
    particulars: common_blocks.Pairs,
    endorsements: Sequence[Endorsement],
    decision: Decision | None,
) -> Report:
    """Build the report. `status` must hold only the records that counted on its day."""
    survey = next((s for s in status.surveys if s.id == certificate.survey_id), None)
    details: list[tuple[str, Cell]] = [
        (_("Certificate number"), Text(certificate.number or "—", STRONG)),
        (_("Expires"), Text(show_date(certificate.expires), STRONG)),
        (_("Issued"), show_date(certificate.issued) if certificate.issued else _("Unknown")),
        (_("Issued by"), certificate.issued_by or "—"),
    ]
    if survey:
        details += [
            (_("After the survey"), f"{survey.kind.label}, {show_date(survey.completed)}"),
            (_("Inspector"), survey.inspector or "—"),
        ]
    disclaimer = _(
        "This is an extract from the office's register. It is not the certificate itself, "
        "and does not replace it."
    )
    blocks = [
        _validity(certificate, status),
        *([standing_banner(status, decision)] if status.vessel.standing in _TROUBLED else []),
        Heading(_("Provisional certificate") if certificate.provisional else _("Certificate")),
        Details(details),
        Heading(_("Particulars")),
        Details(particulars),
        *_endorsements(endorsements, status),
        Paragraph(Text(disclaimer, LABEL), space=8, keep=True),
        common_blocks.signatures(None, Signature(_("For the office"))),
    ]
    watermark = _("VOIDED") if certificate.voided_on else ""
    return Report(
        _("Record of certificate"), common_blocks.vessel_title(status.vessel), blocks, watermark
    )


def _validity(certificate: Certificate, status: VesselStatus) -> Banner:
    if certificate.voided_on:
        words = _("Voided on {day}", day=show_date(certificate.voided_on))
        return Banner(words, [joined(certificate.void_reason, certificate.voided_by)], RED)
    own = ObligationKind.CERTIFICATE, certificate.id
    line = next((o for o in status.obligations if (o.kind, o.record_id) == own), None)
    if line is None:
        return Banner(_("Superseded by a later certificate"), colour=GREY)
    days = {"today": show_date(status.as_of), "day": show_date(line.deadline)}
    if line.state is State.OVERDUE:
        return Banner(_("On {today}: expired after {day}", **days), colour=RED)
    if line.deadline != line.due:
        return Banner(_("On {today}: extended to {day}", **days), colour=AMBER)
    colour = GREY if status.vessel.standing in _TROUBLED else GREEN
    return Banner(_("On {today}: runs to {day}", **days), colour=colour)


def _endorsements(endorsements: Sequence[Endorsement], status: VesselStatus) -> Iterator[Block]:
    indicative = {status.pack.annual.basis, status.pack.cycle.basis} != {Basis.TEXT}
    columns = (
        Column(_("Anniversary"), 15),
        Column(_("Window"), 16),
        Column(_("Survey"), 24),
        Column(_("Inspector and place"), 24),
        Column(_("Signature"), 21),
    )
    rows = [
        (
            Text(common_blocks.marked(e.due, indicative), STRONG),
            " –\n".join(common_blocks.marked(day, indicative) for day in (e.opens, e.deadline)),
            _answer(e, status.as_of),
            [e.survey.inspector, small(e.survey.place)] if e.survey else None,
            None,
        )
        for e in endorsements
    ]
    unknown = _("The class expiry is not known, so neither are the anniversaries.")
    yield Heading(_("Annual endorsements in the class cycle"))
    yield Table(columns, rows, unknown, for_writing=True)
    yield from common_blocks.indicative_footnote(indicative and bool(rows))


def _answer(endorsement: Endorsement, day: date) -> Cell:
    survey = endorsement.survey
    if survey is None:
        return Text(_("None on record."), LABEL) if day > endorsement.deadline else None
    late = survey.completed > endorsement.deadline
    return [
        show_date(survey.completed),
        joined(survey.kind.label, survey.result.label),
        Text(_("After the deadline"), SMALL.coloured(RED)) if late else None,
    ]
