"""Imported values that could not be read, which stay on a vessel until someone corrects them."""

from collections.abc import Collection

from sqlalchemy import select

from db.journal.change import Change
from db.tables.fleet import bad_cells
from scheduling.common.i18n import _
from scheduling.model.terms import SurveyKind
from scheduling.values import BadCell
from survey_mgr._shared.records.paper_fields import PAPER_LABELS
from survey_mgr.vessel_fields import FIELDS


def clear_bad_cells(change: Change, vessel_id: str, fields: Collection[str]) -> None:
    """Delete the bad cells of fields that have been corrected.

    The journal entry of the deletion stops a later import of the same list from bringing them back.
    """
    corrected = {*fields, "power_hp"} if "power_kw" in fields else set(fields)
    query = select(bad_cells).where(
        bad_cells.c.vessel_id == vessel_id, bad_cells.c.field.in_(corrected)
    )
    for cell in change.connection.execute(query).all():
        change.delete(bad_cells, cell)


def bad_cell_warning(cell: BadCell) -> str:
    values = {"text": cell.text, "file": cell.source}
    if (kind := cell.field.removeprefix("last_")) in list(SurveyKind):
        return _(
            "{kind}: the date “{text}” in {file} could not be read. Record that survey.",
            kind=SurveyKind(kind).label,
            **values,
        )
    if cell.field in PAPER_LABELS:
        return _(
            "{field}: “{text}” in {file} could not be read. Add that paper.",
            field=_(PAPER_LABELS[cell.field]),
            **values,
        )
    return _(
        "{field}: “{text}” in {file} could not be read. Enter the right value.",
        field=FIELDS[cell.field].label if cell.field in FIELDS else cell.field,
        **values,
    )
