"""Warnings about columns: those that could not be placed, and what was assumed of the others."""

import re
from collections.abc import Iterator

from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr._shared.records.paper_fields import PAPER_EXPIRIES
from survey_mgr.importing.columns.fields import (
    DATE_FIELDS,
    FORBIDDEN,
    POWER_FIELDS,
    SURVEYS,
    VESSELS,
)
from survey_mgr.importing.columns.headings import heading_key, meaning, resembles, speaks_of_expiry
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.placing import paper_columns
from survey_mgr.importing.columns.results import forbids
from survey_mgr.importing.columns.subjects import SUBJECTS, subject_of
from survey_mgr.importing.columns.units import LENGTH_FIELDS, unit_named, units_named
from survey_mgr.importing.files.sheets import cell_text
from survey_mgr.importing.summaries.summary import Notice
from survey_mgr.importing.values.table import Table

_A_SURVEY = re.compile(
    r"\b(hang nam|trung gian|(len|tren) da|dinh ky|annual|intermediate|(dry ?)?dock(ing)?"
    r"|special)\b"
)
_DUE = re.compile(r"\b(han|tiep theo|ke tiep|lan (sau|toi)|due|next)\b")


def about_the_columns(table: Table) -> Iterator[Notice]:
    layout = table.layout
    yield from _about_units(table)
    if table.from_eu_register and "hull" in layout.indexes:
        message = _(
            "Hull codes are read as the EU Fleet Register's: 1 wood, 3 composite. The others name "
            "no one material, so those hulls are left empty."
        )
        yield Notice("hull-codes", message, column=layout.heading("hull"), field="hull")
    if layout.kind == SURVEYS and "result" not in layout.indexes:
        message = _("No column gives a result, so every survey is assumed to have passed.")
        yield Notice("result-assumed", message, field="result")
    yield from _about_papers(layout)
    yield from _about_joined_names(layout)
    yield from _about_bans(table)
    papers = paper_columns(layout.placing, layout.headings)
    for index in layout.unplaced:
        if index not in table.rivals and (
            notice := _about_unplaced(layout, index, index in papers)
        ):
            yield notice
    if table.ditto_notice:
        yield table.ditto_notice


def _about_papers(layout: Layout) -> Iterator[Notice]:
    """Name the dates that are taken for a paper's only by a neighbour or by the title."""
    for field in PAPER_EXPIRIES:
        if field in layout.indexes and field not in layout.wanted:
            heading, index = layout.heading(field), layout.indexes[field]
            if not subject_of(heading):
                problem = _(
                    "“{heading}” is read as {field}, going by the headings around it.",
                    heading=heading,
                    field=layout.label(field),
                )
                other = layout.mapped("certificate_expiry", index)
                advice = Advice.of(problem, Remedy.MAP_COLUMN, **other)
                yield Notice("paper-assumed", advice, column=heading, field=field)


def _about_joined_names(layout: Layout) -> Iterator[Notice]:
    parts = layout.placing.several.get("owner", ())
    if parts and "owner" not in layout.wanted and not layout.headings[parts[-1]]:
        column = layout.column_name(parts[-1])
        problem = _(
            "Column {column} has no heading, and is read as the end of the owner's name.",
            column=column,
        )
        advice = Advice.of(problem, Remedy.MAP_COLUMN, **layout.mapped("owner", parts[0]))
        yield Notice("name-joined", advice, column=column, field="owner")


def _about_bans(table: Table) -> Iterator[Notice]:
    """Name the columns that bans are read from, since they have no field to show for it."""
    for index in table.layout.unplaced if FORBIDDEN in table.values else ():
        if any(forbids(cell_text(cell)) for cell in set(table.records.cells.get(index, ()))):
            heading = table.layout.column_name(index)
            message = _(
                "“{heading}” is read only for the vessels that are forbidden to operate.",
                heading=heading,
            )
            yield Notice("forbidden-column", message, column=heading, field=FORBIDDEN)


