"""Record ids."""

import os
import time
from threading import Lock

SHORT_ID_LENGTH = 8

_lock = Lock()
_last_tick = 0


def new_id() -> str:
    """A version 7 UUID. Ids that sort by time keep a large import's indexes compact."""
    global _last_tick
    with _lock:
        # 4096 ticks a millisecond, never repeated: Windows' clock is too coarse to order by.
        tick = _last_tick = max(_last_tick + 1, time.time_ns() * 4096 // 1_000_000)
    head, tail = f"{tick:015x}", os.urandom(8).hex()
    return f"{head[:8]}-{head[8:12]}-7{head[12:]}-8{tail[:3]}-{tail[3:15]}"


def short_id(id: str) -> str:
    """The random end of an id: what people read and type."""
    return id[-SHORT_ID_LENGTH:]
