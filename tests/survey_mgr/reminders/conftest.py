import os
import sqlite3

import pytest

import survey_mgr as api
from db.engine import connections
from db.queries.meta import CHECKED_OUT, set_meta
from tests.helpers.mail_server import mail_server


@pytest.fixture
def mailbox(monkeypatch):
    with mail_server(monkeypatch) as running:
        yield running


@pytest.fixture
def take_to_the_field():
    def mark(register):
        with register.writing("field.checkout") as change:
            set_meta(change.connection, CHECKED_OUT, change.at)

    return mark


@pytest.fixture
def deny_writing(monkeypatch):
    """SQLite itself refuses from then on. File permissions would not stop root."""
    connect = sqlite3.connect

    def read_only(target, *more, **options):
        return connect(os.fspath(target).replace("mode=rw", "mode=ro"), *more, **options)

    def deny(register):
        monkeypatch.setattr(connections.sqlite3, "connect", read_only)
        with pytest.raises(api.RegisterError):
            api.settings.update_settings(register, office_name="Changed")

    return deny
