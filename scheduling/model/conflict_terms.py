"""The fixed terms of a check-in's conflicts."""

from scheduling.common.i18n import N_
from scheduling.model.terms import Term


class ConflictKind(Term):
    CHANGED = "changed", N_("Changed on both sides")
    REMOVED = "removed", N_("Removed on one side, changed on the other")
    DUPLICATE = "duplicate", N_("Recorded twice")
    UNSEEN = "unseen", N_("Passed without knowing of a failure or damage")
    CLOCK = "clock", N_("Dated by a wrong clock")


class Side(Term):
    OFFICE = "office", N_("The office's")
    FIELD = "field", N_("The laptop's")
    BOTH = "both", N_("Both")
    UNFIT = "unfit", N_("The failure or damage: the vessel stays unfit")
    CLEARED = "cleared", N_("The pass: the repair has been seen")


class _StoredOnly(Term):
    OVERTAKEN = "overtaken", N_("The laptop's later change")
    BY_RULE = "by-rule", N_("Settled by rule")


# In place of a side: the laptop has since changed its own value, so there is nothing to pick.
OVERTAKEN = _StoredOnly.OVERTAKEN
# In place of a side: nobody is asked, as voiding a record or entering a new one puts it right.
BY_RULE = _StoredOnly.BY_RULE
