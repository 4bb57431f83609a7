"""One number is one vessel, and one person is one owner, whoever entered them."""

import pytest

import survey_mgr as api
from db.tables.fleet import owners
from survey_mgr.field import list_conflicts, resolve_conflict
from survey_mgr.fleet import add_vessel, edit_vessel
from survey_mgr.owners import edit_owner, get_owner, merge_owners
from survey_mgr.surveys import record_survey
from tests.db.support import registrations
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

NEW, OTHER = "KH-8-TS", "KH-9-TS"


@pytest.mark.parametrize("order", [1, -1])
def test_one_registration_added_on_two_laptops_is_one_vessel_for_good(office, take_out, order):
    lan, minh = take_out("Lan"), take_out("Minh")
    add_vessel(lan, NEW, length_m=15, crew=6, owner="Hồ Dũng", certificate_expiry="2027-05-31")
    add_vessel(minh, "kh 8 ts", length_m=15.5, gear="Vây", owner="HỒ DŨNG", class_expiry="1/1/2029")
    record_survey(lan, NEW, "annual", on="2026-12-18", issue_certificate=False)
    record_survey(minh, NEW, "docking", on="2026-12-19")
    assert hand_in(office, *[lan, minh][::order]).vessels_added == 0
    assert {frozenset(pair) for pair in listed(office)} == {
        frozenset({"15", "15.5"}),
        frozenset({"Hồ Dũng", "HỒ DŨNG"}),
    }
    edit_vessel(lan, NEW, name="Sao Mai")
    edit_vessel(minh, NEW, registration=OTHER, built=2010)
    assert hand_in(office, lan, minh).vessels_added == 0
    one = status(office, NEW)
    assert len(registrations(office)) == len(rows(office, owners)) == 4 and len(one.surveys) == 2
    assert (one.vessel.crew, one.vessel.gear, one.vessel.name, one.vessel.built) == (
        6,
        "Vây",
        "Sao Mai",
        2010,
    )
    assert one.vessel.registration == OTHER
    assert {e.actor for e in api.history.list_history(office, NEW) if e.in_field} == {"Lan", "Minh"}


def test_a_vessel_that_was_not_checked_out_is_not_added_again(office, laptop):
    add_vessel(laptop, C, length_m=18, owner="Đỗ Cường", owner_address="Xóm Cồn")
    second = copy_of(laptop, "Minh")
    record_survey(second, C, "annual", on="2026-12-19")
    hand_in(office, laptop, second)
    merged = vessel(office, C)
    assert (merged.owner_phone, merged.owner_address) == ("0901000003", "Xóm Cồn")
    assert listed(office) == [("16", "18")] and len(status(office, C).surveys) == 1


def test_a_number_given_up_while_the_laptop_was_out_still_means_that_vessel(office, laptop):
    edit_vessel(office, C, registration=NEW)
    add_vessel(laptop, C, crew=4)
    hand_in(office, laptop)
    assert vessel(office, NEW).crew == 4 and listed(office) == [(NEW, C)]


def test_a_number_given_up_before_may_be_a_new_vessels(office, take_out):
    edit_vessel(office, C, registration=NEW)
    add_vessel(laptop := take_out(), C, crew=4)
    assert hand_in(office, laptop).vessels_added == 1
    assert vessel(office, NEW).crew is None


def test_a_renumbering_to_a_number_that_is_taken_waits(office, laptop):
    edit_vessel(laptop, A, registration=C, crew=4)
    [conflict] = hand_in(office, laptop).conflicts
    assert (vessel(office).crew, status(office).former_registrations) == (4, ())
    assert conflict.field == f"{C} · another vessel has this number"
    with pytest.raises(api.Refused, match="already in the register"):
        resolve_conflict(office, conflict.id, "field")
    edit_vessel(office, C, registration=NEW)
    pick(office, "field")
    assert (vessel(office, C).crew, status(office, C).former_registrations) == (4, (A,))


def test_a_renumbering_made_on_both_sides_is_one(office, laptop):
    for register in office, laptop:
        edit_vessel(register, A, registration=NEW)
    assert hand_in(office, laptop).conflicts == ()
    assert status(office, NEW).former_registrations == (A,)


def test_two_vessels_can_swap_numbers(office, laptop):
    for old, new in (A, NEW), (B, A), (NEW, B):
        edit_vessel(laptop, old, registration=new)
    assert hand_in(office, laptop).conflicts == ()
    assert (vessel(office, A).owner, vessel(office, B).owner) == ("Võ Bình", "Lê An")


