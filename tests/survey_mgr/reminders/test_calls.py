import openpyxl
import pytest

import survey_mgr as api
from survey_mgr.reminders import call_sheet, list_sent, save_call_sheet, sweep, tick_off, undo_tick
from tests.helpers.mail_server import by_phone, classed, listed


def names(register, **options):
    return [call.owner for call in call_sheet(register, **options).calls]


def test_the_nearest_deadline_leads_and_the_long_lapsed_come_last(register):
    for number, (who, days) in enumerate([("old", -1500), ("far", 80), ("late", -5), ("near", 2)]):
        by_phone(register, number, days, who)
    assert names(register) == ["Near", "Late", "Far", "Old"]
    sheet = call_sheet(register, limit=1)
    assert (len(sheet.calls), sheet.total) == (1, 4)


def test_an_owner_has_one_line_whichever_vessel_is_searched_for(register):
    api.settings.update_settings(register, office_name="ĐK Khánh Hòa", office_phone="0001 234")
    by_phone(register, 71, -40)
    by_phone(register, 82, 9, port="Hòn Rớ")
    by_phone(register, 93, 9, "tu")
    [call] = call_sheet(register, search="kh71").calls
    assert (call.registrations, call.days_left) == (("KH-82-TS", "KH-71-TS"), 9)
    assert call.message == (
        "[ĐK Khánh Hòa] Tàu KH-82-TS: Cấp lại giấy chứng nhận, hạn chót 29/12/2026; "
        "Tàu KH-71-TS: Cấp lại giấy chứng nhận đã quá hạn, hạn chót là 10/11/2026. "
        "Xin gọi 0001 234 để hẹn lịch."
    )
    assert names(register, port="hon ro") == ["Ba"]


def test_a_large_owners_message_stays_short_and_says_what_it_leaves_out(file_register):
    for number in range(9):
        by_phone(file_register, number, 5)
    [call] = call_sheet(file_register).calls
    assert call.message.count("Tàu") == 6 and "và 3 thời hạn khác" in call.message


def test_a_tick_holds_until_the_next_step_and_can_be_taken_back(register, clock):
    number = by_phone(register, 1, 10)
    tick_off(register, number, note="At sea until Friday")
    [sent] = list_sent(register, number)
    assert (sent.channel, sent.sent_by, sent.note) == ("call", "Tester", "At sea until Friday")
    assert names(register) == []
    clock.advance(3)
    assert names(register) == ["Ba"]
    tick_off(register, number)
    undo_tick(register, number)
    assert (names(register), list_sent(register)) == (["Ba"], [sent])


def test_ticking_yesterdays_sheet_leaves_todays_step(file_register, clock):
    number = by_phone(file_register, 1, -1)
    tick_off(file_register, number, on="2026-12-19")
    assert call_sheet(file_register).calls[0].reminders[0].step == "overdue"
    with pytest.raises(api.InvalidInput, match="future"):
        tick_off(file_register, number, on="2026-12-21")


def test_ticking_a_call_leaves_what_came_up_while_it_was_on_the_screen(file_register):
    by_phone(file_register, 1, 5)
    [call] = call_sheet(file_register).calls
    by_phone(file_register, 2, 5)
    tick_off(file_register, call)
    assert call_sheet(file_register).calls[0].registrations == ("KH-2-TS",)


def test_one_wrong_name_ticks_off_nobody(file_register):
    numbers = by_phone(file_register, 1, 5), by_phone(file_register, 2, 300, "tu")
    with pytest.raises(api.Refused, match="Tu is owed no reminder"):
        tick_off(file_register, numbers)
    with pytest.raises(api.Refused, match="not been ticked off"):
        undo_tick(file_register, numbers[0])


def test_those_with_email_can_be_phoned_instead(register, mailbox):
    number = classed(register)
    api.owners.edit_owner(register, by_phone(register, 2, 5), opted_out=True)
    assert (names(register), names(register, everyone=True)) == ([], ["An"])
    tick_off(register, number)
    assert sweep(register).mails == ()


def test_a_corrected_address_leaves_the_sheet(file_register, mailbox):
    number = listed(file_register, 1, 5)
    mailbox.refusing["an@example.com"] = "550 No such user"
    sweep(file_register)
    assert call_sheet(file_register).calls[0].mail_refusal == "550 No such user"
    api.owners.edit_owner(file_register, number, email="right@example.com")
    assert names(file_register) == []


def test_the_spreadsheet_keeps_phones_and_names_as_text(file_register, tmp_path, deny_writing):
    listed(file_register, 1, 5, owner="=1+1", owner_email=None, owner_phone="0001234567")
    deny_writing(file_register)
    saved = save_call_sheet(call_sheet(file_register), tmp_path / "calls.xlsx")
    row = next(r for r in openpyxl.load_workbook(saved.path).active.rows if r[1].value == "=1+1")
    assert (row[1].data_type, row[2].value, row[6].value) == ("s", "0001234567", 5)
    assert "25/12/2026" in row[7].value


def test_an_office_with_no_name_yet_heads_its_message_in_the_owners_language(file_register):
    by_phone(file_register, 1, 10)
    [call] = call_sheet(file_register).calls
    assert call.message.startswith("[Nhắc hạn đăng kiểm] Tàu KH-1-TS")
