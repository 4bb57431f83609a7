from collections import Counter

import pytest

import survey_mgr as api
from db.queries.meta import RULES_STAMP, set_meta
from db.tables.derived import obligations
from scheduling.model.terms import OUT_OF_SERVICE
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.due import list_due
from tests.support import day

EVERY_STATE = list(api.State)


@pytest.fixture
def fleet(register):
    api.demo.fill_with_demo(register, vessels=60)
    return register


@pytest.mark.parametrize(
    "as_of", ["2019-01-01", "2025-06-30", "2026-12-10", "2026-12-20", "2029-01-01"]
)
def test_the_stored_lists_agree_with_the_facts_on_any_day(fleet, as_of):
    vessels = api.fleet.list_vessels(fleet, as_of=as_of)
    with fleet.reading() as connection:
        dossiers = [Dossier.find(connection, vessel.registration) for vessel in vessels]
    on = day(as_of)
    standings = [dossier.schedule(on).standing(on) for dossier in dossiers]
    assert [vessel.standing for vessel in vessels] == standings
    assert +Counter(api.fleet.count_standings(fleet, as_of=as_of)) == Counter(standings)
    lines = [
        line
        for dossier, vessel in zip(dossiers, vessels, strict=True)
        for line in dossier.lines(on, vessel.owner, vessel.owner_phone)
        if vessel.standing not in OUT_OF_SERVICE
    ]
    assert list_due(fleet, as_of=as_of, states=EVERY_STATE, sort="registration") == lines
    for state in api.State:
        listed = list_due(fleet, as_of=as_of, states=state, sort="registration")
        assert listed == [line for line in lines if line.state is state]


def test_the_demo_has_every_pack_and_standing(file_register):
    api.demo.fill_with_demo(file_register, vessels=25)
    assert all(api.fleet.count_standings(file_register).values())
    assert len({vessel.rules for vessel in api.fleet.list_vessels(file_register)}) == 6
    with pytest.raises(api.Refused, match="already has vessels"):
        api.demo.fill_with_demo(file_register)


def test_due_lists_what_presses_earliest_deadline_first_and_in_pages(fleet):
    lines = list_due(fleet)
    assert {line.state for line in lines} == {"open", "grace", "overdue"}
    assert [line.deadline for line in lines] == sorted(line.deadline for line in lines)
    assert list_due(fleet, limit=3, offset=2) == lines[2:5]
    assert list_due(fleet, states=EVERY_STATE)[-1].state == "unknown"


def test_the_filters_narrow_the_list(fleet):
    lines = list_due(fleet)
    some = lines[0]
    assert list_due(fleet, vessels=some.registration.lower()) == [
        x for x in lines if x.vessel_id == some.vessel_id
    ]
    assert list_due(fleet, kinds=["docking"]) == [x for x in lines if x.kind == "docking"] != []
    assert list_due(fleet, port="quy nhon") == [x for x in lines if x.port == "Quy Nhơn"] != []
    assert list_due(fleet, owner=some.owner.upper()) == [x for x in lines if x.owner == some.owner]
    with pytest.raises(api.NotFound, match="XX-1"):
        list_due(fleet, vessels=["XX-1"])


def test_worst_first_puts_unfit_vessels_above_overdue_ones(fleet):
    order = [vessel.standing for vessel in api.fleet.list_vessels(fleet, sort="worst")]
    assert order == sorted(order, key=list(api.Standing).index)
    assert order[0] == "unfit"


@pytest.mark.parametrize("as_of", [None, "2026-12-01"])
def test_worst_first_pages_are_slices_of_the_whole_list(fleet, as_of):
    for listing in list_due, api.fleet.list_vessels:
        whole = listing(fleet, sort="worst", as_of=as_of)
        for offset in 0, 2, 5, 9, 20, 45:
            page = listing(fleet, sort="worst", as_of=as_of, limit=4, offset=offset)
            assert page == whole[offset : offset + 4]


def test_dates_from_another_releases_rules_are_rebuilt_on_opening(fleet, location, clock):
    lines = list_due(fleet)
    with fleet.database.writing() as connection:
        connection.execute(obligations.update().values(deadline=day("2099-01-01")))
        set_meta(connection, RULES_STAMP, "older")
    assert list_due(fleet) == lines
    with api.open_register(location, clock=clock) as reopened, reopened.reading() as connection:
        assert (
            connection.scalar(
                obligations.select().where(obligations.c.deadline == day("2099-01-01"))
            )
            is None
        )


def test_an_offices_pack_is_kept_in_the_register_and_moves_its_vessels_dates(register, tmp_path):
    api.fleet.add_vessel(register, "KH-1-TS")
    api.surveys.record_survey(register, "KH-1-TS", "initial", on="2025-10-15")
    file = tmp_path / "own.toml"
    source = 'id = "tcvn-7111"\nextends = "tcvn-7111"\n[annual]\nafter = 1\n'
    source += 'basis =\xa0"reported"\nclause = "Công văn 12"\n'
    file.write_text(source, encoding="utf-16")
    api.rules.add_pack(register, file)
    file.unlink()
    [line] = list_due(register)
    assert (line.deadline, line.clause, line.indicative) == (day("2026-11-15"), "Công văn 12", True)
    api.rules.remove_pack(register, "tcvn-7111")
    assert list_due(register)[0].deadline == day("2027-01-15")


def test_a_pack_in_use_or_too_large_is_refused(register, tmp_path):
    file = tmp_path / "own.toml"
    file.write_text('id = "own"\nextends = "qcvn-03"\n', encoding="utf-8")
    api.rules.add_pack(register, file)
    api.fleet.add_vessel(register, "SG-1", rules="own")
    with pytest.raises(api.Refused, match="Vessels under own: 1"):
        api.rules.remove_pack(register, "own")
    file.write_text("#" * 100_001, encoding="utf-8")
    with pytest.raises(api.FileError, match=r"limit of 0\.1 MB"):
        api.rules.check_pack(file)
