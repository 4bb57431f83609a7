import json

import pytest
from sqlalchemy import select

import survey_mgr as api
from db.tables.register import journal
from survey_mgr.fleet import add_vessel, edit_vessel, list_vessels, vessel_status
from tests.support import day


def found(register, text):
    return [vessel.registration for vessel in list_vessels(register, search=text)]


def vessel(register, registration="KH-1-TS"):
    return vessel_status(register, registration).vessel


def test_a_vessel_keeps_what_was_typed(register):
    add_vessel(
        register,
        "KH-1-TS",
        name="Hải Đông",
        hull="Gỗ",
        length_m="14,5",
        power_hp=90,
        sheathed="có",
        built="2001",
    )
    saved = vessel(register)
    assert (saved.rules, saved.hull, saved.length_m, saved.sheathed) == (
        "tcvn-7111",
        "wood",
        14.5,
        True,
    )
    assert (saved.power_hp, saved.power_kw, saved.built) == (90, 66.195, 2001)
    assert (saved.standing, saved.incomplete) == ("unknown", True)


def test_a_registration_matches_whatever_its_case_spaces_and_dashes_but_accents_count(register):
    add_vessel(register, "BĐ-90001-TS")
    add_vessel(register, "BD-90001-TS")
    assert vessel(register, "bđ 90001–ts").registration == "BĐ-90001-TS"
    with pytest.raises(api.Refused, match="BD-90001-TS is already"):
        add_vessel(register, "bd90001ts")


def test_search_ignores_case_and_accents_and_takes_wildcards_as_text(register):
    add_vessel(register, "KH-90001-TS", name="Biển Đông", owner="Lê Tâm")
    add_vessel(register, "KH-90002-TS", name="100% Cá_")
    for text in "dong", "90001", "kh 90001", "KH-90001", "TÂM biển":
        assert found(register, text) == ["KH-90001-TS"]
    assert found(register, "%") == found(register, "_") == ["KH-90002-TS"]
    assert found(register, "'; DROP TABLE vessel") == []


def test_the_old_number_still_finds_the_vessel_and_its_history(register):
    add_vessel(register, "KH-1-TS", owner="Lê Tâm", owner_phone="0900000001")
    api.surveys.record_survey(register, "KH-1-TS", "initial", on="2026-01-05")
    edit_vessel(register, "KH-1-TS", registration="NT-7-TS", owner="Võ Út")
    status = vessel_status(register, "KH-1-TS")
    assert (status.vessel.registration, status.former_registrations) == ("NT-7-TS", ("KH-1-TS",))
    assert (status.vessel.owner, status.vessel.owner_phone, len(status.surveys)) == (
        "Võ Út",
        None,
        1,
    )
    assert found(register, "kh-1") == ["NT-7-TS"]
    assert "once the number of NT-7-TS" in add_vessel(register, "KH-1-TS").warnings[0]
    assert vessel(register).registration == "KH-1-TS"


def test_every_change_is_journalled_with_who_when_and_what(register):
    add_vessel(register, "KH-1-TS", name="Old")
    edit_vessel(register, "KH-1-TS", name="New")
    edit_vessel(register, "KH-1-TS", name="New")
    with register.reading() as connection:
        added, edited = connection.execute(select(journal).order_by(journal.c.seq)).all()
    assert (added.operation, edited.actor, edited.at) == (
        "vessel.add",
        "Tester",
        "2026-12-20T03:00:00+00:00",
    )
    assert json.loads(edited.changes) == [
        ["vessel", added.subject_id, "update", {"name": ["Old", "New"]}]
    ]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"length_m": -1}, r"Length \(m\) “-1”"),
        ({"class_expiry": "2032-03-21"}, "later than 2032-03-20"),
        ({"certificate_number": "12"}, "needs its expiry"),
        ({"rules": "solas"}, "write one of: tcvn-7111"),
        ({"owner_email": "a@example.com\nBcc: b@example.com"}, "one e-mail address"),
        ({"colour": "red"}, "Field “colour”"),
    ],
)
def test_bad_input_is_refused_and_makes_no_register(file_register, fields, message):
    with pytest.raises(api.InvalidInput, match=message):
        add_vessel(file_register, "KH-1-TS", **fields)
    assert not file_register.path.exists()


