"""The call sheet: read the message out or copy it, then tick the owner off."""

from __future__ import annotations

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

import survey_mgr as api
from survey_mgr import N_, _, show_number
from tui import display
from tui.background import in_background
from tui.display import reminders as words
from tui.screens import reports
from tui.screens.base.form import Entry, Form, Values, typed_path
from tui.screens.base.page import BACK, SEARCH, Keys, ListPage
from tui.widgets.records import RecordTable

# Large, since every page works out what the whole fleet is owed.
_PAGE = 1000


class CallSheetPage(ListPage):
    COLUMNS = words.CALL_COLUMNS
    SEARCHABLE = True
    DEFAULT_CSS = """
    CallSheetPage #scope { color: $text-muted; }
    CallSheetPage #detail { height: 6; }
    """
    BINDINGS: ClassVar[Keys] = [
        BACK,
        SEARCH,
        Binding("space", "tick", N_("Told"), key_display="␣"),
        Binding("1", "copy", N_("Copy")),
        Binding("2", "undo", N_("Undo")),
        Binding("3", "everyone", N_("With e-mail")),
        Binding("p", "export", N_("Spreadsheet")),
    ]

    def __init__(self) -> None:
        super().__init__(_("Call sheet"))
        self._sheet: api.reminders.CallSheet | None = None
        self._everyone = False
        self._ticked: list[api.reminders.Call] = []

    def body(self) -> ComposeResult:
        yield Static(_("The whole fleet: the list's filters do not apply here."), id="scope")
        yield from super().body()

    def reload(self, *, keep_place: bool = True) -> None:
        total = 0

        def page(limit: int, offset: int) -> tuple[api.reminders.Call, ...]:
            nonlocal total
            self._sheet = sheet = self._read(limit, offset)
            total = sheet.total
            return sheet.calls

        self.query_one(RecordTable).load(page, lambda: total, page=_PAGE, keep_place=keep_place)

    def on_record_table_filled(self) -> None:
        if sheet := self._sheet:
            title = f"{_('Call sheet')}: {show_number(sheet.total)}"
            everyone = _("With e-mail") if self._everyone else None
            self.retitle(display.joined(title, everyone, *sheet.warnings))

    def when_empty(self) -> str:
        return "" if self._sheet and self._sheet.total else _("Nobody is left to call.")

    def detail(self, call: api.reminders.Call) -> str:
        refused = call.mail_refusal and _("E-mail refused: {why}", why=call.mail_refusal)
        return display.joined(call.owner, call.phone, call.address, refused) + "\n" + call.message

    def opened(self, call: api.reminders.Call) -> None:
        owed = (
            display.joined(r.registration, r.kind, r.deadline, api.reminders.time_left(r.days_left))
            for r in call.reminders
        )
        self.app.push_screen(
            Form(
                display.joined(call.owner, call.phone),
                [Entry("note", _("Note"))],
                lambda values: self._tick(call, values["note"]),
                lambda _nothing: self._told(call),
                intro="\n".join([call.message, "", *owed]),
                accept=_("Told"),
            )
        )

    def action_tick(self) -> None:
        # A second press may come before the reload has removed the ticked line.
        if (call := self.selected) and call not in self._ticked:
            in_background(self, lambda: self._tick(call, None), lambda _nothing: self._told(call))

    def action_undo(self) -> None:
        if not self._ticked:
            self.notify(_("Nobody has been ticked off since this page was opened."))
            return
        call = self._ticked.pop()
        in_background(
            self,
            lambda: api.reminders.undo_tick(self.register, call.owner_id),
            lambda _nothing: self.reload(),
        )

    def action_copy(self) -> None:
        if self.selected:
            self.app.copy_to_clipboard(self.selected.message)
            self.notify(_("Copied, if your terminal allows it."))

    def action_everyone(self) -> None:
        self._everyone = not self._everyone
        self.reload(keep_place=False)

    def action_export(self) -> None:
        def save(values: Values) -> api.reminders.SavedFile:
            return api.reminders.save_call_sheet(self._read(None), typed_path(values["file"]))

        self.app.push_screen(
            Form(
                _("Call sheet"),
                [Entry("file", _("File"), "calls.xlsx")],
                save,
                lambda saved: reports.saved(self, saved.path, saved.warnings),
            )
        )

    def _read(self, limit: int | None, offset: int = 0) -> api.reminders.CallSheet:
        return api.reminders.call_sheet(
            self.register, search=self.search, everyone=self._everyone, limit=limit, offset=offset
        )

    def _tick(self, call: api.reminders.Call, note: str | None) -> None:
        day = self._sheet.day if self._sheet else None
        api.reminders.tick_off(self.register, call, on=day, note=note)

    def _told(self, call: api.reminders.Call) -> None:
        self._ticked.append(call)
        self.notify(_("{name} is ticked off.", name=call.owner), markup=False, timeout=2)
        self.reload()
