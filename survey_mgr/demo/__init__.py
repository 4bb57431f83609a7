"""A made-up fleet over all the packs and standings, dated around today."""

from sqlalchemy import select

from db.engine.bulk import batches
from db.journal.change import Change
from db.queries.derived_rows import Progress
from db.tables import metadata
from db.tables.fleet import vessels as vessel_table
from db.tables.register import settings
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from survey_mgr import entry, preferences
from survey_mgr._shared.files import StrPath, replacing
from survey_mgr.demo.fleet import MadeUpFleet
from survey_mgr.register import Register, open_register

__all__ = ["fill_with_demo", "open_demo"]


def open_demo(
    location: StrPath | None = None, *, vessels: int = 200, progress: Progress | None = None
) -> Register:
    """Open a register that is filled with a made-up fleet.

    Args:
        location: A file or address that has no vessels yet. By default demo.db in the user's data
            folder, which is replaced.
        vessels: How many vessels to make, from 1 to 1,000,000.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The open register.

    Raises:
        InvalidInput: `vessels` is not a whole number in that range.
        Refused: The register at `location` already has vessels.
        FileError: demo.db cannot be written.
    """
    if location:
        register = open_register(location, create=True)
        fill_with_demo(register, vessels=vessels, progress=progress)
        return register
    own = preferences.data_folder() / "demo.db"
    with (
        replacing(own, make_folder=True, private=True, database=True) as draft,
        open_register(draft, create=True) as register,
    ):
        fill_with_demo(register, vessels=vessels, progress=progress)
    return open_register(own)


def fill_with_demo(
    register: Register, *, vessels: int = 200, seed: int = 7111, progress: Progress | None = None
) -> None:
    """Fill an empty register with a made-up fleet, and give it a demo office's name.

    Args:
        register: The open register.
        vessels: How many vessels to make, from 1 to 1,000,000.
        seed: The random seed. The same seed, size and day give the same fleet.
        progress: Called now and then with how much is done and how much there is.

    Raises:
        InvalidInput: `vessels` is not a whole number in that range.
        Refused: The register already has vessels.
    """
    count = entry.required(entry.read_whole(vessels, "vessels", 1, 1_000_000), "vessels")
    with register.writing("demo") as change:
        if change.connection.scalar(select(vessel_table.c.id).limit(1)):
            raise Refused(
                _(
                    "{place} already has vessels. Give the demo an empty register.",
                    place=register.place,
                )
            )
        change.put(settings, "office_name", value='"Trạm đăng kiểm mẫu (demo)"')
        fleet = MadeUpFleet(change.today, seed)
        for numbers in batches(range(count)):
            _write(change, fleet.rows(numbers))
            change.settle()
            if progress:
                progress(numbers[-1] + 1, count)


def _write(change: Change, rows: dict[str, list[dict[str, object]]]) -> None:
    for table in metadata.sorted_tables:
        change.insert_many(table, rows.get(table.name, ()))
