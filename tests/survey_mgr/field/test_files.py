"""What goes into a field file, and which files are taken back."""

import shutil
import stat
from functools import partial

import pytest

import survey_mgr as api
from db.engine.location import file_location
from db.migrations import schema
from survey_mgr import appointments, fleet
from survey_mgr.field import check_in, check_out
from tests.db.support import (
    WRECKS,
    contents,
    files_in,
    leave_hot_journal,
    posix_only,
    redigest,
    registrations,
    sql,
)
from tests.survey_mgr.field.support import A, B, C, hand_in, laptop_of, opened, stocked, vessel


def test_a_field_file_answers_as_the_office_does(register, tmp_path):
    api.demo.fill_with_demo(register, vessels=30)
    api.settings.update_settings(register, office_name="Chi cục", time_zone="Asia/Tokyo")
    number = fleet.list_vessels(register)[0].registration
    before = contents(register)
    laptop = laptop_of(register, tmp_path / "f.db")
    assert contents(register) == before
    assert laptop.is_field_file() and not register.is_field_file()
    for ask in (
        api.settings.get_settings,
        partial(api.due.list_due, states=list(api.State)),
        partial(fleet.vessel_status, registration=number),
        partial(api.history.list_history, registration=number),
    ):
        assert ask(laptop) == ask(register)
    assert api.integrity.check(laptop).sound
    assert check_in(register, laptop.path).changes == 0


def test_a_field_file_holds_nothing_of_other_vessels_or_owners_and_no_link(office, take_out):
    api.settings.update_settings(office, public_url="https://surveys.example.com")
    api.owners.edit_owner(office, C, address="Xóm Cồn")
    fleet.edit_vessel(office, B, owner="Chủ Mới")
    earlier = take_out("Earlier")
    for register, name in (office, "Ours"), (earlier, "Rival"):
        fleet.edit_vessel(register, A, name=name)
    hand_in(office, earlier)
    api.feeds.make_link(office, A)
    [(_owner, secret, *_rest)] = contents(office)["owner_link"]
    laptop = take_out()
    written = laptop.path.read_bytes()
    assert registrations(laptop) == {A, B} and "Lê An".encode() in written
    for private in (C, vessel(office, C).id, "Cường", "Xóm Cồn", "Võ Bình", "0901000002", secret):
        assert private.encode() not in written
    assert b'["conflict"' not in written and b"Earlier.db" not in written


def test_the_choices_add_up(office, tmp_path):
    def chosen(**choice):
        return registrations(laptop_of(office, tmp_path / "f.db", **choice))

    book = partial(appointments.book_appointment, office, kind="annual")
    book(A, on="2026-12-21", inspector="Trần Lan")
    book(B, on="2027-01-15", inspector="Trần Lan")
    book(C, on="2026-12-21", inspector="Minh")
    assert chosen(vessels="kh 3 ts") == {C}
    assert chosen(inspector="tran lan") == {A, B}
    assert chosen(inspector="tran lan", until="31/12/2026", port="vinh") == {A, C}
    assert chosen() == {A, B, C}


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"vessels": ["KH-9-TS"]}, "No vessel has the registration"),
        ({"port": "Cam Ranh"}, "No vessel's port"),
        ({"port": " "}, "Port is empty"),
        ({"inspector": "Nobody"}, "no appointment"),
        ({"until": "2027-01-01"}, "goes with an inspector"),
    ],
)
def test_a_choice_that_finds_nothing_writes_no_file(file_register, tmp_path, choice, message):
    before = files_in(stocked(file_register).path.parent)
    with pytest.raises(api.SurveyMgrError, match=message):
        check_out(file_register, tmp_path / "f.db", **choice)
    assert files_in(tmp_path) == before


@posix_only
def test_a_field_file_is_readable_by_its_owner_only(laptop):
    assert stat.S_IMODE(laptop.path.stat().st_mode) == 0o600


def test_a_field_file_is_replaced_only_once_its_work_is_in(office, laptop):
    fleet.edit_vessel(laptop, A, name="Sao Mai")
    before = laptop.path.read_bytes()
    with pytest.raises(api.Refused, match="1 change that is not checked in"):
        check_out(office, laptop.path)
    assert laptop.path.read_bytes() == before
    hand_in(office, laptop)
    assert check_out(office, laptop.path).vessels == 3


@pytest.fixture
def worked(file_register, tmp_path):
    laptop = laptop_of(stocked(file_register), tmp_path / "f.db")
    fleet.edit_vessel(laptop, A, name="Sao Mai")
    api.surveys.record_survey(laptop, A, "annual", on="2026-12-19")
    return laptop.path


