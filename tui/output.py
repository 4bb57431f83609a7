"""What commands print: results to standard output, and all else to standard error."""

import csv
import dataclasses
import errno
import io
import json
import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any, TextIO

import survey_mgr as api
from survey_mgr import _
from tui.display import Column, cell_text
from tui.display.remedies import for_command

_WIDEST_CELL = 40
# Work that ends sooner than this needs no bar.
_PROGRESS_FROM = 2000


def say(text: str = "", end: str = "\n") -> None:
    with _writing_to(sys.stdout):
        print(text, end=end)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        note(_("Warning: {message}", message=for_command(warning)))


def done(receipt: "api.Receipt", text: str) -> None:
    warn(receipt.warnings)
    say(text)


def note(text: str, end: str = "\n") -> None:
    """Print a remark to standard error, so that a script does not mistake it for the result."""
    with _writing_to(sys.stderr):
        print(text, end=end, file=sys.stderr, flush=True)


def flush() -> None:
    with _writing_to(sys.stdout):
        sys.stdout.flush()


def listing(
    rows: Sequence[Any], format: str, columns: Sequence[Column], *, keys: Iterable[str] = ()
) -> None:
    """Print dataclasses, named tuples or dicts: every field in JSON and CSV, `columns` in a table.

    `keys` is the CSV header when there is no row to take it from.
    """
    if format != "table":
        # Rows of one listing may differ in their keys, as checklist items do.
        found = (
            dict.fromkeys(key for row in rows for key in _fields(row)) if format == "csv" else ()
        )
        paged_listing([rows], format, keys=list(found or keys))
    elif rows:
        table(rows, columns)
    else:
        note(_("Nothing to list."))


def paged_listing(pages: Iterable[Sequence[Any]], format: str, *, keys: Sequence[str]) -> None:
    """Print JSON or CSV a page at a time, for a list that may be too long to hold in memory."""
    if format == "csv":
        _write_csv([keys] if keys else [])
        for page in pages:
            _write_csv([_csv_cell(row.get(key)) for key in keys] for row in map(plain, page))
        return
    encode, before = json.JSONEncoder(ensure_ascii=False).encode, "["
    for page in filter(None, pages):
        write_utf8(before + ",\n ".join([encode(plain(row)) for row in page]))
        before = ",\n "
    write_utf8("[]\n" if before == "[" else "]\n")


def one(record: object, format: str) -> None:
    """Print a single record as a JSON object or a CSV row."""
    if format == "json":
        write_utf8(json.dumps(plain(record), ensure_ascii=False, indent=1) + "\n")
    else:
        listing([record], format, ())


def keys_of(kind: Any) -> list[str]:
    """The fields of a dataclass or a named tuple."""
    return list(getattr(kind, "_fields", None) or (f.name for f in dataclasses.fields(kind)))


def plain(value: Any) -> Any:
    """Convert a value for JSON: ISO dates, English codes, and a dict for each record."""
    if value is None or isinstance(value, str | int | float):
        return for_command(value) if type(value) is api.Advice else value
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, api.Words):
        return str(value)
    if isinstance(value, Mapping) or hasattr(value, "_fields") or dataclasses.is_dataclass(value):
        return {key: plain(item) for key, item in _fields(value).items()}
    return [plain(item) for item in value] if isinstance(value, Iterable) else str(value)


def table(rows: Sequence[Any], columns: Sequence[Column], indent: str = "") -> None:
    """Print plain aligned text. Rich's tables take seconds over a province's overdue list."""
    lines = [[column.heading for column in columns]]
    lines += [[cell_text(column.value(row)) for column in columns] for row in rows]
    widths = [min(max(map(len, cells)), _WIDEST_CELL) for cells in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for *cells, last in lines:
        fitted = [_fit(cell, width) for cell, width in zip(cells, widths, strict=False)]
        say(indent + "  ".join([*fitted, last]).rstrip())


def details(pairs: Iterable[tuple[str, object]]) -> None:
    """Print labels and values, one to a line, leaving out the blank ones."""
    shown = [(label, cell_text(value)) for label, value in pairs if cell_text(value)]
    width = max((len(label) for label, _text in shown), default=0)
    for label, text in shown:
        say(f"{label:{width}}  {text}")


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Gives the `progress` argument of a long operation. It draws on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda _done, _total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(label, visible=False)
        yield lambda done, total: bar.update(
            task, completed=done, total=total, visible=total >= _PROGRESS_FROM
        )


def _fit(cell: str, width: int) -> str:
    return cell.ljust(width) if len(cell) <= width else cell[: width - 1] + "…"


def _fields(row: Any) -> Mapping[str, Any]:
    if isinstance(row, Mapping):
        return row
    if isinstance(row, tuple):
        return dict(zip(keys_of(row), row, strict=True))
    return {key: getattr(row, key) for key in keys_of(row)}


def _write_csv(rows: Iterable[Sequence[object]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    write_utf8(text.getvalue())


def _csv_cell(value: object) -> object:
    if isinstance(value, str):
        return api.spreadsheet_text(value)
    return json.dumps(value, ensure_ascii=False) if isinstance(value, bool | list | dict) else value


def write_utf8(text: str) -> None:
    """Write UTF-8 whatever the console's code page, as JSON and CSV need."""
    flush()
    with _writing_to(sys.stdout):
        sys.stdout.buffer.write(text.encode("utf-8", "replace"))


@contextmanager
def _writing_to(stream: TextIO) -> Iterator[None]:
    """Drop the rest of the output if its reader has gone, as `head` does. Raise any other fault.

    The command goes on, so that its work is finished and its exit code is true.
    """
    try:
        yield
    except OSError as error:
        # Windows reports a closed pipe as EINVAL, but so it does a failed disk or network.
        is_pipe = stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
        # Or each later write, and Python's flush as it exits, would meet the same fault.
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        if not (error.errno == errno.EPIPE or (error.errno == errno.EINVAL and is_pipe)):
            raise
