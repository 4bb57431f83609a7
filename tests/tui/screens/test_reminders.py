import survey_mgr as api
from tests.helpers.mail_server import by_phone, listed, mail_server
from tests.support import running
from tui.screens import reminders


async def test_staff_copy_a_message_tick_it_off_and_undo(file_register, tmp_path):
    by_phone(file_register, 1, 3, owner="[/x] Út")
    by_phone(file_register, 2, 20, "tu")
    async with running(file_register) as app:
        reminders.show_call_sheet(app.app.screen)
        await app.settle()
        assert "Call sheet: 2" in app.text and "[/x] Út" in app.text
        await app.press("1")
        assert "KH-1-TS" in app.app.clipboard and "23/12/2026" in app.app.clipboard
        await app.press("space")
        assert "Call sheet: 1" in app.text
        await app.press("2")
        assert "Call sheet: 2" in app.text
        await app.press("slash")
        await app.type("kh2")
        await app.press("enter", "p")
        await app.fill(file=str(tmp_path / "calls.csv"))
        await app.press("ctrl+s", "escape", "enter")
        await app.type("Will come")
        await app.press("enter")
        assert "Call sheet: 0" in app.text
    assert len((tmp_path / "calls.csv").read_text("utf-8").splitlines()) == 2
    [sent] = api.reminders.list_sent(file_register)
    assert (sent.registration, sent.note) == ("KH-2-TS", "Will come")


async def test_mail_is_shown_before_it_goes_and_afterwards_on_the_vessels_page(
    file_register, monkeypatch
):
    listed(file_register, 1, 10)
    with mail_server(monkeypatch) as mailbox:
        async with running(file_register) as app:
            reminders.office_menu(app.app.screen)
            await app.settle()
            await app.choose("Mail the reminders")
            assert "an@example.com: KH-1-TS" in app.text and mailbox.mails == []
            await app.press("enter")
            assert len(mailbox.mails) == 1
            reminders.office_menu(app.app.screen)
            await app.settle()
            await app.choose("Reminders given")
            assert "14 days before" in app.text
            await app.press("escape", "enter", "5")
            assert "14 days before" in app.text and "an@example.com" in app.text


async def test_a_vessels_menu_saves_its_calendar_and_ends_its_link(file_register, tmp_path):
    number = listed(file_register, 1, 10)
    status = api.fleet.vessel_status(file_register, number)
    async with running(file_register) as app:

        async def choose(label):
            reminders.vessel_menu(app.app.screen, status)
            await app.settle()
            await app.choose(label)

        await choose("Calendar of this vessel")
        await app.fill(file=str(tmp_path / "boat.ics"))
        await app.press("enter", "escape")
        assert b"KH-1-TS" in (tmp_path / "boat.ics").read_bytes()
        await choose("Show the owner's link")
        await app.press("enter")
        assert app.app.clipboard == api.feeds.get_link(file_register, number).page
        await choose("Revoke the link")
        await app.press("enter", "escape")
        await choose("Show the owner's link")
        assert "Link revoked" in app.text
