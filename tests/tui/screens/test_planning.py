import pytest

import survey_mgr as api
from tests.support import day, running


@pytest.fixture
def office(file_register):
    for number, expires in enumerate(["2026-11-05", "2027-01-10", "2026-12-20", "2027-05-20"], 1):
        api.fleet.add_vessel(
            file_register, f"KH-{number}-TS", port="[/x] Hòn Rớ", certificate_expiry=expires
        )
    return file_register


def appointments(office):
    return [
        (a.registration, a.day, a.inspector) for a in api.appointments.list_appointments(office)
    ]


async def test_a_warning_is_read_before_booking_and_the_agenda_moves_and_cancels(office):
    async with running(office) as app:
        await app.press("g", "m", "x", "s", "enter")
        assert "No appointment" in app.text
        await app.press("n")
        await app.fill(registration="kh2ts", on="2026-12-27", inspector="[b]An")
        await app.press("ctrl+s")
        assert "2026-12-27 is a day off: Sunday." in app.text
        assert appointments(office) == []
        await app.press("enter")
        assert "Sun 2026-12-27 [b]An" in app.text
        await app.press("m")
        await app.fill(on="2026-12-01")
        await app.press("ctrl+s")
        assert "that is in the past" in app.text
        await app.fill(on="2026-12-28")
        await app.press("ctrl+s", "enter")
        assert appointments(office) == [("KH-2-TS", day("2026-12-28"), "[b]An")]
        await app.press("x", "ctrl+s")
        assert "No appointment" in app.text
        await app.press("h")
        assert "Cancelled" in app.text.splitlines()[3]


async def test_a_vessels_proposal_is_shown_with_what_is_unknown_and_booked_at_once(office):
    async with running(office) as app:
        await app.press("enter", "g")
        assert "Mon 2026-12-21 Annual" in app.text
        assert "Unknown, so not planned" in app.text
        await app.press("b")
        await app.fill(inspector="An")
        await app.press("ctrl+s")
        assert appointments(office) == [("KH-1-TS", day("2026-12-21"), "An")]
        assert "Booked · An · [/x] Hòn Rớ" in app.text
        await app.press("enter")
        assert "Move the appointment" in app.text


async def test_a_port_is_planned_with_what_is_left_out_and_booked_at_once(office):
    async with running(office) as app:
        await app.press("g", "c")
        await app.fill(inspector="An", visits_per_day="1")
        await app.press("ctrl+s", "p", "ctrl+s")
        assert "Visits: 2. Inspector-days: 2. Not fitted: 1." in app.text
        await app.press("2")
        assert "Tue 2026-12-22 An" in app.text
        await app.press("3")
        assert "KH-3-TS       Window open   2026-12-20 No working day in time" in app.text
        await app.press("b", "enter")
        assert app.text.startswith(" Agenda")
        assert "Mon 2026-12-21 An" in app.text
    assert [registration for registration, *_ in appointments(office)] == ["KH-1-TS", "KH-2-TS"]


async def test_a_survey_starts_from_the_agenda_with_its_appointments_details(office):
    api.appointments.book_appointment(
        office, "KH-2-TS", "docking", on="2026-12-21", inspector="An", place="Sông Lô"
    )
    async with running(office) as app:
        await app.press("g", "s", "ctrl+s")
    draft = api.inspections.get_inspection(office, "KH-2-TS")
    assert (list(draft.kinds), draft.inspector, draft.place) == (["docking"], "An", "Sông Lô")


@pytest.mark.parametrize(("language", "may"), [("en", "2027-05"), ("vi", "05/2027")])
async def test_the_chart_has_a_bar_for_each_month_with_work(office, language, may):
    api.set_language(language)
    api.appointments.book_appointment(office, "KH-4-TS", "annual", on="2027-05-10", inspector="An")
    async with running(office) as app:
        await app.press("g", "l")
        months = [line.split() for line in app.text.splitlines() if line[1:3].isdigit()]
        assert [month[1][0] for month in months] == list("▒▒000█000000")
        assert (months[5][0], months[5][2:]) == (may, ["1", "1", "1"])
        await app.press("p")
        await app.choose("Hòn Rớ")
        assert "[/x] Hòn Rớ" in app.text.splitlines()[0]


async def test_a_list_with_no_ports_is_told_how_to_get_a_port_plan(file_register):
    api.fleet.add_vessel(file_register, "KH-1-TS", certificate_expiry="2026-12-01")
    async with running(file_register) as app:
        await app.press("g", "p")
        assert "No vessel has a port on record" in app.text
