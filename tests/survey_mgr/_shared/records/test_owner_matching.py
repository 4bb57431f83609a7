from dataclasses import replace

import pytest
from hypothesis import given, settings, strategies as st
from sqlalchemy import select

import survey_mgr as api
from db.tables.fleet import owners, vessels
from survey_mgr._shared.records.owner_matching import assign_owners
from tests.survey_mgr.field.support import hand_in, laptop_of
from tests.survey_mgr.importing.lists import Office

HEAD = "registration,owner,owner_phone,owner_email\n"


@pytest.fixture
def office(file_register, tmp_path):
    return Office(file_register, tmp_path)


def are_one(office):
    return office.vessel("KH-1-TS").owner_id == office.vessel("KH-2-TS").owner_id


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("Lê Ba,0912345678,", "LÊ BA,+84 91 234 5678,", True),
        ("Lê Ba,0912345678,", "Lê Ba,912345678,", True),
        ("Lê Ba,0912345678,", "Lê Ba,0987654321-0912345678,", True),
        ("Lê Ba,,ba@example.com", "Lê Ba,0912345678,BA@example.com", True),
        ("Lê Hòa,0912345678,", "Lê Hoà,0912345678,", True),
        ("Lê Ba,,", "Lê Ba,,", False),
        ("Lê Ba,0912345678,", "Lê Ba,0987654321,", False),
        ("Lê Hùng,0912345678,", "Lê Hưng,0912345678,", False),
        ("Lê Ba,0000000000,", "Lê Ba,0000000000,", False),
        ("Lê Ba,0123456789,", "Lê Ba,0123456789,", False),
        (",0912345678,", ",0912345678,", False),
    ],
)
def test_one_owner_is_the_same_name_and_the_same_contact(office, one, other, same):
    office.vessels(f"{HEAD}KH-1-TS,{one}\nKH-2-TS,{other}")
    assert are_one(office) is same


@pytest.fixture
def two_boats(office):
    row = "Lê Ba,0912345678,ba@example.com"
    office.vessels(f"{HEAD}KH-1-TS,{row}\nKH-2-TS,{row}")
    return office


def test_a_list_that_changes_an_owner_says_so(two_boats):
    api.fleet.edit_vessel(two_boats.register, "KH-1-TS", owner="Võ Tư")
    old_list = f"{HEAD}KH-1-TS,Lê Ba,0912345678,\nKH-2-TS,LÊ BA,,"
    [notice] = two_boats.vessels(old_list, overwrite=True).warnings
    assert (notice.code, notice.registration) == ("owner-changed", "KH-1-TS")
    assert "from võ tư to lê ba" in notice.message.lower()


def test_a_sale_leaves_the_sellers_contacts_with_the_seller(two_boats):
    two_boats.vessels(f"{HEAD}KH-1-TS,Võ Tư,,")
    assert (two_boats.vessel().owner, two_boats.vessel().owner_email) == ("Võ Tư", None)
    assert two_boats.vessel("KH-2-TS").owner == "Lê Ba"


def test_a_new_phone_on_all_their_vessels_corrects_the_owner(two_boats):
    two_boats.vessels(f"{HEAD}KH-1-TS,Lê Ba,0987654321,\nKH-2-TS,Lê Ba,0987654321,")
    assert are_one(two_boats) and two_boats.vessel().owner_email == "ba@example.com"


def test_a_new_phone_on_one_of_their_vessels_may_be_a_namesake(two_boats):
    two_boats.vessels(f"{HEAD}KH-1-TS,Lê Ba,0987654321,")
    assert not are_one(two_boats)
    assert two_boats.vessel("KH-2-TS").owner_phone == "0912345678"


def sell(office, **contacts):
    return api.fleet.edit_vessel(office.register, "KH-1-TS", owner="Lê Ba", **contacts).warnings


@pytest.mark.parametrize("new", [{"owner_phone": "0987654321"}, {"owner_email": "b@example.com"}])
def test_a_sale_to_a_namesake_leaves_the_seller_as_they_were(two_boats, new):
    seller = api.owners.get_owner(two_boats.register, "KH-2-TS")
    [said] = sell(two_boats, **new)
    assert "passes to another owner named Lê Ba" in said and not are_one(two_boats)
    assert api.owners.get_owner(two_boats.register, "KH-2-TS") == replace(seller, vessels=1)
    assert {two_boats.vessel().owner_phone, two_boats.vessel().owner_email} == {*new.values(), None}


