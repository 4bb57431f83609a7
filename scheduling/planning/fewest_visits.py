"""The fewest visits that keep one vessel inside its deadlines for 12 months.

A later visit never clears less than an earlier one, so only a few days are worth trying: the last
before each due date and deadline, and the first of each window. Each is simulated under the rules,
which gives the obligations that follow from it.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from operator import add
from typing import NamedTuple

from scheduling.model.terms import ObligationKind, SurveyKind
from scheduling.planning.simulation import (
    ONE_DAY,
    DatedObligation,
    Forecast,
    SimulatedVisit,
    last_day_ahead,
)
from scheduling.planning.visit_choices import kinds_on

# A proposed day leaves this long for bad weather, where the window allows.
MARGIN = timedelta(days=7)
# An overdue or unfit vessel that is booked this soon is given no further visit.
BOOKED_SOON = timedelta(days=30)
# A finding is looked at near its date, so that the owner has time for the repair.
FINDING_NOTICE = timedelta(days=14)
# High, because an office's own pack may ask for a docking every month.
_MOST_VISITS = 30


class Cost(NamedTuple):
    """Compared in this order."""

    visits: int = 0
    days_of_grace: int = 0
    surveys: int = 0
    days_docked_early: int = 0
    days_to_spare: int = 0


class Route(NamedTuple):
    cost: Cost
    steps: tuple[SimulatedVisit, ...]


class NeededVisit(NamedTuple):
    """A vessel's next visit that is not booked. Any day from `earliest` to `latest` is as good."""

    forecast: Forecast
    """The vessel after the booked visits that come before this one."""
    earliest: date
    latest: date
    deadline: date
    step: SimulatedVisit
    """The visit as it would be on `latest`."""


