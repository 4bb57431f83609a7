"""Record ids."""

import os
import re
import time
from functools import cache
from threading import Lock
from uuid import NAMESPACE_OID, uuid5

SHORT_ID_LENGTH = 8

_TICKS = 4096
# Not from the top half of the range, so that there is always room after it.
_TIME_IN_AN_ID = re.compile("([0-7][0-9a-f]{7})-([0-9a-f]{4})-7([0-9a-f]{3})-")
_lock = Lock()
_last_tick = 0


def new_id() -> str:
    """Make a version 7 UUID. Ids that sort by time keep a large import's indexes compact."""
    return new_ids(1)[0]


def new_ids(count: int) -> list[str]:
    """Make ids in ascending order. Making many at once takes a quarter of the time."""
    global _last_tick
    with _lock:
        # 4096 ticks a millisecond, never repeated: Windows' clock is too coarse to order by.
        tick = max(_last_tick + 1, time.time_ns() * _TICKS // 1_000_000)
        _last_tick = tick + count - 1
    ids: list[str] = []
    while left := count - len(ids):
        millisecond, first = divmod(tick + len(ids), _TICKS)
        head = f"{millisecond >> 16:08x}-{millisecond & 0xFFFF:04x}-7"
        random = os.urandom(8 * left).hex()
        ids += [
            f"{head}{step}-8{random[at : at + 3]}-{random[at + 4 : at + 16]}"
            for step, at in zip(
                _steps()[first : first + left], range(0, 16 * left, 16), strict=False
            )
        ]
    return ids


def derived_id(owner_id: str, name: str) -> str:
    """An id that is the same on every laptop, so that check-in merges the copies into one row."""
    return str(uuid5(NAMESPACE_OID, f"{owner_id}/{name}"))


def sort_new_ids_after(id: str | None) -> None:
    """So that what is entered knowing of a record sorts after it, whatever either clock said."""
    global _last_tick
    if found := _TIME_IN_AN_ID.match(id or ""):
        with _lock:
            _last_tick = max(_last_tick, int("".join(found.groups()), 16))


def short_id(id: str) -> str:
    """Shorten a record's id to the form that people read and type.

    Args:
        id: The whole id.

    Returns:
        Its last eight characters, which are random.
    """
    return id[-SHORT_ID_LENGTH:]


@cache
def _steps() -> list[str]:
    return [f"{step:03x}" for step in range(_TICKS)]
