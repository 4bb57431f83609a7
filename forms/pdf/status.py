"""The class status of one vessel."""

from collections.abc import Iterator, Sequence

from forms.pdf import common_blocks
from forms.pdf.common_blocks import small
from forms.pdf.layout.blocks import (
    Banner,
    Block,
    Column,
    Details,
    Heading,
    Key,
    Paragraph,
    Report,
    Signature,
    Stretch,
    Table,
    Text,
    TimeChart,
    Track,
)
from forms.pdf.layout.charts import DONE_COLOUR, DUE_COLOUR, TODAY_COLOUR
from forms.pdf.layout.typography import LABEL, NOTATION, STRONG
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.common.text import joined
from scheduling.model.terms import OUT_OF_SERVICE, Standing, State, show_sort
from scheduling.notation import Notation
from scheduling.timeline import Lane, Timeline
from scheduling.values import Certificate, Decision, VesselStatus

_OTHER_WINDOW, _WINDOW, _GRACE, _MISSED = "#d5dce4", "#5b9bd5", "#f2c26b", "#d9534f"


def status_report(
    status: VesselStatus,
    particulars: common_blocks.Pairs,
    *,
    certificate: Certificate | None,
    decision: Decision | None,
    link: str | None,
) -> Report:
    """`status` holds only what counted on its day; `certificate` and `decision` were in force."""
    exempt = status.vessel.standing is Standing.EXEMPT
    blocks = [
        standing_banner(status, decision),
        Heading(_("Particulars")),
        Details(particulars),
        *_notation(status.notation),
        Heading(_("Surveys and other obligations")),
        *common_blocks.obligations(
            status.obligations, _("None: the vessel is exempt.") if exempt else ""
        ),
        *_timeline(status),
        *_certificates(status.certificates, certificate),
        *_papers(status),
        *_extensions(status),
        *common_blocks.open_findings(status.findings),
        *_surveys(status),
        *_remarks(status.warnings),
        *common_blocks.owner_link(link),
        common_blocks.signatures(None, Signature(_("For the office"))),
    ]
    return Report(_("Class status report"), common_blocks.vessel_title(status.vessel), blocks)


def standing_banner(status: VesselStatus, decision: Decision | None) -> Banner:
    vessel = status.vessel
    details: list[str | None] = []
    if decision:
        details += [
            _("Decided on {day}:", day=show_date(decision.day)),
            joined(decision.reason, decision.reference, decision.decided_by),
        ]
    if vessel.standing in OUT_OF_SERVICE:
        details.append(_("The vessel is out of service, and is left off the due lists."))
    details += status.grounds
    if vessel.incomplete:
        details.append(_("Its records are incomplete, so some dates are unknown."))
    words = _(
        "Standing on {day}: {standing}", day=show_date(status.as_of), standing=vessel.standing.label
    )
    return Banner(words, details, common_blocks.colour_for(vessel.standing))


def _notation(notation: Notation) -> Iterator[Block]:
    if not notation.parts:
        return
    yield Heading(_("Class notation"))
    rows = [
        (Text(f"_{part.symbol}_" if part.underlined else part.symbol, NOTATION), part.meaning)
        for part in notation.parts
    ]
    yield Table((Column(_("Symbol"), 24), Column(_("Meaning"), 76)), rows)


