from pathlib import Path

import pytest

import survey_mgr as api
from tests.helpers.papers import picture, records_of, text_of
from tests.support import running

BOAT = "KH-1-TS"


@pytest.fixture
def office(file_register):
    api.fleet.add_vessel(file_register, BOAT, owner="Lê An", certificate_expiry="2026-01-31")
    api.surveys.record_survey(file_register, BOAT, "docking", on="2026-08-01")
    return file_register


async def make(app, option):
    """Gives the file that the option writes, and what the screen then says."""
    screens = len(app.app.screen_stack)
    await app.press("p")
    await app.choose(option)
    file = Path(app.app.screen.values["file"])
    await app.press("ctrl+s")
    said = app.text
    assert file.name in "".join(said.replace("│", "").split())
    await app.press("escape")
    assert len(app.app.screen_stack) == screens
    return file, said


async def test_one_key_on_the_vessels_page_offers_each_of_its_reports(office):
    async with running(office) as app:
        await app.press("enter")
        for option, title in {
            "Class status": "Class status report",
            "Survey report": "recorded without a checklist",
            "Record of certificate": "expired after 2026-01-31",
            "Blank checklist": "Survey checklist",
            "Notice to the owner": "Kính gửi: Lê An",
        }.items():
            file, said = await make(app, option)
            assert title in text_of(file)
            assert "kh-1-ts" in file.name
            assert "Print it" in said


async def test_one_key_on_the_list_offers_the_letters_and_each_spreadsheet(office):
    async with running(office) as app:
        file, _said = await make(app, "Notices to owners")
        assert "Kính gửi: Lê An" in text_of(file)
        for option, rows in {
            "Due list": 1,
            "Fleet list": 1,
            "Survey history": 1,
            "Survey book": 1,
            "Quarterly return": 6,
            "Import template": 0,
        }.items():
            file, said = await make(app, option)
            assert len(records_of(file)) == rows
            assert ("Open it" in said, "Print it" in said) == (True, False)


async def test_reports_hold_only_the_vessels_on_the_list(office):
    api.fleet.add_vessel(office, "KH-2-TS", owner="Võ Út", certificate_expiry="2027-11-30")
    api.decisions.report_damage(office, "KH-2-TS", "Aground")
    async with running(office) as app:
        app.app.screen.action_show("unfit")
        text = text_of((await make(app, "Notices to owners"))[0])
        assert "KH-2-TS" in text and BOAT not in text
        book, said = await make(app, "Survey book")
        assert records_of(book) == [] and "not the whole fleet" in said
        await app.press("p")
        await app.choose("Survey book")
        await app.fill(scope="fleet", file=str(whole := book.with_name("whole.xlsx")))
        await app.press("ctrl+s")
        assert len(records_of(whole)) == 1


async def test_the_form_outlives_an_error_and_asks_before_it_replaces_a_file(office, tmp_path):
    (file := tmp_path / "[a].pdf").write_bytes(b"old")
    async with running(office) as app:
        await app.press("p", "enter")
        await app.fill(file=str(tmp_path / "none" / "a.pdf"), language="vi")
        await app.press("ctrl+s")
        assert "There is no folder" in app.text
        await app.fill(file=f'"{file}"')
        await app.press("ctrl+s")
        assert file.read_bytes() == b"old"
        assert "Replace it" in app.text
        await app.press("enter")
    assert "Tính đến ngày 20/12/2026" in text_of(file)


async def test_the_saved_file_is_opened_or_printed(office, monkeypatch):
    asked = []
    monkeypatch.setattr(api.reports, "open_file", lambda path: asked.append(("open", path.name)))
    monkeypatch.setattr(api.reports, "print_file", lambda path: asked.append(("print", path.name)))
    async with running(office) as app:
        await app.press("p", "enter", "enter", "enter")
        await app.press("p", "enter", "enter", "right", "enter")
        assert "Sent to the printer." in app.notices
    name = "overdue-and-coming-surveys-2026-12-20"
    assert asked == [("open", f"{name}.pdf"), ("print", f"{name}-2.pdf")]


async def test_the_logo_is_chosen_and_removed(office, tmp_path):
    async with running(office) as app:
        await app.press("p")
        await app.choose("Logo")
        await app.fill(file=str(picture(tmp_path / "logo.png")))
        await app.press("enter")
        assert api.reports.get_logo(office)
        await app.press("p")
        await app.choose("Logo")
        await app.choose("Remove")
    assert api.reports.get_logo(office) is None
