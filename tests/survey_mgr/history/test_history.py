import ast
import json
from pathlib import Path

import pytest
from sqlalchemy import event

import survey_mgr as api
from db.engine.bulk import insert_rows
from db.tables.register import journal
from survey_mgr import fleet, inspections, owners
from survey_mgr.history import labels, list_history
from survey_mgr.importing.writing.corrections import UNDO
from tests.survey_mgr.field.support import A, B, hand_in, laptop_of, picture, short_draft, stocked


@pytest.fixture
def office(register):
    return stocked(register)


def test_an_entry_says_who_changed_what_and_when_in_the_registers_zone(office):
    fleet.edit_vessel(office, A, hull="wood", class_expiry="2030-01-31", length_m=16.5)
    api.settings.update_settings(office, time_zone="America/Lima")
    [entry] = list_history(office, A, limit=1)
    assert (entry.actor, entry.operation, entry.registration) == ("Tester", "vessel.edit", A)
    assert (entry.at.isoformat(), entry.in_field) == ("2026-12-19T22:00:00-05:00", False)
    assert (
        entry.text == "Hull: — → Wood, Class expiry: 2029-01-31 → 2030-01-31, Length (m): 16 → 16.5"
    )
    with api.language("vi"):
        [entry] = list_history(office, A, limit=1)
    assert entry.label == "Sửa tàu"
    assert [change.new_text for change in entry.changes[0].fields] == ["Gỗ", "31/01/2030", "16,5"]
    assert [change.new for change in entry.changes[0].fields] == ["wood", "2030-01-31", 16.5]


def test_a_vessel_has_its_names_numbers_and_each_owners_changes_while_it_was_theirs(office):
    seller = owners.get_owner(office, A).id
    owners.edit_owner(office, B, address="Before buying")
    owners.edit_owner(office, A, address="Before selling")
    fleet.edit_vessel(office, A, owner="Võ Bình", owner_phone="0901000002")
    owners.edit_owner(office, seller, address="After selling")
    owners.edit_owner(office, B, address="After buying")
    fleet.edit_vessel(office, A, name="Sao Mai", registration="KH-7-TS")
    fleet.edit_vessel(office, B, name="Another boat")
    assert [entry.text for entry in list_history(office, A, limit=4)] == [
        f"Added: Former registration ({A}); Vessel name: — → Sao Mai, Registration: {A} → KH-7-TS",
        "Owner (Võ Bình) · Address: Before buying → After buying",
        "Owner: Lê An · 0901000001 → Võ Bình · 0901000002",
        "Owner (Lê An) · Address: — → Before selling",
    ]


def test_a_laptops_work_keeps_its_actor_and_time(office, clock, tmp_path):
    laptop = laptop_of(office, tmp_path / "f.db")
    id, item, _other = short_draft(laptop)
    for mark in "ok", "deficient":
        inspections.answer_item(laptop, id, item, mark)
    clock.advance(3)
    hand_in(office, laptop)
    checked_in, answered = list_history(office, limit=2)
    assert (checked_in.actor, checked_in.at.day) == ("Tester", 23) and "f.db" in checked_in.text
    assert (answered.actor, answered.at.day, answered.in_field) == ("Lan", 20, True)
    title = inspections.get_inspection(office, id).checklist.item(item).title
    assert answered.text == f"Answer ({title}) · Result: Satisfactory → Deficient"


def test_a_picture_in_the_settings_is_not_spelt_out(office, tmp_path):
    for colour in "red", "blue":
        api.reports.set_logo(office, picture(tmp_path, colour))
    [entry] = list_history(office, limit=1)
    assert "(Logo) · Value: version " in entry.text and len(entry.text) < 100
    [value] = entry.changes[0].fields
    assert value.old != value.new and value.old[:7] == value.new[:7] == "sha256:"


def add_entries(register, count, changes):
    moment, columns = "2026-01-01T00:00:00+00:00", journal.c.keys()[1:]
    rows = [(f"n{n}", moment, "Old", "x", "hull.paint", None, changes) for n in range(count)]
    with register.database.writing() as connection:
        insert_rows(connection, journal, columns, rows)


def test_what_another_release_wrote_is_shown_by_its_own_names(office):
    edits = [["paint", "1", "update", {"colour": ["red", "blue"]}], ["survey", "2", "insert", None]]
    add_entries(office, 1, json.dumps(edits))
    [entry] = list_history(office, limit=1)
    assert (entry.label, entry.text) == ("hull.paint", "paint · colour: red → blue; Added: Survey")


def test_pages_neither_skip_nor_repeat_while_others_write(office):
    whole = list_history(office)
    first = list_history(office, limit=4)
    fleet.edit_vessel(office, A, name="Meanwhile")
    assert first + list_history(office, before=first[-1].number) == whole and len(whole) == 6


def test_a_page_takes_no_query_for_each_line(file_register):
    api.demo.fill_with_demo(file_register, vessels=80)
    queries = []
    engine = file_register.database.location.engine
    event.listen(engine, "before_cursor_execute", lambda *call: queries.append(call[2]))
    assert len(list_history(file_register, limit=100)) == 100
    assert len(queries) < 30


def test_every_operation_in_the_source_has_a_label():
    named = {
        argument.value
        for file in Path(api.__file__).parent.rglob("*.py")
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(call, ast.Call) and ast.unparse(call.func).endswith(("writing", "editing"))
        for argument in call.args
        if isinstance(argument, ast.Constant)
    }
    assert named | {"register.restore", UNDO} == set(labels.OPERATIONS)
