import survey_mgr as api
from tests.helpers.surveying import BOAT, add_due_vessel
from tests.support import running


async def test_a_far_off_special_survey_is_not_proposed_when_the_annual_is_unknown(file_register):
    api.fleet.add_vessel(
        file_register, BOAT, class_expiry="2030-06-30", certificate_expiry="2026-12-01"
    )
    async with running(file_register) as app:
        await app.press("r")
        assert app.app.screen.values["kind"] == "annual"


async def test_a_docking_and_an_annual_are_recorded_as_one_visit(file_register):
    add_due_vessel(file_register)
    async with running(file_register) as app:
        await app.press("r")
        await app.fill(kind="docking+annual")
        await app.press("ctrl+s", "enter")
    kinds = {survey.kind for survey in api.fleet.vessel_status(file_register, BOAT).surveys}
    assert kinds == {"initial", "docking", "annual"}


async def test_a_length_is_offered_for_editing_with_the_readers_decimal_sign(file_register):
    add_due_vessel(file_register, length_m=15.4)
    api.set_language("vi")
    async with running(file_register) as app:
        await app.press("e")
        assert app.app.screen.values["length_m"] == "15,4"


async def test_an_offices_item_file_is_added_and_dropped(file_register, tmp_path):
    file = tmp_path / "station.toml"
    file.write_text('[[item]]\nid = "flares"\ntitle = "[/x] Pháo"\nmethods = ["N"]', "utf-8")
    add_due_vessel(file_register)
    async with running(file_register) as app:
        await app.press("m")
        await app.choose("Rule packs")
        await app.press("i", "a")
        await app.fill(file=str(file))
        await app.press("enter")
        assert "[/x] Pháo" in app.text
        await app.press("delete", "enter")
        assert "no item of its own" in app.text
    assert api.checklists.list_office_items(file_register) == []


async def test_end_reaches_the_last_owner(file_register):
    api.demo.fill_with_demo(file_register, vessels=120)
    everyone = api.owners.list_owners(file_register)
    assert len(everyone) > 60
    async with running(file_register) as app:
        await app.press("m")
        await app.choose("Owners")
        await app.press("end")
        assert app.app.screen.selected == everyone[-1]


async def test_a_new_vessels_rules_are_asked_for_unless_its_number_tells_them(file_register):
    add_due_vessel(file_register)
    async with running(file_register) as app:
        await app.press("a")
        await app.fill(registration="SG-7777")
        await app.press("ctrl+s")
        assert "Say which rules SG-7777 is under" in app.text
        await app.fill(rules="qcvn-84")
        await app.press("ctrl+s")
    assert api.fleet.vessel_status(file_register, "SG-7777").vessel.rules == "qcvn-84"


async def test_no_decision_is_recorded_until_one_is_chosen(file_register):
    add_due_vessel(file_register)
    async with running(file_register) as app:
        await app.press("enter", "m")
        await app.choose("Record a decision")
        await app.fill(reason="Sold")
        await app.press("ctrl+s")
        assert "Decision: choose one" in app.text
    assert not api.fleet.vessel_status(file_register, BOAT).decisions
