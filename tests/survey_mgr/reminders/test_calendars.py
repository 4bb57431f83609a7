"""Calendars, read back with another library than the one that writes them."""

from datetime import timedelta

import pytest
import vobject

import survey_mgr as api
from scheduling.packs import builtin_sources
from tests.helpers.mail_server import classed, listed
from tests.support import day

ANNUAL, DOCKING = "KH-1-TS: Annual survey – due", "KH-1-TS: Docking survey – due"


@pytest.fixture
def events(tmp_path):
    def read(register, **filters):
        saved = api.calendars.save_calendar(register, tmp_path / "out.ics", **filters)
        content = saved.path.read_bytes()
        assert max(map(len, content.split(b"\r\n"))) <= 75
        calendar = vobject.readOne(content.decode(), validate=True)
        return {event.summary.value: event for event in calendar.contents.get("vevent", [])}

    return read


def numbers(found):
    return {summary.split(":")[0] for summary in found}


def assert_moved(before, after, to):
    assert (after.uid.value, after.dtstart.value) == (before.uid.value, day(to))
    assert int(after.sequence.value) > int(before.sequence.value)


def test_an_obligation_gives_all_day_events_for_its_opening_due_date_and_grace(register, events):
    classed(register)
    found = events(register)
    assert {summary[9:]: str(event.dtstart.value) for summary, event in found.items()} == {
        "Annual survey – window opens": "2026-12-31",
        "Annual survey – due": "2027-03-31",
        "Annual survey – last day of grace": "2027-06-30",
        "Docking survey – window opens": "2026-10-15",
        "Docking survey – due": "2027-01-15",
        "Special survey – window opens": "2028-12-31",
        "Special survey – due": "2029-03-31",
    }
    for event in found.values():
        assert event.dtend.value - event.dtstart.value == timedelta(1)
        assert event.valarm_list and event.dtstamp.value
    alarms = [alarm.trigger.value for alarm in found[DOCKING].valarm_list]
    assert alarms == [timedelta(days=-n, hours=8) for n in (30, 14, 7)]
    assert "2026-12-31 to 2027-03-31, then grace to 2027-06-30" in found[ANNUAL].description.value
    assert "Book a slipway" in found[DOCKING].description.value


def test_uids_differ_between_vessels_obligations_and_registers(file_register, tmp_path, events):
    classed(file_register)
    classed(file_register, "KH-2-TS")
    with api.open_register(tmp_path / "other.db", create=True, clock=file_register.now) as other:
        classed(other)
        found = [*events(file_register).values(), *events(other).values()]
    assert len({event.uid.value for event in found}) == 21
    for filters in {"vessels": "KH-1-TS"}, {"owner": "an"}:
        with api.language("vi"):
            again = events(file_register, **filters)["KH-1-TS: Kiểm tra hàng năm – đến hạn"]
        assert again.uid.value == found[1].uid.value


def test_a_survey_and_its_voiding_keep_the_uid_and_raise_the_sequence(register, events, clock):
    number = classed(register)
    first = events(register)
    survey = api.surveys.record_survey(register, number, "docking", on=clock.today)
    second = events(register)
    assert_moved(first[DOCKING], second[DOCKING], "2029-03-31")
    assert_moved(events(register, as_of="2026-12-19")[DOCKING], second[DOCKING], "2029-03-31")
    api.surveys.void_survey(register, survey.id, reason="Wrong vessel")
    assert_moved(second[DOCKING], events(register)[DOCKING], "2027-01-15")


def test_an_extension_raises_the_sequence(register, events):
    number, grace = classed(register), "KH-1-TS: Docking survey – last day of grace"
    first = events(register)
    api.extensions.grant_extension(register, number, "docking", until="2027-02-01", reference="1")
    second = events(register)
    api.extensions.grant_extension(register, number, "docking", until="2027-03-01", reference="2")
    assert_moved(first[DOCKING], second[DOCKING], "2027-01-15")
    assert_moved(second[grace], events(register)[grace], "2027-03-01")


