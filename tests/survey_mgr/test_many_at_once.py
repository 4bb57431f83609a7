"""Real processes on one register: ten at once, and one that is killed."""

import random
import subprocess
import sys
import time
from collections import Counter

import pytest

import survey_mgr as api
from tests.db.support import before_restores, contents, posix_only
from tests.helpers.mail_server import listed, mail_server
from tests.support import PROGRAM

pytestmark = posix_only

INSPECTORS, SURVEYS_EACH, OWNERS = 8, 5, 8
SHARED = ("KH-101-TS", "KH-102-TS")
LISTED_VESSELS = 1000

# Forked from one parent, which loads the program once for all ten.
TEN_AT_ONCE = f"""
import multiprocessing, sys
from datetime import timedelta
from survey_mgr import open_register, reminders, surveys

def inspect(register, who):
    for n in range({SURVEYS_EACH}):
        day = register.today() - timedelta(who * {SURVEYS_EACH} + n)
        note = f"{{who}}/{{n}}"
        surveys.record_survey(register, {SHARED}[n % 2], "docking", on=day, remarks=note)

def sweep(register, who):
    for _round in range(2):
        assert not reminders.sweep(register).problems

def work(job, who):
    with open_register(sys.argv[1]) as register:
        all_ready.wait(120)
        job(register, who)

forking, jobs = multiprocessing.get_context("fork"), [inspect] * {INSPECTORS} + [sweep] * 2
all_ready = forking.Barrier(len(jobs))
processes = [forking.Process(target=work, args=(job, who)) for who, job in enumerate(jobs)]
for process in processes:
    process.start()
for process in processes:
    process.join()
sys.exit(any(process.exitcode for process in processes))
"""


@pytest.fixture
def office(location):
    """By the real clock, as the other processes are."""
    with api.open_register(location, create=True) as register:
        yield register


def test_eight_record_surveys_while_two_sweep_and_nothing_is_lost_or_doubled(
    office, location, monkeypatch
):
    for number in SHARED:
        api.fleet.add_vessel(office, number)
    for n in range(OWNERS):
        listed(office, n + 1, days_left=5, who=f"owner{n}")
    with mail_server(monkeypatch) as mailbox:
        subprocess.run([sys.executable, "-c", TEN_AT_ONCE, location], check=True)

    surveys = [s for number in SHARED for s in api.fleet.vessel_status(office, number).surveys]
    assert sorted(survey.remarks for survey in surveys) == [
        f"{who}/{n}" for who in range(INSPECTORS) for n in range(SURVEYS_EACH)
    ]
    operations = Counter(
        operation for *_, operation, _subject, _edits in contents(office)["journal"]
    )
    assert operations["survey.record"] == len(surveys)
    told = Counter(address for mail in mailbox.mails for address in mail.recipients)
    assert told == {f"owner{n}@example.com": 1 for n in range(OWNERS)}
    assert len(api.reminders.list_sent(office)) == OWNERS
    assert api.integrity.check(office).sound


def is_being_written(register):
    if register.path:
        return register.path.with_name(f"{register.path.name}-journal").exists()
    with register.database.location.engine.connect() as connection:
        return connection.exec_driver_sql(
            "SELECT count(*) FROM pg_locks "
            "WHERE relation = 'vessel'::regclass AND mode = 'RowExclusiveLock'"
        ).scalar()


def wait_until(condition, process):
    while process.poll() is None and not condition():
        time.sleep(0.001)


def sizes(register):
    # A writer's turn comes only once the killed one's transaction has ended, one way or the other.
    with register.database.writing(dry_run=True):
        return {table: len(rows) for table, rows in before_restores(contents(register)).items()}


def test_a_killed_import_is_all_there_or_not_there_at_all(office, location, tmp_path):
    file, chance = tmp_path / "list.csv", random.Random(7111)
    lines = (f"KH-{n}-TS,Chủ {n},2025-03-01,2025-06-10\n" for n in range(2, LISTED_VESSELS + 2))
    file.write_text("registration,owner,last_annual,last_docking\n" + "".join(lines), "utf-8")
    api.fleet.add_vessel(office, "KH-1-TS")
    before, backup = sizes(office), api.backups.back_up(office, tmp_path / "before.db").file

    def importing(kill_when):
        """Gives the rows that it left, and the seconds that it wrote for."""
        command = [*PROGRAM, "--db", location, "import", "vessels", str(file)]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
            wait_until(lambda: is_being_written(office), process)
            began = time.monotonic()
            wait_until(lambda: kill_when(time.monotonic() - began), process)
            process.kill()
        seconds, left = time.monotonic() - began, sizes(office)
        assert api.integrity.check(office).sound
        api.backups.restore(office, backup)
        return left, seconds

    whole, span = importing(lambda _seconds: not is_being_written(office))
    assert (whole["vessel"], whole["survey"]) == (LISTED_VESSELS + 1, LISTED_VESSELS * 2)
    moments = [0, *(chance.uniform(0, span) for _kill in range(2))]
    outcomes = [importing(lambda seconds, at=at: seconds >= at)[0] for at in moments]
    if office.path:
        # In the middle of the commit, when the file has begun to grow.
        size = office.path.stat().st_size
        outcomes.append(importing(lambda _seconds: office.path.stat().st_size > size)[0])
    assert before in outcomes
    assert all(outcome in (before, whole) for outcome in outcomes)
