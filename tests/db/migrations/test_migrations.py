"""Two made-up formats follow the real ones: OLD adds a column, and NEW moves it and drops it."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

import survey_mgr as api
from db.backup.table_copy import count_rows
from db.damage import find_damage
from db.engine.location import file_location, locate
from db.migrations import schema
from db.tables import metadata
from db.tables.fleet import vessels
from tests.db.support import (
    before_restores,
    contents,
    contents_of,
    files_in,
    filled,
    posix_only,
    ruin_table,
    run,
    tamper,
    unprivileged,
)

RELEASED = schema.FORMATS
OLD, NEW = "9001", "9002"

OLD_REVISION = f"""
import sqlalchemy as sa
from alembic import op
revision, down_revision = "{OLD}", "{RELEASED[-1]}"
def upgrade():
    op.add_column("vessel", sa.Column("harbour", sa.String))
    op.execute("UPDATE vessel SET harbour = port, port = NULL")
"""
NEW_REVISION = f"""
import os
from alembic import op
revision, down_revision = "{NEW}", "{OLD}"
def upgrade():
    op.execute("INSERT INTO meta VALUES ('runs once', 'or breaks the key')")
    op.execute("UPDATE vessel SET port = harbour")
    with op.batch_alter_table("vessel") as table:
        table.drop_column("harbour")
    if os.environ.get("MISHAP") == "crash":
        os._exit(9)
    if statement := os.environ.get("MISHAP"):
        op.execute(statement)
"""
NEXT_RELEASE = """
import sys
from pathlib import Path
from db.migrations import schema
from tui.main import main
schema.MIGRATIONS = Path(sys.argv[1])
schema.FORMATS += ("9001", "9002")
if sys.argv[2] == "--together":
    print(flush=True), input(), sys.argv.pop(2)
