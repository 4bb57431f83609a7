"""A table of records that fits the screen, and loads and draws only what has been reached.

It draws its own lines: DataTable measures every cell that it is given, which alone would take a
search keystroke past a tenth of a second.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from typing import Any, ClassVar

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from tui.background import in_background
from tui.display import Column
from tui.widgets.colours import styled

PAGE = 60
_NARROWEST = 8

# Called in a thread, with a limit and an offset.
PageLoader = Callable[[int, int], Sequence[Any]]


class RecordTable(ScrollView, can_focus=True):
    COMPONENT_CLASSES: ClassVar[set[str]] = {"records--heading", "records--cursor"}
    DEFAULT_CSS = """
    RecordTable { height: 1fr; overflow: hidden scroll; scrollbar-size-vertical: 1;
        background: $surface; }
    RecordTable > .records--heading { background: $panel; text-style: bold; }
    RecordTable > .records--cursor { background: #263645; }
    RecordTable:focus > .records--cursor { background: #0a4678; text-style: bold; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "open"),
        Binding("up", "move(-1)"),
        Binding("down", "move(1)"),
        Binding("pageup", "turn(-1)"),
        Binding("pagedown", "turn(1)"),
        Binding("home,ctrl+home", "turn(-1000000)"),
        Binding("end,ctrl+end", "turn(1000000)"),
    ]

    class Filled(Message):
        """A first page has arrived."""

    class Highlighted(Message):
        """The cursor has moved."""

    class Opened(Message):
        """Enter, or a click on the record at the cursor."""

    class HeadingClicked(Message):
        def __init__(self, column: int) -> None:
            super().__init__()
            self.column = column

    def __init__(self, columns: Sequence[Column]) -> None:
        super().__init__()
        self.shown_columns = columns
        self.records: list[Any] = []
        self.cursor_row = 0
        self._loader: PageLoader | None = None
        self._more = False

    @property
    def selected(self) -> Any:
        """The record under the cursor, or None."""
        return self.records[self.cursor_row] if self.cursor_row < len(self.records) else None

    def show(self, records: Sequence[Any], *, keep_place: bool = False) -> None:
        """All the records at once."""
        self._more = False
        self._fill(records, keep_place)

    def load(self, loader: PageLoader, *, keep_place: bool = False) -> None:
        self._loader, self._more = loader, False
        limit = max(PAGE, 2 * self.app.size.height, len(self.records) if keep_place else 0)

        def fill(records: Sequence[Any]) -> None:
            self._more = len(records) == limit
            self._fill(records, keep_place)

        in_background(self, lambda: loader(limit, 0), fill, latest_of="page")

    def render_line(self, y: int) -> Strip:
        row, style = self.scroll_offset.y + y - 1, self.rich_style
        cells: Iterable[Text] = ()
        if y == 0:
            style += self.get_component_rich_style("records--heading")
            cells = (Text(column.heading) for column in self.shown_columns)
        elif row < len(self.records):
            if row == self.cursor_row:
                style += self.get_component_rich_style("records--cursor")
            cells = (styled(column.value(self.records[row])) for column in self.shown_columns)
        segments = [
            segment
            for cell, width in zip(cells, self._widths(), strict=False)
            for segment in self._segments(cell, width, style)
        ]
        return Strip(segments).adjust_cell_length(self.size.width, style)

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        if self._more and self._loader and new_value + 2 * self.size.height >= len(self.records):
            self._more, loader, offset = False, self._loader, len(self.records)
            in_background(self, lambda: loader(PAGE, offset), self._append, latest_of="page")

    def on_click(self, event: events.Click) -> None:
        row = self.scroll_offset.y + event.y - 1
        if event.y == 0:
            edges = list(accumulate(width + 1 for width in self._widths()))[:-1]
            self.post_message(self.HeadingClicked(sum(edge <= event.x for edge in edges)))
        elif row == self.cursor_row and event.chain <= 2:
            self.action_open()
        elif row < len(self.records):
            self.action_move(row - self.cursor_row)

    def action_open(self) -> None:
        if self.selected is not None and self.screen.is_active:
            self.post_message(self.Opened())

    def action_move(self, rows: int) -> None:
        self.cursor_row = max(0, min(self.cursor_row + rows, len(self.records) - 1))
        # Two lines, since the heading covers the first.
        self.scroll_to_region(Region(0, self.cursor_row, 1, 2), animate=False, immediate=True)
        self.refresh()
        self.post_message(self.Highlighted())

    def action_turn(self, pages: int) -> None:
        rows = pages * max(1, self.size.height - 1)
        self.scroll_relative(y=rows, animate=False, immediate=True)
        self.action_move(rows)

    def _fill(self, records: Sequence[Any], keep_place: bool) -> None:
        self._hold(records)
        self.cursor_row = max(0, min(self.cursor_row, len(records) - 1)) if keep_place else 0
        if not keep_place:
            self.scroll_to(y=0, animate=False, immediate=True)
        self.post_message(self.Filled())

    def _append(self, records: Sequence[Any]) -> None:
        self._more = len(records) == PAGE
        self._hold([*self.records, *records])

    def _hold(self, records: Sequence[Any]) -> None:
        self.records = list(records)
        self.virtual_size = Size(0, len(records) + 1)
        self.refresh()

    def _widths(self) -> list[int]:
        widths = [column.width for column in self.shown_columns]
        spare = self.size.width - 1 - len(widths) - sum(filter(None, widths))
        share = max(_NARROWEST, spare // max(1, widths.count(None)))
        return [width or share for width in widths]

    def _segments(self, cell: Text, width: int, style: Style) -> Iterable[Segment]:
        text = Text.assemble(cell, end="")
        text.truncate(width, overflow="ellipsis", pad=True)
        return Segment.apply_style([*text.render(self.app.console), Segment(" ")], style)
