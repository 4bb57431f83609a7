"""The manual is true: its examples run, its links lead somewhere, and it leaves nothing out."""

import inspect
import re
import shlex
from datetime import datetime
from pathlib import Path

import pytest

import survey_mgr as api
from tests.helpers.surface import commands, public_names
from tests.support import Clock

ROOT = Path(__file__).parent.parent
PATHS = {path.name: path for path in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])}
PAGES = {name: path.read_text(encoding="utf-8") for name, path in PATHS.items()}


def blocks(page, language):
    """(the rest of the opening line, the text) of each fenced block."""
    return re.findall(rf"^```{language}\b ?(.*?)\n(.*?)^```", PAGES[page], re.M | re.S)


def pages_with(language):
    return [page for page in PAGES if blocks(page, language)]


class ManualsDay(datetime):
    @classmethod
    def now(cls, tz=None):
        return Clock()()


@pytest.fixture
def demo(cli, tmp_path, monkeypatch):
    """The demo as office.db in an empty folder, on the day that the examples' dates are near."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SURVEY_MGR_DB", "office.db")
    monkeypatch.setattr("survey_mgr.register.datetime", ManualsDay)
    cli("--db", "office.db", "demo", "--no-ui")
    return cli


@pytest.mark.parametrize("page", pages_with("console"))
def test_the_command_examples_run(demo, page):
    for name, text in blocks(page, "toml"):
        Path(name or "example.toml").write_text(text, encoding="utf-8")
    lines = [line for _rest, text in blocks(page, "console") for line in text.splitlines()]
    examples = [shlex.split(line, comments=True) for line in lines if line.startswith("$ ")]
    assert examples
    for _prompt, program, *arguments in examples:
        assert program == "survey-mgr"
        demo(*arguments)


@pytest.mark.parametrize("page", pages_with("python"))
def test_the_python_examples_run(demo, page):
    names = {}
    for _rest, text in blocks(page, "python"):
        exec(compile(text, page, "exec"), names)
    assert "survey_mgr" in names


@pytest.mark.parametrize("page", pages_with("sh"))
def test_examples_that_cannot_run_here_use_real_commands_and_flags(page):
    known = commands()
    everywhere = {"--db", "--lang", "--install-completion"}
    for _rest, text in blocks(page, "sh"):
        for line in re.findall(r"^(?:\w+=\S+ )*survey-mgr (.*)", text, re.M):
            words = shlex.split(re.sub(r"--(db|lang) \S+", "", line), comments=True)
            named = [known[name] for name in known if words[: len(name.split())] == name.split()]
            assert named or not words or words[0] in everywhere, line
            flags = {opt for c in named for p in c.params for opt in (*p.opts, *p.secondary_opts)}
            assert {word for word in words if word.startswith("--")} <= flags | everywhere, line


def test_every_command_is_in_the_manual_and_no_other():
    listed = re.findall(
        r"^\| `([a-z][a-z ]*[a-z])\b[^|`]*(?:\\\|[^|`]*)*` \|", PAGES["commands.md"], re.M
    )
    assert sorted(listed) == sorted(commands())


def test_every_public_function_is_in_the_manual():
    rows = dict(re.findall(r"^\| `(\w+)` \| (.*)", PAGES["api.md"], re.M))
    functions = [
        name.rpartition(".") for name, thing in public_names() if inspect.isfunction(thing)
    ]
    assert len(functions) > 100
    assert [
        (module, name)
        for module, _dot, name in functions
        if f"`{name}`" not in rows[module or api.__name__]
    ] == []


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_a_file_and_a_heading(page):
    folder = PATHS[page].parent
    for file, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[page]):
        assert (folder / file).exists(), file
        if heading:
            titles = re.findall(r"^#+ (.*)", PAGES[Path(file).name or page], re.M)
            assert heading in [re.sub(r"[^\w -]", "", t).lower().replace(" ", "-") for t in titles]


def test_the_readme_lists_every_page_and_ci_runs_its_test_command():
    assert [page for page in PAGES if f"{page})" not in PAGES["README.md"]] == ["README.md"]
    [command] = [text.strip() for _rest, text in blocks("README.md", "sh") if "pytest" in text]
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
