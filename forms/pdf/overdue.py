"""What a fleet has overdue and coming."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from forms.pdf import common_blocks
from forms.pdf.common_blocks import small
from forms.pdf.layout.blocks import (
    Band,
    Banner,
    Bar,
    BarChart,
    Block,
    Cell,
    Column,
    Heading,
    Key,
    Report,
    Signature,
    Table,
    Text,
)
from forms.pdf.layout.typography import NAVY, RED, STRONG, Style
from scheduling.common.dates import add_months, show_date
from scheduling.common.i18n import _, ngettext, show_number
from scheduling.common.ordering import name_order
from scheduling.common.text import joined
from scheduling.model.terms import BARRED, ObligationKind, State
from scheduling.values import DueLine, Vessel

CHART_MONTHS = 12
GROUPINGS = ("port", "owner", "none")

_REASON = Style(8)
# Adjacent colours differ in lightness too, for printers with no colour.
_KIND_COLOURS = {
    ObligationKind.ANNUAL: "#2f6db0",
    ObligationKind.INTERMEDIATE: "#a9cdee",
    ObligationKind.DOCKING: "#e8a33d",
    ObligationKind.SPECIAL: "#17375e",
    ObligationKind.CERTIFICATE: "#9bb89f",
    ObligationKind.PAPER: "#7a8b3a",
}


@dataclass(frozen=True, slots=True, kw_only=True)
class FleetDue:
    day: date
    lines: Sequence[DueLine]
    by_month: Mapping[tuple[date, str], int]
    """How many of each kind fall due, by the month's first day."""


def overdue_report(
    fleet: FleetDue,
    barred: Sequence[tuple[Vessel, Sequence[str]]],
    filters: str,
    by: str,
) -> Report:
    """Build the report. `barred` has the unfit and suspended vessels, each with the reasons."""
    blocks = [
        _summary(fleet.lines, [vessel for vessel, _reasons in barred], filters),
        *_chart(fleet),
        *_barred(barred),
        Heading(_("What is overdue and coming")),
        _listing(fleet, by),
        common_blocks.signatures(Signature(_("Prepared by")), Signature(_("For the office"))),
    ]
    subject = _("As of {day}", day=show_date(fleet.day))
    note = common_blocks.indicative_note() if any(line.indicative for line in fleet.lines) else ""
    return Report(_("Overdue and coming surveys"), subject, blocks, footnote=note)


def _summary(lines: Sequence[DueLine], barred: Sequence[Vessel], filters: str) -> Banner:
    states = Counter(line.state for line in lines)
    held = Counter(vessel.standing for vessel in barred)
    counts = (
        joined(*(f"{term.label}: {_vessels(held[term])}" for term in BARRED if held[term])),
        joined(*(f"{term.label}: {show_number(states[term])}" for term in State if states[term])),
    )
    colour = RED if barred or states[State.OVERDUE] else NAVY
    return Banner(_size(lines), [*counts, small(filters)], colour)


def _size(lines: Sequence[DueLine]) -> str:
    owed = ngettext("{n} obligation", "{n} obligations", len(lines))
    return f"{owed}, {_vessels(len({line.vessel_id for line in lines}))}"


def _vessels(count: int) -> str:
    return ngettext("{n} vessel", "{n} vessels", count)


def _chart(fleet: FleetDue) -> Iterator[Block]:
    months = [add_months(fleet.day.replace(day=1), ahead) for ahead in range(CHART_MONTHS)]
    kinds = [k for k in _KIND_COLOURS if any((month, k) in fleet.by_month for month in months)]
    bars = []
    for month in months:
        counts = [fleet.by_month.get((month, kind), 0) for kind in kinds]
        bars.append(Bar(f"{month:%m/%Y}", counts, show_number(sum(counts))))
    yield Heading(_("Surveys due by month"))
    yield BarChart(bars, [Key(kind.label, _KIND_COLOURS[kind]) for kind in kinds])


def _barred(barred: Sequence[tuple[Vessel, Sequence[str]]]) -> Iterator[Block]:
    if not barred:
        return
    columns = (
        Column(_("Registration"), 17),
        Column(_("Owner"), 19),
        Column(_("Port"), 12),
        Column(_("Standing"), 14.5),
        Column(_("Reason"), 37.5),
    )
    rows = [
        (
            [Text(vessel.registration, STRONG), small(vessel.name)],
            [vessel.owner, small(vessel.owner_phone)],
            vessel.port,
            common_blocks.flagged(vessel.standing),
            [Text(reason, _REASON) for reason in reasons],
        )
        for vessel, reasons in barred
    ]
    yield Heading(_("Unfit and suspended vessels"))
    yield Table(columns, rows)


def _listing(fleet: FleetDue, by: str) -> Table:
    columns = (
        Column(_("Registration"), 17),
        Column(_("Port") if by == "owner" else _("Owner"), 22),
        Column(_("Kind"), 15.5),
        Column(_("Due"), 12.5),
        Column(_("Deadline"), 12.5),
        Column(_("State"), 12.5),
        Column(_("Days late"), 8, "right"),
    )
    rows: list[Sequence[Cell] | Band] = []
    for lines in _groups(fleet.lines, by):
        if by != "none":
            rows.append(Band(_group_name(lines[0], by), _size(lines)))
        rows += [_row(line, fleet.day, by) for line in lines]
    return Table(columns, rows, _("Nothing to list."))


def _groups(lines: Sequence[DueLine], by: str) -> list[list[DueLine]]:
    """Group lines by port or owner, sorted by name with the unnamed group last."""
    groups: dict[tuple[bool, str, str], list[DueLine]] = {}
    for line in lines:
        name = {"port": line.port, "owner": line.owner}.get(by) or ""
        # Two owners may have one name.
        identity = line.owner_id or "" if by == "owner" else name.casefold()
        groups.setdefault((not name, name_order(name), identity), []).append(line)
    return [groups[key] for key in sorted(groups)]


def _group_name(line: DueLine, by: str) -> str:
    if by == "port":
        return line.port or _("No port on record")
    return joined(line.owner, line.owner_phone) or _("No owner on record")


def _row(line: DueLine, day: date, by: str) -> Sequence[Cell]:
    late = (day - line.deadline).days if line.deadline else 0
    held = common_blocks.flagged(line.standing) if line.standing in BARRED else None
    return (
        [Text(line.registration, STRONG), small(line.name), held],
        line.port if by == "owner" else [line.owner, small(line.owner_phone)],
        line.label,
        common_blocks.marked(line.due, line.indicative),
        common_blocks.marked(line.deadline, line.indicative),
        common_blocks.flagged(line.state),
        show_number(late) if late > 0 else None,
    )
