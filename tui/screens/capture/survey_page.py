"""A survey's checklist, to read. A signed survey is shown on this page as it is."""

from functools import partial
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import Static

from survey_mgr import N_, _, ngettext, show_kinds
from survey_mgr.checklists import Item
from survey_mgr.inspections import Inspection
from tui.display import cell_text, joined, surveys as words
from tui.key_order import key, opened_by, show
from tui.screens import reports
from tui.screens.base.dialogs import Menu, Message
from tui.screens.base.page import Keys, Page
from tui.screens.capture.item_list import NOTICE, ItemList, item_details
from tui.widgets.colours import QUIET
from tui.widgets.keybar import Choices

_DETAIL_LINES = 5


class SurveyPage(Page):
    DEFAULT_CSS = f"""
    SurveyPage #progress {{ height: auto; max-height: 3; padding: 0 1; background: $panel; }}
    SurveyPage #detail {{ height: {_DETAIL_LINES}; padding: 0 1; background: $panel; }}
    SurveyPage #legend {{ height: auto; }}
    """
    BINDINGS: ClassVar[Keys] = [
        key("escape", "back", N_("Back")),
        key("enter", "details", N_("Details"), "Enter"),
        key("i", "about", N_("About the survey")),
        key("6", "save_photo", N_("Save a photo")),
        key("p", "print", N_("Print")),
        key("up", "move(-1)"),
        key("down", "move(1)"),
        key("pageup", "move(-10)"),
        key("pagedown", "move(10)"),
        key("home", "move(-999)"),
        key("end", "move(999)"),
    ]

    def __init__(self, inspection: Inspection) -> None:
        super().__init__()
        self.list = ItemList(inspection)
        self._stale = False
        self._shape: tuple[str, int] | None = None

    @property
    def inspection(self) -> Inspection:
        return self.list.inspection

    @property
    def item(self) -> Item | None:
        """The item at the cursor."""
        items = self.inspection.checklist.items
        return items[self.list.cursor] if self.list.cursor < len(items) else None

    def body(self) -> ComposeResult:
        yield Static(id="progress")
        yield self.list
        yield Static(id="detail")
        legend = Choices()
        legend.id = "legend"
        yield legend

    def on_mount(self) -> None:
        self.query_one("#legend", Choices).offer(
            (Content.assemble((letter, NOTICE), " ", (meaning, QUIET)), "details")
            for letter, meaning in words.methods_legend()
        )

    def reload(self) -> None:
        self.redraw()

    def redraw(self) -> None:
        """Ask for a redraw. Several requests in a row draw only once."""
        if not self._stale:
            self._stale = self.call_later(self._draw)

    def _draw(self) -> None:
        self._stale, survey = False, self.inspection
        kinds = show_kinds(survey.kinds)
        title = joined(survey.vessel.registration, kinds, survey.status, survey.vessel.owner)
        progress = self.progress()
        # Laying the page out again takes longer than saving an answer.
        shape = title, sum(1 + line.cell_len // self._width for line in progress)
        if reshaped := shape != self._shape:
            self._shape = shape
            self.retitle(title)
        self.query_one("#progress", Static).update(Text("\n").join(progress), layout=reshaped)
        self.query_one("#detail", Static).update(self._fitted_details(), layout=False)
        self.list.refresh()

    @property
    def _width(self) -> int:
        return max(20, self.size.width - 2)

    def _fitted_details(self) -> Text:
        lines = self.details()
        if len(lines) > _DETAIL_LINES:
            left = len(lines) - _DETAIL_LINES + 1
            more = ngettext("{n} more line: Enter", "{n} more lines: Enter", left)
            lines[_DETAIL_LINES - 1 :] = [Text(f"… {more}", QUIET)]
        # A line may wrap only while that pushes no other out of sight.
        spare, width = _DETAIL_LINES - len(lines), self._width
        for line in lines:
            if line.cell_len > width:
                line.truncate(width + (width - 12 if spare else 0), overflow="ellipsis")
                spare = max(0, spare - 1)
        return Text("\n").join(lines)

    def progress(self) -> list[Text]:
        survey, certificate = self.inspection, self.inspection.certificate
        if survey.void_reason:
            return [Text(_("VOIDED: {reason}", reason=cell_text(survey.void_reason)), NOTICE)]
        lines = [Text(joined(survey.result, survey.completed, survey.inspector, _("locked")))]
        if certificate:
            facts = joined(certificate.number, certificate.expires)
            lines.append(Text(words.labelled(_("Certificate"), facts)))
        return lines

    def details(self) -> list[Text]:
        return list(item_details(self.inspection, self.item)) if self.item else []

    def on_resize(self) -> None:
        self.redraw()

    def on_item_list_cursor_moved(self, event: ItemList.CursorMoved) -> None:
        self.action_move(event.index - self.list.cursor)

    def action_move(self, step: int) -> None:
        last = len(self.inspection.checklist.items) - self.inspection.locked
        self.list.cursor = max(0, min(self.list.cursor + step, last))
        self.redraw()

    async def action_details(self) -> None:
        if self.item:
            title, *lines = item_details(self.inspection, self.item)
            methods = [Text(f"{m.value} {m.label}", QUIET) for m in self.item.methods]
            await show(self, Message(str(self.item.section), [title, *lines, "", *methods]))

    async def action_about(self) -> None:
        facts = words.survey_details(self.inspection)
        lines = [
            Text.assemble((f"{name}: ", QUIET), cell_text(fact)) for name, fact in facts if fact
        ]
        await show(self, Message(_("About the survey"), lines))

    async def action_save_photo(self) -> None:
        survey = self.inspection
        save = partial(reports.save_photo, self, survey.vessel.registration)
        options = [
            (joined(item.title, photo.name, photo.caption), partial(save, photo))
            for item in survey.checklist.items
            for photo in survey.photos_of(item.id)
        ]
        if options:
            await show(self, Menu(_("Save a photo"), options))
        else:
            self.notify(_("This survey has no photo."))

    async def action_print(self) -> None:
        reports.survey_report(self, self.inspection.vessel.registration, self.inspection.id)
        await opened_by(self)
