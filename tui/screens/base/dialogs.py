"""Small windows over a page: a message, a question, a menu, and long work."""

from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.dom import DOMNode
from textual.screen import ModalScreen
from textual.widgets import Button, OptionList, ProgressBar, Static

from survey_mgr import SurveyMgrError, _
from tui.background import in_background
from tui.display.remedies import for_screen
from tui.screens.base.page import Keys

T = TypeVar("T")
Action = Callable[[], object]
Progress = Callable[[int, int], None]


class Dialog(ModalScreen[None]):
    DEFAULT_CSS = """
    Dialog { align: center middle; }
    Dialog #box { width: 78; max-width: 100%; height: auto; max-height: 100%; padding: 0 1;
        border: round $primary; background: $surface; border-title-style: bold;
        border-title-color: $text; }
    Dialog VerticalScroll, Dialog #menu { height: auto; scrollbar-size-vertical: 1; }
    Dialog #buttons { height: 1; margin-top: 1; align-horizontal: right; }
    Dialog Button { margin-left: 2; padding: 0 1; }
    """
    BINDINGS: ClassVar[Keys] = [Binding("escape", "cancel")]
    # The lines that stay in view beside what scrolls: the border and the buttons.
    FRAME_LINES: ClassVar[int] = 4

    def __init__(self, title: str) -> None:
        super().__init__()
        self._title = title

    def compose(self) -> ComposeResult:
        with Vertical(id="box") as box:
            box.border_title = Text(self._title)
            yield from self.body()

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def on_resize(self) -> None:
        for scrolling in self.query("#box > VerticalScroll, #menu"):
            scrolling.styles.max_height = max(3, self.size.height - self.FRAME_LINES)

    def buttons(self, accept: str | None, cancel: str) -> Horizontal:
        """Make the row of buttons, which run `action_accept` and `action_cancel`."""
        leave = Button(Text(cancel), compact=True, action="screen.cancel", id="cancel")
        if accept is None:
            return Horizontal(leave, id="buttons")
        agree = Button(Text(accept), "primary", compact=True, action="screen.accept", id="accept")
        return Horizontal(agree, leave, id="buttons")

    def close(self) -> None:
        # A second key may arrive before the first has closed the window.
        if self.is_active:
            self.dismiss()

    def action_cancel(self) -> None:
        self.close()


class Message(Dialog):
    """Lines to read. With `accept`, a question: `then` runs if the answer is yes."""

    AUTO_FOCUS = "Button"
    BINDINGS: ClassVar[Keys] = [
        Binding("up", "scroll(-1)"),
        Binding("down", "scroll(1)"),
        Binding("pageup", "scroll(-12)"),
        Binding("pagedown", "scroll(12)"),
    ]

    def __init__(
        self,
        title: str,
        lines: Iterable[str | Text],
        *,
        accept: str | None = None,
        then: Action | None = None,
    ) -> None:
        super().__init__(title)
        self._text = Text("\n").join(
            line if isinstance(line, Text) else Text(for_screen(line)) for line in lines
        )
        self._accept, self._then = accept, then

    def body(self) -> ComposeResult:
        yield VerticalScroll(Static(self._text), can_focus=False)
        yield self.buttons(self._accept, _("Cancel") if self._accept else _("Close"))

    def action_scroll(self, lines: int) -> None:
        # The query is empty if a quick key comes before the window is drawn.
        for scrolling in self.query(VerticalScroll):
            scrolling.scroll_relative(y=lines, animate=False)

    def action_accept(self) -> None:
        if self.is_active:
            self.close()
            if self._then:
                self._then()


class Menu(Dialog):
    def __init__(self, title: str, options: Sequence[tuple[str, Action]]) -> None:
        super().__init__(title)
        self._options = options

    def body(self) -> ComposeResult:
        yield OptionList(
            *(Text(label) for label, _action in self._options), compact=True, id="menu"
        )
        yield self.buttons(None, _("Close"))

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if self.is_active:
            self.close()
            self._options[event.option_index][1]()


class _ProgressDialog(Dialog):
    def __init__(
        self, title: str, work: Callable[[Progress], T], then: Callable[[T], object]
    ) -> None:
        super().__init__(title)
        self._reached: tuple[int, int | None] = (0, None)

        def finished(result: T) -> None:
            self.close()
            then(result)

        self._start: Action = lambda: in_background(
            self, lambda: work(self._report), finished, failed=self._failed
        )

    def body(self) -> ComposeResult:
        yield ProgressBar(show_eta=False)

    def on_mount(self) -> None:
        bar = self.query_one(ProgressBar)
        self.set_interval(
            0.1, lambda: bar.update(progress=self._reached[0], total=self._reached[1])
        )
        self._start()

    def action_cancel(self) -> None:
        """Ignore Esc: a transaction under way is left to finish."""

    def _report(self, done: int, total: int) -> None:
        self._reached = (done, total)

    def _failed(self, error: SurveyMgrError) -> None:
        self.close()
        self.app.push_screen(Message(self._title, [str(error)]))


def with_progress(
    node: DOMNode, title: str, work: Callable[[Progress], T], then: Callable[[T], object]
) -> None:
    """Run long work behind a progress bar. `work` is given the API's `progress` argument."""
    node.app.push_screen(_ProgressDialog(title, work, then))


def tell(node: DOMNode, done: str, warnings: Sequence[str] = ()) -> None:
    """Report success in a passing notification, or in a dialog if there are warnings to read."""
    if warnings:
        node.app.push_screen(Message(done, map(warning_text, warnings)))
    else:
        node.app.notify(done)


def warning_text(warning: str) -> Text:
    return Text(f"! {for_screen(warning)}", "#ffaf5f")
