import pytest

import survey_mgr as api
from tests.support import day, running


@pytest.fixture
def office(file_register):
    add = api.fleet.add_vessel
    add(file_register, "KH-1-TS", owner="Lê Đông", port="Hòn Rớ", certificate_expiry="2026-11-05")
    add(file_register, "KH-2-TS", owner="[/x] [port side]", certificate_expiry="2027-01-10")
    add(file_register, "KH-3-TS", name="Hải Âu", notation="VR H II M")
    api.surveys.record_survey(file_register, "KH-3-TS", "initial", on="2024-07-01")
    api.surveys.record_survey(file_register, "KH-3-TS", "annual", on="2026-07-01")
    add(file_register, "KH-4-TS", length_m=8)
    add(file_register, "SG-5", rules="qcvn-03", class_expiry="2030-06-01")
    api.decisions.report_damage(file_register, "SG-5", "Holed")
    return file_register


def listed(app):
    return [line.registration for line in app.app.screen.table.records]


async def test_an_empty_register_says_what_to_do_and_is_not_created(file_register):
    async with running(file_register) as app:
        assert "Press i to import" in app.text
        await app.press("enter", "s", "r", "e")
    assert not file_register.path.exists()


async def test_unfit_and_overdue_come_first_with_a_word_for_each_state(office):
    async with running(office) as app:
        assert listed(app) == ["SG-5", "KH-1-TS", "KH-3-TS", "KH-2-TS"]
        assert "Unfit 1  Overdue 1  Window open 2  Exempt 1  All 5" in app.text
        assert "Overdue       KH-1-TS       Certificate        2026-11-05  Lê Đông" in app.text
        assert "Unfit         SG-5          A new survey       now" in app.text
        assert "[/x] [port side]" in app.text


async def test_search_ignores_accents_and_finds_vessels_with_nothing_due(office):
    async with running(office) as app:
        await app.press("slash")
        await app.type("dong")
        assert listed(app) == ["KH-1-TS"]
        await app.press("escape", "slash")
        await app.type("kh-4")
        assert listed(app) == ["KH-4-TS"]
        await app.type("44")
        assert "No vessel matches" in app.text


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({"show": "open"}, ["KH-3-TS", "KH-2-TS"]),
        ({"kind": "certificate"}, ["KH-1-TS", "KH-2-TS"]),
        ({"port": "Hòn Rớ"}, ["KH-1-TS"]),
        ({"rules": "qcvn-03"}, ["SG-5"]),
        ({"sort": "registration"}, ["KH-1-TS", "KH-2-TS", "KH-3-TS", "SG-5"]),
    ],
)
async def test_filters_and_sorting(office, filters, expected):
    async with running(office) as app:
        await app.press("f")
        await app.fill(**filters)
        await app.press("ctrl+s")
        assert listed(app) == expected


async def test_command_keys_are_text_in_the_search(office):
    async with running(office) as app:
        await app.press("slash", "s", "g", "slash", "q")
        assert app.app.screen.view.search == "sg/q"


async def test_a_wide_window_shows_ports_and_names(office):
    async with running(office) as app:
        assert "Hòn Rớ" not in app.text
        await app.pilot.resize_terminal(120, 30)
        await app.settle()
        assert "Hòn Rớ" in app.text and "Hải Âu" in app.text


async def test_the_mouse_picks_a_standing_and_opens_a_vessel(office):
    async with running(office) as app:
        await app.pilot.click(offset=(11, 1))
        await app.settle()
        assert listed(app) == ["KH-1-TS"]
        await app.pilot.click(offset=(16, 4), times=2)
        await app.settle()
        assert "2 Particulars" in app.text


async def test_a_long_list_loads_only_what_is_reached_and_end_reaches_its_end(file_register):
    api.demo.fill_with_demo(file_register, vessels=400)
    whole = [vessel.registration for vessel in api.fleet.list_vessels(file_register, sort="worst")]
    async with running(file_register) as app:
        table = app.app.screen.table
        app.app.screen.action_show("all")
        await app.press("end")
        assert table.selected.registration == whole[-1]
        assert whole[-1] in app.text and table.records[200] is None
        app.app.screen.reload()
        await app.press("pageup", "pageup", "pageup")
        assert table.selected.registration == whole[table.cursor_row]
        table.scroll_to(y=200, animate=False)
        await app.settle()
        assert whole[200] in app.text and whole[215] in app.text
        await app.press("home", *["pagedown"] * 4)
        assert table.cursor_row > 60
        assert table.selected.registration == whole[table.cursor_row]


