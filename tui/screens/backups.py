"""The screens that back up, check and restore the register."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import N_, _
from tui.display import Column, backups as words
from tui.screens.base.dialogs import Action, Menu, Message, tell, warning_text, with_progress
from tui.screens.base.form import Entry, Form, Values, typed_path
from tui.screens.base.page import BACK, Keys, ListPage, register_of


def backups_menu(node: DOMNode) -> None:
    options: list[tuple[str, Action]] = [
        (_("Back up now"), lambda: _back_up(node)),
        (_("Check the register"), lambda: _check(node)),
        (_("Restore a backup"), lambda: node.app.push_screen(BackupsPage())),
        (_("Second backup folder"), lambda: _choose_second_folder(node)),
    ]
    node.app.push_screen(Menu(_("Backups and checks"), options))


def second_folder_entry() -> Entry:
    chosen = str(api.preferences.second_folder() or "")
    return Entry("second_folder", _("Second backup folder"), chosen, _("Such as a USB disk."))


def save_second_folder(values: Values) -> None:
    typed = values["second_folder"].strip()
    api.preferences.save_second_folder(typed and typed_path(typed))


class BackupsPage(ListPage):
    COLUMNS = (
        Column(N_("Taken"), words.taken, 16),
        Column("MB", words.megabytes, 8),
        Column(N_("File"), lambda backup: backup.file.name),
    )
    BINDINGS: ClassVar[Keys] = [BACK, Binding("f", "other", N_("Another file"))]

    def __init__(self) -> None:
        super().__init__(_("Restore a backup"))

    def fetch(self) -> list[api.backups.Backup]:
        return api.backups.list_backups(self.register)

    def detail(self, backup: api.backups.Backup) -> str:
        return _("Enter restores {file}", file=backup.file)

    def when_empty(self) -> str:
        return _("No backup was taken automatically yet. Press f to name a file.")

    def opened(self, backup: api.backups.Backup) -> None:
        self._verify(backup.file)

    def action_other(self) -> None:
        entries = [Entry("file", _("File"), hint=_("A backup."))]
        self.app.push_screen(
            Form(
                _("Restore a backup"),
                entries,
                lambda values: Path(typed_path(values["file"])),
                self._verify,
                accept=_("Check it"),
            )
        )

    def _verify(self, file: Path) -> None:
        register = self.register

        def ask(result: api.backups.Restored) -> None:
            lines: list[str | Text] = [
                words.would_restore(result),
                *map(warning_text, result.warnings),
                *words.dropped(result),
            ]
            self.app.push_screen(
                _Caution(file.name, lines, accept=_("Restore it"), then=lambda: self._restore(file))
            )

        with_progress(
            self, _("Checking"), lambda _bar: api.backups.restore(register, file, dry_run=True), ask
        )

    def _restore(self, file: Path) -> None:
        register = self.register
        with_progress(
            self,
            _("Restoring"),
            lambda progress: api.backups.restore(register, file, progress=progress),
            lambda result: self._show(file, result, offer=bool(words.to_check_in(result))),
        )

    def _show(self, file: Path, result: api.backups.Restored, *, offer: bool = False) -> None:
        register = self.register

        def check_in() -> None:
            with_progress(
                self,
                _("Checking in"),
                lambda progress: api.backups.check_in_again(register, result, progress=progress),
                lambda after: self._show(file, after),
            )

        lines: list[str | Text] = [
            *words.restored(result),
            *map(warning_text, result.warnings),
            *words.dropped(result),
        ]
        accept = _("Check them in again") if offer else None
        self.app.push_screen(Message(file.name, lines, accept=accept, then=check_in))


class _Caution(Message):
    """A question with the focus on Cancel, so that Enter pressed twice restores nothing."""

    AUTO_FOCUS = "#cancel"


def _back_up(node: DOMNode) -> None:
    register = register_of(node)

    def take(file: str) -> None:
        with_progress(
            node,
            _("Backing up"),
            lambda progress: api.backups.back_up(register, file, progress=progress),
            lambda backup: node.app.push_screen(
                Message(_("Back up now"), [words.backed_up(backup)])
            ),
        )

    node.app.push_screen(
        Form(
            _("Back up now"),
            [Entry("file", _("File or folder"), str(Path.cwd()))],
            lambda values: typed_path(values["file"]),
            take,
            intro=_("A backup is safest on another disk, such as a USB stick."),
        )
    )


def _choose_second_folder(node: DOMNode) -> None:
    register = register_of(node)

    def saved(backup: api.backups.Backup | None) -> None:
        tell(node, words.backed_up(backup) if backup else _("Saved."))

    node.app.push_screen(
        Form(
            _("Second backup folder"),
            [second_folder_entry()],
            save_second_folder,
            lambda _none: with_progress(
                node, _("Backing up"), lambda _bar: api.backups.second_backup(register), saved
            ),
            intro=_("This computer puts each daily backup there too. Leave it empty for none."),
        )
    )


def _check(node: DOMNode) -> None:
    register = register_of(node)

    def rebuild() -> None:
        with_progress(
            node,
            _("Working out the dates"),
            lambda progress: api.integrity.rebuild(register, progress=progress),
            lambda count: tell(node, words.rebuilt(count)),
        )

    def accept_one(report: api.integrity.CheckReport) -> None:
        options = [(each.text, each.id) for each in report.altered]
        node.app.push_screen(
            Form(
                _("Accept a record"),
                [Entry("id", _("Altered record"), options=options), Entry("reason", _("Reason"))],
                lambda v: api.integrity.accept_record(register, v["id"], reason=v["reason"]),
                lambda _records: _check(node),
            )
        )

    def show(report: api.integrity.CheckReport) -> None:
        accept, then = _("Work them out again") if words.can_rebuild(report) else None, rebuild
        if words.can_accept(report):
            accept, then = _("Accept a record"), lambda: accept_one(report)
        lines = words.checked(report)
        node.app.push_screen(Message(_("Check the register"), lines, accept=accept, then=then))

    with_progress(
        node, _("Checking"), lambda progress: api.integrity.check(register, progress=progress), show
    )