def test_a_new_vessel_is_not_taken_for_the_one_whose_number_it_was_given(office, laptop):
    edit_vessel(laptop, A, registration=C)
    add_vessel(laptop, A, name="Mới")
    done = hand_in(office, laptop)
    assert vessel(office, A).name is None and "is entered as" in done.warnings[0]
    edit_vessel(office, C, registration=NEW)
    for conflict in list_conflicts(office):
        resolve_conflict(office, conflict.id, "field")
    assert (vessel(office, A).name, vessel(office, C).owner) == ("Mới", "Lê An")


def test_one_new_owner_entered_on_both_sides_is_one_but_a_namesake_is_not(office, laptop):
    add_vessel(office, NEW, owner="Hồ Dũng", owner_phone="0905 123 456")
    edit_vessel(laptop, A, owner="Hồ Dũng", owner_phone="0905 123 456", owner_email="d@example.com")
    edit_vessel(laptop, B, owner="Hồ Dũng", owner_phone="0905 999 888")
    assert hand_in(office, laptop).conflicts == ()
    assert get_owner(office, A) == get_owner(office, NEW) != get_owner(office, B)
    edit_owner(laptop, A, address="Xóm Cồn")
    hand_in(office, laptop)
    assert (vessel(office, NEW).owner_email, vessel(office, NEW).owner_address) == (
        "d@example.com",
        "Xóm Cồn",
    )


def test_one_sale_entered_on_both_sides_is_one_even_with_a_placeholder_phone(office, laptop):
    for register in office, laptop:
        edit_vessel(register, A, owner="Hồ Dũng", owner_phone="1111111111")
    assert hand_in(office, laptop).conflicts == ()


def test_a_sale_to_two_buyers_is_a_conflict_by_their_names(office, laptop):
    edit_vessel(office, A, owner="Hồ Dũng")
    edit_vessel(laptop, A, owner="Mai Em", owner_phone="0905123456")
    hand_in(office, laptop)
    assert listed(office) == [("Hồ Dũng", "Mai Em · 0905123456")]
    pick(office, "field")
    assert vessel(office).owner == "Mai Em"


def test_an_owners_name_goes_with_what_it_is_found_by(office, laptop):
    edit_owner(office, A, name="Lê Văn An")
    edit_owner(laptop, A, name="Lê Thị An")
    hand_in(office, laptop)
    assert [len(list_conflicts(office, number)) for number in (A, B)] == [1, 0]
    pick(office, "field")
    assert rows(office, owners)[0].name_key == "lê thị an"


def test_a_correction_reaches_the_owner_that_the_office_kept(office, laptop):
    merge_owners(office, C, A)
    edit_owner(laptop, A, address="Xóm Cồn")
    add_vessel(laptop, NEW, owner="Lê An", owner_phone="0901000001")
    assert hand_in(office, laptop).conflicts == ()
    kept = get_owner(office, C)
    assert (kept.address, kept.vessels) == ("Xóm Cồn", 3)


def test_a_conflict_over_an_owner_who_is_then_merged_shows_the_one_that_was_kept(office, laptop):
    for register, number, address in (office, A, "Old"), (office, C, "Kept"), (laptop, A, "New"):
        edit_owner(register, number, address=address)
    [conflict] = hand_in(office, laptop).conflicts
    merge_owners(office, C, A)
    assert listed(office) == [("Kept", "New")]
    with pytest.raises(api.EditConflict):
        resolve_conflict(office, conflict.id, "field")


def test_a_laptops_merger_takes_the_vessels_that_it_never_had(office, laptop):
    add_vessel(office, NEW, owner="Võ Bình", owner_phone="0901000002")
    merge_owners(laptop, A, B)
    assert hand_in(office, laptop).conflicts == ()
    assert get_owner(office, A).vessels == 3


def test_two_owners_merged_each_way_are_one(office, laptop):
    merge_owners(office, A, B)
    merge_owners(laptop, B, A)
    assert hand_in(office, laptop).conflicts == ()
    assert (get_owner(office, B).name, get_owner(office, B).vessels) == ("Lê An", 2)


def test_an_owner_that_the_office_has_corrected_is_not_merged_away_unseen(office, laptop):
    edit_owner(office, B, phone="0909999000")
    merge_owners(laptop, A, B)
    hand_in(office, laptop)
    assert vessel(office, B).owner_phone == "0909999000"
    pick(office, "field")
    assert vessel(office, B).owner == "Lê An"
