"""Importing again: what would change is shown, and what a person corrected stays."""

import pytest

import survey_mgr as api
from tests.support import day
from tests.survey_mgr.field.support import hand_in, laptop_of
from tests.survey_mgr.importing.lists import Office, codes

OLD = """
    registration,name,hull,length_m,owner,owner_phone,owner_address,certificate_expiry
    KH-1-TS,Hai Au,wood,41.5,Lê Đông,0912345678,Hòn Rớ,2027-03-05
"""


def edit(office, **fields):
    api.fleet.edit_vessel(office.register, "KH-1-TS", **fields)


def moves(summary):
    return {change.field: (change.old, change.new) for change in summary.changes}


def test_a_dry_run_lists_each_value_old_beside_new(any_office):
    assert any_office.vessels(OLD).changes == ()
    newer = (
        OLD.replace("41.5", "14.5").replace("Hòn Rớ", "Vĩnh Lương").replace("2027-03", "2027-09")
    )
    tried = any_office.vessels(newer, dry_run=True)
    assert moves(tried) == {
        "length_m": (41.5, 14.5),
        "owner_address": ("Hòn Rớ", "Vĩnh Lương"),
        "certificate_expiry": (day("2027-03-05"), day("2027-09-05")),
    }
    assert {(change.registration, change.row) for change in tried.changes} == {("KH-1-TS", 2)}
    assert any_office.vessels(newer).changes == tried.changes
    sold = any_office.vessels("registration,owner\nKH-1-TS,Võ Nam")
    assert moves(sold)["owner"] == ("Lê Đông", "Võ Nam") and "owner-changed" in codes(sold)


@pytest.mark.parametrize(
    ("field", "corrected"),
    [
        ("name", "Hải Âu"),
        ("name", None),
        ("hull", "composite"),
        ("length_m", 14.5),
        ("owner_phone", "0987654321"),
        ("owner_address", "Vĩnh Lương"),
        ("certificate_expiry", day("2027-02-05")),
    ],
)
def test_a_correction_stays_unless_it_is_overwritten(office, field, corrected):
    office.vessels(OLD)
    listed = getattr(office.vessel(), field)
    edit(office, **{field: corrected})
    before = office.journal_length()
    [notice] = office.vessels(OLD).warnings
    assert (notice.code, notice.field, notice.row) == ("correction-kept", field, 2)
    assert (getattr(office.vessel(), field), office.journal_length()) == (corrected, before)
    assert moves(office.vessels(OLD, overwrite=True)) == {field: (corrected, listed)}
    assert getattr(office.vessel(), field) == listed
    api.importing.undo_import(office.register)
    assert codes(office.vessels(OLD)) == ["correction-kept"]
    assert getattr(office.vessel(), field) == corrected


def test_a_really_new_value_comes_in_and_the_old_one_still_does_not(any_office):
    any_office.vessels(OLD)
    edit(any_office, length_m=14.5)
    assert moves(any_office.vessels(OLD.replace("41.5", "16"))) == {"length_m": (14.5, 16)}
    assert codes(any_office.vessels(OLD)) == ["correction-kept"]
    assert any_office.vessel().length_m == 16


def test_a_value_that_only_lists_changed_follows_the_list(office):
    office.vessels(OLD)
    office.vessels(OLD.replace("41.5", "16"))
    assert moves(office.vessels(OLD)) == {"length_m": (16, 41.5)}


def test_a_corrected_class_expiry_can_be_overwritten_by_an_earlier_one(office):
    listed = "registration,class_expiry\nKH-1-TS,2028-01-31"
    office.vessels(listed)
    edit(office, class_expiry="2030-01-31")
    assert codes(office.vessels(listed)) == ["class-expiry-kept"]
    office.vessels(listed, overwrite=True)
    assert office.vessel().class_expiry == day("2028-01-31")


@pytest.mark.parametrize(
    "listed",
    [
        OLD,
        OLD.replace("Lê Đông", "Le Dong"),
        "registration,owner\nKH-1-TS,LE DONG",
        "registration,owner_phone\nKH-1-TS,0912345678",
    ],
)
def test_a_sold_vessel_is_not_handed_back(any_office, listed):
    any_office.vessels(OLD)
    edit(any_office, owner="Võ Nam", owner_phone="0987654321")
    assert codes(any_office.vessels(listed)) == ["owner-kept"]
    vessel = any_office.vessel()
    assert (vessel.owner, vessel.owner_phone, vessel.owner_address) == (
        "Võ Nam",
        "0987654321",
        None,
    )
    any_office.vessels("registration,owner\nKH-1-TS,Đỗ Ba")
    assert any_office.vessel().owner == "Đỗ Ba"
    any_office.vessels(OLD, overwrite=True)
    assert any_office.vessel().owner == "Lê Đông"


def test_an_owners_corrections_hold_against_a_new_vessels_row_too(office):
    office.vessels(OLD)
    owner_id = office.vessel().owner_id
    api.owners.edit_owner(office.register, owner_id, name="Lê Văn Đông", address="Vĩnh Lương")
    assert codes(office.vessels(OLD.replace("KH-1", "KH-2"))).count("correction-kept") == 2
    second = office.vessel("KH-2-TS")
    assert (second.owner_id, second.owner) == (owner_id, "Lê Văn Đông")
    assert second.owner_address == "Vĩnh Lương"


def test_corrections_hold_from_a_laptop_and_on_one(office, tmp_path):
    office.vessels(OLD)
    edit(office, owner="Võ Nam")
    with laptop_of(office.register, tmp_path / "Lan.db") as register:
        laptop = Office(register, tmp_path)
        edit(laptop, length_m=14.5)
        assert codes(laptop.vessels(OLD)) == ["owner-kept", "correction-kept"]
        hand_in(office.register, register)
    assert codes(office.vessels(OLD)) == ["owner-kept", "correction-kept"]
    assert (office.vessel().owner, office.vessel().length_m) == ("Võ Nam", 14.5)


def test_an_owners_new_phone_is_named_as_a_correction(office):
    office.vessels(OLD)
    summary = office.vessels(OLD.replace("0912345678", "0987654321"))
    assert "owner-corrected" in codes(summary)
    assert moves(summary) == {"owner_phone": ("0912345678", "0987654321")}
