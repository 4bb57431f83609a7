"""A checklist as rows for scripts: English keys and codes, with text in the reader's language."""

from forms.checklists.checklist import Checklist, Item
from forms.checklists.figures import Figure


def checklist_rows(checklist: Checklist) -> list[dict[str, object]]:
    """Turn a checklist into plain rows, ready for JSON.

    Args:
        checklist: The checklist to describe.

    Returns:
        One dict for each item, with all its figures under `figures`. If the first figure that
        is not only for reference has a limit, the row has its limit, unit, clause and basis.
    """
    return [_item_row(item) for item in checklist.items]


def _item_row(item: Item) -> dict[str, object]:
    row: dict[str, object] = {
        "id": item.id,
        "title": str(item.title),
        "methods": [method.value for method in item.methods],
        "section": str(item.section),
        "clause": item.clause,
        "basis": item.basis.value,
        "note": str(item.note) if item.note else None,
        "needs": list(item.needs),
    }
    first = next((figure for figure in item.figures if not figure.reference_only), None)
    if first and (limits := _limits(first)):
        row |= {"figure": first.id, **limits, "clause": first.clause, "basis": first.basis.value}
    return row | {"figures": [_figure_row(figure) for figure in item.figures]}


def _figure_row(figure: Figure) -> dict[str, object]:
    return {
        "id": figure.id,
        "label": str(figure.label),
        "unit": figure.unit,
        **_limits(figure),
        "input": figure.scaling.input.id if figure.scaling else None,
        "requirement": figure.requirement(),
        "reference_only": figure.reference_only,
        "clause": figure.clause,
        "basis": figure.basis.value,
        "note": str(figure.note) if figure.note else None,
        "needs": list(figure.needs),
    }


def _limits(figure: Figure) -> dict[str, object]:
    minimum, maximum = figure.limits()
    row: dict[str, object] = {"minimum": minimum, "maximum": maximum, "unit": figure.unit}
    if minimum is None and maximum is None:
        if not (scaling := figure.scaling):
            return {}
        row = {
            "minimum": round(scaling.minimum_factor * 100, 1),
            "maximum": scaling.maximum_factor and round(scaling.maximum_factor * 100, 1),
            "unit": "%",
            "of": scaling.input.id,
        }
    row["exclusive"] = figure.exclusive or None
    return {key: value for key, value in row.items() if value is not None}
