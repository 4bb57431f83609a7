"""Modules load on first use, in any thread, so two threads must never wait on each other."""

import re

from tests.catalogues import ROOT


def test_a_use_case_reaches_another_through_its_package():
    """Python locks a submodule and then its package; the package's import does the reverse."""
    packages = [
        "forms/checklists",
        *(f"survey_mgr/{f.parent.name}" for f in ROOT.glob("survey_mgr/*/__init__.py")),
    ]
    assert len(packages) > 10
    reaching_in = [
        (file.name, package)
        for top in ("survey_mgr", "forms", "tui")
        for file in (ROOT / top).rglob("*.py")
        for package in packages
        if not file.is_relative_to(ROOT / package)
        and re.search(
            rf"(from|import) {package.replace('/', '[.]')}[.]", file.read_text(encoding="utf-8")
        )
    ]
    assert reaching_in == []
