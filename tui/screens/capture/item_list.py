"""The checklist on the screen: a line an item, and the details of the one at the cursor."""

from collections.abc import Iterator, Mapping

from rich.text import Text
from textual import events
from textual.message import Message
from textual.widget import Widget

from survey_mgr import Basis, _
from survey_mgr.checklists import Item
from survey_mgr.inspections import Inspection, Mark
from tui.display import joined, surveys as words
from tui.widgets.colours import QUIET

GOOD, BAD, NOTICE = "#87d787", "bold #ff8787", "#ffaf5f"
# Signs that every Windows console font has.
_SIGNS = {
    Mark.SATISFACTORY: ("√", GOOD),
    Mark.DEFICIENT: ("×", BAD),
    Mark.NOT_APPLICABLE: ("–", ""),
}
_METHODS_WIDTH = 9
_EXTRAS_WIDTH = 16


class ItemList(Widget):
    """The cursor is an item's index, or one past the last: the line that finishes the survey."""

    DEFAULT_CSS = "ItemList { height: 1fr; }"
    ALLOW_SELECT = False

    class CursorMoved(Message):
        def __init__(self, index: int) -> None:
            super().__init__()
            self.index = index

    def __init__(self, inspection: Inspection) -> None:
        super().__init__()
        self.inspection = inspection
        self.cursor = 0
        self.saving: Mapping[str, Mark | None] = {}
        self._top = 0

    def render(self) -> Text:
        indexes, height = self._indexes(), self.size.height
        at = indexes.index(self.cursor)
        # Some lines stay in view on either side, so the next items can be read ahead.
        margin = min(3, (height - 1) // 2)
        self._top = max(min(self._top, at - margin), at + margin + 1 - height)
        self._top = max(0, min(self._top, len(indexes) - height))
        shown = range(self._top, min(self._top + height, len(indexes)))
        return Text("\n", no_wrap=True).join(self._line(indexes, row) for row in shown)

    def on_click(self, event: events.Click) -> None:
        clicked = self._indexes()[self._top + event.y :][:2]
        if indexes := [index for index in clicked if index is not None]:
            self.post_message(self.CursorMoved(indexes[0]))

    def on_mouse_scroll_down(self) -> None:
        self.post_message(self.CursorMoved(self.cursor + 1))

    def on_mouse_scroll_up(self) -> None:
        self.post_message(self.CursorMoved(self.cursor - 1))

    def _indexes(self) -> list[int | None]:
        """For each line, its item's index; None for a section's heading."""
        items = self.inspection.checklist.items
        indexes: list[int | None] = []
        for index, item in enumerate(items):
            opens_section = not index or item.section != items[index - 1].section
            indexes += [None, index] if opens_section else [index]
        return indexes if self.inspection.locked else [*indexes, len(items)]

    def _line(self, indexes: list[int | None], row: int) -> Text:
        items, index, width = self.inspection.checklist.items, indexes[row], self.size.width
        if index is None:
            return _fitted(Text(f" {items[indexes[row + 1] or 0].section}", "bold #87afff"), width)
        if index == len(items):
            line = Text("     " + _("Finish and sign") + " (Enter)", "bold")
        else:
            line = self._item_line(items[index], index, width)
        line = _fitted(line, width)
        if index == self.cursor:
            line = Text.assemble(">", line[1:], style="bold on #005f87")
        return line

    def _item_line(self, item: Item, index: int, width: int) -> Text:
        answer = self.inspection.answer(item.id)
        mark = self.saving.get(item.id, answer.mark)
        sign, style = _SIGNS[mark] if mark else ("·", QUIET)
        if item.id in self.saving:
            style = QUIET
        extras = [
            _("figures") if item.figures else "",
            _("note") if answer.note else "",
            _("photo") if self.inspection.photos_of(item.id) else "",
            "mm" if answer.thicknesses else "",
        ]
        shown = " ".join(filter(None, extras))
        room = width - _METHODS_WIDTH - min(len(shown), _EXTRAS_WIDTH) - 9
        return Text.assemble(
            (f" {index + 1:3} ", QUIET),
            (sign, style),
            " ",
            _fitted(Text(str(item.title), BAD if mark is Mark.DEFICIENT else ""), room),
            " ",
            _fitted(Text(shown, QUIET), min(len(shown), _EXTRAS_WIDTH)),
            " ",
            (words.methods_letters(item.methods), NOTICE),
        )


def item_details(inspection: Inspection, item: Item) -> Iterator[Text]:
    """What matters most comes first, since only the first lines are always in view."""
    answer = inspection.answer(item.id)
    indicative = _("indicative") if item.clause and item.basis is not Basis.TEXT else None
    yield Text.assemble(
        (str(item.title), "bold"),
        (f" · {answer.mark.label}", _SIGNS[answer.mark][1]) if answer.mark else "",
        (f" · {joined(item.clause, indicative)}" if item.clause else "", QUIET),
    )
    yield from (Text(line, NOTICE) for line in words.remark_lines(answer))
    for figure in sorted(item.figures, key=lambda f: f.is_met(answer.readings) is not False):
        style = {True: GOOD, False: BAD, None: ""}[figure.is_met(answer.readings)]
        yield Text(words.figure_words(figure, answer), style)
    for gauging in answer.thicknesses:
        yield Text(words.thickness_words(gauging), BAD if gauging.within_allowance is False else "")
    yield from (Text(words.photo_words(photo)) for photo in inspection.photos_of(item.id))
    notes = dict.fromkeys([item.note, *(figure.note for figure in item.figures)])
    yield from (Text(str(note), QUIET) for note in notes if note)


def _fitted(text: Text, width: int) -> Text:
    text.truncate(max(width, 0), overflow="ellipsis", pad=True)
    return text
