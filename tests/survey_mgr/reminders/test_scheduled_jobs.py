import asyncio
import threading
from datetime import datetime, timedelta

from survey_mgr.serving import scheduled_jobs


async def test_sweeps_go_on_when_a_fast_clock_is_put_right(file_register, monkeypatch):
    errors = [timedelta(days=365)]

    class FastOnce(datetime):
        @classmethod
        def now(cls, zone):
            return datetime.now(zone) + (errors.pop() if errors else timedelta())

    monkeypatch.setattr(scheduled_jobs, "datetime", FastOnce)
    monkeypatch.setattr(scheduled_jobs, "_CLOCK_CHECK_SECONDS", 0.01)
    jobs, ticked = scheduled_jobs.ScheduledJobs(file_register, 30), threading.Event()
    jobs.tick = ticked.set
    async with jobs.running(None):
        assert await asyncio.to_thread(ticked.wait, 60)
