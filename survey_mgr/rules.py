"""Rule packs: the built-in ones, and an office's own."""

from sqlalchemy import select

from db.journal.change import Change
from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from db.tables.fleet import vessels
from db.tables.register import rule_packs
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.packs import MAX_PACK_BYTES, Pack, builtin_packs, builtin_sources, parse_pack
from scheduling.packs.descriptions import PackFigure, pack_figures
from survey_mgr._shared.files import StrPath, read_text_file
from survey_mgr._shared.records.dossier import read_pack
from survey_mgr.register import Register

__all__ = [
    "PackFigure",
    "add_pack",
    "check_pack",
    "get_pack",
    "list_packs",
    "pack_figures",
    "pack_source",
    "remove_pack",
]


def list_packs(register: Register) -> list[Pack]:
    """List the built-in rule packs and the office's own.

    Args:
        register: The open register.

    Returns:
        Every pack. An office's pack with a built-in id is listed instead of the built-in one.
    """
    with register.reading() as connection:
        return list(load_packs(connection).values())


def get_pack(register: Register, pack: str) -> Pack:
    """Get one rule pack.

    Args:
        register: The open register.
        pack: The pack's id, in any case.

    Returns:
        The pack, with the figures that it inherits filled in.

    Raises:
        InvalidInput: No pack has that id.
    """
    with register.reading() as connection:
        return read_pack(pack, load_packs(connection))


def pack_source(register: Register, pack: str) -> str:
    """Get a pack's TOML, to start an office's own pack from.

    Args:
        register: The open register.
        pack: The pack's id, in any case.

    Returns:
        The text that was added, or the built-in pack's file.

    Raises:
        InvalidInput: No pack has that id.
    """
    with register.reading() as connection:
        id = read_pack(pack, load_packs(connection)).id
        own: str | None = connection.scalar(
            select(rule_packs.c.source).where(rule_packs.c.id == id)
        )
        return own or builtin_sources()[id]


def check_pack(file: StrPath) -> Pack:
    """Validate a pack file without keeping it.

    Args:
        file: The pack's TOML file.

    Returns:
        The pack that the file describes.

    Raises:
        FileError: The file cannot be read, is too large, or is not Unicode text.
        InvalidInput: It is not valid TOML, or a key is missing, unknown or has a wrong value.
    """
    return parse_pack(read_text_file(file, MAX_PACK_BYTES), str(file))


def add_pack(register: Register, file: StrPath, *, progress: Progress | None = None) -> Pack:
    """Keep a pack in the register, in place of any with its id, and work out its vessels' dates.

    Args:
        register: The open register.
        file: The pack's TOML file.
        progress: Called with the vessels done and their total, as dates are worked out.

    Returns:
        The pack that was added.

    Raises:
        FileError: The file cannot be read, is too large, or is not Unicode text.
        InvalidInput: It is not valid TOML, or a key is missing, unknown or has a wrong value.
    """
    source = read_text_file(file, MAX_PACK_BYTES)
    pack = parse_pack(source, str(file))
    with register.writing("rules.add") as change:
        if change.put(rule_packs, pack.id, source=source):
            change.touch(_vessels_under(change, pack.id))
            change.settle(progress)
    return pack


def remove_pack(register: Register, pack: str, *, progress: Progress | None = None) -> None:
    """Remove an office's own pack. If it replaced a built-in pack, that one applies again.

    Args:
        register: The open register.
        pack: The pack's id, in any case.
        progress: Called with the vessels done and their total, as dates are worked out.

    Raises:
        InvalidInput: No pack has that id.
        Refused: The pack is built in, or vessels are under it and no built-in pack has its id.
    """
    with register.writing("rules.remove") as change:
        id = read_pack(pack, load_packs(change.connection)).id
        row, ids = change.get(rule_packs, id), _vessels_under(change, id)
        if row is None:
            raise Refused(
                _("{pack} is built in. Only an office's own pack can be removed.", pack=id)
            )
        if ids and id not in builtin_packs():
            raise Refused(
                _(
                    "Vessels under {pack}: {count}. Move them to other rules first.",
                    pack=id,
                    count=len(ids),
                )
            )
        change.delete(rule_packs, row)
        change.touch(ids)
        change.settle(progress)


def _vessels_under(change: Change, pack_id: str) -> list[str]:
    return list(change.connection.scalars(select(vessels.c.id).where(vessels.c.rules == pack_id)))
