"""Checklists fitted to a vessel, the figures worked out for it, and the judging of readings."""

from forms.checklists.building import build_checklist, by_section as by_section
from forms.checklists.checklist import Checklist, Item, Method
from forms.checklists.figures import WHOLE_UNITS as WHOLE_UNITS, Figure, Input, Limits, Scaling
from forms.checklists.judging import Judgement, Thickness, Verdict, judge
from forms.checklists.office import MAX_ITEM_FILE_BYTES, parse_office_items
from forms.checklists.rows import checklist_rows
from forms.checklists.templates import ItemTemplate

__all__ = [
    "MAX_ITEM_FILE_BYTES",
    "Checklist",
    "Figure",
    "Input",
    "Item",
    "ItemTemplate",
    "Judgement",
    "Limits",
    "Method",
    "Scaling",
    "Thickness",
    "Verdict",
    "build_checklist",
    "checklist_rows",
    "judge",
    "parse_office_items",
]
