"""The steps at which an owner is reminded, and a reminder as a plain value."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from scheduling.common.i18n import _, ngettext
from scheduling.model.terms import ObligationKind, Standing, show_sort

OPENING, OVERDUE = "opening", "overdue"
_DAYS = "-days"


@dataclass(frozen=True, slots=True)
class Steps:
    """When the office reminds: as a window opens, some days before a deadline, and once overdue."""

    on_opening: bool
    days_before: tuple[int, ...]
    on_overdue: bool

    def latest(self, opens: date, deadline: date, day: date) -> str | None:
        """Give the last step reached by `day`. Once overdue, earlier steps would mislead."""
        left = (deadline - day).days
        if left < 0:
            return OVERDUE if self.on_overdue else None
        reached = [(days, f"{days}{_DAYS}") for days in self.days_before if days >= left]
        if self.on_opening and opens <= day:
            reached.append(((deadline - opens).days, OPENING))
        return min(reached)[1] if reached else None


def show_step(step: str) -> str:
    """Describe a reminder's step in the current language.

    Args:
        step: A reminder's `step`: opening, overdue, or a count such as 14-days.

    Returns:
        A phrase such as “14 days before”.
    """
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
    """The step that was reached: opening, overdue, or a count such as 14-days."""
    indicative: bool
    held: Standing | None
    """The vessel's standing if it is unfit or suspended, whatever its dates say."""
    finding: str | None
    """For a finding, the description of what must be repaired."""
    finding_id: str | None
    """What tells it from the vessel's others of its kind: a finding's id, or a paper's sort."""
    vessel_id: str

    @property
    def sort(self) -> str | None:
        """For a paper, its sort."""
        return self.finding_id if self.kind is ObligationKind.PAPER else None

    @property
    def label(self) -> str:
        """Its kind in the reader's language; for a paper, its sort."""
        return show_sort(self.sort) if self.sort else self.kind.label

    @property
    def key(self) -> str:
        """Identifies this reminder. It changes when the deadline moves or a new step is reached."""
        return f"{self.vessel_id} {self.finding_id or self.kind.value} {self.deadline} {self.step}"
