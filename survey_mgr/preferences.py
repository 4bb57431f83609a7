"""The preferences of this computer's user, kept outside any register: language, name, folders."""

import getpass
import json
import locale
import os
from contextlib import suppress
from pathlib import Path

from scheduling.common.errors import FileError
from scheduling.common.i18n import LANGUAGES, _
from survey_mgr._shared.files import StrPath, full_path, replacing
from survey_mgr.entry import read_language, read_text

__all__ = [
    "choose_language",
    "data_folder",
    "default_register",
    "save_language",
    "save_second_folder",
    "save_user",
    "second_folder",
    "user",
]

# Made in the second folder when that is chosen. The backups go inside.
SECOND_FOLDER_NAME = "survey-mgr-backups"


def data_folder() -> Path:
    """Give the folder of this user's preferences, default register and demo.

    Returns:
        SURVEY_MGR_HOME if it is set, or else the system's data folder for survey-mgr.
    """
    if home := os.environ.get("SURVEY_MGR_HOME"):
        return Path(home)
    from platformdirs import user_data_path

    return user_data_path("survey-mgr", appauthor=False)


def default_register() -> str:
    """Give the register that is opened when none is named.

    Returns:
        The file or address in SURVEY_MGR_DB if it is set, or else register.db in `data_folder`.
    """
    return os.environ.get("SURVEY_MGR_DB") or str(data_folder() / "register.db")


def choose_language(asked: str | None = None) -> str:
    """Decide which language to use. It is not applied: pass it to `set_language`.

    Args:
        asked: A language code or a locale's name, which comes before any other choice.

    Returns:
        vi or en: the first that is named by `asked`, SURVEY_MGR_LANG, the saved preference or the
        system. English if none names either.
    """
    for name in asked, os.environ.get("SURVEY_MGR_LANG"), _saved().get("language"), _system():
        if name and (code := name[:2].lower()) in LANGUAGES:
            return code
    return "en"


def user() -> str:
    """Give the name under which this user's changes are recorded.

    Returns:
        The saved name, or else the system's user name, or else a question mark.
    """
    if name := _saved().get("user"):
        return name
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "?"


def save_language(code: str | None) -> None:
    """Save the language that this user prefers, for later runs.

    Args:
        code: vi or en. None forgets the preference.

    Raises:
        InvalidInput: There is no such language.
        FileError: The preferences file cannot be written.
    """
    _save("language", read_language(code, "language"))


def save_user(name: str | None) -> None:
    """Save the name under which this user's changes are recorded.

    Args:
        name: The name. None or a blank goes back to the system's user name.

    Raises:
        InvalidInput: The name is too long.
        FileError: The preferences file cannot be written.
    """
    _save("user", read_text(name, "user"))


def second_folder() -> Path | None:
    """Give the folder in which this computer keeps a second copy of each daily backup.

    Returns:
        The folder, or None if none is chosen. Its disk may not be connected.
    """
    return Path(saved) if (saved := _saved().get("second_folder")) else None


def save_second_folder(folder: StrPath | None) -> None:
    """Choose the second folder for daily backups, and make survey-mgr-backups in it.

    Args:
        folder: A folder that exists, best on another disk. None or a blank forgets the choice.

    Raises:
        FileError: There is no such folder, or it or the preferences file cannot be written.
    """
    if not (named := os.fspath(folder or "").strip()):
        _save("second_folder", None)
        return
    path = full_path(named)
    if not os.path.isdir(path):  # noqa: PTH112 (this one never raises)
        raise FileError(
            _("There is no folder {folder}. Connect its disk, or choose another.", folder=path)
        )
    try:
        (path / SECOND_FOLDER_NAME).mkdir(exist_ok=True)
    except OSError as error:
        raise FileError(
            _(
                "{folder} cannot be written ({detail}). Choose another folder.",
                folder=path,
                detail=error.strerror or error,
            )
        ) from error
    _save("second_folder", str(path))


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
    # A damaged file holds a few choices that are quick to make again, so it must not stop the work.
    with suppress(OSError, ValueError, AttributeError):
        saved = json.loads(_file().read_text(encoding="utf-8-sig"))
        return {key: value for key, value in saved.items() if isinstance(value, str)}
    return {}


def _save(key: str, value: str | None) -> None:
    with replacing(_file(), make_folder=True) as path:
        path.write_text(json.dumps(_saved() | {key: value}), encoding="utf-8")
