"""What belongs to the person at this computer, not to a register: language, name and folders."""

import getpass
import json
import locale
import os
from contextlib import suppress
from pathlib import Path

from scheduling.common.i18n import LANGUAGES
from survey_mgr._shared.files import replacing
from survey_mgr.entry import read_language, read_text

__all__ = [
    "choose_language",
    "data_folder",
    "default_register",
    "save_language",
    "save_user",
    "user",
]


def data_folder() -> Path:
    if home := os.environ.get("SURVEY_MGR_HOME"):
        return Path(home)
    from platformdirs import user_data_path

    return user_data_path("survey-mgr", appauthor=False)


def default_register() -> str:
    return os.environ.get("SURVEY_MGR_DB") or str(data_folder() / "register.db")


def choose_language(asked: str | None = None) -> str:
    """The one asked for, else SURVEY_MGR_LANG, the saved one, the system's, and English."""
    for name in asked, os.environ.get("SURVEY_MGR_LANG"), _saved().get("language"), _system():
        if name and (code := name[:2].lower()) in LANGUAGES:
            return code
    return "en"


def user() -> str:
    """Who is acting: the saved name, else the system's user name."""
    if name := _saved().get("user"):
        return name
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "?"


def save_language(code: str | None) -> None:
    _save("language", read_language(code, "language"))


def save_user(name: str | None) -> None:
    _save("user", read_text(name, "user"))


def _system() -> str | None:
    for variable in "LC_ALL", "LC_MESSAGES", "LANG":
        if name := os.environ.get(variable):
            return name
    try:
        # Windows sets none of those, and answers such as "Vietnamese_Vietnam".
        return locale.getlocale()[0]
    except ValueError:
        return None


def _file() -> Path:
    return data_folder() / "preferences.json"


def _saved() -> dict[str, str]:
    # A damaged file holds two choices that are quick to make again, so it must not stop the work.
    with suppress(OSError, ValueError, AttributeError):
        saved = json.loads(_file().read_text(encoding="utf-8-sig"))
        return {key: value for key, value in saved.items() if isinstance(value, str)}
    return {}


def _save(key: str, value: str | None) -> None:
    with replacing(_file(), make_folder=True) as path:
        path.write_text(json.dumps(_saved() | {key: value}, ensure_ascii=False), encoding="utf-8")