def _about_units(table: Table) -> Iterator[Notice]:
    layout = table.layout
    for field in LENGTH_FIELDS:
        if field not in layout.indexes:
            continue
        heading, unit = layout.heading(field), table.unit(field)
        if unit not in (None, "m"):
            message = _(
                "“{heading}” is converted from {unit} to metres.", heading=heading, unit=unit
            )
            yield Notice("length-unit", message, column=heading, field=field)
        elif (
            field not in layout.placing.units and len(units_named(heading_key(heading), field)) > 1
        ):
            message = _(
                "“{heading}” names two units. A number with no unit is read as metres.",
                heading=heading,
            )
            yield Notice("length-unit", message, column=heading, field=field)
    for field, other in POWER_FIELDS, POWER_FIELDS[::-1]:
        if field not in layout.indexes or field in layout.placing.units:
            continue
        heading = layout.heading(field)
        named = unit_named(heading_key(heading), field)
        unit = "kW" if field == "power_kw" else _("horsepower (CV)")
        if named == other:
            problem = _(
                "“{heading}” names another unit, but is read as {unit}.", heading=heading, unit=unit
            )
        elif not named and field not in layout.wanted:
            problem = _(
                "“{heading}” names no unit, and is read as {unit}.", heading=heading, unit=unit
            )
        else:
            continue
        advice = Advice.of(
            problem, Remedy.MAP_COLUMN, **layout.mapped(other, layout.indexes[field])
        )
        yield Notice("power-unit", advice, column=heading, field=field)


def _about_unplaced(layout: Layout, index: int, is_paper: bool) -> Notice | None:
    """Say why a column is ignored, if a reader would have expected it to be read."""
    heading, subject = layout.column_name(index), layout.placing.subjects.get(index)
    found = meaning(heading, layout.kind)
    field = found.field if found else resembles(heading, layout.kind)
    settled = {*layout.indexes, *layout.wanted}
    settled.update(POWER_FIELDS if settled.intersection(POWER_FIELDS) else ())
    # A second date may be the one that counts.
    wanting = field not in settled or (field in DATE_FIELDS and field not in layout.wanted)
    key, of_vessels = heading_key(heading), layout.kind == VESSELS
    dates = "certificate_expiry" not in layout.wanted and any(
        re.search(r"\d{4}|\d/\d", text) for text in layout.samples[index]
    )
    if subject and (is_paper or (field and wanting)):
        code = "other-paper" if is_paper else "other-subject"
        problem = _(
            "“{heading}” is ignored, as it seems to be about {subject}.",
            heading=heading,
            subject=_(SUBJECTS[subject].message),
        )
        # Only a column that is judged by its neighbours may be the vessel's own after all.
        field = field if found else None
    elif of_vessels and _A_SURVEY.search(key) and _DUE.search(key):
        code, field = "due-date", None
        problem = _(
            "“{heading}” is ignored: when a survey is due is worked out from the rules, the class "
            "expiry and the last surveys.",
            heading=heading,
        )
    elif found and field in LENGTH_FIELDS and wanting and len(units_named(key, found.field)) > 1:
        code, field = "two-units", None
        problem = _(
            "“{heading}” is ignored, as it names two units. Leave one in the heading, or write "
            "the unit in each cell.",
            heading=heading,
        )
    elif index == layout.placing.net_tonnage:
        code = "net-tonnage"
        problem = _(
            "“{heading}” is ignored, as the list says that it has net tonnages.", heading=heading
        )
    elif field and wanting:
        code = "unplaced"
        problem = _(
            "“{heading}” is ignored, as it may mean something other than {field}.",
            heading=heading,
            field=layout.label(field),
        )
    elif (
        of_vessels and speaks_of_expiry(heading) and (dates or "certificate_expiry" not in settled)
    ):
        code, field = "unread-expiry", "certificate_expiry"
        problem = _("“{heading}” is ignored, as it does not say what expires.", heading=heading)
    elif not layout.headings[index] and len(layout.samples[index]) > 1:
        code, field = "no-heading", None
        problem = _("Column {column} has no heading, and is ignored.", column=heading)
    else:
        return None
    if field:
        problem = Advice.of(problem, Remedy.MAP_COLUMN, **layout.mapped(field, index))
    return Notice(code, problem, column=heading, field=field, value=subject)
