import asyncio
from pathlib import Path

import pytest
from textual import events

import survey_mgr as api
from survey_mgr import inspections
from tests.helpers.surveying import BOAT, VESSELS, add_due_vessel, picture, signed, started
from tests.support import day, running

TO_LIFEJACKETS = ["down"] * 16
_NAMED = {" ": "space"}


async def burst(app, *keys):
    """All at once, with no wait for the screen. Text is given in a list of its own."""
    for key in keys:
        for each in key[0] if isinstance(key, list) else [key]:
            letter = each if len(each) == 1 else None
            app.app.post_message(events.Key(_NAMED.get(each, each), letter))
            app.keys += 1
    await app.settle()


def draft(register):
    return inspections.get_inspection(register, BOAT)


@pytest.mark.parametrize("rules", [*VESSELS, "harmonised"])
async def test_a_clean_annual_goes_from_the_due_list_to_a_locked_record_in_45_keys(
    file_register, rules
):
    add_due_vessel(file_register, rules)
    items = api.checklists.get_checklist(file_register, BOAT, "annual").items
    async with running(file_register) as app:
        await app.press("s")
        assert "Theo dõi ống bao trục" in app.text
        await burst(app, "enter", *"1" * len(items), "enter", "ctrl+s")
        assert "Annual: " in app.text
        assert " → 202" in app.text
        await app.press("enter")
        assert "locked" in app.text
        assert app.keys <= 45
    status = api.fleet.vessel_status(file_register, BOAT)
    record = inspections.get_inspection(file_register, status.surveys[0].id)
    assert (record.status, record.kinds, record.result) == ("signed", ("annual",), "passed")
    assert (record.representative, record.place) == ("Lê Văn Mẫu", "Hòn Rớ")
    assert record.certificate.issued == day("2026-12-20")
    assert api.due.list_due(file_register) == []


async def test_fast_keys_land_on_their_own_items_through_every_form(file_register):
    started(file_register)
    async with running(file_register) as app:
        assert "Unfinished survey" in app.text
        await burst(
            app,
            *("enter", "8", ["15"], "enter", ["Đáy"], "enter", ["40"], "enter", ["37,5"], "enter"),
            *("escape", "1", "5", ["gỉ 123 [/x]"], "ctrl+s", "2", "3", *"1" * 13),
            *("4", ["11"], "enter", "1", ["3 trên bờ"], "enter", "2", "9", "3", "up", "delete"),
        )
        assert "25/36 answered · 2 deficient" in app.text
    found = draft(file_register)
    marks = "".join((found.answer(item.id).mark or "-")[0] for item in found.checklist.items)
    assert marks == "sdn" + "s" * 14 + "d" + "s" * 7 + "-" * 11
    assert found.answer("hull-structure").thicknesses[0].loss_percent == 6.25
    assert found.answer("superstructure").note == "gỉ 123 [/x]"
    assert found.answer("lifejackets").overruling == "3 trên bờ"


async def test_a_key_too_many_marks_nothing_and_finishing_goes_to_what_was_skipped(file_register):
    started(file_register)
    async with running(file_register) as app:
        await burst(app, "enter", "down", *"1" * 34, "2", *"1" * 5, "0")
        assert ">  1 · Hull structure" in app.text
    found = draft(file_register)
    assert [item.id for item in found.unanswered] == ["hull-structure"]
    assert list(found.findings) == ["oily-waste"]


async def test_typing_eleven_is_judged_at_once_and_its_finding_is_signed_with_it(file_register):
    id = started(file_register)
    async with running(file_register) as app:
        await burst(app, "enter", *TO_LIFEJACKETS)
        assert "at least 14 · TCVN 7111 Bảng 6-A/2.2" in app.text
        await burst(app, "4", ["11"])
        assert "Deficient · Lifejackets: found 11" in app.text
        await burst(app, "enter", "7")
        await app.fill(fix_by="31/12/2026")
        await burst(app, "ctrl+s", "home", *"99999", "0", "ctrl+s")
        assert "Conditional" in app.text
        assert "fix by 2026-12-31 · Lifejackets: found 11" in app.text
        assert not inspections.get_inspection(file_register, id).locked
        await app.press("enter")
    assert [f.fix_by for f in api.findings.list_findings(file_register)] == [day("2026-12-31")]


