"""The workload drawn in characters: a bar for each month."""

from __future__ import annotations

from math import ceil

from rich.text import Text
from textual.widget import Widget

import survey_mgr as api
from survey_mgr import _, show_number
from tui.display.plans import show_month
from tui.widgets.colours import QUIET, style_of

_BOOKED, _OPEN = ("█", "#87d7ff"), ("▒", style_of("open"))
_MONTH_WIDTH = 9


class WorkloadChart(Widget):
    DEFAULT_CSS = """
    WorkloadChart { height: 15; }
    """

    _workload: api.planning.Workload | None = None

    def show(self, workload: api.planning.Workload) -> None:
        self._workload = workload
        self.refresh()

    def render(self) -> Text:
        return draw_workload(self._workload, self.size.width) if self._workload else Text()


def draw_workload(workload: api.planning.Workload, width: int) -> Text:
    headings = [_("Vessels"), _("Booked"), _("Inspector-days")]
    widths = [max(7, len(heading)) + 1 for heading in headings]
    cells = max(10, width - _MONTH_WIDTH - sum(widths))
    most = max(1, *(max(load.vessels, load.booked) for load in workload.months))

    def figures(texts: list[str]) -> str:
        return "".join(text.rjust(wide) for text, wide in zip(texts, widths, strict=True))

    lines = [Text(_("Month").ljust(_MONTH_WIDTH + cells) + figures(headings), "bold")]
    for load in workload.months:
        # Rounded up, so that a single vessel shows.
        due, booked = (ceil(count * cells / most) for count in (load.vessels, load.booked))
        counts = [show_number(n) for n in (load.vessels, load.booked, load.inspector_days)]
        lines.append(
            Text.assemble(
                show_month(load.month).ljust(_MONTH_WIDTH),
                (_BOOKED[0] * booked, _BOOKED[1]),
                (_OPEN[0] * (due - booked), _OPEN[1]),
                " " * (cells - max(due, booked)),
                figures(counts),
            )
        )
    legend = Text.assemble(
        " " * _MONTH_WIDTH,
        _BOOKED,
        (" " + _("booked in the month") + "  ", QUIET),
        _OPEN,
        (" " + _("due in the month"), QUIET),
    )
    return Text("\n", no_wrap=True).join([*lines, Text(), legend])
