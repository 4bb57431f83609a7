"""A letter to one owner: what is due, and what to prepare."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from forms.notices.preparation import what_is_owed, what_to_prepare
from forms.pdf import common_blocks
from forms.pdf.common_blocks import small
from forms.pdf.layout.blocks import (
    Banner,
    Block,
    Column,
    Heading,
    Paragraph,
    Report,
    Signature,
    Table,
    Text,
)
from forms.pdf.layout.typography import BODY, LETTER, RED, STRONG
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.model.terms import BARRED, ObligationKind, State
from scheduling.values import DueLine


@dataclass(frozen=True, slots=True, kw_only=True)
class Notice:
    day: date
    lines: Sequence[DueLine]
    """The obligations of one owner's vessels, or of one vessel with no owner on record."""
    address: str | None
    findings: Mapping[str, str]
    """Each finding's description, by finding id."""
    office_phone: str | None
    link: str | None


def notice_report(notice: Notice) -> Report:
    first = notice.lines[0]
    name = first.owner or _("The owner of {registration}", registration=first.registration)
    opening = _(
        "On {day}, our register shows the following for your vessels. Please arrange each with "
        "the office in good time, and no later than its deadline.",
        day=show_date(notice.day),
    )
    closing = (
        _(
            "To book a survey, or if any of this is already done, please call {phone}.",
            phone=notice.office_phone,
        )
        if notice.office_phone
        else _("To book a survey, or if any of this is already done, please contact the office.")
    )
    blocks = [
        Paragraph([notice.address, first.owner_phone], space=0),
        Paragraph(Text(opening, LETTER), space=12),
        *_alarms(notice.lines),
        Heading(_("What is due")),
        _what_is_due(notice),
        *common_blocks.indicative_footnote(any(line.indicative for line in notice.lines)),
        *_preparations(notice.lines),
        Paragraph(Text(closing, LETTER), space=12, keep=True),
        *common_blocks.owner_link(notice.link),
        common_blocks.signatures(None, Signature(_("For the office"))),
    ]
    return Report(_("Notice of surveys due"), _("To: {name}", name=name), blocks)


def _alarms(lines: Sequence[DueLine]) -> Iterator[Block]:
    held = {line.registration: line.standing for line in lines if line.standing in BARRED}
    alarms = [f"{registration}: {standing.label}" for registration, standing in held.items()]
    if any(line.state is State.OVERDUE for line in lines):
        alarms.append(_("A deadline has already passed."))
    if alarms:
        yield Banner(_("Please contact the office at once"), alarms, RED)


def _what_is_due(notice: Notice) -> Table:
    columns = (
        Column(_("Registration"), 18),
        Column(_("Kind"), 26),
        Column(_("Window opens"), 14),
        Column(_("Due"), 14),
        Column(_("Deadline"), 14),
        Column(_("State"), 14),
    )
    rows = [
        (
            [Text(line.registration, STRONG), small(line.name)],
            [what_is_owed(line.kind, line.sort), small(notice.findings.get(line.record_id or ""))],
            common_blocks.marked(line.opens, line.indicative),
            common_blocks.marked(line.due, line.indicative),
            Text(common_blocks.marked(line.deadline, line.indicative), STRONG),
            common_blocks.flagged(line.state),
        )
        for line in notice.lines
    ]
    return Table(columns, rows)


def _preparations(lines: Sequence[DueLine]) -> Iterator[Block]:
    owed = {line.kind for line in lines}
    yield Heading(_("What to prepare"))
    for kind in ObligationKind:
        if kind in owed:
            yield Paragraph([Text(what_is_owed(kind), STRONG), Text(what_to_prepare(kind), BODY)])
