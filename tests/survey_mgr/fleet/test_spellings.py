"""One vessel however its number is typed, and the order of lists."""

from pathlib import Path

import pytest

import survey_mgr as api
from db.queries.lookup import lookalike_registrations
from db.tables.fleet import vessels
from scheduling.common.text import registration_key
from survey_mgr import fleet
from tests.survey_mgr.importing.lists import Office, codes

FAULTS = Path(__file__).parents[2] / "faults"


@pytest.fixture
def office(register, tmp_path):
    return Office(register, tmp_path)


def add_as_released(register, registration, **columns):
    with register.writing("vessel.add") as change:
        key = registration_key(registration)
        change.insert(
            vessels, registration=registration, registration_key=key, rules="tcvn-7111", **columns
        )


def listed(register, field="registration", **filters):
    return [getattr(vessel, field) for vessel in fleet.list_vessels(register, **filters)]


def test_one_number_five_ways_is_one_vessel(office, register):
    summary = api.importing.import_vessels(register, FAULTS / "one-number-five-ways.csv")
    assert listed(register) == ["KH-90001-TS"]
    assert codes(summary) == ["respelt-number"] * 2
    for typed in "kh.90001.ts", "KH-090001-TS", "KH 090001 TS", "KH-90.001-TS":
        assert office.vessel(typed).registration == "KH-90001-TS"
        assert listed(register, search=typed) == ["KH-90001-TS"]
        assert office.vessels(f"registration\n{typed}").unchanged == 1
        with pytest.raises(api.Refused, match="KH-90001-TS is already"):
            fleet.add_vessel(register, typed)
    assert listed(register, search="09001") == []


def test_a_long_list_matches_numbers_stored_with_zeros(office, register):
    office.vessels("registration\n" + "".join(f"KH.0{n}.TS\n" for n in range(1, 30)))
    plain = office.vessels("registration\n" + "".join(f"KH-{n}-TS\n" for n in range(1, 31)))
    assert (plain.added, plain.unchanged) == (1, 29)
    assert listed(register, search="KH-7-TS") == ["KH.07.TS"]


def test_a_former_number_is_found_in_any_spelling(office, register):
    fleet.add_vessel(register, "KH-01-TS")
    fleet.edit_vessel(register, "KH-1-TS", registration="NT-2-TS")
    assert office.vessel("kh.1.ts").registration == "NT-2-TS"
    assert listed(register, search="kh.1.ts") == ["NT-2-TS"]


def test_vessels_that_were_held_apart_stay_apart(office, register):
    both = ["KH-01-TS", "KH-1-TS"]
    for number in both:
        add_as_released(register, number)
    assert office.vessels("registration,name\nKH 01 TS,A\nKH 1 TS,B").updated == 2
    fleet.edit_vessel(register, "KH-01-TS", registration="KH-01-TS", port="Vinh")
    assert [office.vessel(number).name for number in both] == ["A", "B"]
    with pytest.raises(api.NotFound, match="could be any of KH-01-TS, KH-1-TS"):
        office.vessel("KH-001-TS")
    with pytest.raises(api.Refused):
        fleet.add_vessel(register, "KH-001-TS")
    summary = office.vessels("registration\nKH-001-TS\nKH-2-TS")
    assert (summary.added, codes(summary)) == (1, ["ambiguous-number"])
    history = "registration,kind,completed\nKH-001-TS,annual,2026-01-31\nKH-02-TS,annual,2026-01-31"
    assert "ambiguous-number" in codes(office.surveys(history))
    assert len(office.status("KH-2-TS").surveys) == 1
    with register.reading() as connection:
        assert lookalike_registrations(connection) == [tuple(both)]
    assert api.integrity.check(register).sound


def test_the_lookalike_letter_is_stored_as_vietnamese(office, register):
    office.vessels("registration,owner,name\nBÐ-1-TS,Ðặng Ba,GUÐRÚN")
    vessel = office.vessel("BĐ-1-TS")
    assert (vessel.registration, vessel.owner, vessel.name) == ("BĐ-1-TS", "Đặng Ba", "GUÐRÚN")


def test_a_port_stored_with_the_lookalike_letter_is_found_and_edited(register):
    add_as_released(register, "KH-1-TS", port="Ðá Bạc")
    assert listed(register, exact_port="Ðá Bạc") == ["KH-1-TS"]
    fleet.edit_vessel(register, "KH-1-TS", expected={"port": "Ðá Bạc"}, port="Vinh")


def test_a_phone_gets_its_zero_back(office, register):
    api.importing.import_vessels(register, FAULTS / "phone-as-number.xlsx")
    assert office.vessel("KH-90001-TS").owner_phone == "0900000001"
    assert api.owners.edit_owner(register, "KH-90001-TS", phone="912345678").phone == "0912345678"
    fleet.add_vessel(register, "KH-1-TS", owner="Le Ba", owner_phone="987654321")
    assert office.vessel().owner_phone == "0987654321"


def test_numbers_sort_by_value_and_names_by_the_vietnamese_alphabet(register):
    api.importing.import_vessels(register, FAULTS / "sort-order.csv")
    assert listed(register) == [f"KH-{n}-TS" for n in (5, 9, 10, 100, 999, 2345, 90001)]
    names = listed(register, "owner", sort="owner")
    assert [name.split()[0] for name in names] == ["Ánh", "Âu", "Doãn", "Dương", "Đặng", "Đỗ", "Vũ"]
    assert [owner.name for owner in api.owners.list_owners(register)] == names
    ports = ["Ba Ngòi", "Dốc Lết", "Đá Bạc", "Đại Lãnh", "Vĩnh Lương"]
    assert list(dict.fromkeys(listed(register, "port", sort="port"))) == ports
    assert fleet.list_ports(register) == ports


def test_a_search_with_accents_lists_exact_matches_first(office, register):
    names = ["Lê Hung", "Lê Hùng", "Lê Hưng"]
    rows = (f"KH-{n}-TS,{names[n % 3]},16,2020-01-{n // 3 + 1:02}\n" for n in range(36))
    office.vessels("registration,owner,length_m,class_expiry\n" + "".join(rows))
    assert listed(register, "owner", search="hung")[:3] == names
    for sort in "registration", "worst", "owner":
        found = listed(register, "owner", search="lê HƯNG", sort=sort)
        assert len(found) == 36 and set(found[:12]) == {"Lê Hưng"}
        for limit in 5, 20:
            assert (
                listed(register, "owner", search="lê HƯNG", sort=sort, limit=limit) == found[:limit]
            )
    assert api.owners.list_owners(register, search="Hưng")[0].name == "Lê Hưng"
    assert listed(register, "owner", search="Hưng", sort="deadline")[:3] == names
    fleet.add_vessel(register, "BD-5-TS")
    fleet.add_vessel(register, "BĐ-5-TS")
    assert listed(register, search="bđ-5") == ["BĐ-5-TS", "BD-5-TS"]
