"""The columns that hold papers in a list of vessels."""

from scheduling.common.i18n import N_

# By sort: the field of its expiry, and that of its number.
PAPER_FIELDS = {
    "licence": ("licence_expiry", "licence_number"),
    "food-safety": ("food_safety_expiry", "food_safety_number"),
}
PAPER_EXPIRIES = tuple(expiry for expiry, _number in PAPER_FIELDS.values())
# The office's own sorts share one cell, as “sort;number;expiry;sort;number;expiry”.
OTHER_PAPERS = "other_papers"
PAPER_LABELS = {
    "licence_expiry": N_("Fishing licence expiry"),
    "licence_number": N_("Fishing licence number"),
    "food_safety_expiry": N_("Food-safety expiry"),
    "food_safety_number": N_("Food-safety number"),
    OTHER_PAPERS: N_("Other papers"),
}