sys.exit(main(sys.argv[2:]))
"""


class OldRegister:
    def __init__(self, register, folder):
        self.register, self.rows = register, contents(filled(register))
        self.rows["meta"] = sorted([*self.rows["meta"], ("runs once", "or breaks the key")])
        self.program = [sys.executable, "-c", NEXT_RELEASE, str(folder)]

    def format(self):
        with self.register.database.location.transaction(write=False) as connection:
            has_column = "harbour" in [c["name"] for c in inspect(connection).get_columns("vessel")]
            found = schema.format_of(connection, "")
        assert has_column == (found == OLD)
        return found

    def backups(self):
        return [backup.file for backup in api.backups.list_backups(self.register)]


@pytest.fixture
def make_old(tmp_path_factory, monkeypatch):
    folder = shutil.copytree(schema.MIGRATIONS, tmp_path_factory.mktemp("release") / "100%")
    (folder / "versions" / "old.py").write_text(OLD_REVISION, encoding="utf-8")
    (folder / "versions" / "new.py").write_text(NEW_REVISION, encoding="utf-8")

    def make(register):
        old = OldRegister(register, folder)
        monkeypatch.setattr(schema, "MIGRATIONS", folder)
        monkeypatch.setattr(schema, "FORMATS", (*RELEASED, OLD, NEW))
        with register.database.location.transaction(write=True) as connection:
            schema.migrate(connection, OLD)
            connection.commit()
        return old

    return make


@pytest.fixture
def old(make_old, register):
    return make_old(register)


@pytest.fixture
def old_file(make_old, file_register):
    return make_old(file_register)


def described(connection):
    found = inspect(connection)
    return {
        table: (
            [{**column, "type": str(column["type"])} for column in found.get_columns(table)],
            found.get_pk_constraint(table),
            found.get_table_options(table) if connection.dialect.name == "sqlite" else None,
            *(
                # As JSON, since a partial index's condition is an object that equals only itself.
                json.dumps(sorted(get(table), key=lambda each: each["name"]), default=str)
                for get in (
                    found.get_foreign_keys,
                    found.get_indexes,
                    found.get_unique_constraints,
                    found.get_check_constraints,
                )
            ),
        )
        for table in found.get_table_names()
    }


def test_a_fresh_register_is_what_the_migrations_make(location):
    place = locate(location)
    place.make_file()
    with place.transaction(write=True) as connection:
        schema.create(connection)
        fresh = described(connection)
    with place.transaction(write=True) as connection:
        schema.migrate(connection)
        options = {"version_table": schema.format_table.name}
        assert (
            compare_metadata(MigrationContext.configure(connection, opts=options), metadata) == []
        )
        assert described(connection) == fresh
    place.engine.dispose()
    assert len(fresh) == len(metadata.tables) + 1


def test_every_migration_is_a_listed_format():
    newest_first = ScriptDirectory(schema.MIGRATIONS).walk_revisions()
    assert tuple(script.revision for script in newest_first)[::-1] == schema.FORMATS


def test_an_old_register_is_backed_up_then_migrated_with_nothing_lost(old, location):
    assert contents_of(location) == old.rows
    assert old.format() == NEW
    [backup] = old.backups()
    assert backup.name.startswith(f"before-format-{NEW}-")
    with file_location(backup).transaction(write=False) as kept:
        assert (schema.format_of(kept, "backup"), count_rows(kept, vessels)) == (OLD, 12)
        assert find_damage(kept, OLD) == []
    assert api.integrity.check(old.register).sound


def test_a_change_migrates_first_and_then_has_its_foreign_keys(old):
    with (
        pytest.raises(api.RegisterError, match=r"(?i)foreign key"),
        old.register.database.writing() as connection,
    ):
        connection.exec_driver_sql("DELETE FROM vessel")
    assert contents(old.register) == old.rows


def test_the_backup_of_an_older_format_restores_and_stays_as_it_is(old):
    api.fleet.add_vessel(old.register, "KH-1-TS")
    [backup] = old.backups()
    before = backup.read_bytes()
    api.backups.restore(old.register, backup)
    assert before_restores(contents(old.register)) == old.rows
    assert backup.read_bytes() == before


@pytest.mark.parametrize("mishap", ["SELECT * FROM no_such_table", "DELETE FROM owner"])
def test_a_migration_that_fails_changes_nothing(old, location, monkeypatch, mishap):
    monkeypatch.setenv("MISHAP", mishap)
    with pytest.raises(api.RegisterError):
        api.open_register(location)
    assert (old.format(), old.backups()) == (OLD, [])
    monkeypatch.delenv("MISHAP")
    assert contents_of(location) == old.rows


def test_a_crash_in_a_migration_changes_nothing(old, location):
    crashed = run(
        "--db", location, "due", program=old.program, env=os.environ | {"MISHAP": "crash"}
    )
    assert (crashed.returncode, old.format()) == (9, OLD)
    assert contents_of(location) == old.rows


def test_two_processes_that_open_an_old_register_migrate_it_once(old, location):
    command = [*old.program, "--together", "--db", location, "check"]
    both = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) for _ in "12"]
    for process in both:
        process.stdout.readline()
    # Both find the old format while neither can have the writer's turn.
    with old.register.database.location.transaction(write=True):
        for process in both:
            process.stdin.write(b"\n")
            process.stdin.flush()
        with pytest.raises(subprocess.TimeoutExpired):
            both[0].wait(1)
    assert [b"is sound" in process.communicate()[0] for process in both] == [True, True]
    assert len(old.backups()) == 1
    assert contents(old.register) == old.rows


@posix_only
def test_who_may_not_write_is_told_whom_to_ask(old_file):
    path = old_file.register.path
    path.chmod(0o400)
    before = files_in(path.parent)
    refused = run("--db", path, "due", program=unprivileged(old_file.program))
    assert refused.returncode == 1 and "Ask its owner to open it once" in refused.stderr
    assert files_in(path.parent) == before


def test_a_read_only_role_is_told_whom_to_ask(make_old, postgresql):
    with api.open_register(postgresql, create=True) as register:
        old = make_old(register)
        with pytest.raises(api.RegisterError, match="Ask its owner to open it once"):
            api.open_register(f"{postgresql}%20-cdefault_transaction_read_only%3Don")
        assert (old.format(), old.backups()) == (OLD, [])


def test_no_backup_no_migration(old_file):
    path = old_file.register.path
    api.backups.backups_folder(old_file.register).write_text("in the way", encoding="utf-8")
    before = files_in(path.parent)
    with pytest.raises(api.FileError, match="must first be kept"):
        api.open_register(path)
    assert files_in(path.parent) == before


@pytest.mark.parametrize(
    "spoil", [lambda r: ruin_table(r.path), lambda r: tamper(r, "DELETE FROM owner")]
)
def test_a_damaged_register_is_not_migrated(old_file, spoil):
    path = old_file.register.path
    spoil(old_file.register)
    before = files_in(path.parent)
    with pytest.raises(api.RegisterError, match="is damaged"):
        api.open_register(path)
    assert files_in(path.parent) == before
