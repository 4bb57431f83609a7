"""PostgreSQL when a client goes silent, and behind a pooler."""

import os
import shutil
import socket
import subprocess

import pytest
from sqlalchemy import make_url

import survey_mgr as api
from db.engine import connections
from db.reminders.sweep_lock import sweep_lock
from tests.db.support import contents, contents_of, filled, registrations

PGBOUNCER = shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")


@pytest.fixture
def pooled(postgresql, tmp_path):
    """The same empty schema, through a pgbouncer in transaction mode."""
    if not PGBOUNCER:
        pytest.skip("pgbouncer is not installed")
    url = make_url(postgresql)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    server = {"host": url.host, "port": url.port, "user": url.username, "password": url.password}
    server["connect_query"] = "SET " + url.query["options"].removeprefix("-c")
    settings = tmp_path / "pgbouncer.ini"
    settings.write_text(
        f"[databases]\n{url.database} = "
        + " ".join(f"{name}='{value}'" for name, value in server.items() if value)
        + f"\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n"
        "auth_type = any\npool_mode = transaction\nserver_round_robin = 1\n"
        "tcp_keepalive = 1\ntcp_keepidle = 15\ntcp_keepintvl = 5\ntcp_user_timeout = 60000\n"
        "log_connections = 0\nlog_disconnections = 0\n",
        encoding="utf-8",
    )
    # It refuses to run as root.
    command = [PGBOUNCER, *(["--user", "nobody"] if os.geteuid() == 0 else []), settings]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as pooler:
        try:
            assert any(b"process up" in line for line in pooler.stderr)
            yield url.set(host="127.0.0.1", port=port, query={}).render_as_string(False)
        finally:
            pooler.kill()


def test_postgresql_works_through_pgbouncer_in_transaction_mode(pooled, tmp_path, clock):
    with (
        api.open_register(pooled, create=True, clock=clock) as one,
        api.open_register(pooled, create=True, clock=clock) as other,
    ):
        backup = api.backups.back_up(filled(one), tmp_path / "b.db").file
        assert contents_of(backup) == contents(other)
        with sweep_lock(one.database) as taken:
            assert taken
            for number in range(6):
                for name, register in ("KH", one), ("BT", other):
                    api.fleet.add_vessel(register, f"{name}-{number}-TS")
        assert len(registrations(one)) == 24
        api.backups.restore(other, backup)
        assert len(registrations(one)) == 12 and api.integrity.check(one).sound


def test_both_ends_of_a_postgresql_connection_watch_the_other(postgresql):
    with api.open_register(f"{postgresql}&keepalives_idle=99", create=True) as register:
        api.fleet.add_vessel(register, "KH-1-TS")
        for transaction in register.database.reading, register.database.writing:
            with transaction() as connection:
                own = connection.connection.driver_connection.info.get_parameters()
                assert (own["keepalives_idle"], own["tcp_user_timeout"]) == ("99", "60000")
                assert connection.exec_driver_sql("SHOW tcp_keepalives_idle").scalar() == "15"
                assert connection.exec_driver_sql("SHOW tcp_user_timeout").scalar() == "60000"


def test_a_frozen_postgresql_writer_loses_its_turn_but_a_sweep_keeps_its_lock(
    postgresql, monkeypatch
):
    with api.open_register(postgresql, create=True) as register:
        api.fleet.add_vessel(register, "KH-1-TS")
        monkeypatch.setattr("db.reminders.sweep_lock.WAIT_SECONDS", 0)
        monkeypatch.setattr(connections, "LONGEST_PAUSE", "200ms")
        with sweep_lock(register.database):
            with (
                pytest.raises(api.RegisterError, match=r"stood still|cannot be used"),
                register.database.writing() as frozen,
            ):
                monkeypatch.setattr(connections, "LONGEST_PAUSE", "10min")
                api.fleet.add_vessel(register, "KH-2-TS")
                frozen.exec_driver_sql("DELETE FROM obligation")
            with sweep_lock(register.database) as taken:
                assert not taken
        assert len(registrations(register)) == 2
