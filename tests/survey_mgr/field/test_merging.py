"""Fields and rows that one side or both changed."""

from datetime import date

import pytest

import survey_mgr as api
from db.tables.fleet import bad_cells, vessels
from survey_mgr import appointments, findings, rules, surveys
from survey_mgr.field import check_in, get_conflict, list_conflicts, resolve_conflict
from survey_mgr.fleet import edit_vessel
from tests.db.support import contents
from tests.support import Clock, day
from tests.survey_mgr.field.support import (
    A,
    B,
    C,
    copy_of,
    hand_in,
    listed,
    pick,
    rows,
    status,
    vessel,
)


def test_changes_to_different_fields_merge_and_equal_ones_agree(office, laptop):
    edit_vessel(office, A, name="Hải Âu", crew=7)
    edit_vessel(laptop, A, length_m=17.5, port=None, crew=7, sheathed=True)
    assert hand_in(office, laptop).conflicts == ()
    merged = vessel(office)
    assert (merged.name, merged.length_m, merged.port, merged.crew) == ("Hải Âu", 17.5, None, 7)
    assert merged.sheathed is True


def test_a_check_in_can_be_repeated_and_done_again_after_more_work(office, laptop):
    surveys.record_survey(laptop, A, "annual", on="2026-12-19", issue_certificate=True)
    first = hand_in(office, laptop)
    assert (first.vessels, first.surveys, first.certificates) == (1, 1, 1)
    once = contents(office)
    assert hand_in(office, laptop).changes == 0 and contents(office) == once
    surveys.void_survey(laptop, status(laptop).surveys[0].id, reason="Wrong boat")
    surveys.record_survey(laptop, B, "annual", on="2026-12-19")
    hand_in(office, laptop)
    assert [status(office, each) for each in (A, B)] == [status(laptop, each) for each in (A, B)]


@pytest.mark.parametrize("year", [2020, 2030])
@pytest.mark.parametrize(("side", "name"), [("office", "Hải Âu"), ("field", "Sao Mai")])
def test_the_office_value_stays_until_a_person_picks_whatever_the_clock(
    office, take_out, year, side, name
):
    laptop = take_out(clock=Clock(date(year, 1, 1)))
    edit_vessel(office, A, name="Hải Âu")
    edit_vessel(laptop, A, name="Sao Mai")
    [conflict] = hand_in(office, laptop).conflicts
    assert (conflict.registration, conflict.what, conflict.actor) == (A, "Vessel name", "Lan")
    assert (vessel(office).name, conflict.at.year) == ("Hải Âu", year)
    pick(office, side)
    assert hand_in(office, laptop).conflicts == () and vessel(office).name == name
    with pytest.raises(api.Refused, match="already settled"):
        resolve_conflict(office, conflict.id, side)


def test_a_laptop_that_changes_its_mind_has_one_conflict_and_none_once_it_agrees(office, laptop):
    edit_vessel(office, A, name="Office")
    for name, left in ("One", ["One"]), ("Two", ["Two"]), ("Office", []):
        edit_vessel(laptop, A, name=name)
        hand_in(office, laptop)
        assert listed(office) == [("Office", each) for each in left]


def test_a_later_file_does_not_settle_another_laptops_conflict(office, laptop, take_out):
    edit_vessel(office, A, name="Office")
    edit_vessel(laptop, A, name="One")
    hand_in(office, laptop)
    later = take_out("Minh")
    edit_vessel(later, A, name="Two")
    hand_in(office, later)
    assert listed(office) == [("Two", "One")]


def test_one_file_on_two_laptops_doubles_nothing_and_loses_nothing(office, laptop):
    surveys.record_survey(laptop, A, "annual", on="2026-12-19")
    second = copy_of(laptop, "Minh")
    edit_vessel(laptop, A, name="One")
    edit_vessel(second, A, name="Two", crew=5)
    hand_in(office, laptop, second)
    assert (len(status(office).surveys), vessel(office).crew) == (1, 5)
    assert listed(office) == [("One", "Two")]


