"""The steps at which an owner is reminded, and a reminder as a plain value."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from scheduling.common.i18n import _, ngettext
from scheduling.model.terms import ObligationKind, Standing

OPENING, OVERDUE = "opening", "overdue"
_DAYS = "-days"


@dataclass(frozen=True, slots=True)
class Steps:
    on_opening: bool
    days_before: tuple[int, ...]
    on_overdue: bool

    def latest(self, opens: date, deadline: date, day: date) -> str | None:
        """The last step reached by that day. Once overdue, the earlier ones would mislead."""
        left = (deadline - day).days
        if left < 0:
            return OVERDUE if self.on_overdue else None
        reached = [(days, f"{days}{_DAYS}") for days in self.days_before if days >= left]
        if self.on_opening and opens <= day:
            reached.append(((deadline - opens).days, OPENING))
        return min(reached)[1] if reached else None


def show_step(step: str) -> str:
    if step == OPENING:
        return _("window opened")
    if step == OVERDUE:
        return _("became overdue")
    return ngettext("{n} day before", "{n} days before", int(step.removesuffix(_DAYS)))


class Reminder(NamedTuple):
    """One deadline that an owner has yet to be told of."""

    registration: str
    name: str | None
    kind: ObligationKind
    opens: date
    due: date
    deadline: date
    days_left: int
    """Below 0 when overdue."""
    step: str
    """opening, overdue, or as 14-days."""
    indicative: bool
    held: Standing | None
    """Unfit or suspended, whatever the dates say."""
    finding: str | None
    """What is to be put right."""
    finding_id: str | None
    vessel_id: str

    @property
    def key(self) -> str:
        """The same from day to day, until the deadline moves or the next step is reached."""
        return f"{self.vessel_id} {self.finding_id or self.kind.value} {self.deadline} {self.step}"
