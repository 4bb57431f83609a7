"""Share visits among days of limited room. Days are numbered, and a visit takes any in its span."""

from collections import deque
from dataclasses import dataclass


@dataclass(slots=True, eq=False)
class Span:
    first: int
    last: int
    day: int | None = None


class Timetable:
    """A visit that is placed is never dropped, though it may move within its span."""

    def __init__(self, room: list[int]) -> None:
        self._room = room
        self._on: list[list[Span]] = [[] for _day in room]

    def place(self, span: Span) -> bool:
        """On its earliest day with room, or else by moving others along to make room."""
        # For each day reached, the visit that would move to it.
        arriving = dict.fromkeys(range(span.first, span.last + 1), span)
        low, high = span.first, span.last
        queue = deque(arriving)
        free = next((day for day in arriving if self._has_room(day)), None)
        while queue and free is None:
            for other in self._on[queue.popleft()]:
                if other.first < low or other.last > high:
                    further = [*range(other.first, low), *range(high + 1, other.last + 1)]
                    low, high = min(low, other.first), max(high, other.last)
                    arriving.update(dict.fromkeys(further, other))
                    queue.extend(further)
                    free = next((day for day in further if self._has_room(day)), free)
        placed = free is not None
        while free is not None:
            free = self._move(arriving[free], free)
        return placed

    def narrow(self, span: Span, last: int) -> None:
        """Keep a placed visit to `last` at the latest, if room can be made there."""
        was, day = span.last, span.day
        span.last = min(was, max(last, span.first))
        if day is not None and day > span.last:
            self._move(span, None)
            if not self.place(span):
                span.last = was
                self._move(span, day)

    def shrink(self, day: int, visits: int) -> bool:
        """Reduce a day's room by `visits`, unless a placed visit would then have no day."""
        self._room[day] -= visits
        while len(self._on[day]) > self._room[day]:
            if not self._move_one_off(day):
                self._room[day] += visits
                return False
        return True

    def _move_one_off(self, day: int) -> bool:
        # Placing a stand-in on a day that is exactly full pushes one visit off it.
        self._room[day], room = len(self._on[day]), self._room[day]
        stand_in = Span(day, day)
        if moved := self.place(stand_in):
            self._move(stand_in, None)
        self._room[day] = room
        return moved

    def _has_room(self, day: int) -> bool:
        return len(self._on[day]) < self._room[day]

    def _move(self, span: Span, to: int | None) -> int | None:
        """Move a visit to a day, or off the table. Returns the day that it was on."""
        left, span.day = span.day, to
        if left is not None:
            self._on[left].remove(span)
        if to is not None:
            self._on[to].append(span)
        return left