async def test_a_picked_port_is_that_port_alone(file_register):
    for number, port in enumerate(["Vinh", "Trà Vinh", "Vĩnh"]):
        api.fleet.add_vessel(
            file_register, f"KH-{number}-TS", port=port, certificate_expiry="2026-11-05"
        )
    async with running(file_register) as app:
        await app.press("f")
        await app.fill(port="Vinh")
        await app.press("ctrl+s")
        assert listed(app) == ["KH-0-TS"]


async def test_the_vessel_page_has_dates_timeline_notation_history_and_reasons(office):
    async with running(office) as app:
        await app.press("down", "down", "enter")
        assert "Docking  2026-10-01  2027-01-01  2027-01-01  Window open" in app.text
        assert all(mark in app.text for mark in ("█", "▒", "●", "today", "╷2029"))
        await app.press("2")
        assert "50 nautical miles" in app.text
        await app.press("3")
        assert "Survey: Initial" in app.text
        await app.press("4")
        assert "2024-07-01 starts a cycle" in app.text


async def test_a_form_names_the_bad_field_and_keeps_what_was_typed(file_register):
    async with running(file_register) as app:
        await app.press("a")
        await app.type("KH-9-TS")
        await app.fill(length_m="-3", owner="Trần Út")
        await app.press("ctrl+s")
        assert "Length (m) “-3”: write a number from 0 to 500." in app.text
        await app.fill(length_m="14,5")
        await app.press("ctrl+s")
        assert "KH-9-TS · Trần Út" in app.text
    assert api.fleet.vessel_status(file_register, "KH-9-TS").vessel.length_m == 14.5


async def test_an_edit_does_not_overwrite_a_colleagues(office):
    async with running(office) as app:
        await app.press("down", "e")
        api.fleet.edit_vessel(office, "KH-1-TS", name="Theirs", crew=7)
        await app.fill(name="Mine")
        await app.press("ctrl+s")
        assert "Someone else has changed Vessel name" in app.text
        await app.fill(name="", port="Sa Kỳ")
        await app.press("ctrl+s")
    vessel = api.fleet.vessel_status(office, "KH-1-TS").vessel
    assert (vessel.name, vessel.crew, vessel.port) == ("Theirs", 7, "Sa Kỳ")


async def test_a_survey_shows_its_effect_before_it_is_recorded_and_can_be_voided(office):
    def certificate():
        return api.fleet.vessel_status(office, "KH-1-TS").vessel.certificate_expiry

    async with running(office) as app:
        await app.press("down", "enter", "r", "ctrl+s")
        assert "Certificate: 2026-11-05 → 2027-12-20" in app.text
        assert certificate() == day("2026-11-05")
        await app.press("enter")
        assert certificate() == day("2027-12-20")
        await app.press("3", "v")
        await app.type("Wrong boat")
        await app.press("enter")
        assert "VOIDED: Wrong boat" in app.text
    assert certificate() == day("2026-11-05")


async def test_an_extension_past_the_limit_is_refused_on_the_form(office):
    async with running(office) as app:
        await app.press("down", "down", "x")
        await app.fill(until="02/07/2027", reference="12/GH")
        await app.press("ctrl+s")
        assert "the last date allowed is 2027-07-01" in app.text
        await app.fill(until="01/07/2027")
        await app.press("ctrl+s")
    [docking] = api.due.list_due(office, kinds="docking")
    assert docking.deadline == day("2027-07-01")


async def test_a_decision_takes_a_vessel_off_the_list(office):
    async with running(office) as app:
        await app.press("down", "enter", "m")
        await app.choose("Record a decision")
        assert "the deadline, 2026-11-05, has passed" in app.text
        await app.fill(kind="laid-up", reason="Owner's letter")
        await app.press("ctrl+s", "escape")
        assert "KH-1-TS" not in listed(app)


async def test_two_owners_are_merged(office):
    async with running(office) as app:
        await app.press("m")
        await app.choose("Owners")
        await app.press("down", "m", "up", "m", "enter")
    [owner] = api.owners.list_owners(office)
    assert owner.vessels == 2


async def test_settings_are_saved(office):
    async with running(office) as app:
        await app.press("m")
        await app.choose("Settings")
        await app.fill(office_name="Chi cục A", user="Hà", reminder_days="10, 3")
        await app.press("ctrl+s")
        assert "Chi cục A" in app.text
    assert api.settings.get_settings(office).reminder_days == (10, 3)
    assert api.preferences.user() == "Hà"


async def test_one_key_changes_the_language_and_it_is_remembered(office, monkeypatch):
    async with running(office) as app:
        await app.press("l")
        assert "Quá hạn       KH-1-TS       Giấy chứng nhận    05/11/2026" in app.text
        assert "l English" in app.text
    monkeypatch.delenv("SURVEY_MGR_LANG")
    assert api.preferences.choose_language() == "vi"