def test_two_laptops_that_said_the_same_are_answered_at_once(office, laptop, take_out):
    second = take_out("Minh")
    for register, name in (office, "Office"), (laptop, "Same"), (second, "Same"):
        edit_vessel(register, A, name=name)
    resolve_conflict(office, hand_in(office, laptop, second).conflicts[0].id, "field")
    assert (vessel(office).name, listed(office)) == ("Same", [])


def test_a_pick_never_replaces_a_value_that_the_person_has_not_seen(office, laptop):
    edit_vessel(office, A, name="First")
    edit_vessel(laptop, A, name="Laptop")
    [shown] = hand_in(office, laptop).conflicts
    edit_vessel(office, A, name="Second")
    for seen in None, shown:
        with pytest.raises(api.EditConflict, match="Second"):
            resolve_conflict(office, shown.id, "field", seen=seen)
    with pytest.raises(api.Refused, match="one value"):
        resolve_conflict(office, shown.id, "both")
    now = get_conflict(office, api.short_id(shown.id))
    assert now.moved_on and now.office == "Second"
    resolve_conflict(office, shown.id, "field", seen=now)
    assert vessel(office).name == "Laptop"


def test_a_class_expiry_goes_with_the_day_it_was_entered(office, take_out):
    laptop = take_out(clock=Clock(day("2026-12-23")))
    for number, ours, theirs in (A, "2030-01-31", "2030-03-31"), (B, "2030-05-31", "2030-05-31"):
        edit_vessel(office, number, class_expiry=ours)
        edit_vessel(laptop, number, class_expiry=theirs)
    hand_in(office, laptop)
    assert rows(office, vessels)[0].class_expiry_entered == day("2026-12-20")
    pick(office, "field")
    assert rows(office, vessels)[0].class_expiry_entered == day("2026-12-23")
    assert vessel(office).class_expiry == day("2030-03-31")


def test_a_closing_is_one_sides_or_the_others_and_never_half_of_each(office, take_out):
    id = findings.raise_finding(office, A, "Leak", on="2026-12-01").id
    laptop = take_out()
    findings.close_finding(office, id, note="Caulked", on="2026-12-10")
    findings.close_finding(laptop, id, note="Caulked", on="2026-12-12")
    hand_in(office, laptop)
    assert listed(office) == [("2026-12-10 · Tester · Caulked", "2026-12-12 · Lan · Caulked")]
    pick(office, "field")
    assert status(office).findings == status(laptop).findings


def test_a_survey_voided_on_both_sides_asks_once_for_the_reason(office, take_out):
    id = surveys.record_survey(office, A, "annual", on="2026-12-19", issue_certificate=True).id
    laptop = take_out()
    surveys.void_survey(office, id, reason="Wrong day")
    surveys.void_survey(laptop, id, reason="Wrong boat")
    [conflict] = hand_in(office, laptop).conflicts
    assert conflict.field.endswith("Lan · Wrong boat")


def test_an_appointment_changed_on_both_sides_gets_a_higher_revision(office, take_out):
    id = appointments.book_appointment(office, A, "annual", on="2026-12-22", inspector="Lan").id
    laptop = take_out()
    appointments.move_appointment(office, id, on="2026-12-24")
    appointments.move_appointment(laptop, id, inspector="Minh")
    hand_in(office, laptop)
    [merged] = appointments.list_appointments(office, inspector="minh")
    assert (merged.day, merged.revision) == (day("2026-12-24"), 2)


