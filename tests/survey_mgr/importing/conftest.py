import pytest

from tests.survey_mgr.importing.lists import Office


@pytest.fixture
def office(file_register, tmp_path):
    return Office(file_register, tmp_path)


@pytest.fixture
def any_office(register, tmp_path):
    """On each database engine."""
    return Office(register, tmp_path)
