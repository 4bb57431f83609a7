"""Who is told what, and when."""

from datetime import timedelta

import pytest
import vobject

import survey_mgr as api
from survey_mgr.reminders import list_sent, sweep
from tests.helpers.mail_server import by_phone, classed, listed, text_of
from tests.support import day


def steps(register, **options):
    done = sweep(register, **options)
    assert not done.problems
    return [(r.kind, r.step) for mail in done.mails for r in mail.reminders]


@pytest.mark.parametrize(
    ("days_left", "step"),
    [
        (91, None),
        (90, "opening"),
        (31, "opening"),
        (30, "30-days"),
        (15, "30-days"),
        (14, "14-days"),
        (7, "7-days"),
        (0, "7-days"),
        (-1, "overdue"),
        (-2000, "overdue"),
    ],
)
def test_a_first_sweep_sends_only_the_latest_step(register, mailbox, days_left, step):
    listed(register, 1, days_left)
    assert steps(register) == ([("certificate", step)] if step else [])
    assert steps(register) == []
    assert len(mailbox.mails) == bool(step)


def test_an_owner_gets_one_mail_in_their_language_with_their_own_calendar(register, mailbox):
    listed(register, 1, 10, name="Hải Âu")
    listed(register, 2, -3)
    listed(register, 3, 10, "john")
    api.owners.edit_owner(register, "KH-3-TS", language="en")
    api.settings.update_settings(register, office_name="Trạm Hòn Rớ")
    sweep(register)
    an, john = mailbox.mails
    assert (an.recipients, an["From"]) == (["an@example.com"], "Trạm Hòn Rớ <office@example.com>")
    assert an["Subject"] == (
        "Tàu KH-2-TS: Cấp lại giấy chứng nhận đã quá hạn, hạn chót là 17/12/2026 "
        "(và 1 thời hạn khác)"
    )
    assert "KH-1-TS Hải Âu" in text_of(an) and "30/12/2026, còn 10 ngày" in text_of(an)
    assert john["Subject"] == "KH-3-TS: Certificate renewal by 2026-12-30"
    [attached] = an.iter_attachments()
    events = vobject.readOne(attached.get_content()).vevent_list
    assert {event.summary.value[:7] for event in events} == {"KH-1-TS", "KH-2-TS"}


def test_what_was_sent_is_on_record(register, mailbox):
    number = listed(register, 1, 10)
    listed(register, 2, 20, "binh")
    sweep(register)
    [sent] = list_sent(register, number)
    assert (sent.sent_on, sent.deadline) == (day("2026-12-20"), day("2026-12-30"))
    assert (sent.step, sent.channel, sent.address) == ("14-days", "mail", "an@example.com")
    assert mailbox.mails[0]["Message-ID"] == f"<{sent.message_id}@example.com>"


def test_nothing_goes_to_those_who_opted_out_or_have_no_email(register, mailbox):
    api.owners.edit_owner(register, listed(register, 1, 10), opted_out=True)
    by_phone(register, 2, 10)
    assert steps(register) == []
    api.owners.edit_owner(register, "KH-1-TS", opted_out=False)
    assert steps(register) == [("certificate", "14-days")]


@pytest.mark.parametrize("decision", ["withdrawn", "laid-up", "removed"])
def test_nothing_goes_for_a_vessel_out_of_service(file_register, mailbox, decision):
    api.decisions.record_decision(file_register, listed(file_register, 1, 9), decision, reason="x")
    assert steps(file_register) == []


def test_a_suspended_vessel_is_still_reminded_and_told_so(file_register, mailbox):
    number = listed(file_register, 1, 9)
    api.decisions.record_decision(file_register, number, "suspended", reason="x")
    sweep(file_register)
    assert "đình chỉ cấp" in text_of(mailbox.mails[0])


def test_nothing_goes_for_work_done_even_as_of_an_earlier_day(register, mailbox, clock):
    number = classed(register)
    api.surveys.record_survey(register, number, "docking", on=clock.today)
    assert steps(register) == steps(register, as_of="2026-12-19") == []


def test_work_done_during_a_sweep_is_left_out_of_it(register, mailbox, clock):
    listed(register, 9, 1, "first")
    number = classed(register)

    def survey(_mail):
        # This write would wait, and fail, if the sweep held the register meanwhile.
        api.surveys.record_survey(register, number, "docking", on=clock.today)

    mailbox.at_data = survey
    assert steps(register) == [("certificate", "7-days")]


def test_a_moved_deadline_is_announced_afresh_and_so_is_its_return(register, mailbox):
    number = classed(register)
    assert steps(register) == [("docking", "30-days")]
    granted = api.extensions.grant_extension(
        register, number, "docking", until="2027-03-01", reference="1"
    )
    assert steps(register) == [("docking", "opening")]
    assert "01/03/2027" in mailbox.mails[-1]["Subject"]
    api.extensions.void_extension(register, granted.id, reason="In error")
    assert steps(register) == [("docking", "30-days")]
    assert steps(register) == []
    assert len({mail["Message-ID"] for mail in mailbox.mails}) == 3


def test_changing_the_steps_sends_no_stale_one(register, mailbox, clock):
    listed(register, 1, 10)
    sweep(register)
    api.settings.update_settings(register, reminder_days="60, 21, 10, 3")
    assert steps(register) == []
    clock.advance(7)
    assert steps(register) == [("certificate", "3-days")]