class TestTheCertificateOnTheForm:
    @pytest.fixture
    def laptop(self, office, take_out):
        edit_vessel(office, A, certificate_number="7/26", certificate_expiry="2027-01-31")
        return take_out()

    @pytest.mark.parametrize("typed", ["2027-02-28", "2027-09-30", None])
    def test_corrected_on_both_sides_it_is_a_conflict(self, office, laptop, typed):
        edit_vessel(office, A, certificate_expiry="2027-06-30")
        edit_vessel(laptop, A, certificate_expiry=typed)
        hand_in(office, laptop)
        assert vessel(office).certificate_expiry == day("2027-06-30")
        assert listed(office) == [("2027-06-30 · 7/26", f"{typed} · 7/26" if typed else "—")]
        pick(office, "field")
        assert vessel(office).certificate_expiry == (typed and day(typed))

    def test_corrected_alike_it_is_one_and_can_be_corrected_again(self, office, laptop):
        for register in office, laptop:
            edit_vessel(register, A, certificate_expiry="2027-06-30")
        for expiry in "2027-06-30", "2027-03-31":
            edit_vessel(laptop, A, certificate_expiry=expiry)
            assert hand_in(office, laptop).conflicts == ()
            standing = [c.expires for c in status(office).certificates if not c.voided_on]
            assert standing == [day(expiry)]

    def test_one_issued_by_a_survey_follows_the_office_correction(self, office, laptop):
        edit_vessel(office, A, certificate_expiry="2027-02-28")
        surveys.record_survey(laptop, A, "annual", on="2026-12-19")
        edit_vessel(laptop, A, certificate_number="8/26")
        assert hand_in(office, laptop).conflicts == ()
        assert vessel(office).certificate_expiry == day("2027-12-19")


def give_pack(register, tmp_path, docking=36, id="own"):
    source = rules.pack_source(register, "qcvn-03").replace('id = "qcvn-03"', f'id = "{id}"')
    file = tmp_path / "pack.toml"
    file.write_text(source.replace("months = 36", f"months = {docking}"), encoding="utf-8")
    rules.add_pack(register, file)


def docking_months(register, id="own"):
    return int(rules.pack_source(register, id).partition("[docking]\nmonths = ")[2][:2])


class TestRulePacks:
    @pytest.fixture
    def laptop(self, office, take_out, tmp_path):
        give_pack(office, tmp_path)
        surveys.record_survey(office, C, "docking", on="2025-01-31")
        return take_out()

    def test_one_that_the_office_removed_comes_back_with_a_vessel_under_it(self, office, laptop):
        rules.remove_pack(office, "own")
        edit_vessel(laptop, A, rules="own")
        assert "They are back" in hand_in(office, laptop).warnings[0]
        assert vessel(office).rules == "own"

    def test_one_in_use_is_not_removed_by_a_laptop(self, office, laptop):
        edit_vessel(office, C, rules="own")
        rules.remove_pack(laptop, "own")
        [conflict] = hand_in(office, laptop).conflicts
        with pytest.raises(api.Refused, match="Move them"):
            resolve_conflict(office, conflict.id, "field")
        edit_vessel(office, C, rules="qcvn-03")
        pick(office, "field")
        assert "own" not in [pack.id for pack in rules.list_packs(office)]

    def test_a_laptops_change_moves_the_dates_of_vessels_it_never_had(
        self, office, laptop, tmp_path
    ):
        edit_vessel(office, C, rules="own")
        give_pack(laptop, tmp_path, 24)
        assert "for every vessel" in hand_in(office, laptop).warnings[0]
        [line] = api.due.list_due(office, vessels=C, kinds="docking")
        assert line.due == day("2027-01-31")

    def test_work_done_under_the_old_version_is_pointed_out(self, office, laptop, tmp_path):
        give_pack(office, tmp_path, 24)
        edit_vessel(laptop, A, rules="own")
        assert "differ from the laptop's" in hand_in(office, laptop).warnings[0]
        assert docking_months(office) == 24

    def test_removed_here_and_changed_there_it_waits_for_a_person(self, office, laptop, tmp_path):
        rules.remove_pack(office, "own")
        for months in 24, 18:
            give_pack(laptop, tmp_path, months)
            hand_in(office, laptop)
        assert listed(office)[0][0] == "(removed)"
        pick(office, "field")
        assert docking_months(office) == 18

    def test_changed_here_and_removed_there_it_stays(self, office, laptop, tmp_path):
        give_pack(office, tmp_path, 24)
        rules.remove_pack(laptop, "own")
        [conflict] = hand_in(office, laptop).conflicts
        assert (conflict.kind, conflict.field) == ("removed", "(removed)")
        pick(office, "office")
        assert docking_months(office) == 24


