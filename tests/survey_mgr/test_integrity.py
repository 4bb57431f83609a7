import random

import pytest

import survey_mgr as api
from survey_mgr.integrity import check, rebuild
from tests.db.support import contents, filled, ruin_table, tamper

ITS = "(SELECT id FROM vessel WHERE registration = 'KH-1-TS')"


def with_vessel(register):
    api.fleet.add_vessel(filled(register), "KH-1-TS", class_expiry="2029-08-31")
    api.surveys.record_survey(register, "KH-1-TS", "annual", on="2026-08-20")
    return register


def test_a_sound_register_passes_unchanged(register):
    before, steps = contents(with_vessel(register)), []
    report = check(register, progress=lambda *step: steps.append(step))
    assert (report.sound, report.vessels, report.damage, report.wrong_dates) == (True, 13, (), ())
    assert steps == [(13, 13)]
    assert contents(register) == before


@pytest.mark.parametrize(
    "statement",
    [
        f"UPDATE obligation SET deadline = '2099-01-01' WHERE vessel_id = {ITS} AND place = 0",
        f"DELETE FROM obligation WHERE vessel_id = {ITS} AND kind = 'special'",
        f"INSERT INTO obligation (vessel_id, place, kind, basis, clause) "
        f"VALUES ({ITS}, 99, 'annual', 'text', '')",
        f"UPDATE summary SET held = 'withdrawn' WHERE vessel_id = {ITS}",
        f"DELETE FROM summary WHERE vessel_id = {ITS}",
    ],
)
def test_a_wrong_stored_date_is_found_and_rebuilt(register, statement):
    before = contents(with_vessel(register))
    tamper(register, statement)
    report = check(register)
    assert (report.sound, report.damage, report.wrong_dates) == (False, (), ("KH-1-TS",))
    assert rebuild(register) == 13
    assert contents(register) == before


def test_a_survey_changed_by_another_program_shows_as_wrong_dates(register):
    tamper(with_vessel(register), f"UPDATE survey SET result = 'failed' WHERE vessel_id = {ITS}")
    assert check(register).wrong_dates == ("KH-1-TS",)


def test_dates_of_no_vessel_and_dates_that_are_no_dates_are_rebuilt(file_register):
    before = contents(with_vessel(file_register))
    tamper(
        file_register,
        f"UPDATE obligation SET due = 'soon' WHERE vessel_id = {ITS}",
        "INSERT INTO obligation (vessel_id, place, kind, basis, clause) "
        "VALUES ('gone', 0, '', '', '')",
    )
    assert check(file_register).wrong_dates == ("gone", "KH-1-TS")
    rebuild(file_register)
    assert contents(file_register) == before


@pytest.mark.parametrize(
    "statement, message",
    [
        ("DROP TABLE damage", "The table damage is missing."),
        ("ALTER TABLE vessel DROP COLUMN gear", "The column vessel.gear is missing."),
        ("DELETE FROM meta WHERE key = 'register_id'", "The register's identity is missing."),
        (
            f"UPDATE survey SET kind = 'yearly' WHERE vessel_id = {ITS}",
            "A record of KH-1-TS cannot be read.",
        ),
        (
            f"UPDATE vessel SET rules = 'gone' WHERE id = {ITS}",
            "A record of KH-1-TS cannot be read.",
        ),
        ("INSERT INTO setting VALUES ('time_zone', '{')", "The settings cannot be read."),
    ],
)
def test_damage_is_named(register, statement, message):
    tamper(with_vessel(register), statement)
    report = check(register)
    assert (report.sound, report.damage) == (False, (message,))


@pytest.mark.parametrize(
    "statement, message",
    [
        (
            f"UPDATE survey SET vessel_id = 'gone' WHERE vessel_id = {ITS}",
            "Rows whose survey.vessel_id names a record that is missing: 1.",
        ),
        (
            f"UPDATE survey SET completed = '2026-02-30' WHERE vessel_id = {ITS}",
            "Rows whose survey.completed is not a date: 1.",
        ),
    ],
)
def test_damage_that_only_sqlite_allows_is_named(file_register, statement, message):
    tamper(with_vessel(file_register), statement)
    assert check(file_register).damage == (message,)


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE survey SET kind = 'yearly'",
        "UPDATE vessel SET hull = 'paper'",
        "UPDATE vessel SET rules = 'gone'",
        "INSERT INTO setting VALUES ('time_zone', '{')",
    ],
)
def test_a_code_that_is_not_known_sends_the_reader_to_a_check_that_finds_it(register, statement):
    tamper(with_vessel(register), statement)
    with pytest.raises(api.RegisterError, match=r"damaged value. Check the register"):
        api.fleet.vessel_status(register, "KH-1-TS")
    assert check(register).damage


def test_a_corrupt_file_is_reported_and_not_rebuilt(file_register):
    ruin_table(filled(file_register).path, "ix_journal_subject_id")
    before = file_register.path.read_bytes()
    assert check(file_register).damage
    with pytest.raises(api.RegisterError, match="damaged"):
        rebuild(file_register)
    assert file_register.path.read_bytes() == before


def test_any_bytes_give_a_report_or_a_clear_error(file_register):
    path, chance, found = filled(file_register, 30).path, random.Random(7111), 0
    sound = path.read_bytes()
    used = [place for place, byte in enumerate(sound) if byte]
    for _trial in range(40):
        spoilt = bytearray(sound)
        for place in chance.sample(used, 3):
            spoilt[place] = chance.randrange(256)
        path.write_bytes(spoilt)
        try:
            found += not check(file_register).sound
        except api.RegisterError:
            found += 1
        assert path.read_bytes() == spoilt
    assert found > 20