@pytest.mark.parametrize("listed", [False, True])
@pytest.mark.parametrize("linked", [False, True])
def test_an_owner_of_one_vessel_is_corrected_unless_they_have_a_link(
    register, tmp_path, linked, listed
):
    office = Office(register, tmp_path)
    office.vessels(f"{HEAD}KH-1-TS,Lê Ba,0912345678,")
    seller = office.vessel().owner_id
    if linked:
        api.feeds.make_link(register, seller)
    if listed:
        [said] = [n.message for n in office.vessels(f"{HEAD}KH-1-TS,Lê Ba,0987654321,").warnings]
    else:
        [said] = sell(office, owner_phone="0987654321")
    assert ("another owner" if linked else "corrected from 0912345678 to 0987654321") in said
    assert (office.vessel().owner_id != seller) is linked
    assert api.owners.get_owner(register, seller).phone == (
        "0912345678" if linked else "0987654321"
    )


def test_a_listed_vessel_without_a_phone_does_not_follow_a_namesake(two_boats):
    two_boats.vessels(f"{HEAD}KH-1-TS,Lê Ba,0987654321,\nKH-2-TS,Lê Ba,,")
    assert two_boats.vessel("KH-2-TS").owner_phone == "0912345678"


def test_a_laptop_cannot_know_a_sellers_other_vessels(two_boats, tmp_path):
    laptop = laptop_of(two_boats.register, tmp_path / "field.db", vessels=["KH-1-TS"])
    sell(Office(laptop, tmp_path), owner_phone="0987654321")
    hand_in(two_boats.register, laptop)
    phones = [two_boats.vessel(number).owner_phone for number in ("KH-1-TS", "KH-2-TS")]
    assert phones == ["0987654321", "0912345678"]


@pytest.mark.parametrize(
    ("good", "worse"),
    [
        ("0912345678", "912345678"),
        ("0912345678", "84912345678"),
        ("0912345678", "091234567"),
        ("0912345678", "0"),
        ("+34 612 345 678", "612345678"),
        ("+47 912 34 567", "4791234567"),
        ("07700 900123", "7700900123"),
    ],
)
def test_a_list_does_not_spoil_a_good_phone(office, good, worse):
    office.vessels(f"{HEAD}ZZ1,Ann Lee,{good},", rules="harmonised")
    assert office.vessels(f"{HEAD}ZZ1,Ann Lee,{worse},").unchanged == 1
    assert office.vessel("ZZ1").owner_phone == good


def test_an_owner_stored_with_the_lookalike_letter_is_the_same_person(office):
    office.vessels(f"{HEAD}KH-1-TS,Đỗ Đức,0912345678,")
    with office.register.writing("test") as change:
        change.connection.execute(owners.update().values(name="Ðỗ Đức", name_key="ðỗ đức"))
    office.vessels(f"{HEAD}KH-2-TS,Ðỗ Ðức,0912345678,")
    assert are_one(office) and office.vessel().owner == "Đỗ Đức"


def test_by_hand_a_phone_without_a_name_corrects_the_owner_and_says_so(two_boats):
    receipt = api.fleet.edit_vessel(two_boats.register, "KH-1-TS", owner_phone="0987654321")
    assert "on all their vessels (2)" in receipt.warnings[0]
    assert two_boats.vessel("KH-2-TS").owner_phone == "0987654321"
    api.fleet.edit_vessel(two_boats.register, "KH-1-TS", owner="")
    assert two_boats.vessel().owner_id is None


@pytest.mark.parametrize("other", ["Lê Ba,0987654321,", "Lê Văn Ba,,", "Lê Văn Ba,0987654321,"])
def test_a_list_does_not_split_owners_who_were_merged(office, other):
    listed = f"{HEAD}KH-1-TS,Lê Ba,0912345678,\nKH-2-TS,{other}"
    office.vessels(listed)
    api.owners.merge_owners(office.register, "KH-1-TS", "KH-2-TS")
    assert office.vessels(listed).unchanged == 2
    assert are_one(office)


DETAILS = st.fixed_dictionaries(
    {},
    optional={
        "name": st.sampled_from(["Ba", "BA", "Tư"]),
        "phone": st.sampled_from(["0912345678", "0987654321", "0912345678; 0987654321", "000"]),
        "email": st.sampled_from(["a@example.com", "b@example.com"]),
    },
).filter(bool)


@settings(max_examples=150)
@given(st.lists(DETAILS, min_size=2, max_size=5))
def test_the_same_claims_again_change_nothing(file_register, claims):
    if not file_register.path.exists():
        api.fleet.add_vessel(file_register, "KH-1-TS")
    with file_register.writing("test", dry_run=True) as change:
        first = assign_owners(change, [(None, details) for details in claims])
        for n, id in enumerate(first):
            change.insert(
                vessels, registration=f"{n}", registration_key=f"{n}", rules="qcvn-03", owner_id=id
            )
        before = change.connection.execute(select(owners)).all()
        assert assign_owners(change, list(zip(first, claims, strict=True))) == first
        assert change.connection.execute(select(owners)).all() == before
