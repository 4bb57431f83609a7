"""A table of records that fits the screen, and loads and draws only what has been reached.

It draws its own lines: DataTable measures every cell that it is given, which alone would take a
search keystroke past a tenth of a second.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from typing import Any, ClassVar, TypeVar

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from survey_mgr import SurveyMgrError
from tui.background import in_background, show_error
from tui.display import Column
from tui.widgets.colours import styled

T = TypeVar("T")

PAGE = 60
# A list with no count is read through to its end in pages of this size.
_LONG_PAGE = 1000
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
        Binding("home,ctrl+home", "move(-1000000000)"),
        Binding("end,ctrl+end", "end"),
    ]

    class Filled(Message):
        """A first page has arrived."""

    class Highlighted(Message):
        """The cursor has moved, or its record has arrived."""

    class Opened(Message):
        """Enter, or a click on the record at the cursor."""

    class HeadingClicked(Message):
        def __init__(self, column: int) -> None:
            super().__init__()
            self.column = column

    def __init__(self, columns: Sequence[Column]) -> None:
        super().__init__()
        self.shown_columns = columns
        # None stands for a row that has not been loaded.
        self.records: list[Any] = []
        self.cursor_row = 0
        self._loader: PageLoader | None = None
        self._count: Callable[[], int] | None = None
        self._page = PAGE
        # There may be rows beyond `records`.
        self._more = False
        self._restarting = self._fetching = False
        # End was pressed, and the last row is not known yet.
        self._seeking_end = False

    @property
    def selected(self) -> Any:
        """The record under the cursor, or None."""
        return self.records[self.cursor_row] if self.cursor_row < len(self.records) else None

    def show(self, records: Sequence[Any], *, keep_place: bool = False) -> None:
        """All the records at once."""
        self._loader, self._more = None, False
        self._fill(records, keep_place)

    def load(
        self,
        loader: PageLoader,
        count: Callable[[], int] | None = None,
        *,
        page: int = PAGE,
        keep_place: bool = False,
    ) -> None:
        """Load rows as they come into view.

        With `count`, which gives the list's length, any row is reached at once. Without it,
        pages are asked for in order, so a loader may start from the last of `records`.
        """
        self._loader, self._count, self._page = loader, count, max(page, 2 * self.app.size.height)
        self._restarting, self._fetching, self._seeking_end = True, False, False
        offset, limit = 0, self._page
        if keep_place and count:
            offset = max(0, self.cursor_row - limit // 2)
        elif keep_place:
            limit = max(limit, len(self.records))
        # At the top, counting waits until the first page is drawn.
        count_now = count if offset or (keep_place and self.scroll_y) else None

        def fill(found: tuple[Sequence[Any], int | None]) -> None:
            rows, total = found
            records: list[Any] = [None] * (total or 0)
            records[offset : offset + len(rows)] = rows
            self._restarting, self._more = False, total is None and len(rows) == limit
            self._fill(records, keep_place)
            self._arrived()

        def read() -> tuple[Sequence[Any], int | None]:
            return loader(limit, offset), count_now() if count_now else None

        def failed(error: SurveyMgrError) -> None:
            self._restarting = False
            show_error(self, error)

        in_background(self, read, fill, failed=failed, latest_of="page")

    def render_line(self, y: int) -> Strip:
        row, style = self.scroll_offset.y + y - 1, self.rich_style
        cells: Iterable[Text] = ()
        if y == 0:
            style += self.get_component_rich_style("records--heading")
            cells = (Text(column.heading) for column in self.shown_columns)
        elif row < len(self.records):
            if row == self.cursor_row:
                style += self.get_component_rich_style("records--cursor")
            if (record := self.records[row]) is None:
                cells = [Text("…")]
            else:
                cells = (styled(column.value(record)) for column in self.shown_columns)
        segments = [
            segment
            for cell, width in zip(cells, self._widths(), strict=False)
            for segment in self._segments(cell, width, style)
        ]
        return Strip(segments).adjust_cell_length(self.size.width, style)

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self._fetch()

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

    def action_end(self) -> None:
        self._seeking_end = self._more or self._restarting
        self._move_to(len(self.records))

    def action_move(self, rows: int) -> None:
        self._seeking_end = False
        self._move_to(self.cursor_row + rows)

    def _move_to(self, row: int) -> None:
        self.cursor_row = max(0, min(row, len(self.records) - 1))
        # Two lines, since the heading covers the first.
        self.scroll_to_region(Region(0, self.cursor_row, 1, 2), animate=False, immediate=True)
        self.refresh()
        self.post_message(self.Highlighted())
        self._fetch()

    def action_turn(self, pages: int) -> None:
        rows = pages * max(1, self.size.height - 1)
        self.scroll_relative(y=rows, animate=False, immediate=True)
        self.action_move(rows)

    def _fill(self, records: Sequence[Any], keep_place: bool) -> None:
        self._hold(records)
        if not keep_place:
            self.cursor_row = 0
            self.scroll_to(y=0, animate=False, immediate=True)
        self.post_message(self.Filled())

    def _fetch(self) -> None:
        """Ask for the next thing that is missing: the list's length, or a page near the view."""
        if not self._loader or self._restarting or self._fetching:
            return
        top, height, known = self.scroll_offset.y, self.size.height, len(self.records)
        near = (self.cursor_row, *range(top, top + 2 * height))
        missing = next((row for row in near if row < known and self.records[row] is None), None)
        if self._more and self._count:
            self._request(self._count, self._counted)
        elif self._more and (self._seeking_end or top + 2 * height >= known):
            self._request_page(self._loader, _LONG_PAGE if self._seeking_end else self._page, known)
        elif missing is not None:
            # After a jump, or on the way up, the rows above are wanted too.
            above = height if self.records[missing - 1] is None else 0
            self._request_page(self._loader, self._page, max(0, missing - above))

    def _request_page(self, loader: PageLoader, limit: int, offset: int) -> None:
        def put(rows: Sequence[Any]) -> None:
            # A short page is the last, even if the list has shrunk since it was counted.
            full = len(rows) == limit
            after = self.records[offset + limit :] if full else []
            self._more = self._more and full
            self._hold([*self.records[:offset], *rows, *after])

        self._request(lambda: loader(limit, offset), put)

    def _counted(self, total: int) -> None:
        self._more = False
        self._hold([*self.records, *[None] * (total - len(self.records))])

    def _request(self, work: Callable[[], T], then: Callable[[T], None]) -> None:
        def done(result: T) -> None:
            then(result)
            self._fetching = False
            self.post_message(self.Highlighted())
            self._arrived()

        def failed(error: SurveyMgrError) -> None:
            self._fetching = self._seeking_end = False
            show_error(self, error)

        self._fetching = True
        in_background(self, work, done, failed=failed, latest_of="page")

    def _arrived(self) -> None:
        if self._seeking_end:
            self.action_end()
        else:
            self._fetch()

    def _hold(self, records: Sequence[Any]) -> None:
        self.records = list(records)
        self.cursor_row = max(0, min(self.cursor_row, len(records) - 1))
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
