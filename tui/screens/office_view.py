"""What the office list shows: its filters, and one line for each vessel."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, NamedTuple

import survey_mgr as api
from survey_mgr import N_, Standing, State, _
from tui import display
from tui.display import Column

# `show` is one of these, or a standing's code.
ATTENTION, EVERYTHING = "attention", "all"
SORTS = {
    "worst": N_("worst first"),
    "deadline": N_("by deadline"),
    "registration": N_("by registration"),
    "owner": N_("by owner"),
    "port": N_("by port"),
}
_HELD = (Standing.UNFIT, Standing.SUSPENDED)
_NEED_ATTENTION = (*_HELD, Standing.OVERDUE, Standing.GRACE, Standing.OPEN)


class Line(NamedTuple):
    registration: str
    name: str | None
    owner: str | None
    port: str | None
    standing: Standing | State
    owed: list[api.DueLine]
    """The most pressing first, then any others that are pressing too."""


def _when(line: Line) -> str:
    if _held_up(line):
        return _("now")
    return display.marked_deadline(line.owed[0]) if line.owed else ""


def _held_up(line: Line) -> bool:
    """It needs a survey at once, so a deadline months away would mislead."""
    pressing = line.owed and line.owed[0].state is not State.UPCOMING
    return line.standing in _HELD and not pressing


def _what(line: Line) -> str:
    if _held_up(line):
        return _("A new survey")
    if not line.owed:
        return ""
    others = len(line.owed) - 1
    return line.owed[0].kind.label + (f" +{others}" if others else "")


_DATED = (
    Column(N_("Standing"), "standing", 13),
    display.REGISTRATION,
    Column(N_("Next due"), _what, 18),
    Column(N_("Deadline"), _when, 11),
)
# Each with the order that a click on its heading gives.
NARROW = (*_DATED, Column(N_("Owner"), lambda line: line.owner or line.name))
WIDE = (
    *_DATED,
    Column(N_("Owner"), "owner"),
    Column(N_("Port"), "port"),
    Column(N_("Vessel name"), "name"),
)
SORT_BY_COLUMN = ("worst", "registration", "worst", "deadline", "owner", "port", "registration")


@dataclass(frozen=True, slots=True)
class View:
    show: str = ATTENTION
    kind: str = ""
    port: str = ""
    rules: str = ""
    sort: str = "worst"
    search: str = ""

    @property
    def filters(self) -> dict[str, Any]:
        return {"search": self.search, "port": self.port, "rules": self.rules}

    @property
    def due_filters(self) -> dict[str, Any]:
        """The arguments of `due.list_due` that are nearest to this view."""
        states = [state for state in State if state in self._standings] or list(State)
        return self.filters | {"states": states, "kinds": self.kind}

    @property
    def words(self) -> str:
        show = {ATTENTION: _("Needs attention"), EVERYTHING: _("All vessels")}.get(self._shown)
        kind = self.kind and api.ObligationKind(self.kind)
        return display.joined(
            show or Standing(self.show), kind, self.port, self.rules, _(SORTS[self.sort])
        )

    def lines(self, register: api.Register, limit: int, offset: int) -> list[Line]:
        page: dict[str, Any] = {"sort": self.sort, "limit": limit, "offset": offset}
        if self.kind:
            return [
                Line(due.registration, due.name, due.owner, due.port, _shown_state(due), [due])
                for due in api.due.list_due(register, **self.due_filters, **page)
            ]
        vessels = api.fleet.list_vessels(
            register, standings=self._standings, **self.filters, **page
        )
        owed = _owed(register, [vessel.registration for vessel in vessels])
        return [
            Line(v.registration, v.name, v.owner, v.port, v.standing, owed[v.id]) for v in vessels
        ]

    @property
    def _shown(self) -> str:
        # Someone who types a number wants that vessel, whether or not anything is due.
        return EVERYTHING if self.search and self.show == ATTENTION else self.show

    @property
    def _standings(self) -> tuple[str, ...]:
        return {ATTENTION: _NEED_ATTENTION, EVERYTHING: ()}.get(self._shown, (self.show,))


def _shown_state(due: api.DueLine) -> Standing | State:
    return due.standing if due.standing in _HELD else due.state


def _owed(register: api.Register, registrations: list[str]) -> dict[str, list[api.DueLine]]:
    owed: dict[str, list[api.DueLine]] = defaultdict(list)
    if registrations:
        dated = [state for state in State if state is not State.UNKNOWN]
        for line in api.due.list_due(register, vessels=registrations, states=dated, sort="worst"):
            if not owed[line.vessel_id] or line.state is not State.UPCOMING:
                owed[line.vessel_id].append(line)
    return owed
