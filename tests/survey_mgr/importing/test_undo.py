import pytest

import survey_mgr as api
from db.tables import MERGED
from db.tables.derived import obligations, summaries
from survey_mgr.importing import list_imports, undo_import
from tests.formats.test_formats import thawed
from tests.survey_mgr.field.support import hand_in, laptop_of, rows
from tests.survey_mgr.importing.lists import codes

FIRST = """
    registration,name,owner,owner_phone,length_m,class_expiry,certificate_expiry,last_annual
    KH-1-TS,Hải Âu,Lê Đông,0912345678,14.5,2028-08-31,2027-01-05,2026-08-20
    KH-2-TS,,Lê Đông,0912345678,-3,,,
"""
SECOND = """
    registration,owner,owner_email,length_m,class_expiry,certificate_number,certificate_expiry,crew
    KH-1-TS,Lê Đông,dong@example.com,15,2029-08-31,7/KH,2027-01-05,many
    KH-2-TS,Võ Nam,,12,,,2027-06-30,
    KH-3-TS,Đỗ Ba,,,,,,
"""


def everything(office):
    return [rows(office.register, table) for table in (*MERGED, summaries, obligations)]


def test_each_import_is_taken_back_whole_and_the_history_tells_of_it(any_office):
    register, states = any_office.register, []
    api.fleet.add_vessel(register, "KH-9-TS")
    history = "registration,kind,completed\nKH-1-TS,annual+docking,2026-12-01"
    for run, text in (
        (any_office.vessels, FIRST),
        (any_office.vessels, SECOND),
        (any_office.surveys, history),
    ):
        states.append(everything(any_office))
        last = run(text)
    assert [(i.kind, i.vessels) for i in list_imports(register)] == [
        ("surveys", 1),
        ("vessels", 3),
        ("vessels", 2),
    ]
    tried = undo_import(register, dry_run=True)
    assert (tried.undone.id, tried.surveys_removed, tried.undone.undone_at) == (last.id, 2, None)
    for state in reversed(states):
        assert everything(any_office) != state
        undo_import(register)
        assert everything(any_office) == state
    assert all(each.undone_at for each in list_imports(register))
    assert api.history.list_history(register, limit=1)[0].label == "Import undone"
    assert api.integrity.check(register).sound
    with pytest.raises(api.NotFound, match="no import"):
        undo_import(register)
    with pytest.raises(api.Refused, match="already undone"):
        undo_import(register, api.short_id(last.id))


def test_an_import_that_wrote_nothing_is_not_listed(office):
    first = office.vessels(FIRST)
    assert office.vessels(FIRST).id is office.vessels(SECOND, dry_run=True).id is None
    assert [(each.id, each.file) for each in list_imports(office.register)] == [
        (first.id, "list.csv")
    ]


def test_a_list_that_was_undone_comes_in_again_as_it_did(office):
    office.vessels(FIRST)
    once = office.vessels(SECOND)
    undo_import(office.register)
    again = office.vessels(SECOND)
    assert (again.changes, codes(again)) == (once.changes, codes(once))


@pytest.mark.parametrize(
    ("work", "named"),
    [
        (
            lambda r: api.fleet.edit_vessel(r, "KH-2-TS", crew=5),
            "KH-2-TS: Crew → 5 · Vessel edited",
        ),
        (
            lambda r: api.surveys.record_survey(r, "KH-2-TS", "annual", on="2026-12-20"),
            "KH-2-TS: Survey .*Tester",
        ),
        (
            lambda r: api.appointments.book_appointment(
                r, "KH-1-TS", "annual", on="2027-01-04", inspector="Lan"
            ),
            "KH-1-TS: Appointment",
        ),
        (lambda r: api.feeds.make_link(r, "KH-1-TS"), r"Lê Đông\): Link made"),
        (
            lambda r: api.fleet.add_vessel(r, "KH-5-TS", owner="Lê Đông", owner_phone="0912345678"),
            "KH-5-TS: Owner → Lê Đông",
        ),
    ],
)
def test_later_work_is_named_and_nothing_is_undone(office, work, named):
    office.vessels(FIRST)
    work(office.register)
    before = everything(office)
    for dry_run in True, False:
        with pytest.raises(api.Refused, match=named):
            undo_import(office.register, dry_run=dry_run)
    assert everything(office) == before


def test_a_call_that_was_made_is_in_the_way(any_office):
    any_office.vessels(FIRST)
    api.reminders.tick_off(any_office.register, "KH-1-TS")
    with pytest.raises(api.Refused, match="KH-1-TS: Reminder sent"):
        undo_import(any_office.register)


def test_only_work_on_what_the_import_wrote_is_in_the_way(office):
    register, first = office.register, office.vessels(FIRST)
    office.vessels(SECOND)
    with pytest.raises(api.Refused, match="Vessel imported"):
        undo_import(register, first.id)
    api.fleet.edit_vessel(register, "KH-1-TS", port="Hòn Rớ", length_m=16)
    with pytest.raises(api.Refused, match=r"Length \(m\) → 16"):
        undo_import(register)
    api.fleet.edit_vessel(register, "KH-1-TS", length_m=15)
    [warning] = undo_import(register).warnings
    assert "KH-1-TS was worked on since" in warning
    assert (office.vessel().port, office.vessel().length_m) == ("Hòn Rớ", 14.5)


