"""The `survey-mgr` command: its streams, its language and its exit codes."""

import atexit
import codecs
import gc
import io
import sys
import unicodedata
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress
from typing import Any

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.display.remedies import for_command

REFUSED = 1
_GLOBAL_OPTIONS = ("--db", "--lang", "--today")
_PLAIN = str.maketrans({"đ": "d", "Đ": "D", "“": '"', "”": '"', "—": "-", "–": "-", "…": "."})


def main(arguments: Sequence[str] | None = None) -> int:
    _prepare_streams()
    _spare_the_collector()
    options, rest = _split_global_options(sys.argv[1:] if arguments is None else arguments)
    try:
        code = _run(options, rest)
        output.flush()
        return code
    except api.SurveyMgrError as error:
        message = for_command(error)
    except OSError as error:
        message = _(
            "Reading or writing failed ({detail}). Check that the disk or network is connected "
            "and not full, then try again.",
            detail=": ".join(map(str, filter(None, (error.filename, error.strerror or error)))),
        )
    with suppress(OSError):
        output.flush()
    output.note(_("Error: {message}", message=message))
    return REFUSED


def _run(options: dict[str, str], rest: list[str]) -> int:
    if rest == ["--version"]:
        output.say(f"survey-mgr {api.__version__}")
        return 0
    # Before the commands are imported, since their help is translated then.
    api.set_language(api.preferences.choose_language(options.get("--lang")))
    return _run_command([f"{name}={value}" for name, value in options.items()] + rest)


def _run_command(arguments: list[str]) -> int:
    import typer

    from tui import typer_translation
    from tui.commands import narrowed_to

    command = typer.main.get_command(narrowed_to(arguments))
    try:
        if "--help" not in arguments:
            return _invoke(command, arguments)
        with redirect_stdout(io.StringIO()) as page:
            code = _invoke(command, arguments)
        output.say(typer_translation.translated(page.getvalue()), end="")
    except typer.TyperException as error:
        output.note(typer_translation.usage_error(error))
        return error.exit_code
    except api.InvalidInput as error:
        raise _with_option(error, command, arguments) from None
    return code


def _with_option(error: api.InvalidInput, command: Any, words: list[str]) -> api.InvalidInput:
    """Give the same error, naming the option that the value came from."""
    text = str(error)
    if not (isinstance(text, api.Advice) and text.label and text.field):
        return error
    for word in words:
        command = getattr(command, "commands", {}).get(word, command)
    spelt = "--" + text.field.replace("_", "-")
    named = (p.opts for p in command.params if p.name == text.field or spelt in p.opts)
    option = next((opt for opts in named for opt in opts if opt.startswith("--")), None)
    return api.InvalidInput(text.relabelled(f"{text.label} ({option})")) if option else error


def _invoke(command: Any, arguments: list[str]) -> int:
    try:
        return int(command.main(arguments, "survey-mgr", standalone_mode=False) or 0)
    except SystemExit as stop:
        # Typer takes any broken pipe for closed output, and exits without a word.
        if isinstance(stop.__context__, BrokenPipeError):
            raise stop.__context__ from None
        raise


def _split_global_options(arguments: Sequence[str]) -> tuple[dict[str, str], list[str]]:
    """Separate --db, --lang and --today from the other arguments, wherever they stand."""
    options, rest, queue = {}, [], list(arguments)
    while queue and queue[0] != "--":
        word = queue.pop(0)
        name, equals, value = word.partition("=")
        if name in _GLOBAL_OPTIONS and (equals or queue):
            options[name] = value if equals else queue.pop(0)
        else:
            rest.append(word)
    return options, rest + queue


def _spare_the_collector() -> None:
    """Collect garbage less often: scanning the libraries' objects takes a fifth of start-up."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _prepare_streams() -> None:
    codecs.register_error("unaccented", _unaccented)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="unaccented")


def _unaccented(error: UnicodeError) -> tuple[str, int]:
    """Drop the accents that a non-UTF-8 console lacks: Dong Hai reads better than ?ông H?i."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text = unicodedata.normalize("NFD", error.object[error.start : error.end].translate(_PLAIN))
    letters = "".join(letter for letter in text if not unicodedata.combining(letter))
    return letters.encode("ascii", "replace").decode("ascii"), error.end
