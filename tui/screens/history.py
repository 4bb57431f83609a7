"""Who changed what, for a vessel or the register."""

from collections.abc import Sequence
from typing import ClassVar

from textual.binding import Binding
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import N_, _
from tui.display import Column, field as words, joined
from tui.screens.base.dialogs import Message
from tui.screens.base.page import BACK, Keys, ListPage
from tui.widgets.records import RecordTable


def show_history(node: DOMNode, registration: str | None) -> None:
    """Open the history of one vessel, or of the whole register if `registration` is None."""
    node.app.push_screen(VesselHistoryPage(registration) if registration else HistoryPage())


class HistoryPage(ListPage):
    COLUMNS: ClassVar[Sequence[Column]] = (
        words.WHEN,
        words.WHO,
        words.SUBJECT,
        words.OPERATION,
    )
    BINDINGS: ClassVar[Keys] = [BACK, Binding("enter", "open", N_("Details"), priority=True)]

    def __init__(self, registration: str | None = None) -> None:
        super().__init__(joined(_("Who changed what"), registration))
        self._registration = registration

    def reload(self, *, keep_place: bool = True) -> None:
        table, register = self.query_one(RecordTable), self.register

        def page(limit: int, offset: int) -> list["api.history.HistoryEntry"]:
            before = table.records[offset - 1].number if offset else None
            return api.history.list_history(
                register, self._registration, limit=limit, before=before
            )

        table.load(page, keep_place=keep_place)

    def detail(self, entry: "api.history.HistoryEntry") -> str:
        return "\n".join(change.text for change in entry.changes)

    def opened(self, entry: "api.history.HistoryEntry") -> None:
        heading = joined(
            words.show_moment(entry.at),
            words.actor_words(entry),
            entry.registration or entry.owner,
        )
        self.app.push_screen(Message(entry.label, [heading, "", self.detail(entry)]))

    def action_open(self) -> None:
        self.on_record_table_opened()


class VesselHistoryPage(HistoryPage):
    COLUMNS = (words.WHEN, words.WHO, Column(N_("Details"), "text"))

    def detail(self, entry: "api.history.HistoryEntry") -> str:
        return f"{entry.label}\n{super().detail(entry)}"
