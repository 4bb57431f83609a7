"""What each released format wrote still opens, with nothing lost.

A folder holds an office's register and one of its field files, as SQL. Both are frozen: a change
to a table needs a new migration, and its release a new folder with the same made-up fleet.
"""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from pypdf import PdfReader
from sqlalchemy import create_engine

import survey_mgr as api
from db.migrations import schema
from db.queries.meta import RULES_STAMP
from db.tables.derived import obligations, summaries
from tests.db.support import before_restores, contents, contents_of, sql
from tests.support import day

SAMPLES = Path(__file__).parent
FROZEN = sorted(folder.name for folder in SAMPLES.glob("[0-9]*"))
DEADLINES = {
    ("KH-90001-TS", "annual"): day("2028-03-31"),
    ("KH-90001-TS", "docking"): day("2027-12-10"),
    ("KH-90001-TS", "special"): day("2029-12-31"),
    ("KH-90001-TS", "certificate"): day("2027-12-20"),
    ("KH-90002-TS", "annual"): day("2027-06-30"),
    ("KH-90002-TS", "docking"): day("2027-03-15"),
    ("KH-90002-TS", "special"): day("2028-03-31"),
    ("KH-90002-TS", "certificate"): day("2027-01-10"),
    ("KH-90002-TS", "finding"): day("2027-01-20"),
}


def thawed(format, name, folder):
    script = (SAMPLES / format / f"{name}.sql").read_text(encoding="utf-8")
    return sql(folder / f"{name}.db", script)


@pytest.fixture(params=FROZEN)
def sample(request, tmp_path):
    return lambda name: thawed(request.param, name, tmp_path)


def rows_in(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.row_factory = sqlite3.Row
        tables = connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        return {
            name: [dict(row) for row in connection.execute(f'SELECT * FROM "{name}"')]
            for [name] in tables.fetchall()
            if name != schema.format_table.name
        }


def deadlines(register):
    lines = api.due.list_due(register, states=list(api.State))
    return {(line.registration, line.kind): line.deadline for line in lines if line.deadline}


def test_every_format_but_the_one_being_built_has_a_sample():
    assert tuple(FROZEN) in (schema.FORMATS, schema.FORMATS[:-1])


@pytest.mark.parametrize("format", FROZEN)
def test_a_sample_has_rows_in_every_table_and_column_of_its_format(format, tmp_path):
    with create_engine("sqlite://").begin() as connection:
        schema.migrate(connection, format)
        tables = schema.tables_found(connection)
    found = rows_in(thawed(format, "office", tmp_path))
    assert {name: rows and list(rows[0]) for name, rows in found.items()} == {
        table.name: table.c.keys() for table in tables
    }


@pytest.mark.parametrize("name", ["office", "field"])
def test_every_value_is_still_there_after_opening(sample, name):
    """A migration that moves a value on purpose says here where it went."""
    path = sample(name)
    frozen = rows_in(path)
    with api.open_register(path) as register:
        assert api.integrity.check(register).sound
    found = rows_in(path)
    for table in frozen.keys() - {summaries.name, obligations.name}:
        for row in frozen[table]:
            if row.get("key") != RULES_STAMP:
                assert any(row.items() <= other.items() for other in found[table]), (table, row)


def test_a_register_gives_the_same_dates_papers_and_history(sample, clock, tmp_path):
    with api.open_register(sample("office"), clock=clock) as register:
        assert deadlines(register) == DEADLINES
        signed = api.fleet.vessel_status(register, "KH-90001-TS").surveys[0]
        report = api.reports.write_survey(register, signed.id, tmp_path / "survey.pdf")
        pages = PdfReader(report.path).pages
        assert "Bình chữa cháy" in "".join(page.extract_text() for page in pages)
        assert any(page.images for page in pages)
        assert [each.registration for each in api.field.list_conflicts(register)] == ["KH-90002-TS"]
        assert api.history.list_history(register)
        assert len(api.reminders.list_sent(register)) > 0


def test_a_backup_restores_on_either_engine_and_takes_in_its_field_file(sample, register):
    backup = sample("office")
    api.backups.restore(register, backup)
    assert before_restores(contents(register)) == contents_of(backup)
    assert api.field.check_in(register, sample("field")).surveys == 1
    assert deadlines(register) == DEADLINES | {("KH-90002-TS", "docking"): day("2028-03-31")}
    assert api.integrity.check(register).sound


SPOILT_IN_0001 = {
    "UPDATE inspection_photo SET size = size + 1": "inspection_photo",
    "UPDATE inspection_photo SET content = zeroblob(size)": "inspection_photo",
    "DELETE FROM inspection_photo": "inspection_photo",
    "UPDATE inspection_seal SET snapshot = substr(snapshot, 1, 900)": "inspection_seal",
    "DELETE FROM inspection_seal": "inspection_seal",
    "UPDATE checklist_copy SET snapshot = CAST(x'e1bb' AS TEXT)": "checklist_copy",
    "UPDATE survey SET inspector = 'Mai' WHERE id IN (SELECT id FROM inspection_seal)": "survey",
    "UPDATE certificate SET number = 'KH' || char(0)": "certificate",
}


@pytest.mark.parametrize("statement", SPOILT_IN_0001)
def test_the_upgrade_from_0001_blesses_no_damaged_record(statement, tmp_path):
    with api.open_register(sql(thawed("0001", "office", tmp_path), statement)) as register:
        altered = api.integrity.check(register).altered
        assert {record.table for record in altered} == {SPOILT_IN_0001[statement]}
        for record in altered:
            api.integrity.accept_record(register, record.id, reason="No other copy is left")
        assert api.integrity.check(register).sound


def test_a_0001_field_file_with_a_zeroed_journal_is_refused(tmp_path):
    field = sql(thawed("0001", "field", tmp_path), "UPDATE journal SET actor = 'L' || char(0)")
    with (
        api.open_register(thawed("0001", "office", tmp_path)) as office,
        pytest.raises(api.FileError, match=r"damaged.*History"),
    ):
        api.field.check_in(office, field)
