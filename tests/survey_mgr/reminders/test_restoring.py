"""A restore takes back the records, but not what has left the office."""

import pytest
import vobject

import survey_mgr as api
from survey_mgr import feeds, reminders
from survey_mgr.backups import back_up, restore
from survey_mgr.serving.link_contents import owner_page
from tests.db.support import WRECKS, ruin_table
from tests.helpers.mail_server import by_phone, classed, listed


def secret_of(link):
    return link.page.rpartition("/")[2]


def test_nobody_is_told_twice_after_a_restore(register, mailbox, tmp_path):
    api.settings.update_settings(register, digest_to="chief@example.com")
    listed(register, 1, 10)
    called, mistaken = by_phone(register, 2, 10), by_phone(register, 3, 10, "tu")
    reminders.tick_off(register, mistaken)
    backup = back_up(register, tmp_path / "backup.db").file
    listed(register, 4, 10, "added")
    assert reminders.sweep(register).sent == 3
    reminders.tick_off(register, called)
    reminders.undo_tick(register, mistaken)
    restored = restore(register, backup)
    assert restored.warnings == () and reminders.sweep(register).mails == ()
    assert [call.registrations for call in reminders.call_sheet(register).calls] == [(mistaken,)]
    restore(register, restored.kept)
    assert reminders.sweep(register).mails == () and api.integrity.check(register).sound


def test_links_stay_as_they_were_last_left(register, tmp_path):
    revoked, replaced, new = (listed(register, n, 10, who) for n, who in enumerate("abc"))
    ended = [feeds.make_link(register, owner) for owner in (revoked, replaced)]
    backup = back_up(register, tmp_path / "backup.db").file
    feeds.revoke_link(register, revoked)
    given = [feeds.make_link(register, owner, replace=True) for owner in (replaced, new)]
    restore(register, backup)
    opens = [bool(owner_page(register, secret_of(link))) for link in ended + given]
    assert opens == [False, False, True, True]


@pytest.mark.parametrize("lost", ["survey", "reminder", None])
def test_what_a_damaged_register_can_still_tell_is_kept(file_register, tmp_path, lost):
    owner = by_phone(file_register, 1, 10)
    feeds.make_link(file_register, owner)
    backup = back_up(file_register, tmp_path / "backup.db").file
    feeds.revoke_link(file_register, owner)
    reminders.tick_off(file_register, owner)
    if lost:
        ruin_table(file_register.path, lost)
    else:
        WRECKS["first page zeroed"](file_register.path)
    warned = "told twice" in "".join(restore(file_register.path, backup).warnings)
    assert warned == bool(reminders.call_sheet(file_register).calls) == (lost != "survey")
    assert feeds.get_link(file_register, owner).revoked == bool(lost)


def test_a_date_that_a_restore_moves_back_has_a_higher_sequence(register, tmp_path):
    def sequences():
        file = api.calendars.save_calendar(register, tmp_path / "fleet.ics").path
        events = vobject.readOne(file.read_text(encoding="utf-8")).vevent_list
        return [int(event.sequence.value) for event in events]

    number = classed(register)
    backup = back_up(register, tmp_path / "backup.db").file
    for _time in range(2):
        api.surveys.record_survey(register, number, "docking", on="2026-12-19")
        before = sequences()
        restore(register, backup)
        assert min(sequences()) > max(before)


def test_a_restore_is_in_the_history(register, tmp_path):
    classed(register)
    restore(register, back_up(register, tmp_path / "monday.db").file)
    [entry] = api.history.list_history(register, limit=1)
    assert (entry.label, entry.actor, entry.in_field) == ("Backup restored", "Tester", False)
    assert entry.text == "Restored: Backup (monday.db)"