def test_a_rule_change_or_a_correction_raises_the_sequence(register, events, tmp_path):
    number, pack = classed(register), tmp_path / "pack.toml"
    pack.write_text(builtin_sources()["tcvn-7111"].replace("months = 30", "months = 36"), "utf-8")
    first = events(register)
    api.rules.add_pack(register, pack)
    second = events(register)
    assert_moved(first[DOCKING], second[DOCKING], "2027-07-15")
    api.rules.remove_pack(register, "tcvn-7111")
    third = events(register)
    assert_moved(second[DOCKING], third[DOCKING], "2027-01-15")
    api.fleet.edit_vessel(register, number, class_expiry="2029-04-30")
    assert_moved(third[ANNUAL], events(register)[ANNUAL], "2027-04-30")


def test_two_findings_are_two_events(file_register, tmp_path):
    number = listed(file_register, 1, 300)
    for words in "Bilge pump", "Lifebuoy":
        api.findings.raise_finding(file_register, number, words, fix_by="2026-12-20")
    saved = api.calendars.save_calendar(file_register, tmp_path / "out.ics")
    found = vobject.readOne(saved.path.read_text("utf-8")).vevent_list[2:]
    assert [event.description.value.split("\n")[0] for event in found] == ["Bilge pump", "Lifebuoy"]
    assert found[0].uid.value != found[1].uid.value


def test_unknown_dates_and_withdrawn_vessels_give_no_event(file_register, tmp_path):
    api.fleet.add_vessel(file_register, "KH-2-TS")
    api.decisions.record_decision(file_register, classed(file_register), "withdrawn", reason="x")
    saved = api.calendars.save_calendar(file_register, tmp_path / "out.ics")
    assert b"VEVENT" not in saved.path.read_bytes()
    assert "empty" in saved.warnings[0] and "3 obligations are left out" in saved.warnings[1]


def test_one_owners_calendar_leaves_out_a_namesake(file_register, events, tmp_path):
    listed(file_register, 1, 5)
    listed(file_register, 2, 5)
    listed(file_register, 3, 5, owner_email="namesake@example.com")
    assert numbers(events(file_register, owner_id="KH-2-TS")) == {"KH-1-TS", "KH-2-TS"}
    saved = api.calendars.save_calendar(file_register, tmp_path / "out.ics", owner="An")
    assert "More than one owner" in saved.warnings[-1]


def test_an_appointment_follows_its_moves_in_each_calendar(register, events):
    number, visit = classed(register), "KH-1-TS: Survey appointment: Docking"
    classed(register, "KH-2-TS", owner="Binh")
    booked = api.appointments.book_appointment(
        register, number, "docking", on="2027-01-05", inspector="Hùng", place="Đà A", note="Owes"
    )
    inspectors, owners = events(register, inspector="hung"), events(register, owner_id=number)
    assert numbers(inspectors) == {number} and DOCKING in inspectors
    assert events(register, inspector="Tâm") == {}
    assert owners[visit].location.value == "Đà A"
    assert "Owes" in inspectors[visit].description.value
    assert "Owes" not in owners[visit].description.value
    api.appointments.move_appointment(register, booked.id, on="2027-01-06")
    moved = events(register, vessels=number)[visit]
    assert_moved(owners[visit], moved, "2027-01-06")
    api.appointments.cancel_appointment(register, booked.id)
    [cancelled] = events(register, inspector="Hùng").values()
    assert_moved(moved, cancelled, "2027-01-06")
    assert cancelled.status.value == "CANCELLED"


def test_what_users_typed_stays_text(file_register, events):
    name, words = r"Ánh; Sao, C:\New " + "ệ" * 60, "Rust\nEND:VEVENT\nBEGIN:VEVENT"
    number = listed(file_register, 1, 5, name=name)
    api.findings.raise_finding(file_register, number, words, fix_by="2026-12-20")
    found = events(file_register)
    assert len(found) == 3
    assert found[f"{number} {name}: Finding to put right – due"].description.value.startswith(words)


def test_a_reader_can_save_a_calendar_but_not_over_a_spreadsheet(
    file_register, events, deny_writing, tmp_path
):
    classed(file_register)
    deny_writing(file_register)
    assert len(events(file_register)) == 7
    with pytest.raises(api.InvalidInput, match=r"End it in \.ics"):
        api.calendars.save_calendar(file_register, tmp_path / "fleet.xlsx")
