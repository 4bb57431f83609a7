"""What tests share: a clock, the command, and ways to drive and read the app."""

import asyncio
import json
import sys
from contextlib import asynccontextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from pathlib import Path

from tui.main import main

TODAY = date(2026, 12, 20)
CASES = Path(__file__).parent / "cases"
# The real process, for tests of kills, pipes and terminals.
PROGRAM = [sys.executable, "-m", "tui"]


def day(text):
    return date.fromisoformat(text)


class Clock:
    """10:00 in Vietnam on `today`."""

    def __init__(self, today=TODAY):
        self.today = today

    def __call__(self):
        return datetime.combine(self.today, time(3), UTC)

    def advance(self, days=1):
        self.today += timedelta(days=days)


@dataclass
class Outcome:
    code: int
    out: str
    err: str


class Command:
    def __init__(self, capsys):
        self._capsys = capsys

    def __call__(self, *arguments, code=0):
        self._capsys.readouterr()
        exit_code = main([str(argument) for argument in arguments])
        outcome = Outcome(exit_code, *self._capsys.readouterr())
        assert outcome.code == code, outcome
        return outcome

    def json(self, *arguments):
        return json.loads(self(*arguments, "--format", "json").out)


class Driver:
    """The real app under Textual's pilot. Each step waits for the work that it started."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app
        self.keys = 0

    async def press(self, *keys):
        for key in keys:
            self.keys += 1
            await self.pilot.press(key)
            await self.settle()

    async def type(self, text):
        from textual import events

        for letter in text:
            self.keys += 1
            self.app.post_message(events.Key("space" if letter == " " else letter, letter))
        await self.settle()

    async def fill(self, **values):
        """Put values in the open form, by the names of its entries."""
        for name, value in values.items():
            [widget] = [w for w in self.app.screen.query("*") if w.name == name]
            setattr(widget, "value" if hasattr(widget, "value") else "text", value)
        await self.settle()

    async def choose(self, label):
        """Pick the open menu's option that has these words."""
        menu = self.app.screen.query_one("OptionList")
        menu.highlighted = next(n for n, o in enumerate(menu.options) if label in str(o.prompt))
        await self.press("enter")

    async def settle(self):
        quiet = 0
        while quiet < 2:
            await self.pilot.pause(0)
            busy = any(not worker.is_finished for worker in self.app.workers)
            quiet = 0 if busy else quiet + 1
            await asyncio.sleep(0.005)

    @property
    def text(self):
        """What is on the screen."""
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    @property
    def notices(self):
        return [notice.message for notice in self.app._notifications]


@asynccontextmanager
async def running(register, size=(80, 24), backs_up=False):
    from tui.app import SurveyApp

    async with SurveyApp(register, backs_up=backs_up).run_test(size=size) as pilot:
        driver = Driver(pilot)
        await driver.settle()
        yield driver