@pytest.mark.parametrize("imported_again", [False, True])
def test_a_field_file_that_was_out_loses_nothing(any_office, tmp_path, imported_again):
    register = any_office.register
    any_office.vessels(FIRST)
    with laptop_of(register, tmp_path / "Lan.db") as laptop:
        with pytest.raises(api.Refused, match="field file"):
            undo_import(laptop)
        api.fleet.edit_vessel(laptop, "KH-1-TS", crew=5, owner_address="Hòn Rớ")
        api.surveys.record_survey(laptop, "KH-1-TS", "annual", on="2026-12-20")
        undo_import(register)
        if imported_again:
            any_office.vessels(FIRST)
        outcome = hand_in(register, laptop)
        assert (outcome.conflicts, len(outcome.warnings)) == ((), 0 if imported_again else 1)
        assert any_office.registrations() == ["KH-1-TS", "KH-2-TS"][: 1 + imported_again]
        here, there = any_office.status(), api.fleet.vessel_status(laptop, "KH-1-TS")
        assert (here.vessel.crew, here.vessel.owner_address) == (5, "Hòn Rớ")
        assert (len(here.surveys), len(here.certificates)) == (2, 2)
        assert here.vessel.certificate_expiry == there.vessel.certificate_expiry
        api.fleet.edit_vessel(laptop, "KH-2-TS", length_m=13)
        assert hand_in(register, laptop).conflicts == ()
    assert any_office.vessel("KH-2-TS").length_m == 13
    assert len(api.owners.list_owners(register)) == 1
    assert api.integrity.check(register).sound


def test_a_vessel_whose_number_is_taken_meanwhile_comes_back_beside_it(office, tmp_path):
    api.fleet.add_vessel(office.register, "KH-9-TS")
    office.vessels(FIRST)
    with laptop_of(office.register, tmp_path / "Lan.db") as laptop:
        api.surveys.record_survey(laptop, "KH-2-TS", "annual", on="2026-12-20")
        undo_import(office.register)
        api.fleet.edit_vessel(office.register, "KH-9-TS", registration="KH-2-TS")
        hand_in(office.register, laptop)
    taken, back = office.registrations()
    assert (len(office.status(taken).surveys), len(office.status(back).surveys)) == (0, 1)


def test_a_laptops_correction_of_an_undone_certificate_is_not_lost(office, tmp_path):
    api.fleet.add_vessel(office.register, "KH-1-TS")
    office.vessels(FIRST)
    with laptop_of(office.register, tmp_path / "Lan.db") as laptop:
        api.fleet.edit_vessel(laptop, "KH-1-TS", certificate_expiry="2027-02-05", length_m=16)
        [survey] = api.fleet.vessel_status(laptop, "KH-1-TS").surveys
        api.surveys.void_survey(laptop, survey.id, reason="Another vessel's")
        undo_import(office.register)
        conflicts = hand_in(office.register, laptop).conflicts
    for conflict in conflicts:
        api.field.resolve_conflict(office.register, conflict.id, "field")
    vessel = office.vessel()
    assert (str(vessel.certificate_expiry), vessel.length_m) == ("2027-02-05", 16)


def test_the_first_releases_imports_are_listed_and_its_later_work_is_named(tmp_path):
    with api.open_register(thawed("0001", "office", tmp_path)) as register:
        first = list_imports(register)[-1]
        assert (first.kind, first.file, first.vessels) == ("vessels", None, 3)
        with pytest.raises(api.Refused, match=r"KH-90001-TS: Survey \("):
            undo_import(register, first.id)


def test_a_refusal_names_the_edit_and_not_an_import_that_was_undone(any_office):
    any_office.vessels(FIRST)
    api.fleet.edit_vessel(any_office.register, "KH-1-TS", length_m=15.5)
    with pytest.raises(api.SurveyMgrError) as before:
        undo_import(any_office.register)
    any_office.vessels(FIRST, overwrite=True)
    undo_import(any_office.register)
    with pytest.raises(api.SurveyMgrError, match=r"15\.5") as after:
        undo_import(any_office.register)
    assert str(after.value) == str(before.value)


def test_a_laptops_vessel_is_the_one_imported_again_without_its_zero(office, tmp_path):
    office.vessels("registration,owner\nKH-090001-TS,Lê Ba")
    with laptop_of(office.register, tmp_path / "Lan.db") as laptop:
        api.fleet.edit_vessel(laptop, "KH-090001-TS", length_m=14, owner_address="Hòn Rớ")
        undo_import(office.register)
        office.vessels("registration,owner\nKH-90001-TS,Lê Ba")
        hand_in(office.register, laptop)
    assert office.registrations() == ["KH-90001-TS"]
    vessel = office.vessel("KH-90001-TS")
    assert (vessel.length_m, vessel.owner_address) == (14, "Hòn Rớ")
