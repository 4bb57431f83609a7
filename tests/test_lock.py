"""The lock file agrees with pyproject.toml. Its first lines give the command that renews it."""

import re
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parent.parent
LOCK = (ROOT / "requirements-dev.lock").read_text(encoding="utf-8")
# Each package's version, and the indented lines below it: its hashes, and what needs it.
LOCKED = {
    name: (version, details)
    for name, version, details in re.findall(r"^([\w.-]+)==(\S+).*\n((?: .*\n)*)", LOCK, re.M)
}


def declared():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    project = settings["project"]
    lists = [
        settings["build-system"]["requires"],
        project["dependencies"],
        *project["optional-dependencies"].values(),
    ]
    requirements = [Requirement(line) for lines in lists for line in lines]
    return [each for each in requirements if each.name != project["name"]]


def test_the_lock_is_made_from_the_declared_packages_and_no_others():
    direct = {name for name, (_version, details) in LOCKED.items() if "pyproject.toml" in details}
    assert direct == {canonicalize_name(each.name) for each in declared()}


def test_each_locked_version_is_one_that_the_project_allows():
    for each in declared():
        version, _details = LOCKED[canonicalize_name(each.name)]
        assert version in each.specifier, each


def test_the_lock_has_hashes_and_no_address():
    assert [name for name, (_version, details) in LOCKED.items() if "--hash=" not in details] == []
    assert re.findall(r"://|^-.*|--\S*(?:index|find-links)", LOCK, re.M) == []