def test_the_office_can_turn_the_first_and_last_steps_off(register, mailbox):
    api.settings.update_settings(register, remind_on_opening="no", remind_on_overdue="no")
    for number, days_left in enumerate((60, -1, 30)):
        listed(register, number, days_left)
    assert steps(register) == [("certificate", "30-days")]


def test_a_step_before_the_window_does_not_stand_in_for_its_opening(file_register, mailbox, clock):
    api.settings.update_settings(file_register, reminder_days="120")
    listed(file_register, 1, 100)
    assert steps(file_register) == [("certificate", "120-days")]
    clock.advance(15)
    assert steps(file_register) == [("certificate", "opening")]


def test_each_finding_has_its_own_steps(register, mailbox, clock):
    number, fix_by = listed(register, 1, 300), clock.today + timedelta(10)
    for words in "Bơm hút khô hỏng", "Thiếu phao":
        api.findings.raise_finding(register, number, words, fix_by=fix_by)
        assert steps(register) == [("finding", "opening")]
        assert words in text_of(mailbox.mails[-1])


def test_a_buyer_is_told_but_a_merged_owner_is_not_told_again(register, mailbox):
    listed(register, 1, 10)
    listed(register, 2, 300, "chi")
    sweep(register)
    api.fleet.edit_vessel(register, "KH-1-TS", owner="Binh", owner_email="binh@example.com")
    sweep(register)
    api.owners.merge_owners(register, "KH-2-TS", "KH-1-TS")
    sweep(register)
    assert [mail.recipients for mail in mailbox.mails] == [["an@example.com"], ["binh@example.com"]]


def test_a_sweep_for_a_day_to_come_does_not_silence_that_day(register, mailbox, clock):
    listed(register, 1, 20)
    later = clock.today + timedelta(21)
    assert "still to come" in sweep(register, as_of=later).warnings[0]
    assert steps(register, as_of=later) == []
    assert steps(register) == [("certificate", "30-days")]
    clock.today = later
    assert steps(register) == [("certificate", "overdue")]


def test_a_sweep_for_a_past_day_counts_for_that_step_alone(register, mailbox):
    listed(register, 1, 10)
    assert steps(register, as_of="2026-12-10") == [("certificate", "30-days")]
    assert steps(register) == [("certificate", "14-days")]
    assert steps(register, as_of="2026-11-01") == []


def test_a_vessel_with_no_owner_is_not_passed_over_in_silence(register, mailbox):
    listed(register, 1, 10, owner=None, owner_email=None)
    assert sweep(register).warnings == ("1 vessel needs a reminder but has no owner on record.",)


def test_the_digest_goes_once_a_week(register, mailbox, clock):
    api.settings.update_settings(register, digest_to="chief@example.com")
    for number, days_left in enumerate((-3, 12, -400, 200)):
        by_phone(register, number, days_left)
    days = []
    for _day in range(9):
        if sweep(register).sent:
            days.append(f"{clock.today:%a %d}")
        clock.advance()
    assert days == ["Sun 20", "Mon 21", "Mon 28"]
    text = text_of(mailbox.mails[0]).replace("\r", "")
    assert "Missed in the last 7 days: 1\n- 2026-12-17, KH-0-TS" in text
    assert "Deadlines in the next 30 days: 1\n- 2027-01-01, KH-1-TS" in text
    assert "Overdue: 2" in text and "1 owner is on the call sheet." in text


def test_a_field_file_sends_nothing(file_register, mailbox, take_to_the_field):
    listed(file_register, 1, 10)
    take_to_the_field(file_register)
    with pytest.raises(api.Refused, match="field file"):
        sweep(file_register)
    assert mailbox.mails == []


@pytest.mark.parametrize("fast", [30, 365])
def test_a_sweep_by_a_fast_clock_silences_no_later_step(register, mailbox, clock, fast):
    listed(register, 1, 20)
    assert steps(register) == [("certificate", "30-days")]
    clock.advance(fast)
    assert steps(register) == [("certificate", "overdue")]
    clock.advance(-fast)
    heard = []
    for days in 0, 6, 1, 6, 1, 7, 1, 8, 400:
        clock.advance(days)
        heard += [step for _kind, step in steps(register)]
    assert heard == ["14-days", "7-days", "overdue"]


def test_the_right_step_sent_by_a_wrong_clock_is_not_repeated(register, mailbox, clock):
    listed(register, 1, 13)
    clock.advance(2)
    assert steps(register) == [("certificate", "14-days")]
    clock.advance(-2)
    assert steps(register) == []


def test_a_tick_by_a_fast_clock_takes_nobody_off_the_call_sheet(register, clock):
    number = listed(register, 1, 20)
    clock.advance(30)
    api.reminders.tick_off(register, number)
    clock.advance(-30)
    assert [r.step for r in api.reminders.tick_off(register, number)] == ["30-days"]
    clock.advance(31)
    assert [r.step for r in api.reminders.tick_off(register, number)] == ["overdue"]


def test_a_digest_sent_by_a_fast_clock_goes_again_in_its_week(register, mailbox, clock):
    api.settings.update_settings(register, digest_to="chief@example.com")
    sent = []
    for days in 0, 7, -7, 7, 0:
        clock.advance(days)
        sent.append(sweep(register).sent)
    assert sent == [1, 1, 0, 1, 0]
    assert len({mail["Message-ID"] for mail in mailbox.mails}) == 3
