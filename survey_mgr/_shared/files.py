"""Reading and writing users' files, with errors that they can act on."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from scheduling.common.errors import FileError
from scheduling.common.i18n import _, show_number
from scheduling.common.temporary_files import draft_of

StrPath = str | os.PathLike[str]

_SQLITE_HEADER = b"SQLite format 3\0"


def full_path(path: StrPath) -> Path:
    # Path.expanduser raises for an unknown ~name, and Office's own lock files begin with ~.
    return Path(os.path.expanduser(path)).absolute()  # noqa: PTH111


@contextmanager
def replacing(
    target: StrPath, *, make_folder: bool = False, private: bool = False, database: bool = False
) -> Iterator[Path]:
    """Give a file to fill, which takes the target's place only once it is whole.

    A database at the target is refused unless `database` says that one is meant, so that a slip
    in a report's file name cannot destroy a register.
    """
    target = full_path(target)
    try:
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        if not database and _is_database(target):
            raise FileError(_("{file} is a database. Choose another name.", file=target))
        with draft_of(target, 0o600 if private else 0o666) as draft:
            yield draft
    except (FileNotFoundError, NotADirectoryError) as error:
        raise FileError(
            _("There is no folder {folder}. Make it, or choose another.", folder=target.parent)
        ) from error
    except OSError as error:
        raise FileError(
            _(
                "{file} cannot be written ({detail}). Close it if it is open in another program, "
                "or choose another name or folder.",
                file=target,
                detail=error.strerror or error,
            )
        ) from error


def read_file(path: StrPath, limit: int) -> bytes:
    """Read a whole file. Refuses one that is longer than `limit` bytes."""
    try:
        with full_path(path).open("rb") as file:
            too_long = os.fstat(file.fileno()).st_size > limit
            # A pipe has no size, so the read is bounded too.
            content = b"" if too_long else file.read(limit + 1)
    except FileNotFoundError as error:
        raise FileError(
            _("There is no file {file}. Check its name and folder.", file=path)
        ) from error
    except (OSError, ValueError) as error:
        raise FileError(
            _(
                "{file} cannot be read ({detail}). Check that it is a file that you may open.",
                file=path,
                detail=getattr(error, "strerror", error),
            )
        ) from error
    if too_long or len(content) > limit:
        size = show_number(limit / 1_000_000)
        raise FileError(
            _("{file} is over the limit of {size} MB. Use a smaller file.", file=path, size=size)
        )
    return content


def read_text_file(path: StrPath, limit: int) -> str:
    """Read a hand-written file, in any of the Unicode encodings that Notepad offers."""
    content = read_file(path, limit)
    try:
        text = content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeDecodeError as error:
        raise FileError(_("{file} is not Unicode text. Save it as UTF-8.", file=path)) from error
    if "\0" in text:
        raise FileError(_("{file} is not Unicode text. Save it as UTF-8.", file=path))
    # Text pasted from a web page or a mail has no-break spaces, which nobody can see to remove.
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_SQLITE_HEADER)) == _SQLITE_HEADER
