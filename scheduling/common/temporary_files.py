"""Temporary files and folders, which a later run clears away if their process is killed.

Each has an empty lock file beside it, which the system holds for as long as the process lives.
This is in the lowest package, as all layers make such files.
"""

import os
import re
import shutil
import socket
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import gettempdir
from zlib import crc32

if sys.platform != "win32":
    import fcntl

_LOCK = re.compile(r"\.survey-mgr-(?P<computer>[0-9a-f]{8})-[0-9a-f]{12}\.lock")
_DAY_SECONDS = 24 * 3600


@contextmanager
def temporary_folder() -> Iterator[Path]:
    """Give a private folder in the system's temporary one, for the length of the block."""
    with _claimed(Path(gettempdir())) as folder:
        folder.mkdir(mode=0o700)
        yield folder


@contextmanager
def draft_of(target: Path, mode: int = 0o600, *, folder: Path | None = None) -> Iterator[Path]:
    """Give an empty file to fill, which takes the target's place if the block ends well.

    It lies beside the target, or in `folder`, which must be on the same disk.
    """
    with _claimed(folder or target.parent) as draft:
        draft.touch(mode=mode, exist_ok=False)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        draft.replace(target)


def clear_abandoned(folder: Path | None = None) -> None:
    """Delete what killed processes left in a folder, by default the system's temporary one."""
    with suppress(OSError, ValueError):
        folder = folder or Path(gettempdir())
        for name in os.listdir(folder):  # noqa: PTH208 (a Path for every name is slow)
            if found := _LOCK.fullmatch(name):
                with suppress(OSError):
                    _clear_if_abandoned(folder / name, found["computer"])


@contextmanager
def _claimed(folder: Path) -> Iterator[Path]:
    clear_abandoned(folder)
    lock = folder / f".survey-mgr-{_this_computer()}-{os.urandom(6).hex()}.lock"
    held = lock.open("xb")
    try:
        if sys.platform != "win32":
            # On a disk that has no locks nobody else gets one either, so nothing is cleared.
            with suppress(OSError):
                fcntl.flock(held, fcntl.LOCK_EX)
        yield lock.with_suffix(".part")
    finally:
        with suppress(OSError):
            with held:
                _delete_guarded(lock)
            lock.unlink()


def _clear_if_abandoned(lock: Path, computer: str) -> None:
    """Raises OSError if the lock's process is alive."""
    # A network folder may not show another computer's locks.
    may_be_hidden = (
        computer != _this_computer() and time.time() - lock.stat().st_mtime < _DAY_SECONDS
    )
    if may_be_hidden or not lock.is_file():
        return
    if sys.platform == "win32":
        lock.unlink()  # Windows refuses while a process has it open.
        _delete_guarded(lock)
    else:
        with lock.open("rb+") as held:
            fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
            _delete_guarded(lock)
            lock.unlink()


def _delete_guarded(lock: Path) -> None:
    """Delete the lock's folder, or its file with those that SQLite puts beside a database."""
    if lock.with_suffix(".part").is_dir():
        shutil.rmtree(lock.with_suffix(".part"))
    for ending in "", "-journal", "-wal", "-shm":
        lock.with_suffix(f".part{ending}").unlink(missing_ok=True)


def _this_computer() -> str:
    return f"{crc32(os.fsencode(socket.gethostname())):08x}"
