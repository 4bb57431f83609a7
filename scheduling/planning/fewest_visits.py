"""The fewest visits that keep one vessel inside its deadlines for 12 months.

A later visit never clears less than an earlier one, so only a few days are worth trying: the last
before each due date and deadline, and the first of each window. Each is played through the rules,
which brings out the obligations that follow from it.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from operator import add
from typing import NamedTuple

from scheduling.model.terms import ObligationKind, SurveyKind
from scheduling.planning.simulation import ONE_DAY, Course, Dated, Step, last_day_ahead
from scheduling.planning.visit_choices import kinds_on

# A proposed day leaves this long for bad weather, where the window allows.
MARGIN = timedelta(days=7)
# An overdue or unfit vessel that is booked this soon is given no further visit.
PATIENCE = timedelta(days=30)
# A finding is looked at near its date, so that the owner has time for the repair.
FINDING_NOTICE = timedelta(days=14)
# An office's own pack may ask for a docking every month.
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
    steps: tuple[Step, ...]


class Need(NamedTuple):
    """A vessel's next visit that is not booked. Any day from `earliest` to `latest` is as good."""

    course: Course
    """After the bookings that come first."""
    earliest: date
    latest: date
    deadline: date
    step: Step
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
        self._wait_until = max(wait_until, today + PATIENCE)
        self._routes: dict[object, Route | None] = {}

    def plan(self, course: Course) -> list[tuple[Step, Need | None]]:
        """Every visit in order; those already booked have no `Need`."""
        visits: list[tuple[Step, Need | None]] = []
        while True:
            booked, need = self.next_need(course)
            visits += [(step, None) for step in booked]
            if need is None:
                return visits
            day = max(need.earliest, self._last_by(need.latest - MARGIN) or date.min)
            step = self.visit_on(need.course, day) or need.step
            visits.append((step, need))
            course = step.after

    def next_need(self, course: Course) -> tuple[list[Step], Need | None]:
        """The booked visits that come first, and the visit to arrange after them."""
        booked: list[Step] = []
        while (route := self._fewest(course)) and route.steps:
            step = route.steps[0]
            if not step.booked:
                return booked, self._need(step, route.cost)
            booked.append(step)
            course = step.after
        return booked, None

    def visit_on(self, course: Course, day: date) -> Step | None:
        """The surveys to make on that day, so as to leave the fewest visits after it."""
        route = self._fewest(course, day)
        return route.steps[0] if route else None

    def soonest(self, need: Need) -> date:
        """The first day in its window that meets the deadline, though it may cost a visit more."""
        course = need.course
        binding = [owed for owed in course.owed if owed.deadline == course.limit]

        def meets_it(day: date) -> bool:
            step = self.visit_on(course, day)
            return step is not None and all(owed in step.cleared for owed in binding)

        end = bisect_left(self.days, need.earliest)
        start = bisect_left(self.days, max([course.free_from, *map(_notice, binding)]))
        return self.days[bisect_left(self.days, True, min(start, end), end, key=meets_it)]

    def pending(self, course: Course) -> list[Dated]:
        return [owed for owed in course.owed if owed.due <= self.horizon]

    def _need(self, step: Step, cost: Cost) -> Need:
        course, latest = step.before, step.day
        first = self._first_from(course.free_from) or latest
        deadline = min(
            course.limit, course.bookings[0][0] - ONE_DAY if course.bookings else date.max
        )
        if course.is_behind(first):
            return Need(course, first, latest, deadline, step)

        def as_good(day: date) -> bool:
            route = self._fewest(course, day)
            return route is not None and route.cost[:2] <= cost[:2]

        notices = [day for day in map(_notice, step.cleared) if day <= latest]
        start = bisect_left(self.days, max([first, *notices]))
        end = bisect_left(self.days, latest)
        if start < end and not as_good(self.days[start]):
            start = bisect_left(self.days, True, start, end, key=as_good)
        return Need(course, self.days[start], latest, deadline, step)

    def _fewest(self, course: Course, on: date | None = None) -> Route | None:
        self._routes.clear()
        if on is None and self._is_settled(course):
            return Route(Cost(), ())
        moves = self._moves(course) if on is None else self._visits(course, [on])
        routes = (self._best_of(moves, most) for most in range(_MOST_VISITS))
        return next(filter(None, routes), None)

    def _best_of(self, moves: Iterable[Step], most: int) -> Route | None:
        routes = []
        for step in moves:
            if rest := self._route(step.after, most - (not step.booked)):
                cost = Cost._make(map(add, self._cost(step), rest.cost))
                routes.append(Route(cost, (step, *rest.steps)))
        return min(routes, key=lambda route: route.cost, default=None)

    def _route(self, course: Course, most: int) -> Route | None:
        """The best way on in at most that many new visits."""
        if most < 0:
            return None
        if self._is_settled(course):
            return Route(Cost(), ())
        if most == 0 and not course.bookings:
            return None
        state = (course.owed, course.schedule.class_expiry, course.free_from, course.at_once, most)
        if state not in self._routes:
            self._routes[state] = self._best_of(self._moves(course), most)
        return self._routes[state]

    def _is_settled(self, course: Course) -> bool:
        return not (course.bookings or course.at_once or self.pending(course))

    def _moves(self, course: Course) -> list[Step]:
        first = self._first_from(course.free_from)
        booked = course.bookings[0][0] if course.bookings else date.max
        if first is None or booked <= first or not (course.at_once or self.pending(course)):
            return [course.next_booked()] if course.bookings else []
        if course.is_behind(first):
            waits = self._bookings_catch_up(course)
            return [course.next_booked()] if waits else self._visits(course, [first])
        limit = min(course.limit, self.horizon, booked - ONE_DAY)
        days = {day for day in self._turning_days(course, limit) if day and day >= first}
        moves = self._visits(course, sorted(day for day in days if day <= limit))
        if course.bookings and booked <= course.limit:
            return [course.next_booked(), *moves]
        # A window may hold no working day at all.
        later = (self._visits(course, [day]) for day in sorted(days) if day > limit)
        return moves or next(filter(None, later), [])

    def _turning_days(self, course: Course, limit: date) -> Iterator[date | None]:
        yield self._last_by(limit)
        yield self._first_from(course.free_from)
        for owed in self.pending(course):
            yield self._last_by(owed.due)
            yield self._first_from(owed.opens)

    def _visits(self, course: Course, days: Iterable[date]) -> list[Step]:
        """Those that do some good, and leave no deadline to pass that another would meet."""
        steps = [
            course.visit(day, kinds)
            for day in days
            for kinds in kinds_on(course, day, self.horizon, self._early_docking)
        ]
        useful = [
            (self._stranded(step.after), step)
            for step in steps
            if course.at_once or any(owed.due <= self.horizon for owed in step.cleared)
        ]
        fewest = min((stranded for stranded, _step in useful), default=0)
        return [step for stranded, step in useful if stranded == fewest]

    def _stranded(self, course: Course) -> int:
        chance = self._first_from(course.free_from) or date.max
        if course.bookings:
            chance = min(chance, course.bookings[0][0])
        return sum(owed.deadline < chance for owed in self.pending(course))

    def _bookings_catch_up(self, course: Course) -> bool:
        while course.bookings and (day := course.bookings[0][0]) <= self._wait_until:
            course = course.next_booked().after
            if not course.is_behind(day):
                return True
        return False

    def _cost(self, step: Step) -> Cost:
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
        place = bisect_left(self.days, day)
        return self.days[place] if place < len(self.days) else None

    def _last_by(self, day: date) -> date | None:
        place = bisect_right(self.days, day)
        return self.days[place - 1] if place else None


def _notice(owed: Dated) -> date:
    if owed.kind is ObligationKind.FINDING:
        return max(owed.opens, owed.due - FINDING_NOTICE)
    return owed.opens
