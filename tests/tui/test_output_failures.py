"""A closed pipe is no error. The same codes from anywhere else are."""

import errno
import io
import os
from contextlib import redirect_stdout

import pytest

import survey_mgr as api
from tests.db.support import filled, tamper
from tui.main import main


class Failing(io.FileIO):
    """Fails until its descriptor is pointed elsewhere."""

    def __init__(self, file, code):
        super().__init__(file, "w")
        self.code, self.first = code, os.fstat(self.fileno())

    def write(self, data):
        if os.path.samestat(self.first, os.fstat(self.fileno())):
            raise OSError(self.code, os.strerror(self.code))
        return super().write(data)


def run_into(file, code, *arguments):
    with (
        io.TextIOWrapper(Failing(file, code), "utf-8", write_through=True) as stream,
        redirect_stdout(stream),
    ):
        return main(arguments)


def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    return writer


@pytest.mark.parametrize("code", [errno.EINVAL, errno.EPIPE])
def test_a_failed_backup_is_not_taken_for_a_closed_pipe(cli, file_register, monkeypatch, code):
    def fail(*_arguments, **_options):
        raise OSError(code, os.strerror(code), "Z:/b.db")

    filled(file_register)
    monkeypatch.setattr(api.backups, "back_up", fail)
    assert f"Z:/b.db: {os.strerror(code)}" in cli("backup", "b.db", code=1).err


@pytest.mark.parametrize("code", [errno.EINVAL, errno.EPIPE])
def test_a_closed_pipe_is_quiet_and_leaves_the_exit_code_true(cli, file_register, capsys, code):
    filled(file_register)
    for arguments in ["--version"], ["--help"], ["check"], ["check", "--format", "json"]:
        assert run_into(closed_pipe(), code, *arguments) == 0
    assert capsys.readouterr().err == ""
    tamper(file_register, "DELETE FROM owner")
    assert run_into(closed_pipe(), code, "check") == 1


def test_output_that_a_disk_refuses_is_an_error(cli, tmp_path, capsys):
    assert run_into(tmp_path / "out.json", errno.EINVAL, "backups", "--format", "json") == 1
    assert "Reading or writing failed" in capsys.readouterr().err
