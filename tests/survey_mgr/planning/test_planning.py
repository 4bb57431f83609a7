from collections import Counter

import pytest

import survey_mgr as api
from survey_mgr.appointments import workdays
from tests.support import day


def add(register, registration, expires=None, port="Hòn Rớ", **more):
    api.fleet.add_vessel(register, registration, port=port, certificate_expiry=expires, **more)


def port_plan(register, port="hon ro", inspectors="An", **more):
    return api.planning.plan_port(register, port, inspectors=inspectors, **more)


def test_a_demo_fleet_that_keeps_its_proposals_is_never_overdue(file_register, clock):
    """Every proposed visit is recorded as a real survey, on its day."""
    register = file_register
    api.demo.fill_with_demo(register, vessels=60)
    for finding in api.findings.list_findings(register):
        api.findings.close_finding(register, finding.id, note="Seen")
    fleet = [v for v in api.fleet.list_vessels(register) if v.standing != "suspended"]
    visits = [
        v for each in fleet for v in api.planning.plan_vessel(register, each.registration).visits
    ]
    assert len(visits) > 50
    api.planning.book_proposal(register, visits, inspector="An")
    for visit in sorted(visits, key=lambda visit: visit.day):
        clock.today = visit.day
        late = api.due.list_due(register, vessels=visit.registration, states="overdue")
        assert not late or visit.day == day("2026-12-21")
        receipt = api.surveys.record_survey(register, visit.registration, visit.kinds, on=visit.day)
        assert receipt.standing not in ("overdue", "unfit")
    left = api.due.list_due(register, as_of="2027-12-20", states=["overdue", "grace"])
    assert [line for line in left if line.standing != "suspended"] == []
    assert api.appointments.list_appointments(register) == []


def test_no_visit_falls_on_tet_a_sunday_or_the_offices_own_day_off(register):
    add(register, "KH-1-TS", "2027-02-10")
    plan = port_plan(register, first="2027-02-04")
    assert (plan.visits, plan.unplaced[0].obstacle) == ((), "no-day")
    [visit] = api.planning.plan_vessel(register, "KH-1-TS", days_off=["2027-02-03"]).visits
    assert (visit.day, visit.latest, visit.deadline) == tuple(
        map(day, ("2027-01-26", "2027-02-02", "2027-02-10"))
    )


def test_only_years_past_the_governments_notices_are_called_estimated():
    assert workdays.estimate_warnings([day("2025-01-29")]) == []
    assert "2099 are estimated" in workdays.estimate_warnings([day("2099-01-29")])[0]
    with api.language("vi"):
        assert workdays.day_off(day("2026-02-17")) == "Tết Nguyên Đán"


def test_what_is_unknown_is_named_and_not_planned(register):
    add(register, "KH-1-TS", length_m=15)
    plan = api.planning.plan_vessel(register, "KH-1-TS")
    assert (plan.visits, plan.unknown) == ((), ("annual", "docking", "special"))
    assert "Unknown, so not planned: Annual, Docking, Special." in plan.warnings[0]
    assert [(left.registration, left.obstacle) for left in port_plan(register).unplaced] == [
        ("KH-1-TS", "unknown")
    ]


def test_exempt_and_laid_up_vessels_get_no_visit(register):
    add(register, "KH-1-TS", length_m=8)
    add(register, "KH-2-TS", "2026-01-01")
    api.decisions.record_decision(register, "KH-2-TS", "laid-up", reason="No crew")
    for registration, standing in ("KH-1-TS", "Exempt"), ("KH-2-TS", "Laid up"):
        plan = api.planning.plan_vessel(register, registration)
        assert plan.visits == ()
        assert plan.warnings == (f"No visit is planned while the standing is “{standing}”.",)
    plan = port_plan(register)
    assert plan.visits == plan.unplaced == ()


def test_bookings_and_each_inspectors_own_capacity_limit_the_day(register):
    for number in range(8):
        add(register, f"KH-{number}-TS", "2026-06-01")
    add(register, "QNg-1-TS", "2027-01-30", port="Sa Kỳ")
    api.settings.update_settings(register, visits_per_day=2)
    api.appointments.set_capacity(register, "Bình", 3)
    book = api.appointments.book_appointment
    book(register, "KH-0-TS", "annual", on="2026-12-21", inspector="an")
    book(register, "QNg-1-TS", "annual", on="2026-12-21", inspector="binh")
    plan = port_plan(register, inspectors=["An", "Bình", "AN"], last="2026-12-22")
    assert Counter((visit.day.day, visit.inspector) for visit in plan.visits) == {
        (21, "An"): 1,
        (22, "An"): 2,
        (22, "Bình"): 3,
    }
    [left] = [left for left in plan.unplaced if left.obstacle != "unknown"]
    assert (left.registration, left.deadline) == ("KH-7-TS", day("2026-06-01"))
    assert "Add an inspector" in left.reason
    assert api.planning.book_proposal(register, plan.visits).warnings == ()
    [visit] = api.planning.plan_vessel(register, "KH-7-TS", inspector="Bình").visits
    assert visit.day == day("2026-12-23")