def _timeline(status: VesselStatus) -> Iterator[Block]:
    timeline = status.timeline
    if timeline is None:
        return
    tracks = [_track(timeline, lane) for lane in timeline.lanes]
    used = {stretch.colour for track in tracks for stretch in track.stretches}
    windows = (
        Key(_("Next window"), _WINDOW),
        Key(State.GRACE.label, _GRACE),
        Key(State.OVERDUE.label, _MISSED),
        Key(_("Other windows"), _OTHER_WINDOW),
    )
    keys = (
        *(key for key in windows if key.colour in used),
        Key(_("Due"), DUE_COLOUR, "line"),
        Key(_("Survey passed"), DONE_COLOUR, "diamond"),
        Key(show_date(timeline.today), TODAY_COLOUR, "line"),
    )
    # On a chart of many decades, only some years have room for their number.
    shown = timeline.new_years[:: len(timeline.new_years) // 14 + 1]
    years = [(timeline.position(day), str(day.year)) for day in shown]
    yield Heading(_("Five-year timeline"))
    yield TimeChart(tracks, years, timeline.position(timeline.today), keys)


def _track(timeline: Timeline, lane: Lane) -> Track:
    at = timeline.position
    stretches = []
    for span in lane.spans:
        window, grace = (_WINDOW, _GRACE) if span.state else (_OTHER_WINDOW, _OTHER_WINDOW)
        stretches.append(Stretch(at(span.opens), at(span.due), window))
        if span.deadline > span.due:
            stretches.append(Stretch(at(span.due), at(span.deadline), grace))
    stretches += [
        Stretch(at(span.deadline), at(timeline.today), _MISSED)
        for span in lane.spans
        if span.state is State.OVERDUE
    ]
    ticks = [at(span.due) for span in lane.spans]
    return Track(lane.kind.label, stretches, ticks, [at(day) for day in lane.done])


def _certificates(issued: Sequence[Certificate], latest: Certificate | None) -> Iterator[Block]:
    columns = (
        Column(_("Certificate number"), 24),
        Column(_("Issued"), 15),
        Column(_("Expires"), 15),
        Column(_("Issued by"), 24),
        Column(_("Remarks"), 22),
    )
    rows = [
        (
            Text(c.number or "—", STRONG) if c == latest else c.number or "—",
            show_date(c.issued),
            show_date(c.expires),
            c.issued_by,
            [
                _("The latest") if c == latest else _("Superseded"),
                _("Provisional certificate") if c.provisional else None,
            ],
        )
        for c in issued
    ]
    yield Heading(_("Certificates"))
    yield Table(columns, rows, _("None on record."))


def _papers(status: VesselStatus) -> Iterator[Block]:
    columns = (
        Column(_("Paper"), 39),
        Column(_("Paper number"), 24),
        Column(_("Expires"), 15),
        Column(_("State"), 22),
    )
    rows = [
        (show_sort(p.sort), p.number or "—", show_date(p.expires), common_blocks.flagged(p.state))
        for p in status.papers
        if p.state
    ]
    if rows:
        yield Heading(_("Papers"))
        yield Table(columns, rows)


def _extensions(status: VesselStatus) -> Iterator[Block]:
    columns = (
        Column(_("Kind"), 15),
        Column(_("Due"), 14),
        Column(_("Extended to"), 15),
        Column(_("Granted"), 20),
        Column(_("Reference and reason"), 36),
    )
    rows = [
        (
            e.kind.label,
            show_date(e.due),
            Text(show_date(e.until), STRONG),
            [show_date(e.granted), small(e.granted_by)],
            [e.reference, e.reason],
        )
        for e in status.extensions
    ]
    yield Heading(_("Extensions"))
    yield Table(columns, rows, _("None."))


def _surveys(status: VesselStatus) -> Iterator[Block]:
    columns = (
        Column(_("Date"), 14),
        Column(_("Kind"), 16),
        Column(_("Result"), 18),
        Column(_("Inspector"), 26),
        Column(_("Place"), 26),
    )
    rows = [
        (
            show_date(s.completed),
            s.kind.label,
            common_blocks.flagged(s.result),
            s.inspector,
            s.place,
        )
        for s in status.surveys
    ]
    yield Heading(_("Survey history"))
    yield Table(columns, rows, _("None on record."))


def _remarks(warnings: Sequence[str]) -> Iterator[Block]:
    if warnings:
        yield Heading(_("Remarks"))
        yield from (Paragraph(Text(warning, LABEL)) for warning in warnings)
