"""Copies of the field files that were checked in, so that a restore can take them in again.

Each is `check-ins/ID/NAME` in the backups folder, where no list of backups looks.
"""

import time
from contextlib import suppress
from pathlib import Path

from sqlalchemy import Connection

from db.backup.snapshots import take_snapshot
from db.engine.location import Location, file_location
from scheduling.common.errors import RegisterError
from scheduling.common.i18n import _
from scheduling.common.temporary_files import draft_of

KEPT_DAYS = 90
_FOLDER = "check-ins"
_ID = "????????-????-????-????-????????????"


def keep_field_file(office: Location, check_in_id: str, path: Path, field: Connection) -> list[str]:
    """Keep the field file as `field` reads it. Gives a warning if that fails, as the work is in."""
    kept = office.backups / _FOLDER / check_in_id / path.name.lstrip(".")
    try:
        office.backups.mkdir(mode=0o700, parents=True, exist_ok=True)
        kept.parent.mkdir(parents=True)
        with draft_of(kept, folder=office.backups) as draft:
            take_snapshot(file_location(path), field, file_location(draft, shown_as=kept))
    except (OSError, RegisterError) as error:
        return [
            _(
                "No copy of {file} could be kept in {folder} ({detail}). Keep the file until the "
                "next backup.",
                file=path.name,
                folder=office.backups,
                detail=getattr(error, "strerror", None) or error,
            )
        ]
    # While a restore's files are coming in again, the next of them must not go.
    if not is_kept_field_file(office, path):
        drop_old_field_files(office)
    return []


def kept_field_files(office: Location) -> dict[str, Path]:
    """Find the kept files, by the id of their check-in."""
    with suppress(OSError):
        found = (office.backups / _FOLDER).glob(f"{_ID}/*")
        # File managers leave hidden files of their own.
        return {file.parent.name: file for file in found if file.is_file() and file.name[0] != "."}
    return {}


def is_kept_field_file(office: Location, file: Path) -> bool:
    return (office.backups / _FOLDER).resolve() in file.resolve().parents


def drop_old_field_files(office: Location) -> None:
    """Delete those that are older than `KEPT_DAYS`, and than every daily backup."""
    with suppress(OSError):
        dailies = (file.stat().st_mtime for file in office.backups.glob("daily-*.db"))
        oldest = min([time.time() - KEPT_DAYS * 24 * 3600, *dailies])
        for file in kept_field_files(office).values():
            with suppress(OSError):
                if file.stat().st_mtime < oldest:
                    file.unlink()
                    file.parent.rmdir()