def test_a_booked_proposal_is_not_proposed_again_until_it_is_missed(register, clock):
    add(register, "KH-1-TS", "2027-01-10")
    [booked] = api.planning.book_proposal(register, port_plan(register).visits).appointments
    assert (booked.inspector, booked.place) == ("An", "Hòn Rớ")
    assert port_plan(register).visits == ()
    [visit] = api.planning.plan_vessel(register, "KH-1-TS").visits
    assert visit.appointment_id == booked.id
    clock.advance(2)
    assert len(port_plan(register).visits) == 1


@pytest.mark.parametrize("meanwhile", ["booked", "surveyed", "removed"])
def test_a_proposal_that_is_out_of_date_books_nothing(register, meanwhile):
    add(register, "KH-1-TS", "2027-01-10")
    add(register, "KH-2-TS", "2027-01-10")
    visits = port_plan(register).visits
    if meanwhile == "booked":
        api.planning.book_proposal(register, visits[1:], inspector="Bình")
    elif meanwhile == "surveyed":
        api.surveys.record_survey(register, "KH-2-TS", "annual", on="2026-12-20")
    else:
        api.decisions.record_decision(register, "KH-2-TS", "removed", reason="Sold")
    with pytest.raises(api.Refused, match="KH-2-TS has been booked or changed"):
        api.planning.book_proposal(register, visits)
    assert api.appointments.list_appointments(register, vessels="KH-1-TS") == []


def test_a_port_is_one_port_however_it_is_spelt_and_vessels_with_none_are_counted(register):
    for number, port in enumerate(["Hòn Rớ", "Hòn Rớ", "HON RO", "Hòn Khói", None]):
        add(register, f"KH-{number}-TS", "2027-01-10", port)
    plan = port_plan(register, "rớ")
    assert (plan.port, len(plan.visits)) == ("Hòn Rớ", 3)
    assert "1 vessel that needs a visit has no port" in plan.warnings[0]
    with pytest.raises(api.InvalidInput, match="Hòn Khói, Hòn Rớ"):
        port_plan(register, "hon")
    with pytest.raises(api.NotFound):
        port_plan(register, "Sa Kỳ")


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("first", "2026-12-19"),
        ("first", "2028-01-01"),
        ("last", "2026-12-19"),
        ("last", "2027-12-20"),
        ("inspectors", [" "]),
        ("days_off", "soon"),
    ],
)
def test_a_bad_period_or_no_inspector_names_its_field(file_register, field, value):
    add(file_register, "KH-1-TS")
    with pytest.raises(api.InvalidInput) as refusal:
        port_plan(file_register, **{field: value})
    assert refusal.value.field == field


def test_the_workload_counts_a_vessel_once_a_month_and_grace_in_this_month(register):
    add(register, "KH-1-TS", "2026-06-01")
    for registration, built in ("KH-2-TS", "2026-02-10"), ("KH-3-TS", "2025-11-10"):
        add(register, registration)
        api.surveys.record_survey(register, registration, "initial", on=built)
    api.fleet.edit_vessel(register, "KH-2-TS", certificate_expiry="2027-02-20")
    add(register, "QNg-1-TS", "2027-02-01", port="Sa Kỳ")
    api.appointments.book_appointment(
        register, "KH-2-TS", "annual", on="2027-01-12", inspector="An"
    )
    load = api.planning.workload(register, port="hon ro")
    assert (load.behind, load.unknown, len(load.months)) == (1, 1, 12)
    assert [(m.vessels, m.annual, m.certificate, m.booked) for m in load.months[:4]] == [
        (1, 1, 0, 0),
        (0, 0, 0, 1),
        (1, 1, 1, 0),
        (0, 0, 0, 0),
    ]
    assert (load.months[0].working_days, load.months[0].inspector_days) == (10, 1)
    assert api.planning.workload(register).months[2].vessels == 2
    assert api.planning.workload(register, port="Sa Kỳ").months[1].booked == 0


def test_a_repeat_proposed_on_the_day_of_the_failure_can_be_booked(register, clock):
    clock.today = day("2027-01-12")
    add(register, "KH-1-TS", "2027-04-07", class_expiry="2027-04-07")
    api.surveys.record_survey(register, "KH-1-TS", "occasional", on=clock.today, result="failed")
    visits = api.planning.plan_vessel(register, "KH-1-TS", inspector="An").visits
    [booked] = api.planning.book_proposal(register, visits).appointments
    assert (booked.day, booked.state) == (clock.today, "booked")
    assert port_plan(register).visits == ()


def test_a_port_that_is_picked_is_planned_without_its_lookalike(file_register):
    for number, port in ("KH-1-TS", "Vinh"), ("KH-2-TS", "Vĩnh"):
        api.fleet.add_vessel(file_register, number, port=port, certificate_expiry="2027-01-10")
    plan = api.planning.plan_port(file_register, "Vinh", inspectors="Lan", exact=True)
    assert (plan.port, [visit.registration for visit in plan.visits]) == ("Vinh", ["KH-1-TS"])
