"""Every public function's docstring explains its arguments and its result."""

import inspect
import re

import pytest

import survey_mgr as api
from tests.helpers.surface import public_names

FUNCTIONS = {name: thing for name, thing in public_names() if inspect.isfunction(thing)} | {
    f"Register.{name}": getattr(api.Register, name) for name in ("close", "is_field_file", "today")
}


def section(function, title):
    """The indented lines under a heading such as `Args:`."""
    found = re.search(rf"^{title}:\n((?: {{4}}.*\n?)+)", inspect.getdoc(function) or "", re.M)
    return found[1] if found else ""


def faults(function):
    signature = inspect.signature(function)
    arguments = [name for name in signature.parameters if name != "self"]
    explained = re.findall(r"^ {4}\*{0,2}(\w+): +\S", section(function, "Args"), re.M)
    if not inspect.getdoc(function):
        yield "no docstring"
    if sorted(explained) != sorted(arguments):
        yield f"Args: explains {explained}, but it takes {arguments}"
    if signature.return_annotation not in (None, "None") and not section(function, "Returns"):
        yield "no Returns:"


def test_every_public_function_explains_its_arguments_and_its_result():
    found = [f"{name}: {fault}" for name, each in FUNCTIONS.items() for fault in faults(each)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("docstring", "count"),
    [
        ("Add.\n\nArgs:\n    a: A,\n        b: B.\n    **more: Rest.\n\nReturns:\n    It.", 0),
        ("Add.\n\nArgs:\n    a: One.\n\nReturns:\n    more: It.", 1),
        ("Add.\n\nArgs:\n    a: One.\n    b: Gone.\n    **more: Rest.\n\nReturns:\n    It.", 1),
        ("Add.\n\nArgs:\n    a: One.\n    **more: Rest.", 1),
        (None, 3),
    ],
    ids=["whole", "argument left out", "argument too many", "no result", "no docstring"],
)
def test_a_gap_in_a_docstring_is_found(docstring, count):
    def add(a, **more) -> int: ...

    add.__doc__ = docstring
    assert len(list(faults(add))) == count
