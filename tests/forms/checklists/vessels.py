"""Checklists for made-up vessels."""

from forms.checklists.building import build_checklist
from scheduling.model.particulars import Particulars


def checklist(family, *kinds, extra_items=(), only=None, **particulars):
    vessel = Particulars(**{"registration": "TEST-1", "rules": family, **particulars})
    return build_checklist(vessel, family, kinds or ["annual"], extra_items=extra_items, only=only)


def ids(family, *kinds, **options):
    return [item.id for item in checklist(family, *kinds, **options).items]


def find_figure(made, figure_id):
    """The item and the figure, or two Nones."""
    pairs = ((item, f) for item in made.items for f in item.figures if f.id == figure_id)
    return next(pairs, (None, None))
