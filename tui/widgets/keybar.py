"""The keys of the screen, on as many lines as they need. Footer cuts them off at 80 columns."""

from collections.abc import Iterable

from textual.binding import Binding
from textual.content import Content
from textual.style import Style
from textual.widgets import Static

from survey_mgr import _


class Choices(Static):
    """Short clickable phrases that wrap between phrases, never inside one."""

    def __init__(self) -> None:
        super().__init__()
        self.auto_links = False
        self._phrases: list[Content] = []

    def offer(self, phrases: Iterable[tuple[Content, str]]) -> None:
        """Each phrase with the screen's action that a click runs."""
        self._phrases = [
            phrase.stylize(Style.from_meta({"@click": f"screen.{action}"}))
            for phrase, action in phrases
        ]
        self.refresh(layout=True)

    def on_resize(self) -> None:
        self.refresh(layout=True)

    def render(self) -> Content:
        lines: list[list[Content]] = [[]]
        room = width = self.app.size.width
        for phrase in self._phrases:
            if lines[-1] and phrase.cell_length > room:
                lines.append([])
                room = width
            lines[-1].append(phrase)
            room -= phrase.cell_length + 2
        return Content("\n").join(Content("  ").join(line) for line in lines)


class KeyBar(Choices):
    """Bindings carry N_ descriptions, translated here, so the language can change while running."""

    DEFAULT_CSS = """
    KeyBar { dock: bottom; height: auto; background: $panel; }
    """

    def on_mount(self) -> None:
        self.offer(
            (self._hint(binding), binding.action)
            for binding in self.screen.BINDINGS
            if isinstance(binding, Binding) and binding.show and binding.description
        )

    def _hint(self, binding: Binding) -> Content:
        key = binding.key_display or self.app.get_key_display(binding)
        return Content.assemble((key, "bold #ffaf5f"), " ", _(binding.description))
