import shutil

import pytest

import survey_mgr as api
from tests.support import Clock
from tests.survey_mgr.field.support import laptop_of, opened, stocked


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """The office and a field file of it. Copying them is quicker than making them."""
    folder = tmp_path_factory.mktemp("office")
    with api.open_register(
        folder / "office.db", create=True, actor="Tester", clock=Clock()
    ) as office:
        laptop_of(stocked(office), folder / "Lan.db", port="hon ro")
    return folder


@pytest.fixture
def office(register, made_once):
    if register.path is None:
        return stocked(register)
    shutil.copy(made_once / "office.db", register.path)
    return register


@pytest.fixture
def take_out(office, tmp_path):
    """A laptop with the vessels of one port, which leaves the third in the office."""

    def take(name="Lan", **more):
        return laptop_of(office, tmp_path / f"{name}.db", name, port="hon ro", **more)

    return take


@pytest.fixture
def laptop(office, take_out, made_once, tmp_path):
    return opened(shutil.copy(made_once / "Lan.db", tmp_path)) if office.path else take_out()
