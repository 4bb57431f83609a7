"""The imports that were made, and undoing one."""

from __future__ import annotations

from functools import partial
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import N_, _
from tui.display.imports import IMPORT_COLUMNS, import_words, undo_lines
from tui.screens.base.dialogs import Message, Progress, warning_text, with_progress
from tui.screens.base.page import BACK, Keys, ListPage


def show_imports(node: DOMNode) -> None:
    node.app.push_screen(ImportsPage())


class ImportsPage(ListPage):
    COLUMNS = IMPORT_COLUMNS
    BINDINGS: ClassVar[Keys] = [BACK, Binding("u", "undo", N_("Undo the import"))]

    def __init__(self) -> None:
        super().__init__(_("Past imports"))

    def fetch(self) -> list[api.importing.PastImport]:
        return api.importing.list_imports(self.register)

    def detail(self, record: api.importing.PastImport) -> str:
        return import_words(record)

    def opened(self, record: api.importing.PastImport) -> None:
        self._undo(record.id, dry_run=True)

    def action_undo(self) -> None:
        self.on_record_table_opened()

    def _undo(self, id: str, *, dry_run: bool) -> None:
        register, title = self.register, _("Undo the import")

        def work(progress: Progress) -> api.importing.UndoSummary:
            return api.importing.undo_import(register, id, dry_run=dry_run, progress=progress)

        def report(summary: api.importing.UndoSummary) -> None:
            lines = [*map(Text, undo_lines(summary)), *map(warning_text, summary.warnings)]
            go_on = partial(self._undo, id, dry_run=False)
            accept = title if dry_run else None
            self.app.push_screen(Message(title, lines, accept=accept, then=go_on))

        if self.is_active:
            with_progress(self, title, work, report)
