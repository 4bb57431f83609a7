"""Trips to one port: who is visited on which day, by whom, in few inspector-days."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from scheduling.common.i18n import N_
from scheduling.model.terms import Term
from scheduling.planning.fewest_visits import NeededVisit, Planner
from scheduling.planning.simulation import Forecast, SimulatedVisit
from scheduling.planning.timetable import Span, Timetable


class Obstacle(Term):
    NO_DAY = "no-day", N_("No working day in time")
    NO_ROOM = "no-room", N_("The inspectors' days are full")
    UNKNOWN = "unknown", N_("Dates unknown")


@dataclass(slots=True)
class Shift:
    """One inspector's day."""

    inspector: str
    room: int
    at_port: bool = False
    """They are going there anyway, so a further visit costs no trip."""


class PlacedVisit(NamedTuple):
    vessel: str
    inspector: str
    step: SimulatedVisit
    need: NeededVisit


class LeftOut(NamedTuple):
    vessel: str
    obstacle: Obstacle
    need: NeededVisit


@dataclass(slots=True)
class Trips:
    placed: list[PlacedVisit] = field(default_factory=list)
    left: list[LeftOut] = field(default_factory=list)
    can_wait: list[str] = field(default_factory=list)
    """They could be visited in the period, but nothing is lost by a later trip."""


def plan_trips(
    planner: Planner,
    forecasts: Mapping[str, Forecast],
    shifts: Mapping[date, Sequence[Shift]],
    last: date,
) -> Trips:
    """`shifts` has each working day of the period that ends on `last`; its room is used up."""
    return _TripPlanner(planner, shifts, last).plan(forecasts)


class _TripPlanner:
    def __init__(
        self, planner: Planner, shifts: Mapping[date, Sequence[Shift]], last: date
    ) -> None:
        self._planner, self._last = planner, last
        self._days = sorted(shifts)
        self._shifts = [shifts[day] for day in self._days]
        self._trips = Trips()

    def plan(self, forecasts: Mapping[str, Forecast]) -> Trips:
        needs = self._needs(forecasts)
        behind = {
            v: need for v, need in needs.items() if need.forecast.is_behind(self._planner.today)
        }
        self._place_first(behind)
        needs = {v: need for v, need in needs.items() if v not in behind} | self._following(0)
        # A visit may bring another that is also due in the period, so this goes in rounds.
        while due := {v: n for v, n in needs.items() if min(n.latest, n.deadline) <= self._last}:
            done = len(self._trips.placed)
            self._place_in_time(due)
            needs = {v: need for v, need in needs.items() if v not in due} | self._following(done)
        self._fill_spare_room(needs)
        return self._trips

    def _needs(self, forecasts: Mapping[str, Forecast]) -> dict[str, NeededVisit]:
        """The next visit of each vessel that fits the period, or cannot wait until after it."""
        needs = {
            vessel: self._planner.next_need(forecast)[1] for vessel, forecast in forecasts.items()
        }
        return {
            vessel: need
            for vessel, need in needs.items()
            if need and (need.earliest <= self._last or need.forecast.is_behind(self._last))
        }

    def _following(self, done: int) -> dict[str, NeededVisit]:
        return self._needs({visit.vessel: visit.step.after for visit in self._trips.placed[done:]})

    def _place_first(self, needs: Mapping[str, NeededVisit]) -> None:
        """Unfit vessels and then the longest overdue, each on the first day with room."""
        for vessel in sorted(
            needs, key=lambda v: (not needs[v].forecast.at_once, needs[v].deadline)
        ):
            need = needs[vessel]
            days = range(bisect_left(self._days, need.forecast.free_from), len(self._days))
            day = next((day for day in days if any(s.room for s in self._shifts[day])), None)
            if day is None:
                self._leave(vessel, need, bool(days))
            else:
                self._book(vessel, need, day, self._shifts[day])

    def _place_in_time(self, needs: Mapping[str, NeededVisit]) -> None:
        table = Timetable([sum(shift.room for shift in shifts) for shifts in self._shifts])
        spans: dict[str, Span] = {}
        for vessel in sorted(needs, key=lambda v: (needs[v].deadline, needs[v].latest)):
            need = needs[vessel]
            span = self._span(need.earliest, need.deadline)
            if not table.place(span):
                # An extra visit later is better than a missed deadline now.
                span = self._span(self._planner.soonest(need), need.deadline)
                if not table.place(span):
                    self._leave(vessel, need, span.first <= span.last)
                    continue
            spans[vessel] = span
        # Those that need no move go first, so that no other pushes them into their grace.
        lasts = {vessel: bisect_right(self._days, needs[vessel].latest) - 1 for vessel in spans}
        for vessel in sorted(spans, key=lambda v: ((spans[v].day or 0) > lasts[v], lasts[v])):
            table.narrow(spans[vessel], lasts[vessel])
        kept = self._drop_idle_shifts(table)
        for vessel, span in spans.items():
            assert span.day is not None
            self._book(vessel, needs[vessel], span.day, kept[span.day])

    def _drop_idle_shifts(self, table: Timetable) -> dict[int, list[Shift]]:
        """Drop unneeded shifts, latest first, so that the spare days follow the trips."""
        kept: dict[int, list[Shift]] = {}
        for day in reversed(range(len(self._days))):
            smallest_first = sorted(self._shifts[day], key=lambda shift: -shift.room)[::-1]
            needed = [s for s in smallest_first if s.at_port or not table.shrink(day, s.room)]
            kept[day] = needed[::-1]
        return kept

    def _fill_spare_room(self, needs: Mapping[str, NeededVisit]) -> None:
        going = [[shift for shift in shifts if shift.at_port] for shifts in self._shifts]
        for vessel in sorted(needs, key=lambda v: needs[v].latest):
            span = self._span(needs[vessel].earliest, needs[vessel].latest)
            days = range(span.last, span.first - 1, -1)
            day = next((day for day in days if any(shift.room for shift in going[day])), None)
            if day is None:
                self._trips.can_wait.append(vessel)
            else:
                self._book(vessel, needs[vessel], day, going[day])

    def _span(self, first: date, last: date) -> Span:
        return Span(bisect_left(self._days, first), bisect_right(self._days, last) - 1)

    def _book(self, vessel: str, need: NeededVisit, day: int, shifts: Sequence[Shift]) -> None:
        step = self._planner.visit_on(need.forecast, self._days[day])
        if step is None:
            self._leave(vessel, need, False)
            return
        shift = max((shift for shift in shifts if shift.room), key=lambda shift: shift.at_port)
        shift.room, shift.at_port = shift.room - 1, True
        self._trips.placed.append(PlacedVisit(vessel, shift.inspector, step, need))

    def _leave(self, vessel: str, need: NeededVisit, had_days: bool) -> None:
        obstacle = Obstacle.NO_ROOM if had_days else Obstacle.NO_DAY
        self._trips.left.append(LeftOut(vessel, obstacle, need))
