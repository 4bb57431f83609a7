"""What every full page has: a title, its keys, and the register."""

from collections.abc import Sequence
from typing import Any, ClassVar, Protocol, cast

from rich.text import Text
from textual.actions import SkipAction
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widgets import Static

from survey_mgr import N_, Register, _
from tui.background import in_background
from tui.display import Column
from tui.widgets.inputs import TextInput
from tui.widgets.keybar import KeyBar
from tui.widgets.records import RecordTable

Keys = list[BindingType]
BACK = Binding("escape", "back", N_("Back"))
SEARCH = Binding("slash", "search", N_("Search"), key_display="/", priority=True)


class HasRegister(Protocol):
    """All that a screen needs to know of the app."""

    register: Register


def register_of(node: DOMNode) -> Register:
    return cast(HasRegister, node.app).register


class Page(Screen[None]):
    """A full screen. `reload` runs when it opens, and whenever a form or page above it closes."""

    DEFAULT_CSS = """
    Page #title { height: 1; background: $primary-darken-2; text-style: bold; padding: 0 1;
        text-wrap: nowrap; text-overflow: ellipsis; }
    """
    BINDINGS: ClassVar[Keys] = [BACK]

    def __init__(self, title: str = "") -> None:
        super().__init__()
        self._title = title

    @property
    def register(self) -> Register:
        return register_of(self)

    def compose(self) -> ComposeResult:
        yield Static(Text(self._title), id="title")
        yield from self.body()
        yield KeyBar()

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def reload(self) -> None:
        raise NotImplementedError

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        # A quick key can reach a page that has no widgets yet.
        return self.is_mounted or action == "back"

    def retitle(self, title: str | Text) -> None:
        self.query_one("#title", Static).update(Text.assemble(title))

    def on_screen_resume(self) -> None:
        self.reload()

    def action_search(self) -> None:
        if isinstance(self.focused, TextInput):
            # Certificate numbers and file names have slashes in them.
            raise SkipAction
        self.set_focus(self.query_one(TextInput))

    def action_back(self) -> None:
        self.dismiss()


class ListPage(Page):
    """A page that is one list. Give it `COLUMNS` and `fetch`, and keys that use `selected`."""

    DEFAULT_CSS = """
    ListPage #detail { height: auto; max-height: 6; padding: 0 1; background: $boost; }
    """
    AUTO_FOCUS = "RecordTable"
    COLUMNS: ClassVar[Sequence[Column]] = ()
    SEARCHABLE: ClassVar[bool] = False

    search = ""

    def fetch(self) -> Sequence[Any]:
        """Load the records to list. This runs in a thread."""
        raise NotImplementedError

    def detail(self, record: Any) -> str:
        """What shows under the list for the record at the cursor."""
        return ""

    def when_empty(self) -> str:
        return _("Nothing to list.")

    def opened(self, record: Any) -> None:
        """Handle Enter, or a second click, on a record."""

    @property
    def selected(self) -> Any:
        return self.query_one(RecordTable).selected

    def body(self) -> ComposeResult:
        if self.SEARCHABLE:
            yield TextInput(placeholder=_("Search: press /"), compact=True)
        yield RecordTable(self.COLUMNS)
        yield Static(id="detail")

    def reload(self, *, keep_place: bool = True) -> None:
        table = self.query_one(RecordTable)
        in_background(
            self,
            self.fetch,
            lambda found: table.show(found, keep_place=keep_place),
            latest_of="list",
        )

    def on_input_changed(self, event: TextInput.Changed) -> None:
        self.search = event.value
        self.reload(keep_place=False)

    def on_input_submitted(self) -> None:
        self.query_one(RecordTable).focus()

    def on_record_table_filled(self) -> None:
        self._show_detail()

    def on_record_table_highlighted(self) -> None:
        self._show_detail()

    def on_record_table_opened(self) -> None:
        if self.selected is not None:
            self.opened(self.selected)

    def _show_detail(self) -> None:
        text = self.when_empty() if self.selected is None else self.detail(self.selected)
        self.query_one("#detail", Static).update(Text(text))
