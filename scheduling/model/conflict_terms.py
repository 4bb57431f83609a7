"""The fixed terms of a check-in's conflicts."""

from scheduling.common.i18n import N_
from scheduling.model.terms import Term


class ConflictKind(Term):
    CHANGED = "changed", N_("Changed on both sides")
    REMOVED = "removed", N_("Removed on one side, changed on the other")
    DUPLICATE = "duplicate", N_("Recorded twice")


class Side(Term):
    OFFICE = "office", N_("The office's")
    FIELD = "field", N_("The laptop's")
    BOTH = "both", N_("Both")


class _StoredOnly(Term):
    OVERTAKEN = "overtaken", N_("The laptop's later change")


# In place of a side: the laptop has since changed its own value, so there is nothing to pick.
OVERTAKEN = _StoredOnly.OVERTAKEN
