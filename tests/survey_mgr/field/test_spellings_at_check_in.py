"""A number that each side spelt in its own way, and a phone that may be a namesake's."""

import pytest

import survey_mgr as api
from survey_mgr import fleet
from tests.survey_mgr.field.support import A, B, hand_in, laptop_of, listed, stocked, vessel
from tests.survey_mgr.fleet.test_spellings import add_as_released


@pytest.fixture
def sides(register, tmp_path):
    office = stocked(register)
    return office, laptop_of(office, tmp_path / "field.db", vessels=[A])


def numbers(office):
    return [each.registration for each in fleet.list_vessels(office)][3:]


def test_a_vessel_that_both_sides_added_is_one(sides):
    office, laptop = sides
    fleet.add_vessel(office, "KH-7-TS", port="Vinh")
    fleet.add_vessel(laptop, "kh.007.ts", name="Sao")
    hand_in(office, laptop)
    assert (numbers(office), listed(office)) == (["KH-7-TS"], [])
    assert (vessel(office, "KH-7-TS").port, vessel(office, "KH-7-TS").name) == ("Vinh", "Sao")
    fleet.edit_vessel(laptop, "KH-7-TS", registration="KH-8-TS")
    hand_in(office, laptop)
    assert (numbers(office), listed(office)) == (["KH-8-TS"], [])


def test_vessels_that_a_laptop_held_apart_stay_apart_and_are_pointed_out(sides):
    office, laptop = sides
    fleet.add_vessel(office, "KH-7-TS")
    for number in "KH-07-TS", "KH-7-TS":
        add_as_released(laptop, number)
    hand_in(office, laptop)
    report = api.integrity.check(office)
    assert report.sound and report.lookalikes == (("KH-07-TS", "KH-7-TS"),)


def test_a_new_number_that_is_anothers_but_for_a_zero_is_a_conflict(sides):
    office, laptop = sides
    fleet.edit_vessel(laptop, A, registration="KH-02-TS")
    hand_in(office, laptop)
    assert vessel(office).registration == A and len(listed(office)) == 1


@pytest.mark.parametrize("by_the_vessel", [True, False])
def test_a_phone_changed_on_one_vessel_does_not_reach_those_left_behind(sides, by_the_vessel):
    office, laptop = sides
    fleet.edit_vessel(office, B, owner="Lê An", owner_phone="0901000001")
    if by_the_vessel:
        fleet.edit_vessel(laptop, A, owner_phone="0987654321")
    else:
        api.owners.edit_owner(laptop, A, phone="0987654321")
    hand_in(office, laptop)
    assert vessel(office, B).owner_phone == ("0901000001" if by_the_vessel else "0987654321")
    assert listed(office) == ([("0901000001", "0987654321")] if by_the_vessel else [])
