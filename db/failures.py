"""Turn a database's errors into ones that users can act on."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy.exc import DBAPIError

from scheduling.errors import RegisterError
from scheduling.messages import N_, _

_LOCKED = N_("The register {place} is busy in another program. Wait for it, then try again.")
_READ_ONLY = N_("You may read the register {place} but not change it. Ask for write access.")
_FULL = N_("The disk that holds {place} is full. Free some space, then try again.")
_DAMAGED = N_("The register {place} is damaged. Keep the file, and restore a backup.")
_UNREACHABLE = N_("The register {place} cannot be opened. Check the place and your access to it.")
NOT_A_REGISTER = N_("{place} is not a survey-mgr register. Name the right one with --db.")
_OTHER = N_("The register {place} failed: {detail}. Run “survey-mgr check”.")

_BY_SQLITE_CODE = {
    sqlite3.SQLITE_BUSY: _LOCKED,
    sqlite3.SQLITE_LOCKED: _LOCKED,
    sqlite3.SQLITE_READONLY: _READ_ONLY,
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: NOT_A_REGISTER,
    sqlite3.SQLITE_CANTOPEN: _UNREACHABLE,
}
_BY_SQLSTATE = {"55P03": _LOCKED, "42501": _READ_ONLY, "25006": _READ_ONLY, "53100": _FULL}


@contextmanager
def explained(place: str) -> Iterator[None]:
    try:
        yield
    except (DBAPIError, sqlite3.Error) as error:
        cause = getattr(error, "orig", error)
        message = (
            _BY_SQLITE_CODE.get(getattr(cause, "sqlite_errorcode", 0) & 0xFF)
            or _BY_SQLSTATE.get(getattr(cause, "sqlstate", ""))
            or _OTHER
        )
        raise RegisterError(_(message, place=place, detail=cause)) from error
