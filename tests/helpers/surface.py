"""All that programs can be written against, a name to a line.

`python -m tests.helpers.surface` prints it.
"""

import dataclasses
import inspect
from enum import Enum

import typer

import survey_mgr as api
from tui.commands import root


def commands(command=None, words=()):
    """Each command that can be run, by its words."""
    command = command or typer.main.get_command(root)
    if not hasattr(command, "commands"):
        return {" ".join(words): command}
    return {
        name: leaf
        for word, child in command.commands.items()
        for name, leaf in commands(child, (*words, word)).items()
    }


def public_names():
    for name in api.__all__:
        found = getattr(api, name)
        if inspect.ismodule(found):
            yield from ((f"{name}.{inner}", getattr(found, inner)) for inner in found.__all__)
        else:
            yield name, found


def parts(thing):
    """A function's arguments in their order, a record's fields, or a term's codes."""
    if inspect.isfunction(thing):
        return [
            f"{p.name}=" if p.kind is p.KEYWORD_ONLY else f"{place}:{p.name}"
            for place, p in enumerate(inspect.signature(thing).parameters.values())
            if p.kind is not p.VAR_KEYWORD
        ]
    if inspect.isclass(thing) and issubclass(thing, Enum):
        return [str(member.value) for member in thing]
    if dataclasses.is_dataclass(thing):
        return [field.name for field in dataclasses.fields(thing)]
    return list(getattr(thing, "_fields", ()))


def surface():
    flags = {
        f"survey-mgr {name}": [
            opt for p in command.params for opt in (*p.opts, *p.secondary_opts) if opt[0] == "-"
        ]
        for name, command in commands().items()
    }
    return {name: parts(thing) for name, thing in public_names()} | flags


if __name__ == "__main__":
    for name, its_parts in surface().items():
        print(f"{name} | {' '.join(its_parts)}".rstrip())
