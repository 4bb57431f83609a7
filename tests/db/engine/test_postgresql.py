"""What only a server has: addresses, passwords, roles and encodings."""

import socket
import sys
import uuid

import pytest
from sqlalchemy import make_url

import survey_mgr as api
from tests.db.support import contents, filled, registrations
from tests.support import running

SECRET = "s3cr3t"
PAST = ("--as-of", "2024-06-01")


def address(url):
    return url.render_as_string(hide_password=False)


@pytest.fixture
def server(postgresql):
    """Makes databases and roles, and drops them afterwards."""
    import psycopg

    with psycopg.connect(postgresql, autocommit=True) as admin:
        if admin.info.parameter_status("is_superuser") != "on":
            pytest.skip("making roles and databases needs a superuser")
        name = f"test_{uuid.uuid4().hex}"

        def database(options=""):
            admin.execute(f"CREATE DATABASE {name} TEMPLATE template0 {options}")
            admin.execute(f"CREATE ROLE {name} LOGIN PASSWORD '{SECRET}'")
            own = make_url(postgresql).set(database=name).difference_update_query(["options"])
            return name, address(own), address(own.set(username=name, password=SECRET))

        yield database
        admin.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
        admin.execute(f"DROP ROLE IF EXISTS {name}")


def administer(url, statements):
    import psycopg

    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(statements)


SELECT_ONLY = "GRANT SELECT ON ALL TABLES IN SCHEMA public TO {name};"
READ_ONLY_ROLES = {
    "select only": SELECT_ONLY,
    "no temporary tables": SELECT_ONLY + "REVOKE TEMPORARY ON DATABASE {name} FROM PUBLIC",
    "read-only transactions": "GRANT pg_read_all_data TO {name};"
    "ALTER ROLE {name} SET default_transaction_read_only = on",
}


@pytest.fixture
def office(server):
    """Gives the owner's address and that of a role with the given rights."""

    def with_role(rights):
        name, own, staff = server()
        with api.open_register(own, create=True) as register:
            filled(register, 40)
        administer(own, rights.format(name=name))
        return own, staff

    return with_role


@pytest.mark.parametrize("role", READ_ONLY_ROLES)
def test_a_read_only_role_gets_the_owners_answers(cli, office, tmp_path, role):
    own, staff = office(READ_ONLY_ROLES[role])
    number = cli.json("--db", own, "due", *PAST)[0]["registration"]
    for command in (
        ("due", "--all"),
        ("due", "--all", *PAST),
        ("due", "--all", "--as-of", "2005-01-01", "--search", "900"),
        ("vessel", "list", *PAST),
        ("vessel", "show", number, *PAST),
        ("check",),
    ):
        assert cli.json("--db", staff, *command) == cli.json("--db", own, *command)
    cli("--db", staff, "backup", tmp_path / "copy.db")
    for command in ("vessel", "add", "KH-1-TS"), ("restore", tmp_path / "copy.db"):
        assert "may read the register" in cli("--db", staff, *command, code=1).err
    assert cli.json("--db", staff, "backups") == []


async def test_a_read_only_role_uses_the_app(office):
    _own, staff = office(READ_ONLY_ROLES["read-only transactions"])
    with api.open_register(staff, create=True) as register:
        before = contents(register)
        async with running(register) as app:
            assert "All 40" in app.text
            await app.press("enter")
            assert any(number in app.text for number in registrations(register))
            await app.press("escape", "a")
            await app.fill(registration="KH-1-TS")
            await app.press("ctrl+s")
            assert "You may read the register" in app.text
            assert app.notices == []
        assert contents(register) == before


def test_a_read_only_role_gets_right_dates_after_the_rules_were_upgraded(cli, office):
    own, staff = office(READ_ONLY_ROLES["read-only transactions"])
    expected = cli.json("--db", own, "due", "--all")
    administer(own, "UPDATE meta SET value = 'old' WHERE key = 'rules_stamp'; TRUNCATE obligation")
    assert cli.json("--db", staff, "due", "--all") == expected


def test_a_clerk_with_the_manuals_grants_works_and_keeps_them_after_a_restore(
    cli, office, tmp_path
):
    own, clerk = office(
        "GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO {name};"
        "GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO {name}"
    )
    cli("--db", own, "backup", tmp_path / "copy.db")
    cli("--db", clerk, "vessel", "add", "KH-1-TS")
    cli("--db", own, "restore", tmp_path / "copy.db")
    cli("--db", clerk, "vessel", "add", "KH-1-TS")


def test_a_role_with_no_rights_is_not_told_that_it_may_read(cli, office):
    _own, stranger = office("SELECT 1")
    assert "your access to it" in cli("--db", stranger, "due", code=1).err


def test_a_database_that_cannot_hold_vietnamese_is_refused_from_the_start(cli, server):
    _name, own, _staff = server("ENCODING 'WIN1252' LOCALE 'C' LOCALE_PROVIDER libc")
    assert "ENCODING 'UTF8'" in cli("--db", own, "vessel", "add", "KH-1-TS", code=1).err


def test_a_server_that_does_not_answer_is_named_without_the_password(cli):
    pytest.importorskip("psycopg")
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        place = f"127.0.0.1:{unanswered.getsockname()[1]}/office"
        for url in f"postgresql://an:{SECRET}@{place}", f"postgres://an@{place}?password={SECRET}":
            message = cli("--db", url, "due", code=1).err
            assert place in message and "that the server is running" in message
            assert SECRET not in message and message.count("\n") == 1


@pytest.mark.parametrize("wrong", ["database", "username"])
def test_a_wrong_name_gets_the_servers_reason(cli, postgresql, wrong):
    url = make_url(postgresql).set(**{wrong: "no_such_name"})
    message = cli("--db", address(url), "due", code=1).err
    assert '"no_such_name"' in message and "Check the address" in message
    assert not url.password or f":{url.password}@" not in message


@pytest.mark.parametrize(
    "mistyped",
    [
        f"postgresql://an:p@{SECRET}@127.0.0.1/office",
        f"postgresql://127.0.0.1:1/office?password=p@{SECRET}",
        f"postgresql://an:{SECRET}/office",
        f"postgresql:/an:{SECRET}@127.0.0.1/office",
        f"mysql://an:{SECRET}@127.0.0.1/office",
        f"host=127.0.0.1 user=an password={SECRET}",
    ],
)
def test_a_mistyped_address_is_refused_and_not_repeated(cli, mistyped):
    message = cli("--db", mistyped, "vessel", "add", "KH-1-TS", code=1).err
    assert "address" in message and SECRET not in message


def test_without_the_driver_the_extra_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    assert "[postgresql]" in cli("--db", "postgresql://127.0.0.1:1/office", "due", code=1).err


def test_a_lost_connection_is_told_and_the_next_operation_works(postgresql):
    with api.open_register(postgresql, create=True) as register:
        before = contents(filled(register))
        with (
            pytest.raises(api.RegisterError, match="server is running"),
            register.database.writing() as connection,
        ):
            connection.exec_driver_sql("DELETE FROM summary")
            connection.exec_driver_sql("SELECT pg_terminate_backend(pg_backend_pid())")
        assert contents(register) == before


def test_a_database_with_other_tables_is_left_alone(cli, postgresql):
    administer(postgresql, "CREATE TABLE invoice (id int)")
    assert "not a survey-mgr register" in cli("--db", postgresql, "demo", "--no-ui", code=1).err


def test_reading_an_empty_database_makes_no_register(cli, postgresql):
    cli("--db", postgresql, "rules", "list")
    assert "no register" in cli("--db", postgresql, "due", code=1).err
