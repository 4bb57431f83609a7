from threading import Event

import survey_mgr as api
from survey_mgr.fleet import edit_vessel
from tests.db.support import registrations
from tests.support import running
from tests.survey_mgr.field.support import A, B, C, hand_in, laptop_of, opened, stocked, vessel
from tui.screens.field import ConflictsPage, field_menu
from tui.screens.history import show_history


async def open_menu(driver):
    field_menu(driver.app.screen)
    await driver.settle()


async def test_out_in_and_settled_without_leaving_the_screen(file_register, tmp_path):
    office, file = stocked(file_register), tmp_path / "f.db"
    async with running(office) as driver:
        await open_menu(driver)
        await driver.choose("Check vessels out")
        await driver.fill(file=f'"{file}"', vessels=f"{A}, KH-9-TS")
        await driver.press("ctrl+s")
        assert "No vessel has the registration" in driver.text
        await driver.fill(vessels=f"{A},", port=api.fleet.vessel_status(office, C).vessel.port)
        await driver.press("ctrl+s", "escape")
        laptop = opened(file)
        assert registrations(laptop) == {A, C}
        for register, name in (office, "Hải Âu"), (laptop, "[/x] Sao Mai"):
            edit_vessel(register, A, name=name)
        await open_menu(driver)
        await driver.choose("Check a field file in")
        await driver.fill(file=str(file))
        await driver.press("enter")
        assert "Conflicts: 1" in driver.text
        await driver.press("enter")
        assert "The laptop's: [/x] Sao Mai" in driver.text
        await driver.press("2", "enter")
        assert "No conflict is waiting" in driver.text
    assert vessel(office).name == "[/x] Sao Mai"


async def test_a_pick_is_refused_when_a_colleague_has_just_changed_the_field(
    file_register, tmp_path
):
    laptop = laptop_of(office := stocked(file_register), tmp_path / "f.db")
    for register, crew in (office, 5), (laptop, 6):
        edit_vessel(register, A, crew=crew)
    hand_in(office, laptop)
    async with running(office) as driver:
        await driver.app.push_screen(ConflictsPage())
        await driver.settle()
        await driver.press("enter")
        await driver.choose("laptop")
        edit_vessel(office, A, crew=7)
        await driver.press("enter")
        assert "changed meanwhile" in driver.text and vessel(office).crew == 7
        await driver.press("escape", "2", "enter")
    assert vessel(office).crew == 6


async def test_a_long_checkout_shows_how_far_it_is(file_register, tmp_path, monkeypatch):
    check_out, seen = api.field.check_out, Event()

    def slowly(*arguments, **options):
        done = check_out(*arguments, **options)
        assert seen.wait(30)
        return done

    monkeypatch.setattr(api.field, "check_out", slowly)
    async with running(stocked(file_register)) as driver:
        await open_menu(driver)
        await driver.choose("Check vessels out")
        await driver.fill(file=str(tmp_path / "f.db"))
        bar = driver.app.screen.query_one("ProgressBar")
        assert not bar.display
        driver.app.set_interval(0.05, lambda: bar.display and bar.progress == 3 and seen.set())
        await driver.press("ctrl+s")
        assert "3 vessels are checked out" in driver.text


async def test_a_laptop_is_told_how_to_hand_its_work_in(file_register, tmp_path):
    async with running(laptop_of(stocked(file_register), tmp_path / "f.db")) as driver:
        await open_menu(driver)
        assert "This is a field file" in driver.text


async def test_history_comes_a_page_at_a_time_and_for_one_vessel(file_register):
    api.demo.fill_with_demo(file_register, vessels=80)
    edit_vessel(stocked(file_register), A, name="[/x] Sao Mai")
    numbers = [entry.number for entry in api.history.list_history(file_register)]
    async with running(file_register) as driver:
        show_history(driver.app.screen, None)
        await driver.settle()
        table = driver.app.screen.query_one("RecordTable")
        assert len(table.records) == 60
        await driver.press("ctrl+end")
        assert [entry.number for entry in table.records] == numbers
        assert table.selected.number == numbers[-1]
        await driver.press("escape")
        show_history(driver.app.screen, A)
        await driver.settle()
        assert "2026-12-20 10:00" in driver.text and B not in driver.text
        await driver.press("enter")
        assert "Vessel name: — → [/x] Sao Mai" in driver.text and "Close" in driver.text
