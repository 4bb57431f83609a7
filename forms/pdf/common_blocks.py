"""What several reports say in the same way."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from forms.pdf.layout.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Link,
    Paragraph,
    Signature,
    Signatures,
    Table,
    Text,
)
from forms.pdf.layout.typography import AMBER, BODY, GREEN, GREY, RED, SMALL, STRONG
from scheduling.common.dates import show_date
from scheduling.common.i18n import Words, _
from scheduling.common.text import joined
from scheduling.model.particulars import Particulars
from scheduling.model.terms import Result, Standing, State
from scheduling.values import DueLine, Finding

Pairs = Sequence[tuple[str, Cell]]

_COLOURS = {
    Standing.UNFIT: RED,
    Standing.SUSPENDED: RED,
    Standing.WITHDRAWN: RED,
    Standing.OVERDUE: RED,
    Result.FAILED: RED,
    Standing.GRACE: AMBER,
    Standing.OPEN: AMBER,
    Result.CONDITIONAL: AMBER,
    Standing.UPCOMING: GREEN,
    Result.PASSED: GREEN,
}


def colour_for(term: Standing | State | Result) -> str:
    return next((colour for code, colour in _COLOURS.items() if code == term), GREY)


def flagged(term: Standing | State | Result) -> Text:
    """Return a term's label in its colour. The label alone is enough in black and white."""
    colour = colour_for(term)
    return Text(term.label, (STRONG if colour == RED else BODY).coloured(colour))


def small(words: str | Words | None) -> Text | None:
    return Text(str(words), SMALL) if words else None


def vessel_title(vessel: Particulars | DueLine) -> str:
    return joined(vessel.registration, vessel.name)


def marked(day: date | None, indicative: bool) -> str:
    return show_date(day) + ("*" if day and indicative else "")


def indicative_note() -> str:
    return _("* Indicative: it rests on a figure that was not read in the regulation.")


def indicative_footnote(needed: bool) -> Iterator[Block]:
    if needed:
        yield Paragraph(small(indicative_note()))


def obligations(
    lines: Sequence[DueLine], when_empty: str, *, past: bool = False
) -> Iterator[Block]:
    columns = (
        Column(_("Kind"), 24),
        Column(_("Last done"), 15),
        Column(_("Window opens"), 15),
        Column(_("Due"), 15),
        Column(_("Deadline"), 15),
        Column(_("State then") if past else _("State"), 16),
    )
    rows = [
        (
            [Text(line.kind.label, STRONG), small(line.clause)],
            show_date(line.last_done),
            marked(line.opens, line.indicative),
            marked(line.due, line.indicative),
            Text(marked(line.deadline, line.indicative), STRONG),
            flagged(line.state),
        )
        for line in lines
    ]
    yield Table(columns, rows, when_empty)
    yield from indicative_footnote(any(line.indicative for line in lines))
    if any(line.state is State.UNKNOWN for line in lines):
        yield Paragraph(small(_("Unknown: the register lacks the record to count from.")))


def findings_table(findings: Iterable[Finding]) -> Table:
    columns = (
        Column(_("No."), 6, "right"),
        Column(_("Finding"), 49),
        Column(_("Severity"), 15),
        Column(_("Date raised"), 15),
        Column(_("Put right by"), 15),
    )
    rows = [
        (
            str(number),
            [finding.description, small(finding.clause), *_later_history(finding)],
            finding.severity.label,
            [show_date(finding.raised), small(finding.raised_by)],
            Text(show_date(finding.fix_by), STRONG),
        )
        for number, finding in enumerate(findings, 1)
    ]
    return Table(columns, rows, _("None."))


def open_findings(findings: Sequence[Finding]) -> Iterator[Block]:
    yield Heading(_("Open findings"))
    yield findings_table(findings)


def signatures(*signers: Signature | None) -> Signatures:
    return Signatures(signers, _("(signature and full name)"))


def owner_link(url: str | None) -> Iterator[Block]:
    if url:
        words = _(
            "Scan this with a phone to see the owner's survey dates and add them to a calendar. "
            "Anyone who has the link can see them."
        )
        yield Link(url, words)


def _later_history(finding: Finding) -> Iterator[Text | None]:
    for move in finding.postponements:
        yield small(
            _(
                "Postponed on {day} to {fix_by}:",
                day=show_date(move.day),
                fix_by=show_date(move.fix_by),
            )
        )
        yield small(joined(move.reason, move.postponed_by))
    if finding.closed:
        closed = _("Closed on {day}.", day=show_date(finding.closed))
        yield Text(closed, SMALL.coloured(GREEN))
        yield small(joined(finding.closing_note, finding.closed_by))
