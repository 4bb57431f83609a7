"""What is chosen on the office list: its filters, search and order."""

from __future__ import annotations

from dataclasses import dataclass

import survey_mgr as api
from survey_mgr import ATTENTION, EVERYTHING, N_, Standing, _
from tui import display

# `show` is one of these, or a standing's code.
SORTS = {
    "worst": N_("worst first"),
    "deadline": N_("by deadline"),
    "registration": N_("by registration"),
    "owner": N_("by owner"),
    "port": N_("by port"),
}
# The order that a click on each column's heading gives.
SORT_BY_COLUMN = ("worst", "registration", "worst", "deadline", "owner", "port", "registration")


@dataclass(frozen=True, slots=True)
class View:
    show: str = ATTENTION
    kind: str = ""
    port: str = ""
    rules: str = ""
    sort: str = "worst"
    search: str = ""

    @property
    def filters(self) -> api.exports.VesselFilters:
        """The same for the list and for its reports."""
        chosen = api.fleet.overview_filters(self._shown, self.kind)
        return {**chosen, "search": self.search, "exact_port": self.port, "rules": self.rules}

    @property
    def words(self) -> str:
        show = {ATTENTION: _("Needs attention"), EVERYTHING: _("All vessels")}.get(self._shown)
        kind = self.kind and api.ObligationKind(self.kind)
        return display.joined(
            show or Standing(self.show), kind, self.port, self.rules, _(SORTS[self.sort])
        )

    @property
    def _shown(self) -> str:
        # Someone who types a number wants that vessel, whether or not anything is due.
        return EVERYTHING if self.search and self.show == ATTENTION else self.show
