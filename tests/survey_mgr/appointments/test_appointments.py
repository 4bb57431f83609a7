import pytest
import vobject

import survey_mgr as api
from tests.support import day

REG = "KH-1-TS"


@pytest.fixture
def office(register):
    """Annual windows from 2026-12-15 to 2027-06-15, due on 2027-03-15."""
    for number in "123":
        registration = f"KH-{number}-TS"
        api.fleet.add_vessel(register, registration, port="Hòn Rớ", owner="Lê Đông")
        api.surveys.record_survey(register, registration, "initial", on="2026-03-15")
    return register


def book(office, on="2027-01-12", kind="annual", registration=REG, inspector="Trần Đức", **more):
    return api.appointments.book_appointment(
        office, registration, kind, on=on, inspector=inspector, **more
    )


def everything(office):
    return api.appointments.list_appointments(office, states=api.appointments.AppointmentState)


def states(office):
    return [appointment.state for appointment in everything(office)]


def survey(office, clock, kind, on, **more):
    clock.today = day(on)
    return api.surveys.record_survey(office, REG, kind, on=on, **more)


def test_each_move_and_the_cancellation_raise_the_revision_and_the_row_is_kept(office):
    receipt = book(office, note="Call first")
    [booked] = api.appointments.list_appointments(office)
    assert (receipt.warnings, booked.place, booked.revision) == ((), "Hòn Rớ", 0)
    api.appointments.move_appointment(office, api.short_id(receipt.id), on="14/01/2027", note="")
    api.appointments.move_appointment(office, receipt.id, on="2027-01-14")
    [moved] = api.appointments.list_appointments(office)
    assert (moved.day, moved.note, moved.revision) == (day("2027-01-14"), None, 1)
    api.appointments.cancel_appointment(office, receipt.id, reason="At sea")
    assert api.appointments.list_appointments(office) == []
    [cancelled] = everything(office)
    assert (cancelled.state, cancelled.cancel_reason, cancelled.revision) == (
        "cancelled",
        "At sea",
        2,
    )
    for act in api.appointments.move_appointment, api.appointments.cancel_appointment:
        with pytest.raises(api.Refused, match="closed"):
            act(office, receipt.id)


@pytest.mark.parametrize(
    ("on", "kind", "warning"),
    [
        ("2027-01-10", "annual", "2027-01-10 is a day off: Sunday."),
        ("2027-02-08", "annual", "day off: Third Day of Lunar New Year."),
        ("2027-02-12", "annual", "The days off of 2027 are estimated"),
        ("2027-03-16", "annual", "this day is in its grace, to 2027-06-15."),
        ("2027-06-16", "annual", "after the deadline, 2027-06-15."),
        ("2027-06-16", "occasional", "overdue after 2027-06-15, and this visit does not clear it."),
        ("2027-01-12", "docking", "brings the next one forward, to 2029-07-12."),
        ("2027-01-12", "special", "would start a new cycle"),
        ("2027-01-12", "intermediate", "none is due"),
    ],
)
def test_a_day_off_or_outside_the_window_is_booked_with_a_warning(
    office, monkeypatch, on, kind, warning
):
    monkeypatch.setattr(api.appointments.workdays, "_last_official_year", lambda: 2026)
    [found] = book(office, on, kind).warnings
    assert warning in found
    assert states(office) == ["booked"]


def test_an_inspector_clashes_when_the_day_is_full_or_they_are_elsewhere(office):
    api.appointments.set_capacity(office, "tran duc", 1)
    book(office)
    assert book(
        office, registration="KH-2-TS", inspector="TRAN DUC", place="Cảng Hòn Rớ"
    ).warnings == ("TRAN DUC has 2 visits on 2027-01-12, and a day holds 1.",)
    assert api.appointments.set_capacity(office, "Trần Đức", None).visits_per_day == 6
    [warning] = book(office, registration="KH-3-TS", place="Sa Kỳ").warnings
    assert warning == "Trần Đức is also booked at Cảng Hòn Rớ, Hòn Rớ on 2027-01-12."
    assert len(api.appointments.list_inspectors(office)) == 1


def test_a_vessel_clashes_with_its_own_appointments(office):
    book(office)
    assert (
        "another appointment on 2027-01-12"
        in book(office, inspector="An", dry_run=True).warnings[0]
    )
    for on in "2027-01-08", "2027-01-20":
        assert (
            "also booked for this survey on 2027-01-12"
            in book(office, on, dry_run=True).warnings[0]
        )
    assert book(office, "2028-03-01", dry_run=True).warnings == ()
    with pytest.raises(api.Refused, match="already has this appointment"):
        book(office, inspector="tran duc")
    assert states(office) == ["booked"]


def test_a_vessel_out_of_service_is_booked_with_a_warning(office):
    api.decisions.record_decision(office, REG, "laid-up", reason="No crew")
    assert book(office).warnings == ("The vessel is out of service: Laid up.",)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("on", "2026-12-19"),
        ("on", "31/02/2027"),
        ("on", "2072-01-12"),
        ("inspector", " "),
        ("kind", ""),
    ],
)
def test_bad_input_names_its_field_and_books_nothing(office, field, value):
    with pytest.raises(api.InvalidInput) as refusal:
        book(office, **{field: value})
    assert refusal.value.field == field
    assert states(office) == []