def test_a_pack_is_not_guessed(file_register):
    with pytest.raises(api.InvalidInput, match="Say which rules SG-1 is under"):
        add_vessel(file_register, "SG-1")


def test_an_odd_notation_or_size_is_kept_with_a_warning(register):
    scope, notation = add_vessel(register, "KH-1-TS", waterline_m=25, notation="XYZ").warnings
    assert "outside the scope" in scope and "XYZ" in notation
    assert vessel(register).notation == "XYZ"


def test_two_editors_do_not_overwrite_each_other(register):
    add_vessel(register, "KH-1-TS", name="Old", crew=3)
    edit_vessel(register, "KH-1-TS", expected={"name": "Old"}, name="First")
    with pytest.raises(api.EditConflict, match="to “First”"):
        edit_vessel(register, "KH-1-TS", expected={"name": "Old", "crew": 3}, name="Second", crew=9)
    assert (vessel(register).name, vessel(register).crew) == ("First", 3)


@pytest.mark.parametrize("surveyed", [False, True])
def test_a_certificate_expiry_can_be_corrected_either_way_and_cleared(register, surveyed):
    add_vessel(register, "KH-1-TS", certificate_expiry="2027-05-01", certificate_number="12")
    if surveyed:
        api.surveys.record_survey(
            register, "KH-1-TS", "annual", on="2026-12-01", certificate_number="12"
        )
    for expiry in "2026-12-10", "2028-01-01", "2027-01-01":
        edit_vessel(register, "KH-1-TS", certificate_expiry=expiry)
        assert (vessel(register).certificate_expiry, vessel(register).certificate_number) == (
            day(expiry),
            "12",
        )
    edit_vessel(register, "KH-1-TS", certificate_expiry="")
    assert vessel(register).certificate_expiry is None


def test_a_class_expiry_that_the_surveys_overrule_is_warned_of(register):
    add_vessel(register, "KH-1-TS")
    api.surveys.record_survey(
        register, "KH-1-TS", "special", on="2026-01-05", class_expiry="2030-12-01"
    )
    [warning] = edit_vessel(register, "KH-1-TS", class_expiry="2029-01-01").warnings
    assert "put the class expiry at 2030-12-01" in warning


def test_a_name_alone_never_joins_two_owners_but_a_person_can(register):
    add_vessel(register, "KH-1-TS", owner="Lê Tâm", owner_phone="0900 000 001")
    add_vessel(register, "KH-2-TS", owner="LÊ TÂM", owner_phone="+84900000001")
    add_vessel(register, "KH-3-TS", owner="Lê Tâm", owner_email="tam@example.com")
    assert sorted(owner.vessels for owner in api.owners.list_owners(register)) == [1, 2]
    absorbed = api.owners.get_owner(register, "KH-3-TS")
    kept = api.owners.merge_owners(register, "KH-1-TS", api.short_id(absorbed.id))
    assert (kept.vessels, kept.email) == (3, "tam@example.com")
    assert api.owners.get_owner(register, absorbed.id) == kept
    with pytest.raises(api.Refused, match="same owner"):
        api.owners.merge_owners(register, "KH-1-TS", "KH-3-TS")


def test_an_owners_new_name_is_searched_at_once(register):
    add_vessel(register, "KH-1-TS", owner="Lê Tam")
    api.owners.edit_owner(register, "KH-1-TS", name="Lê Út", opted_out=True, language="en")
    assert (found(register, "le ut"), found(register, "tam")) == (["KH-1-TS"], [])
