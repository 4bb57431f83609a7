"""Files on this computer: where to put one, and how to open or print it."""

import os
import re
import subprocess
import sys
from contextlib import suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryFile

from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from scheduling.common.text import fold, one_line
from survey_mgr import preferences
from survey_mgr._shared.files import StrPath, full_path

# A viewer may run until it is closed, so only an early failure is waited for.
_OPEN_SECONDS = 2
_PRINT_SECONDS = 30


def suggest_file(words: str, suffix: str) -> Path:
    """Suggest a file in the person's documents, making its folder if need be.

    Args:
        words: What the name is made from.
        suffix: Its ending, with the dot.

    Returns:
        An unused path, with a name that every system accepts.
    """
    from platformdirs import user_documents_path

    folder = user_documents_path() / "survey-mgr"
    if os.environ.get("SURVEY_MGR_HOME") or not folder.parent.is_dir():
        folder = preferences.data_folder() / "reports"
    # If it cannot be made, the error comes when the file is written and can be changed.
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    stem = "-".join(re.findall("[a-z0-9]+", fold(words)))[:100] or "report"
    names = (f"{stem}{suffix}" if n == 1 else f"{stem}-{n}{suffix}" for n in count(1))
    return next(folder / name for name in names if not os.path.lexists(folder / name))


def open_file(file: StrPath) -> None:
    """Open a file in the program that the system has for its kind.

    Args:
        file: The file to open.

    Raises:
        FileError: There is no such file, or nothing opens it.
    """
    path = _existing(file)
    try:
        if sys.platform == "win32":
            os.startfile(path)
        else:
            _start("open" if sys.platform == "darwin" else "xdg-open", path, _OPEN_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    except OSError as error:
        message = _(
            "{file} is saved, but cannot be opened from here ({detail}). Open it from its folder.",
            file=path,
            detail=error.strerror or error,
        )
        raise FileError(message) from error


def print_file(file: StrPath) -> None:
    """Send a PDF to the default printer.

    Args:
        file: The PDF to print.

    Raises:
        FileError: The file is missing or is no PDF, or the printer did not take it.
    """
    path = _existing(file)
    if not can_print(path):
        raise FileError(
            _("Only a PDF goes straight to the printer. Open {file} to print it.", file=path)
        )
    try:
        if sys.platform == "win32":
            os.startfile(path, "print")
        else:
            _start("lp", path, _PRINT_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise FileError(
            _("The printer has not answered. Look at its queue before you print again.")
        ) from error
    except OSError as error:
        message = _(
            "{file} is saved, but cannot be printed from here ({detail}). "
            "Open it and print from there.",
            file=path,
            detail=error.strerror or error,
        )
        raise FileError(message) from error


def can_print(file: StrPath) -> bool:
    """Tell whether `print_file` takes this kind of file.

    Args:
        file: The file's name; it need not exist.

    Returns:
        True for a PDF. A printer would put out a workbook's raw bytes.
    """
    return Path(file).suffix.lower() == ".pdf"


def _existing(file: StrPath) -> Path:
    # The full path cannot be taken for an option, whatever the file is called.
    path = full_path(file)
    if not path.is_file():
        raise FileError(_("There is no file {file}. Check its name and folder.", file=path))
    return path


def _start(program: str, path: Path, seconds: float) -> None:
    # Errors go to a file, since the viewer would inherit a pipe and hold it open.
    with TemporaryFile() as complaints:
        try:
            process = subprocess.Popen(
                [program, path],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=complaints,
                start_new_session=True,
            )
        except FileNotFoundError as error:
            raise OSError(_("{program} is not installed", program=program)) from error
        if code := process.wait(seconds):
            complaints.seek(0)
            said = one_line(complaints.read(300).decode(errors="replace"))
            raise OSError(said or f"{program}: {code}")
