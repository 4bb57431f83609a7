"""What an import did or would do: its counts, the values that change, and its warnings."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding
from textual.containers import Horizontal
from textual.widgets import Button
from textual.widgets.button import ButtonVariant

import survey_mgr as api
from survey_mgr import N_, _
from tui.background import in_background
from tui.display import REGISTRATION, Column, joined
from tui.display.imports import change_line, change_lines, count_lines, for_reader
from tui.display.remedies import for_screen
from tui.screens.base.dialogs import Action, Message, tell, warning_text
from tui.screens.base.form import Entry, Form, Values, typed_path
from tui.screens.base.page import Keys, ListPage
from tui.widgets.records import RecordTable

_CHANGES_SHOWN = 10


class Outcome(Message):
    """With `go_on`, it asks whether to do what the dry run tried."""

    DEFAULT_CSS = "Outcome #buttons Button { min-width: 8; margin-left: 1; }"
    BINDINGS: ClassVar[Keys] = [Binding("c", "changes"), Binding("w", "warnings")]

    def __init__(self, summary: api.importing.ImportSummary, go_on: Action | None = None) -> None:
        lines = [
            *map(Text, [*count_lines(summary), *change_lines(summary, _CHANGES_SHOWN)]),
            *map(warning_text, summary.grouped_warnings()),
        ]
        title = _("Dry run") if summary.dry_run else _("{file} is imported", file=summary.file)
        super().__init__(title, lines, accept=_("Import") if go_on else None, then=go_on)
        self._summary = summary

    def buttons(self, accept: str | None, cancel: str) -> Horizontal:
        def button(label: str, action: str) -> Button:
            variant: ButtonVariant = "primary" if action == "accept" else "default"
            return Button(Text(label), variant, compact=True, action=f"screen.{action}", id=action)

        row = [button(accept, "accept")] if accept else []
        row.append(button(cancel, "cancel"))
        if self._summary.changes:
            row.append(button(_("All changes") + " (c)", "changes"))
        if self._summary.warnings:
            row.append(button(_("Save the warnings") + " (w)", "warnings"))
        return Horizontal(*row, id="buttons")

    def action_changes(self) -> None:
        if self._summary.changes and self.is_active:
            self.app.push_screen(ChangesPage(self._summary.changes))

    def action_warnings(self) -> None:
        summary, title = self._summary, _("Save the warnings")

        def save(values: Values) -> api.reports.SavedFile:
            worded = for_reader(summary, for_screen)
            return api.importing.save_warnings(worded, typed_path(values["file"]))

        def saved(file: api.reports.SavedFile) -> None:
            tell(self, _("Saved to {file}", file=file.path), file.warnings)

        def ask(path: Path) -> None:
            self.app.push_screen(Form(title, [Entry("file", _("File"), str(path))], save, saved))

        if summary.warnings and self.is_active:
            name = f"{_('Warnings')} {Path(summary.file).stem}"
            in_background(self, lambda: api.reports.suggest_file(name, ".xlsx"), ask)


class ChangesPage(ListPage):
    COLUMNS = (
        REGISTRATION,
        Column(N_("Field"), "label"),
        Column(N_("In the register"), lambda change: change.old_text or "—"),
        Column(N_("In the list"), lambda change: change.new_text or "—"),
    )

    def __init__(self, changes: Sequence[api.importing.ValueChange]) -> None:
        super().__init__(_("All changes"))
        self._changes = changes

    def reload(self, *, keep_place: bool = True) -> None:
        self.query_one(RecordTable).load(
            lambda limit, offset: self._changes[offset : offset + limit], keep_place=keep_place
        )

    def detail(self, change: api.importing.ValueChange) -> str:
        return f"{joined(change.sheet, _('Row {row}', row=change.row))}\n{change_line(change)}"
