import os
import uuid

import pytest
from hypothesis import HealthCheck, settings

import survey_mgr as api
from tests.support import Clock, Command

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

POSTGRESQL = os.environ.get("SURVEY_MGR_TEST_POSTGRESQL")


QUICK = (
    "tests/scheduling/",
    "tests/forms/",
    "tests/db/tables/",
    "tests/formats/",
    "tests/test_docstrings.py",
    "tests/test_released.py",
    "tests/test_translations.py",
    "tests/tui/display/",
)


def pytest_itemcollected(item):
    if item.nodeid.startswith(QUICK):
        item.add_marker("quick")


@pytest.fixture(autouse=True)
def own_computer(tmp_path, monkeypatch):
    """No test sees the developer's register, language or mail server."""
    for name in [name for name in os.environ if name.startswith("SURVEY_MGR_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("SURVEY_MGR_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("SURVEY_MGR_LANG", "en")
    api.set_language("en")


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def postgresql():
    """The address of an empty schema on the server that SURVEY_MGR_TEST_POSTGRESQL names."""
    if not POSTGRESQL:
        pytest.skip("SURVEY_MGR_TEST_POSTGRESQL is not set")
    import psycopg

    schema = f"test_{uuid.uuid4().hex}"
    with psycopg.connect(POSTGRESQL, autocommit=True) as server:
        server.execute(f"CREATE SCHEMA {schema}")
        yield f"{POSTGRESQL}{'&' if '?' in POSTGRESQL else '?'}options=-csearch_path%3D{schema}"
        server.execute(f"DROP SCHEMA {schema} CASCADE")


@pytest.fixture(params=["sqlite", "postgresql"])
def location(request, tmp_path):
    """Where an empty register can go, on each engine in turn."""
    if request.param == "sqlite":
        return str(tmp_path / "register.db")
    return request.getfixturevalue("postgresql")


@pytest.fixture
def register(location, clock):
    """An empty register on each engine, on 2026-12-20 until the clock is moved."""
    with api.open_register(location, create=True, actor="Tester", clock=clock) as opened:
        yield opened


@pytest.fixture
def file_register(tmp_path, clock):
    """The same on SQLite alone, for tests that are not about the database."""
    path = tmp_path / "register.db"
    with api.open_register(path, create=True, actor="Tester", clock=clock) as opened:
        yield opened


@pytest.fixture
def cli(tmp_path, capsys, monkeypatch):
    """The command, on the same file as `file_register` but by the real clock."""
    monkeypatch.setenv("SURVEY_MGR_DB", str(tmp_path / "register.db"))
    return Command(capsys)