def of_another_office(office, path):
    with api.open_register(path.with_name("other.db"), create=True) as other:
        path.unlink()
        check_out(stocked(other), path)


def a_backup(office, path):
    path.unlink()
    api.backups.back_up(office, path)


def spoilt(statement):
    return lambda office, path: sql(path, statement)


def under_newer_rules(_office, path):
    sql(path, "UPDATE vessel SET rules = 'qcvn-99'")
    with file_location(path).transaction(write=True) as connection:
        redigest(connection)
        connection.commit()


BAD_FILES = {
    **{name: (lambda _o, path, w=wreck: w(path), "damaged") for name, wreck in WRECKS.items()},
    "another office's": (of_another_office, "another office"),
    "a backup": (a_backup, "not a field file"),
    "a spreadsheet": (lambda _o, path: path.write_bytes(b"PK" * 900), "not a survey-mgr"),
    "newer": (spoilt("UPDATE register_format SET version_num = '9999'"), "newer"),
    "newer rules": (under_newer_rules, "qcvn-99"),
    "a broken journal": (spoilt("UPDATE journal SET changes = '[[1'"), "damaged"),
    "a broken moment": (spoilt("UPDATE journal SET at = 'noon'"), "damaged"),
    "a broken code": (spoilt("UPDATE survey SET kind = 'annuaX'"), "damaged"),
    "a broken date": (spoilt("UPDATE survey SET completed = 'soon'"), "damaged"),
}


@pytest.mark.parametrize("fault", BAD_FILES)
def test_a_bad_file_is_neither_taken_nor_written_over(file_register, worked, fault):
    spoil, message = BAD_FILES[fault]
    spoil(file_register, worked)
    before = files_in(worked.parent)
    with pytest.raises(api.SurveyMgrError, match=message) as refusal:
        check_in(file_register, worked)
    assert str(worked) in str(refusal.value)
    with pytest.raises(api.SurveyMgrError, match="another name"):
        check_out(file_register, worked)
    assert files_in(worked.parent) == before


def test_the_office_register_is_no_field_file_and_a_field_file_no_office(file_register, worked):
    second = shutil.copy(worked, worked.with_name("second.db"))
    before = files_in(worked.parent)
    with pytest.raises(api.FileError, match="not a field file"):
        check_in(file_register, file_register.path)
    with pytest.raises(api.FileError, match="another name"):
        check_out(file_register, file_register.path)
    for operation in check_in, check_out:
        with pytest.raises(api.Refused, match="itself a field file"):
            operation(opened(worked), second)
    assert files_in(worked.parent) == before


def test_a_dry_run_tells_all_and_changes_nothing(file_register, worked):
    fleet.edit_vessel(file_register, A, name="Hải Âu")
    before = files_in(worked.parent)
    done = check_in(file_register, worked, dry_run=True)
    assert (done.changes, done.surveys, done.conflicts[0].field) == (2, 1, "Sao Mai")
    assert files_in(worked.parent) == before


def test_a_laptop_that_died_in_a_write_hands_in_what_it_had_saved(file_register, worked):
    journal = leave_hot_journal(worked)
    before = worked.read_bytes(), journal.read_bytes()
    assert check_in(file_register, worked).surveys == 1
    assert vessel(file_register).name == "Sao Mai"
    assert (worked.read_bytes(), journal.read_bytes()) == before
    check_out(file_register, worked, vessels=C)
    assert not journal.exists() and registrations(opened(worked)) == {C}


NEXT_REVISION = """
from alembic import op
from tests.db.support import redigest
revision, down_revision = "9001", "{last}"
def upgrade():
    op.execute("UPDATE vessel SET name = upper(name)")
    redigest(op.get_bind())
"""


def test_a_file_from_an_older_release_is_migrated_in_a_copy(
    file_register, worked, tmp_path_factory, monkeypatch
):
    folder = shutil.copytree(schema.MIGRATIONS, tmp_path_factory.mktemp("next") / "migrations")
    revision = NEXT_REVISION.format(last=schema.FORMATS[-1])
    (folder / "versions" / "next.py").write_text(revision, encoding="utf-8")
    monkeypatch.setattr(schema, "MIGRATIONS", folder)
    monkeypatch.setattr(schema, "FORMATS", (*schema.FORMATS, "9001"))
    before = worked.read_bytes()
    assert check_in(file_register, worked).surveys == 1
    assert vessel(file_register).name == "SAO MAI"
    assert worked.read_bytes() == before
