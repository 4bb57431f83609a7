"""The list of unfinished surveys."""

from collections.abc import Sequence
from typing import ClassVar

from textual.binding import Binding

from survey_mgr import N_, _, inspections
from survey_mgr.inspections import UnfinishedSurvey
from tui.display import joined
from tui.display.surveys import UNFINISHED_COLUMNS
from tui.key_order import before_next_key
from tui.screens import reports
from tui.screens.base.page import BACK, Keys, ListPage
from tui.screens.capture import briefing, finishing


class DraftsPage(ListPage):
    COLUMNS = UNFINISHED_COLUMNS
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("s", "resume", N_("Resume"), key_display="Enter"),
        Binding("delete", "discard", N_("Discard the draft")),
        Binding("p", "print", N_("Print")),
    ]

    def __init__(self) -> None:
        super().__init__(_("Unfinished surveys"))

    def fetch(self) -> Sequence[UnfinishedSurvey]:
        return inspections.list_unfinished(self.register)

    def detail(self, record: UnfinishedSurvey) -> str:
        held = record.status is inspections.InspectionStatus.SUSPENDED
        return joined(record.status, record.inspector, record.suspension_reason if held else None)

    def when_empty(self) -> str:
        return _("No survey is unfinished.")

    def opened(self, record: UnfinishedSurvey) -> None:
        before_next_key(self, briefing.resume, self, record)

    def action_resume(self) -> None:
        if self.selected:
            self.opened(self.selected)

    def action_print(self) -> None:
        if self.selected:
            reports.survey_report(self, self.selected.registration, self.selected.id)

    def action_discard(self) -> None:
        if self.selected:
            finishing.discard(self, self.selected.id, self.reload)
