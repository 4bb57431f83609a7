"""A table of records that fits the screen and holds only the rows that have been reached."""

from collections.abc import Callable, Sequence
from typing import Any

from rich.text import Text
from textual.message import Message
from textual.widgets import DataTable

from tui.background import in_background
from tui.showing import Column
from tui.widgets.colours import styled

# DataTable takes two seconds over 10,000 rows, so lists come a page at a time.
PAGE = 60
_NARROWEST = 8

# Called in a thread, with a limit and an offset.
PageLoader = Callable[[int, int], Sequence[Any]]


class RecordTable(DataTable[Text]):
    DEFAULT_CSS = """
    RecordTable { height: 1fr; overflow-x: hidden; scrollbar-size-vertical: 1; }
    RecordTable:focus > .datatable--cursor { background: #0a4678; }
    """

    class Filled(Message):
        """A first page has arrived."""

    def __init__(self, columns: Sequence[Column], *, id: str | None = None) -> None:
        super().__init__(
            cursor_type="row", cursor_foreground_priority="renderable", cell_padding=0, id=id
        )
        self.shown_columns = columns
        self.records: list[Any] = []
        self._loader: PageLoader | None = None
        self._more = False
        self._widths: list[int] = []

    @property
    def selected(self) -> Any:
        """The record under the cursor, or None."""
        return self.records[self.cursor_row] if 0 <= self.cursor_row < len(self.records) else None

    def show(self, records: Sequence[Any], *, keep_place: bool = False) -> None:
        """All the records at once; they are drawn as the cursor nears them."""
        self.load(lambda limit, offset: records[offset : offset + limit], keep_place=keep_place)

    def load(self, loader: PageLoader, *, keep_place: bool = False) -> None:
        self._loader, self._more = loader, False
        limit = max(PAGE, self.app.size.height + 10, len(self.records) if keep_place else 0)

        def fill(records: Sequence[Any]) -> None:
            self.records, self._more = list(records), len(records) == limit
            self._redraw(self.cursor_row if keep_place else 0)
            self.post_message(self.Filled())

        in_background(self, lambda: loader(limit, 0), fill, latest_of="page")

    def on_resize(self) -> None:
        if self._widths != self._fitted_widths():
            self._redraw(self.cursor_row)

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        if self._more and self._loader and new_value + 2 * self.size.height >= len(self.records):
            self._more, loader, offset = False, self._loader, len(self.records)
            in_background(self, lambda: loader(PAGE, offset), self._append, latest_of="page")

    def _append(self, records: Sequence[Any]) -> None:
        self.records += records
        self._more = len(records) == PAGE
        self._draw(records)

    def _redraw(self, row: int) -> None:
        self._widths, scrolled = self._fitted_widths(), self.scroll_y
        self.clear(columns=True)
        for column, width in zip(self.shown_columns, self._widths, strict=True):
            self.add_column(_cut(Text(column.heading), width), width=width + 1)
        self._draw(self.records)
        if row > 0:
            self.call_after_refresh(self.scroll_to, y=scrolled, animate=False)
            self.move_cursor(row=row, scroll=False)

    def _draw(self, records: Sequence[Any]) -> None:
        fitted = list(zip(self.shown_columns, self._widths, strict=True))
        for record in records:
            self.add_row(*(_cut(styled(column.value(record)), width) for column, width in fitted))

    def _fitted_widths(self) -> list[int]:
        widths = [column.width for column in self.shown_columns]
        spare = (
            (self.size.width or self.app.size.width) - 1 - len(widths) - sum(filter(None, widths))
        )
        share = max(_NARROWEST, spare // max(1, widths.count(None)))
        return [width or share for width in widths]


def _cut(text: Text, width: int) -> Text:
    text = text.copy()
    text.truncate(width, overflow="ellipsis")
    return text
