"""The jobs that the server runs at its start and then at intervals. Each is safe to repeat."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from datetime import UTC, datetime, timedelta
from threading import Event

from apscheduler.job import Job
from apscheduler.schedulers.background import BackgroundScheduler

from scheduling.common.errors import FileError, SurveyMgrError
from survey_mgr import backups
from survey_mgr.feeds import ensure_links
from survey_mgr.register import Register
from survey_mgr.reminders import sweep

log = logging.getLogger("survey_mgr.serving")

_CLOCK_CHECK_SECONDS = 60


class _Stopped(Exception):
    """The server is stopping, so the sweep ends between two mails."""


class ScheduledJobs:
    """Takes the daily backup, makes missing links and sends reminders, in a background thread."""

    def __init__(self, register: Register, minutes: float) -> None:
        self._register, self._minutes = register, minutes
        self._stopping = Event()
        self._said: set[str] = set()
        self._said_of_second_folder = ""

    @asynccontextmanager
    async def running(self, _app: object) -> AsyncIterator[None]:
        # An interval has no time of day, so any zone will do. The sweep finds the day itself.
        scheduler = BackgroundScheduler(timezone=UTC)
        job = scheduler.add_job(
            self.tick,
            "interval",
            minutes=self._minutes,
            next_run_time=datetime.now(UTC),
            # A computer that slept through its ticks runs one as it wakes.
            misfire_grace_time=None,
            coalesce=True,
        )
        scheduler.start()
        watching = asyncio.create_task(self._watch_clock(job))
        try:
            yield
        finally:
            watching.cancel()
            self._stopping.set()
            await asyncio.to_thread(scheduler.shutdown)

    async def _watch_clock(self, job: Job) -> None:
        """Once a fast clock is put right, the scheduler would wait until that time came again."""
        while True:
            await asyncio.sleep(_CLOCK_CHECK_SECONDS)
            now = datetime.now(UTC)
            if job.next_run_time > now + timedelta(minutes=self._minutes):
                job.modify(next_run_time=now)

    def tick(self) -> None:
        """Run each job once. A failure stops neither the other jobs nor the next tick."""
        jobs: tuple[Callable[[Register], object], ...] = (
            backups.daily_backup,
            ensure_links,
            self._sweep,
            self._second_backup,
        )
        for job in jobs:
            try:
                with suppress(_Stopped):
                    job(self._register)
            except SurveyMgrError as error:
                log.error("%s", error)
            except Exception:
                log.exception("%s", getattr(job, "__name__", job))

    def _second_backup(self, register: Register) -> None:
        fault = ""
        try:
            backups.second_backup(register)
        except FileError as error:
            if (fault := str(error)) != self._said_of_second_folder:
                log.warning("%s", fault)
        self._said_of_second_folder = fault

    def _sweep(self, register: Register) -> None:
        done = sweep(register, progress=self._check_running)
        if done.sent:
            log.info("%s", done.summary)
        # A fault that lasts is logged when it starts, not at every tick.
        faults = (*done.problems, *done.warnings)
        for fault in faults:
            if fault not in self._said:
                log.warning("%s", fault)
        self._said = set(faults)

    def _check_running(self, _done: int, _total: int) -> None:
        if self._stopping.is_set():
            raise _Stopped