@pytest.mark.parametrize("code", api.LANGUAGES)
async def test_all_fourteen_figures_and_the_legend_can_be_reached_at_80_by_24(file_register, code):
    started(file_register)
    figures = draft(file_register).checklist.item("signals").figures
    api.set_language(code)
    async with running(file_register) as app:
        await burst(app, "enter", *["down"] * 11)
        assert all(f"{m.value} {m.label}" in app.text for m in api.checklists.Method)
        await burst(app, "4", *["0", "down"] * (len(figures) - 1), "x")
        await app.pilot.wait_for_scheduled_animations()
        await app.press("enter")
        assert str(figures[-1].label)[:25] in app.text
        assert "Ctrl+S" in app.text
        assert "“x”" in app.text
    assert draft(file_register).answers == {}


async def test_a_missing_particular_is_asked_for_and_the_figure_worked_out(file_register):
    started(file_register, crew=None)
    async with running(file_register) as app:
        await burst(app, "enter", *TO_LIFEJACKETS)
        assert "Press e to give what figures need: Crew" in app.text
        await burst(app, "4", ["12"])
        await app.press("enter")
        assert "at least 14" in app.text
        await burst(app, ["14"], "enter")
    assert {id: a.mark for id, a in draft(file_register).answers.items()} == {
        "lifejackets": "satisfactory"
    }


async def test_an_answer_that_cannot_be_saved_is_not_shown_as_saved(file_register):
    id = started(file_register)
    async with running(file_register) as app:
        await app.press("enter")
        inspections.suspend_inspection(file_register, id, reason="By a colleague")
        await burst(app, "1", "1")
        assert "0/36 answered" in app.text
        assert "Not saved" in app.text


async def test_quitting_waits_for_the_answers_already_given(file_register):
    started(file_register)
    async with running(file_register) as app:
        for key in ("enter", *"1" * 20, "ctrl+q"):
            app.app.post_message(events.Key(key, None))
        while app.app.is_running and not app.app._exit:
            await asyncio.sleep(0.01)
    assert len(draft(file_register).answers) == 20


async def test_a_photo_is_added_and_removed(file_register, tmp_path):
    started(file_register)
    async with running(file_register) as app:
        await burst(app, "enter", "6", ["nowhere.jpg"], "ctrl+s")
        assert "There is no file" in app.text
        await app.fill(file=f'"{picture(tmp_path / "a b.jpg")}"', caption="[red]Mũi")
        await app.press("ctrl+s")
        assert "Photo: a b.jpg · [red]Mũi" in app.text
        await app.press("m")
        await app.choose("Remove a photo")
        await app.choose("a b.jpg")
    assert draft(file_register).photos == ()


async def test_a_suspended_survey_waits_in_the_list_until_resumed_or_discarded(file_register):
    started(file_register)
    async with running(file_register) as app:
        await burst(app, "enter", "1", "m")
        await app.choose("Suspend")
        await burst(app, ["Nước ròng"], "enter")
        assert draft(file_register).status == "suspended"
        await app.press("m")
        await app.choose("Unfinished")
        await app.press("enter")
        assert "On hold · Nước ròng" in app.text
        await burst(app, "enter", "1", "m")
        assert len(draft(file_register).answers) == 2
        await app.choose("Discard")
        await app.press("shift+tab", "enter")
        assert "No survey is unfinished" in app.text


async def test_damage_proposes_an_occasional_survey_of_the_items_picked(file_register, clock):
    add_due_vessel(file_register)
    api.surveys.record_survey(file_register, BOAT, "annual", on=clock.today)
    clock.advance()
    api.decisions.report_damage(file_register, BOAT, description="Va cầu cảng")
    async with running(file_register) as app:
        await app.press("s", "enter", "ctrl+s")
        assert "Pick at least one item" in app.text
        await app.press("space", "down", "down", "space", "ctrl+s")
    assert [item.id for item in draft(file_register).unanswered] == ["hull-structure", "openings"]