class Planner:
    """`days` are those on which a visit can be made, in order."""

    def __init__(
        self,
        today: date,
        days: Sequence[date],
        *,
        early_docking: bool = True,
        wait_until: date = date.min,
    ) -> None:
        self.today, self.days = today, days
        self.horizon = last_day_ahead(today)
        self._early_docking = early_docking
        self._wait_until = max(wait_until, today + BOOKED_SOON)
        self._routes: dict[object, Route | None] = {}

    def plan(self, forecast: Forecast) -> list[tuple[SimulatedVisit, NeededVisit | None]]:
        """Every visit in order; those already booked have no `NeededVisit`."""
        visits: list[tuple[SimulatedVisit, NeededVisit | None]] = []
        while True:
            booked, need = self.next_need(forecast)
            visits += [(step, None) for step in booked]
            if need is None:
                return visits
            day = max(need.earliest, self._last_by(need.latest - MARGIN) or date.min)
            step = self.visit_on(need.forecast, day) or need.step
            visits.append((step, need))
            forecast = step.after

    def next_need(self, forecast: Forecast) -> tuple[list[SimulatedVisit], NeededVisit | None]:
        """The booked visits that come first, and the visit to arrange after them."""
        booked: list[SimulatedVisit] = []
        while (route := self._fewest(forecast)) and route.steps:
            step = route.steps[0]
            if not step.booked:
                return booked, self._need(step, route.cost)
            booked.append(step)
            forecast = step.after
        return booked, None

    def visit_on(self, forecast: Forecast, day: date) -> SimulatedVisit | None:
        """The surveys to make on that day, so as to leave the fewest visits after it."""
        route = self._fewest(forecast, day)
        return route.steps[0] if route else None

    def soonest(self, need: NeededVisit) -> date:
        """The first day in its window that meets the deadline, though it may cost a visit more."""
        forecast = need.forecast
        binding = [owed for owed in forecast.owed if owed.deadline == forecast.limit]

        def meets_it(day: date) -> bool:
            step = self.visit_on(forecast, day)
            return step is not None and all(owed in step.cleared for owed in binding)

        end = bisect_left(self.days, need.earliest)
        start = bisect_left(self.days, max([forecast.free_from, *map(_notice, binding)]))
        return self.days[bisect_left(self.days, True, min(start, end), end, key=meets_it)]

    def pending(self, forecast: Forecast) -> list[DatedObligation]:
        return [owed for owed in forecast.owed if owed.due <= self.horizon]

    def _need(self, step: SimulatedVisit, cost: Cost) -> NeededVisit:
        forecast, latest = step.before, step.day
        first = self._first_from(forecast.free_from) or latest
        deadline = min(
            forecast.limit, forecast.bookings[0][0] - ONE_DAY if forecast.bookings else date.max
        )
        if forecast.is_behind(first):
            return NeededVisit(forecast, first, latest, deadline, step)

        def as_good(day: date) -> bool:
            route = self._fewest(forecast, day)
            return route is not None and route.cost[:2] <= cost[:2]

        notices = [day for day in map(_notice, step.cleared) if day <= latest]
        start = bisect_left(self.days, max([first, *notices]))
        end = bisect_left(self.days, latest)
        if start < end and not as_good(self.days[start]):
            start = bisect_left(self.days, True, start, end, key=as_good)
        return NeededVisit(forecast, self.days[start], latest, deadline, step)

    def _fewest(self, forecast: Forecast, on: date | None = None) -> Route | None:
        self._routes.clear()
        if on is None and self._is_settled(forecast):
            return Route(Cost(), ())
        moves = self._moves(forecast) if on is None else self._visits(forecast, [on])
        routes = (self._best_of(moves, most) for most in range(_MOST_VISITS))
        return next(filter(None, routes), None)

    def _best_of(self, moves: Iterable[SimulatedVisit], most: int) -> Route | None:
        routes = []
        for step in moves:
            if rest := self._route(step.after, most - (not step.booked)):
                cost = Cost._make(map(add, self._cost(step), rest.cost))
                routes.append(Route(cost, (step, *rest.steps)))
        return min(routes, key=lambda route: route.cost, default=None)

    def _route(self, forecast: Forecast, most: int) -> Route | None:
        """The cheapest route from here with at most `most` new visits."""
        if most < 0:
            return None
        if self._is_settled(forecast):
            return Route(Cost(), ())
        if most == 0 and not forecast.bookings:
            return None
        state = (
            forecast.owed,
            forecast.schedule.class_expiry,
            forecast.free_from,
            forecast.at_once,
            most,
        )
        if state not in self._routes:
            self._routes[state] = self._best_of(self._moves(forecast), most)
        return self._routes[state]

    def _is_settled(self, forecast: Forecast) -> bool:
        return not (forecast.bookings or forecast.at_once or self.pending(forecast))

    def _moves(self, forecast: Forecast) -> list[SimulatedVisit]:
        first = self._first_from(forecast.free_from)
        booked = forecast.bookings[0][0] if forecast.bookings else date.max
        if first is None or booked <= first or not (forecast.at_once or self.pending(forecast)):
            return [forecast.next_booked()] if forecast.bookings else []
        if forecast.is_behind(first):
            waits = self._bookings_catch_up(forecast)
            return [forecast.next_booked()] if waits else self._visits(forecast, [first])
        limit = min(forecast.limit, self.horizon, booked - ONE_DAY)
        days = {day for day in self._turning_days(forecast, limit) if day and day >= first}
        moves = self._visits(forecast, sorted(day for day in days if day <= limit))
        if forecast.bookings and booked <= forecast.limit:
            return [forecast.next_booked(), *moves]
        # A window may hold no working day at all.
        later = (self._visits(forecast, [day]) for day in sorted(days) if day > limit)
        return moves or next(filter(None, later), [])

    def _turning_days(self, forecast: Forecast, limit: date) -> Iterator[date | None]:
        yield self._last_by(limit)
        yield self._first_from(forecast.free_from)
        for owed in self.pending(forecast):
            yield self._last_by(owed.due)
            yield self._first_from(owed.opens)

    def _visits(self, forecast: Forecast, days: Iterable[date]) -> list[SimulatedVisit]:
        """The visits on these days that clear something and leave the fewest deadlines missed."""
        steps = [
            forecast.visit(day, kinds)
            for day in days
            for kinds in kinds_on(forecast, day, self.horizon, self._early_docking)
        ]
        useful = [
            (self._stranded(step.after), step)
            for step in steps
            if forecast.at_once or any(owed.due <= self.horizon for owed in step.cleared)
        ]
        fewest = min((stranded for stranded, _step in useful), default=0)
        return [step for stranded, step in useful if stranded == fewest]

    def _stranded(self, forecast: Forecast) -> int:
        chance = self._first_from(forecast.free_from) or date.max
        if forecast.bookings:
            chance = min(chance, forecast.bookings[0][0])
        return sum(owed.deadline < chance for owed in self.pending(forecast))

    def _bookings_catch_up(self, forecast: Forecast) -> bool:
        while forecast.bookings and (day := forecast.bookings[0][0]) <= self._wait_until:
            forecast = forecast.next_booked().after
            if not forecast.is_behind(day):
                return True
        return False

    def _cost(self, step: SimulatedVisit) -> Cost:
        grace = sum(max(0, (step.day - owed.due).days) for owed in step.cleared)
        if step.booked:
            return Cost(days_of_grace=grace)
        docking = step.before.find(ObligationKind.DOCKING)
        early = (docking.opens - step.day).days if docking else 0
        return Cost(
            visits=1,
            days_of_grace=grace,
            days_docked_early=max(0, early) if SurveyKind.DOCKING in step.kinds else 0,
            surveys=sum(kind is not SurveyKind.OCCASIONAL for kind in step.kinds),
            days_to_spare=(self.horizon - step.day).days,
        )

    def _first_from(self, day: date) -> date | None:
        index = bisect_left(self.days, day)
        return self.days[index] if index < len(self.days) else None

    def _last_by(self, day: date) -> date | None:
        index = bisect_right(self.days, day)
        return self.days[index - 1] if index else None


def _notice(owed: DatedObligation) -> date:
    if owed.kind is ObligationKind.FINDING:
        return max(owed.opens, owed.due - FINDING_NOTICE)
    return owed.opens
