"""A blank checklist for one vessel, to fill in by hand."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from forms.checklists.checklist import Checklist, Item, Method
from forms.pdf import common_blocks
from forms.pdf.common_blocks import small
from forms.pdf.layout.blocks import (
    Band,
    Block,
    Cell,
    Column,
    Details,
    Heading,
    Paragraph,
    Report,
    Signature,
    Signatures,
    Table,
    Text,
)
from forms.pdf.layout.typography import NAVY, STRONG, Style
from scheduling.common.i18n import _
from scheduling.model.terms import Basis, Result, show_kinds
from scheduling.values import VesselStatus

_BOX = Text("☐", Style(12))
_FIGURE = Style(8.5, colour=NAVY)
_GAUGINGS = 6


def checklist_report(
    checklist: Checklist, status: VesselStatus, particulars: common_blocks.Pairs
) -> Report:
    """Build the blank form. `status` must hold only the findings that are open."""
    vessel, findings = status.vessel, status.findings
    columns = (
        Column(_("No."), 5.5, "right"),
        Column(_("Item"), 41.5),
        Column(_("Methods"), 9.5),
        Column(_("OK"), 6, "centre"),
        Column(_("Not OK"), 8, "centre"),
        Column(_("N/A"), 8, "centre"),
        Column(_("Readings and remarks"), 21.5),
    )
    visit = [(_("Survey"), show_kinds(checklist.kinds))]
    visit += [(label, " ") for label in (_("Date"), _("Inspector"), _("Place"))]
    blocks = [
        Paragraph(None),
        Details(visit),
        Heading(_("Particulars")),
        Details(particulars),
        *(common_blocks.open_findings(findings) if findings else ()),
        Heading(_("Items")),
        methods_key(),
        Table(columns, by_section(checklist.items, _rows), _("None."), for_writing=True),
        *_gaugings(checklist),
        *_new_findings(),
        Heading(_("Conclusion")),
        Paragraph("      ".join(f"☐ {result.label}" for result in Result), space=8, keep=True),
        survey_signatures(None, None),
    ]
    return Report(_("Survey checklist"), common_blocks.vessel_title(vessel), blocks)


def methods_key() -> Paragraph:
    key = "; ".join(f"{method.value}: {method.label}" for method in Method)
    return Paragraph(small(key), space=2, keep=True)


def by_section(
    items: Sequence[Item], rows_of: Callable[[str, Item], Iterable[Sequence[Cell]]]
) -> list[Sequence[Cell] | Band]:
    """Return table rows under section headings. `rows_of` takes an item's number and the item."""
    rows: list[Sequence[Cell] | Band] = []
    for section, numbered in groupby(enumerate(items, 1), lambda pair: pair[1].section):
        rows.append(Band(str(section)))
        rows += [row for number, item in numbered for row in rows_of(str(number), item)]
    return rows


def source_of(item: Item) -> Text | None:
    assumed = item.basis is not Basis.TEXT
    return small(f"{item.clause} ({item.basis.label})".strip() if assumed else item.clause)


def survey_signatures(inspector: str | None, owner: str | None) -> Signatures:
    return common_blocks.signatures(
        Signature(_("Owner or master"), owner),
        Signature(_("Inspector"), inspector),
        Signature(_("For the office")),
    )


def _rows(number: str, item: Item) -> Iterator[Sequence[Cell]]:
    """The item, and then a line to write each of its readings on."""
    words = [Text(str(item.title), STRONG), source_of(item), small(item.note)]
    yield number, words, " ".join(item.methods), _BOX, _BOX, _BOX, None
    for given in item.inputs:
        yield None, Text(f"{given.label} ({given.unit})", _FIGURE), *[None] * 5
    clause = item.clause
    for figure in item.figures:
        required = Text(f"{figure.label}: {figure.requirement()}", _FIGURE)
        # Consecutive figures from the same source name it only once.
        source = small(figure.clause) if figure.clause != clause else None
        yield None, [required, small(figure.note), source], *[None] * 5
        clause = figure.clause


def _gaugings(checklist: Checklist) -> Iterator[Block]:
    if any(item.takes_thickness for item in checklist.items):
        columns = gauging_columns()
        yield Heading(_("Thickness readings"))
        yield Table(columns, [[None] * len(columns)] * _GAUGINGS, for_writing=True)


def gauging_columns() -> Sequence[Column]:
    return (
        Column(_("Item no."), 7, "right"),
        Column(_("Where measured"), 37),
        Column(_("As built (mm)"), 14, "right"),
        Column(_("Measured (mm)"), 14, "right"),
        Column(_("Loss (%)"), 14, "right"),
        Column(_("Allowed (%)"), 14, "right"),
    )


def _new_findings() -> Iterator[Block]:
    columns = (
        Column(_("No."), 5.5, "right"),
        Column(_("Finding"), 64.5),
        Column(_("Severity"), 15),
        Column(_("Put right by"), 15),
    )
    yield Heading(_("New findings"))
    yield Table(columns, [[None] * len(columns)] * 4, for_writing=True)
