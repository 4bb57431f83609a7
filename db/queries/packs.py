"""The rule packs in force in a register."""

from functools import cache, lru_cache
from zlib import crc32

from sqlalchemy import Connection, select

from db.tables.register import rule_packs
from scheduling.packs import Pack, builtin_packs, builtin_sources, parse_pack

# Raise this whenever a change to the code alters a derived row: registers then rebuild theirs.
_COUNTING_EDITION = 2

_parse_stored = lru_cache(maxsize=64)(parse_pack)


def load_packs(connection: Connection) -> dict[str, Pack]:
    """Load the built-in packs by id, then the office's own, which may replace them."""
    stored = connection.execute(select(rule_packs).order_by(rule_packs.c.id))
    return {**builtin_packs(), **{row.id: _parse_stored(row.source, row.id) for row in stored}}


@cache
def rules_stamp() -> str:
    sources = "".join(builtin_sources().values())
    return f"{_COUNTING_EDITION}-{crc32(sources.encode()):08x}"
