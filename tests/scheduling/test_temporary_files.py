import os
import subprocess
import sys
import tempfile

import pytest

import survey_mgr as api
from scheduling.common.temporary_files import clear_abandoned, draft_of

AT_WORK = """
import sys
from pathlib import Path
from scheduling.common.temporary_files import draft_of, temporary_folder
with temporary_folder() as folder, draft_of(Path(sys.argv[1])) as draft:
    (folder / "copy.db").touch()
    Path(f"{draft}-journal").touch()
    print(flush=True)
    sys.stdin.read()
"""


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    folder = tmp_path / "temp"
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def test_a_later_run_clears_what_a_killed_one_left_and_nothing_else(tmp_path, temporary):
    for name in ".film.part", ".survey-mgr-notes.lock", ".survey-mgr-notes.part":
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (0, 0))
    before = set(tmp_path.rglob("*"))
    command = [sys.executable, "-c", AT_WORK, str(tmp_path / "b.db")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        in_use = set(tmp_path.rglob("*"))
        api.open_register(tmp_path / "register.db", create=True).close()
        assert set(tmp_path.rglob("*")) == in_use and len(in_use - before) == 6
        process.kill()
        process.wait()
    api.open_register(tmp_path / "register.db", create=True).close()
    assert set(tmp_path.rglob("*")) == before


def test_one_draft_does_not_clear_another_of_the_same_process(tmp_path):
    with draft_of(tmp_path / "a"), draft_of(tmp_path / "b"):
        pass
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a", "b"]


def test_another_computers_draft_is_left_for_a_day(tmp_path):
    lock = tmp_path / ".survey-mgr-00000000-0123456789ab.lock"
    lock.touch()
    lock.with_suffix(".part").touch()
    clear_abandoned(tmp_path)
    assert len(list(tmp_path.iterdir())) == 2
    os.utime(lock, (0, 0))
    with draft_of(tmp_path / "a"):
        pass
    assert list(tmp_path.iterdir()) == [tmp_path / "a"]
