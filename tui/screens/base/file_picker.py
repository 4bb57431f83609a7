"""Choose a file from a folder, or type its name."""

import os
from collections.abc import Callable, Collection
from datetime import date, datetime
from pathlib import Path
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding

from survey_mgr import N_, FileError, _
from tui.background import in_background
from tui.display import Column
from tui.screens.base.form import typed_path
from tui.screens.base.page import BACK, Keys, ListPage
from tui.widgets.inputs import TextInput
from tui.widgets.records import RecordTable


class _Item(NamedTuple):
    name: str
    path: Path
    saved: date | None = None
    """The day on which the file was last saved. None for a folder."""


class FilePicker(ListPage):
    """A folder's files. It stays open under the page that `then` opens, so Esc comes back to it."""

    AUTO_FOCUS = "TextInput"
    COLUMNS = (Column(N_("File"), "name"), Column(N_("Date"), "saved", 11))
    BINDINGS: ClassVar[Keys] = [BACK, Binding("down", "list", N_("Choose from the folder"))]

    def __init__(
        self, title: str, suffixes: Collection[str], then: Callable[[Path], object]
    ) -> None:
        super().__init__(title)
        self._suffixes, self._then = suffixes, then
        self._folder = Path.cwd()

    def body(self) -> ComposeResult:
        yield TextInput(placeholder=_("Type a file's name, or drop the file here"), compact=True)
        yield from super().body()

    def fetch(self) -> list[_Item]:
        folder = self._folder
        try:
            with os.scandir(folder) as entries:
                # Office keeps a lock file, ~$NAME, beside each open workbook.
                shown = [e for e in entries if not e.name.startswith((".", "~$"))]
                found = [item for entry in shown if (item := self._item(entry))]
        except OSError:
            found = []
        found.sort(key=lambda item: (item.saved is None, item.name.casefold()))
        return [*found, _Item(f"..{os.sep}", folder.parent)]

    def detail(self, record: _Item) -> str:
        return str(self._folder)

    def opened(self, record: _Item) -> None:
        if record.saved:
            self._then(record.path)
        else:
            self._folder = record.path
            self.reload(keep_place=False)
            self.action_list()

    def action_list(self) -> None:
        self.query_one(RecordTable).focus()

    def on_input_changed(self, event: TextInput.Changed) -> None:
        event.prevent_default()

    def on_input_submitted(self, event: TextInput.Submitted | None = None) -> None:
        typed = self.query_one(TextInput).value
        if event and typed.strip():
            event.prevent_default()
            in_background(self, lambda: self._named(typed), self.opened)

    def _named(self, typed: str) -> _Item:
        path = self._folder / os.path.expanduser(typed_path(typed))  # noqa: PTH111 (never raises)
        try:
            return _Item(path.name, path, None if path.is_dir() else _saved(path.stat()))
        except (OSError, ValueError):
            raise FileError(
                _("There is no file {file}. Check its name and folder.", file=path)
            ) from None

    def _item(self, entry: os.DirEntry[str]) -> _Item | None:
        path = Path(entry.path)
        if entry.is_dir():
            return _Item(entry.name + os.sep, path)
        wanted = entry.is_file() and path.suffix.lower() in self._suffixes
        return _Item(entry.name, path, _saved(entry.stat())) if wanted else None


def _saved(status: os.stat_result) -> date:
    return datetime.fromtimestamp(max(status.st_mtime, 86_400)).date()  # noqa: DTZ006 (local time)
