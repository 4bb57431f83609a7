"""Print and export from the screens."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.dom import DOMNode
from textual.widgets import Button, Static

import survey_mgr as api
from survey_mgr import _
from tui.background import in_background
from tui.screens.dialogs import Message, warning_text


class _Saved(Message):
    def __init__(self, path: Path, warnings: Sequence[str]) -> None:
        super().__init__(_("File saved"), [str(path), *map(warning_text, warnings)])
        self._path = path

    def body(self) -> ComposeResult:
        yield VerticalScroll(Static(self._text), can_focus=False)
        with Horizontal(id="buttons"):
            yield Button(Text(_("Open it")), "primary", compact=True, action="screen.open")
            if api.reports.can_print(self._path):
                yield Button(Text(_("Print it")), compact=True, action="screen.print")
            yield Button(Text(_("Close")), compact=True, action="screen.cancel")

    def action_open(self) -> None:
        self._hand_over(api.reports.open_file, _("Opening {file}", file=self._path.name))

    def action_print(self) -> None:
        self._hand_over(api.reports.print_file, _("Sent to the printer."))

    def _hand_over(self, action: Callable[[Path], None], done: str) -> None:
        def finished(_nothing: None) -> None:
            self.app.notify(done)
            self.close()

        # A second press while the first is under way would print it twice.
        if all(worker.is_finished for worker in self.workers if worker.node is self):
            in_background(self, lambda: action(self._path), finished)


def saved(node: DOMNode, path: str | Path, warnings: Sequence[str] = ()) -> None:
    """Say where a file went, and offer to open or print it."""
    node.app.push_screen(_Saved(Path(path).absolute(), warnings))


def survey_report(node: DOMNode, survey_id: str) -> None:
    """The report of a survey: signed, voided or still a draft."""


def vessel_reports(node: DOMNode, status: api.VesselStatus, record: object = None) -> None:
    """`record` is the survey or certificate under the cursor, if any."""


def fleet_reports(node: DOMNode, filters: dict[str, Any]) -> None:
    """`filters` are the list's, as arguments of `due.list_due`."""