def test_settings_merge_like_any_field(office, laptop):
    api.settings.update_settings(office, office_name="Chi cục")
    api.settings.update_settings(laptop, office_name="Tổ 2", visits_per_day=4)
    done = hand_in(office, laptop)
    [conflict], [warning] = done.conflicts, done.warnings
    assert (conflict.office, conflict.field) == ("Chi cục", "Tổ 2")
    assert "Office name" in conflict.what
    assert warning.endswith("for the whole office. Setting (Visits a day): — → 4")
    assert api.settings.get_settings(office).visits_per_day == 4


def test_a_bad_cell_corrected_on_the_quay_is_gone_in_the_office(office, take_out, tmp_path):
    (sheet := tmp_path / "list.csv").write_text(f"registration,crew\n{A},many\n", encoding="utf-8")
    api.importing.import_vessels(office, sheet)
    laptop = take_out()
    assert rows(laptop, bad_cells)
    edit_vessel(laptop, A, crew=9)
    assert hand_in(office, laptop).conflicts == () and rows(office, bad_cells) == []


def test_after_a_restore_a_field_file_gives_back_what_the_backup_lacks(office, take_out, tmp_path):
    backup = api.backups.back_up(office, tmp_path / "monday.db").file
    api.fleet.add_vessel(office, "KH-4-TS", port="Hòn Rớ", owner="Hồ Dũng")
    laptop = take_out()
    surveys.record_survey(laptop, "KH-4-TS", "annual", on="2026-12-19")
    check_in(office, laptop.path)
    api.backups.restore(office, backup)
    hand_in(office, laptop)
    assert status(office, "KH-4-TS") == status(laptop, "KH-4-TS")
    assert list_conflicts(office) == []


@pytest.mark.parametrize("order", [1, -1])
def test_after_a_restore_files_come_back_in_any_order_and_stay_usable(
    office, take_out, tmp_path, order
):
    backup, first = api.backups.back_up(office, tmp_path / "monday.db").file, take_out()
    for register, crew in (office, 5), (first, 6):
        api.fleet.add_vessel(register, "KH-9-TS", port="Hòn Rớ", owner="Hồ Dũng")
        api.fleet.edit_vessel(register, A, crew=crew)
    surveys.record_survey(first, A, "annual", on="2026-12-19")
    hand_in(office, first)
    laptops = [first, take_out("Minh")][::order]
    api.backups.restore(office, backup)
    hand_in(office, *laptops)
    assert [sorted(values) for values in listed(office)] == [["5", "6"]]
    assert len(status(office).surveys) == 1
    for laptop, on in zip(laptops, ("2026-12-18", "2026-12-19"), strict=True):
        surveys.record_survey(laptop, "KH-9-TS", "occasional", on=on)
    assert [hand_in(office, laptop).changes for laptop in laptops * 2] == [1, 1, 0, 0]
    assert len(status(office, "KH-9-TS").surveys) == 2


@pytest.mark.parametrize("order", [1, -1])
def test_a_visit_moved_on_one_side_and_cancelled_on_the_other_is_pointed_out(
    office, take_out, order
):
    id = api.appointments.book_appointment(office, A, "annual", on="2026-12-21", inspector="Lan").id
    laptop = take_out()
    mover, canceller = [office, laptop][::order]
    api.appointments.move_appointment(mover, id, on="2026-12-23")
    api.appointments.cancel_appointment(canceller, id, reason="Bão")
    [warning] = hand_in(office, laptop).warnings
    assert warning.startswith(f"{A}: one side moved a visit to 2026-12-23")