async def test_the_mouse_picks_an_item_and_marks_it(file_register):
    started(file_register)
    async with running(file_register) as app:
        for target, offset in ("#accept", (2, 0)), ("ItemList", (10, 4)), ("KeyBar", (18, 0)):
            await app.pilot.click(target, offset)
            await app.settle()
    assert list(draft(file_register).findings) == ["rails"]


async def test_a_signed_survey_opens_from_the_history_and_takes_no_mark(file_register):
    id = started(file_register)
    inspections.answer_item(file_register, id, "hull-structure", "2", note="Nứt ván")
    signed(file_register, id)
    async with running(file_register) as app:
        await app.press("enter", "3", "enter", "1")
        assert "Hull structure · Deficient" in app.text
        assert "Nứt ván" in app.text


async def test_findings_are_raised_postponed_and_closed_on_their_page(file_register):
    add_due_vessel(file_register)
    async with running(file_register) as app:
        await app.press("n", "a")
        await app.fill(description="Bơm [/x] yếu", fix_by="25/12/2026")
        await app.press("ctrl+s", "x")
        await app.fill(until="5/1/2027", reason="Chờ phụ tùng")
        await app.press("ctrl+s")
        assert "Postponed to 2027-01-05" in app.text
        await app.press("c")
        await app.fill(note="Đã thay", by="Trần Mẫu")
        await app.press("ctrl+s")
        assert "Closed · 2026-12-20 · Trần Mẫu · Đã thay" in app.text


async def test_a_signed_surveys_photo_is_saved_as_what_it_holds(file_register, tmp_path):
    id, taken = started(file_register), picture(tmp_path / "a.png").rename(tmp_path / "mũi.bat")
    inspections.add_photo(file_register, id, "rails", taken)
    signed(file_register, id)
    async with running(file_register) as app:
        await app.press("slash", "1", "enter", "enter", "3", "enter", "6")
        await app.choose("mũi.bat")
        file = Path(app.app.screen.values["file"])
        await app.press("ctrl+s")
    assert file.name == "photo-kh-90001-ts-mui-2026-12-20.png"
    assert file.read_bytes() == taken.read_bytes()


async def test_the_briefing_names_the_certificate_that_makes_a_vessel_overdue(file_register):
    add_due_vessel(file_register, certificate_expiry="2026-12-11")
    async with running(file_register) as app:
        await app.press("s")
        assert "Certificate 2026-12-11 (Overdue)" in " ".join(app.text.replace("│", "").split())


@pytest.mark.parametrize("key", ["1", "9", "0"])
async def test_an_open_checklist_shows_a_deficiency_entered_elsewhere(file_register, key):
    id = started(file_register)
    async with running(file_register) as app:
        await burst(app, "enter")
        other = inspections.answer_item(file_register, id, "hull-structure", "2", note="Rotten")
        await burst(app, key)
        assert "Deficient · Rotten" in app.text
        assert draft(file_register).answers == {"hull-structure": other}
        await burst(app, "enter")
        await burst(app, "3", "up", "2", "up", "1")
    assert draft(file_register).answer("hull-structure").mark == "satisfactory"


@pytest.mark.parametrize("keys", [("5", ["Fine"]), ("4", ["14"]), ("0", "ctrl+s")])
async def test_an_open_form_saves_nothing_over_a_deficiency_entered_elsewhere(file_register, keys):
    id = started(file_register)
    inspections.mark_rest(file_register, id)
    async with running(file_register) as app:
        await burst(app, "enter", "home", *TO_LIFEJACKETS, *keys)
        other = inspections.answer_item(
            file_register, id, "lifejackets", readings={"lifejackets": 11}
        )
        await burst(app, "enter" if keys[0] == "0" else "ctrl+s")
        assert "found 11" in app.text
    assert draft(file_register).answer("lifejackets") == other
