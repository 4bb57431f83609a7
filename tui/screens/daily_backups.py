"""The daily backups that the app takes behind its screens, for as long as it is open."""

from collections.abc import Callable
from threading import Event, Thread

import survey_mgr as api

# The first screen comes first.
_START_SECONDS = 1.0
# How soon a new day, or a disk that was plugged in, is noticed.
_EVERY_SECONDS = 600.0


class DailyBackups(Thread):
    """A daemon, so that quitting never waits. The next run clears a draft that is left."""

    def __init__(self, register: api.Register, warn: Callable[[str], object]) -> None:
        super().__init__(daemon=True)
        self._register, self._warn = register, warn
        self._stopping = Event()
        self._said: set[str] = set()

    def run(self) -> None:
        pause = _START_SECONDS
        while not self._stopping.wait(pause):
            self.take()
            pause = _EVERY_SECONDS

    def stop(self) -> None:
        self._stopping.set()

    def take(self) -> None:
        """Take what is still to be taken today. A fault that lasts is shown when it starts."""
        faults = set()
        for back_up in api.backups.daily_backup, api.backups.second_backup:
            try:
                if not self._stopping.is_set() and not self._register.is_field_file():
                    back_up(self._register)
            except Exception as error:
                # Whatever it is: a thread's traceback would be drawn over the screen.
                faults.add(fault := str(error))
                if fault not in self._said and not self._stopping.is_set():
                    self._said.add(fault)
                    self._warn(fault)
        self._said = faults
