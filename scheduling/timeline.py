"""The class cycle laid out for drawing, on a screen, a page or paper."""

from dataclasses import dataclass
from datetime import date

from scheduling.common.dates import add_months
from scheduling.counting.cycle import anniversaries, passed_in_order
from scheduling.counting.obligations import intermediate_window
from scheduling.counting.schedule import work_out
from scheduling.model.facts import Facts
from scheduling.model.terms import ObligationKind, State, SurveyKind
from scheduling.packs import Pack


@dataclass(frozen=True, slots=True)
class Span:
    """A window from `opens` to `due`, then grace to `deadline`."""

    opens: date
    due: date
    deadline: date
    state: State | None
    """None for a window of the cycle that is not the one now owed."""


@dataclass(frozen=True, slots=True)
class Lane:
    kind: ObligationKind
    spans: tuple[Span, ...]
    done: tuple[date, ...]


@dataclass(frozen=True, slots=True)
class Timeline:
    start: date
    end: date
    today: date
    lanes: tuple[Lane, ...]

    def position(self, day: date) -> float:
        """From 0 at the start to 1 at the end."""
        return min(1.0, max(0.0, (day - self.start) / (self.end - self.start)))

    @property
    def new_years(self) -> list[date]:
        return [date(year, 1, 1) for year in range(self.start.year + 1, self.end.year + 1)]


def lay_out(pack: Pack, facts: Facts, today: date) -> Timeline | None:
    """Lay out a vessel's windows and surveys in lanes. None when no date is known."""
    schedule = work_out(pack, facts, today)
    expiry = schedule.class_expiry
    spans: dict[ObligationKind, dict[date, Span]] = {kind: {} for kind in ObligationKind}
    if expiry:
        for due in anniversaries(expiry, pack.cycle.months):
            opens, deadline = (
                add_months(due, -pack.annual.before),
                add_months(due, pack.annual.after),
            )
            spans[ObligationKind.ANNUAL][due] = Span(opens, due, deadline, None)
        if window := intermediate_window(pack, expiry):
            spans[ObligationKind.INTERMEDIATE][window[1]] = Span(*window, None)
    for o in schedule.obligations:
        if o.opens and o.due and o.deadline:
            spans[o.kind][o.due] = Span(o.opens, o.due, o.deadline, o.state(today))
    days = [day for lane in spans.values() for s in lane.values() for day in (s.opens, s.deadline)]
    if not days:
        return None
    end = add_months(max(today, *days), 1)
    cycle_start = add_months(expiry or end, -pack.cycle.months)
    start = add_months(min(today, cycle_start, *days), -1)
    passed = [s for s in passed_in_order(facts.surveys) if start <= s.completed <= today]
    lanes = (
        Lane(
            kind,
            tuple(lane.values()),
            tuple(s.completed for s in passed if _lane_of(s.kind) == kind.value),
        )
        for kind, lane in spans.items()
    )
    return Timeline(start, end, today, tuple(lane for lane in lanes if lane.spans or lane.done))


def _lane_of(kind: SurveyKind) -> str:
    return ObligationKind.SPECIAL if kind.traits.renews_class else kind
