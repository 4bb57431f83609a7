"""Turn a database's errors into ones that users can act on."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy.exc import DBAPIError

from scheduling.common.errors import RegisterError
from scheduling.common.i18n import N_, _
from scheduling.model.advice import Advice, Remedy


class Damaged(RegisterError):
    """The file, or what it holds, is broken."""


class NoDatabase(Damaged):
    """The file is not SQLite, or is a register whose first page is lost. The two look alike."""


class NotARegister(RegisterError):
    """The location is a folder, or another program's database."""


class ReadOnly(RegisterError):
    """This user may not write to the register."""


DAMAGED = N_("The register {place} is damaged. Keep the file, and restore a backup.")
NOT_A_REGISTER = N_("{place} is not a survey-mgr register.")
NO_DATABASE = N_("{place} is not a survey-mgr register, or is badly damaged.")
_LOCKED = N_("The register {place} is busy in another program. Wait for it, then try again.")
_READ_ONLY = N_("You may read the register {place} but not change it. Ask for write access.")
_FULL = N_("The disk that holds {place} is full. Free some space, then try again.")
_DISK = N_(
    "The disk that holds {place} failed to read or write. Check that it is connected and not "
    "full, then try again."
)
_INTERRUPTED = N_(
    "A change to {place} was cut short. Open it once as a user who may write to it, which undoes "
    "that change."
)
_UNREACHABLE = N_("The register {place} cannot be opened. Check the place and your access to it.")
_NO_SERVER = N_(
    "The PostgreSQL server of {place} cannot be used: {detail}. Check the address, the password "
    "and that the server is running."
)
_PAUSED = N_(
    "The server of {place} ended this work, which had stood still for too long. Nothing was "
    "changed. Try again."
)
_OTHER = N_("The register {place} failed: {detail}.")

_BY_SQLITE_CODE = {
    sqlite3.SQLITE_BUSY: _LOCKED,
    sqlite3.SQLITE_LOCKED: _LOCKED,
    sqlite3.SQLITE_READONLY: _READ_ONLY,
    sqlite3.SQLITE_READONLY_ROLLBACK: _INTERRUPTED,
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_IOERR: _DISK,
    sqlite3.SQLITE_CORRUPT: DAMAGED,
    sqlite3.SQLITE_NOTADB: NO_DATABASE,
    sqlite3.SQLITE_CANTOPEN: _UNREACHABLE,
}
# A whole SQLSTATE, or the two characters of its class.
_BY_SQLSTATE = {
    "55P03": _LOCKED,
    "40P01": _LOCKED,
    "42501": _READ_ONLY,
    "25006": _READ_ONLY,
    "53100": _FULL,
    "3F000": _UNREACHABLE,
    "XX001": DAMAGED,
    "XX002": DAMAGED,
    "25P03": _PAUSED,
    "08": _NO_SERVER,
    "57": _NO_SERVER,
}
_KINDS = {
    DAMAGED: Damaged,
    NO_DATABASE: NoDatabase,
    _READ_ONLY: ReadOnly,
    NOT_A_REGISTER: NotARegister,
}
_REMEDIES = {
    NOT_A_REGISTER: Remedy.NAME_REGISTER,
    NO_DATABASE: Remedy.NAME_OR_RESTORE,
    _OTHER: Remedy.CHECK,
}


@contextmanager
def explained(
    display_name: str, driver_error: type[Exception] = sqlite3.Error, *, write: bool = True
) -> Iterator[None]:
    """Turn a database driver's errors in the block into `RegisterError`.

    Only `driver_error` is caught, so that a copy between two engines blames the right side.
    """
    try:
        yield
    except (DBAPIError, driver_error) as error:
        cause = getattr(error, "orig", error)
        if not isinstance(cause, driver_error):
            raise
        message = _of_sqlite(cause) if isinstance(cause, sqlite3.Error) else _of_server(cause)
        if message == _READ_ONLY and not write:
            message = _UNREACHABLE
        detail = str(cause).strip().partition("\n")[0].rstrip(".")
        raise failure(message, display_name, detail) from error


def failure(message: str, display_name: str, detail: str = "") -> RegisterError:
    """Build the error for one of this module's messages, with its class and its remedy."""
    text = _(message, place=display_name, detail=detail)
    remedy = _REMEDIES.get(message)
    return _KINDS.get(message, RegisterError)(Advice.of(text, remedy) if remedy else text)


def cannot_make(display_name: str, error: OSError) -> RegisterError:
    return RegisterError(
        Advice.of(
            _(
                "The register {place} cannot be made: {detail}.",
                place=display_name,
                detail=error.strerror,
            ),
            Remedy.NAME_REGISTER,
        )
    )


def _of_sqlite(error: sqlite3.Error) -> str:
    code = getattr(error, "sqlite_errorcode", 0)
    # These two signs of damage have no code of their own.
    if str(error).startswith(("Could not decode", "unsupported file format")):
        return DAMAGED
    return _BY_SQLITE_CODE.get(code) or _BY_SQLITE_CODE.get(code & 0xFF) or _OTHER


def _of_server(error: Exception) -> str:
    state = getattr(error, "sqlstate", None)
    if state is None:
        return _NO_SERVER
    return _BY_SQLSTATE.get(state) or _BY_SQLSTATE.get(state[:2]) or _OTHER