def test_it_is_missed_until_a_survey_is_on_record_and_again_if_that_is_voided(office, clock):
    book(office)
    clock.today = day("2027-01-13")
    assert states(office) == ["missed"]
    receipt = survey(office, clock, "annual", "2027-01-13", result="failed")
    assert states(office) == ["done"]
    api.surveys.void_survey(office, receipt.id, reason="Wrong vessel")
    assert states(office) == ["missed"]


def test_half_a_visit_leaves_the_other_half_and_a_special_survey_does_both(office, clock):
    book(office, kind="annual+docking")
    survey(office, clock, "annual", "2027-01-12")
    assert [(a.state, a.remaining) for a in everything(office)] == [("booked", ("docking",))]
    survey(office, clock, "special", "2027-01-12")
    assert states(office) == ["done"]


def test_a_survey_ahead_of_its_day_keeps_the_appointment_and_frees_the_day(office, clock):
    api.appointments.set_capacity(office, "Trần Đức", 1)
    book(office)
    survey(office, clock, "annual", "2027-01-05")
    assert states(office) == ["done"]
    assert book(office, registration="KH-2-TS").warnings == ()


def test_a_survey_before_the_window_does_not_keep_the_appointment_inside_it(office, clock):
    survey(office, clock, "annual", "2027-01-05")
    book(office, "2027-12-10")
    book(office, "2027-12-16")
    survey(office, clock, "annual", "2027-12-14")
    assert states(office) == ["done", "booked"]


@pytest.mark.parametrize("on", ["2027-01-12", "2027-01-13"])
def test_a_repeat_is_not_kept_by_the_failure_that_it_was_booked_for(office, clock, on):
    survey(office, clock, "occasional", "2027-01-12", result="failed")
    book(office, on, "occasional")
    assert states(office) == ["booked"]
    survey(office, clock, "occasional", on)
    assert states(office) == ["done"]


def test_neither_a_failure_nor_another_kind_keeps_a_booking_ahead_of_its_day(office, clock):
    book(office, kind="occasional")
    survey(office, clock, "annual", "2027-01-04")
    survey(office, clock, "occasional", "2027-01-05", result="failed")
    assert states(office) == ["booked"]


def test_moving_it_to_the_day_of_a_survey_on_record_says_that_it_is_done(office, clock):
    receipt = book(office)
    survey(office, clock, "annual", "2027-01-05", result="failed")
    moved = api.appointments.move_appointment(office, receipt.id, on="2027-01-05")
    assert "listed as done" in moved.warnings[-1]


def test_lists_pick_by_day_vessel_and_inspector_whatever_the_accents(office):
    book(office)
    book(office, "2027-01-14", registration="KH-2-TS", inspector="Trần Đức An")

    def listed(**filters):
        return [a.registration for a in api.appointments.list_appointments(office, **filters)]

    assert listed(inspector=" tran  duc") == listed(last="2027-01-12") == [REG]
    assert listed(first="2027-01-14") == listed(vessels="kh2ts") == ["KH-2-TS"]
    assert listed(search="hon ro kh-2") == ["KH-2-TS"]


def test_a_survey_starts_with_its_appointments_kinds_inspector_and_place(office):
    receipt = book(office, kind="annual+docking", place="Xưởng Sông Lô")
    draft = api.appointments.start_appointment(office, receipt.id)
    assert (list(draft.kinds), draft.inspector, draft.place) == (
        ["docking", "annual"],
        "Trần Đức",
        "Xưởng Sông Lô",
    )
    assert states(office) == ["booked"]


def visit_event(office, folder):
    file = api.calendars.save_calendar(office, folder / "a.ics", inspector="tran duc").path
    events = vobject.readOne(file.read_text(encoding="utf-8")).vevent_list
    [visit] = [event for event in events if "appointment" in event.summary.value]
    return visit.status.value, int(visit.sequence.value)


@pytest.mark.parametrize("kind", ["removed", "withdrawn", "laid-up"])
def test_an_appointment_is_cancelled_while_its_vessel_is_out_of_service(office, tmp_path, kind):
    api.appointments.set_capacity(office, "Trần Đức", 1)
    book(office)
    before = visit_event(office, tmp_path)
    decision = api.decisions.record_decision(office, REG, kind, reason="Gone", on="2026-12-01")
    assert (api.appointments.list_appointments(office), states(office)) == ([], ["cancelled"])
    assert book(office, registration="KH-2-TS", dry_run=True).warnings == ()
    with pytest.raises(api.NotFound, match="no appointment"):
        api.field.check_out(office, tmp_path / "laptop.db", inspector="tran duc")
    during = visit_event(office, tmp_path)
    api.decisions.void_decision(office, decision.id, reason="Wrong boat")
    after = visit_event(office, tmp_path)
    assert states(office) == ["booked"]
    assert (during[0], after[0]) == ("CANCELLED", "CONFIRMED")
    assert before[1] < during[1] < after[1]


@pytest.mark.parametrize("laptop_decides", [True, False])
def test_only_a_booking_made_in_the_knowledge_of_the_decision_stands(
    office, clock, tmp_path, laptop_decides
):
    file = tmp_path / "laptop.db"
    api.field.check_out(office, file, vessels=REG)
    with api.open_register(file, clock=clock) as laptop:
        decides, books = (laptop, office) if laptop_decides else (office, laptop)
        api.decisions.record_decision(decides, REG, "laid-up", reason="No crew")
        book(books)
    api.field.check_in(office, file)
    assert states(office) == ["cancelled"]
    book(office)
    assert states(office) == ["cancelled", "booked"]
