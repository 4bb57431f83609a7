from collections import Counter
from itertools import combinations, product

from hypothesis import given, settings, strategies as st

from scheduling.counting.schedule import work_out
from scheduling.model.facts import DamageFact
from scheduling.planning.fewest_visits import Planner
from scheduling.planning.simulation import Forecast
from scheduling.planning.timetable import Span, Timetable
from scheduling.planning.trips import Shift, plan_trips
from tests.scheduling.planning.playing import (
    PACKS,
    after,
    facts_of,
    first_deadline,
    recorded,
    vessels,
    weekdays,
)
from tests.support import TODAY, day

FISHING = PACKS["tcvn-7111"]
DAYS = 4
spans = st.lists(st.lists(st.integers(0, DAYS - 1), min_size=2, max_size=2).map(sorted), max_size=6)


def most_that_fit(wishes, room):
    ways = product(*([None, *range(first, last + 1)] for first, last in wishes))
    loads = (Counter(day for day in way if day is not None) for way in ways)
    return max(load.total() for load in loads if all(load[day] <= room[day] for day in load))


def trips(fleet, room, last="2027-01-19", going=None):
    """`room` is each inspector's visits a day; `going` a day on which they are there anyway."""
    shifts = {
        on: [Shift(name, most, str(on) == going) for name, most in room.items()]
        for on in weekdays()
        if on <= day(last)
    }
    forecasts = {name: Forecast.start(pack, facts, TODAY) for name, (pack, facts) in fleet.items()}
    return plan_trips(Planner(TODAY, weekdays()), forecasts, shifts, day(last))


def listed(**expiries):
    return {name: (FISHING, facts_of(certificate=expires)) for name, expires in expiries.items()}


def days_of(found):
    return {visit.vessel: str(visit.step.day) for visit in found.placed}


@given(spans, st.lists(st.integers(0, 2), min_size=DAYS, max_size=DAYS))
def test_a_visit_is_turned_away_only_when_no_shuffle_makes_room(wishes, room):
    table = Timetable(list(room))
    placed = list(filter(table.place, [Span(*request) for request in wishes]))
    assert len(placed) == most_that_fit(wishes, room)
    assert all(span.first <= span.day <= span.last for span in placed)
    assert all(count <= room[on] for on, count in Counter(span.day for span in placed).items())


@given(spans, st.integers(1, 3))
def test_giving_up_days_from_the_last_leaves_as_few_as_brute_force(wishes, most):
    table = Timetable([most] * DAYS)
    kept = [request for request in wishes if table.place(Span(*request))]
    used = sum(not table.shrink(on, most) for on in reversed(range(DAYS)))
    for fewer in combinations(range(DAYS), used - 1) if used else ():
        assert most_that_fit(kept, [most * (on in fewer) for on in range(DAYS)]) < len(kept)


@settings(max_examples=60)
@given(st.lists(vessels(), min_size=4, max_size=12), st.integers(1, 2), st.integers(1, 200))
def test_each_vessel_is_visited_in_time_or_named_and_no_day_is_overfull(fleet, most, length):
    fleet = {str(number): vessel for number, vessel in enumerate(fleet)}
    found = trips(fleet, {"An": most}, str(after(length)))
    assert max(Counter(visit.step.day for visit in found.placed).values(), default=0) <= most
    for name, (pack, facts) in fleet.items():
        for visit in (visit for visit in found.placed if visit.vessel == name):
            deadline = first_deadline(work_out(pack, facts))
            assert visit.step.day <= after(length)
            assert deadline < TODAY or work_out(pack, facts).unfit or visit.step.day <= deadline
            facts = recorded(pack, facts, visit.step.day, visit.step.kinds)
        if name not in {left.vessel for left in found.left}:
            assert first_deadline(work_out(pack, facts)) > after(length)
            assert not work_out(pack, facts).unfit


def test_vessels_due_on_different_days_share_one_trip_by_one_inspector():
    found = trips(listed(a="2026-12-30", b="2027-01-09", c="2027-01-18"), {"An": 3, "Bình": 3})
    assert {(str(v.step.day), v.inspector) for v in found.placed} == {("2026-12-21", "An")}
    assert len(found.placed) == 3


def test_the_inspector_with_room_for_all_goes_alone():
    found = trips(listed(a="2026-12-30", b="2027-01-09"), {"An": 1, "Bình": 2})
    assert [visit.inspector for visit in found.placed] == ["Bình", "Bình"]


def test_a_day_already_booked_at_the_port_is_used_before_a_new_trip():
    found = trips(listed(a="2027-01-09", b="2027-01-18"), {"An": 2}, going="2027-01-06")
    assert days_of(found) == {"a": "2027-01-06", "b": "2027-01-06"}


def test_unfit_and_then_the_longest_overdue_come_first_and_the_rest_are_named():
    fleet = listed(soon="2026-12-22", late="2026-11-01", later="2026-03-01", holed="2027-11-30")
    fleet["holed"][1].damages.append(DamageFact(TODAY))
    found = trips(fleet, {"An": 1}, "2026-12-22")
    assert days_of(found) == {"holed": "2026-12-21", "later": "2026-12-22"}
    assert [(left.vessel, left.obstacle) for left in found.left] == [
        ("late", "no-room"),
        ("soon", "no-room"),
    ]


def test_a_deadline_before_the_first_working_day_is_named_and_not_passed():
    found = trips(listed(sunday="2026-12-20"), {"An": 6})
    assert not found.placed
    assert [(left.vessel, left.obstacle) for left in found.left] == [("sunday", "no-day")]


def test_a_vessel_due_later_takes_a_spare_place_but_causes_no_trip():
    found = trips(listed(a="2027-01-05", b="2027-02-20", c="2027-03-01", d="2027-09-01"), {"An": 2})
    assert days_of(found) == {"a": "2026-12-21", "b": "2026-12-21"}
    assert found.can_wait == ["c"]


def test_grace_gives_way_to_a_hard_deadline_and_is_otherwise_avoided():
    annual = (FISHING, facts_of("2029-12-21", annual="2025-12-20", docking="2026-06-01"))
    assert days_of(trips({"annual": annual, **listed(hard="2027-01-10")}, {"An": 1})) == {
        "annual": "2026-12-21",
        "hard": "2026-12-22",
    }
    assert days_of(trips({"annual": annual, **listed(hard="2026-12-21")}, {"An": 1})) == {
        "hard": "2026-12-21",
        "annual": "2026-12-22",
    }


def test_an_overdue_vessel_gets_its_next_visit_too_when_that_falls_in_the_period():
    late = (FISHING, facts_of("2029-05-10", annual="2025-05-01", docking="2026-01-01"))
    found = trips({"late": late}, {"An": 6}, "2027-06-30")
    assert [str(visit.step.day) for visit in found.placed] == ["2026-12-21", "2027-02-10"]


def test_an_extra_visit_is_better_than_a_missed_deadline():
    # The annual window opens on the certificate's last day, and two vessels want that day.
    facts = facts_of("2029-04-12", "2027-01-12", annual="2026-04-01", docking="2026-04-01")
    found = trips({"a": (FISHING, facts), "b": (FISHING, facts)}, {"An": 1})
    assert days_of(found) == {"a": "2027-01-12", "b": "2026-12-21"}
    assert not found.left
