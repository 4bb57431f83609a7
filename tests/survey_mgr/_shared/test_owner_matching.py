import pytest
from hypothesis import given, settings, strategies as st
from sqlalchemy import select

import survey_mgr as api
from db.tables.fleet import owners, vessels
from survey_mgr._shared.owner_matching import assign_owners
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
    [notice] = two_boats.vessels(f"{HEAD}KH-1-TS,Lê Ba,0912345678,\nKH-2-TS,LÊ BA,,").warnings
    assert (notice.code, notice.registration) == ("owner-changed", "KH-1-TS")
    assert "from Võ Tư to Lê Ba" in notice.message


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


def test_by_hand_a_new_phone_always_corrects_the_owner(two_boats):
    api.fleet.edit_vessel(two_boats.register, "KH-1-TS", owner_phone="0987654321")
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
