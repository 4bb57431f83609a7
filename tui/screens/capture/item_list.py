"""The checklist on the screen: a line an item, and what there is to know of the one in hand."""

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
    """The cursor is an item's place, or one past the last: the line that finishes the survey."""

    DEFAULT_CSS = "ItemList { height: 1fr; }"
    ALLOW_SELECT = False

    class Pointed(Message):
        def __init__(self, place: int) -> None:
            super().__init__()
            self.place = place

    def __init__(self, inspection: Inspection) -> None:
        super().__init__()
        self.inspection = inspection
        self.cursor = 0
        self.saving: Mapping[str, Mark | None] = {}
        self._top = 0

    def render(self) -> Text:
        places, height = self._places(), self.size.height
        at = places.index(self.cursor)
        # Some lines stay in view on either side, so the next items can be read ahead.
        margin = min(3, (height - 1) // 2)
        self._top = max(min(self._top, at - margin), at + margin + 1 - height)
        self._top = max(0, min(self._top, len(places) - height))
        shown = range(self._top, min(self._top + height, len(places)))
        return Text("\n", no_wrap=True).join(self._line(places, row) for row in shown)

    def on_click(self, event: events.Click) -> None:
        clicked = self._places()[self._top + event.y :][:2]
        if places := [place for place in clicked if place is not None]:
            self.post_message(self.Pointed(places[0]))

    def on_mouse_scroll_down(self) -> None:
        self.post_message(self.Pointed(self.cursor + 1))

    def on_mouse_scroll_up(self) -> None:
        self.post_message(self.Pointed(self.cursor - 1))

    def _places(self) -> list[int | None]:
        """For each line, its place; None for a section's heading."""
        items = self.inspection.checklist.items
        places: list[int | None] = []
        for place, item in enumerate(items):
            opens_section = not place or item.section != items[place - 1].section
            places += [None, place] if opens_section else [place]
        return places if self.inspection.locked else [*places, len(items)]

    def _line(self, places: list[int | None], row: int) -> Text:
        items, place, width = self.inspection.checklist.items, places[row], self.size.width
        if place is None:
            return _fitted(Text(f" {items[places[row + 1] or 0].section}", "bold #87afff"), width)
        if place == len(items):
            line = Text("     " + _("Finish and sign") + " (Enter)", "bold")
        else:
            line = self._item_line(items[place], place, width)
        line = _fitted(line, width)
        if place == self.cursor:
            line = Text.assemble(">", line[1:], style="bold on #005f87")
        return line

    def _item_line(self, item: Item, place: int, width: int) -> Text:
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
            (f" {place + 1:3} ", QUIET),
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
