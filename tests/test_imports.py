"""Modules load on first use, in any thread."""

import subprocess
import sys

import pytest

from tests.helpers.catalogues import ROOT

EIGHT_THREADS = """
import importlib, random, sys, threading
from concurrent.futures import ThreadPoolExecutor
import survey_mgr

sys.setswitchinterval(1e-5)
start = threading.Barrier(8)

def touch(number):
    names = list(survey_mgr.__all__)
    random.Random(f"{sys.argv[1]} {number}").shuffle(names)
    start.wait()
    for name in names:
        if number % 2 and f"survey_mgr.{name}" in sys.modules:
            found = importlib.import_module(f"survey_mgr.{name}")
        else:
            found = getattr(survey_mgr, name)
        for inner in getattr(found, "__all__", ()):
            getattr(found, inner)

with ThreadPoolExecutor(8) as pool:
    list(pool.map(touch, range(8)))
"""


def python(code, *arguments):
    command = [sys.executable, "-c", code, *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", timeout=200)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("seed", "123")
def test_eight_threads_can_be_the_first_to_touch_every_public_name(seed):
    python(EIGHT_THREADS, seed)


def test_any_module_can_be_the_first_to_load():
    code = """
import importlib, pkgutil, sys, survey_mgr
names = [found.name for found in pkgutil.walk_packages(survey_mgr.__path__, "survey_mgr.")]
for name in [name for name in names if name.count(".") == 1]:
    for loaded in [each for each in sys.modules if each.startswith("survey_mgr")]:
        del sys.modules[loaded]
    print(len(dir(importlib.import_module(name))))
"""
    assert len(python(code).split()) > 25


def test_naming_a_module_does_not_load_the_database_layer():
    code = "import sys; from survey_mgr import fleet; print('sqlalchemy' in sys.modules)"
    assert python(code).strip() == "False"


def test_what_is_assigned_before_a_module_loads_stays():
    code = "from survey_mgr import entry; entry.read_date = 7; print(entry.Day, entry.read_date)"
    assert python(code).split()[-1] == "7"


def test_a_module_that_failed_to_load_is_tried_again():
    code = """
import sys, survey_mgr
sys.modules["sqlalchemy"] = None
try:
    survey_mgr.fleet.add_vessel
except ImportError:
    del sys.modules["sqlalchemy"]
    print(survey_mgr.fleet.add_vessel.__name__)
"""
    assert python(code).strip() == "add_vessel"
