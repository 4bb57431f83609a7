import os
import sys

import pytest

import survey_mgr as api
from survey_mgr import reports

posix = pytest.mark.skipif(os.name != "posix", reason="the stand-in programs are shell scripts")


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    path = tmp_path / "-n 9; Hòn Rớ.pdf"
    path.write_bytes(b"%PDF")
    return path


def install(folder, name, script):
    (folder / name).write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
    (folder / name).chmod(0o755)


@posix
@pytest.mark.parametrize(
    ("system", "action", "program"),
    [("linux", "open", "xdg-open"), ("darwin", "open", "open"), ("linux", "print", "lp")],
)
def test_the_system_is_given_the_file_as_one_argument(file, monkeypatch, system, action, program):
    install(file.parent, program, 'printf "%s|" "$@" > "$0.given"')
    monkeypatch.setattr(sys, "platform", system)
    monkeypatch.chdir(file.parent)
    getattr(reports, f"{action}_file")(file.name)
    assert (file.parent / f"{program}.given").read_text(encoding="utf-8") == f"{file}|"


def test_windows_is_asked_through_its_shell(file, monkeypatch):
    asked = []
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(os, "startfile", lambda *given: asked.append(given), raising=False)
    reports.open_file(file)
    reports.print_file(file)
    assert asked == [(file,), (file, "print")]


@posix
def test_a_missing_or_unwilling_printer_gets_a_clear_error(file):
    with pytest.raises(api.FileError, match="lp is not installed"):
        reports.print_file(file)
    install(file.parent, "lp", "echo No default destination >&2; exit 1")
    with pytest.raises(api.FileError, match="No default destination"):
        reports.print_file(file)


def test_a_workbook_is_never_sent_raw_to_the_printer(file):
    with pytest.raises(api.FileError, match="Only a PDF"):
        reports.print_file(file.rename(file.with_suffix(".xlsx")))


def test_a_suggested_name_is_plain_and_not_yet_taken():
    first = reports.suggest_file("Tình trạng ../ĐNa:1/TS", ".pdf")
    assert first.name == "tinh-trang-dna-1-ts.pdf"
    first.touch()
    assert (
        reports.suggest_file("Tình trạng ../ĐNa:1/TS", ".pdf").name == "tinh-trang-dna-1-ts-2.pdf"
    )
